// The growth of a file before its reorganization, which stands in until the new file has a trend of its own.
#pragma once

#include <map>

#include "utility/status/usage/inventory.hpp"

namespace m204::status {

struct EarlierGrowth {
  // Each is for a day, and none is negative.
  Ratio records;  // Live ones.
  Ratio added;
  Ratio overflow;                          // Those added to a sorted file's overflow areas.
  std::map<design::Table, Ratio> pages{};  // Of the new file.

  std::vector<DatedInventory> inventories{};  // Of the old file.
};

// Empty if the file was not reorganized, if it has been listed for a month since, or if nothing shows its growth.
std::optional<EarlierGrowth> earlier_growth_of(const History& history);

}  // namespace m204::status
