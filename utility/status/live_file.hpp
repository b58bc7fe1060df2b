// The verdict on a live file: when its tables fill, and what to do about it.
#pragma once

#include "cards/design/tables.hpp"
#include "utility/status/fullness.hpp"
#include "utility/status/trend.hpp"

namespace m204::status {

struct TableStatus {
  design::Table table = design::Table::b;
  Fullness fullness;
  std::optional<Trend> trend{};  // Day 0 is that of the last listing.
  std::optional<Count> days_left{};
  bool is_urgent = false;
  Count increase = 0;
  Count auto_increase = 0;
};

// Figures that are each absent if the listing lacks what they rest on.
struct Health {
  std::optional<Count> records;
  std::optional<Count> extensions;
  std::optional<Count> numbers_left;
  std::optional<Count> numbers_opened;
  std::optional<Count> numbers_wasted;
  std::optional<Count> table_a_retries;
  std::optional<Count> table_c_retries;
  std::optional<Ratio> index_density;  // Percent.
  std::optional<Count> table_e_holes;  // Free pages below the highest in use.
  bool needs_compaction = false;
};

struct Reorganization {
  std::string reason;
  std::vector<std::pair<Parameter, Count>> parameters;
};

struct LiveFile {
  std::string name;
  Reading latest;
  std::size_t listings = 0;
  std::vector<TableStatus> tables{};
  Health health{};
  std::vector<Reorganization> reorganizations{};
  Count new_pages = 0;                     // What FREESIZE lacks for the increases.
  std::vector<std::string> new_ddnames{};  // Once the data sets for them are planned.

  [[nodiscard]] std::optional<Count> days_left() const;
  [[nodiscard]] std::vector<std::string> commands() const;
  // Empty if no table needs one.
  [[nodiscard]] std::string auto_increase_command() const;
};

LiveFile assess(const History& history, const design::Thresholds& thresholds, cards::Messages& messages);
// Sizes the increases, and says where only a reorganization helps.
void prescribe(LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages);

}  // namespace m204::status
