// Seeded histories of a table, and the days on which it is listed.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "tests/support/random.hpp"

namespace m204::test {

enum class Growth { steady, compound, seasonal, month_end, quarterly, old_load, purged, stopped, trebled, reorganized };
inline constexpr std::array<std::string_view, 10> growth_names{"Steady",
                                                               "Compound",
                                                               "Seasonal",
                                                               "Month-end loads",
                                                               "Quarterly loads",
                                                               "One old bulk load",
                                                               "Routine purges",
                                                               "Growth that stopped",
                                                               "Growth that trebled",
                                                               "A reorganization"};

enum class Schedule { nightly, weekly, monthly, irregular };
inline constexpr std::array<std::string_view, 4> schedule_names{"Nightly", "Weekly", "Monthly", "Irregular"};

// From 3 listings to three years of them. The first is on day 0.
std::vector<std::int64_t> listing_days(Schedule schedule, Random& random);

struct TableHistory {
  std::vector<std::int64_t> pages;  // In use on each day, to years after the last listing.
  std::int64_t reorganized_on = -1;
};

TableHistory history_of(Growth growth, std::int64_t last_listing, Random& random);

}  // namespace m204::test
