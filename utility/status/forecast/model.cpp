#include "utility/status/forecast/model.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace m204::status {
namespace {

// In days. Most are whole cycles of a business, over which its loads even out.
constexpr std::array<Count, 6> windows{14, 30, 91, 182, 365, 730};
constexpr Count month = 30;
constexpr Count quarter = 91;
// Long enough to hold a yearly load, and its listing.
constexpr Count remembered_days = 400;
// An error counts for a quarter as much when it is so many days old.
constexpr double fading_days = 30;
// Of trends whose errors are within this factor of the least, the longest is chosen, as it has the least noise.
constexpr double as_good = 1.1;
// Those within this factor may yet prove right.
constexpr double plausible = 1.5;
// margin = least_margin + margin_by_reach x sqrt(d / days of history), and at most the widest.
constexpr double least_margin = 0.05;
constexpr double margin_by_reach = 0.2;
constexpr double widest_margin = 1;

double real(Count days) { return static_cast<double>(days); }

class Backtest {
 public:
  explicit Backtest(const Series& series) : series_(series), last_(series.size() - 1) {
    // A week apart is enough, but for the last two weeks.
    for (std::size_t index = last_; index-- > 0 && age_of(index + 1) <= remembered_days;) {
      if (origins_.empty() || age_of(index) <= 14 || series[origins_.back()].day - series[index].day >= 7 || index == 0)
        origins_.push_back(index);
    }
  }

  // The mean growth a day, over so many days up to that point. The first has no past, so what followed stands in.
  [[nodiscard]] double rate_at(std::size_t point, Count window) const {
    if (point == 0)
      return last_ < 2 ? rate_between(0, 1)
                       : rate_between(1, std::max<std::size_t>(2, nearest(series_[1].day + window)));
    return rate_between(std::min(point - 1, nearest(series_[point].day - window)), point);
  }
  [[nodiscard]] double rate_now(Count window) const { return rate_at(last_, window); }

  // The absolute errors that this trend would have made, with the recent ones weighing most.
  [[nodiscard]] double loss_of(Count window) const {
    double loss = 0;
    for (const std::size_t origin : origins_) {
      if (origin == 0) continue;
      const std::size_t target = std::max(origin + 1, nearest(series_[origin].day + quarter));
      const double fading = 1 + real(age_of(origin)) / fading_days;
      loss += std::abs(rise_over_trend(origin, target, rate_at(origin, window))) / (fading * fading);
    }
    return loss;
  }

  // By the days within which it came, and rising with those. It is growth that neither the trend of the time nor
  // today's would have foreseen. What came between two listings may have come in one day.
  [[nodiscard]] std::vector<Point> surprises(Count window) const {
    std::vector<Point> all;
    const double now = rate_now(window);
    for (const std::size_t origin : origins_) {
      const double rate = std::max(now, rate_at(origin, window));
      double most = 0;
      for (std::size_t target = origin + 1; target <= last_; ++target) {
        const double rise = rise_over_trend(origin, target, rate);
        if (rise <= most) continue;
        most = rise;
        all.push_back({series_[target - 1].day + 1 - series_[origin].day, rise});
      }
    }
    std::sort(all.begin(), all.end(), [](const Point& a, const Point& b) { return a.day < b.day; });
    std::vector<Point> rising{{0, 0}};
    for (const Point& point : all) {
      if (point.value > rising.back().value) rising.push_back(point);
    }
    return rising;
  }

 private:
  [[nodiscard]] Count age_of(std::size_t point) const { return series_.back().day - series_[point].day; }

  [[nodiscard]] std::size_t nearest(Count day) const {
    const auto after = std::partition_point(series_.begin() + 1, series_.end() - 1,
                                            [&](const Point& point) { return point.day < day; });
    return static_cast<std::size_t>(after - series_.begin()) -
           (day - std::prev(after)->day <= after->day - day ? 1 : 0);
  }

  [[nodiscard]] double rate_between(std::size_t from, std::size_t to) const {
    return (series_[to].value - series_[from].value) / real(series_[to].day - series_[from].day);
  }

  [[nodiscard]] double rise_over_trend(std::size_t from, std::size_t to, double rate) const {
    return series_[to].value - series_[from].value - std::max(0.0, rate) * real(series_[to].day - series_[from].day);
  }

