// Tables C, D and E of a file that is known by a listing's totals.
#pragma once

#include "utility/sizing/need.hpp"

namespace m204::sizing {

void worksheet_of_holdings(const Inputs& inputs, const design::Holdings& holdings, Sheet& sheet);
// `need` has its segments already.
void add_need_of_holdings(const Inputs& inputs, const design::Holdings& holdings, Need& need);

}  // namespace m204::sizing
