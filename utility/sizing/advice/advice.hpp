// Advice on a file's design. A value is advised only after the file has been sized with it, and the message gives the
// pages before and after. One that makes the file larger is advised only for a gain that the message names.
#pragma once

#include "utility/sizing/advice/capacity.hpp"
#include "utility/sizing/need/index_need.hpp"

namespace m204::sizing {

// What the summary says beyond the sizes.
struct Advice {
  std::vector<OpenMatter> open_matters;
  std::optional<Count> variation_borne;  // Percent, if nothing is known of how lengths vary.
  std::vector<Capacity> capacities;      // With no estimates.
};

Advice advise(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages);

// The changes of placement that may be advised. A profile runs a trial load for each, so that they can be sized.
// So many slots would waste fewer record numbers, if any would.
std::optional<Count> fewer_slots(const Inputs& inputs, const Usage& usage, Count brecppg);
// Whether a Table X would be worth having.
bool wants_table_x(const Inputs& inputs, const Usage& usage);
// The file as it would be after the advice to have one.
design::File with_table_x(design::File file);

}  // namespace m204::sizing
