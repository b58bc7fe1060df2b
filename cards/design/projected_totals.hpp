// What a live file will hold, as totals. A listing knows nothing of single fields.
#pragma once

#include "cards/design/given.hpp"

namespace m204::design {

struct ProjectedTotals {
  Place listing;  // The STATUS card. A parameter that is given there is carried over from the old file.
  Count records = 0;
  Count record_bytes = 0;  // Of the average record's fields.
  Count cells = 0;
  Count tree_bytes = 0;
  Count tree_pages = 0;
  Count list_pages = 0;  // All else in Table D.
  Count object_pages = 0;
  Count segments = 0;   // That those indexes reach over. In more, they would take more.
  Count variation = 0;  // Percent, as is the headroom.
  Ratio headroom = 0;
  Count most_cells_percent = 0;
  Ratio overflow_room = 0;  // In a sorted file: the share of the records that its overflow areas must be able to take.
  Count extra_overflow_pages = 0;
};

}  // namespace m204::design
