#include "tests/support/histories.hpp"

#include <algorithm>

namespace m204::test {
namespace {

constexpr std::int64_t month = 30;
constexpr std::int64_t years_after = 4;
constexpr double noise = 0.15;  // The most by which a month's growth is off its pattern.

// Each is in days of the table's usual growth.
class Pattern {
 public:
  Pattern(Growth growth, std::int64_t last, Random& random)
      : growth_(growth),
        phase_(random.between(0, 364)),
        event_(last - random.between(std::min(last, month), std::max(last, month))),
        recent_event_(last - random.between(month, 5 * month)),
        cycle_(random.among({7, 30, 91, 182})),
        strength_(random.real()) {}

  [[nodiscard]] double gain_on(std::int64_t day) const {
    const auto loads = [&](std::int64_t period) {
      return 0.2 + ((day + phase_) % period == 0 ? 0.8 * static_cast<double>(period) : 0);
    };
    switch (growth_) {
      case Growth::compound:
        return std::pow(1.1 + 0.9 * strength_, static_cast<double>(day) / 365);
      case Growth::seasonal:
        return 1 + (0.3 + 0.7 * strength_) * std::sin(2 * M_PI * static_cast<double>(day + phase_) / 365);
      case Growth::month_end:
        return loads(month);
      case Growth::quarterly:
        return loads(91);
      case Growth::old_load:
        return 1 + (day == event_ + 1 ? 100 + 900 * strength_ : 0);
      case Growth::purged:  // From 60% to all of a cycle's growth goes.
        return 1 -
               ((day + phase_) % cycle_ == 0 ? std::min(1.0, 0.6 + strength_ / 2) * static_cast<double>(cycle_) : 0);
      case Growth::stopped:
        return day <= event_ ? 1 : 0;
      case Growth::trebled:
        return day <= recent_event_ ? 1 : 3;
      default:
        return 1;
    }
  }

  [[nodiscard]] std::int64_t event() const { return event_; }

 private:
  Growth growth_;
  std::int64_t phase_;
  std::int64_t event_;  // A month or more before the last listing, if the listings reach so far.
  std::int64_t recent_event_;
  std::int64_t cycle_;
  double strength_;
};

}  // namespace

std::vector<std::int64_t> listing_days(Schedule schedule, Random& random) {
  constexpr std::array<std::int64_t, 4> usual_gaps{1, 7, month, 20};
  const std::int64_t gap = usual_gaps.at(static_cast<std::size_t>(schedule));
  // Half are as likely to be of any length, and half as likely to be of any order of length.
  const std::int64_t most = 3 * std::int64_t{365} / gap;
  const std::int64_t count = random.one_in(2) ? random.between(3, most) : random.on_log_scale(3, most);
  std::vector<std::int64_t> days{0};
  while (static_cast<std::int64_t>(days.size()) < count)
    days.push_back(days.back() + (schedule == Schedule::irregular ? random.on_log_scale(1, 90) : gap));
  return days;
}

TableHistory history_of(Growth growth, std::int64_t last_listing, Random& random) {
  const auto usual = static_cast<double>(random.on_log_scale(5, 200));
  const Pattern pattern(growth, last_listing, random);
  TableHistory history;
  if (growth == Growth::reorganized) history.reorganized_on = std::min(last_listing, pattern.event() + month);
  double pages = usual * static_cast<double>(random.between(200, 1000));
  double luck = 1;
  for (std::int64_t day = 0; day <= last_listing + years_after * 365; ++day) {
    if (day % month == 0 && growth != Growth::purged) luck = 1 + noise * (2 * random.real() - 1);
    pages += usual * pattern.gain_on(day) * luck;
    if (day == history.reorganized_on) pages *= 0.6 + 0.3 * random.real();
    history.pages.push_back(std::llround(pages));
  }
  return history;
}

}  // namespace m204::test
