// How full each table of a live file is, from one day's counters.
#pragma once

#include "cards/design/organization.hpp"
#include "cards/design/tables.hpp"
#include "utility/status/listing/snapshot.hpp"

namespace m204::status {

using design::Ratio;

struct Fullness {
  Ratio used;  // Pages.
  Count size = 0;
  Count reserve = 0;  // The table counts as full this many pages early.
  std::string basis;
  bool is_extrapolated = false;       // An earlier scan stands in for one of this day.
  std::optional<Count> crowded_at{};  // In a hash file, past this a record may find no room.

  [[nodiscard]] Count usable() const { return std::max<Count>(1, crowded_at.value_or(size - reserve)); }
  [[nodiscard]] Ratio percent() const { return used * 100 / size; }
  // Past this it draws a warning.
  [[nodiscard]] Ratio limit(Count full_percent) const {
    return std::min(Ratio(usable()), Ratio((size - reserve) * full_percent, 100));
  }
};

// The ways in which a listing measures a table. Where it has several, the highest counts.
enum class Gauge { pages, slots, scan };

// Reads counters, and notes those that are asked for and absent.
class ListingMetrics {
 public:
  explicit ListingMetrics(const Snapshot& reading) : reading_(reading) {}

  std::optional<Count> operator()(Figure figure);
  // The difference of two counters, such as records added and deleted.
  std::optional<Count> net(Counter added, Counter deleted);
  // Without FILEORG, a reuse queue still shows that a file is unordered.
  [[nodiscard]] design::Organization organization() const;
  [[nodiscard]] bool has_table_x() const { return reading_[Parameter::xsize].value_or(0) > 0; }
  // Those that are there now, and those that have ever been stored.
  std::optional<Count> live_records();
  std::optional<Count> records_added();
  // Up to the highest that is in use; in a hash file, all of them.
  std::optional<Count> pages_opened(design::Table table);
  // Of the scans that read all of those pages.
  Averages averages(design::Table table);
  // The mean bytes of a record or extension in Table B, by TABLEB's free space; 0 without that.
  [[nodiscard]] Count scanned_length() const;
  // The bytes of a Table B page in which no record is started.
  [[nodiscard]] Count reserve() const;
  // Table B's record numbers that are taken.
  std::optional<Count> slots_taken();
  // Those of them in a sorted file's overflow areas, or in its extra ones.
  [[nodiscard]] Count overflow_taken(bool in_extra_areas) const;

  // Empty for a table that the file lacks, or if a counter is absent.
  std::optional<Fullness> fullness(design::Table table);

  // Those of its counters that can show the table to be full; a scan always can.
  std::vector<Gauge> counted_gauges(design::Table table);
  // The pages in use by that gauge. Empty if the listing lacks what that takes.
  std::optional<Ratio> pages_by(design::Table table, Gauge gauge);

  cards::Words missing;

 private:
  std::optional<Ratio> pages_by_scan(design::Table table);
  std::optional<Ratio> pages_by_cells();
  std::optional<Count> size_of(design::Table table);
  [[nodiscard]] std::string_view basis_of(design::Table table, Gauge gauge) const;
  [[nodiscard]] Count overflow_records(bool are_live) const;

  const Snapshot& reading_;
};

}  // namespace m204::status
