#include "cards/base/prose.hpp"
#include "cards/design/derived.hpp"
#include "cards/design/statistics.hpp"
#include "cards/design/timeline.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/statements/field_names.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {
namespace {

using A = Attribute;

template <typename First, typename Second>
void require_together(const Given<First>& first, std::string_view first_name, const Given<Second>& second,
                      std::string_view second_name, cards::Messages& messages) {
  if (first && !second && first->value != 0)
    messages.add(msg::missing_operand(first->place, first_name, cards::prose("{}=n on ESTIMATE FILE", second_name)));
  if (second && !first)
    messages.add(msg::missing_operand(second->place, second_name, cards::prose("{}=n on ESTIMATE FILE", first_name)));
}

bool needs_length(const Field& field) {
  const FieldEstimate& estimate = field.estimate;
  if (field.is_group || field.has(A::length) || has_derived_length(field)) return false;
  const bool is_string = !field.has(A::binary) && !field.has(A::coded);
  const bool stores_values = field.has_values_in_table_a() && value_or(estimate.codes, 1) > 0;
  return (field.is_visible() && is_string) || stores_values || (field.is_ordered() && !field.is_ordered_numeric()) ||
         value_or(estimate.nonnumeric, 0) > 0;
}

void check_needs(const Field& field, cards::Messages& messages) {
  const FieldEstimate& estimate = field.estimate;
  const bool has_values = estimate.values || estimate.unique || !estimate.classes.empty() || field.has(A::unique) ||
                          has_derived_values(field);
  cards::Words what;
  std::vector<std::string> operands;
  const auto require = [&](bool is_missing, std::string_view name, const char* operand) {
    if (!is_missing) return;
    what.push_back(name);
    operands.emplace_back(operand);
  };
  require(needs_length(field) && !estimate.length, "average length", "LENGTH=n");
  require((field.is_indexed() || (field.has_values_in_table_a() && !estimate.codes)) && !has_values, "number of values",
          "VALUES=n");
  require(field.is_range() && !estimate.digits, "significant digits", "DIGITS=n");
  if (what.empty()) return;
  messages.add(msg::missing_estimate(field.place, field.name, cards::listed(what, " and "),
                                     "FIELD " + field_name_text(field.name), cards::joined(operands, " ")));
}

void check_lengths(const Field& field, cards::Messages& messages) {
  const FieldEstimate& estimate = field.estimate;
  if (estimate.length && !field.is_large_object()) {
    const bool is_padded = field.has(A::length) && !field.has(A::floating);
    if (estimate.length->value > longest_value) {
      messages.add(msg::impossible_estimate(estimate.length->place, "the LENGTH of " + field.name,
                                            "the 255 bytes that a value may have",
                                            "make the field a CLOB, or split it"));
    } else if (is_padded && estimate.length->value > field.attributes.number(A::length)) {
      messages.add(msg::doubtful_estimate(estimate.length->place, "the estimated LENGTH of " + field.name,
                                          "its defined LENGTH", "such values will not fit, so correct one of the two"));
    }
  }
  if (!estimate.per_record) return;

  if ((field.is_single() && estimate.per_record->value > 1) ||
      (field.is_preallocated() && estimate.per_record->value > field.attributes.number(A::occurs))) {
    messages.add(msg::doubtful_estimate(
        estimate.per_record->place, "the PERRECORD of " + field.name, "its attributes allow",
        "Model 204 will refuse the extra occurrences, so correct the estimate or the definition"));
  }
}

void check_findings(const FieldEstimate& estimate, cards::Messages& messages) {
  const FieldFindings& found = estimate.found;
  if (found.leaf_fill && !found.leaf_split)
    messages.add(msg::missing_operand(found.leaf_fill->place, "FILL", "the SPLITPCT=n at which it was found"));
  if (found.entries.empty()) return;
  if (!found.records || !found.numbers || estimate.classes.empty()) {
    messages.add(msg::missing_operand(estimate.cards.back(), "ESTIMATE ENTRIES",
                                      "ESTIMATE VALUES, and MEASURED=n NUMBERS=n on ESTIMATE FIELD"));
    return;
  }
  Ratio entered;
  Ratio held;
  for (const Located<ValueClass>& values : estimate.classes) held += values.value.records * values.value.count;
  for (const EntryClass& entries : found.entries) entered += entries.records * entries.count;
  // Both are rounded to hundredths of a record.
  if (entered * 100 < held * 98 || entered * 98 > held * 100)
    messages.add(msg::entries_disagree(estimate.cards.back(), entered.ceil(), held.ceil()));
}

void check_values(const File& file, const Field& field, Count records, cards::Messages& messages) {
  const FieldEstimate& estimate = field.estimate;
  if (!estimate.values && estimate.classes.empty()) return;
  const Ratio occurrences = occurrences_per_record(file, field) * records;
  if (estimate.values && estimate.values->value > occurrences.ceil() && records > 0) {
    messages.add(msg::doubtful_estimate(estimate.values->place, "VALUES",
                                        cards::prose("the field's {} occurrences", occurrences.ceil()),
                                        "it is used as you gave it, but check RECORDS and PERRECORD"));
  }
  if (estimate.classes.empty()) return;
  if (estimate.values || estimate.unique) {
    messages.add(
        msg::conflicting_operands(estimate.classes.front().place, "ESTIMATE VALUES", "VALUES on ESTIMATE FIELD"));
    return;
  }
  Ratio held;
  for (const auto& [values, place] : estimate.classes) {
    if (values.records > records)
      messages.add(msg::impossible_estimate(place, "the number of records with each value",
                                            cards::prose("the file's {}", records), "lower it"));
    held += values.records * values.count;
  }
  // Measured data may have a value more than once in a record.
  if ((held * 4 < occurrences * 3 && !estimate.found.records) || held * 3 > occurrences * 4) {
    messages.add(msg::estimates_disagree(estimate.classes.back().place, field.name, held.ceil(), occurrences.ceil()));
  }
}

void check_timeline(const File& file, cards::Messages& messages) {
  const FileEstimate& estimate = file.estimate;
  const auto require = [&](bool is_missing, cards::Place place, std::string_view name, std::string_view operands) {
    if (is_missing) messages.add(msg::missing_operand(place, name, cards::prose("{} on ESTIMATE FILE", operands)));
  };
  const Given<Ratio>& yearly = estimate.growth ? estimate.growth : estimate.turnover;
  const Given<Count>& daily = estimate.adds ? estimate.adds : estimate.deletes;
  const auto require_years = [&](const auto& rate, std::string_view name) {
    if (rate) require(!estimate.years && rate->value != 0, rate->place, name, "YEARS=n");
  };
  require_years(estimate.growth, "GROWTH");
  require_years(estimate.turnover, "TURNOVER");
  require_years(estimate.adds, "ADDS");
  require_years(estimate.deletes, "DELETES");
  if (estimate.years) require(!yearly && !daily, estimate.years->place, "YEARS", "GROWTH=n, TURNOVER=n or ADDS=n");
  const bool tells_of_deletes = estimate.turnover || estimate.deletes;
  if (estimate.purge) require(!tells_of_deletes, estimate.purge->place, "PURGE", "TURNOVER=n or DELETES=n");
  if (estimate.logical) require(!tells_of_deletes, estimate.logical, "LOGICAL", "TURNOVER=n or DELETES=n");
  if (yearly && daily) {
    messages.add(msg::conflicting_operands(daily->place, estimate.adds ? "ADDS" : "DELETES",
                                           estimate.growth ? "GROWTH" : "TURNOVER"));
  }
  // With data, the records are not yet counted.
  const Count lost =
      (value_or(estimate.deletes, 0) - value_or(estimate.adds, 0)) * value_or(estimate.years, 0) * days_in_year;
  if ((!file.profile || estimate.records) && lost > estimated_records(file)) {
    messages.add(
        msg::impossible_estimate(estimate.deletes->place, "the number of records that DELETES removes within YEARS",
                                 "the file's records and its ADDS", "give ADDS and DELETES as the records of one day"));
  }
}

}  // namespace

