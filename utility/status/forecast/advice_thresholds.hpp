// The figures at which advice about a live file begins. All are our own judgement, except where a source is named.
#pragma once

#include "cards/base/ratio.hpp"

namespace m204::status::advice {

using design::Count;

// A listing of so many days draws advice to take a new one.
inline constexpr Count old_days = 35;

// A reorganization is needed for so many hash retries in Table A or C,
inline constexpr Count many_retries = 100;
// or when these pass such a percentage of the records.
inline constexpr Count extensions_percent = 25;
inline constexpr Count overflow_percent = 15;
inline constexpr Count spills_percent = 1;
// It would help if BRECPPG wastes this share of the record numbers or of the space,
inline constexpr Count waste_percent = 25;
// or if it would give back this share of the pages.
inline constexpr Count dead_space_percent = 20;
// The new file reuses record numbers if this share of the records were deleted, and has a Table X for this share of
// extension records.
inline constexpr Count deleted_percent = 20;
inline constexpr Count table_x_percent = 5;

// REORGANIZE OI would help at the first density, in more than so many pages. It is needed at the second.
inline constexpr Count sparse_index_percent = 50;
inline constexpr Count small_index_pages = 10;
inline constexpr Count very_sparse_index_percent = 33;
inline constexpr Count large_index_pages = 100;

// COMPACTE is called for when holes are this share of Table E; or the lesser share, and most of its free pages.
inline constexpr Count holes_percent = 20;
inline constexpr Count least_holes_percent = 5;

// An automatic increase is so many days' growth.
inline constexpr Count days_per_step = 30;
// No increase is less than this share of its table, as it would not be worth the trouble.
inline constexpr Count least_increase_percent = 5;
// A table with no trend is increased to hold so much more than it does.
inline constexpr Count unknown_growth_percent = 20;
// Nor is a new data set less than this share of its file. It is whole cylinders of a 3390, and five at least.
inline constexpr Count least_data_set_percent = 10;
inline constexpr Count cylinder_pages = 120;
inline constexpr Count least_data_set_pages = 5 * cylinder_pages;

}  // namespace m204::status::advice
