// The overflow areas of a live sorted file, which no increase enlarges.
#pragma once

#include "utility/status/forecast/earlier_growth.hpp"

namespace m204::status {

struct OverflowAreas {
  std::string_view name;
  Ratio percent_full;
  std::optional<Count> days_left;  // From the last listing.
};

// Those of the groups and the extra ones, as far as the file has them and the last listing counts their records.
std::vector<OverflowAreas> overflow_areas_of(const std::vector<Snapshot>& readings,
                                             const std::optional<EarlierGrowth>& before);

// What a page of a sorted file holds.
Ratio records_to_a_page(const Snapshot& reading);

}  // namespace m204::status
