#include "utility/status/trend.hpp"

#include <algorithm>

namespace m204::status {

using design::Count;
using design::Ratio;

std::optional<Count> Trend::day_reaching(Count pages) const {
  constexpr Count century = 36525;
  if (per_day <= 0 || at(century) < pages) return std::nullopt;
  return std::max(Ratio(), (pages - at_day_zero) / per_day).ceil();
}

std::optional<Trend> fit_trend(const std::vector<Point>& points) {
  const auto count = static_cast<Count>(points.size());
  Ratio days;
  Ratio pages;
  Ratio squares;
  Ratio products;
  for (const Point& point : points) {
    const Ratio height((point.pages * 1000).ceil(), 1000);  // One denominator for all.
    days += point.day;
    pages += height;
    squares += Ratio(point.day) * point.day;
    products += height * point.day;
  }
  const Ratio spread = squares * count - days * days;
  if (spread == 0) return std::nullopt;
  const Ratio slope = (products * count - days * pages) / spread;
  return Trend{slope, (pages - slope * days) / count};
}

}  // namespace m204::status
