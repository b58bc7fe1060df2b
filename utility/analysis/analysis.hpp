// The work of a run: from the decks to the results, with nothing yet written.
#pragma once

#include "utility/analysis/results.hpp"
#include "utility/io/environment.hpp"
#include "utility/options.hpp"

namespace m204 {

// Sizes all that the design describes, and plans its jobs.
void analyze(const CommandLine& options, design::Design design, io::Environment& environment, Results& results);

}  // namespace m204
