// Where the files that a deck names are.
#pragma once

#include <string>
#include <vector>

#include "cards/deck/deck.hpp"
#include "cards/design/design.hpp"
#include "utility/options.hpp"

namespace m204 {

// Refuses a DD name that nothing binds.
std::string path_of(const design::FileReference& reference, const cards::Deck& deck, const CommandLine& options);
// A deck's PATH as a deck written to `output` must give it.
std::string relocated_path(const cards::Located<std::string>& path, const cards::Deck& deck, const CommandLine& options,
                           const std::string& output);
// A relative path starts at the deck's folder.
std::string resolved(const std::string& path, const std::string& deck_file);
std::string resolved(const cards::Located<std::string>& path, const cards::Deck& deck, const CommandLine& options);

}  // namespace m204
