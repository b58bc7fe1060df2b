// What the values of one field take in the indexes, counted segment by segment.
#pragma once

#include <vector>

#include "utility/data/faults.hpp"
#include "utility/data/value_key.hpp"
#include "utility/load/profile.hpp"
#include "utility/sizing/list_space.hpp"

namespace m204::load {

// The first record of each segment, and then one past any record.
using SegmentStarts = std::vector<std::uint32_t>;

// Counts what one field's values take in Tables C and D. It takes them a set at a time, each set numbered from 0:
// start, visit each occurrence in the order of the records, end the last segment, and finish each value.
class IndexTally {
 public:
  IndexTally(const design::Field& field, std::size_t column, const SegmentStarts& starts, Count dreserve);

  void start(std::size_t values);
  void make_room(std::size_t values);

  void visit(std::uint32_t value, std::uint32_t record) {
    if (record >= next_start_) advance_to(record);
    const std::uint32_t held = in_segment_[value]++;
    // Whether a value is new to the segment cannot be predicted, so there is no branch on it.
    touched_[touched_count_] = value;
    touched_count_ += held == 0 ? 1 : 0;
    if (is_unique_ && held + in_file_[value] > 0) faults_.add(data::FaultKind::duplicate, {record, column_});
  }

  void end_segment();

  void finish(std::uint32_t value, const data::ValueKey& key) {
    ++values_;
    distinct_bytes_ += static_cast<Count>(key.length());
    // A BINARY field codes only what it cannot hold as a number.
    if (codes_only_text_ && key.length() <= data::ValueKey::inline_bytes && data::is_binary_number(key.text()))
      ++numbers_;
    const std::uint32_t records = in_file_[value];
    ++(records < few_records_.size() ? few_records_[records] : many_records_[records]);
  }

  void add_to(FieldMeasure& measure, sizing::FieldUse& use, std::vector<sizing::ListSpace>& lists,
              data::Faults& faults) const;

 private:
  void advance_to(std::uint32_t record);
  void add_lists(Count records, Count values);

  const SegmentStarts& starts_;
  std::size_t column_;
  Count hashed_indexes_;
  Count immed_;  // Past this many records in a segment, the Ordered Index keeps a list.
  bool is_unique_;
  bool has_codes_;
  bool codes_only_text_;

  std::size_t segment_ = 0;
  std::size_t next_start_ = 0;
  std::vector<std::uint16_t> in_segment_;  // A segment has fewer than 65,536 records.
  std::vector<std::uint32_t> in_file_;
  std::vector<std::uint32_t> touched_;  // The values in this segment.
  std::size_t touched_count_ = 0;
  std::vector<Count> by_list_length_;

  Count values_ = 0;
  Count numbers_ = 0;
  Count distinct_bytes_ = 0;
  Count segments_held_ = 0;
  Count list_bytes_ = 0;
  Count bitmaps_ = 0;
  std::vector<sizing::ListSpace> lists_;
  std::vector<Count> few_records_;
  std::map<Count, Count> many_records_;
  data::Faults faults_;
};

}  // namespace m204::load
