#include "utility/status/forecast/measures.hpp"

namespace m204::status {
namespace {

using design::Table;

// Those that the table's pages follow.
std::optional<Count> records_in(ListingMetrics& metrics, Table table) {
  return table == Table::x ? metrics.net(Counter::extnadd, Counter::extndel) : metrics.live_records();
}

// A purge frees the room of its records, but need not free their cells.
std::vector<Observation> following_the_records(const Readings& readings, Table table, const Observation& scan) {
  std::vector<Observation> records =
      observe(readings, [&](ListingMetrics& metrics) { return records_in(metrics, table); });
  const auto then =
      std::find_if(records.begin(), records.end(), [&](const Observation& each) { return each.day == scan.day; });
  if (then == records.end() || then->value == 0) return {scan};
  const double each_takes = scan.value / then->value;
  for (Observation& each : records) {
    const bool keeps_cells = table == Table::c && each.day > scan.day && each.era == scan.era;
    each.value = std::max(each.value * each_takes, keeps_cells ? scan.value : 0);
  }
  return records;
}

}  // namespace

std::vector<Observation> counted_pages(const Readings& readings, Table table, Gauge gauge) {
  std::vector<Observation> observations;
  for (const Snapshot& reading : readings) {
    ListingMetrics metrics(reading);
    const std::optional<Ratio> pages = metrics.pages_by(table, gauge);
    if (!pages || (table == Table::x && !metrics.has_table_x())) continue;
    const Count slots = table == Table::b ? metrics.slots_taken().value_or(0) : 0;
    observations.push_back({reading.day.value_or(0) - readings.back().day.value_or(0), pages->real(), reading.era,
                            slots > 0 && *pages > 0 ? pages->real() / static_cast<double>(slots) : 0});
  }
  // Without the records of every listing, nothing says how a reorganization changed the room that they take.
  if (std::any_of(observations.begin(), observations.end(),
                  [](const Observation& each) { return each.per_record == 0; })) {
    for (Observation& each : observations) each.per_record = 1;
  }
  return observations;
}

ScannedPages scanned_pages(const Readings& readings, Table table) {
  ScannedPages pages{observe(readings, [&](ListingMetrics& metrics) { return metrics.pages_by(table, Gauge::scan); })};
  if (pages.scans.empty()) return pages;
  const Observation last = pages.scans.back();
  const Series growth = growth_of(pages.scans).between_purges;
  const bool is_of_this_file = last.era == readings.back().era;
  if (growth.size() < 2 || last.day - growth.front().day < -last.day || !is_of_this_file)
    pages.by_records = following_the_records(readings, table, last);
  // If what the old file held could not have been loaded into this one, its fields have changed.
  if (!is_of_this_file && last.value > static_cast<double>(readings.back()[design::rule_of(table).size].value_or(0)))
    return {};
  return pages;
}

}  // namespace m204::status
