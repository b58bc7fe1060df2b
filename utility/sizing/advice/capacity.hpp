// How many records a file's given sizes would hold, when the deck has no estimates to check them against.
#pragma once

#include "cards/design/tables.hpp"
#include "utility/sizing/fit/sizes.hpp"

namespace m204::sizing {

struct Capacity {
  design::Table table;
  Count records;
  std::string condition;         // On which it holds that many.
  std::optional<Count> at_best;  // If each indexed field has only two values.
};

// For Table B, and for each index table that a field uses. Warns if the indexes cannot keep up with Table B.
std::vector<Capacity> capacities_of(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages);

}  // namespace m204::sizing
