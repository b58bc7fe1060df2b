#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {
namespace {

using A = Attribute;

Term occurrence_bytes(const Inputs& inputs, const Field& field, const FieldStatistics& statistics) {
  if (const auto& measured = field.estimate.found.stored_bytes) return {"measured bytes", measured->value};
  Term as_string = inputs.organization.string_prefix() + Term("length", statistics.length);
  const Count fixed = design::fixed_occurrence_bytes(field, inputs.organization);
  if (field.is_large_object()) {
    const bool stays_in_record = field.has(A::minlobe) && statistics.length <= field.attributes.number(A::minlobe);
    return stays_in_record ? as_string : Term("descriptor", fixed);
  }
  if (field.is_unicode()) return larger(as_string, inputs.organization.string_prefix() + Field::descriptor_bytes);
  if (fixed == 0) return as_string;
  Term as_number(field.has(A::floating) ? "float" : field.has(A::binary) ? "binary" : "code", fixed);
  if (statistics.text_share == 0 || field.has(A::coded)) return as_number;
  const Term share("nonnumeric", statistics.text_share);
  return (1 - share) * as_number + share * as_string;
}

// An occurrence of a group takes a header for each block of its members.
Term group_bytes(const Inputs& inputs, const Field& field, const FieldStatistics& statistics,
                 const Ratio& member_bytes) {
  if (const auto& measured = field.estimate.found.stored_bytes) return {"measured bytes", measured->value};
  const Count header = inputs.options.group_header;
  const Count blocks =
      statistics.per_record == 0
          ? 1
          : std::max<Count>(1, (member_bytes / statistics.per_record / (group_block_bytes - header)).ceil());
  return Term("blocks", blocks) * Term("header", header);
}

}  // namespace

Ratio overflow_share(const Inputs& inputs) {
  return inputs.organization.sorted() ? 1 - design::value_or(inputs.file.estimate.presorted, 100) / 100 : 0;
}

RecordShape worksheet_record(const Inputs& inputs, Sheet& sheet) {
  sheet.start("TABLE B");
  const std::vector<Field>& fields = inputs.file.fields;
  RecordShape shape;
  shape.fields.resize(fields.size());
  std::vector<Ratio> member_bytes(fields.size());
  Ratio total;
  const auto add = [&](std::size_t index, const Term& each) {
    const Ratio& per_record = inputs.statistics.fields[index].per_record;
    const Ratio bytes =
        sheet.exact("bytes", per_record == 1 ? each : Term("per record", per_record) * each, fields[index].name)
            .value();
    shape.fields[index] = {each.value(), bytes};
    total += bytes;
    if (const auto group = fields[index].group()) member_bytes[*group] += bytes + member_bytes[index];
  };
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t index) {
    if (field.is_group || !field.is_visible()) return;
    if (field.is_preallocated()) {
      const Count occurs = field.attributes.number(A::occurs);
      const Count bytes = field.preallocated_bytes();
      sheet.exact("bytes", Term("OCCURS", occurs) * Term("preallocated length", bytes / std::max<Count>(1, occurs)),
                  field.name);
      shape.fields[index].per_record = bytes;
      shape.preallocated += bytes;
      return;
    }
    if (inputs.statistics.totals) return;
    add(index, occurrence_bytes(inputs, field, statistics));
    if (field.is_placement_key()) shape.key_bytes = shape.fields[index].each.ceil();
  });
  // A group is defined before what it holds, so going backwards does the inner ones first.
  for (std::size_t index = fields.size(); index-- > 0;) {
    if (fields[index].is_group)
      add(index, group_bytes(inputs, fields[index], inputs.statistics.fields[index], member_bytes[index]));
  }
  if (const auto& totals = inputs.statistics.totals) {
    shape.listed = std::max<Count>(0, totals->record_bytes - shape.preallocated);
    total += sheet.exact("bytes", Term("by the listing", shape.listed), "all other fields").value();
  }
  Term length = Term("overhead", inputs.overhead) + Term("sum of bytes", total + shape.preallocated);
  if (overflow_share(inputs) > 0)
    length = length + overflow_record_extra * Term("overflow share", overflow_share(inputs));
  shape.length = sheet.up("R", length).count();
  return shape;
}

}  // namespace m204::sizing