  const Series& series_;
  std::size_t last_;
  std::vector<std::size_t> origins_;
};

Forecast forecast_of_series(const Series& series) {
  const Backtest backtest(series);
  std::array<double, windows.size()> losses{};
  std::transform(windows.begin(), windows.end(), losses.begin(),
                 [&](Count window) { return backtest.loss_of(window); });
  // One page is within the rounding of a listing.
  const double least = *std::min_element(losses.begin(), losses.end()) + 1;
  Count chosen = 0;
  double fastest = 0;
  for (std::size_t index = 0; index < windows.size(); ++index) {
    if (losses[index] <= least * as_good) chosen = windows[index];
    if (losses[index] <= least * plausible) fastest = std::max(fastest, backtest.rate_now(windows[index]));
  }
  const double rate = std::max(0.0, backtest.rate_now(chosen));
  const Point last = series.back();
  const Count span = last.day - series.front().day;
  Forecast forecast{[last, rate](Count day) { return last.value + rate * real(day - last.day); },
                    [last, fastest, span, surprises = backtest.surprises(chosen)](Count day) {
                      const Count days = day - last.day;
                      const double margin =
                          std::min(widest_margin, least_margin + margin_by_reach * std::sqrt(real(days) / real(span)));
                      const auto later = std::partition_point(surprises.begin() + 1, surprises.end(),
                                                              [&](const Point& point) { return point.day <= days; });
                      return last.value + fastest * real(days) * (1 + margin) + std::prev(later)->value;
                    },
                    (last.value - series.front().value) / real(span)};
  if (series.size() > 2) forecast.recent_rate = backtest.rate_now(month);
  return forecast;
}

template <typename Choose>
Forecast combined(const Forecast& one, const Forecast& other, Forecast rates, Choose choose) {
  rates.expected = [a = one.expected, b = other.expected, choose](Count day) { return choose(a(day), b(day)); };
  rates.upper = [a = one.upper, b = other.upper, choose](Count day) { return choose(a(day), b(day)); };
  return rates;
}

}  // namespace

// A table that is purged by routine grows as it does between purges, but only up to the line of its peaks, or to what
// it reaches before its next purge if that is more.
std::optional<Forecast> forecast_of(const std::vector<Observation>& observations) {
  if (observations.empty()) return std::nullopt;
  const Growth growth = growth_of(observations);
  if (growth.between_purges.size() < 2) return std::nullopt;
  const Forecast unpurged = forecast_of_series(growth.between_purges);
  if (growth.peaks.size() < 2) return unpurged;
  Forecast peaks = forecast_of_series(growth.peaks);
  // A peak falls between two listings, so it may be higher than any listing shows, by the growth of one step.
  const double steps = real(static_cast<Count>(growth.between_purges.size()) - 1);
  const double unseen = std::max(0.0, growth.between_purges.back().value - growth.between_purges.front().value) / steps;
  const double next_peak = unpurged.expected(std::max<Count>(0, growth.next_purge));
  peaks.expected = [expected = peaks.expected, next_peak](Count day) { return std::max(expected(day), next_peak); };
  peaks.upper = [upper = peaks.upper, next_peak, unseen](Count day) {
    return std::max(upper(day), next_peak) + unseen;
  };
  return combined(unpurged, peaks, peaks, [](double a, double b) { return std::min(a, b); });
}

Forecast higher_of(const Forecast& one, const Forecast& other) {
  constexpr Count year = 365;
  return combined(one, other, one.expected(year) < other.expected(year) ? other : one,
                  [](double a, double b) { return std::max(a, b); });
}

std::optional<Count> day_reaching(const Curve& curve, double value) {
  const auto has_reached = [&](Count day) { return curve(day) >= value * (1 - 1e-12); };
  Count before = -1;
  Count reached = 36525;
  if (!has_reached(reached)) return std::nullopt;
  while (reached - before > 1) {
    const Count middle = before + (reached - before) / 2;
    (has_reached(middle) ? reached : before) = middle;
  }
  return reached;
}

std::optional<Count> earlier(std::optional<Count> one, std::optional<Count> other) {
  if (one && other) return std::min(one, other);
  return one ? one : other;
}

}  // namespace m204::status
