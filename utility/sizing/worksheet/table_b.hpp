// The worksheet's Tables B and X.
#pragma once

#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {

void worksheet_table_b(const Inputs& inputs, const RecordShape& shape, Sheet& sheet);

}  // namespace m204::sizing
