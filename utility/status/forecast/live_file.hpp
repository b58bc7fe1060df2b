// The verdict on a live file: when its tables fill, and what to do about it.
#pragma once

#include "cards/design/design.hpp"
#include "cards/design/tables.hpp"
#include "utility/status/forecast/health.hpp"
#include "utility/status/forecast/overflow.hpp"
#include "utility/status/listing/history.hpp"

namespace m204::status {

// Days are counted from the newest listing.
struct TableStatus {
  design::Table table = design::Table::b;
  Fullness fullness;
  std::vector<Observation> history{};  // By the measure that is highest now.
  std::optional<Forecast> forecast{};
  std::optional<Curve> old_scan{};  // Its pages by TABLEB or TABLEC, if only earlier listings have that.
  std::optional<Count> days_left{};
  std::optional<Count> earliest_days{};  // By the upper bound.
  double pages_per_day = 0;              // On average until it fills, or else in the long run.
  bool is_nearly_full = false;
  bool is_as_planned = false;  // It holds what the deck predicts, and has the headroom that the deck asks for.
  bool fills_soon = false;     // Within DAYS of today, as expected;
  bool may_fill_soon = false;  // or by the upper bound.
  Count increase = 0;
  Count auto_increase = 0;

  [[nodiscard]] bool is_urgent() const { return is_nearly_full || may_fill_soon; }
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
  Count unload_bytes = 0;            // Those of its records.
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
  Count today = 0;
  Count age = 0;  // Of the newest listing, in days.
  // DAYS and HORIZON run from today, so these are later by the age.
  Count warning_day = 0;
  Count horizon_day = 0;
  bool is_stale = false;  // The newest listing is older than DAYS.
  std::vector<TableStatus> tables{};
  std::vector<OverflowAreas> overflow_areas{};
  Health health{};
  std::vector<MaintenanceAction> maintenance{};
  std::optional<Reorganization> reorganization{};
  bool is_reorganized_by_the_deck = false;
  std::optional<Count> numbers_allow{};    // Pages, if Table B cannot grow by all that it should.
  std::optional<Count> remedy_days{};      // How long the increases last, if that is short of the horizon.
  Count pages_lacking = 0;                 // What FREESIZE lacks for them,
  Count new_pages = 0;                     // and the data set that makes it up.
  std::vector<std::string> new_ddnames{};  // Once the data sets for them are planned.
  std::vector<Comparison> check{};

  [[nodiscard]] const Snapshot& latest() const { return readings.back(); }
  [[nodiscard]] bool has_trend() const;
  [[nodiscard]] const TableStatus* table(design::Table which) const;
  [[nodiscard]] bool is_marked(Count bit) const { return latest().is_marked(bit); }
  [[nodiscard]] bool calls_for_compacte() const { return health.needs_compaction && !is_marked(marks::damaged); }
  [[nodiscard]] std::optional<Count> days_left() const;
  [[nodiscard]] std::optional<Count> earliest_days() const;
  // Of a day that is counted from the newest listing. Negative if it has passed.
  [[nodiscard]] std::optional<Count> from_today(std::optional<Count> day) const;
  [[nodiscard]] std::optional<std::string> date_of(std::optional<Count> day) const;
};

// Those of its tables; and with its free pages, those of its data sets.
Count table_pages_of(const Snapshot& reading);
inline Count all_pages_of(const Snapshot& reading) {
  return table_pages_of(reading) + reading[Counter::freesize].value_or(0);
}

// How full its tables are, when they fill, and its health.
LiveFile assess(History history, const design::Options& options, Count today, cards::Messages& messages);

}  // namespace m204::status
