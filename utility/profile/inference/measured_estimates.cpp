#include "utility/profile/inference/measured_estimates.hpp"

#include <numeric>

#include "cards/design/derived.hpp"
#include "utility/base/confidence.hpp"
#include "utility/profile/inference/sample.hpp"
#include "utility/sizing/need/index_cost.hpp"

namespace m204::profile {
namespace {

using design::Field;
using design::FieldEstimate;
using design::Ratio;
using design::Spread;

template <typename Value>
design::Given<Value> found(const Value& value) {
  return cards::Located<Value>{value, {}};
}

Ratio rounded_up(double value, Count scale) { return {round_up(value * static_cast<double>(scale)), scale}; }

Count sum_of(const ValuesByRecords& counts) {
  Count total = 0;
  for (const auto& [records, count] : counts) total += count;
  return total;
}

Count records_in(const ValuesByRecords& counts) {
  Count total = 0;
  for (const auto& [records, count] : counts) total += records * count;
  return total;
}

// How many values would be both in the last quarter and before it, if their records lay at random.
double expected_recurring_values(const FieldMeasure& measure) {
  double values = 0;
  for (const auto& [records, count] : measure.values_by_records)
    values += static_cast<double>(count) * (1 - power(0.75, records) - power(0.25, records));
  return values;
}

// Empty if the order is neither, or if no value repeats.
std::optional<Spread> spread_of(const FieldMeasure& measure, Count numbers) {
  const double segments = std::max(1.0, Ratio(numbers, design::segment_records).real());
  const auto entries = static_cast<double>(sum_of(measure.entries_by_records));
  const double lasting = expected_recurring_values(measure);
  if (lasting == 0) return std::nullopt;
  // Each end of a segment cuts one run, or one for each of a record's occurrences.
  const auto values = static_cast<double>(sum_of(measure.values_by_records));
  if (comes_in_runs(measure) && entries <= values * 1.05 + 2 * std::ceil(segments - 1)) return Spread::clustered;
  double poisson_entries = 0;
  for (const auto& [records, count] : measure.values_by_records)
    poisson_entries += static_cast<double>(count) * segments * (1 - power(1 - 1 / segments, records));
  const bool is_even = static_cast<double>(measure.recurring_values) >= 0.8 * poisson_lower_bound(lasting) &&
                       entries >= 0.85 * poisson_entries;
  return is_even && !comes_in_runs(measure) ? std::optional(Spread::even) : std::nullopt;
}

// In bands that widen by a fifth, so that they can be punched. None crosses IMMED or the length of the longest list.
std::vector<design::EntryClass> entries_of(const Field& field, const FieldMeasure& measure) {
  const Count immed = field.attributes.number(design::Attribute::immed);
  std::vector<design::EntryClass> classes;
  Count records_left = records_in(measure.values_by_records);
  for (auto next = measure.entries_by_records.begin(); next != measure.entries_by_records.end();) {
    const Count first = next->first;
    const Count last = first > sizing::longest_list
                           ? first
                           : std::min(first + first / 5, first <= immed ? immed : sizing::longest_list);
    Count count = 0;
    Count records = 0;
    for (; next != measure.entries_by_records.end() && next->first <= last; ++next) {
      count += next->second;
      records += next->first * next->second;
    }
    if (first > sizing::longest_list) records = records_left;
    records_left -= records;
    classes.push_back({count, Ratio(Ratio(records * 100, count).ceil(), 100)});
  }
  return classes;
}

// New values in each hundred further records, at the rate of the data's last quarter. For most fields the rate only
// falls from there.
Ratio new_values_of(const FieldMeasure& measure, Count read) {
  const auto late = static_cast<double>(measure.late_values);
  const auto quarter = static_cast<double>(read - late_from(read));
  const double each_new = Ratio(measure.occurrences, read).real();
  if (quarter == 0 || sum_of(measure.values_by_records) == measure.occurrences)
    return rounded_up(100 * each_new, 1000000);
  return rounded_up(100 * std::min(poisson_upper_bound(late), std::max(late, each_new * quarter)) / quarter, 1000000);
}

void set_classes(FieldEstimate& estimate, const design::ValueClasses& classes) {
  estimate.values.reset();
  estimate.unique = false;
  estimate.classes.reserve(classes.size());
  for (const design::ValueClass& values : classes) estimate.classes.push_back({values, {}});
}

// The deck's own count of the values stands, unless the sample has shown it wrong.
void describe_sample(Field& field, const FieldMeasure& measure, Count read, Count records) {
  FieldEstimate& estimate = field.estimate;
  const Count seen = sum_of(measure.values_by_records);
  const bool all_differ = seen == records_in(measure.values_by_records);
  estimate.descending |=
      !estimate.ascending && !estimate.random && measure.falls > 20 && measure.rises * 10 < measure.falls;
  estimate.unique = (estimate.unique || field.has(design::Attribute::unique)) && all_differ && seen > 0;
  if (estimate.unique || (estimate.values && estimate.values->value >= seen && seen > 0)) return;
  estimate.found.records = found(records);
  if (field.key_role == design::KeyRole::hash) {
    // A bound would call for an absurd table, so the keys are taken to repeat as they were seen to, with a warning.
    set_classes(estimate, design::with_more_values(classes_of(measure.values_by_records), Ratio(records, read)));
    return;
  }
  set_classes(estimate, bounding_classes(measure.values_by_records, read, records));
  estimate.found.unseen = found(unseen_values(read, records));
}

void describe_tree(Field& field, const FieldMeasure& measure) {
  FieldEstimate& estimate = field.estimate;
  // Rounded down, and so finely that the leaves come out as they were counted.
  constexpr Count scale = 100000000;
  estimate.found.leaf_fill =
      found(Ratio((Ratio(measure.tree_bytes * 100, measure.leaves * sizing::leaf_bytes) * scale).floor(), scale));
  estimate.found.leaf_split = found(field.attributes.number(design::Attribute::splitpct));
}

// By the tree that was built online, or else by the records whose order was watched. An order that the deck gives
// for a file's later life stands, since the data may have been sorted.
void describe_order(const design::File& file, Field& field, const FieldMeasure& measure) {
  constexpr Count least_steps = 20;
  FieldEstimate& estimate = field.estimate;
  const bool is_typed = estimate.ascending || estimate.descending || estimate.random;
  if (!field.is_ordered() || field.key_role == design::KeyRole::sort || (is_typed && file.estimate.years)) return;
  const Count steps = measure.rises + measure.falls;
  const Count values = sum_of(measure.values_by_records);
  if (measure.leaves > 0) {
    estimate.ascending = values > 1 && measure.new_highs * 100 >= values * 99;
    estimate.descending = values > 1 && !estimate.ascending && measure.new_lows * 100 >= values * 99;
  } else if (file.estimate.years && steps >= least_steps) {
    estimate.ascending = measure.falls * 100 <= steps;
    estimate.descending = measure.rises * 100 <= steps;
  }
  const bool is_mixed = steps >= least_steps && std::min(measure.rises, measure.falls) * 3 > steps;
  estimate.random =
      (estimate.random || (file.estimate.years && is_mixed)) && !estimate.ascending && !estimate.descending;
}

void describe_counts(const design::File& file, Field& field, const FieldMeasure& measure, const Numbering& numbering) {
  FieldEstimate& estimate = field.estimate;
  const Count read = file.estimate.records_read;
  design::ValueClasses classes = classes_of(measure.values_by_records);
  if (field.key_role == design::KeyRole::hash && classes.back().count > 1 && !classes.back().records.is_whole()) {
    // Whether the file can be loaded at all depends on its most common key.
    --classes.back().count;
    classes.push_back({1, measure.values_by_records.rbegin()->first});
  }
  set_classes(estimate, classes);
  estimate.found.records = found(read);
  if (!estimate.found.new_values) estimate.found.new_values = found(new_values_of(measure, read));
  if (measure.leaves > 0) describe_tree(field, measure);
  describe_order(file, field, measure);
  if (!numbering.is_the_files) return;
  const std::optional<Spread> spread = spread_of(measure, numbering.numbers);
  estimate.spread = spread ? found(*spread) : std::nullopt;
  if (!field.is_indexed()) return;
  estimate.found.numbers = found(numbering.numbers);
  estimate.found.entries = entries_of(field, measure);
  estimate.found.entries.shrink_to_fit();
}

}  // namespace

bool comes_in_runs(const FieldMeasure& measure) {
  // One run is always cut where the last quarter starts.
  const double lasting = expected_recurring_values(measure);
  const bool is_telling = lasting >= 12 || (lasting >= 1.99 && records_in(measure.values_by_records) >
                                                                   20 * sum_of(measure.values_by_records));
  return is_telling && static_cast<double>(measure.recurring_values) <= 1 + lasting / 10;
}

bool values_shift(const FieldMeasure& measure) {
  const double lasting = expected_recurring_values(measure);
  return static_cast<double>(measure.recurring_values) < std::min(0.95 * lasting, lasting - 4 * std::sqrt(lasting));
}

Count values_in(const FieldMeasure& measure) { return sum_of(measure.values_by_records); }

// Only a rise is extrapolated, since relying on a fall could leave a table too small.
void describe_trends(design::File& file, const Collection& collection) {
  const auto rise_of = [&](const LinearRegression& trend) {
    return trend.t_squared() > critical_t_squared(collection.trends.size())
               ? trend.rise(static_cast<double>(file.estimate.records_read))
               : 0;
  };
  const auto in_percent = [](double rise) {
    return rise < 0.01 ? std::nullopt : found(Ratio(round_up(std::min(rise, 10.0) * 100)));
  };
  for (std::size_t index = 0; index < collection.trends.size(); ++index) {
    design::FieldFindings& findings = file.fields[index].estimate.found;
    if (!findings.records) continue;
    const double rise = rise_of(collection.trends[index].occurrences);
    findings.rise = in_percent(rise);
    if (rise_of(collection.trends[index].bytes) != 0)
      findings.length_rise = in_percent(rise_of(collection.trends[index].bytes) - rise);
  }
}

void describe_lengths(design::File& file, const Profile& profile) {
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    Field& field = file.fields[index];
    const FieldMeasure& measure = profile.fields[index];
    FieldEstimate& estimate = field.estimate;
    if (!measure.is_present && (!estimate.cards.empty() || design::is_derived(field))) continue;
    const auto mean = [&](Count total) { return found(Ratio(total, std::max<Count>(1, measure.occurrences))); };
    estimate.is_measured = true;
    estimate.per_record = found(Ratio(measure.occurrences, file.estimate.records_read));
    estimate.length = mean(measure.bytes);
    estimate.nonnumeric = mean(measure.nonnumeric * 100);
    estimate.digits.reset();
    estimate.codes.reset();
    estimate.classes.clear();
    // No data can show what will come after it, so a typed NEW stands.
    const design::Given<Ratio> new_values = estimate.found.new_values;
    estimate.found = {};
    estimate.found.new_values = new_values;
    if (measure.occurrences == 0) continue;
    if (field.has_count) estimate.found.most = found(measure.most_in_a_record);
    if (field.has(design::Attribute::minlobe))
      estimate.found.minlobe = found(field.attributes.number(design::Attribute::minlobe));
    if (field.is_range() || field.has_chunks)
      estimate.digits =
          found(std::clamp<Count>(measure.whole_digits + measure.fraction_digits, 1, design::longest_value));
    if (field.is_group || field.uses_table_e() || (measure.nonnumeric > 0 && !field.is_preallocated()))
      estimate.found.stored_bytes = mean(measure.stored_bytes);
  }
}

