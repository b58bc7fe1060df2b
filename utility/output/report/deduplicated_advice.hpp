// The messages as a report shows them: advice that many files share is said once.
#pragma once

#include "utility/analysis/results.hpp"

namespace m204::output {

// In deck order.
std::vector<cards::Message> deduplicate_advice(const Results& results);

}  // namespace m204::output
