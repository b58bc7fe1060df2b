// Table E: the large objects.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// ESIZE for objects that fill `data_pages`.
Count table_e_size(design::Organization organization, Count data_pages);

void worksheet_table_e(const Inputs& inputs, Sheet& sheet);
}  // namespace m204::sizing
