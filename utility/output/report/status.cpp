#include <limits>

#include "cards/base/calendar.hpp"
#include "cards/design/tables.hpp"
#include "reports/cell_text.hpp"
#include "utility/output/report/sections.hpp"
#include "utility/status/remedy/remedy.hpp"

namespace m204::output {
namespace {

using status::LiveFile;
using status::TableStatus;

constexpr Count fine = 1000;  // Pages in use may be a fraction.

Count fine_used(const TableStatus& table) { return (table.fullness.used * fine).floor(); }
Share share_of(const TableStatus& table) { return {fine_used(table), table.fullness.size * fine}; }

std::string full_on(const LiveFile& file, std::optional<Count> days_left) {
  if (days_left) return file.latest().day ? design::date_text(*file.latest().day + *days_left) : "now";
  return file.has_trend() ? "not in sight" : "no trend";
}

std::string source_of_trends(const LiveFile& file) {
  if (file.earlier_growth)
    return "Until it has been listed for a month since its reorganization, it is taken to grow at least as before.";
  return file.has_trend() ? fmt::format("The trends are from {} listings.", file.readings.size())
                          : "A second listing, with DATE on both cards, would give a trend.";
}

const TableStatus* fullest_of(const LiveFile& file) {
  const auto is_emptier = [](const TableStatus& a, const TableStatus& b) {
    return a.fullness.used / a.fullness.usable() < b.fullness.used / b.fullness.usable();
  };
  return file.tables.empty() ? nullptr : &*std::max_element(file.tables.begin(), file.tables.end(), is_emptier);
}

void add_tables(Section& section, const LiveFile& file) {
  Table table({{"Table"},
               figures("Used"),
               figures("Size"),
               figures("Full"),
               {""},
               figures("A day"),
               {"Fills on"},
               figures("Days"),
               {"Measured by"}});
  for (const TableStatus& each : file.tables) {
    const status::Fullness& fullness = each.fullness;
    table.add(
        {std::string(design::letter_of(each.table)) + (each.is_urgent() ? " !!" : ""), fullness.used.ceil(),
         fullness.size, share_of(each), Bar{fine_used(each), fullness.size * fine, 30},
         each.forecast ? each.forecast->per_day().decimal(2) : "", full_on(file, each.days_left), each.days_left,
         fullness.basis + (fullness.usable() < fullness.size ? fmt::format("; full at {}", fullness.usable()) : "")});
  }
  section.add(Gap{});
  section.add(std::move(table));
}

void add_health(Section& section, const LiveFile& file) {
  const status::Health& health = file.health;
  const std::string absent = "not in the listing";
  const auto figure = [&](const std::optional<Count>& value) { return value ? reports::Cell(*value) : absent; };
  const auto share = [&](const std::optional<Count>& part, const std::optional<Count>& whole, std::string_view of) {
    return part && whole ? fmt::format("{}, or {} of {}", *part, reports::text_of(Share{*part, *whole}), of) : absent;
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
        {"Table E holes", fmt::format("{} free pages below the highest in use; COMPACTE is {}", *health.table_e_holes,
                                      health.needs_compaction ? "called for" : "not called for")});
  }
  table.add({"Free pages (FREESIZE)", figure(file.latest()[status::Counter::freesize])});
  section.heading("HEALTH");
  section.add(std::move(table));
}

void add_charts(Section& section, const LiveFile& file, const design::Thresholds& thresholds) {
  reports::LineCharts all;
  const Count listed = file.latest().day.value_or(0);
  for (const TableStatus& table : file.tables) {
    if (!table.forecast) continue;
    const auto point_at = [&](Count day, const design::Ratio& pages) {
      return reports::LineChart::Point{static_cast<double>(day), pages.real(), design::date_text(listed + day)};
    };
    const Count usable = table.fullness.usable();
    reports::LineChart& chart = all.charts.emplace_back(
        reports::LineChart{fmt::format("Table {}: pages in use, and their forecast", design::letter_of(table.table))});
    for (const status::UsagePoint& point : table.history) chart.history.push_back(point_at(point.day, point.pages));
    const Count last = std::min(thresholds.horizon_days, table.days_left.value_or(thresholds.horizon_days));
    chart.forecast = {point_at(0, table.fullness.used), point_at(last, table.forecast->at(last))};
    chart.limit = static_cast<double>(usable);
    chart.limit_label = fmt::format("full at {}{}", cards::grouped(usable),
                                    table.days_left ? ", on " + full_on(file, table.days_left) : "");
  }
  if (!all.charts.empty()) section.add(std::move(all));
}

void add_trends(Section& section, const LiveFile& file) {
  Table table({{"Table"}, figures("Long trend: a day"), {"Fills on"}, figures("Recent: a day"), {"Fills on"}, {""}});
  for (const TableStatus& each : file.tables) {
    if (!each.forecast || !each.forecast->recent) continue;
    const status::Trend& long_run = each.forecast->long_run;
    const status::Trend& recent = *each.forecast->recent;
    const char* const verdict = each.forecast->is_accelerating      ? "are used"
                                : recent.per_day > long_run.per_day ? "are faster only by the usual noise"
                                                                    : "are no faster";
    table.add({design::letter_of(each.table), long_run.per_day.decimal(2),
               full_on(file, long_run.day_reaching(each.fullness.usable())), recent.per_day.decimal(2),
               full_on(file, recent.day_reaching(each.fullness.usable())),
               fmt::format("the last {} days {}", each.forecast->recent_days, verdict)});
  }
  if (table.rows.empty()) return;
  section.heading("THE LONG TREND AND THE RECENT ONE");
  section.add(std::move(table));
}

void add_check(Section& section, const LiveFile& file, const design::Ratio& headroom) {
  if (file.check.empty()) return;
  Table table({{""}, figures("Predicted"), figures("Model 204"), figures("Of ours"), {""}});
  for (const status::Comparison& each : file.check)
    table.add({each.title, each.predicted, each.actual,
               each.predicted > 0 ? reports::Cell(Share{each.actual, each.predicted}) : "",
               each.differs ? fmt::format("!! more than {}% apart", headroom.decimal()) : ""});
  section.heading("CHECK: WHAT WE PREDICT, BESIDE WHAT MODEL 204 REPORTS");
  section.add(std::move(table));
  section.add(
      reports::Note{"Ours are for the listing's own parameters and number of records, with no headroom. From "
                    "estimates, what the deck leaves open is at its costliest. This table holds no data values."});
}

}  // namespace

