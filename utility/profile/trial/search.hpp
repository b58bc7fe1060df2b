// The search for the parameters that place these records best.
#pragma once

#include "utility/profile/storage/record_sample.hpp"
#include "utility/sizing/inputs.hpp"

namespace m204::profile {

// Chooses those of BRECPPG, BRESERVE, XRECPPG and XRESERVE that the deck leaves open, by placing a sample of the
// records under each candidate. `start` has the worksheet's values.
sizing::PageRules search_page_rules(const RecordSample& sample, const sizing::Inputs& inputs,
                                    const sizing::PageRules& start);

}  // namespace m204::profile
