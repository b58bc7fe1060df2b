#include "cards/base/ratio.hpp"

#include <boost/multiprecision/cpp_int.hpp>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace m204::design {
namespace {

__extension__ using Wide = __int128;

constexpr Wide largest_count = std::numeric_limits<Count>::max();

[[noreturn]] void overflow() { throw std::overflow_error("a figure is too large to compute. Check the estimates"); }

Wide times(Wide a, Wide b) {
  Wide result = 0;
  if (__builtin_mul_overflow(a, b, &result)) overflow();
  return result;
}

Wide plus(Wide a, Wide b) {
  Wide result = 0;
  if (__builtin_add_overflow(a, b, &result)) overflow();
  return result;
}

// Dividing in 128 bits is slow, and seldom needed.
Wide divided(Wide a, Wide b) {
  if (b == 1) return a;
  const bool is_narrow = a >= 0 && a <= largest_count && b > 0 && b <= largest_count;
  return is_narrow ? static_cast<Count>(a) / static_cast<Count>(b) : a / b;
}

// `b` is positive.
Wide common_factor(Wide a, Wide b) {
  if (a == 1 || b == 1) return 1;
  a = a < 0 ? -a : a;
  while (b != 0 && (a > largest_count || b > largest_count)) a = std::exchange(b, a % b);
  if (b == 0) return a;
  // One division first brings a large numerator down to the size of its denominator.
  return std::gcd(static_cast<Count>(a) % static_cast<Count>(b), static_cast<Count>(b));
}

Count narrowed(Wide value) {
  if (value > largest_count || value < -largest_count) overflow();
  return static_cast<Count>(value);
}

}  // namespace

Count power_of_ten(int exponent) { return exponent == 0 ? 1 : 10 * power_of_ten(exponent - 1); }

Ratio Ratio::reduced(Wide numerator, Wide denominator) {
  if (denominator == 0) overflow();
  const Wide factor = denominator == 1  ? 1
                      : denominator < 0 ? -common_factor(numerator, -denominator)
                                        : common_factor(numerator, denominator);
  Ratio result;
  result.numerator_ = divided(numerator, factor);
  result.denominator_ = divided(denominator, factor);
  return result;
}

Ratio::Ratio(Count numerator, Count denominator) : Ratio(reduced(numerator, denominator)) {}

Ratio::Ratio(const cards::Number& number) : Ratio(number.digits, power_of_ten(number.decimals)) {}

Ratio operator+(const Ratio& a, const Ratio& b) {
  if (a.denominator_ == b.denominator_) return Ratio::reduced(plus(a.numerator_, b.numerator_), a.denominator_);
  const Wide shared = common_factor(a.denominator_, b.denominator_);
  return Ratio::reduced(
      plus(times(a.numerator_, b.denominator_ / shared), times(b.numerator_, a.denominator_ / shared)),
      times(a.denominator_ / shared, b.denominator_));
}

Ratio operator-(const Ratio& a, const Ratio& b) {
  Ratio negated = b;
  negated.numerator_ = times(b.numerator_, -1);
  return a + negated;
}

Ratio operator*(const Ratio& a, const Ratio& b) {
  if (a.is_whole() && b.is_whole()) return Ratio::reduced(times(a.numerator_, b.numerator_), 1);
  // Cancelling across first keeps the products small.
  const Ratio left = Ratio::reduced(a.numerator_, b.denominator_);
  Ratio result = Ratio::reduced(b.numerator_, a.denominator_);
  result.numerator_ = times(result.numerator_, left.numerator_);
  result.denominator_ = result.numerator_ == 0 ? 1 : times(result.denominator_, left.denominator_);
  return result;
}

Ratio operator/(const Ratio& a, const Ratio& b) { return a * Ratio::reduced(b.denominator_, b.numerator_); }

bool operator<(const Ratio& a, const Ratio& b) {
  return times(a.numerator_, b.denominator_) < times(b.numerator_, a.denominator_);
}

Count Ratio::floor() const {
  if (is_whole()) return narrowed(numerator_);
  return narrowed(divided(numerator_, denominator_) - (numerator_ < 0 ? 1 : 0));
}

Count Ratio::ceil() const { return narrowed(Wide{floor()} + (is_whole() ? 0 : 1)); }

std::string Ratio::decimal(int places) const {
  if (is_whole()) return std::to_string(floor());
  if (numerator_ < 0) {
    const std::string magnitude = (Ratio() - *this).decimal(places);
    return magnitude == "0" ? magnitude : "-" + magnitude;
  }
  const Count scale = power_of_ten(places);
  const Count fraction = ((*this - floor()) * scale + Ratio(1, 2)).floor();
  std::string digits = std::to_string(scale + fraction % scale).substr(1);
  digits.erase(digits.find_last_not_of('0') + 1);
  return std::to_string(floor() + fraction / scale) + (digits.empty() ? "" : ".") + digits;
}

Count compound(Count base, const Ratio& percent, Count years, Count ceiling) {
  using Integer =
      boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
  constexpr Count scale = 100'000'000'000;  // A percentage has at most nine decimals.
  const Count factor = scale + (percent * (scale / 100)).ceil();
  Integer numerator = base;
  Integer denominator = 1;
  for (Count year = 0; year < years; ++year) {
    numerator *= factor;
    denominator *= scale;
  }
  const Integer grown = (numerator + denominator - 1) / denominator;
  return grown > ceiling ? ceiling : grown.convert_to<Count>();
}

}  // namespace m204::design
