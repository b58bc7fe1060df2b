#include "utility/sizing/worksheet/table_a.hpp"

#include "codepage/text.hpp"

namespace m204::sizing {
namespace {

using A = Attribute;
using design::usable_page_bytes;

constexpr Count value_overhead = 3;

Count attribute_bytes(const Field& field) {
  // UPDATE IN PLACE is the default of a visible field.
  const bool updates_in_place = field.is_visible() && !field.has(A::update_at_end);
  const bool has_any = updates_in_place || field.is_preallocated() || field.has(A::level) || field.has(A::floating) ||
                       field.is_ordered();
  const auto bytes_if = [](bool applies, Count bytes) { return applies ? bytes : 0; };
  return bytes_if(has_any, 1) + bytes_if(field.is_preallocated(), 2) + bytes_if(field.has(A::level), 1) +
         bytes_if(field.has(A::floating), 1) + bytes_if(field.is_ordered(), 4) + bytes_if(field.has(A::unique), 1);
}

// A NUMERIC RANGE field has this many auxiliary names; the vendor's D.
Count range_names(const Field& field, const FieldStatistics& statistics) {
  return field.is_range() ? statistics.digits + 3 : 0;
}

Term name_bytes(const Field& field, const FieldStatistics& statistics) {
  const Term length("name", static_cast<Count>(codepage::width(field.name)));
  const Term bytes = length + 2 + Term("attributes", attribute_bytes(field));
  return field.is_range() ? bytes + (4 + length) * (Term("digits", statistics.digits) + 3) : bytes;
}

Term section_pages(const Term& bytes, const Term& strings, const Term& astrppg, const Ratio& margin) {
  return larger(margin * bytes / (usable_page_bytes - 2 * astrppg - 2), margin * strings / astrppg);
}

}  // namespace

Dictionary dictionary_of(const Inputs& inputs, Count FieldStatistics::*which_codes, Sheet& sheet) {
  Dictionary dictionary;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
    dictionary.names.bytes += sheet.exact("name bytes", name_bytes(field, statistics), field.name).value();
    dictionary.names.strings += 1 + range_names(field, statistics);
    const Count codes = statistics.*which_codes;
    if (codes == 0) return;
    DictionarySection& section = field.has(A::few_valued) ? dictionary.few_valued : dictionary.many_valued;
    const Term bytes = Term("values", codes) * (Term("length", statistics.distinct_length) + value_overhead);
    section.bytes += sheet.exact("value bytes", bytes, field.name).value();
    section.strings += codes;
  });
  return dictionary;
}

Count DictionarySection::pages(Count astrppg, const Ratio& margin) const {
  return std::max<Count>(1,
                         (margin * std::max(bytes / (usable_page_bytes - 2 * astrppg - 2), strings / astrppg)).ceil());
}

Dictionary worksheet_table_a(const Inputs& inputs, Sheet& sheet) {
  sheet.start("TABLE A");
  const Dictionary dictionary = dictionary_of(inputs, &FieldStatistics::codes, sheet);
  if (inputs.file.fields.empty()) return dictionary;

  const Term names("A", static_cast<Count>(inputs.file.fields.size()));
  const Term range_names("S", dictionary.names.strings - names.value());
  const Term few("B", dictionary.few_valued.strings);
  const Term many("C", dictionary.many_valued.strings);
  const Term name_bytes = sheet.exact("N", Term("sum of name bytes", dictionary.names.bytes));
  const Term few_bytes = sheet.exact("V", Term("sum of FEW-VALUED value bytes", dictionary.few_valued.bytes));
  const Term many_bytes = sheet.exact("W", Term("sum of MANY-VALUED value bytes", dictionary.many_valued.bytes));
  const Term strings = sheet.exact("T", names + few + range_names + many);
  const Term length = sheet.up("L", (few_bytes + name_bytes + many_bytes) / strings);
  const Term astrppg = sheet.set(Parameter::astrppg, usable_page_bytes / length, Rounding::down);
  const Term atrpg =
      sheet.set(Parameter::atrpg, section_pages(name_bytes, names + range_names, astrppg, inputs.small_margin()));
  const auto value_pages = [&](const Term& bytes, const Term& values) {
    return values.value() == 0 ? Term("the least", 1) : section_pages(bytes, values, astrppg, inputs.large_margin());
  };
  const Term fvfpg = sheet.set(Parameter::fvfpg, value_pages(few_bytes, few));
  const Term mvfpg = sheet.set(Parameter::mvfpg, value_pages(many_bytes, many));
  sheet.exact("ASIZE", atrpg + fvfpg + mvfpg);
  return dictionary;
}

}  // namespace m204::sizing
