// Table D by the bytes of its Ordered Index. Keys in no order fill the leaves of a load together, and take no new page
// until those split in a wave, so the pages in use give no warning of it. The bytes do.
//
// With n0 nodes holding b0 bytes in the first listing, the tree's nodes at b bytes are taken to be
//
//     s x n0 x b / b0  +  (1 - s) x wave(b)
//
// The first term is for keys that open new leaves as they come, and the second is the life model's wave of splits.
// Their shares, s and 1 - s, are fitted to the listings by least squares.
#pragma once

#include "utility/status/forecast/measures.hpp"

namespace m204::status {

// Of DPGSUSED. Empty if the listings lack the tree's counters, or if its leaves are not filling.
std::optional<Forecast> tree_forecast(const Readings& readings);

}  // namespace m204::status
