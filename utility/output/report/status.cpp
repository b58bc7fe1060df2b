#include "cards/base/calendar.hpp"
#include "cards/base/prose.hpp"
#include "cards/design/tables.hpp"
#include "reports/cell_text.hpp"
#include "utility/output/error_stream.hpp"
#include "utility/output/report/sections.hpp"
#include "utility/output/report/shared_remedies.hpp"

namespace m204::output {
namespace {

using status::LiveFile;
using status::TableStatus;

constexpr std::size_t most_files_printed = 20;

std::string source_of(const LiveFile& file) {
  const status::Snapshot& latest = file.latest();
  if (!latest.day)
    return cards::prose("The listing is {}. It has no date, so it gives no trend. A folder of dated listings would.",
                        latest.listing);
  const char* const source = latest.dated_by == status::DateSource::card        ? "its STATUS card"
                             : latest.dated_by == status::DateSource::file_name ? "its name"
                                                                                : "its page headers";
  return cards::prose(
      "The newest listing is {}, which is dated {} by {}. {}", latest.listing, design::date_text(*latest.day), source,
      file.has_trend()
          ? cards::prose("The forecast is from {} listings.", cards::grouped(static_cast<Count>(file.readings.size())))
          : "A second listing would give a trend.");
}

// With three significant digits at least, so that the date can be checked from it.
std::string rate_text(double pages_per_day) {
  return fmt::format("{:.{}f}", pages_per_day,
                     pages_per_day >= 1 || pages_per_day == 0 ? 2
                     : pages_per_day >= 0.1                   ? 3
                                                              : 4);
}

void add_tables(Section& section, const LiveFile& file) {
  Table table({{"Table"},
               figures("Used"),
               figures("Size"),
               figures("Full"),
               {""},
               {""},
               figures("Pages a day"),
               {"Fills on"},
               {"Earliest"},
               figures("Days"),
               {"Measured by"}});
  for (const TableStatus& each : file.tables) {
    const status::Fullness& fullness = each.fullness;
    table.add({design::letter_of(each.table), fullness.used.ceil(), fullness.size, share_of(each), bar_of(each, 16),
               each.is_urgent() ? reports::Cell(reports::Alarm{"AT RISK"}) : "",
               each.forecast ? rate_text(each.pages_per_day) : "",
               each.forecast || each.days_left ? full_on(file, each.days_left) : "no trend",
               file.date_of(each.earliest_days).value_or(""), file.from_today(each.days_left),
               fullness.basis + (fullness.usable() < fullness.size
                                     ? cards::prose(", full at {}", cards::grouped(fullness.usable()))
                                     : "")});
  }
  section.add(Gap{});
  section.add(std::move(table));
}

void add_health(Section& section, const LiveFile& file) {
  const status::Health& health = file.health;
  const std::string absent = "not in the listing";
  const auto figure = [&](const std::optional<Count>& value) { return value ? reports::Cell(*value) : absent; };
  const auto share = [&](const std::optional<Count>& part, const std::optional<Count>& whole, std::string_view of) {
    return part && whole ? cards::prose("{}, or {} of {}", *part, reports::text_of(Share{*part, *whole}), of) : absent;
  };
  Table table({{""}, {""}});
  table.add({"Records", figure(health.records)});
  if (health.deleted > 0)
    table.add({"Deleted records",
               share(health.deleted, health.deleted.value_or(0) + health.records.value_or(0), "those ever stored")});
  if (health.overflow) table.add({"Overflow records", share(health.overflow, health.records, "the records")});
  table.add({"Extension records", share(health.extensions, health.records, "the records")});
  table.add({"Record numbers left", figure(health.numbers_left)});
  if (health.numbers_wasted || !health.numbers_left)
    table.add(
        {"Wasted record numbers", share(health.numbers_wasted, health.numbers_opened, "those on the pages in use")});
  table.add({"Table A hash retries", figure(health.table_a_retries)});
  table.add({"Table C hash retries", figure(health.table_c_retries)});
  if (health.index_density) table.add({"Ordered Index density", health.index_density->decimal(1) + "%"});
  if (health.table_e_holes) {
    table.add(
        {"Table E holes", cards::prose("{} free pages lie between objects. COMPACTE is {}.", *health.table_e_holes,
                                       health.needs_compaction ? "needed" : "not needed")});
  }
  table.add({"Free pages (FREESIZE)", figure(file.latest()[status::Counter::freesize])});
  section.heading("HEALTH");
  section.add(std::move(table));
}

// The band reaches from the expected use up to its upper bound.
reports::LineChart chart_of(const LiveFile& file, const TableStatus& table, const status::Forecast& forecast) {
  constexpr std::size_t most_points = 120;
  constexpr Count steps = 16;
  const auto usable = static_cast<double>(table.fullness.usable());
  const auto point_at = [&](Count day, double pages) {
    return reports::LineChart::Point{static_cast<double>(day), pages, file.date_of(day).value_or("")};
  };
  reports::LineChart chart{cards::prose("Table {}{}: pages in use, their forecast and its upper bound",
                                        design::letter_of(table.table), table.is_urgent() ? " (at risk)" : "")};
  const std::size_t stride = table.history.size() / most_points + 1;
  for (std::size_t index = (table.history.size() - 1) % stride; index < table.history.size(); index += stride)
    chart.history.push_back(point_at(table.history[index].day, table.history[index].value));
  const Count last = std::min(file.horizon_day, table.days_left.value_or(file.horizon_day));
  for (Count step = 0; step <= steps; ++step) {
    const Count day = last * step / steps;
    chart.forecast.push_back(point_at(day, forecast.expected(day)));
    chart.bound.push_back(point_at(day, std::max(forecast.expected(day), std::min(usable, forecast.upper(day)))));
  }
  chart.limit = usable;
  chart.limit_label = cards::prose("full at {}{}", cards::grouped(table.fullness.usable()),
                                   table.days_left ? ", on " + full_on(file, table.days_left) : "");
  return chart;
}

void add_charts(Section& section, const LiveFile& file) {
  reports::LineCharts all;
  for (const TableStatus& table : file.tables) {
    if (table.forecast && !table.history.empty()) all.charts.push_back(chart_of(file, table, *table.forecast));
  }
  if (!all.charts.empty()) section.add(std::move(all));
}

void add_check(Section& section, const LiveFile& file, const design::Ratio& headroom) {
  if (file.check.empty()) return;
  Table table({{""}, figures("Predicted"), figures("Model 204"), figures("Of ours"), {""}});
  for (const status::Comparison& each : file.check)
    table.add({each.title, each.predicted, each.actual,
               each.predicted > 0 ? reports::Cell(Share{each.actual, each.predicted}) : "",
               each.differs ? cards::prose("!! more than {}% apart", headroom.decimal()) : ""});
  section.heading("CHECK: WHAT WE PREDICT, BESIDE WHAT MODEL 204 REPORTS");
  section.add(std::move(table));
  section.add(reports::Note{
      "The predictions are for the listing's own parameters and number of records, with no headroom. Where the "
      "estimates leave something open, they assume the worst case. This table holds none of your data."});
}

}  // namespace

std::string full_on(const LiveFile& file, std::optional<Count> day) {
  if (day) return file.date_of(day).value_or("now");
  return file.has_trend() ? "not in sight" : "no trend";
}

Share share_of(const TableStatus& table) {
  constexpr Count fine = 1000;  // Pages in use may be a fraction.
  return {(table.fullness.used * fine).floor(), table.fullness.size * fine};
}

Bar bar_of(const TableStatus& table, std::size_t length) {
  const Share share = share_of(table);
  return {share.part, share.whole, length, table.is_urgent()};
}

bool is_left_out_of_print(const LiveResult& result, const Results& results) {
  const LiveFile& file = result.file;
  return results.live_files.size() > most_files_printed && result.warnings.empty() && file.check.empty() &&
         !file.is_reorganized_by_the_deck;
}

Section live_file_section(const LiveResult& result, const Results& results, Detail detail) {
  const LiveFile& file = result.file;
  const design::Options& options = results.design->options;
  Section section{"LIVE FILE " + cards::excerpt(file.name)};
  section.is_detail = is_left_out_of_print(result, results);
  section.is_printed = !section.is_detail;
  section.paragraph(source_of(file));
  add_tables(section, file);
  if (!result.warnings.empty()) section.add(Gap{});
  for (const cards::Message& message : merge_by_remedy(result.warnings)) {
    if (detail == Detail::full || is_shown_in_estate(message))
      section.add(reports::Remark{message.id, message.text, severity_of(message)});
  }
  add_charts(section, file);
  add_health(section, file);
  add_check(section, file, options.sizing.headroom);
  add_remedies(section, file, options.thresholds);
  return section;
}

}  // namespace m204::output
