// The growth of a table, from its size on several days.
#pragma once

#include <optional>
#include <vector>

#include "cards/design/ratio.hpp"

namespace m204::status {

struct Point {
  design::Count day;
  design::Ratio pages;
};

// A least-squares line.
struct Trend {
  design::Ratio per_day;
  design::Ratio at_day_zero;

  [[nodiscard]] design::Ratio at(design::Count day) const { return at_day_zero + per_day * day; }
  // The first day from 0 on that the line reaches `pages`, if that is within a century.
  [[nodiscard]] std::optional<design::Count> day_reaching(design::Count pages) const;
};

// Empty unless the points fall on two days or more.
std::optional<Trend> fit_trend(const std::vector<Point>& points);

}  // namespace m204::status
