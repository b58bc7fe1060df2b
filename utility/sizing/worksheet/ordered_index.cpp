#include "utility/sizing/worksheet/ordered_index.hpp"

#include "utility/sizing/index_layout.hpp"

namespace m204::sizing {
namespace {

using design::usable_page_bytes;
using design::ValueClass;

constexpr Count longest_entry = 3000;
constexpr Count leaf_header = usable_page_bytes - leaf_bytes;

enum class Category { one_record, immediate, listed };  // The vendor's A, B and C.

Category category_of(const Field& field, const ValueClass& values, const Segments& segments) {
  if (values.records <= 1) return Category::one_record;
  const std::vector<Ratio> records = segments.records_with(values);
  const Count immed = field.attributes.number(Attribute::immed);
  return std::all_of(records.begin(), records.end(), [&](const Ratio& held) { return held <= immed; })
             ? Category::immediate
             : Category::listed;
}

Term value_bytes(const Field& field, const FieldStatistics& statistics) {
  return (field.is_ordered_numeric() ? Term("numeric length", numeric_value_bytes)
                                     : Term("length", statistics.distinct_length)) +
         1;
}

Term entry_bytes(Category category, const Term& value, const ValueClass& values, const Term& segments) {
  if (category == Category::one_record) return value + 3;
  if (category == Category::listed) return value + 5 * segments;
  const Term bytes = value + 2 * Term("AB", std::max(Ratio(1), values.records / segments.value())) + 2 * segments;
  return bytes.value() > longest_entry ? smaller(bytes, longest_entry) : bytes;
}

Count tree_pages(const Inputs& inputs, const Field& field, const Ratio& entries, Count values, Sheet& sheet) {
  const std::string_view name = field.name;
  const Term bytes = sheet.up("OIB", Term("sum of ENa, ENb and ENc", entries), name);

  const Term empty_percent = inputs.file.is_updated_online()
                                 ? 100 - Term("SPLITPCT", field.attributes.number(Attribute::splitpct))
                                 : Term("LRESERVE", field.attributes.number(Attribute::lreserve));
  const Term expected = sheet.up("LOe", usable_page_bytes * empty_percent / 100, name);
  const Term entry = sheet.down("AE", bytes / Term("NE", values), name);
  const Term least = sheet.down("LOmin", 2 * Term(usable_page_bytes) / entry, name);
  const Term leaves = sheet.up("LP", bytes / (Term(usable_page_bytes) - leaf_header - larger(expected, least)), name);
  return sheet.up("OI", leaves * Ratio(101, 100), name).count();
}

}  // namespace

Term worksheet_ordered_index(const Inputs& inputs, const Segments& segments, Sheet& sheet) {
  sheet.start("TABLE D: ORDERED INDEX");
  const cards::Choices<Category> symbols{
      {"ENa", Category::one_record}, {"ENb", Category::immediate}, {"ENc", Category::listed}};
  Ratio pages;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t /*index*/) {
    if (!field.is_ordered() || statistics.distinct_values() == 0) return;
    const Term value = sheet.exact("AV", value_bytes(field, statistics), field.name);
    Ratio entries;
    for (const ValueClass& values : statistics.classes) {
      const Category category = category_of(field, values, segments);
      const Term bytes = Term("values", values.count) * entry_bytes(category, value, values, {"N", segments.count()});
      entries += sheet.exact(cards::keyword_for(symbols, category), bytes, field.name).value();
    }
    pages += tree_pages(inputs, field, entries, statistics.distinct_values(), sheet);
  });
  return pages == 0 ? Term("OIT", 0) : sheet.exact("OIT", Term("sum of OI", pages));
}

}  // namespace m204::sizing
