#include "utility/profile/inference/lengths.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace m204::profile {
namespace {

constexpr Count least_for_a_trend = 100;    // Records.
constexpr double significant_errors = 3.5;  // Standard errors.
constexpr double suggestive_errors = 2;
constexpr double negligible_share = 0.005;

}  // namespace

Lengths::Lengths(Count records) : records_(records), part_end_(end_of(0)) {}

void Lengths::next_part() {
  while (part_end_ < added_) part_end_ = end_of(++part_);
}

void Lengths::add_long(Count length) {
  longest_ = std::max(longest_, length);
  long_squares_ += static_cast<double>(length) * static_cast<double>(length);
}

Count Lengths::longest() const {
  const auto last = std::find_if(counts_.rbegin(), counts_.rend(), [](Count count) { return count > 0; });
  return std::max<Count>(longest_, counts_.rend() - last - 1);
}

std::vector<LengthBand> Lengths::bands() const {
  constexpr Count most_bands = 16;
  const auto last = static_cast<Count>(counts_.size()) - 1;
  const Count shortest =
      std::find_if(counts_.begin(), counts_.end(), [](Count count) { return count > 0; }) - counts_.begin();
  const Count top = std::min(longest(), last);
  const Count width = (top - shortest) / most_bands + 1;
  std::vector<LengthBand> bands;
  for (Count length = shortest; length <= top; ++length) {
    if ((length - shortest) % width == 0) bands.push_back({length, 0, 0});
    bands.back().to = length == last ? longest_ : length;
    bands.back().records += counts_[static_cast<std::size_t>(length)];
  }
  return bands;
}

double Lengths::mean() const {
  return design::Ratio(std::accumulate(parts_.begin(), parts_.end(), Count{0}), records_).real();
}

double Lengths::deviation() const {
  double squares = long_squares_;
  for (std::size_t length = 0; length + 1 < counts_.size(); ++length)
    squares += static_cast<double>(length * length) * static_cast<double>(counts_[length]);
  return std::sqrt(std::max(0.0, squares / static_cast<double>(records_) - mean() * mean()));
}

double Lengths::last_mean() const {
  return design::Ratio(parts_[part_count - 2] + parts_[part_count - 1], records_ - last_tenth()).real();
}

bool Lengths::ends_differently() const {
  if (records_ < least_for_a_trend) return false;
  const double error = deviation() / std::sqrt(static_cast<double>(records_ - last_tenth()));
  return std::abs(last_mean() - mean()) > std::max(significant_errors * error, negligible_share * mean());
}

double Lengths::drift() const { return slope_beyond(significant_errors); }

double Lengths::likely_rise() const { return std::max(0.0, slope_beyond(suggestive_errors)); }

// A least-squares line through the means of the parts. Its error is judged from how they scatter about it, since
// neighbouring records may well be alike.
double Lengths::slope_beyond(double standard_errors) const {
  if (records_ < least_for_a_trend) return 0;
  double spread = 0;
  double product = 0;
  double squares = 0;
  for (std::size_t part = 0; part < part_count; ++part) {
    const double place = (static_cast<double>(part) + 0.5) / part_count - 0.5;
    const double height =
        design::Ratio(parts_.at(part), end_of(part) - (part == 0 ? 0 : end_of(part - 1))).real() - mean();
    spread += place * place;
    product += place * height;
    squares += height * height;
  }
  const double slope = product / spread;
  const double error = std::sqrt(std::max(0.0, squares - slope * product) / (part_count - 2) / spread);
  return std::abs(slope) > std::max(standard_errors * error, negligible_share * mean()) ? slope : 0;
}

}  // namespace m204::profile
