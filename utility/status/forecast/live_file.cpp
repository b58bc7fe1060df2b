#include "utility/status/forecast/live_file.hpp"

#include <cmath>

#include "cards/base/calendar.hpp"
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/sizing/fit/sizes.hpp"
#include "utility/sizing/need/hash_file.hpp"
#include "utility/status/forecast/tree_forecast.hpp"

namespace m204::status {
namespace {

using design::Table;

// The newest listing that lacks a counter for the table is named, and the others are counted.
void tell_of_missing_counters(const History& history, Table table, cards::Messages& messages) {
  std::optional<cards::Message> newest;
  Count others = 0;
  for (auto each = history.readings.rbegin();
       each != history.readings.rend() && each->era == history.readings.back().era; ++each) {
    ListingMetrics metrics(*each);
    const bool is_known = metrics.fullness(table).has_value();
    if (metrics.missing.empty()) continue;
    others += newest ? 1 : 0;
    const char* const outcome = is_known                            ? "is judged on the cautious side"
                                : each == history.readings.rbegin() ? "is not judged"
                                                                    : "has no figure for that day";
    if (!newest)
      newest = msg::counter_missing(each->card, history.file, each->listing, cards::listed(metrics.missing, " and "),
                                    cards::prose("Table {} {}", design::letter_of(table), outcome));
  }
  if (newest && others > 0) newest->text += cards::prose(" {} earlier listings lack counters for it too.", others);
  if (newest) messages.add(std::move(*newest));
}

// BRECPPG, or fewer if a scan shows that their bytes fill the page first.
Count records_to_a_full_page(const Snapshot& reading, const Ratio& pages_used) {
  const Count slots = reading[Parameter::brecppg].value_or(1);
  const Count taken = ListingMetrics(reading).slots_taken().value_or(0);
  return std::max<Count>(1, taken > 0 && pages_used > 0 ? std::min(slots, (taken / pages_used).floor()) : slots);
}

void add_forecast(TableStatus& status, const std::optional<Forecast>& forecast) {
  if (forecast) status.forecast = status.forecast ? higher_of(*status.forecast, *forecast) : *forecast;
}

void add_measure(TableStatus& status, std::vector<Observation> observations) {
  add_forecast(status, forecast_of(observations));
  if (!observations.empty() && (status.history.empty() || observations.back().value > status.history.back().value))
    status.history = std::move(observations);
}

// Where the newest listing has no scan, the last one is carried forward, and counts if it shows more than the counters.
void carry_forward(TableStatus& status, const ScannedPages& pages, Count scan_day) {
  TableStatus by_scans{status.table, status.fullness};
  for (const std::vector<Observation>* observations : {&pages.scans, &pages.by_records})
    add_forecast(by_scans, forecast_of(*observations));
  const double last = (pages.by_records.empty() ? pages.scans : pages.by_records).back().value;
  status.old_scan = by_scans.forecast ? by_scans.forecast->expected : [last](Count) { return last; };
  Fullness& now = status.fullness;
  const Ratio carried(std::llround(1000 * std::min((*status.old_scan)(0), static_cast<double>(now.size))), 1000);
  if (carried <= now.used) return;
  now.used = carried;
  now.is_extrapolated = true;
  now.basis =
      cards::prose("TABLE{} of {}, carried forward", design::letter_of(status.table), design::date_text(scan_day));
}

// With every measure that the listings have of it.
std::optional<TableStatus> measured(const History& history, Table table, cards::Messages& messages) {
  const Snapshot& latest = history.readings.back();
  ListingMetrics metrics(latest);
  std::optional<Fullness> now = metrics.fullness(table);
  const std::vector<Gauge> gauges = metrics.counted_gauges(table);
  const bool is_scannable =
      table == Table::c || table == Table::x || (table == Table::b && gauges.front() == Gauge::slots);
  ScannedPages pages = is_scannable ? scanned_pages(history.readings, table) : ScannedPages();
  const Count size = latest[design::rule_of(table).size].value_or(0);
  const bool is_scan_old = !pages.scans.empty() && pages.scans.back().day < 0;
  if (!now && table == Table::c && is_scan_old && size > 0) now = Fullness{0, size, 0, ""};
  if (!now) return std::nullopt;

  TableStatus status{table, *now};
  for (const Gauge gauge : gauges) add_measure(status, counted_pages(history.readings, table, gauge));
  if (table == Table::d) add_forecast(status, tree_forecast(history.readings));
  if (is_scan_old) {
    const Count scan_day = latest.day.value_or(0) + pages.scans.back().day;
    carry_forward(status, pages, scan_day);
    if (status.fullness.is_extrapolated || (table == Table::b && metrics.organization().hashed()))
      messages.add(msg::scan_carried(latest.card, history.file, design::letter_of(table), design::date_text(scan_day)));
  }
  add_measure(status, std::move(pages.scans));
  add_measure(status, std::move(pages.by_records));
  return status;
}

void judge(TableStatus& status, const LiveFile& file, const design::Options& options) {
  Fullness& fullness = status.fullness;
  if (status.table == Table::b && ListingMetrics(file.latest()).organization().hashed())
    fullness.crowded_at = sizing::safe_load(fullness.size, records_to_a_full_page(file.latest(), fullness.used),
                                            options.sizing.hash_spill);
  const auto usable = static_cast<double>(fullness.usable());
  if (const std::optional<Forecast>& forecast = status.forecast) {
    status.days_left = day_reaching(forecast->expected, usable);
    status.earliest_days = earlier(status.days_left, day_reaching(forecast->upper, usable));
    const Count days = status.days_left.value_or(0);
    constexpr Count long_run = 3650;
    status.pages_per_day = days > 0 ? (forecast->expected(days) - fullness.used.real()) / static_cast<double>(days)
                                    : forecast->expected(long_run + 1) - forecast->expected(long_run);
  }
  if (fullness.used >= fullness.usable() && (status.forecast || status.table == Table::d))
    status.days_left = status.earliest_days = 0;
  status.is_nearly_full = fullness.used > fullness.limit(options.thresholds.full_percent);
  status.fills_soon = file.latest().day && status.days_left && *status.days_left <= file.warning_day;
  status.may_fill_soon = file.latest().day && status.earliest_days && *status.earliest_days <= file.warning_day;
}

void tell_of_partial_scans(const LiveFile& file, cards::Messages& messages) {
  const Snapshot& latest = file.latest();
  for (const design::Table table : {design::Table::b, design::Table::x}) {
    ListingMetrics metrics(latest);
    const auto scan =
        std::find_if(latest.scans.begin(), latest.scans.end(), [&](const Scan& each) { return each.table == table; });
    if (scan != latest.scans.end() && !metrics.averages(table).pages)
      messages.add(
          msg::partial_scan(latest.card, file.name, design::letter_of(table), metrics.pages_opened(table).value_or(0)));
  }
}

}  // namespace

const TableStatus* LiveFile::table(Table which) const {
  const auto found =
      std::find_if(tables.begin(), tables.end(), [&](const TableStatus& each) { return each.table == which; });
  return found == tables.end() ? nullptr : &*found;
}

bool LiveFile::has_trend() const {
  return std::any_of(tables.begin(), tables.end(), [](const TableStatus& each) { return each.forecast.has_value(); });
}

std::optional<Count> LiveFile::days_left() const {
  std::optional<Count> fewest;
  for (const TableStatus& each : tables) fewest = earlier(fewest, each.days_left);
  for (const OverflowAreas& each : overflow_areas) fewest = earlier(fewest, each.days_left);
  return fewest;
}

std::optional<Count> LiveFile::earliest_days() const {
  std::optional<Count> fewest;
  for (const TableStatus& each : tables) fewest = earlier(fewest, each.earliest_days);
  for (const OverflowAreas& each : overflow_areas) fewest = earlier(fewest, each.earliest_days);
  return fewest;
}

std::optional<Count> LiveFile::from_today(std::optional<Count> day) const {
  return day ? std::optional(latest().day.value_or(today) + *day - today) : std::nullopt;
}

std::optional<std::string> LiveFile::date_of(std::optional<Count> day) const {
  const std::optional<Count> listed = latest().day;
  return day && listed ? std::optional(design::date_text(*listed + *day)) : std::nullopt;
}

Count table_pages_of(const Snapshot& reading) {
  design::Parameters values;
  for (const design::ParameterRule& rule : design::parameter_rules())
    values[rule.parameter] = reading[rule.parameter].value_or(rule.preset);
  return sizing::total_pages(values);
}

LiveFile assess(History history, const design::Options& options, Count today, cards::Messages& messages) {
  LiveFile file{history.file, {}, today, std::max<Count>(0, today - history.readings.back().day.value_or(today))};
  file.warning_day = file.age + options.thresholds.warning_days;
  file.horizon_day = file.age + options.thresholds.horizon_days;
  file.is_stale = file.age > options.thresholds.warning_days;
  for (const design::TableRule& rule : design::table_rules) {
    tell_of_missing_counters(history, rule.table, messages);
    if (auto status = measured(history, rule.table, messages)) file.tables.push_back(std::move(*status));
  }
  file.readings = std::move(history.readings);
  for (TableStatus& table : file.tables) judge(table, file, options);
  file.overflow_areas = overflow_areas_of(file.readings);
  file.health = health_of(file.latest(), file.name, messages);
  tell_of_partial_scans(file, messages);
  const TableStatus* table_b = file.table(Table::b);
  if (ListingMetrics metrics(file.latest()); metrics.organization().hashed() &&
                                             !metrics.averages(Table::b).free_space &&
                                             (table_b == nullptr || !table_b->old_scan))
    messages.add(msg::hash_file_unscanned(file.latest().card, file.name));
  return file;
}

}  // namespace m204::status
