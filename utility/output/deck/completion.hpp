// Makes the deck for --cards, which reads back to the same sizes.
#pragma once

#include "utility/analysis/results.hpp"
#include "utility/options.hpp"

namespace m204 {

// The completed deck, as it is to be written to `path`.
cards::Lines complete_deck(const Results& results, const CommandLine& options, const std::string& path);

}  // namespace m204
