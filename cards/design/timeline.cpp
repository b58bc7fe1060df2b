#include "cards/design/timeline.hpp"

#include <cmath>

namespace m204::design {
namespace {

constexpr Count beyond_any_limit = 499'999'999'999'999;

Count bounded(double records) {
  return static_cast<Count>(std::ceil(std::min(records * (1 - 1e-12), static_cast<double>(beyond_any_limit))));
}

// By bisection, since the libraries' roots do not round alike on every processor.
double daily_factor(double yearly) {
  double low = 1;
  double high = 2;
  for (int step = 0; step < 52 && yearly > 1; ++step) {
    const double middle = (low + high) / 2;
    (power(middle, days_in_year) < yearly ? low : high) = middle;
  }
  return low;
}

}  // namespace

Timeline::Timeline(const FileEstimate& estimate, Count loaded)
    : loaded_(loaded),
      last_day_(value_or(estimate.years, 0) * days_in_year),
      growth_(value_or(estimate.growth, 0)),
      daily_growth_(daily_factor(1 + growth_.real() / 100)),
      turnover_(estimate.logical ? 0 : value_or(estimate.turnover, 0).real() / 100),
      kept_turnover_(estimate.logical ? value_or(estimate.turnover, 0).real() / 100 : 0),
      adds_(value_or(estimate.adds, 0)),
      deletes_(estimate.logical ? 0 : value_or(estimate.deletes, 0)) {
  if (const std::optional<Traffic>& traffic = estimate.traffic) {
    last_day_ = traffic->days;
    adds_ = Ratio(traffic->added, traffic->days);
    deletes_ = Ratio(traffic->deleted, traffic->days);
  }
}

Timeline Timeline::then_replacing() const {
  Timeline timeline = *this;
  timeline.replaces_later_ = true;
  return timeline;
}

// Whole years are exact, as the worksheet needs them.
Count Timeline::grown(Count day) const {
  // A day's adds may all come before its deletes.
  if (growth_ == 0)
    return std::max(day > 0 ? adds_.ceil() : 0, loaded_ + (adds_ * day).floor() - (deletes_ * day).floor());
  const Count at_new_year = compound(loaded_, growth_, day / days_in_year, beyond_any_limit);
  return bounded(static_cast<double>(at_new_year) * power(daily_growth_, day % days_in_year));
}

Count Timeline::turned_over(double share_a_year, Count day) const {
  if (share_a_year == 0) return 0;
  const double days_at_load_size =
      daily_growth_ > 1 ? (power(daily_growth_, day) - 1) / (daily_growth_ - 1) : static_cast<double>(day);
  return bounded(static_cast<double>(loaded_) * share_a_year * days_at_load_size / days_in_year);
}

Count Timeline::held(Count day) const {
  if (replaces_later_) day = std::min(day, last_day_);
  return grown(day) + turned_over(kept_turnover_, day);
}

Count Timeline::freed(Count day) const {
  if (replaces_later_ && day > last_day_)
    return freed(last_day_) + (held(last_day_) * Ratio(day - last_day_, days_in_year)).ceil();
  return deletes_ > 0 ? std::max<Count>(0, loaded_ + (adds_ * day).floor() - grown(day)) : turned_over(turnover_, day);
}

void forget_later_life(File& file) {
  FileEstimate& estimate = file.estimate;
  estimate.growth = estimate.turnover = std::nullopt;
  estimate.adds = estimate.deletes = estimate.years = std::nullopt;
  estimate.traffic.reset();
  for (Field& field : file.fields) field.estimate.changes.reset();
}

}  // namespace m204::design
