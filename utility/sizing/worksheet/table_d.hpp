// Table D as a whole: its indexes, procedures and reserve.
#pragma once

#include "utility/sizing/segments.hpp"

namespace m204::sizing {

inline constexpr Count most_access_pages = 5;

void worksheet_table_d(const Inputs& inputs, const Segments& segments, Sheet& sheet);
// DPGSRES as CREATE would set it for an estimate of `pages`; 0 for a file of procedures alone.
Term reserve_for(const Inputs& inputs, const Term& pages);

// The page that describes the preallocated fields, if the file has any.
Count record_map_pages(const Inputs& inputs);
Count access_table_pages(const Inputs& inputs);

}  // namespace m204::sizing
