// What sizing knows of a file's data. Typed estimates and measured data both end up here.
#pragma once

#include <optional>
#include <vector>

#include "cards/design/file.hpp"

namespace m204::design {

struct FieldStatistics {
  Ratio per_record;  // Over all the records of the file.
  Ratio length;
  Ratio distinct_length;  // With each value counted once.
  Ratio text_share;       // Of a BINARY field's values, those that are stored as strings.
  Count digits = 0;
  Count codes = 0;
  std::vector<ValueClass> classes;
  std::vector<std::size_t> types;  // The record types that have the field; empty for all.

  bool is_measured = false;
  std::optional<Ratio> stored_bytes;  // Measured: what an occurrence takes in a record.
  std::optional<Ratio> object_pages;  // Measured: what an occurrence takes in Table E.

  [[nodiscard]] Count distinct_values() const;
};

struct Statistics {
  Count records = 0;
  Count extensions = 0;
  std::vector<Count> type_records;
  std::vector<FieldStatistics> fields;  // In the order of the file's fields.
  bool is_extrapolated = false;         // From data that is a sample.
};

// Before growth.
Count estimated_records(const File& file);
Count records_after(const File& file, Count records, Count years);
// The records that the file is sized for: `records` after all of its YEARS.
Count final_records(const File& file, Count records);
Ratio occurrences_per_record(const File& file, const Field& field);
// `values` distinct values, evenly used in `occurrences`, as classes.
std::vector<ValueClass> even_classes(Count values, const Ratio& occurrences, Count records);

// From the ESTIMATE cards, which describe `base` records, for the file once it holds `records`.
FieldStatistics estimated_field(const File& file, const Field& field, Count base, Count records);
Statistics estimated_statistics(const File& file, Count records);

}  // namespace m204::design
