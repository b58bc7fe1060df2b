#include "utility/sizing/worksheet/table_c.hpp"

namespace m204::sizing {

Count range_extras(const Field& field, const FieldStatistics& statistics) {
  return field.is_range() && statistics.per_record > 0 ? 10 * statistics.digits + 2 : 0;
}

Count frv_segments(const Field& field, const Parameters& values) {
  if (!field.has(Attribute::frv)) return 0;
  const Count pages = values[field.has(Attribute::few_valued) ? Parameter::fvfpg : Parameter::mvfpg];
  return (Ratio(pages) * values[Parameter::astrppg] / design::segment_records).ceil();
}

void worksheet_table_c(const Inputs& inputs, const Segments& segments, Sheet& sheet) {
  sheet.start("TABLE C");
  sheet.up("N", inputs.records() / design::segment_records);
  Ratio lone;
  Ratio repeated;
  Ratio extras;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
    if (field.hashed_indexes() == 0) return;
    Ratio in_one;
    Ratio in_more;
    for (const design::ValueClass& values : statistics.classes) (values.records > 1 ? in_more : in_one) += values.count;
    const Term indexes("indexes", field.hashed_indexes());
    if (in_one > 0) lone += sheet.exact("Vu", indexes * Term("values in one record", in_one), field.name).value();
    if (in_more > 0) repeated += sheet.exact("Vn", indexes * Term("values in more", in_more), field.name).value();
    if (range_extras(field, statistics) > 0)
      extras += sheet.exact("Vr", 10 * Term("digits", statistics.digits) + 2, field.name).value();
  });
  const Term bytes =
      14 * Term("Vu", lone) + 7 * (Term("N", segments.count()) + 1) * (Term("Vn", repeated) + Term("Vr", extras));
  sheet.set(Parameter::csize,
            bytes.value() == 0 ? Term("the least", 1) : Ratio(12, 10) * bytes / (design::usable_page_bytes - 4));
}

}  // namespace m204::sizing
