#include "utility/profile/counting/index_tally.hpp"

#include <utility>

#include "utility/sizing/need/index_cost.hpp"

namespace m204::profile {

IndexTally::IndexTally(const design::Field& field, std::size_t column, std::shared_future<SegmentStarts> starts,
                       Count records)
    : coming_starts_(std::move(starts)),
      column_(column),
      late_from_(static_cast<std::uint32_t>(late_from(records))),
      is_unique_(field.has(design::Attribute::unique)),
      has_codes_(field.has_values_in_table_a()),
      codes_only_text_(field.has(design::Attribute::binary) && !field.has(design::Attribute::frv)),
      entries_(sizing::longest_list + 2),
      few_records_(256) {}

void IndexTally::add_lone(Span<data::KeyedRecord> values) {
  Count late = 0;
  Count bytes = 0;
  Count numbers = 0;
  for (const data::KeyedRecord& value : values) {
    late += value.record >= late_from_ ? 1 : 0;
    bytes += static_cast<Count>(value.key.length());
    numbers += is_number(value.key) ? 1 : 0;
  }
  const auto count = static_cast<Count>(values.count);
  for (Count* total : {&values_, &entries_[1], &few_records_[1]}) *total += count;
  distinct_bytes_ += bytes;
  numbers_ += numbers;
  late_values_ += late;
  early_only_values_ += count - late;
}

void IndexTally::start(std::size_t values) {
  starts_ = coming_starts_.get().data();
  segment_ = 0;
  is_late_ = false;
  next_stop_ = std::min(starts_[1], late_from_);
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
  if (record >= late_from_ && !is_late_) end_early_part();
  if (record >= starts_[segment_ + 1]) end_segment();
  while (record >= starts_[segment_ + 1]) ++segment_;
  next_stop_ = is_late_ ? starts_[segment_ + 1] : std::min(starts_[segment_ + 1], late_from_);
}

void IndexTally::end_early_part() {
  is_late_ = true;
  early_ = in_file_;
  for (std::size_t index = 0; index < touched_count_; ++index) early_[touched_[index]] += in_segment_[touched_[index]];
}

void IndexTally::end_segment() {
  const std::size_t as_bitmap = entries_.size() - 1;
  for (std::size_t index = 0; index < touched_count_; ++index) {
    const std::uint32_t value = touched_[index];
    const std::uint16_t records = std::exchange(in_segment_[value], 0);
    in_file_[value] += records;
    ++entries_[std::min<std::size_t>(records, as_bitmap)];
  }
  touched_count_ = 0;
}

void IndexTally::end_set() {
  if (!is_late_) end_early_part();
  end_segment();
}

void IndexTally::add_to(data::FieldMeasure& measure, data::Faults& faults) const {
  const auto add_all = [](const std::vector<Count>& counts, std::map<Count, Count>& totals) {
    for (std::size_t records = 1; records < counts.size(); ++records) {
      if (counts[records] > 0) totals[static_cast<Count>(records)] += counts[records];
    }
  };
  add_all(few_records_, measure.values_by_records);
  add_all(entries_, measure.entries_by_records);
  for (const auto& [records, values] : many_records_) measure.values_by_records[records] += values;
  measure.distinct_bytes += distinct_bytes_;
  measure.codes += has_codes_ ? values_ - numbers_ : 0;
  measure.late_values += late_values_;
  measure.recurring_values += values_ - late_values_ - early_only_values_;
  faults.merge(faults_, 0);
}

}  // namespace m204::profile
