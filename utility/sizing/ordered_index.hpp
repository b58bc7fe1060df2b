// The pages of the Ordered Index tree.
#pragma once

#include "utility/sizing/segments.hpp"

namespace m204::sizing {

// The vendor's OIT.
Term worksheet_ordered_index(const Inputs& inputs, const Segments& segments, Sheet& sheet);
// The same method over the real segments, with each entry at least as long as its record numbers make it.
void add_tree_need(const Inputs& inputs, const Segments& segments, std::vector<FieldUse>& uses);

}  // namespace m204::sizing
