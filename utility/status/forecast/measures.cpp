#include "utility/status/forecast/measures.hpp"

namespace m204::status {
namespace {

using design::Table;

// Those that the table's pages follow.
std::optional<Count> records_in(ListingMetrics& metrics, Table table) {
  return table == Table::x ? metrics.net(Counter::extnadd, Counter::extndel) : metrics.live_records();
}

// A record takes what those took that came between the first scan and the last; or if they were few, what all took on
// average. A purge frees the room of its records, but need not free their cells.
std::vector<Observation> following_the_records(const Readings& readings, Table table,
                                               const std::vector<Observation>& scans) {
  std::vector<Observation> records =
      observe(readings, [&](ListingMetrics& metrics) { return records_in(metrics, table); });
  const auto records_at = [&](const Observation& scan) {
    const auto then =
        std::find_if(records.begin(), records.end(), [&](const Observation& each) { return each.day == scan.day; });
    return then == records.end() ? 0 : then->value;
  };
  const Observation& last = scans.back();
  const Observation& first =
      *std::find_if(scans.begin(), scans.end(), [&](const Observation& each) { return each.era == last.era; });
  const double held = records_at(last);
  if (held == 0) return {};
  constexpr double few = 0.05;
  const double added = held - records_at(first);
  const double each_takes = added > few * held ? std::max(0.0, last.value - first.value) / added : last.value / held;
  for (Observation& each : records) {
    const bool keeps_cells = table == Table::c && each.day > last.day && each.era == last.era;
    each.value = std::max(last.value + (each.value - held) * each_takes, keeps_cells ? last.value : 0);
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
  const bool is_of_this_file = last.era == readings.back().era;
  if (last.day < 0 || growth_of(pages.scans).between_purges.size() < 2)
    pages.by_records = following_the_records(readings, table, pages.scans);
  // If what the old file held could not have been loaded into this one, its fields have changed.
  if (!is_of_this_file && last.value > static_cast<double>(readings.back()[design::rule_of(table).size].value_or(0)))
    return {};
  return pages;
}

}  // namespace m204::status