void check_file_estimate(const File& file, cards::Messages& messages) {
  const FileEstimate& estimate = file.estimate;
  check_timeline(file, messages);
  require_together(estimate.procedures, "PROCEDURES", estimate.procedure_name, "PROCNAME", messages);
  require_together(estimate.aliases, "ALIASES", estimate.alias_name, "ALIASNAME", messages);
  require_together(estimate.long_procedures, "LONGPROCS", estimate.long_pages, "LONGPAGES", messages);
  require_together(estimate.user_classes, "USERCLASSES", estimate.procedure_classes, "PROCCLASSES", messages);
  require_together(estimate.extensions, "EXTENSIONS", estimate.extension_length, "EXTLENGTH", messages);
  if (value_or(estimate.long_procedures, 0) > value_or(estimate.procedures, 0)) {
    messages.add(msg::impossible_estimate(estimate.long_procedures->place, "LONGPROCS", "PROCEDURES",
                                          "count the long ones in PROCEDURES too"));
  }
  if (!file.layout.empty() && !file.profile)
    messages.add(msg::missing_operand(file.layout.front().name.place, "LAYOUT", "a PROFILE FILE card"));
  if (file.profile && !estimate.loads.empty())
    messages.add(msg::conflicting_operands(estimate.loads.front().place, "ESTIMATE LOAD", "PROFILE"));
  if (file.profile && file.profile->sampling && !estimate.records)
    messages.add(
        msg::missing_operand(file.profile->sampling->place, "SAMPLE", "the whole file's RECORDS=n on ESTIMATE FILE"));
  if (file.profile) return;

  Count typed_records = 0;
  for (const RecordTypeEstimate& type : estimate.types) typed_records += type.records;
  if (!estimate.types.empty() && estimate.records && estimate.records->value != typed_records) {
    messages.add(msg::types_do_not_add_up(estimate.records->place, typed_records, estimate.records->value));
  }
  const bool holds_only_procedures = file.fields.empty() && estimate.procedures;
  if (!estimate.records && estimate.types.empty() && !holds_only_procedures) {
    messages.add(msg::missing_estimate(file.place, file.name, "number of records", "FILE " + file.name, "RECORDS=n"));
  } else if (file.fields.empty() && estimated_records(file) > 0) {
    messages.add(msg::missing_estimate(file.place, file.name, "fields", "FIELD name", "LENGTH=n"));
  }
}

void check_field_estimate(const File& file, const Field& field, cards::Messages& messages) {
  if (occurrences_per_record(file, field) == 0) return;
  check_needs(field, messages);
  check_lengths(field, messages);
  check_findings(field.estimate, messages);
  if (file.estimate.records || !file.estimate.types.empty())
    check_values(file, field, value_or(field.estimate.found.records, estimated_records(file)), messages);
}

}  // namespace m204::design
