// Adds up what a file takes in every table.
#pragma once

#include "utility/sizing/need/after_load.hpp"
#include "utility/sizing/need/placer.hpp"
#include "utility/sizing/segments.hpp"
#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {

// What a file really takes, with no margins.
struct Need {
  Usage usage;
  Count b_pages = 0;
  Count record_numbers = 0;
  Count segments = 0;
  Count cells = 0;
  Count c_pages = 0;
  Count tree_bytes = 0;
  Count tree_pages = 0;
  Count list_pages = 0;
  Count bitmap_pages = 0;  // With the one that each segment has for existence.
  Count other_d_pages = 0;
  Count e_pages = 0;
  std::vector<FieldUse> fields;

  // Not counting the reserve.
  [[nodiscard]] Count d_pages() const { return tree_pages + list_pages + bitmap_pages + other_d_pages; }
};

// For a file with these parameters, whose records take `usage`. On a day after the load, the statistics are those of
// all the records that were ever stored.
Need need_of(const Inputs& inputs, const Parameters& values, const Usage& usage, const AfterLoad* later = nullptr);
Segments segments_of(const Inputs& inputs, const Need& need);

}  // namespace m204::sizing
