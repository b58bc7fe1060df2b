// Table C: the hashed index of KEY and NUMERIC RANGE fields.
#pragma once

#include "utility/sizing/segments.hpp"

namespace m204::sizing {

using design::cells_per_page;

// The values that Model 204 adds to the index of a NUMERIC RANGE field.
Count range_extras(const Field& field, const FieldStatistics& statistics);
// FRV keeps a set of its values, taken here to cost what a set of that many records does.
Count frv_segments(const Field& field, const Parameters& values);

void worksheet_table_c(const Inputs& inputs, const Segments& segments, Sheet& sheet);

}  // namespace m204::sizing
