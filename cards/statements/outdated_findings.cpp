// The findings of a trial load, in a completed deck that has been changed since.
#include "cards/messages/catalogue/design.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {

void drop_outdated_findings(File& file, cards::Messages& messages) {
  if (file.profile || file.estimate.loads.empty()) return;
  const LoadEstimate& load = file.estimate.loads.front();
  const Organization then{load.parameters[Parameter::fileorg]};
  const Organization now = file.organization();
  const Field* key = file.field_with(now.sorted() ? KeyRole::sort : KeyRole::hash);
  const bool is_reordered = now.keyed() && (then.sorted() != now.sorted() || then.hashed() != now.hashed() ||
                                            load.key != (key == nullptr ? "" : key->name));
  for (Field& field : file.fields) {
    FieldEstimate& estimate = field.estimate;
    FieldFindings& found = estimate.found;
    if (is_reordered && found.records) {
      found.entries.clear();
      found.leaf_fill.reset();
      estimate.spread.reset();
      // The order of a sort key is typed, since data for a sorted file is always in order.
      if (field.key_role != KeyRole::sort) estimate.ascending = estimate.descending = estimate.random = false;
    }
    const bool is_stored_otherwise =
        then.enhanced() != now.enhanced() || value_or(found.minlobe, 0) != field.attributes.number(Attribute::minlobe);
    if (!is_stored_otherwise || (!found.stored_bytes && !found.object_pages)) continue;
    if (field.uses_table_e()) messages.add(msg::objects_outdated(estimate.cards.back(), field.name));
    found.stored_bytes.reset();
    found.object_pages.reset();
  }
}

}  // namespace m204::design
