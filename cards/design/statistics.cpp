#include "cards/design/statistics.hpp"

namespace m204::design {
namespace {

// A member of a field group that no record type lists goes with its group.
std::vector<std::size_t> types_with(const File& file, const Field& field) {
  const auto index = static_cast<std::size_t>(&field - file.fields.data());
  std::vector<std::size_t> types;
  for (std::size_t type = 0; type < file.estimate.types.size() && !file.profile; ++type) {
    const std::vector<std::size_t>& fields = file.estimate.types[type].fields;
    if (std::binary_search(fields.begin(), fields.end(), index)) types.push_back(type);
  }
  return types.empty() && field.group() ? types_with(file, file.fields[*field.group()]) : types;
}

Ratio per_record_of_its_types(const File& file, const Field& field) {
  if (field.estimate.per_record) return field.estimate.per_record->value;
  return field.group() ? per_record_of_its_types(file, file.fields[*field.group()]) : 1;
}

// Values that stand in one record each multiply as the file grows; the others come in more records.
ValueClass grown(ValueClass values, const Ratio& factor) {
  if (values.records <= 1) {
    values.count = (factor * values.count).ceil();
    return values;
  }
  const Ratio applied = std::max(factor, 1 / values.records);
  values.records = values.records * applied;
  for (Ratio& records : values.segments) records = records * applied;
  return values;
}

}  // namespace

Count FieldStatistics::distinct_values() const {
  Ratio total;
  for (const ValueClass& values : classes) total += values.count;
  return total.floor();
}

Count estimated_records(const File& file) {
  Count records = 0;
  for (const RecordTypeEstimate& type : file.estimate.types) records += type.records;
  return value_or(file.estimate.records, records);
}

Count records_after(const File& file, Count records, Count years) {
  constexpr Count beyond_any_limit = 999'999'999'999'999;
  return file.estimate.growth ? compound(records, file.estimate.growth->value, years, beyond_any_limit) : records;
}

Count final_records(const File& file, Count records) {
  return records_after(file, records, value_or(file.estimate.years, 0));
}

Ratio occurrences_per_record(const File& file, const Field& field) {
  const std::vector<std::size_t> types = types_with(file, field);
  Count records = 0;
  for (const std::size_t type : types) records += file.estimate.types[type].records;
  const Ratio share = types.empty() ? 1 : Ratio(records, std::max<Count>(1, estimated_records(file)));
  return per_record_of_its_types(file, field) * share;
}

std::vector<ValueClass> even_classes(Count values, const Ratio& occurrences, Count records) {
  if (values == 0 || occurrences == 0) return {};
  const Ratio each = std::min(occurrences / values, Ratio(records));
  if (each <= 1) return {{values, 1}};
  if (each >= 2) return {{values, each}};
  const Count in_two = occurrences.ceil() - values;
  return {{values - in_two, 1}, {in_two, 2}};
}

FieldStatistics estimated_field(const File& file, const Field& field, Count base, Count records) {
  const FieldEstimate& estimate = field.estimate;
  const Ratio factor = base == 0 ? 1 : Ratio(records, base);
  FieldStatistics result;
  result.types = types_with(file, field);
  result.per_record = occurrences_per_record(file, field);
  result.length = value_or(estimate.length, field.attributes.number(Attribute::length));
  result.distinct_length = result.length;
  result.digits = value_or(estimate.digits, 0);
  constexpr Count most_binary_digits = 10;
  if (field.has(Attribute::binary))
    result.text_share = value_or(estimate.nonnumeric, result.length > most_binary_digits ? 100 : 0) / 100;

  const Ratio occurrences = result.per_record * records;
  if (!estimate.classes.empty()) {
    for (const Located<ValueClass>& values : estimate.classes) result.classes.push_back(grown(values.value, factor));
  } else if (estimate.values) {
    const bool all_differ = estimate.values->value >= result.per_record * base;
    result.classes = even_classes(all_differ ? (factor * estimate.values->value).ceil() : estimate.values->value,
                                  occurrences, records);
  } else if (estimate.unique || field.has(Attribute::unique)) {
    result.classes = even_classes(occurrences.ceil(), occurrences, records);
  }
  if (field.has_values_in_table_a()) result.codes = value_or(estimate.codes, result.distinct_values());
  return result;
}

Statistics estimated_statistics(const File& file, Count records) {
  const Count base = estimated_records(file);
  const Ratio factor = base == 0 ? 1 : Ratio(records, base);
  Statistics statistics;
  statistics.records = records;
  statistics.extensions = (factor * value_or(file.estimate.extensions, 0)).ceil();
  for (const RecordTypeEstimate& type : file.estimate.types)
    statistics.type_records.push_back((factor * type.records).ceil());
  for (const Field& field : file.fields) statistics.fields.push_back(estimated_field(file, field, base, records));
  return statistics;
}

}  // namespace m204::design