void add_ranking(Section& section, const Results& results) {
  std::vector<const LiveResult*> files;
  files.reserve(results.live_files.size());
  for (const LiveResult& result : results.live_files) files.push_back(&result);
  const auto urgency = [](const LiveFile* file) {
    const TableStatus* fullest = fullest_of(*file);
    return std::pair(file->days_left().value_or(std::numeric_limits<Count>::max()),
                     fullest == nullptr ? 0 : -(fullest->fullness.used * fine / fullest->fullness.usable()).floor());
  };
  std::stable_sort(files.begin(), files.end(),
                   [&](const LiveResult* a, const LiveResult* b) { return urgency(&a->file) < urgency(&b->file); });

  section.heading("LIVE FILES, BY DAYS LEFT");
  Table table({{"File"}, figures("Days left"), {"Fills on"}, {"Fullest table"}, figures(""), {""}, {"Remedy"}});
  for (const LiveResult* result : files) {
    const LiveFile* file = &result->file;
    const TableStatus* fullest = fullest_of(*file);
    std::vector<std::string> remedies = status::commands_for(*file);
    for (const status::MaintenanceAction& maintenance : file->maintenance)
      remedies.push_back(fmt::format("the steps of {}", maintenance.command));
    if (file->reorganization)
      remedies.emplace_back(file->reorganization->is_needed ? "reorganize" : "a reorganization would help");
    reports::Row row{reports::Link{file->name, anchor_of(results, "live",
                                                         static_cast<std::size_t>(result - results.live_files.data()))},
                     file->days_left(), full_on(*file, file->days_left())};
    if (fullest != nullptr) {
      const Share share = share_of(*fullest);
      row.insert(row.end(), {design::letter_of(fullest->table), share, Bar{share.part, share.whole, 20}});
    }
    row.resize(table.columns.size() - 1);
    row.emplace_back(cards::joined(remedies, "; "));
    table.add(std::move(row));
  }
  section.add(std::move(table));
}

Section live_file_section(const LiveResult& result, const design::Options& options) {
  const LiveFile& file = result.file;
  Section section{"LIVE FILE " + cards::excerpt(file.name)};
  section.paragraph(fmt::format("As listed{} in {}. {}",
                                file.latest().day ? " on " + design::date_text(*file.latest().day) : "",
                                file.latest().listing, source_of_trends(file)));
  add_tables(section, file);
  add_charts(section, file, options.thresholds);
  add_trends(section, file);
  add_health(section, file);
  add_check(section, file, options.sizing.headroom);
  add_remedies(section, file, options.thresholds);
  return section;
}

}  // namespace m204::output
