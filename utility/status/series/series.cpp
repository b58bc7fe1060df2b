#include "utility/status/series/series.hpp"

#include <algorithm>
#include <deque>

namespace m204::status {
namespace {

using Observations = std::vector<Observation>;

constexpr Count routine_days = 731;

Series between_purges(const Observations& observations) {
  const Observation& last = observations.back();
  Series series{{last.day, last.value}};
  for (std::size_t index = observations.size() - 1; index > 0; --index) {
    const Observation& after = observations[index];
    const Observation& before = observations[index - 1];
    if (before.era != after.era || is_purge(before.value, after.value)) continue;
    const auto end_of_era = std::partition_point(observations.begin(), observations.end(),
                                                 [&](const Observation& each) { return each.era <= after.era; });
    const double scale = last.per_record / std::prev(end_of_era)->per_record;
    series.push_back(
        {series.back().day - (after.day - before.day), series.back().value - (after.value - before.value) * scale});
  }
  std::reverse(series.begin(), series.end());
  return series;
}

// The position of the peak before each. A purge that takes several listings counts once.
std::vector<std::size_t> recent_purges(const Observations& observations) {
  std::vector<std::size_t> peaks;
  bool was_falling = false;
  for (std::size_t index = 1; index < observations.size(); ++index) {
    const Observation& before = observations[index - 1];
    const bool is_falling = before.era == observations.back().era && is_purge(before.value, observations[index].value);
    if (is_falling && !was_falling && before.day >= -routine_days) peaks.push_back(index - 1);
    was_falling = is_falling;
  }
  return peaks;
}

// On each day from the first peak on, the most that it held in the two cycles before.
Series peaks_of(const Observations& observations, const std::vector<std::size_t>& purges) {
  Count cycle = 0;
  for (std::size_t index = 1; index < purges.size(); ++index)
    cycle = std::max(cycle, observations[purges[index]].day - observations[purges[index - 1]].day);
  const Count waited = observations[observations.size() - 2].day - observations[purges.back() + 1].day;
  if (waited > cycle) return {};  // The routine has lapsed.
  Series peaks;
  std::deque<Point> highest;  // Each is higher than all that follow it.
  for (std::size_t index = purges.front(); index < observations.size(); ++index) {
    const Point point{observations[index].day, observations[index].value};
    while (!highest.empty() && highest.back().value <= point.value) highest.pop_back();
    highest.push_back(point);
    while (highest.front().day < point.day - 2 * cycle) highest.pop_front();
    peaks.push_back({point.day, highest.front().value});
  }
  return peaks;
}

}  // namespace

bool is_purge(double before, double after) { return after < 0.98 * before; }

Growth growth_of(const Observations& observations) {
  const std::vector<std::size_t> purges = recent_purges(observations);
  if (purges.size() < 2) return {between_purges(observations)};
  const Count last = observations[purges.back()].day;
  const Count mean_cycle = (last - observations[purges.front()].day) / static_cast<Count>(purges.size() - 1);
  return {between_purges(observations), peaks_of(observations, purges), last + mean_cycle};
}

}  // namespace m204::status
