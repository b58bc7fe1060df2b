#include "utility/status/earlier_growth.hpp"

#include <cmath>

#include "utility/status/scan_history.hpp"
#include "utility/status/trend.hpp"

namespace m204::status {
namespace {

using design::Table;

// A pace is an estimate, and exact products of such large figures would overflow.
Ratio in_millionths(double pace) {
  constexpr Count fine = 1000000;
  return {std::llround(std::max(0.0, pace) * fine), fine};
}

// Empty unless there are two points.
std::optional<Ratio> pace_of(std::vector<Point> points) {
  const Count last = points.empty() ? 0 : points.back().day;
  for (Point& point : points) point.day -= last;
  const std::optional<Forecast> forecast = forecast_from(without_clearances(std::move(points)));
  return forecast ? std::optional(in_millionths(forecast->per_day().real())) : std::nullopt;
}

using RecordCount = std::optional<Count> (Gauge::*)();

std::optional<Ratio> pace_of(const std::vector<Reading>& readings, RecordCount count) {
  std::vector<Point> points;
  for (const Reading& reading : readings) {
    Gauge gauge(reading);
    if (const std::optional<Count> records = (gauge.*count)()) points.push_back({reading.day.value_or(0), *records});
  }
  return pace_of(std::move(points));
}

// By its counters or its scans, whichever is more.
std::optional<Ratio> pace_of(const std::vector<Reading>& readings, Table table) {
  std::vector<Point> points;
  for (const Reading& reading : readings) {
    Gauge gauge(reading);
    gauge.reads_scans = false;
    if (const std::optional<Fullness> then = gauge.fullness(table); then && !then->is_from_scan)
      points.push_back({reading.day.value_or(0), then->used});
  }
  const std::optional<ScanHistory> scans = scan_history(readings, table);
  return std::max(pace_of(std::move(points)), scans ? pace_of(scans->points) : std::nullopt);
}

// In Table B. The last page in use may be nearly empty.
double pages_for_each_record(const Reading& reading) {
  Gauge gauge(reading);
  const Ratio least(1, std::max<Count>(1, reading[Parameter::brecppg].value_or(1)));
  const std::optional<Fullness> table = gauge.fullness(Table::b);
  const Count records =
      (gauge.organization().reuses_numbers() ? gauge.live_records() : gauge.records_added()).value_or(0);
  return (table && records > 0 ? std::max(least, Ratio((table->used - 1).ceil(), records)) : least).real();
}

// Its pages now hold more or fewer records, and may take new ones where old ones were deleted.
Ratio pace_in_table_b(const History& history, const EarlierGrowth& growth) {
  const Reading& now = history.readings.back();
  const Reading& before = history.earlier.back();
  const bool reuses = Gauge(now).organization().reuses_numbers();
  const Ratio by_records = in_millionths((reuses ? growth.records : growth.added).real() * pages_for_each_record(now));
  if (reuses != Gauge(before).organization().reuses_numbers()) return by_records;
  // Records that lengthen take pages too.
  const Ratio pace = pace_of(history.earlier, Table::b).value_or(0);
  return std::max(by_records, in_millionths(pace.real() * pages_for_each_record(now) / pages_for_each_record(before)));
}

}  // namespace

std::optional<EarlierGrowth> earlier_growth_of(const History& history) {
  const Reading& latest = history.readings.back();
  if (history.earlier.empty() || latest.day.value_or(0) - history.readings.front().day.value_or(0) >= about_a_month)
    return std::nullopt;
  // A reorganization keeps the records, so their number can be followed across it.
  const std::optional<Ratio> before = pace_of(history.earlier, &Gauge::live_records);
  const std::optional<Ratio> records =
      before ? before : pace_of({history.earlier.back(), latest}, &Gauge::live_records);
  if (!records || (!before && *records == 0)) return std::nullopt;
  EarlierGrowth growth{*records, std::max(*records, pace_of(history.earlier, &Gauge::records_added).value_or(0))};

  const Count held = std::max(
      {Count{1}, Gauge(latest).live_records().value_or(0), Gauge(history.earlier.back()).live_records().value_or(0)});
  for (const design::TableRule& rule : design::table_rules) {
    const std::optional<Fullness> now = Gauge(latest).fullness(rule.table);
    const Ratio in_proportion = now ? in_millionths(records->real() * Ratio(now->used.ceil(), held).real()) : 0;
    growth.pages[rule.table] = rule.table == Table::b ? pace_in_table_b(history, growth)
                                                      : pace_of(history.earlier, rule.table).value_or(in_proportion);
  }
  return growth;
}

}  // namespace m204::status
