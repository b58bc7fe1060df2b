// The verdict on a live file: when its tables fill, and what to do about it.
#pragma once

#include "cards/design/design.hpp"
#include "cards/design/tables.hpp"
#include "utility/status/forecast/earlier_growth.hpp"
#include "utility/status/forecast/overflow.hpp"
#include "utility/status/trend.hpp"
#include "utility/status/usage/fullness.hpp"

namespace m204::status {

struct TableStatus {
  design::Table table = design::Table::b;
  Fullness fullness;
  std::vector<UsagePoint> history{};       // Day 0 is that of the last listing.
  std::vector<UsagePoint> by_old_scans{};  // If earlier listings have a scan, and the last has none.
  std::optional<Forecast> forecast{};
  std::optional<Count> days_left{};
  Ratio burst_from = 0;          // The pages by the measure of its history; of a table that is cleared, its peak.
  Rise burst{};                  // The most that it is known to grow within the days of warning.
  bool is_uneven = false;        // It has grown well over its trend, so the next burst may be larger.
  bool grows_as_before = false;  // The forecast is by its pace before the reorganization.
  bool is_nearly_full = false;
  bool is_as_planned = false;  // It holds what the deck predicts, and has the headroom that the deck asks for.
  bool fills_soon = false;
  Count increase = 0;
  Count auto_increase = 0;

  // The next may be larger than the last.
  [[nodiscard]] Ratio after_a_burst() const { return burst_from + burst.pages * (is_uneven ? Ratio(3, 2) : 1); }
  [[nodiscard]] bool may_burst() const { return burst.pages > 0 && after_a_burst() >= fullness.usable(); }
  [[nodiscard]] bool is_urgent() const { return is_nearly_full || fills_soon || may_burst(); }
  [[nodiscard]] bool is_growing() const { return forecast && forecast->per_day() > 0; }
};

// Figures that are each absent if the listing lacks what they rest on.
struct Health {
  std::optional<Count> records;
  std::optional<Count> deleted;
  std::optional<Count> extensions;
  std::optional<Count> overflow;  // Records, in a sorted file.
  std::optional<Count> numbers_left;
  std::optional<Count> numbers_opened;
  std::optional<Count> numbers_wasted;
  std::optional<Count> table_a_retries;
  std::optional<Count> table_c_retries;
  std::optional<Ratio> index_density;  // Percent.
  std::optional<Count> table_e_holes;  // Free pages below the highest in use.
  bool needs_compaction = false;
};

// Work short of a reorganization, which takes more than one command or more than typing it.
struct MaintenanceAction {
  std::string_view command;
  std::string reason;
  std::vector<std::string> steps;
  bool is_needed = false;
};

struct Reorganization {
  std::vector<std::string> reasons{};
  bool is_needed = false;
  std::vector<std::string> changes{};                     // To its organization, each with why.
  std::vector<std::string> bounds{};                      // The figures that a listing does not settle.
  Count records = 0;                                      // That it is sized for.
  std::vector<std::pair<Parameter, Count>> parameters{};  // Empty if it cannot be sized,
  std::string obstacle{};                                 // and then why.
  Count pages = 0;
  Count pages_now = 0;
  bool is_near_limit = false;        // On record numbers, so that the new file too would draw a warning.
  bool has_growing_records = false;  // Which an unload cannot show.
  bool has_other_sizes = false;      // The deck's job, which is sized from estimates or data.
};

// What was predicted for the file, beside what Model 204 reports.
struct Comparison {
  std::string_view key;
  std::string_view title;
  Count predicted = 0;
  Count actual = 0;
  bool differs = false;
};

struct LiveFile {
  std::string name;
  std::vector<Snapshot> readings;
  Count age = 0;           // Of the last listing, in days.
  Count warning_days = 0;  // From the last listing.
  std::optional<EarlierGrowth> earlier_growth{};
  std::vector<TableStatus> tables{};
  std::vector<OverflowAreas> overflow_areas{};
  Health health{};
  std::vector<MaintenanceAction> maintenance{};
  std::optional<Reorganization> reorganization{};
  bool is_reorganized_by_the_deck = false;
  std::optional<Count> numbers_allow{};    // Pages, if Table B cannot grow by all that it should.
  std::optional<Count> remedy_days{};      // How long the increases last, if that is short of the horizon.
  Count new_pages = 0;                     // What FREESIZE lacks for them.
  std::vector<std::string> new_ddnames{};  // Once the data sets for them are planned.
  std::vector<Comparison> check{};

  [[nodiscard]] const Snapshot& latest() const { return readings.back(); }
  [[nodiscard]] bool has_trend() const { return readings.size() > 1 || earlier_growth; }
  [[nodiscard]] const TableStatus* table(design::Table which) const;
  [[nodiscard]] bool is_marked(Count bit) const { return latest().is_marked(bit); }
  [[nodiscard]] bool calls_for_compacte() const { return health.needs_compaction && !is_marked(marks::damaged); }
  [[nodiscard]] std::optional<Count> days_left() const;
};

// After so many days a listing is old: too old to act on.
inline constexpr Count old_days = 35;

// How full its tables are, when they fill, and its health.
LiveFile assess(History history, const design::Options& options, Count today, cards::Messages& messages);

}  // namespace m204::status
