#include "utility/status/forecast/scan_history.hpp"

#include "cards/base/calendar.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using design::Table;

struct ScanTally {
  Count day = 0;
  Count records = 0;  // Those that the table's pages follow; 0 if they are not known.
  Ratio pages = 0;    // Of a scan.
};

Count records_in(const Snapshot& reading, Table table) {
  ListingMetrics metrics(reading);
  return (table == Table::x ? metrics.net(Counter::extnadd, Counter::extndel) : metrics.live_records()).value_or(0);
}

Ratio pages_a_record(const ScanTally& scan) { return scan.records > 0 ? scan.pages / scan.records : 0; }

// What each record added between two scans took. Without such records, what each took on average.
Ratio pages_a_record(const ScanTally& from, const ScanTally& to) {
  return to.records > from.records ? (to.pages - from.pages) / (to.records - from.records) : pages_a_record(to);
}

// By the scans' own trend, or by the records added since, whichever is more.
Ratio carried_to(const ScanTally& later, const std::vector<ScanTally>& scans) {
  const ScanTally& last = scans.back();
  std::vector<UsagePoint> points;
  points.reserve(scans.size());
  for (const ScanTally& scan : scans) points.push_back({scan.day - last.day, scan.pages});
  const std::optional<Forecast> forecast = forecast_from(without_purges(points));
  const Ratio by_time = forecast ? forecast->at(later.day - last.day) : 0;
  // A few records more say little of what each takes.
  const bool has_grown = last.records * 20 > scans.front().records * 21;
  const Ratio each = has_grown ? pages_a_record(scans.front(), last) : pages_a_record(last);
  const Ratio by_records = last.pages + (each * std::max<Count>(0, later.records - last.records)).in_thousandths();
  return std::max({last.pages, by_time.in_thousandths(), by_records});
}

// Empty if the records give no reason for a figure.
std::optional<Ratio> pages_at(const ScanTally& tally, const std::vector<ScanTally>& scans) {
  const auto next =
      std::find_if(scans.begin(), scans.end(), [&](const ScanTally& scan) { return scan.day >= tally.day; });
  if (next == scans.end()) return carried_to(tally, scans);
  if (next->day == tally.day) return next->pages;
  const bool is_first = next == scans.begin();
  const ScanTally& previous = is_first ? *next : *(next - 1);
  const bool follows =
      is_first ? scans.size() == 1 : previous.records < next->records && previous.records <= tally.records;
  if (!follows || tally.records == 0 || tally.records > next->records) return std::nullopt;
  return (next->pages - pages_a_record(previous, *next) * (next->records - tally.records)).in_thousandths();
}

// For a last listing that has no scan. `counted` is by its counters, if they measure the table.
void carry_forward(ScanHistory& history, Table table, Count day, const std::optional<Fullness>& counted) {
  history.old_scan_day = day;
  if (counted) history.now = *counted;
  const Ratio extrapolated_scan = history.points.back().pages;
  if (counted && counted->used >= extrapolated_scan) return;
  history.now.used = std::min(extrapolated_scan, Ratio(history.now.size));
  history.now.is_extrapolated = true;
  history.now.basis = fmt::format("TABLE{} of {}, carried forward", design::letter_of(table), design::date_text(day));
}

// A load gives each record the cells and bytes that it had. Only in a hash file do the counters fail to show the bytes.
std::optional<ScanHistory> from_before_the_load(const History& history, Table table) {
  const Snapshot& latest = history.readings.back();
  const design::Organization organization = ListingMetrics(latest).organization();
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
  ScanHistory extrapolated_scan{{0, size, 0, ""}, {}};
  for (const Snapshot& reading : history.readings) {
    if (const Count records = records_in(reading, table); records > 0)
      extrapolated_scan.points.push_back({reading.day.value_or(0) - latest.day.value_or(0),
                                          (pages * records / scanned->held.records.value).in_thousandths()});
  }
  // If they could not have been loaded, the fields have changed.
  if (extrapolated_scan.points.front().pages > size) return std::nullopt;
  carry_forward(extrapolated_scan, table, history.earlier.back().day.value_or(0) + scanned->day,
                ListingMetrics(latest).fullness(table));
  return extrapolated_scan;
}

}  // namespace

std::optional<ScanHistory> scan_history(const History& history, Table table) {
  const bool is_scanned = std::any_of(history.readings.begin(), history.readings.end(), [&](const Snapshot& reading) {
    return ListingMetrics(reading).pages_by_scan(table).has_value();
  });
  return is_scanned ? scan_history(history.readings, table) : from_before_the_load(history, table);
}

std::optional<ScanHistory> scan_history(const std::vector<Snapshot>& readings, Table table) {
  const Snapshot& latest = readings.back();
  std::vector<ScanTally> all;
  std::vector<ScanTally> scans;
  std::optional<Fullness> scanned;
  for (const Snapshot& reading : readings) {
    ListingMetrics metrics(reading);
    const ScanTally& tally =
        all.emplace_back(ScanTally{reading.day.value_or(0) - latest.day.value_or(0), records_in(reading, table)});
    const std::optional<Fullness> then = metrics.fullness(table);
    const std::optional<Ratio> pages = metrics.pages_by_scan(table);
    if (!then || then->used > then->size || !pages) continue;
    scanned = then;
    scans.push_back({tally.day, tally.records, *pages});
  }
  if (!scanned) return std::nullopt;

  ScanHistory history{*scanned, {}};
  const Ratio most = table == Table::c ? scanned->size : ListingMetrics(latest).pages_opened(table).value_or(0);
  for (const ScanTally& tally : all) {
    if (const std::optional<Ratio> pages = pages_at(tally, scans))
      history.points.push_back({tally.day, std::min(*pages, most)});
  }
  if (scans.back().day == 0) return history;

  const std::optional<Fullness> counted = ListingMetrics(latest).fullness(table);
  // A purge frees the space of records, but need not free cells.
  if (table != Table::c && (!counted || is_purge(scans.back().records, all.back().records))) return std::nullopt;
  carry_forward(history, table, latest.day.value_or(0) + scans.back().day, table == Table::c ? std::nullopt : counted);
  return history;
}

}  // namespace m204::status
