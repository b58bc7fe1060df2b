// What the listings of a file show of one table, as observations for the model.
#pragma once

#include "utility/status/forecast/model.hpp"
#include "utility/status/usage/fullness.hpp"

namespace m204::status {

using Readings = std::vector<Snapshot>;

// `value_of` takes a listing's ListingMetrics, and returns an optional Count or Ratio.
template <typename ValueOf>
std::vector<Observation> observe(const Readings& readings, ValueOf value_of) {
  std::vector<Observation> observations;
  for (const Snapshot& reading : readings) {
    ListingMetrics metrics(reading);
    if (const auto value = value_of(metrics))
      observations.push_back(
          {reading.day.value_or(0) - readings.back().day.value_or(0), Ratio(*value).real(), reading.era});
  }
  return observations;
}

// By one of the gauges that rest on counters.
std::vector<Observation> counted_pages(const Readings& readings, design::Table table, Gauge gauge);

// Not every listing needs the scans. If the newest has none, or they show no trend, the table is also taken to follow
// the file's records.
struct ScannedPages {
  std::vector<Observation> scans;
  std::vector<Observation> by_records{};
};

ScannedPages scanned_pages(const Readings& readings, design::Table table);

}  // namespace m204::status
