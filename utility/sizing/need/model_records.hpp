// Records made up from the statistics, and placed to learn how many pages the real ones will fill.
#pragma once

#include "utility/sizing/need/placer.hpp"
#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {

// As it is stored, with its name's code and its length.
inline constexpr Count longest_field = design::longest_value + 4;

// The lengths vary in whichever way, within VARIATION, takes most room.
Usage model_usage(const Inputs& inputs, const RecordShape& shape, const PageRules& rules);

}  // namespace m204::sizing
