// Counts that are expected rather than known. They are kept in floating point, and only operations that every
// processor rounds alike are used on them.
#pragma once

#include <cmath>
#include <stdexcept>

#include "cards/base/ratio.hpp"

namespace m204::sizing {

// Rounded up, but not for the dust that binary arithmetic leaves on a whole number.
inline design::Count whole_count(double expected) {
  if (!(expected < 9e18)) throw std::overflow_error("a figure is too large to compute");
  return static_cast<design::Count>(std::ceil(expected - expected * 1e-12));
}

// The most that the true mean is likely to be, when `seen` events were counted: chance goes further once in 1,000.
inline double likely_most(double seen) { return seen + 3 * std::sqrt(seen); }
inline double likely_least(double seen) { return std::max(0.0, seen - 3 * std::sqrt(seen)); }
// The same for events of which none was seen.
inline constexpr double likely_most_unseen = 7;

inline double power(double base, design::Count exponent) {
  double result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result *= base;
    base *= base;
  }
  return result;
}

}  // namespace m204::sizing
