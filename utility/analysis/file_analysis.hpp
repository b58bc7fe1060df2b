// Sizes the files of a deck, once any data has been profiled: the members of those that are split, the advice, and the
// savings.
#pragma once

#include "utility/analysis/results.hpp"

namespace m204 {

// `profiles` is by file. Gives a result to each file that could be sized.
void size_files(output::Results& results, std::vector<std::optional<profile::Profile>> profiles, unsigned threads);

}  // namespace m204
