#include "cards/design/value_classes.hpp"

#include <algorithm>

namespace m204::design {
namespace {

void add_records(ValueClass& values, const Ratio& factor) {
  const Ratio applied = std::max(factor, 1 / values.records);
  values.recurs = true;
  values.records = values.records * applied;
  values.up_to = (applied * values.up_to).ceil();
  for (Ratio& records : values.segments) records = records * applied;
}

}  // namespace

Count values_in(const ValueClasses& classes) {
  Ratio total;
  for (const ValueClass& values : classes) total += values.count;
  return total.floor();
}

ValueClasses even_classes(Count values, const Ratio& occurrences, Count records) {
  if (values == 0 || occurrences == 0) return {};
  const Ratio each = std::min(occurrences / values, Ratio(records));
  if (each <= 1) return {{values, 1}};
  if (each >= 2) return {{values, each}};
  const Count in_two = occurrences.ceil() - values;
  return {{values - in_two, 1}, {in_two, 2}};
}

ValueClasses with_more_records(ValueClasses classes, const Ratio& factor) {
  for (ValueClass& values : classes) {
    if (values.records <= 1) {
      values.count = (factor * values.count).ceil();
    } else {
      add_records(values, factor);
    }
  }
  return classes;
}

ValueClasses with_more_values(ValueClasses classes, const Ratio& factor) {
  for (ValueClass& values : classes) values.count = (factor * values.count).ceil();
  return classes;
}

ValueClasses with_more_repeats(const ValueClasses& classes, const Ratio& factor) {
  Count lone = 0;
  Count paired = 0;
  ValueClasses others;
  for (const ValueClass& values : classes) {
    if (values.records <= 1) {
      lone += values.count;
    } else if (values.records == 2) {
      paired += values.count;
    } else {
      others.push_back(values);
    }
  }
  const Count occurrences = (factor * (lone + 2 * paired)).ceil();
  const Count pairs = std::min((factor * (factor * paired).ceil()).ceil(), occurrences / 2);
  ValueClasses grown = with_more_records(std::move(others), factor);
  grown.insert(grown.end(), {{occurrences - 2 * pairs, 1}, {pairs, 2}});
  return grown;
}

ValueClasses with_added_values(ValueClasses classes, const Ratio& factor, Count added) {
  std::stable_sort(classes.begin(), classes.end(),
                   [](const ValueClass& a, const ValueClass& b) { return a.records < b.records; });
  ValueClasses grown;
  for (ValueClass& values : classes) {
    const Count room = ((factor - 1) * values.count).ceil();
    // So many of the class multiply; the rest come in more records.
    const Count multiplying = added >= room ? values.count : (added / (factor - 1)).ceil();
    const Count taken = std::min(added, room);
    if (multiplying > 0)
      grown.push_back({multiplying + taken, values.records, values.segments, values.up_to, values.is_average});
    added -= taken;
    values.count -= multiplying;
    add_records(values, factor);
    if (values.count > 0) grown.push_back(std::move(values));
  }
  if (added > 0) grown.push_back({added, 1});
  return grown;
}

ValueClasses dealt_out(ValueClasses classes, Count files) {
  for (ValueClass& values : classes) {
    values.segments.clear();
    values.records = values.records / files;
    if (values.records < 1) values.count = (values.records * values.count).ceil();
    values.records = std::max(values.records, Ratio(1));
  }
  return classes;
}

ValueClasses kept_together(ValueClasses classes, Count files, Count records_each) {
  for (ValueClass& values : classes) {
    const Ratio held = values.records * values.count / files;
    values.segments.clear();
    values.records = std::min(values.records, Ratio(records_each));
    values.count = (held / values.records).ceil();
  }
  return classes;
}

}  // namespace m204::design
