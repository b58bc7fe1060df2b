// Tables C, D and E of a file that is known by a listing's totals.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

void worksheet_from_totals(const Inputs& inputs, const design::Totals& totals, Sheet& sheet);
}  // namespace m204::sizing
