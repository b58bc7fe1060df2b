// What sizing knows of a file's data. Typed estimates and measured data both end up here, by the same path.
#pragma once

#include <optional>
#include <vector>

#include "cards/design/file.hpp"
#include "cards/design/timeline.hpp"
#include "cards/design/value_classes.hpp"

namespace m204::design {

struct FieldStatistics {
  Ratio per_record;  // Over all the records of the file.
  Ratio length;
  Ratio distinct_length;  // With each value counted once.
  Ratio text_share;       // Of a BINARY field's values, those that are stored as strings.
  Ratio rise = 1;         // By which its indexes outgrow the records, if it came ever more often in the data.
  Count digits = 0;
  Count codes = 0;
  ValueClasses classes;
  ValueClasses otherwise;          // If not empty, the classes should growth go another way that the deck leaves open.
  Count unseen = 0;                // Further values, in one record each, that a sample may have missed.
  Count most_codes = 0;            // Whichever way it grows, and with the unseen.
  std::vector<std::size_t> types;  // The record types that have the field; empty for all.

  [[nodiscard]] Count distinct_values() const { return values_in(classes); }
};

struct Statistics {
  Count records = 0;
  Count extensions = 0;
  std::vector<Count> type_records;
  std::vector<FieldStatistics> fields;  // In the order of the file's fields.
  std::optional<Totals> totals;         // If so, the fields hold nothing of their own.
  bool is_extrapolated = false;         // From data that is not the whole file.
};

// Before growth.
Count estimated_records(const File& file);
Timeline timeline_of(const File& file);
// The records that the file is sized for: the most that it holds within its YEARS.
Count final_records(const File& file);
Ratio occurrences_per_record(const File& file, const Field& field);

// The file once it holds `records`.
Statistics statistics_at(const File& file, Count records);

// What it is sized for: after all of its YEARS, and if it has MEMBERS, one of them.
Statistics final_statistics(const File& file);
// One member, once the whole group holds `records`.
Statistics member_statistics_at(const File& file, Count records);

}  // namespace m204::design
