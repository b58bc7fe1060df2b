// The overflow areas of a live sorted file, which no increase enlarges.
#pragma once

#include "utility/status/forecast/measures.hpp"

namespace m204::status {

struct OverflowAreas {
  std::string_view name;
  double percent_full = 0;
  std::optional<Count> days_left{};      // From the last listing,
  std::optional<Count> earliest_days{};  // and by the upper bound.
};

// Those of the groups and the extra ones, as far as the file has them and the last listing counts their records.
std::vector<OverflowAreas> overflow_areas_of(const Readings& readings);

}  // namespace m204::status
