// The worksheet's pages for the Ordered Index tree.
#pragma once

#include "utility/sizing/segments.hpp"

namespace m204::sizing {

// The vendor's OIT.
Term worksheet_ordered_index(const Inputs& inputs, const Segments& segments, Sheet& sheet);

}  // namespace m204::sizing
