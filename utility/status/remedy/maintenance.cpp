// COMPACTB, BLDREUSE and REORGANIZE OI: where each helps, and all of its steps.
#include "cards/base/prose.hpp"
#include "utility/sizing/need/index_cost.hpp"
#include "utility/status/forecast/advice_thresholds.hpp"
#include "utility/status/remedy/remedy.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

// It joins a record's extensions, so it can help only where a record has several.
std::optional<MaintenanceAction> compaction(const LiveFile& file) {
  cards::Words missing;
  const std::optional<Inventory> held = inventory_of(file.latest(), missing);
  ListingMetrics metrics(file.latest());
  if (!held || metrics.organization().keyed() || avoidable_extensions(*held) <= held->records.value)
    return std::nullopt;
  return MaintenanceAction{
      "COMPACTB",
      cards::prose(
          "its {} records have {} extensions, so some records are in three pieces or more, which can be joined",
          held->records.value, held->extensions.value),
      {"See that CHKPOINT and CCAJRNL have room: it journals its changes, and takes preimages.",
       cards::prose("OPEN {}; then COMPACTB. FROM n TO n does a part of the records at a time.", file.name),
       "Only a reorganization takes away a record's last extension."}};
}

// Whether the pages that are off the reuse queue come to the whole of Table B within the days of warning.
bool closes_soon(const LiveFile& file, Count size) {
  const std::optional<Forecast> forecast = forecast_of(counted_pages(file.readings, design::Table::b, Gauge::pages));
  return forecast && forecast->upper(file.warning_day) >= static_cast<double>(size);
}

// New records go only to pages that are on the queue, however much room the others have.
std::optional<MaintenanceAction> requeuing(const LiveFile& file, const design::Thresholds& thresholds) {
  const Snapshot& latest = file.latest();
  ListingMetrics metrics(latest);
  const TableStatus* table = file.table(design::Table::b);
  const Averages scan = metrics.averages(design::Table::b);
  if (table == nullptr || !metrics.organization().unordered() || !scan.free_space || !latest[Counter::bqlen] ||
      scan.free_slots == 0 || *scan.free_space < metrics.scanned_length())
    return std::nullopt;
  const Count opened = metrics.pages_opened(design::Table::b).value_or(0);
  const Count closed = opened - latest[Counter::bqlen].value_or(0);
  const bool is_pressing = closed > table->fullness.limit(thresholds.full_percent) ||
                           (!table->is_urgent() && closes_soon(file, table->fullness.size));
  const Count enough = std::max(metrics.scanned_length(), *scan.free_space / 2);
  const Count reserve =
      enough * 10 < metrics.reserve() * 9 || metrics.reserve() > *scan.free_space ? enough : metrics.reserve();
  // A table that is nearly full gains only what BRESERVE gives up, and gets an increase too.
  const bool gains_a_tenth = (metrics.reserve() - reserve) * 10 > design::usable_page_bytes;
  if (!is_pressing || (table->is_nearly_full && !gains_a_tenth)) return std::nullopt;
  MaintenanceAction maintenance{
      "BLDREUSE",
      cards::prose("its pages have {} bytes free on average, but only {} of {} are on the reuse queue, so new "
                   "records cannot reach the room",
                   *scan.free_space, opened - closed, opened),
      {"OPEN " + file.name},
      !table->is_nearly_full};
  const auto now = [&](Parameter parameter) { return latest[parameter].value_or(design::rule_of(parameter).preset); };
  const Count percent = (*scan.free_space - reserve) * 50 / design::usable_page_bytes;
  if (reserve < metrics.reserve()) maintenance.steps.push_back(fmt::format("RESET BRESERVE={}", reserve));
  if (percent < now(Parameter::breuse)) maintenance.steps.push_back(fmt::format("RESET BREUSE={}", percent));
  maintenance.steps.push_back(
      cards::prose("BLDREUSE FROM 0 TO {:=}. In a single-user run, BLDREUSE NEW does the same.", opened - 1));
  maintenance.steps.emplace_back("VIEW BQLEN, which should have risen.");
  if (const std::string reset = reset_of_full_mark(file); maintenance.is_needed && !reset.empty())
    maintenance.steps.push_back(reset + ", to take off the mark that it is full.");
  return maintenance;
}

std::optional<MaintenanceAction> index_rebuilding(const LiveFile& file) {
  const Snapshot& latest = file.latest();
  const std::optional<Ratio>& density = file.health.index_density;
  const Count nodes = latest[Counter::oinodes].value_or(0);
  // With updates pending, its counters are too low, and its steps could write over them.
  if (!density || *density > advice::sparse_index_percent || nodes <= advice::small_index_pages ||
      file.is_marked(marks::deferred))
    return std::nullopt;
  const Count packed = (Ratio(latest[Counter::oinbytes].value_or(0) * 102, 85) / sizing::leaf_bytes).ceil();
  return MaintenanceAction{
      "REORGANIZE OI",
      cards::prose(
          "the pages of its Ordered Index are only {}% full. Rebuilt, it would take about {:page} in place of {}",
          density->decimal(1), packed, nodes),
      {"Back the file up, and get exclusive use of it. From step 2 until step 4 ends, it has no Ordered Index.",
       cards::prose("OPEN {},,TAPE3; then REORGANIZE OI. TAPE3 is a DD for variable-length deferred updates, a record "
                    "for each record indexed.",
                    file.name),
       "Sort that data set, as your multistep File Load does.",
       cards::prose(
           "As User 0, OPEN {}; then Z, with the sorted data set under the DD name that your load's Z step has.",
           file.name),
       "VIEW OINODES and FISTAT, to see that the index is back and X'20' is off."},
      *density < advice::very_sparse_index_percent && nodes >= advice::large_index_pages};
}

}  // namespace

std::vector<MaintenanceAction> maintenance_for(const LiveFile& file, const design::Thresholds& thresholds) {
  std::vector<MaintenanceAction> all;
  for (const std::optional<MaintenanceAction>& each :
       {requeuing(file, thresholds), compaction(file), index_rebuilding(file)}) {
    if (each && !file.is_reorganized_by_the_deck) all.push_back(*each);
  }
  return all;
}

}  // namespace m204::status
