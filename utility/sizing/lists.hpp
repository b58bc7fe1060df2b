// The lists and bitmaps of record numbers in Table D.
#pragma once

#include "utility/sizing/segments.hpp"

namespace m204::sizing {

// The vendor's IT.
Term worksheet_lists(const Inputs& inputs, const Segments& segments, Sheet& sheet);
// Adds each field's list bytes and bitmaps, and returns the pages that the lists fill.
Count add_list_need(const Inputs& inputs, const Segments& segments, const Parameters& values,
                    std::vector<FieldUse>& uses);

}  // namespace m204::sizing
