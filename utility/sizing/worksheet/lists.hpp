// The worksheet's lists and bitmaps of record numbers in Table D.
#pragma once

#include "utility/sizing/segments.hpp"

namespace m204::sizing {

// The vendor's IT.
Term worksheet_lists(const Inputs& inputs, const Segments& segments, Sheet& sheet);
// By the worksheet, a value in this share of a segment's records has a bitmap.
const Ratio& bitmap_share();

}  // namespace m204::sizing
