// COMPACTB, BLDREUSE and REORGANIZE OI: where each helps, and all of its steps.
#include "utility/sizing/index_cost.hpp"
#include "utility/status/inventory.hpp"
#include "utility/status/remedy.hpp"

namespace m204::status {
namespace {

// It joins a record's extensions, so it can help only where a record has several.
std::optional<Upkeep> compaction(const LiveFile& file) {
  cards::Words missing;
  const std::optional<Inventory> held = inventory_of(file.latest(), missing);
  Gauge gauge(file.latest());
  if (!held || gauge.organization().keyed() || avoidable_extensions(*held) <= held->records.value) return std::nullopt;
  return Upkeep{"COMPACTB",
                fmt::format("its {} records have {} extensions, so some have chains that can be joined",
                            held->records.value, held->extensions.value),
                {"See that CHKPOINT and CCAJRNL have room: it journals its changes, and takes preimages.",
                 fmt::format("OPEN {}; then COMPACTB. FROM n TO n does a part of the records at a time.", file.name),
                 "Only a reorganization takes away a record's last extension."}};
}

// New records go only to pages that are on the queue, however much room the others have.
std::optional<Upkeep> requeuing(const LiveFile& file, const design::Thresholds& thresholds) {
  const Reading& latest = file.latest();
  Gauge gauge(latest);
  const TableStatus* table = file.table(design::Table::b);
  const Averages scan = gauge.averages(design::Table::b);
  if (table == nullptr || !gauge.organization().unordered() || !scan.free_space || !latest[Counter::bqlen] ||
      scan.free_slots == 0)
    return std::nullopt;
  const Count opened = gauge.pages_opened(design::Table::b).value_or(0);
  const Count closed = opened - latest[Counter::bqlen].value_or(0);
  if (closed <= table->fullness.limit(thresholds.full_percent) || table->is_nearly_full) return std::nullopt;
  Upkeep upkeep{"BLDREUSE",
                fmt::format("its pages have {} bytes free on average, but only {} of {} are on the reuse queue, so new "
                            "records cannot reach the room",
                            *scan.free_space, opened - closed, opened),
                {"OPEN " + file.name},
                true};
  const auto now = [&](Parameter parameter) { return latest[parameter].value_or(design::rule_of(parameter).preset); };
  const Count reserve = std::min(now(Parameter::breserve), *scan.free_space / 2);
  const Count percent = (*scan.free_space - reserve) * 50 / design::usable_page_bytes;
  if (reserve < now(Parameter::breserve)) upkeep.steps.push_back(fmt::format("RESET BRESERVE={}", reserve));
  if (percent < now(Parameter::breuse)) upkeep.steps.push_back(fmt::format("RESET BREUSE={}", percent));
  upkeep.steps.push_back(fmt::format("BLDREUSE FROM 0 TO {}; or BLDREUSE NEW, in a single-user run.", opened - 1));
  upkeep.steps.emplace_back("VIEW BQLEN, which should have risen.");
  return upkeep;
}

std::optional<Upkeep> index_rebuilding(const LiveFile& file) {
  const Reading& latest = file.latest();
  const std::optional<Ratio>& density = file.health.index_density;
  const Count nodes = latest[Counter::oinodes].value_or(0);
  if (!density || *density > 50 || nodes <= 10) return std::nullopt;
  const Count packed = (Ratio(latest[Counter::oinbytes].value_or(0) * 102, 85) / sizing::leaf_bytes).ceil();
  return Upkeep{
      "REORGANIZE OI",
      fmt::format("its Ordered Index is {}% dense, and would take about {} pages in place of {}", density->decimal(1),
                  packed, nodes),
      {"Back the file up, and get exclusive use of it. From step 2 until step 4 ends, it has no Ordered Index.",
       fmt::format("OPEN {},,TAPE3; then REORGANIZE OI. TAPE3 is a DD for variable-length deferred updates, a record "
                   "for each record indexed.",
                   file.name),
       "Sort that data set, as your multistep File Load does.",
       fmt::format(
           "As User 0, OPEN {}; then Z, with the sorted data set under the DD name that your load's Z step has.",
           file.name),
       "VIEW OINODES and FISTAT, to see that the index is back and X'20' is off."},
      *density * 3 < 100 && nodes >= 100};
}

}  // namespace

std::vector<Upkeep> upkeep_for(const LiveFile& file, const design::Thresholds& thresholds) {
  std::vector<Upkeep> all;
  for (const std::optional<Upkeep>& each : {requeuing(file, thresholds), compaction(file), index_rebuilding(file)}) {
    if (each && !file.is_reorganized_by_the_deck) all.push_back(*each);
  }
  return all;
}

}  // namespace m204::status
