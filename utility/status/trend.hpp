// The growth of a table, from its size on several days.
#pragma once

#include <optional>
#include <vector>

#include "cards/base/ratio.hpp"

namespace m204::status {

inline constexpr design::Count about_a_month = 25;  // The fewest days that pass for one.

struct UsagePoint {
  design::Count day;
  design::Ratio pages;
};

// Of two days, either of which may never come.
std::optional<design::Count> earlier(std::optional<design::Count> one, std::optional<design::Count> other);

struct Trend {
  design::Ratio per_day;
  design::Ratio at_day_zero;

  [[nodiscard]] design::Ratio at(design::Count day) const { return at_day_zero + per_day * day; }
  // The first day from 0 on that the line reaches `pages`, if that is within a century.
  [[nodiscard]] std::optional<design::Count> day_reaching(const design::Ratio& pages) const;
};

// By the long trend, or by the recent one if that is earlier.
struct Forecast {
  Trend long_run;
  std::optional<Trend> recent{};  // From the last point on. Empty if there are no listings before those it is made of.
  design::Count recent_days = 0;
  bool is_accelerating = false;  // By more than the points' own noise.

  [[nodiscard]] design::Ratio per_day() const {
    return (is_accelerating ? recent.value_or(long_run) : long_run).per_day;
  }
  [[nodiscard]] design::Ratio at(design::Count day) const;
  [[nodiscard]] std::optional<design::Count> day_reaching(const design::Ratio& pages) const;
};

// The points are in order of their days, and the last is on day 0. Empty unless there are two.
std::optional<Forecast> forecast_from(const std::vector<UsagePoint>& points);

// Growth from one listing to a later one.
struct Rise {
  UsagePoint from{};
  UsagePoint to{};
  design::Ratio pages = 0;  // What it comes to within the days that were asked about.
};

// The most that was added within so many days, in the last two years.
Rise greatest_rise(const std::vector<UsagePoint>& points, design::Count days);
// What so many days would add at the pace of the last week or so. No pages unless the listings are close enough to
// tell.
Rise latest_rise(const std::vector<UsagePoint>& points, design::Count days);

// A fall of a tenth was a purge, REORGANIZE OI or the like, which says nothing of the growth.
bool is_purge(const design::Ratio& before, const design::Ratio& after);
// Those that come within two months of each other are part of its cycle, and stay.
std::vector<UsagePoint> without_purges(std::vector<UsagePoint> points);
// Of a table that is cleared by routine: the most that it held in the cycle up to each day; or if its clearing is
// overdue, its growth since the last. Of any other, the points without their clearances.
std::vector<UsagePoint> without_cycle(const std::vector<UsagePoint>& points);
// The most that it may come to by that day. There must be a point.
design::Ratio most_by(const std::vector<UsagePoint>& points, design::Count day);

}  // namespace m204::status
