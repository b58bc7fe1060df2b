// Scores one interpretation of the data by reading its first records with it.
#pragma once

#include "utility/data/records/walker.hpp"

namespace m204::data {

// What was seen of one item.
struct ItemSurvey {
  Count seen = 0;
  Count blank = 0;
  Count zero = 0;
  Count null_marks = 0;
  Count with_controls = 0;
};

struct Trial {
  Count records = 0;
  Count unsound = 0;  // With bad digits, a bad count, or control codes in text.
  Count with_controls = 0;
  Count untidy = 0;  // Of another length than the layout gives them, or with something where it has nothing.
  Count empty = 0;
  bool ends_badly = false;
  std::vector<ItemSurvey> items;
  std::uint64_t signature = 0;  // The same for two readings that find the same values.

  [[nodiscard]] double share(Count part) const {
    return records == 0 ? 1 : static_cast<double>(part) / static_cast<double>(records);
  }
  [[nodiscard]] double misfit() const { return share(unsound) + (ends_badly ? 0.3 : 0); }
  [[nodiscard]] double cost() const { return misfit() + 0.3 * share(untidy); }
};

Trial try_reading(const DataInterpretation& reading, const std::vector<std::string_view>& records);

// Divides records that have no descriptor words by the counts and kinds in them. Returns the bytes taken.
std::size_t divide_by_layout(const DataInterpretation& reading, std::string_view bytes, bool is_last,
                             std::string& divided);

// Settles what only the data can: which items are null indicators, and whether a blank halfword is a number.
void learn_from(const Trial& trial, const design::LayoutItems& items, const ColumnMap& columns, RecordPlan& plan);

}  // namespace m204::data
