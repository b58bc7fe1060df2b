// Tables A, C and D of a file whose records come and go.
#pragma once

#include <set>
#include <unordered_map>

#include "tests/oracle/tree.hpp"

namespace m204::test {

class LiveIndexes {
 public:
  explicit LiveIndexes(const Data& data);

  // Adds one record to a value's entry for a segment if `step` is 1, and takes one from it if `step` is -1.
  void post(std::size_t column, const Value& value, std::uint32_t segment, Count step);
  void pack_trees();

  [[nodiscard]] Count cells() const { return cells_; }
  [[nodiscard]] Count bitmaps() const { return bitmaps_; }
  [[nodiscard]] Count leaves(std::size_t column) const { return indexes_[column].tree.leaves(); }
  // With a bitmap of the existing records in each segment.
  [[nodiscard]] Count table_d_pages() const;
  [[nodiscard]] Count value_pages(Count astrppg) const;

 private:
  struct Entry {
    Count records = 0;
    bool is_bitmap = false;
  };
  struct Index {
    Tree tree;
    std::unordered_map<std::uint64_t, Entry> entries{};  // By value and segment.
    std::unordered_map<std::uint32_t, Count> records{};  // By value.
    std::set<std::uint32_t> codes{};
    Count longest_key = 0;
  };

  void count(const Column& column, const Entry& entry, std::uint32_t segment, Count sign);

  const Data& data_;
  std::vector<Index> indexes_;
  std::vector<Count> list_bytes_;  // By segment.
  Count cells_ = 0;
  Count bitmaps_ = 0;
  Count codes_ = 0;
  Count code_bytes_ = 0;
};

}  // namespace m204::test
