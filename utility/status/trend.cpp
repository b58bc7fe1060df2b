#include "utility/status/trend.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace m204::status {

using design::Count;
using design::Ratio;

namespace {

constexpr Count week = 7;
constexpr Count two_months = 62;

// By least squares.
std::optional<Trend> fit_trend(const std::vector<UsagePoint>& points) {
  const auto count = static_cast<Count>(points.size());
  Ratio days;
  Ratio pages;
  Ratio squares;
  Ratio products;
  for (const UsagePoint& point : points) {
    const Ratio height = point.pages.in_thousandths();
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

Ratio pace_between(const UsagePoint& from, const UsagePoint& to) {
  constexpr Count fine = 1000000;
  return {((to.pages - from.pages) * fine / (to.day - from.day)).ceil(), fine};
}

// From each listing to the next, but for clearances.
std::vector<Ratio> sorted_paces(const std::vector<UsagePoint>& points) {
  std::vector<Ratio> paces;
  for (std::size_t index = 1; index < points.size(); ++index) {
    if (!is_purge(points[index - 1].pages, points[index].pages))
      paces.push_back(pace_between(points[index - 1], points[index]));
  }
  std::sort(paces.begin(), paces.end());
  return paces;
}

// One that takes several listings counts once.
std::vector<Count> clearance_days(const std::vector<UsagePoint>& points) {
  std::vector<Count> days;
  bool is_falling = false;
  for (std::size_t index = 1; index < points.size(); ++index) {
    const bool was_falling = std::exchange(is_falling, is_purge(points[index - 1].pages, points[index].pages));
    if (is_falling && !was_falling) days.push_back(points[index].day);
  }
  return days;
}

// How much the pace usually changes from one listing to the next, in pages a day.
double jitter_of(const std::vector<UsagePoint>& points) {
  std::vector<double> changes;
  for (std::size_t index = 2; index < points.size(); ++index)
    changes.push_back(std::abs(
        (pace_between(points[index - 1], points[index]) - pace_between(points[index - 2], points[index - 1])).real()));
  // One of a few changes may be the very one that is looked for.
  if (changes.size() < 2) return 0;
  std::sort(changes.begin(), changes.end());
  return changes[changes.size() < 8 ? (changes.size() - 1) / 2 : changes.size() * 7 / 10];
}

}  // namespace

std::optional<Count> earlier(std::optional<Count> one, std::optional<Count> other) {
  if (one && other) return std::min(one, other);
  return one ? one : other;
}

bool is_purge(const Ratio& before, const Ratio& after) { return after * 10 < before * 9; }

std::optional<Count> Trend::day_reaching(const Ratio& pages) const {
  constexpr Count century = 36525;
  if (per_day <= 0 || at(century) < pages) return std::nullopt;
  return std::max(Ratio(), (pages - at_day_zero) / per_day).ceil();
}

Ratio Forecast::at(Count day) const {
  return is_accelerating && recent ? std::max(recent->at(day), long_run.at(day)) : long_run.at(day);
}

std::optional<Count> Forecast::day_reaching(const Ratio& pages) const {
  return earlier(long_run.day_reaching(pages), is_accelerating && recent ? recent->day_reaching(pages) : std::nullopt);
}

std::optional<Forecast> forecast_from(const std::vector<UsagePoint>& points) {
  const std::optional<Trend> line = fit_trend(points);
  if (!line) return std::nullopt;
  const UsagePoint& last = points.back();
  Forecast forecast{{line->per_day, std::max(line->at_day_zero, last.pages)}};
  const double jitter = jitter_of(points);
  // About three months, two and one; and a week, if the listings reach back no further.
  for (const Count days : {about_a_month + 60, about_a_month + 30, about_a_month, week}) {
    const auto start =
        std::find_if(points.rbegin(), points.rend() - 1, [&](const UsagePoint& point) { return point.day <= -days; });
    if (start == points.rend() - 1 || (days == week && forecast.recent)) continue;
    const Ratio growth_rate = pace_between(*start, last);
    const double chance = 3 * jitter / std::sqrt(static_cast<double>(start - points.rbegin()));
    const bool is_quicker = (growth_rate - line->per_day).real() > chance && growth_rate > forecast.per_day();
    if (forecast.recent && !is_quicker) continue;
    forecast.recent = {growth_rate, last.pages};
    forecast.recent_days = -start->day;
    forecast.is_accelerating = is_quicker;
  }
  return forecast;
}

Rise greatest_rise(const std::vector<UsagePoint>& points, Count days) {
  constexpr Count remembered = 731;  // Two years.
  Rise most;
  const auto consider = [&](const UsagePoint& from, const UsagePoint& to, const Ratio& pages) {
    if (pages > most.pages && to.day >= -remembered) most = {from, to, pages};
  };
  const std::vector<Ratio> paces = sorted_paces(points);
  const Ratio usual = paces.empty() ? 0 : std::max(Ratio(), paces[(paces.size() - 1) / 2]);
  for (auto from = points.begin(); from != points.end(); ++from) {
    const auto next = from + 1;
    for (auto to = next; to != points.end() && to->day - from->day <= days; ++to)
      consider(*from, *to, to->pages - from->pages);
    if (next == points.end() || next->day - from->day <= days) continue;
    // Across a longer gap, all but the usual growth, or that which followed, may have come at once.
    const Ratio steady = next + 1 == points.end() ? usual : std::max(usual, pace_between(*next, *(next + 1)));
    consider(*from, *next, next->pages - from->pages - steady * (next->day - from->day - days));
  }
  return most;
}

Rise latest_rise(const std::vector<UsagePoint>& points, Count days) {
  constexpr std::ptrdiff_t least_steps = 3;
  if (static_cast<std::ptrdiff_t>(points.size()) <= least_steps) return {};
  auto start = std::find_if(points.rbegin() + least_steps, points.rend(),
                            [](const UsagePoint& point) { return point.day <= -week; });
  if (start == points.rend()) return {};
  // Listings that have only lately come so often need not make up a week.
  if (start->day <= -about_a_month && start != points.rbegin() + least_steps) --start;
  if (start->day <= -about_a_month) return {};
  // The largest step is left out, as one batch is not a pace.
  const auto step = [](auto later) { return later->pages - (later + 1)->pages; };
  auto largest = points.rbegin();
  for (auto each = points.rbegin(); each != start; ++each) largest = step(each) > step(largest) ? each : largest;
  const UsagePoint shortened{start->day + largest->day - (largest + 1)->day, start->pages + step(largest)};
  return {*start, points.back(), pace_between(shortened, points.back()) * days};
}

std::vector<UsagePoint> without_purges(std::vector<UsagePoint> points) {
  // It is taken to have grown meanwhile at its median pace.
  const std::vector<Ratio> paces = sorted_paces(points);
  const Ratio usual = paces.empty() ? 0 : std::max(Ratio(), paces[paces.size() / 2]);
  const std::vector<Count> days = clearance_days(points);
  const auto is_routine = [&](Count day) {
    return std::count_if(days.begin(), days.end(), [&](Count other) { return std::abs(other - day) <= two_months; }) >
           1;
  };
  Ratio cleared;
  for (std::size_t index = points.size(); index-- > 1;) {
    const Ratio after = points[index].pages + cleared;
    if (is_purge(points[index - 1].pages, after) && !is_routine(points[index].day)) {
      cleared += points[index - 1].pages - after + usual * (points[index].day - points[index - 1].day);
    }
    points[index - 1].pages += 0 - cleared;
  }
  return points;
}

std::vector<UsagePoint> without_cycle(const std::vector<UsagePoint>& points) {
  const std::vector<Count> days = clearance_days(points);
  if (days.size() < 3) return without_purges(points);
  const Count last_gap = days.back() - days[days.size() - 2];
  const Count gap_before = days[days.size() - 2] - days[days.size() - 3];
  const Count cycle = std::max(last_gap, gap_before);
  constexpr Count half_a_year = 190;
  const bool is_regular = cycle <= half_a_year && std::min(last_gap, gap_before) * 4 >= cycle * 3;
  if (cycle > two_months && !is_regular) return without_purges(points);
  const auto since = [&](Count day) {
    return std::find_if(points.begin(), points.end(), [&](const UsagePoint& point) { return point.day >= day; });
  };
  if (points.back().day - days.back() > cycle + 1) return {since(days.back()), points.end()};
  // With fewer, the listings may drift away from the peaks, and hide that those rise.
  constexpr std::ptrdiff_t least_in_a_cycle = 6;
  if (since(days.back()) - since(days[days.size() - 2]) < least_in_a_cycle) return without_purges(points);
  std::vector<UsagePoint> peaks;
  for (auto last = points.begin(); last != points.end(); ++last) {
    if (last->day - points.front().day < cycle - 1) continue;
    UsagePoint& peak = peaks.emplace_back(*last);
    for (auto each = std::make_reverse_iterator(last); each != points.rend() && last->day - each->day < cycle; ++each)
      peak.pages = std::max(peak.pages, each->pages);
  }
  return peaks;
}

Ratio most_by(const std::vector<UsagePoint>& points, Count day) {
  Ratio peak;
  for (const UsagePoint& point : points) peak = std::max(peak, point.pages);
  // One purge may never come again. Several are a habit, and the next peak is like the last.
  const bool is_habit = clearance_days(points).size() > 1;
  const std::optional<Forecast> forecast = forecast_from(is_habit ? points : without_purges(points));
  if (!forecast) return points.back().pages;
  return is_habit ? peak + std::max(Ratio(), forecast->long_run.per_day) * day
                  : std::max(points.back().pages, forecast->at(day));
}

}  // namespace m204::status
