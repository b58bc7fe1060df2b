// Where the files that a deck names are.
#pragma once

#include <string>
#include <vector>

#include "cards/deck.hpp"
#include "cards/design/design.hpp"
#include "utility/options.hpp"

namespace m204 {

// Refuses a DD name that nothing binds.
std::string path_of(const design::FileReference& reference, const cards::Deck& deck, const Options& options);
// A deck's PATH as a deck written to `output` must give it.
std::string relocated_path(const cards::Located<std::string>& path, const cards::Deck& deck, const Options& options,
                           const std::string& output);
// Every file that the deck's cards name, as parsed and as typed.
std::vector<std::string> data_paths(const design::Design& design, const cards::Deck& deck, const Options& options);

}  // namespace m204
