// What the large objects really take in Table E.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// Adds each field's pages, and returns the ESIZE that holds them all; 0 if no field uses Table E.
Count add_object_need(const Inputs& inputs, std::vector<FieldUse>& uses);

}  // namespace m204::sizing
