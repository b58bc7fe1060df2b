// What TABLEB, TABLEC or TABLEX show of a table over time, where only some of the listings have them.
#pragma once

#include "utility/status/trend.hpp"
#include "utility/status/usage/fullness.hpp"

namespace m204::status {

struct ScanHistory {
  Fullness now;                    // By the counters, if they show more.
  std::vector<UsagePoint> points;  // The last is on day 0. Those of listings with no scan follow the file's records.
  std::optional<Count> old_scan_day{};  // If the last listing has none.
};

// Empty if there is no scan, or it has lapsed.
std::optional<ScanHistory> scan_history(const std::vector<Snapshot>& readings, design::Table table);
// Likewise; and with no scan since a reorganization, by the last one before it.
std::optional<ScanHistory> scan_history(const History& history, design::Table table);

}  // namespace m204::status
