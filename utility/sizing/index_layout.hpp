// The bytes that index entries take in Table D.
#pragma once

#include <algorithm>

#include "cards/design/organization.hpp"

namespace m204::sizing {

using design::Count;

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

}  // namespace m204::sizing
