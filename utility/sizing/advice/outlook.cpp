#include "utility/sizing/advice/outlook.hpp"

#include "cards/design/tables.hpp"
#include "utility/sizing/need/record_pages.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

constexpr Count last_year = 100;

Year year_of(const Inputs& inputs, const Sizes& sizes, Count number) {
  const Parameters& values = sizes.final;
  const Need need = need_of(inputs, values, record_usage(inputs, sizes.record, values));
  const Dictionary dictionary = dictionary_need(inputs);
  Year year{number, inputs.statistics.records, {}};
  year.need[P::fvfpg] = dictionary.few_valued.pages(values[P::astrppg], 1);
  year.need[P::mvfpg] = dictionary.many_valued.pages(values[P::astrppg], 1);
  year.need[P::bsize] = need.b_pages;
  year.need[P::csize] = need.c_pages;
  year.cells = need.cells;
  year.need[P::dsize] = need.d_pages() + values[P::dpgsres];
  year.need[P::esize] = need.e_pages;
  year.need[P::xsize] = need.usage.x_pages;
  return year;
}

std::string full_tables(const Year& year, const Parameters& values) {
  cards::Words tables;
  if (year.need[P::fvfpg] > values[P::fvfpg] || year.need[P::mvfpg] > values[P::mvfpg]) tables.emplace_back("A");
  for (const design::TableRule& rule : design::table_rules) {
    const P size = rule.size;
    if (year.need[size] > values[size]) tables.push_back(design::letter_of(size));
  }
  return cards::listed(tables, " and ");
}

}  // namespace

Outlook outlook_of(const Inputs& inputs, const Sizes& sizes) {
  Outlook outlook;
  const Count years = design::value_or(inputs.file.estimate.years, 0);
  const Count members = design::value_or(inputs.file.estimate.members, 1);
  const Count pages = inputs.organization.hashed() ? sizes.need.usage.pages : sizes.need.b_pages;
  const Ratio numbers_per_record =
      Ratio(pages) * sizes.final[P::brecppg] / std::max<Count>(1, inputs.statistics.records);
  for (Count number = 0; number <= last_year && !outlook.limit_year; ++number) {
    const Count records = design::records_after(inputs.file, design::estimated_records(inputs.file), number);
    if (number > years && numbers_per_record * records / members > inputs.organization.record_numbers()) {
      outlook.limit_year = number;
    } else if (number <= years || !outlook.full_year) {
      const design::Statistics statistics = design::share_of(design::statistics_at(inputs.file, records), members);
      const Year year = year_of({inputs.file, statistics, inputs.options}, sizes, number);
      const std::string tables = full_tables(year, sizes.final);
      if (!tables.empty() && !outlook.full_year) {
        outlook.full_year = number;
        outlook.full_tables = tables;
      }
      if (number <= years || outlook.full_year) outlook.years.push_back(year);
    }
  }
  return outlook;
}

}  // namespace m204::sizing
