#include "utility/profile/inference/sample.hpp"

#include "utility/base/confidence.hpp"

namespace m204::profile {
namespace {

using design::Count;
using design::Ratio;

double values_seen(const ValuesByRecords& values, Count times) {
  const auto found = values.find(times);
  return found == values.end() ? 0 : static_cast<double>(found->second);
}

// An upper bound on the values that the sample missed, from f1, f2 and f3: the numbers of values that it saw once,
// twice and three times. `odds` is the unread records for each one that was read.
//
// If every value seen once were unique in the file, f1 x odds would have been missed. But f2 and f3 show that some
// values repeat. Were those all in r records each, sampling would give r = 2 + 3 x odds x f3 / f2, and 2 x f2 x odds /
// (r - 1) of them would be among the f1. Each of those stands for only odds / r missed values; the rest of f1 is taken
// as unique. Every count is put at the Poisson bound that makes the result larger. scripts/accuracy measures it as
// "random sample".
double most_values_not_seen(const ValuesByRecords& values, double odds) {
  const double once = values_seen(values, 1);
  const double most_once = once + (poisson_upper_bound(once) - once) * std::sqrt(odds / (1 + odds));
  const double twice = poisson_lower_bound(values_seen(values, 2));
  if (twice == 0) return most_once * odds;
  const double records =
      2 + 3 * (poisson_upper_bound(values_seen(values, 3)) + poisson_upper_bound_of_none) * odds / twice;
  const double repeated_once = std::min(most_once, 2 * twice * odds / (records - 1));
  return (most_once - repeated_once) * odds + repeated_once * odds / records;
}

// The most records that the rare values are likely to have each, by how few of them came together in the sample.
double most_records_of_rare(const ValuesByRecords& values, double odds) {
  const double pairs = poisson_upper_bound(values_seen(values, 2)) + poisson_upper_bound_of_none;
  return 1 + 2 * pairs * odds / values_seen(values, 1);
}

Ratio in_hundredths(const Ratio& value) { return {(value * 100).ceil(), 100}; }

}  // namespace

// Classes whose records are within a twentieth of each other become one, so that they can be printed and punched.
design::ValueClasses classes_of(const ValuesByRecords& values) {
  constexpr std::size_t few_classes = 40;
  design::ValueClasses classes;
  for (auto next = values.begin(); next != values.end();) {
    const Count last = next->first + (values.size() > few_classes ? next->first / 20 : 0);
    Count count = 0;
    Count occurrences = 0;
    for (; next != values.end() && next->first <= last; ++next) {
      count += next->second;
      occurrences += next->first * next->second;
    }
    classes.push_back({count, in_hundredths(Ratio(occurrences, count))});
  }
  return classes;
}

design::ValueClasses bounding_classes(const ValuesByRecords& values, Count sampled, Count records) {
  constexpr Count good_turing_limit = 4;
  const double odds = Ratio(records - sampled, sampled).real();
  const auto at_most = [&](double each) { return std::min(records, round_up(each)); };
  design::ValueClasses common;
  double lent = 0;
  for (design::ValueClass each : classes_of(values)) {
    if (each.records == 1) continue;
    const double seen = each.records.real();
    double unread = seen * odds;
    if (each.records <= good_turing_limit && values_seen(values, 1) > 0) {
      // The Good-Turing estimate: a value seen k times is expected (k + 1) x f(k + 1) / f(k) times in a sample of the
      // same
      // size. The records that this takes from the class go to the rare values.
      const double next =
          poisson_upper_bound(values_seen(values, each.records.ceil() + 1)) + poisson_upper_bound_of_none;
      const double likely = std::min(unread, (seen + 1) * next / static_cast<double>(each.count) * odds);
      lent += (unread - likely) * static_cast<double>(each.count);
      unread = likely;
    }
    each.records = Ratio(round_up((seen + unread) * 100), 100);
    each.up_to = at_most(seen + (poisson_upper_bound(seen) + 3) * odds);
    common.push_back(each);
  }
  design::ValueClasses classes;
  if (const double once = values_seen(values, 1); once > 0) {
    // The values seen once stand for all the rare ones, seen or not.
    const auto room = static_cast<double>(records - sampled);
    const double chance = (poisson_upper_bound(once) - once) *
                          std::sqrt(odds / (1 + odds) * std::max(0.0, 1 - once / static_cast<double>(sampled)));
    const double occurrences = once + lent + std::min((once + chance) * odds, std::max(room, once * odds));
    const double rare = std::min(occurrences, once + most_values_not_seen(values, odds));
    classes = design::even_classes(round_up(rare), round_up(occurrences), records);
    for (design::ValueClass& each : classes) {
      each.records = in_hundredths(each.records);
      each.up_to = at_most(std::max(each.records.real(), most_records_of_rare(values, odds)));
    }
  }
  classes.insert(classes.end(), common.begin(), common.end());
  return classes;
}

Count unseen_values(Count sampled, Count records) {
  return std::min(records - sampled, round_up(poisson_upper_bound_of_none * Ratio(records - sampled, sampled).real()));
}

}  // namespace m204::profile
