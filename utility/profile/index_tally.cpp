#include "utility/profile/index_tally.hpp"

namespace m204::profile {
namespace {

using A = design::Attribute;

constexpr Count never = std::numeric_limits<std::uint32_t>::max();

}  // namespace

IndexTally::IndexTally(const design::Field& field, std::size_t column, const SegmentStarts& starts, Count dreserve)
    : starts_(starts),
      column_(column),
      hashed_indexes_(field.hashed_indexes()),
      immed_(field.is_ordered() ? field.attributes.number(A::immed) : never),
      direct_(static_cast<std::uint32_t>(std::min(immed_, hashed_indexes_ > 0 ? 1 : never))),
      is_unique_(field.has(A::unique)),
      has_codes_(field.has_values_in_table_a()),
      codes_only_text_(field.has(A::binary) && !field.has(A::frv)),
      lists_(starts.size() - 1, sizing::ListSpace(dreserve)),
      few_records_(256) {}

void IndexTally::add_lists(const ValueState& value) {
  const Count records = value.in_segment;
  const Count lists = (records > 1 ? hashed_indexes_ : 0) + (records > immed_ ? 1 : 0);
  if (records > sizing::longest_list) {
    bitmaps_ += lists;
    return;
  }
  const Count bytes = sizing::list_bytes(records);
  lists_[value.segment].add(lists, bytes, lists * bytes);
  list_bytes_ += lists * bytes;
}

void IndexTally::add_to(FieldMeasure& measure, sizing::FieldUse& use, std::vector<sizing::ListSpace>& lists,
                        Faults& faults) const {
  for (std::size_t records = 1; records < few_records_.size(); ++records) {
    if (few_records_[records] > 0) measure.values_by_records[static_cast<Count>(records)] += few_records_[records];
  }
  for (const auto& [records, values] : many_records_) measure.values_by_records[records] += values;
  measure.distinct_bytes += distinct_bytes_;
  measure.codes += has_codes_ ? values_ - numbers_ : 0;
  use.cells += hashed_indexes_ * (values_ + segments_held_);
  use.list_bytes += list_bytes_;
  use.bitmaps += bitmaps_;
  for (std::size_t segment = 0; segment < lists_.size(); ++segment) lists[segment].add(lists_[segment]);
  faults.merge(faults_, 0);
}

}  // namespace m204::profile
