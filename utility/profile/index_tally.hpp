#pragma once

#include <limits>
#include <vector>

#include "utility/profile/faults.hpp"
#include "utility/profile/profile.hpp"
#include "utility/profile/value_key.hpp"
#include "utility/sizing/list_space.hpp"

namespace m204::profile {

// The first record of each segment, and then one past any record.
using SegmentStarts = std::vector<std::uint32_t>;

// How far one value has been followed.
struct ValueState {
  std::uint32_t last_record = std::numeric_limits<std::uint32_t>::max();
  std::uint32_t records = 0;
  std::uint32_t segment = 0;
  std::uint32_t in_segment = 0;
};

// Counts what some of one field's values take in Tables C and D, given the records that hold each, in order.
class IndexTally {
 public:
  struct Cursor {
    std::uint32_t segment;
    std::uint32_t next_start;
  };

  IndexTally(const design::Field& field, std::size_t column, const SegmentStarts& starts, Count dreserve);

  [[nodiscard]] Cursor start() const { return {0, starts_[1]}; }

  void visit(ValueState& value, std::uint32_t record, Cursor& cursor) {
    if (value.last_record == record) return;  // A record is indexed once under a value that it repeats.
    while (record >= cursor.next_start) cursor.next_start = starts_[++cursor.segment + 1];
    const bool is_new_segment = value.segment != cursor.segment;
    if (is_new_segment && value.in_segment > direct_) add_lists(value);
    segments_held_ += is_new_segment || value.records == 0 ? 1 : 0;
    if (is_unique_ && value.records > 0) faults_.add(FaultKind::duplicate, {record, column_});
    value = {record, value.records + 1, cursor.segment, is_new_segment ? 1 : value.in_segment + 1};
  }

  void finish(const ValueState& value, const ValueKey& key) {
    if (value.in_segment > direct_) add_lists(value);
    ++values_;
    distinct_bytes_ += static_cast<Count>(key.length());
    // A BINARY field codes only what it cannot hold as a number.
    if (codes_only_text_ && key.length() <= ValueKey::inline_bytes && is_binary_number(key.text())) ++numbers_;
    ++(value.records < few_records_.size() ? few_records_[value.records] : many_records_[value.records]);
  }

  void add_to(FieldMeasure& measure, sizing::FieldUse& use, std::vector<sizing::ListSpace>& lists,
              Faults& faults) const;

 private:
  void add_lists(const ValueState& value);

  const SegmentStarts& starts_;
  std::size_t column_;
  Count hashed_indexes_;
  Count immed_;           // Past this many records in a segment, the Ordered Index keeps a list.
  std::uint32_t direct_;  // Up to this many, no index does.
  bool is_unique_;
  bool has_codes_;
  bool codes_only_text_;

  Count values_ = 0;
  Count numbers_ = 0;
  Count distinct_bytes_ = 0;
  Count segments_held_ = 0;
  Count list_bytes_ = 0;
  Count bitmaps_ = 0;
  std::vector<sizing::ListSpace> lists_;
  std::vector<Count> few_records_;
  std::map<Count, Count> many_records_;
  Faults faults_;
};

}  // namespace m204::profile
