// Keeps the new data sets of a live file off those that the deck's job shows to be there.
#pragma once

#include "jobs/plan/demand.hpp"
#include "jobs/plan/target.hpp"

namespace m204::jobs {

// Of an addition to a live file, or of its successor; other demands may replace what the job names.
void check_clear_of_live_data_sets(const Target& target, const Demand& demand, const FileOrder& order,
                                   const std::vector<Disk>& disks, cards::Messages& messages);

}  // namespace m204::jobs
