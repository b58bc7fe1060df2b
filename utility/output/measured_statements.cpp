#include "cards/statements/field_names.hpp"
#include "utility/output/completed_deck.hpp"

namespace m204::output {
namespace {

using design::Ratio;

// Rounded down, so that a sum that was whole does not come back just over.
std::string decimal(const Ratio& value, int places) {
  const Count scale = design::power_of_ten(places);
  return Ratio((value * scale).floor(), scale).decimal(places);
}

std::string operands_for(const design::Field& field, const design::FieldStatistics& statistics) {
  std::vector<std::string> operands;
  const bool occurs = statistics.per_record > 0;
  // The values in an index may be longer, each counted once, than those in the records.
  const bool length_is_for_values =
      !field.is_visible() || field.has(design::Attribute::coded) || field.is_preallocated();
  const Ratio& length =
      length_is_for_values && !statistics.classes.empty() ? statistics.distinct_length : statistics.length;
  if (occurs && !field.is_group) operands.push_back("LENGTH=" + decimal(length, 6));
  if (statistics.per_record != 1 || field.is_group || field.group())
    operands.push_back("PERRECORD=" + decimal(statistics.per_record, 9));
  if (statistics.digits > 0) operands.push_back(fmt::format("DIGITS={}", statistics.digits));
  if (occurs && field.has(design::Attribute::binary))
    operands.push_back("NONNUMERIC=" + decimal(statistics.text_share * 100, 6));
  if (field.has_values_in_table_a() && statistics.codes != statistics.distinct_values())
    operands.push_back(fmt::format("CODES={}", statistics.codes));
  if (field.estimate.reserve) operands.push_back(fmt::format("RESERVE={}", field.estimate.reserve->value));
  if (field.estimate.ascending) operands.emplace_back("ASCENDING");
  // Where half a page for each is more than the objects were found to waste.
  if (statistics.object_pages && *statistics.object_pages <= (statistics.length / design::usable_page_bytes).ceil())
    operands.emplace_back("FIXED");
  return cards::joined(operands, " ");
}

}  // namespace

std::vector<std::string> measured_statements(const design::File& file, const load::Profile& profile) {
  const design::Statistics statistics = load::statistics_of(file, profile, profile.first_records);
  std::vector<std::string> statements{fmt::format("ESTIMATE FILE {} (RECORDS={})", file.name, statistics.records)};
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    if (!statistics.fields[index].is_measured) continue;
    const std::string name = design::field_name_text(file.fields[index].name);
    statements.push_back(
        fmt::format("ESTIMATE FIELD {} ({})", name, operands_for(file.fields[index], statistics.fields[index])));
    for (const design::ValueClass& values : statistics.fields[index].classes) {
      const Ratio records = std::min(values.records, Ratio(statistics.records));
      statements.push_back(
          fmt::format("ESTIMATE VALUES {} (COUNT={} RECORDS={})", name, values.count, decimal(records, 4)));
    }
  }
  return statements;
}

}  // namespace m204::output
