// What we predict for a file, beside what Model 204 reports after its load. It lets a site check our model.
#pragma once

#include "utility/status/forecast/live_file.hpp"

namespace m204::status {

// The listing whose records are nearest to so many, as the one after the load; with 0, the first.
const Snapshot& reading_after_load(const LiveFile& live, Count records);
// The parameters of that listing that bear on a load.
design::GivenParameters loaded_under(const Snapshot& reading);

// Empty if the file cannot be sized under those parameters.
std::vector<Comparison> check_prediction(const Snapshot& reading, design::File file, design::SizingOptions options);

// A table that holds just what was predicted, and still has its headroom, is as full as it was meant to be. With one
// listing there is no sign of growth either, so it is not nearly full.
void allow_for_planned_fullness(LiveFile& live, const design::SizingOptions& options);

Count percent_deleted(const Snapshot& reading);

}  // namespace m204::status
