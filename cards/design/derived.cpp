#include "cards/design/derived.hpp"

#include <algorithm>

namespace m204::design {
namespace {

using A = Attribute;

constexpr Count timestamp_length = 20;  // YYYYMMDDHHMISSXXXXXX
constexpr Count user_id_length = 10;
constexpr Count longest_number = 17;  // Fifteen digits, a sign and a point.

bool is_creation_time(const Field& field) { return field.has(A::create_time) || field.has(A::create_time_utc); }
bool is_timestamp(const Field& field) {
  return is_creation_time(field) || field.has(A::update_time) || field.has(A::update_time_utc);
}
bool is_user_id(const Field& field) { return field.has(A::create_user) || field.has(A::update_user); }

// The CHUNK, CONCATENATION-OF or COUNT-OCCURRENCES-OF that it has, if any.
const Written* derivation_of(const Field& field) { return field.attributes.find_in_family(A::chunk); }

// A field whose size does not depend on its length need not give one.
Ratio length_as_text(const Field& field, const FieldStatistics& statistics) {
  if (field.has(A::floating) && !field.estimate.length) return longest_number;
  if (statistics.length > 0 || statistics.per_record == 0) return statistics.length;
  return field.has(A::binary) ? Field::binary_digits + 1 : longest_value;
}

// No source says how counts are distributed, so they are taken to run to ten times their average.
Count highest_count(const Field& counted, const FieldStatistics& statistics) {
  if (counted.estimate.found.most) return counted.estimate.found.most->value;
  if (counted.is_preallocated()) return counted.attributes.number(A::occurs);
  return counted.is_single() ? 1 : 10 * std::max<Count>(1, statistics.per_record.ceil());
}

// Each value of the target has one chunk, and a number of n digits can have only so many.
Ratio most_chunks(const Field& target, const FieldStatistics& statistics, Count size) {
  const Count values = std::max(statistics.distinct_values(), values_in(statistics.otherwise)) + statistics.unseen;
  if (!target.estimate.digits || statistics.digits > 15) return values;
  return std::min(Ratio(values), Ratio(2 * power_of_ten(static_cast<int>(statistics.digits)), size) + 1);
}

Ratio most_combinations(const Written& parts, const Statistics& earlier, const Ratio& occurrences) {
  Ratio product = 1;
  for (const std::size_t part : parts.fields) {
    const FieldStatistics& statistics = earlier.fields[part];
    if (statistics.classes.empty()) return occurrences;
    const Count absent = statistics.per_record < 1 ? 1 : 0;
    const Count values = std::max(statistics.distinct_values(), values_in(statistics.otherwise)) + statistics.unseen;
    product = std::min(product * (values + absent), Ratio(occurrences.ceil()));
  }
  return product;
}

}  // namespace

void mark_leaders(File& file) {
  for (auto field = file.fields.rbegin(); field != file.fields.rend(); ++field) {
    const Written* derivation = derivation_of(*field);
    if (derivation == nullptr) continue;
    const bool is_count = derivation->attribute == A::count_occurrences;
    for (const std::size_t index : derivation->fields) {
      Field& leader = file.fields[index];
      leader.has_chunks |= derivation->attribute == A::chunk;
      leader.has_count |= is_count;
      leader.bounds_values |=
          !is_count && (field->is_indexed() || field->has_values_in_table_a() || field->bounds_values);
    }
  }
}

bool is_derived(const Field& field) { return has_derived_values(field) || is_user_id(field); }

bool has_derived_length(const Field& field) { return is_derived(field) || field.has(A::datetime); }

bool has_derived_values(const Field& field) { return derivation_of(field) != nullptr || is_timestamp(field); }

Ratio derived_length(const File& file, const Field& field, const Statistics& earlier) {
  if (is_timestamp(field) || field.has(A::datetime)) return timestamp_length;
  if (is_user_id(field)) return user_id_length;
  const Written* derivation = derivation_of(field);
  if (derivation == nullptr) return 0;
  const std::size_t first = derivation->fields.front();
  if (derivation->attribute == A::count_occurrences)
    return static_cast<Count>(std::to_string(highest_count(file.fields[first], earlier.fields[first])).size());
  if (derivation->attribute == A::chunk) return earlier.fields[first].length;
  const Written* separator = field.attributes.find(A::separator);
  Ratio length =
      separator != nullptr && separator->text == "NONE" ? 0 : static_cast<Count>(derivation->fields.size()) - 1;
  for (const std::size_t part : derivation->fields) length += length_as_text(file.fields[part], earlier.fields[part]);
  return std::min(length, Ratio(longest_value));
}

ValueClasses derived_classes(const File& file, const Field& field, const Ratio& per_record, const Statistics& earlier) {
  if (!has_derived_values(field) || (!field.is_indexed() && !field.has_values_in_table_a())) return {};
  const Ratio occurrences = per_record * earlier.records;
  Ratio most = occurrences;
  if (const Written* derivation = derivation_of(field)) {
    const std::size_t first = derivation->fields.front();
    if (derivation->attribute == A::concatenation) most = most_combinations(*derivation, earlier, occurrences);
    if (derivation->attribute == A::count_occurrences)
      most = highest_count(file.fields[first], earlier.fields[first]) + 1;
    if (derivation->attribute == A::chunk && !earlier.fields[first].classes.empty())
      most = most_chunks(file.fields[first], earlier.fields[first], derivation->number);
  }
  ValueClasses classes = even_classes(std::min(most, occurrences).ceil(), occurrences, earlier.records);
  // A timestamp has millionths of a second, so it is taken as unique. The others are only bounded.
  for (ValueClass& values : classes) values.up_to = is_timestamp(field) ? 0 : earlier.records;
  return classes;
}

bool arrives_ascending(const Field& field) {
  return field.estimate.ascending || (is_creation_time(field) && !field.estimate.is_measured);
}

}  // namespace m204::design
