#include "utility/profile/inference/sample.hpp"

#include "utility/base/confidence.hpp"

namespace m204::load {
namespace {

using design::Count;
using design::Ratio;
using sizing::likely_least;
using sizing::likely_most;
using sizing::whole_count;

double values_seen(const ValuesByRecords& values, Count times) {
  const auto found = values.find(times);
  return found == values.end() ? 0 : static_cast<double>(found->second);
}

// A value seen once may be unique, and then it stands for `odds` more that were not seen. But values that come twice
// and three times show that some repeat, and those are sure to have been seen once too. They are fewest if all have
// one number of records; what they cannot explain is taken as unique.
double most_values_not_seen(const ValuesByRecords& values, double odds) {
  const double once = values_seen(values, 1);
  const double most_once = once + (likely_most(once) - once) * std::sqrt(odds / (1 + odds));
  const double twice = likely_least(values_seen(values, 2));
  if (twice == 0) return most_once * odds;
  const double records = 2 + 3 * (likely_most(values_seen(values, 3)) + sizing::likely_most_unseen) * odds / twice;
  const double repeated_once = std::min(most_once, 2 * twice * odds / (records - 1));
  return (most_once - repeated_once) * odds + repeated_once * odds / records;
}

// The most records that the rare values are likely to have each, by how few of them came together in the sample.
double most_records_of_rare(const ValuesByRecords& values, double odds) {
  const double pairs = likely_most(values_seen(values, 2)) + sizing::likely_most_unseen;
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
  constexpr Count most_seen_by_luck = 4;
  const double odds = Ratio(records - sampled, sampled).real();
  const auto at_most = [&](double each) { return std::min(records, whole_count(each)); };
  design::ValueClasses common;
  double lent = 0;
  for (design::ValueClass each : classes_of(values)) {
    if (each.records == 1) continue;
    const double seen = each.records.real();
    double unread = seen * odds;
    if (each.records <= most_seen_by_luck && values_seen(values, 1) > 0) {
      // Those seen a few times may have been lucky, as Good and Turing found. What they lack is the rare ones'.
      const double next = likely_most(values_seen(values, each.records.ceil() + 1)) + sizing::likely_most_unseen;
      const double likely = std::min(unread, (seen + 1) * next / static_cast<double>(each.count) * odds);
      lent += (unread - likely) * static_cast<double>(each.count);
      unread = likely;
    }
    each.records = Ratio(whole_count((seen + unread) * 100), 100);
    each.up_to = at_most(seen + (likely_most(seen) + 3) * odds);
    common.push_back(each);
  }
  design::ValueClasses classes;
  if (const double once = values_seen(values, 1); once > 0) {
    // The values seen once stand for all the rare ones, seen or not.
    const auto room = static_cast<double>(records - sampled);
    const double chance = (likely_most(once) - once) *
                          std::sqrt(odds / (1 + odds) * std::max(0.0, 1 - once / static_cast<double>(sampled)));
    const double occurrences = once + lent + std::min((once + chance) * odds, std::max(room, once * odds));
    const double rare = std::min(occurrences, once + most_values_not_seen(values, odds));
    classes = design::even_classes(whole_count(rare), whole_count(occurrences), records);
    for (design::ValueClass& each : classes) {
      each.records = in_hundredths(each.records);
      each.up_to = at_most(std::max(each.records.real(), most_records_of_rare(values, odds)));
    }
  }
  classes.insert(classes.end(), common.begin(), common.end());
  return classes;
}

Count unseen_values(Count sampled, Count records) {
  return std::min(records - sampled,
                  whole_count(sizing::likely_most_unseen * Ratio(records - sampled, sampled).real()));
}

}  // namespace m204::load
