// Loads the collected data as Model 204 would, counting pages in place of writing them.
#pragma once

#include "utility/profile/counting/collection.hpp"

namespace m204::profile {

// Places every record, then counts every index under the segments that come of that. Completes `profile`, and the
// estimates of `file`.
void run_trial_load(design::File& file, const design::SizingOptions& options, Collection& collection,
                    const Budget& budget, Profile& profile, cards::Messages& messages);

}  // namespace m204::profile
