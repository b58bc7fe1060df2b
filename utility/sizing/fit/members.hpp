// Splits a file that is too large over a group of files that are alike.
#pragma once

#include <set>

#include "utility/sizing/fit/sizes.hpp"

namespace m204::sizing {

// Whether Table B, with its headroom, is within the limit on record numbers.
bool has_record_numbers(const Inputs& inputs, const Sizes& sizes);

// The fewest that hold its records with their headroom; empty if no group does.
std::optional<Count> fewest_members(design::File file, const design::SizingOptions& options);

// Each is named after it, with a number, in at most `longest_name` characters; and with a letter if those are `taken`.
std::vector<design::File> members_of(const design::File& file, std::size_t longest_name, std::set<std::string>& taken);

// In the deck's groups and PLACE cards. It tells of what the split changes.
void put_group_in_place(const design::File& file, const std::vector<std::string>& names, design::Design& design,
                        cards::Messages& messages);

// The tables' sizes that the deck gives, by name.
std::string given_sizes(const design::File& file);

}  // namespace m204::sizing
