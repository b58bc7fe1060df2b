#include "utility/sizing/age.hpp"

#include <algorithm>
#include <cmath>

namespace m204::sizing {
namespace {

using design::power;

// Every count up to 8, and then steps of a quarter up to a whole segment.
const std::vector<double>& tabulated_counts() {
  static const std::vector<double> counts = [] {
    std::vector<double> all{0};
    while (all.back() < design::segment_records) all.push_back(std::max(all.back() + 1, std::floor(all.back() * 1.25)));
    return all;
  }();
  return counts;
}

double any_of(double records, double left) { return 1 - power(1 - left, static_cast<Count>(std::ceil(records))); }

}  // namespace

Age::Age(const design::Timeline& timeline, Count day, design::Purge purge)
    : day_(day),
      loaded_(timeline.loaded()),
      held_(timeline.held(day)),
      stored_(timeline.stored(day)),
      share_left_(stored_ == 0 ? 1 : static_cast<double>(held_) / static_cast<double>(stored_)),
      turnovers_(static_cast<double>(stored_ - held_) /
                 static_cast<double>(std::max<Count>(1, timeline.most_held(day)))),
      progress_(day >= timeline.last_day() ? 1 : static_cast<double>(day) / static_cast<double>(timeline.last_day())),
      purges_oldest_(purge == design::Purge::oldest) {
  if (!has_deletes()) return;
  if (purges_oldest_) {
    purge_oldest();
  } else {
    purge_at_random(timeline, day);
  }
  tabulate();
}

Age Age::without_deletes() const {
  Age age = *this;
  age.held_ = stored_;
  age.share_left_ = age.load_left_ = 1;
  age.turnovers_ = 0;
  return age;
}

// Going back from the day, each cohort is longer than the last, since less of it is left.
void Age::purge_at_random(const design::Timeline& timeline, Count day) {
  double left = 1;
  double later_left = 0;
  for (Count end = day; end > 0;) {
    const Count start = std::max<Count>(0, end - std::max({Count{1}, day / 32, (day - end) / 3}));
    const auto held = static_cast<double>(std::max<Count>(1, timeline.held((start + end) / 2)));
    const auto freed = static_cast<double>(timeline.freed(end) - timeline.freed(start));
    const double kept = power(std::max(0.0, 1 - freed / held / 64), 64);
    // The mean of an exponential decay over the cohort's own days.
    const double mean = freed > 0 ? std::min(1.0, (1 - kept) * held / freed) : 1;
    later_.push_back({static_cast<double>(timeline.stored(end) - timeline.stored(start)), left * mean});
    later_left += later_.back().records * later_.back().left;
    left *= kept;
    end = start;
  }
  // So that the cohorts add up to the records that are held.
  const double all_left = later_left + left * static_cast<double>(loaded_);
  const double correction = all_left > 0 ? static_cast<double>(held_) / all_left : 0;
  for (Cohort& cohort : later_) cohort.left = std::min(1.0, cohort.left * correction);
  load_left_ = std::min(1.0, left * correction);
}

void Age::purge_oldest() {
  const Count later = stored_ - loaded_;
  load_left_ = loaded_ == 0 ? 0 : static_cast<double>(std::max<Count>(0, held_ - later)) / static_cast<double>(loaded_);
  later_ = {{static_cast<double>(std::min(held_, later)), 1},
            {static_cast<double>(std::max<Count>(0, later - held_)), 0}};
}

void Age::tabulate() {
  const auto stored = static_cast<double>(stored_);
  // The records that are left may begin and end in the middle of a segment, and keep nearly all the entries of both.
  const double segment = std::min(stored / 2, static_cast<double>(design::segment_records));
  const double part = std::min(0.5, static_cast<double>(held_) / (2 * segment));
  for (const double records : tabulated_counts()) {
    const double chance = purges_oldest_
                              ? share_left_ + 2 * segment / stored * std::max(0.0, any_of(records, part) - part)
                              : (any_left_of_load(records) * static_cast<double>(loaded_) +
                                 any_left_of_later(records) * static_cast<double>(stored_ - loaded_)) /
                                    stored;
    chances_.push_back(records == 0 ? 0 : std::min(1.0, chance));
  }
}

double Age::any_left(double records) const {
  if (!has_deletes()) return 1;
  const std::vector<double>& counts = tabulated_counts();
  const auto above = static_cast<std::size_t>(std::upper_bound(counts.begin(), counts.end(), records) - counts.begin());
  if (above == counts.size()) return chances_.back();
  const double along = (records - counts[above - 1]) / (counts[above] - counts[above - 1]);
  return chances_[above - 1] + along * (chances_[above] - chances_[above - 1]);
}

double Age::any_left_of_run(double records) const { return purges_oldest_ ? share_left_ : any_left(records); }

double Age::any_left_of_load(double records) const { return purges_oldest_ ? load_left_ : any_of(records, load_left_); }

double Age::any_left_of_later(double records) const {
  if (!has_deletes() || stored_ == loaded_) return 1;
  double left = 0;
  for (const Cohort& cohort : later_) left += cohort.records * any_of(records, cohort.left);
  return left / static_cast<double>(stored_ - loaded_);
}

double Age::any_left_of_scattered(double records) const { return any_of(records, share_left_); }

double highest_swing(double turnovers) {
  const double root = std::sqrt(turnovers);
  return 3.5 * root / (root + 2.2);
}

}  // namespace m204::sizing
