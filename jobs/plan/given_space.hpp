// The space that the deck's own job gives, against the need.
#pragma once

#include "jobs/plan/demand.hpp"
#include "jobs/plan/target.hpp"

namespace m204::jobs {

void check_given_space(const Target& target, const Demand& demand, cards::Messages& messages);
// The same for the PAGES of an in-memory file.
void check_memory(const Target& target, const Demand& demand, cards::Messages& messages);

// The job's z/VSE extents for a file, the last enlarged if they are too small. Empty unless each DD name has one.
std::vector<std::vector<GivenExtent>> sufficient_extents(const Target& target, const Demand& demand);
devices::Model model_of(const Target& target, const GivenExtent& extent);

}  // namespace m204::jobs
