// Table B of a hash file. Records with one key go to one page, and may spill only HASHSPIL pages further, so the table
// needs empty room. Model 204's hash is not published; it is taken to scatter the keys at random.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// False if the keys are unique, or the deck does not say.
bool keys_repeat(const Inputs& inputs);

// The fewest pages at which the chance that any record finds no room is under `chance`, when the records themselves
// fill `filled` pages. Refuses a key whose records no number of pages would hold.
Count uncrowded_pages(const Inputs& inputs, Count filled, double chance);

// The most pages' worth of records with unique keys that a table of `pages` safely holds.
Count safe_load(Count pages, Count records_a_page, Count hash_spill);

inline constexpr double tolerable_chance = 0.05;  // For a size that the deck gives.
inline constexpr double safe_chance = 0.001;

}  // namespace m204::sizing
