#include "utility/sizing/worksheet/table_e.hpp"

#include "cards/design/storage.hpp"

namespace m204::sizing {
namespace {

using design::usable_page_bytes;

using design::chained_page_bytes;

constexpr Count worksheet_header = 12;

Count reserve_of(const Field& field) { return design::value_or(field.estimate.reserve, 0); }

Term objects_of(const Inputs& inputs, const FieldStatistics& statistics) {
  return {"objects", (statistics.per_record * inputs.statistics.records).ceil()};
}

// Without X'100', Table E also holds its page map and bitmaps.
template <typename Number>
Number with_bitmaps(const Number& data_pages) {
  return data_pages + (17 + data_pages / design::segment_records + 1) + 2;
}

Term worksheet_object_pages(const Inputs& inputs, const Field& field, const Ratio& bytes) {
  const Term length("length", bytes);
  if (inputs.organization.enhanced()) {
    return bytes <= field.attributes.number(Attribute::minlobe) ? Term("none within MINLOBE", 0)
                                                                : length / chained_page_bytes;
  }
  if (bytes == 0) return {"none for a null", 0};
  return ((reserve_of(field) > 0 ? larger(length, Term("RESERVE", reserve_of(field))) : length) + worksheet_header) /
         usable_page_bytes;
}

}  // namespace

Count table_e_size(design::Organization organization, Count data_pages) {
  return organization.enhanced() ? std::max<Count>(1, data_pages) : with_bitmaps(Ratio(data_pages)).ceil();
}

void worksheet_table_e(const Inputs& inputs, Sheet& sheet) {
  sheet.start("TABLE E");
  std::optional<Ratio> pages;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
    if (!field.uses_table_e()) return;
    const Term each = sheet.up("pages each", worksheet_object_pages(inputs, field, statistics.length), field.name);
    pages = pages.value_or(0) + sheet.exact("pages", objects_of(inputs, statistics) * each, field.name).value();
  });
  if (!pages) return;
  const Term data_pages("data pages", *pages);
  sheet.set(Parameter::esize, inputs.organization.enhanced() ? larger(data_pages, 1) : with_bitmaps(data_pages));
}

}  // namespace m204::sizing
