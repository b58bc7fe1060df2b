// The values of one field, counted segment by segment.
#pragma once

#include <cstdint>
#include <future>
#include <map>
#include <vector>

#include "cards/design/field.hpp"
#include "utility/base/span.hpp"
#include "utility/data/batch/faults.hpp"
#include "utility/data/batch/field_measure.hpp"
#include "utility/data/batch/value_key.hpp"

namespace m204::profile {

using design::Count;

// The first record of each segment, and then one past any record.
using SegmentStarts = std::vector<std::uint32_t>;

// The first record of the data's last quarter. Comparing that quarter with the rest shows whether old values recur, and
// how fast new ones arrive.
constexpr Count late_from(Count records) { return records - records / 4; }

// It takes the values a set at a time, each set numbered from 1: start, visit each occurrence in the order of the
// records, end the set, and finish each value.
class IndexTally {
 public:
  IndexTally(const design::Field& field, std::size_t column, std::shared_future<SegmentStarts> starts, Count records);

  // Values that are each in one record, and need no set.
  void add_lone(Span<data::KeyedRecord> values);

  // Blocks until the records have been placed, since that decides where the segments start.
  void start(std::size_t values);
  void make_room(std::size_t values);

  // `record_at(index)` gives the record of each value.
  template <typename Number, typename RecordAt>
  void visit(const Number* values, std::uint32_t count, RecordAt record_at) {
    for (std::uint32_t index = 0; index < count;) {
      if (record_at(index) >= next_stop_) advance_to(record_at(index));
      std::uint16_t* const in_segment = in_segment_.data();
      std::uint32_t* const touched = touched_.data();
      std::size_t touched_count = touched_count_;
      const bool is_unique = is_unique_;
      for (const std::uint32_t stop = next_stop_; index < count && record_at(index) < stop; ++index) {
        const std::uint32_t value = values[index];
        const std::uint32_t held = in_segment[value]++;
        // Whether a value is new to the segment cannot be predicted, so there is no branch on it.
        touched[touched_count] = value;
        touched_count += held == 0 ? 1 : 0;
        if (is_unique && held + in_file_[value] > 0)
          faults_.add(data::FaultKind::duplicate, {record_at(index), column_});
      }
      touched_count_ = touched_count;
    }
  }

  void end_set();

  void finish(std::uint32_t value, const data::ValueKey& key) {
    ++values_;
    distinct_bytes_ += static_cast<Count>(key.length());
    numbers_ += is_number(key) ? 1 : 0;
    const std::uint32_t records = in_file_[value];
    const std::uint32_t early = value < early_.size() ? early_[value] : 0;
    late_values_ += early == 0 ? 1 : 0;
    early_only_values_ += early == records ? 1 : 0;
    ++(records < few_records_.size() ? few_records_[records] : many_records_[records]);
  }

  void add_to(data::FieldMeasure& measure, data::Faults& faults) const;

 private:
  // A BINARY field codes only what it cannot hold as a number.
  [[nodiscard]] bool is_number(const data::ValueKey& key) const {
    return codes_only_text_ && key.length() <= data::ValueKey::inline_bytes && data::is_binary_number(key.text());
  }
  void advance_to(std::uint32_t record);
  void end_segment();
  void end_early_part();

  std::shared_future<SegmentStarts> coming_starts_;
  const std::uint32_t* starts_ = nullptr;
  std::size_t column_;
  std::uint32_t late_from_;
  bool is_unique_;
  bool has_codes_;
  bool codes_only_text_;

  std::size_t segment_ = 0;
  std::uint32_t next_stop_ = 0;
  bool is_late_ = false;
  std::vector<std::uint16_t> in_segment_;  // A segment has fewer than 65,536 records.
  std::vector<std::uint32_t> in_file_;
  std::vector<std::uint32_t> early_;    // Each value's records before the last quarter.
  std::vector<std::uint32_t> touched_;  // The values in this segment.
  std::size_t touched_count_ = 0;

  Count values_ = 0;
  Count numbers_ = 0;
  Count distinct_bytes_ = 0;
  Count late_values_ = 0;
  Count early_only_values_ = 0;
  std::vector<Count> entries_;  // By their records.
  std::vector<Count> few_records_;
  std::map<Count, Count> many_records_;
  data::Faults faults_;
};

}  // namespace m204::profile
