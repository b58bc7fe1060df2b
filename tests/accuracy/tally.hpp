// How many files filled, and how far over their need the others were.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace m204::test {

// In a smaller file, rounding to whole pages is much of the excess.
inline constexpr std::int64_t least_pages_judged = 500;

struct Tally {
  std::int64_t silent_fills = 0;  // With return code 0.
  std::int64_t warned_fills = 0;
  std::vector<double> excesses;  // In percent, in order.

  void add_fill(bool is_silent) { ++(is_silent ? silent_fills : warned_fills); }
  void add_excess(double excess) {
    excesses.insert(std::upper_bound(excesses.begin(), excesses.end(), excess), excess);
  }
  [[nodiscard]] double at(std::size_t percent) const {
    return excesses.empty() ? 0 : excesses[(excesses.size() - 1) * percent / 100];
  }
};

}  // namespace m204::test
