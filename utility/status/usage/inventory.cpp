#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using Kind = Amount::Kind;
using design::Table;

// A page on the reuse queue has at least BREUSE percent free.
Ratio most_full_pages(const Snapshot& reading, Count opened, Counter queue, Parameter reuse) {
  const Count percent = std::min<Count>(100, reading[reuse].value_or(design::rule_of(reuse).preset));
  return opened - Ratio(std::min(opened, reading[queue].value_or(0)) * percent, 100);
}

Amount bytes_in_table_b(const Snapshot& reading, ListingMetrics& metrics, const Inventory& held) {
  const design::Organization organization = metrics.organization();
  const Count page = organization.record_page_bytes();
  const Count opened = metrics.pages_opened(Table::b).value_or(0);
  const Averages scan = metrics.averages(Table::b);
  if (scan.free_space)
    return {scan.pages.value_or(opened) * std::max<Count>(0, page - *scan.free_space), Kind::counted};
  const Ratio most = most_full_pages(reading, opened, Counter::bqlen, Parameter::breuse) * page;
  if (scan.record_length) {
    // The length is rounded down, and may leave out the record's overhead.
    const Ratio bytes =
        Ratio(*scan.record_length + 1 + organization.record_overhead(metrics.has_table_x())) * held.records.value;
    return {std::min(most, bytes).ceil(), Kind::counted};
  }
  const Ratio whole_pages = Ratio(held.records.value + held.extensions.value) * page;

  const bool fills_holes = organization.reuses_numbers() || organization.unordered();
  if (fills_holes || held.records.value * 10 >= held.added.value * 9)
    return {std::min(most, whole_pages).ceil(), Kind::bound};
  // Nothing took the place of the deleted records, which are taken to have been as long as the rest.
  const Count slots = held.records.value + (metrics.has_table_x() ? 0 : held.extensions.value);
  const Ratio share = std::max(Ratio(held.records.value, held.added.value),
                               Ratio(slots, std::max(slots, metrics.slots_taken().value_or(slots))));
  return {std::min(most * share, whole_pages).ceil(), Kind::guess};
}

Count bytes_in_table_x(const Snapshot& reading, ListingMetrics& metrics, Count extensions) {
  if (!metrics.has_table_x()) return 0;
  const Count opened = metrics.pages_opened(Table::x).value_or(0);
  const Averages scan = metrics.averages(Table::x);
  if (scan.free_space) return opened * std::max<Count>(0, design::usable_page_bytes - *scan.free_space);
  const Ratio most = most_full_pages(reading, opened, Counter::xqlen, Parameter::xreuse) * design::usable_page_bytes;
  return std::min(most, Ratio(extensions) * (scan.record_length ? *scan.record_length + 1 : design::usable_page_bytes))
      .ceil();
}

Amount cells_of(const Snapshot& reading, ListingMetrics& metrics) {
  if (const std::optional<Fullness> table = metrics.fullness(Table::c))
    return {(table->used * design::cells_per_page).ceil(), Kind::counted};
  const Count percent = reading[Counter::cretries] == 0 ? uncrowded_percent : 100;
  return {metrics(Parameter::csize).value_or(0) * design::cells_per_page * percent / 100, Kind::bound};
}

}  // namespace

std::optional<Inventory> inventory_of(const Snapshot& reading, cards::Words& missing) {
  ListingMetrics metrics(reading);
  Inventory held;
  held.records = {metrics.live_records().value_or(0)};
  held.added = {std::max(held.records.value, metrics.records_added().value_or(0))};
  held.extensions = {ListingMetrics(reading).net(Counter::extnadd, Counter::extndel).value_or(0)};
  held.overflow = {metrics.overflow_taken(false) + metrics.overflow_taken(true)};
  const Count opened = metrics.pages_opened(Table::b).value_or(0);
  held.opened = {opened};
  held.segments = {
      std::max<Count>(1, (Ratio(opened) * metrics(Parameter::brecppg).value_or(0) / design::segment_records).ceil())};
  const Count pages_in_d = metrics(Counter::dpgsused).value_or(0);
  held.cells = cells_of(reading, metrics);
  if (metrics.has_table_x()) metrics(Counter::xhighpg);
  if (reading[Parameter::esize].value_or(0) > 0) held.object_pages = {metrics(Counter::epgsused).value_or(0)};
  missing = metrics.missing;
  if (!missing.empty()) return std::nullopt;

  held.record_bytes = bytes_in_table_b(reading, metrics, held);
  held.extension_bytes = {bytes_in_table_x(reading, metrics, held.extensions.value)};
  held.record_bytes.value += held.extension_bytes.value;
  const bool has_tree = reading[Counter::oinodes] && reading[Counter::oinbytes];
  held.tree_bytes = {has_tree ? reading[Counter::oinbytes].value_or(0) : 0};
  held.tree_pages = {has_tree ? reading[Counter::oinodes].value_or(0) : 0};
  held.list_pages = {std::max<Count>(0, pages_in_d - held.tree_pages.value), has_tree ? Kind::counted : Kind::bound};
  return held;
}

std::vector<DatedInventory> inventories_of(const std::vector<Snapshot>& readings) {
  std::vector<DatedInventory> all;
  std::optional<Inventory> fullest;
  for (const Snapshot& reading : readings) {
    cards::Words missing;
    std::optional<Inventory> held = inventory_of(reading, missing);
    if (!held) continue;
    if (!all.empty() && all.back().era != reading.era) fullest.reset();
    // After a purge the pages bound little, but they did before it.
    if (fullest && held->record_bytes.kind == Kind::bound && held->records.value * 10 < fullest->records.value * 9 &&
        fullest->record_length() * 5 < held->record_length() * 4)
      held->record_bytes = {(Ratio(fullest->record_length()) * held->records.value).ceil(), Kind::guess};
    if (!fullest || held->records.value >= fullest->records.value) fullest = held;
    all.push_back({reading.day.value_or(0) - readings.back().day.value_or(0), reading.era, *held});
  }
  return all;
}

}  // namespace m204::status
