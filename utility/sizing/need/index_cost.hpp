// What index entries take in Tables C and D. An entry is one value in one segment; these are the only rules for it,
// whether the entries were counted in data or worked out from estimates.
#pragma once

#include "utility/sizing/age.hpp"
#include "utility/sizing/index_layout.hpp"
#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

struct IndexCost {
  double cells = 0;
  double tree_bytes = 0;
  double lists = 0;
  double list_bytes = 0;
  double long_list_pages = 0;  // A list is never split, so long ones take more pages than their bytes fill.
  double bitmaps = 0;

  IndexCost& operator+=(const IndexCost& other);
  friend IndexCost operator+(IndexCost a, const IndexCost& b) { return a += b; }
  friend IndexCost operator*(IndexCost cost, double factor);
};

// The indexes of one field.
class IndexRules {
 public:
  // `leaf_room` is what a leaf is expected to hold.
  IndexRules(const Field& field, const FieldStatistics& statistics, Count dreserve, double leaf_room);

  // The rules for what is left, at this age, of the values and entries that were made. `age` must outlive them.
  [[nodiscard]] IndexRules after_deletes(const Age& age) const;
  // The rules for values whose records were stored one after another, and so grow old together.
  [[nodiscard]] IndexRules for_runs() const;
  // The rules for entries whose records have been replaced at random so many times over.
  [[nodiscard]] IndexRules after_turnovers(double turnovers) const;

  // Values in so many records each, without their entries.
  [[nodiscard]] IndexCost values(double count, double records) const;
  // Values in one record each, with their entries.
  [[nodiscard]] IndexCost lone_values(double count) const;
  // A fraction of a record is a mix of the whole numbers on either side.
  [[nodiscard]] IndexCost entries(double count, double records) const;
  // The same, but with as many records as chance gives each about that mean.
  [[nodiscard]] IndexCost poisson_entries(double count, double mean) const;
  // Lists of record numbers, and nothing else.
  [[nodiscard]] IndexCost lists(double count, Count records) const;

  [[nodiscard]] double table_d_pages(const IndexCost& cost) const;
  // Of two things that may happen, the worse for each table.
  [[nodiscard]] IndexCost worse(const IndexCost& a, const IndexCost& b) const;

  [[nodiscard]] double value_bytes() const { return value_bytes_; }
  [[nodiscard]] Count shortest_bitmap() const { return longest_list_ + 1; }
  // The fewest records for which the Ordered Index keeps a list.
  [[nodiscard]] Count shortest_ordered_list() const { return immed_ + 1; }

 private:
  [[nodiscard]] IndexCost bare_values(double count) const;
  [[nodiscard]] IndexCost bare_entries(double count, Count records) const;
  [[nodiscard]] IndexCost whole_entries(double count, Count records) const;

  double hashed_;
  double ordered_;
  Count immed_;
  double value_bytes_;
  Count page_bytes_;
  double leaf_room_;
  Count longest_list_ = longest_list;
  const Age* age_ = nullptr;
  bool is_for_runs_ = false;
};

// The pages that the lists of all fields fill. No page is shared between segments.
Count list_pages_for(const IndexCost& all, Count dreserve, Count segments);

}  // namespace m204::sizing
