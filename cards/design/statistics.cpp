#include "cards/design/statistics.hpp"

#include "cards/design/derived.hpp"

namespace m204::design {
namespace {

// The field whose occurrences another's follow: a chunk's target, or a member's group.
const Field* leader_of(const File& file, const Field& field) {
  const Written* chunk = field.attributes.find(Attribute::chunk);
  const std::optional<std::size_t> leader = chunk != nullptr ? chunk->fields.front() : field.group();
  return leader ? &file.fields[*leader] : nullptr;
}

// A field that no record type lists goes with its leader.
std::vector<std::size_t> types_with(const File& file, const Field& field) {
  const auto index = static_cast<std::size_t>(&field - file.fields.data());
  std::vector<std::size_t> types;
  for (std::size_t type = 0; type < file.estimate.types.size() && !file.profile; ++type) {
    const std::vector<std::size_t>& fields = file.estimate.types[type].fields;
    if (std::binary_search(fields.begin(), fields.end(), index)) types.push_back(type);
  }
  const Field* leader = leader_of(file, field);
  return types.empty() && leader != nullptr ? types_with(file, *leader) : types;
}

Ratio per_record_of_its_types(const File& file, const Field& field) {
  if (field.estimate.per_record) return field.estimate.per_record->value;
  const Field* leader = leader_of(file, field);
  return leader != nullptr ? per_record_of_its_types(file, *leader) : 1;
}

ValueClasses averaged(ValueClasses classes) {
  for (ValueClass& values : classes) values.is_average = true;
  return classes;
}

// The deck's cards describe `base` records.
void set_classes(const Field& field, Count base, Count records, FieldStatistics& result) {
  const FieldEstimate& estimate = field.estimate;
  const Ratio factor = base == 0 ? 1 : Ratio(records, base);
  const Ratio occurrences = result.per_record * records;
  if (!estimate.classes.empty()) {
    ValueClasses given;
    for (const Located<ValueClass>& values : estimate.classes) given.push_back(values.value);
    if (const auto& rate = estimate.found.new_values; rate && factor > 1) {
      // The rate was measured in the data's last quarter, which already includes three eighths of the rise.
      const Ratio added = rate->value * (records - base) / (100 + value_or(estimate.found.rise, 0) * 3 / 8);
      if (estimate.spread && estimate.spread->value == Spread::clustered) {
        // Runs go on as they did, and any further new values stand alone.
        result.classes = with_more_values(given, factor);
        const Count further = added.ceil() - (values_in(result.classes) - values_in(given));
        if (further > 0) result.classes.push_back({further, 1});
        return;
      }
      result.classes = with_added_values(given, factor, added.ceil());
      // If new values come more slowly than that, the old values get longer lists instead.
      result.otherwise = with_more_repeats(given, factor);
      return;
    }
    result.classes = with_more_records(given, factor);
    if (factor > 1 || (factor < 1 && estimate.found.records)) result.otherwise = with_more_values(given, factor);
  } else if (estimate.values) {
    const Count multiplied = (factor * estimate.values->value).ceil();
    const bool all_differ = estimate.values->value >= result.per_record * base;
    if (const auto& rate = estimate.found.new_values; rate && factor > 1 && !all_differ) {
      const Count added = (rate->value * (records - base) / 100).ceil();
      result.classes = with_added_values(averaged(even_classes(estimate.values->value, result.per_record * base, base)),
                                         factor, added);
      // Values that mostly stand alone may gain a second record as well as give way to new ones.
      if (added > 0 && estimate.values->value * 2 > result.per_record * base)
        result.otherwise = even_classes(estimate.values->value + added, occurrences, records);
      return;
    }
    result.classes = averaged(even_classes(all_differ ? multiplied : estimate.values->value, occurrences, records));
    for (ValueClass& values : result.classes) values.recurs = !all_differ;
    if (factor > 1) result.otherwise = averaged(even_classes(multiplied, occurrences, records));
  } else if (estimate.unique || field.has(Attribute::unique)) {
    result.classes = even_classes(occurrences.ceil(), occurrences, records);
  }
}

void set_codes(const Field& field, FieldStatistics& result) {
  const FieldEstimate& estimate = field.estimate;
  const Count values = result.distinct_values();
  // A BINARY field codes only what it cannot hold as a number.
  Ratio share = field.has(Attribute::binary) && !field.has(Attribute::frv) ? result.text_share : 1;
  if (estimate.codes && !estimate.found.records) {
    result.most_codes = result.codes = estimate.codes->value;
    return;
  }
  if (estimate.codes) {
    Ratio counted;
    for (const Located<ValueClass>& each : estimate.classes) counted += each.value.count;
    share = estimate.codes->value / std::max(Ratio(1), counted);
  }
  result.codes = (share * values).ceil();
  result.most_codes = (share * (std::max(values, values_in(result.otherwise)) + result.unseen)).ceil();
}

void extrapolate_trends(const FieldFindings& found, Count base, Count records, FieldStatistics& result) {
  if (records <= base || base == 0) return;
  // On a straight line, the mean moves half as far as the end does.
  const auto factor_for = [&](const Given<Ratio>& percent) {
    return Ratio(1000 + (value_or(percent, 0) * Ratio(records - base, base) * 5).ceil(), 1000);
  };
  if (found.length_rise)
    result.distinct_length = std::min(
        Ratio(longest_value), Ratio((result.distinct_length * factor_for(found.length_rise) * 100).ceil(), 100));
  // An optional field comes at most to be in every record.
  const Ratio most =
      result.per_record > 0 && result.per_record <= 1 ? Ratio((1000 / result.per_record).ceil(), 1000) : 8;
  result.rise = std::min(factor_for(found.rise), most);
}

// `earlier` has the fields that are defined before it.
FieldStatistics field_at(const File& file, const Field& field, const Statistics& earlier) {
  const FieldEstimate& estimate = field.estimate;
  const Count base = value_or(estimate.found.records, estimated_records(file));
  FieldStatistics result;
  result.types = types_with(file, field);
  result.per_record = occurrences_per_record(file, field);
  result.length = value_or(estimate.length, field.attributes.number(Attribute::length));
  if (!estimate.length && result.length == 0) result.length = derived_length(file, field, earlier);
  result.distinct_length = value_or(estimate.found.value_length, result.length);
  extrapolate_trends(estimate.found, base, earlier.records, result);
  result.digits = value_or(estimate.digits, 0);
  if (field.has(Attribute::binary))
    result.text_share = value_or(estimate.nonnumeric, result.length > Field::binary_digits ? 100 : 0) / 100;
  set_classes(field, base, (result.rise * earlier.records).ceil(), result);
  if (result.classes.empty() && !estimate.is_measured)
    result.classes = derived_classes(file, field, result.per_record, earlier);
  result.unseen = (Ratio(earlier.records, std::max<Count>(1, base)) * value_or(estimate.found.unseen, 0)).ceil();
  if (field.has_values_in_table_a()) set_codes(field, result);
  // Where values seldom repeat, each change brings a new one.
  if (estimate.changes && result.most_codes * 2 > result.per_record * earlier.records)
    result.most_codes = ((1 + estimate.changes->value) * result.most_codes).ceil();
  return result;
}

}  // namespace

Count estimated_records(const File& file) {
  Count records = 0;
  for (const RecordTypeEstimate& type : file.estimate.types) records += type.records;
  return std::max(file.estimate.records_read, value_or(file.estimate.records, file.profile ? 0 : records));
}

Timeline timeline_of(const File& file) { return {file.estimate, estimated_records(file)}; }

Count final_records(const File& file) {
  const Timeline timeline = timeline_of(file);
  return timeline.most_held(timeline.last_day());
}

Ratio occurrences_per_record(const File& file, const Field& field) {
  const std::vector<std::size_t> types = types_with(file, field);
  Count records = 0;
  for (const std::size_t type : types) records += file.estimate.types[type].records;
  const Ratio share = types.empty() ? 1 : Ratio(records, std::max<Count>(1, estimated_records(file)));
  return per_record_of_its_types(file, field) * share;
}

Statistics statistics_at(const File& file, Count records) {
  const Count base = estimated_records(file);
  const Ratio factor = base == 0 ? 1 : Ratio(records, base);
  Statistics statistics;
  statistics.records = records;
  statistics.extensions = (factor * value_or(file.estimate.extensions, 0)).ceil();
  statistics.is_extrapolated = file.profile && records > file.estimate.records_read;
  for (const RecordTypeEstimate& type : file.estimate.types) {
    if (!file.profile) statistics.type_records.push_back((factor * type.records).ceil());
  }
  statistics.totals = file.estimate.totals;
  if (statistics.totals) {
    statistics.fields.resize(file.fields.size());
    return statistics;
  }
  statistics.fields.reserve(file.fields.size());
  for (const Field& field : file.fields) statistics.fields.push_back(field_at(file, field, statistics));
  return statistics;
}

Statistics member_statistics_at(const File& file, Count records) {
  Statistics whole = statistics_at(file, records);
  const Count members = file.members();
  if (members == 1) return whole;
  const auto part = [&](Count total) { return Ratio(total, members).ceil(); };
  whole.records = part(whole.records);
  whole.extensions = part(whole.extensions);
  for (Count& of_type : whole.type_records) of_type = part(of_type);
  for (FieldStatistics& field : whole.fields) {
    const ValueClasses most = values_in(field.otherwise) > values_in(field.classes) ? field.otherwise : field.classes;
    field.otherwise = kept_together(field.classes, members, whole.records);
    field.classes = dealt_out(most, members);
    field.unseen = part(field.unseen);
    const Count values = field.distinct_values() + field.unseen;
    if (!most.empty()) field.most_codes = std::min(field.most_codes, values);
    field.codes = std::min(field.codes, field.most_codes);
  }
  return whole;
}

Statistics final_statistics(const File& file) { return member_statistics_at(file, final_records(file)); }

}  // namespace m204::design
