#include "tests/oracle/tree.hpp"

#include <algorithm>
#include <utility>

namespace m204::test {

void Tree::change(std::uint32_t value, Count bytes) {
  const auto found = std::prev(leaves_.upper_bound(value));
  Leaf& leaf = found->second;
  leaf.bytes += bytes;
  if ((leaf.entries[value] += bytes) == 0) leaf.entries.erase(value);
  if (leaf.entries.empty() && found->first != 0) {
    leaves_.erase(found);
    return;
  }
  // SPLITPCT of the bytes stay on the left.
  for (Leaf* full = &leaf; full->bytes > leaf_room && full->entries.size() > 1;) {
    Leaf right;
    for (const Count total = full->bytes;
         full->entries.size() > 1 && (right.bytes == 0 || full->bytes * 100 > total * splitpct_);) {
      const auto highest = std::prev(full->entries.end());
      right.bytes += highest->second;
      full->bytes -= highest->second;
      right.entries.insert(full->entries.extract(highest));
    }
    const std::uint32_t lowest = right.entries.begin()->first;
    full = &(leaves_[lowest] = std::move(right));
  }
}

void Tree::pack() {
  const std::map<std::uint32_t, Leaf> loose = std::exchange(leaves_, {{0, {}}});
  Leaf* last = &leaves_[0];
  for (const auto& [lowest, leaf] : loose) {
    for (const auto& [value, bytes] : leaf.entries) {
      if (last->bytes > 0 && last->bytes + bytes > leaf_room - reserved_bytes) last = &leaves_[value];
      last->entries.emplace_hint(last->entries.end(), value, bytes);
      last->bytes += bytes;
    }
  }
}

Count nodes_above(Count leaves, Count key, Count room) {
  const Count each = std::max<Count>(2, room / (key + 4));
  Count nodes = 0;
  for (Count level = leaves; level > 1; nodes += level) level = (level + each - 1) / each;
  return nodes;
}

}  // namespace m204::test
