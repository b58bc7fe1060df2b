// The worksheet's Tables B and X.
#pragma once

#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {

void worksheet_table_b(const Inputs& inputs, const RecordShape& shape, Sheet& sheet);

// The share of a sorted file's records that its overflow areas must have room for. A live file's growth may go to
// either kind of page, so both have room for it.
Ratio overflow_room(const Inputs& inputs);

}  // namespace m204::sizing
