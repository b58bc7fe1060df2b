// What Table A really holds.
#pragma once

#include "utility/sizing/worksheet/table_a.hpp"

namespace m204::sizing {

// As the worksheet's, with an allowance for the attributes whose entries no source describes.
Dictionary dictionary_need(const Inputs& inputs);

}  // namespace m204::sizing
