// What we predict for a file, beside what Model 204 reports after its load. It lets a site check our model.
#pragma once

#include "utility/status/forecast/live_file.hpp"

namespace m204::status {

// The listing whose records are nearest to so many, as the one after the load; with 0, the first.
const Reading& reading_after_load(const LiveFile& live, Count records);
// The parameters of that listing that bear on a load.
design::GivenParameters loaded_under(const Reading& reading);

// Empty if the file cannot be sized under those parameters.
std::vector<Comparison> check_prediction(const Reading& reading, design::File file, design::SizingOptions options);

Count percent_deleted(const Reading& reading);

}  // namespace m204::status
