// The second stage of a forecast: what one measure showed in each listing becomes a series of growth. Purges and
// reorganizations are handled here, in the same way for every measure of every table.
//
// - A step across a reorganization shows no growth, and is left out. The steps before it are kept, as a file goes on
//   growing as it did. They are scaled by the room that a record takes now, over the room that it took then.
// - A step in which the measure falls by more than 2% is a purge, and is left out too, as it may never come again.
// - Two purges in two years are a routine. What matters then is how the peaks rise, so those make a second series,
//   for as long as the next purge is not overdue.
#pragma once

#include <optional>
#include <vector>

#include "cards/base/ratio.hpp"

namespace m204::status {

using design::Count;

struct Observation {
  Count day = 0;  // The file's newest listing is on day 0.
  double value = 0;
  std::size_t era = 0;    // The number of reorganizations before it.
  double per_record = 1;  // What one more record adds to the value, in any unit that is the same in every era.
};

struct Point {
  Count day = 0;
  double value = 0;
};

// The growth, added up, as if the steps that are left out had never been. It ends at the last observation.
using Series = std::vector<Point>;

struct Growth {
  Series between_purges;
  Series peaks{};        // Empty unless it is purged by routine;
  Count next_purge = 0;  // and then the day on which the next is due.
};

bool is_purge(double before, double after);

// The observations are in order of their days, and there is one at least.
Growth growth_of(const std::vector<Observation>& observations);

}  // namespace m204::status
