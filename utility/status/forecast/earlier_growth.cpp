#include "utility/status/forecast/earlier_growth.hpp"

#include <cmath>
#include <utility>

#include "utility/status/forecast/scan_history.hpp"
#include "utility/status/trend.hpp"

namespace m204::status {
namespace {

using design::Table;

// A pace is an estimate, and exact products of such large figures would overflow.
Ratio in_millionths(double growth_rate) {
  constexpr Count fine = 1000000;
  return {std::llround(std::max(0.0, growth_rate) * fine), fine};
}

// Empty unless there are two points.
std::optional<Ratio> pace_of(std::vector<UsagePoint> points) {
  const Count last = points.empty() ? 0 : points.back().day;
  for (UsagePoint& point : points) point.day -= last;
  const std::optional<Forecast> forecast = forecast_from(without_purges(std::move(points)));
  return forecast ? std::optional(in_millionths(forecast->per_day().real())) : std::nullopt;
}

template <typename Measure>
std::optional<Ratio> pace_in(const std::vector<Snapshot>& readings, Measure measure) {
  std::vector<UsagePoint> points;
  for (const Snapshot& reading : readings) {
    ListingMetrics metrics(reading);
    if (const std::optional<Count> records = measure(metrics)) points.push_back({reading.day.value_or(0), *records});
  }
  return pace_of(std::move(points));
}

// By its counters or its scans, whichever is more.
std::optional<Ratio> pace_of(const std::vector<Snapshot>& readings, Table table) {
  std::vector<UsagePoint> points;
  for (const Snapshot& reading : readings) {
    ListingMetrics metrics(reading);
    metrics.reads_scans = false;
    if (const std::optional<Fullness> then = metrics.fullness(table); then && table != Table::c)
      points.push_back({reading.day.value_or(0), then->used});
  }
  const std::optional<ScanHistory> scans = scan_history(readings, table);
  return std::max(pace_of(std::move(points)), scans ? pace_of(scans->points) : std::nullopt);
}

std::optional<Fullness> fullness_now(const History& history, Table table) {
  const std::optional<ScanHistory> scans = scan_history(history, table);
  return scans && scans->now.is_extrapolated ? scans->now : ListingMetrics(history.readings.back()).fullness(table);
}

// In Table B, for each record or extension. The last page in use may be nearly empty.
double pages_a_slot(const Snapshot& reading, const std::optional<Fullness>& table) {
  const Ratio least(1, std::max<Count>(1, reading[Parameter::brecppg].value_or(1)));
  const Count slots = ListingMetrics(reading).slots_taken().value_or(0);
  return (table && slots > 0 ? std::max(least, Ratio((table->used - 1).ceil(), slots)) : least).real();
}

// Table B's pages now hold more or fewer records, and what the records lengthen by may go to the other table.
void set_pace_of_records(const History& history, EarlierGrowth& growth) {
  const Snapshot& now = history.readings.back();
  const Snapshot& before = history.earlier.back();
  const auto stored = [&](const Snapshot& reading) {
    const Ratio records = ListingMetrics(reading).organization().reuses_numbers() ? growth.records : growth.added;
    return std::max(Ratio(), records - (ListingMetrics(reading).organization().sorted() ? growth.overflow : 0)).real();
  };
  const double each_now = pages_a_slot(now, fullness_now(history, Table::b));
  const std::optional<ScanHistory> scans = scan_history(history.earlier, Table::b);
  const double each_before = pages_a_slot(before, scans ? scans->now : ListingMetrics(before).fullness(Table::b));
  // Extensions took these, or else holes that were not used again.
  const double further_pages =
      std::max(0.0, pace_of(history.earlier, Table::b).value_or(0).real() - stored(before) * each_before);

  const auto extensions = [](ListingMetrics& metrics) { return metrics.net(Counter::extnadd, Counter::extndel); };
  const bool has_gained_table_x = ListingMetrics(now).has_table_x() && !ListingMetrics(before).has_table_x();
  const double moved =
      has_gained_table_x ? std::min(further_pages, pace_in(history.earlier, extensions).value_or(0).real()) : 0;
  double in_b = stored(now) * each_now + (further_pages - moved) * std::min(1.0, each_now / each_before);
  double in_x = pace_of(history.earlier, Table::x).value_or(growth.pages[Table::x]).real() + moved;
  if (!ListingMetrics(now).has_table_x()) in_b += std::exchange(in_x, 0);
  growth.pages[Table::b] = in_millionths(in_b);
  growth.pages[Table::x] = in_millionths(in_x);
}

// A reorganization keeps the records, so their number can be followed across it too.
std::optional<Ratio> pace_of_live_records(const History& history) {
  const auto live = [](ListingMetrics& metrics) { return metrics.live_records(); };
  const Snapshot& latest = history.readings.back();
  const std::optional<Ratio> before = pace_in(history.earlier, live);
  if (before && latest.day.value_or(0) - history.earlier.back().day.value_or(0) < about_a_month) return before;
  const std::optional<Ratio> across = pace_in({history.earlier.back(), latest}, live);
  return across > Ratio() ? std::max(before, across) : before;
}

}  // namespace

std::optional<EarlierGrowth> earlier_growth_of(const History& history) {
  const Snapshot& latest = history.readings.back();
  if (history.earlier.empty() || latest.day.value_or(0) - history.readings.front().day.value_or(0) >= about_a_month)
    return std::nullopt;
  const std::optional<Ratio> records = pace_of_live_records(history);
  if (!records) return std::nullopt;
  const auto added = [](ListingMetrics& metrics) { return metrics.records_added(); };
  const auto overflow = [](ListingMetrics& metrics) {
    return metrics.overflow_taken(false) + metrics.overflow_taken(true);
  };
  EarlierGrowth growth{*records, std::max(*records, pace_in(history.earlier, added).value_or(0)),
                       pace_in(history.earlier, overflow).value_or(0)};
  growth.inventories = inventories_of(history.earlier);

  const Count held = std::max({Count{1}, ListingMetrics(latest).live_records().value_or(0),
                               ListingMetrics(history.earlier.back()).live_records().value_or(0)});
  for (const design::TableRule& rule : design::table_rules) {
    const std::optional<Fullness> now = fullness_now(history, rule.table);
    const Ratio in_proportion = now ? in_millionths(records->real() * Ratio(now->used.ceil(), held).real()) : 0;
    growth.pages[rule.table] = pace_of(history.earlier, rule.table).value_or(in_proportion);
  }
  set_pace_of_records(history, growth);
  return growth;
}

}  // namespace m204::status
