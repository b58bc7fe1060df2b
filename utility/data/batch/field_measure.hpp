// What reading the data finds of one field: counts and lengths, and never a value.
#pragma once

#include <map>

#include "cards/base/ratio.hpp"
#include "utility/data/batch/sketch.hpp"

namespace m204::data {

using design::Count;

// The distinct values of a defined field with no index are estimated up to this many. More are too many for CODED.
inline constexpr Count most_sketched_codes = 20000;

struct FieldMeasure {
  bool is_present = false;  // The data has a column for it, even if an empty one.
  Count occurrences = 0;
  Count bytes = 0;         // Of its values, in EBCDIC.
  Count stored_bytes = 0;  // In the records; kept only where the lengths alone do not give it.
  Count longest = 0;
  Count whole_digits = 0;  // Of a NUMERIC RANGE field: the most before the point, and after it.
  Count fraction_digits = 0;
  Count most_in_a_record = 0;  // Only if another field counts its occurrences.
  Count nonnumeric = 0;
  Count object_pages = 0;
  Count object_page_squares = 0;
  Count rises = 0;  // From one value to the next, among the records whose order was watched.
  Count falls = 0;

  bool has_only_numbers = true;  // That BINARY would store as numbers.
  bool repeats = false;          // In some record.
  // For fields whose values are not counted.
  Sketch sketch;
  std::optional<Count> about_distinct;

  // For indexed and coded fields.
  std::map<Count, Count> values_by_records;  // How many values are in each number of records.
  Count distinct_bytes = 0;
  Count codes = 0;
  std::map<Count, Count> entries_by_records;  // The same within a segment; bitmaps are all under the least such number.
  Count late_values = 0;                      // Those first met in the last quarter of the records,
  Count recurring_values = 0;                 // and those met both in it and before it.
  // For an ORDERED field that is updated online.
  Count leaves = 0;
  Count tree_bytes = 0;
  Count new_highs = 0;  // Values that were the highest so far when they came.
  Count new_lows = 0;
};

}  // namespace m204::data
