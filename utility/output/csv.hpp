// One row for each table of each file, sized or live, for a spreadsheet.
#pragma once

#include "utility/analysis/results.hpp"

namespace m204::output {

std::string write_csv(const Results& results);

}  // namespace m204::output
