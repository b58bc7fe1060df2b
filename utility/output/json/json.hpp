// The results of a run, for programs.
#pragma once

#include <string>

#include "utility/analysis/results.hpp"

namespace m204::output {

// Always UTF-8. Keys are only ever added; m204size(1) lists them.
std::string write_json(const Designs& designs, unsigned threads);

}  // namespace m204::output
