// What index entries take in Tables C and D. An entry is one value in one segment; these are the only rules for it,
// whether the entries were counted in data or worked out from estimates.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// Past 30% of a page, a list of record numbers becomes a bitmap.
inline constexpr Count longest_list = (design::usable_page_bytes * 30 / 100 - 2) / 2;
inline constexpr Count leaf_bytes = design::usable_page_bytes - 24;

// What DRESERVE leaves of a list page.
constexpr Count list_page_bytes(Count dreserve) {
  return std::max<Count>(1, design::usable_page_bytes * (100 - dreserve) / 100);
}

// In the tree: a value with its length and its pointer on the leaf.
template <typename Number>
constexpr Number tree_value_bytes(Number length) {
  return length + 1 + 2;
}
inline constexpr Count numeric_value_bytes = 8;

// In the tree: the record numbers of one segment, or the address of their list.
constexpr Count tree_entry_bytes(Count records, Count immed) { return records <= immed ? 2 + 2 * records : 5; }
// The same for a value that only one record of the whole file has.
constexpr Count lone_entry_bytes(Count immed) { return immed == 0 ? tree_entry_bytes(1, immed) : 3; }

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

  // The values themselves, without their entries.
  [[nodiscard]] IndexCost values(double count) const;
  // Values in one record each, with their entries.
  [[nodiscard]] IndexCost lone_values(double count) const;
  // A fraction of a record is a mix of the whole numbers on either side.
  [[nodiscard]] IndexCost entries(double count, double records) const;
  // The same, but with as many records as chance gives each about that mean.
  [[nodiscard]] IndexCost entries_by_chance(double count, double mean) const;
  // Lists of record numbers, and nothing else.
  [[nodiscard]] IndexCost lists(double count, Count records) const;

  [[nodiscard]] double table_d_pages(const IndexCost& cost) const;
  // Of two things that may happen, the worse for each table.
  [[nodiscard]] IndexCost worse(const IndexCost& a, const IndexCost& b) const;

  [[nodiscard]] double value_bytes() const { return value_bytes_; }
  // The fewest records for which the Ordered Index keeps a list.
  [[nodiscard]] Count shortest_ordered_list() const { return immed_ + 1; }

 private:
  [[nodiscard]] IndexCost whole_entries(double count, Count records) const;

  double hashed_;
  double ordered_;
  Count immed_;
  double value_bytes_;
  Count page_bytes_;
  double leaf_room_;
};

// The pages that the lists of all fields fill. No page is shared between segments.
Count list_pages_for(const IndexCost& all, Count dreserve, Count segments);

}  // namespace m204::sizing
