// Counts that are expected rather than known. They are kept in floating point, and only operations that every
// processor rounds alike are used on them.
#pragma once

#include <cmath>
#include <stdexcept>

#include "cards/base/ratio.hpp"

namespace m204 {

// Rounds up, but ignores the rounding error that floating point leaves on a whole number.
inline design::Count round_up(double expected) {
  if (!(expected < 9e18)) throw std::overflow_error("a figure is too large to compute. Check the estimates");
  return static_cast<design::Count>(std::ceil(expected - expected * 1e-12));
}

// Bounds on the mean of a Poisson variable of which `seen` events were counted. They lie three standard deviations
// out, by the normal approximation, so the true mean is beyond one about once in 1,000.
inline double poisson_upper_bound(double seen) { return seen + 3 * std::sqrt(seen); }
inline double poisson_lower_bound(double seen) { return std::max(0.0, seen - 3 * std::sqrt(seen)); }
// If none was seen, the same bound is -ln(0.001), since a mean of m gives no event with probability exp(-m).
inline constexpr double poisson_upper_bound_of_none = 7;

using design::power;

// Rounded down to as many digits as a rough figure deserves.
inline design::Count two_digits_of(design::Count figure) {
  design::Count unit = 1;
  while (figure >= 100 * unit) unit *= 10;
  return figure / unit * unit;
}

}  // namespace m204
