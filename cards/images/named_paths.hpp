// The files that a deck names, found in its raw text, so that no typing error can leave one unprotected.
#pragma once

#include <set>
#include <string>
#include <vector>

namespace m204::cards {

// What follows PATH or COPYBOOK, wherever that stands.
void add_named_paths(const std::vector<std::string>& lines, std::set<std::string>& paths);

// Every word and quoted text that ends in `file_name`.
void add_words_ending_in(const std::vector<std::string>& lines, const std::string& file_name,
                         std::set<std::string>& paths);

}  // namespace m204::cards
