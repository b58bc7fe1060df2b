// Splits a file that is too large over a group of files that are alike.
#pragma once

#include "utility/sizing/sizes.hpp"

namespace m204::sizing {

// The fewest that hold its records with their headroom; empty if no group does.
std::optional<Count> fewest_members(design::File& file, const design::SizingOptions& options);

// Each is named after it, with a number, in at most `longest_name` characters.
std::vector<design::File> members_of(const design::File& file, std::size_t longest_name);

}  // namespace m204::sizing
