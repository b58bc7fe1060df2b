// How full each table of a live file is, from one day's counters.
#pragma once

#include "cards/design/organization.hpp"
#include "cards/design/tables.hpp"
#include "utility/status/history.hpp"

namespace m204::status {

using design::Ratio;

struct Fullness {
  Ratio used;  // Pages.
  Count size = 0;
  Count reserve = 0;  // The table counts as full this many pages early.
  std::string basis;

  [[nodiscard]] Count usable() const { return std::max<Count>(1, size - reserve); }
};

// Reads counters, and notes those that are asked for and absent.
class Gauge {
 public:
  explicit Gauge(const Reading& reading) : reading_(reading) {}

  std::optional<Count> operator()(Figure figure);
  // The difference of two counters, such as records added and deleted.
  std::optional<Count> net(Counter added, Counter deleted);
  // Without FILEORG, a reuse queue still shows that a file is unordered.
  [[nodiscard]] design::Organization organization() const;
  [[nodiscard]] bool has_table_x() const { return reading_[Parameter::xsize].value_or(0) > 0; }
  // Table B's record numbers that are taken.
  std::optional<Count> slots_taken();

  // Empty for a table that the file lacks, or if a counter is absent.
  std::optional<Fullness> fullness(design::Table table);

  cards::Words missing;

 private:
  std::optional<Fullness> table_b();
  std::optional<Fullness> table_c();

  const Reading& reading_;
};

}  // namespace m204::status
