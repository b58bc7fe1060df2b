#include "utility/sizing/need/objects.hpp"

#include "cards/design/storage.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::sizing {
namespace {

using design::chained_page_bytes;
using design::usable_page_bytes;

Ratio mean_object_pages(const Inputs& inputs, const Field& field, const FieldStatistics& statistics) {
  if (const auto& measured = field.estimate.found.object_pages) return measured->value;
  const bool is_chained = inputs.organization.enhanced();
  const Count at_mean = design::object_pages(field, inputs.organization, statistics.length.ceil());
  if (field.estimate.fixed_length) return at_mean;
  if (at_mean == 0) {
    const Ratio longest = statistics.length * (1 + design::value_or(inputs.file.estimate.variation, 0) / 100);
    return longest > field.attributes.number(Attribute::minlobe) ? Ratio(1, 2) : 0;
  }
  // Lengths that vary leave, on average, half of the last page empty.
  const Ratio filled = is_chained ? statistics.length / chained_page_bytes
                                  : (statistics.length + design::object_header_bytes) / usable_page_bytes;
  return std::max(Ratio(at_mean), filled + Ratio(1, 2));
}

}  // namespace

Count add_object_need(const Inputs& inputs, std::vector<FieldUse>& uses) {
  std::optional<Ratio> pages;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t index) {
    if (!field.uses_table_e()) return;
    uses[index].object_pages =
        (statistics.per_record * inputs.statistics.records * mean_object_pages(inputs, field, statistics)).ceil();
    pages = pages.value_or(0) + uses[index].object_pages;
  });
  return pages ? table_e_size(inputs.organization, pages->ceil()) : 0;
}

}  // namespace m204::sizing
