// How long a sized file lasts, and how it fills its tables on the way.
#include "cards/base/prose.hpp"
#include "cards/design/tables.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

using design::days_in_year;
using P = design::Parameter;

// A table, or the fuller of Table A's two sections of values.
struct Watched {
  std::string_view letter;
  P size;
};

std::vector<Watched> watched_tables(const design::Parameters& values, const sizing::DayNeed& last) {
  std::vector<Watched> tables;
  // Its need is known only in whole pages, so a section of one page would always show as full.
  if (std::max({values[P::fvfpg], values[P::mvfpg], last.need[P::fvfpg], last.need[P::mvfpg]}) > 1) {
    const auto share = [&](P size) {
      return last.need[size] > 1 || values[size] > 1 ? design::Ratio(last.need[size], values[size]) : 0;
    };
    const bool few_are_fuller = share(P::fvfpg) > share(P::mvfpg);
    tables.push_back({"A", few_are_fuller ? P::fvfpg : P::mvfpg});
  }
  for (const design::TableRule& rule : design::table_rules) {
    if (values[rule.size] > 0) tables.push_back({design::letter_of(rule.size), rule.size});
  }
  return tables;
}

reports::LineChart chart_of(const Watched& table, Count pages, const std::vector<sizing::DayNeed>& points) {
  reports::LineChart chart{cards::prose("Table {}: pages in use through the file's life", table.letter)};
  for (const sizing::DayNeed& point : points)
    chart.forecast.push_back({static_cast<double>(point.day), static_cast<double>(point.need[table.size]),
                              cards::prose("day {}", point.day)});
  chart.history = {chart.forecast.front()};
  chart.limit = static_cast<double>(pages);
  chart.limit_label = fmt::format("{} {}", design::name_of(table.size), pages);
  return chart;
}

std::string tables_text(const sizing::Filling& filling) {
  return fmt::format(filling.tables.size() > 1 ? "Tables {} fill" : "Table {} fills",
                     cards::listed(filling.tables, " and "));
}

}  // namespace

void add_lifetime(Section& section, const design::File& file, const sizing::Outlook& outlook) {
  const Count years = design::value_or(file.estimate.years, 0);
  const std::optional<sizing::Filling>& filling = outlook.filling;
  if (const std::optional<design::Traffic>& traffic = file.estimate.traffic) {
    section.paragraph(cards::prose(
        "It is sized for {:day}, in which {} records are added and {} deleted. {}", cards::grouped(traffic->days),
        cards::grouped(traffic->added), cards::grouped(traffic->deleted),
        filling ? cards::prose("{} on day {} after the load.", tables_text(*filling), cards::grouped(filling->day))
                : "No table fills in the foreseeable future."));
  } else if (filling && filling->day == 0) {
    section.paragraph(tables_text(*filling) +
                      (file.grows_after_loading() ? " as its first records lengthen." : " during the load."));
  } else if (filling && filling->day <= std::max(years, sizing::years_foreseen) * days_in_year) {
    section.paragraph(cards::prose("{} on day {} after the load, in year {}. The file {} {} year{}.",
                                   tables_text(*filling), filling->day, outlook.full_year().value_or(0),
                                   filling->day > years * days_in_year ? "is sized for" : "DOES NOT LAST its", years,
                                   years == 1 ? "" : "s"));
  } else if (years > 0) {
    section.paragraph(cards::prose("No table fills within {} years.", std::max(years, sizing::years_foreseen)));
  }
  if (!outlook.replacements) return;
  const std::optional<Count>& records = outlook.replacements->records;
  section.paragraph(records ? cards::prose("About {} records can be deleted and replaced before Table {} fills. If you "
                                           "expect more, give TURNOVER on ESTIMATE FILE.",
                                           *records, outlook.replacements->table)
                            : cards::prose("Its records can be deleted and replaced {} times over before a table "
                                           "fills. If you expect more, give TURNOVER on ESTIMATE FILE.",
                                           sizing::most_replacements_tried));
}

void add_outlook(Section& section, const design::Parameters& values, const design::File& file,
                 const sizing::Outlook& outlook) {
  if (outlook.years.empty()) return;
  const std::vector<Watched> tables = watched_tables(values, outlook.years.back());
  std::vector<reports::Column> columns{figures("Year"), figures("Records")};
  for (const Watched& table : tables) columns.push_back(figures(cards::prose("Table {}", table.letter)));
  columns.push_back({"Table B"});
  Table years(columns);
  for (const sizing::DayNeed& year : outlook.years) {
    reports::Row row{year.day / days_in_year, year.records};
    for (const auto& [letter, size] : tables)
      row.emplace_back(size == P::csize ? Share{year.cells, values[size] * design::cells_per_page}
                                        : Share{year.need[size], values[size]});
    row.emplace_back(Bar{year.need[P::bsize], values[P::bsize]});
    years.add(row);
  }
  section.add(reports::Heading{"OUTLOOK: HOW FULL THE TABLES ARE, YEAR BY YEAR", outlook.years.size()});
  section.add(std::move(years));
  reports::LineCharts charts;
  for (const Watched& table : tables) {
    if (!outlook.points.empty() && values[table.size] > 1)
      charts.charts.push_back(chart_of(table, values[table.size], outlook.points));
  }
  if (!charts.charts.empty()) section.add(std::move(charts));
  section.add(Gap{});
  section.paragraph(outlook.limit_year ? cards::prose("The file would reach its limit of {} record numbers in year {}.",
                                                      file.organization().record_numbers(), *outlook.limit_year)
                                       : "The file would not run out of record numbers within 100 years.");
}

}  // namespace m204::output
