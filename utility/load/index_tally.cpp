#include "utility/load/index_tally.hpp"

#include <limits>
#include <utility>

namespace m204::load {
namespace {

using A = design::Attribute;

constexpr Count never = std::numeric_limits<std::uint32_t>::max();

}  // namespace

IndexTally::IndexTally(const design::Field& field, std::size_t column, const SegmentStarts& starts, Count dreserve)
    : starts_(starts),
      column_(column),
      hashed_indexes_(field.hashed_indexes()),
      immed_(field.is_ordered() ? field.attributes.number(A::immed) : never),
      is_unique_(field.has(A::unique)),
      has_codes_(field.has_values_in_table_a()),
      codes_only_text_(field.has(A::binary) && !field.has(A::frv)),
      by_list_length_(sizing::longest_list + 2),
      lists_(starts.size() - 1, sizing::ListSpace(dreserve)),
      few_records_(256) {}

void IndexTally::start(std::size_t values) {
  segment_ = 0;
  next_start_ = starts_[1];
  std::fill(in_file_.begin(), in_file_.end(), 0);
  make_room(values);
}

void IndexTally::make_room(std::size_t values) {
  if (values < in_file_.size()) return;
  in_segment_.resize(values + 1);
  in_file_.resize(values + 1);
  touched_.resize(values + 1);
}

void IndexTally::advance_to(std::uint32_t record) {
  end_segment();
  while (record >= next_start_) next_start_ = starts_[++segment_ + 1];
}

void IndexTally::end_segment() {
  const std::size_t as_bitmap = by_list_length_.size() - 1;
  std::size_t longest = 0;
  for (std::size_t index = 0; index < touched_count_; ++index) {
    const std::uint32_t value = touched_[index];
    const std::uint16_t records = std::exchange(in_segment_[value], 0);
    in_file_[value] += records;
    const std::size_t length = std::min<std::size_t>(records, as_bitmap);
    ++by_list_length_[length];
    longest = std::max(longest, length);
  }
  segments_held_ += static_cast<Count>(std::exchange(touched_count_, 0));
  for (std::size_t length = 1; length <= longest; ++length)
    add_lists(static_cast<Count>(length), std::exchange(by_list_length_[length], 0));
}

void IndexTally::add_lists(Count records, Count values) {
  const Count lists = values * ((records > 1 ? hashed_indexes_ : 0) + (records > immed_ ? 1 : 0));
  if (records > sizing::longest_list) {
    bitmaps_ += lists;
    return;
  }
  const Count bytes = sizing::list_bytes(records);
  lists_[segment_].add(lists, bytes, lists * bytes);
  list_bytes_ += lists * bytes;
}

void IndexTally::add_to(FieldMeasure& measure, sizing::FieldUse& use, std::vector<sizing::ListSpace>& lists,
                        data::Faults& faults) const {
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

}  // namespace m204::load
