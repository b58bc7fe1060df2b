// What the large objects really take, in Table E and in their records.
#pragma once

#include "utility/sizing/need/after_load.hpp"

namespace m204::sizing {

// Adds each field's pages, and returns the ESIZE that holds them all; 0 if no field uses Table E. `later` is null for
// a load.
Count add_object_need(const Inputs& inputs, const AfterLoad* later, std::vector<FieldUse>& uses);

// The most that an object may take in its record on average: itself if it is within MINLOBE, and else its descriptor.
// It is 0 where the worksheet's figure is exact.
double object_record_bytes(const Inputs& inputs, const Field& field, const FieldStatistics& statistics);

}  // namespace m204::sizing
