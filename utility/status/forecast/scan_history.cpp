#include "utility/status/forecast/scan_history.hpp"

#include "cards/base/calendar.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using design::Table;

struct Tally {
  Count day = 0;
  Count records = 0;  // Those that the table's pages follow; 0 if they are not known.
  Ratio pages = 0;    // Of a scan.
};

Count records_in(const Reading& reading, Table table) {
  Gauge gauge(reading);
  return (table == Table::x ? gauge.net(Counter::extnadd, Counter::extndel) : gauge.live_records()).value_or(0);
}

Ratio pages_a_record(const Tally& scan) { return scan.records > 0 ? scan.pages / scan.records : 0; }

// What each record added between two scans took. Without such records, what each took on average.
Ratio pages_a_record(const Tally& from, const Tally& to) {
  return to.records > from.records ? (to.pages - from.pages) / (to.records - from.records) : pages_a_record(to);
}

// By the scans' own trend, or by the records added since, whichever is more.
Ratio carried_to(const Tally& later, const std::vector<Tally>& scans) {
  const Tally& last = scans.back();
  std::vector<Point> points;
  points.reserve(scans.size());
  for (const Tally& scan : scans) points.push_back({scan.day - last.day, scan.pages});
  const std::optional<Forecast> forecast = forecast_from(without_clearances(points));
  const Ratio by_time = forecast ? forecast->at(later.day - last.day) : 0;
  // A few records more say little of what each takes.
  const bool has_grown = last.records * 20 > scans.front().records * 21;
  const Ratio each = has_grown ? pages_a_record(scans.front(), last) : pages_a_record(last);
  const Ratio by_records = last.pages + (each * std::max<Count>(0, later.records - last.records)).in_thousandths();
  return std::max({last.pages, by_time.in_thousandths(), by_records});
}

// Empty if the records give no reason for a figure.
std::optional<Ratio> pages_at(const Tally& tally, const std::vector<Tally>& scans) {
  const auto next = std::find_if(scans.begin(), scans.end(), [&](const Tally& scan) { return scan.day >= tally.day; });
  if (next == scans.end()) return carried_to(tally, scans);
  if (next->day == tally.day) return next->pages;
  const bool is_first = next == scans.begin();
  const Tally& previous = is_first ? *next : *(next - 1);
  const bool follows =
      is_first ? scans.size() == 1 : previous.records < next->records && previous.records <= tally.records;
  if (!follows || tally.records == 0 || tally.records > next->records) return std::nullopt;
  return (next->pages - pages_a_record(previous, *next) * (next->records - tally.records)).in_thousandths();
}

// For a last listing that has no scan. `counted` is by its counters, if they measure the table.
void carry_forward(ScanHistory& history, Table table, Count day, const std::optional<Fullness>& counted) {
  history.old_scan_day = day;
  if (counted) history.now = *counted;
  const Ratio carried = history.points.back().pages;
  if (counted && counted->used >= carried) return;
  history.now.used = std::min(carried, Ratio(history.now.size));
  history.now.is_carried = true;
  history.now.basis = fmt::format("TABLE{} of {}, carried forward", design::letter_of(table), design::date_text(day));
}

// A load gives each record the cells and bytes that it had. Only in a hash file do the counters fail to show the bytes.
std::optional<ScanHistory> from_before_the_load(const History& history, Table table) {
  const Reading& latest = history.readings.back();
  const design::Organization organization = Gauge(latest).organization();
  if (table != Table::c && (table != Table::b || !organization.hashed())) return std::nullopt;
  const Amount Inventory::*amount = table == Table::c ? &Inventory::cells : &Inventory::record_bytes;
  const std::vector<DatedInventory> past = inventories_of(history.earlier);
  const auto scanned = std::find_if(past.rbegin(), past.rend(), [&](const DatedInventory& each) {
    return (each.held.*amount).kind == Amount::Kind::counted && each.held.records.value > 0;
  });
  const Count size = latest[design::rule_of(table).size].value_or(0);
  if (scanned == past.rend() || size == 0 || records_in(latest, table) == 0) return std::nullopt;

  const Count to_a_page = table == Table::c ? design::cells_per_page : organization.record_page_bytes();
  const Ratio pages = Ratio((scanned->held.*amount).value, to_a_page).ceil();
  ScanHistory carried{{0, size, 0, ""}, {}};
  for (const Reading& reading : history.readings) {
    if (const Count records = records_in(reading, table); records > 0)
      carried.points.push_back({reading.day.value_or(0) - latest.day.value_or(0),
                                (pages * records / scanned->held.records.value).in_thousandths()});
  }
  // If they could not have been loaded, the fields have changed.
  if (carried.points.front().pages > size) return std::nullopt;
  carry_forward(carried, table, history.earlier.back().day.value_or(0) + scanned->day, Gauge(latest).fullness(table));
  return carried;
}

}  // namespace

std::optional<ScanHistory> scan_history(const History& history, Table table) {
  const bool is_scanned = std::any_of(history.readings.begin(), history.readings.end(), [&](const Reading& reading) {
    return Gauge(reading).pages_by_scan(table).has_value();
  });
  return is_scanned ? scan_history(history.readings, table) : from_before_the_load(history, table);
}

std::optional<ScanHistory> scan_history(const std::vector<Reading>& readings, Table table) {
  const Reading& latest = readings.back();
  std::vector<Tally> all;
  std::vector<Tally> scans;
  std::optional<Fullness> scanned;
  for (const Reading& reading : readings) {
    Gauge gauge(reading);
    const Tally& tally =
        all.emplace_back(Tally{reading.day.value_or(0) - latest.day.value_or(0), records_in(reading, table)});
    const std::optional<Fullness> then = gauge.fullness(table);
    const std::optional<Ratio> pages = gauge.pages_by_scan(table);
    if (!then || then->used > then->size || !pages) continue;
    scanned = then;
    scans.push_back({tally.day, tally.records, *pages});
  }
  if (!scanned) return std::nullopt;

  ScanHistory history{*scanned, {}};
  const Ratio most = table == Table::c ? scanned->size : Gauge(latest).pages_opened(table).value_or(0);
  for (const Tally& tally : all) {
    if (const std::optional<Ratio> pages = pages_at(tally, scans))
      history.points.push_back({tally.day, std::min(*pages, most)});
  }
  if (scans.back().day == 0) return history;

  const std::optional<Fullness> counted = Gauge(latest).fullness(table);
  // A purge frees the space of records, but need not free cells.
  if (table != Table::c && (!counted || is_clearance(scans.back().records, all.back().records))) return std::nullopt;
  carry_forward(history, table, latest.day.value_or(0) + scans.back().day, table == Table::c ? std::nullopt : counted);
  return history;
}

}  // namespace m204::status
