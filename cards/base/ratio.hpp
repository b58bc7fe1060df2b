// Exact arithmetic, so that binary rounding cannot lose a page.
#pragma once

#include <cstdint>
#include <string>

#include "cards/base/number.hpp"

namespace m204::design {

using Count = std::int64_t;

inline constexpr Count largest_fullword = 2147483647;

// An exact fraction. Every operation throws std::overflow_error rather than give a wrong value.
class Ratio {
 public:
  constexpr Ratio(Count whole = 0) : numerator_(whole) {}  // NOLINT(google-explicit-constructor): integers are ratios.
  Ratio(Count numerator, Count denominator);
  explicit Ratio(const cards::Number& number);

  friend Ratio operator+(const Ratio& a, const Ratio& b);
  friend Ratio operator-(const Ratio& a, const Ratio& b);
  friend Ratio operator*(const Ratio& a, const Ratio& b);
  friend Ratio operator/(const Ratio& a, const Ratio& b);
  Ratio& operator+=(const Ratio& other) { return *this = *this + other; }

  friend bool operator==(const Ratio& a, const Ratio& b) {
    return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
  }
  friend bool operator!=(const Ratio& a, const Ratio& b) { return !(a == b); }
  friend bool operator<(const Ratio& a, const Ratio& b);
  friend bool operator>(const Ratio& a, const Ratio& b) { return b < a; }
  friend bool operator<=(const Ratio& a, const Ratio& b) { return !(b < a); }
  friend bool operator>=(const Ratio& a, const Ratio& b) { return !(a < b); }

  [[nodiscard]] Count floor() const;
  [[nodiscard]] Count ceil() const;
  // Rounded up. Fractions with one denominator keep their sums small.
  [[nodiscard]] Ratio in_thousandths() const { return {(*this * 1000).ceil(), 1000}; }
  [[nodiscard]] double real() const { return static_cast<double>(numerator_) / static_cast<double>(denominator_); }
  [[nodiscard]] bool is_whole() const { return denominator_ == 1; }

  // To the nearest, without trailing zeros.
  [[nodiscard]] std::string decimal(int places = 4) const;

 private:
  __extension__ using Wide = __int128;
  static Ratio reduced(Wide numerator, Wide denominator);

  Wide numerator_;
  Wide denominator_ = 1;
};

Count power_of_ten(int exponent);

// By multiplying alone, which every processor rounds alike.
inline double power(double base, Count exponent) {
  double result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result *= base;
    base *= base;
  }
  return result;
}

// base x (1 + percent / 100) ^ years, rounded up; at most `ceiling`.
Count compound(Count base, const Ratio& percent, Count years, Count ceiling);

}  // namespace m204::design
