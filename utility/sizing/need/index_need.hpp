// What each field's indexes take in Tables C and D: as a trial load counted them, grown from that, or at the
// costliest that the estimates allow.
#pragma once

#include "utility/sizing/need/after_load.hpp"
#include "utility/sizing/segments.hpp"

namespace m204::sizing {

// Adds each field's cells, tree, lists and bitmaps, and returns the pages that the lists fill. `later` is null for a
// load.
Count add_index_need(const Inputs& inputs, const Segments& segments, const Parameters& values, const AfterLoad* later,
                     std::vector<FieldUse>& uses);

// Something that the deck leaves open, and that makes the file larger.
struct OpenMatter {
  std::size_t field;
  std::string card;       // That would settle it.
  std::string condition;  // When that card is true.
  Count pages;            // That it would save, with their headroom.
};

// The largest saving first.
std::vector<OpenMatter> open_matters(const Inputs& inputs, const Segments& segments, const Parameters& values);

}  // namespace m204::sizing