void describe_values(design::File& file, const Profile& profile, const Numbering& numbering) {
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    Field& field = file.fields[index];
    const FieldMeasure& measure = profile.fields[index];
    FieldEstimate& estimate = field.estimate;
    if (!estimate.is_measured) continue;
    const Count distinct = sum_of(measure.values_by_records);
    const bool is_sample = profile.coverage == Coverage::random_sample && measure.is_present && data::is_counted(field);
    if (is_sample) {
      describe_sample(field, measure, file.estimate.records_read, design::estimated_records(file));
    } else if (distinct > 0) {
      describe_counts(file, field, measure, numbering);
    } else {
      set_classes(estimate, {});
    }
    if (distinct == 0) continue;
    estimate.found.value_length = found(Ratio(Ratio(measure.distinct_bytes * 1000, distinct).ceil(), 1000));
    if (!field.has(design::Attribute::binary) || !field.has_values_in_table_a() || !estimate.found.records) continue;
    Count values = 0;
    for (const cards::Located<design::ValueClass>& each : estimate.classes) values += each.value.count;
    estimate.codes = found((Ratio(measure.codes, distinct) * values).ceil());
  }
}

void describe_objects(design::File& file, const Profile& profile, const Collection& collection) {
  double squares = 0;
  for (const FieldMeasure& measure : profile.fields) squares += static_cast<double>(measure.object_page_squares);
  const std::vector<Count>& runs = collection.object_pages;
  const auto pages = static_cast<double>(std::accumulate(runs.begin(), runs.end(), Count{0}));
  const Count read = file.estimate.records_read;
  const double added = Ratio(design::final_records(file), read).real() - 1;
  double factor = 1;
  if (pages > 0 && added > 0) {
    const double error = std::sqrt(std::max(0.0, squares / pages / pages - 1 / static_cast<double>(read)));
    factor += 3 * error * added / (1 + added);
    const Count late_run = late_from(read) / Collection::object_run;
    const auto late_pages = static_cast<double>(
        std::accumulate(runs.begin() + std::min(late_run, static_cast<Count>(runs.size())), runs.end(), Count{0}));
    const double rise = late_pages / pages / Ratio(read - late_run * Collection::object_run, read).real() - 1;
    // On a straight line, the last quarter lies three eighths of the way past the middle.
    if (profile.coverage != Coverage::random_sample && rise > 6 * error) factor += std::min(rise * 4 / 3 * added, 7.0);
  }
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    const FieldMeasure& measure = profile.fields[index];
    if (!file.fields[index].uses_table_e() || measure.occurrences == 0) continue;
    file.fields[index].estimate.found.object_pages =
        found(Ratio(measure.object_pages, measure.occurrences) * rounded_up(factor, 1000));
  }
}

}  // namespace m204::profile
