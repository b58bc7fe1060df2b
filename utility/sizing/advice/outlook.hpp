// How a growing file fills its tables, year by year.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "utility/sizing/fit/sizes.hpp"

namespace m204::sizing {

struct Year {
  Count year = 0;
  Count records = 0;
  Parameters need;  // For the sizes of the tables; Table D's counts its reserve.
  Count cells = 0;
};

struct Outlook {
  std::vector<Year> years;          // Up to YEARS, and on to the first in which a table is full.
  std::optional<Count> full_year;   // Within a century.
  std::string full_tables;          // Such as "B and D".
  std::optional<Count> limit_year;  // When record numbers run out, however Table B is increased.
};

// How a growing file fills the tables that it is given.
Outlook outlook_of(const Inputs& inputs, const Sizes& sizes);

}  // namespace m204::sizing
