// Whether a live file should be reorganized, and the one plan for it.
#pragma once

#include "utility/sizing/fit/sizes.hpp"
#include "utility/status/forecast/live_file.hpp"

namespace m204::status {

// Completes a plan from the sizes of the file that it described.
void take_sizes(const LiveFile& live, const design::File& file, const sizing::Sizes& sizes, Reorganization& plan);

// Gives the file a plan if it needs one, or would gain enough by one. The deck's own plan is kept, and gets its
// reasons.
void consider_reorganizing(LiveFile& live, const design::Options& options);

// From the backup to the cut-over.
std::vector<std::string> steps_of(const LiveFile& live, const Reorganization& plan);

// With no plan, what the deck's CREATE FILE would be sized to.
Reorganization plan_for(const LiveFile& live, const design::Options& options);

}  // namespace m204::status
