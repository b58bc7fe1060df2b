#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "devices/quantity.hpp"
#include "utility/sizing/sizes.hpp"

namespace m204::sizing {
namespace {

using A = Attribute;
using P = Parameter;

class Adviser {
 public:
  Adviser(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages)
      : inputs_(inputs), file_(inputs.file), values_(sizes.final), sizes_(sizes), messages_(messages) {}

  void organization() {
    const design::Organization organization = inputs_.organization;
    const cards::Place place = place_of(P::fileorg);
    const auto& updates = file_.estimate.updates;
    if (organization.reuses_numbers() && updates && updates->value == design::Updates::deferred)
      messages_.add(msg::deferred_with_reuse(updates->place));
    if (organization.unordered() && !organization.reuses_numbers()) messages_.add(msg::unordered_without_reuse(place));
    const Count reachable_percent =
        std::max<Count>(0, organization.record_page_bytes() - values_[P::breserve]) * 100 / design::usable_page_bytes;
    if (organization.unordered() && values_[P::breuse] > reachable_percent) {
      messages_.add(
          msg::reuse_never_met(place_of(P::breuse), values_[P::breserve], values_[P::breuse], reachable_percent + 1));
    }
    if (organization.enhanced()) messages_.add(msg::enhanced_and_file_load(place));
    if (organization.sorted())
      messages_.add(msg::load_in_order(place, design::value_or(file_.estimate.presorted, 100).decimal()));
    if (organization.hashed()) messages_.add(msg::hash_cannot_grow(place, file_.name));
  }

  void fields() {
    const bool is_online =
        design::value_or(file_.estimate.updates, design::Updates::deferred) == design::Updates::online;
    bool has_large_object = false;
    for (const Field& field : file_.fields) {
      if (inputs_.organization.reuses_numbers() && field.has(A::invisible))
        messages_.add(msg::invisible_with_reuse(field.place, field.name));
      const bool looks_serial = field.estimate.unique || field.has(A::unique) || field.has(A::datetime) ||
                                field.attributes.find_in_family(A::create_time) != nullptr;
      const Count split = field.attributes.number(A::splitpct);
      if (field.is_ordered() && split <= 50 && (field.estimate.ascending || (is_online && looks_serial))) {
        messages_.add(msg::ascending_keys(field.place, field.name, split));
      }
      if (field.is_unicode() && !field.is_large_object())
        messages_.add(msg::unicode_in_table_e(field.place, field.name));
      has_large_object = has_large_object || field.is_large_object();
    }
    if (has_large_object && !inputs_.organization.enhanced())
      messages_.add(msg::contiguous_objects(file_.place, file_.name));
  }

  void table_a() {
    if (values_[P::atrpg] == 2 && dictionary_need(inputs_).names.pages(values_[P::astrppg], Ratio(4, 5)) == 1) {
      messages_.add(msg::dictionary_just_over(place_of(P::atrpg), file_.name));
    }
    if (values_[P::fvfpg] > 2) messages_.add(msg::few_valued_large(place_of(P::fvfpg), file_.name, values_[P::fvfpg]));
  }

  void records() {
    const Need& need = sizes_.need;
    const Count records = inputs_.statistics.records;
    if (records == 0) return;
    growth_after_loading();
    if (!inputs_.has_table_x && !inputs_.organization.keyed() && need.usage.extensions * 200 > records) {
      messages_.add(msg::table_x_would_help(file_.place, file_.name, need.usage.extensions));
    }
    const Count used_percent = need.record_numbers * 100 / inputs_.organization.record_numbers();
    if (used_percent >= 75)
      messages_.add(msg::approaching_limit(file_.place, file_.name, used_percent,
                                           record_limit_remedy(inputs_, need.usage.extensions)));
    const Count filled = devices::divide_up(records + (inputs_.has_table_x ? 0 : need.usage.extensions),
                                            std::max<Count>(1, need.usage.pages));
    if (need.segments > sizes_.segments && filled < values_[P::brecppg]) {
      messages_.add(msg::wasted_numbers(place_of(P::brecppg), file_.name, 100 - records * 100 / need.record_numbers,
                                        need.segments, sizes_.segments, filled));
    }
  }

 private:
  [[nodiscard]] cards::Place place_of(Parameter parameter) const {
    return file_.given[parameter] ? file_.given[parameter]->place : file_.place;
  }

  void growth_after_loading() {
    const design::FileEstimate& estimate = file_.estimate;
    if (estimate.loaded && estimate.loaded->value < 100) {
      // Stop filling the page at as many records as will fit at full length.
      const Count page_bytes = inputs_.organization.record_page_bytes();
      const Count fitting = std::max<Count>(1, page_bytes / sizes_.record.length);
      const Count stored = (estimate.loaded->value * sizes_.record.length / 100).ceil();
      const Count reserve = std::max(values_[P::breserve], page_bytes - inputs_.overhead - fitting * stored + 1);
      messages_.add(msg::growing_records(
          estimate.loaded->place,
          fmt::format("load with BRESERVE={}, and RESET it to {} afterwards", reserve, values_[P::breserve])));
    } else if (estimate.updates && estimate.updates->value == design::Updates::online) {
      messages_.add(msg::growing_records(
          estimate.updates->place,
          "if these do, raise BRESERVE for the load; ESTIMATE FILE (LOADED=percent) gives the figure"));
    }
  }

  const Inputs& inputs_;
  const design::File& file_;
  const Parameters& values_;
  const Sizes& sizes_;
  cards::Messages& messages_;
};

}  // namespace

void advise(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages) {
  Adviser adviser(inputs, sizes, messages);
  adviser.organization();
  adviser.fields();
  adviser.table_a();
  adviser.records();
}

}  // namespace m204::sizing
