#include "utility/load/sample.hpp"

#include <algorithm>
#include <cmath>

#include "cards/design/statistics.hpp"

namespace m204::load {
namespace {

using design::Count;
using design::Ratio;
using design::ValueClass;

// By multiplying, which every processor rounds alike.
double power(double base, Count exponent) {
  double result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result *= base;
    base *= base;
  }
  return result;
}

Count values_in(const ValuesByRecords& values, Count records) {
  const auto found = values.find(records);
  return found == values.end() ? 0 : found->second;
}

// Classes whose records are within a twentieth of each other become one, so that they can be printed and punched.
std::vector<ValueClass> merged(const ValuesByRecords& values) {
  constexpr std::size_t few_classes = 40;
  std::vector<ValueClass> classes;
  for (auto next = values.begin(); next != values.end();) {
    const Count last = next->first + (values.size() > few_classes ? next->first / 20 : 0);
    Count count = 0;
    Count occurrences = 0;
    for (; next != values.end() && next->first <= last; ++next) {
      count += next->second;
      occurrences += next->first * next->second;
    }
    classes.push_back({count, Ratio(Ratio(occurrences * 100, count).ceil(), 100)});
  }
  return classes;
}

}  // namespace

Count estimate_distinct(const ValuesByRecords& values, Count sampled, Count records) {
  double seen = 0;
  double occurrences = 0;
  double pairs = 0;
  double unseen_weight = 0;
  double single_weight = 0;
  const double fraction = static_cast<double>(sampled) / static_cast<double>(records);
  for (const auto& [times, count] : values) {
    const auto i = static_cast<double>(times);
    const auto f = static_cast<double>(count);
    seen += f;
    occurrences += i * f;
    pairs += i * (i - 1) * f;
    unseen_weight += power(1 - fraction, times) * f;
    single_weight += i * fraction * power(1 - fraction, times - 1) * f;
  }
  const auto once = static_cast<double>(values_in(values, 1));
  const auto twice = static_cast<double>(values_in(values, 2));
  if (once == 0 || sampled >= records) return static_cast<Count>(seen);

  // Haas and Stokes (1998), the first-order jackknife; and Shen, Chao and Lin (2003), the values that more data adds.
  const double jackknife = seen / (1 - (1 - fraction) * once / occurrences);
  const double unseen = once * once / (2 * std::max(twice, 1.0));
  const Count more = std::llround(std::min(occurrences / fraction - occurrences, 1e18));
  const double chao = seen + unseen * (1 - power(1 - once / (occurrences * unseen + once), more));
  double estimate = std::max(jackknife, chao);
  // Both fall short on skewed data, for which Haas, Naughton, Seshadri and Stokes (1995) take Shlosser's.
  const double squared_variation =
      jackknife * pairs / (occurrences * occurrences) + jackknife * fraction / occurrences - 1;
  if (squared_variation > 1) estimate = std::max(estimate, seen + once * unseen_weight / single_weight);
  return std::llround(std::min(estimate, seen - once + once / fraction));
}

std::vector<ValueClass> classes_of(const ValuesByRecords& values, Count sampled, Count records) {
  std::vector<ValueClass> classes = merged(values);
  if (records <= sampled) return classes;
  const Ratio factor(records, sampled);
  Count seen = 0;
  for (ValueClass& each : classes) {
    seen += each.count;
    each.records = Ratio((each.records * factor * 100).ceil(), 100);
  }
  const Count once = values_in(values, 1);
  if (once == 0) return classes;
  // The values seen once stand for all the rare ones, seen or not.
  const Count rare = std::max(once, once + estimate_distinct(values, sampled, records) - seen);
  std::vector<ValueClass> scaled = design::even_classes(rare, (factor * once).ceil(), records);
  scaled.insert(scaled.end(), classes.begin() + 1, classes.end());
  return scaled;
}

}  // namespace m204::load
