// The leaves of one field's Ordered Index, entry by entry.
#pragma once

#include <map>

#include "tests/oracle/data.hpp"

namespace m204::test {

inline constexpr Count page_bytes = 6144;
inline constexpr Count leaf_room = page_bytes - 24;
inline constexpr Count reserved_bytes = page_bytes * 15 / 100;  // DRESERVE, LRESERVE and NRESERVE are all 15.

// A value, with its length byte and its pointer on the page.
inline Count key_bytes(const Value& value) { return value.length + 1 + 2; }

inline Count pointer_bytes(const Column& column, Count in_segment, bool is_lone) {
  if (in_segment > column.immed) return 5;
  return is_lone ? 3 : 2 + 2 * in_segment;
}

inline bool is_bitmap(Count records) { return (2 + 2 * records) * 100 > page_bytes * 30; }

class Tree {
 public:
  explicit Tree(Count splitpct) : splitpct_(splitpct) {}

  // Makes a value's entry longer or shorter. A full leaf splits, and an empty one is freed.
  void change(std::uint32_t value, Count bytes);
  // Fills the leaves in order, up to LRESERVE, as a deferred update does.
  void pack();
  [[nodiscard]] Count leaves() const { return static_cast<Count>(leaves_.size()); }

 private:
  struct Leaf {
    std::map<std::uint32_t, Count> entries;
    Count bytes = 0;
  };

  Count splitpct_;
  std::map<std::uint32_t, Leaf> leaves_{{0, {}}};  // By the lowest value that each may hold.
};

// Each node holds the keys of those below it, with a page number of 4 bytes.
Count nodes_above(Count leaves, Count key, Count room);

}  // namespace m204::test
