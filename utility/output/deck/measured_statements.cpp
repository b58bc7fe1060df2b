// What a profile measured, as the ESTIMATE statements that give it back.
#include "cards/design/statistics.hpp"
#include "cards/statements/field_names.hpp"
#include "utility/output/deck/completed_deck.hpp"

namespace m204::output {
namespace {

using design::Ratio;

// Rounded down, so that a sum that was whole does not come back just over.
std::string decimal(const Ratio& value, int places) {
  const Count scale = design::power_of_ten(places);
  return Ratio((value * scale).floor(), scale).decimal(places);
}

class OperandWriter {
 public:
  void add(bool applies, std::string operand) {
    if (applies) operands_.push_back(std::move(operand));
  }
  void add(std::string_view name, const design::Given<Count>& value) {
    if (value) operands_.push_back(fmt::format("{}={}", name, value->value));
  }
  void add(std::string_view name, const design::Given<Ratio>& value, int places = 9) {
    if (value) operands_.push_back(fmt::format("{}={}", name, decimal(value->value, places)));
  }
  [[nodiscard]] bool empty() const { return operands_.empty(); }
  [[nodiscard]] std::string text() const { return "(" + cards::joined(operands_, " ") + ")"; }

 private:
  std::vector<std::string> operands_;
};

// Those that a person might have typed.
OperandWriter plain_operands(const design::Field& field) {
  const design::FieldEstimate& estimate = field.estimate;
  const Ratio per_record = design::value_or(estimate.per_record, 0);
  OperandWriter operands;
  if (per_record > 0 && !field.is_group) operands.add("LENGTH", estimate.length, 6);
  if (per_record != 1 || field.is_group || field.group() || field.has(design::Attribute::chunk))
    operands.add("PERRECORD", estimate.per_record);
  operands.add("VALUES", estimate.values);
  operands.add(estimate.unique, "VALUES=UNIQUE");
  operands.add("DIGITS", estimate.digits);
  if (per_record > 0 && field.has(design::Attribute::binary)) operands.add("NONNUMERIC", estimate.nonnumeric, 6);
  operands.add("CODES", estimate.codes);
  operands.add("RESERVE", estimate.reserve);
  operands.add(estimate.ascending, "ASCENDING");
  operands.add(estimate.descending, "DESCENDING");
  operands.add(estimate.random, "RANDOM");
  operands.add("CHANGES", estimate.changes);
  if (estimate.spread)
    operands.add(true, fmt::format("SPREAD={}", cards::keyword_for(design::spreads(), estimate.spread->value)));
  return operands;
}

OperandWriter findings_of(const design::FieldEstimate& estimate) {
  const design::FieldFindings& found = estimate.found;
  OperandWriter operands;
  operands.add("MEASURED", found.records);
  operands.add("NUMBERS", found.numbers);
  operands.add("NEW", found.new_values);
  operands.add("UNSEEN", found.unseen);
  if (design::value_or(found.value_length, 0) != design::value_or(estimate.length, 0))
    operands.add("VALUELENGTH", found.value_length);
  operands.add("STORED", found.stored_bytes, 6);
  operands.add("EPAGES", found.object_pages);
  operands.add("MINLOBE", found.minlobe);
  operands.add("MOST", found.most);
  operands.add("RISE", found.rise);
  operands.add("LENGTHRISE", found.length_rise);
  operands.add("FILL", found.leaf_fill);
  operands.add("SPLITPCT", found.leaf_split);
  return operands;
}

std::string load_statement(const design::LoadEstimate& load) {
  using design::Parameter;
  OperandWriter operands;
  operands.add(true,
               fmt::format("RECORDS={} LENGTH={} DEVIATION={}", load.records, load.length, load.deviation.decimal()));
  for (const Parameter parameter : design::placement_parameters) {
    const Count value = load.parameters[parameter];
    const bool is_required = parameter == Parameter::brecppg || parameter == Parameter::breserve;
    operands.add(is_required || value != design::rule_of(parameter).preset,
                 fmt::format("{}={}", design::name_of(parameter), design::value_text(parameter, value)));
  }
  operands.add(load.drift > 0, "DRIFT=" + load.drift.decimal());
  operands.add(!load.key.empty(), "KEY=" + cards::quoted(load.key));
  operands.add(true, fmt::format("BPAGES={}", load.b_pages));
  operands.add(load.x_pages.has_value(), fmt::format("XPAGES={}", load.x_pages.value_or(0)));
  operands.add(true, fmt::format("EXTENSIONS={} NUMBERS={}", load.extensions, load.numbers));
  if (load.sampling)
    operands.add(true, fmt::format("SAMPLE={}", cards::keyword_for(design::samplings(), *load.sampling)));
  return "ESTIMATE LOAD " + operands.text();
}

}  // namespace

std::vector<std::string> measured_statements(const design::File& file) {
  std::vector<std::string> statements{
      fmt::format("ESTIMATE FILE {} (RECORDS={})", file.group_name.empty() ? file.name : file.group_name,
                  design::estimated_records(file)),
      load_statement(file.estimate.loads.front())};
  for (const design::Field& field : file.fields) {
    const design::FieldEstimate& estimate = field.estimate;
    if (!estimate.is_measured) continue;
    const std::string name = design::field_name_text(field.name);
    for (const OperandWriter& operands : {plain_operands(field), findings_of(estimate)}) {
      if (!operands.empty()) statements.push_back(fmt::format("ESTIMATE FIELD {} {}", name, operands.text()));
    }
    for (const auto& [values, place] : estimate.classes) {
      const Ratio records = std::min(values.records, Ratio(design::value_or(estimate.found.records, 0)));
      statements.push_back(fmt::format("ESTIMATE VALUES {} (COUNT={} RECORDS={}{})", name, values.count,
                                       decimal(records, 4),
                                       values.up_to > 0 ? fmt::format(" UPTO={}", values.up_to) : ""));
    }
    for (const design::EntryClass& entries : estimate.found.entries)
      statements.push_back(
          fmt::format("ESTIMATE ENTRIES {} (COUNT={} RECORDS={})", name, entries.count, decimal(entries.records, 4)));
  }
  return statements;
}

}  // namespace m204::output
