// Changes that keep what a file's applications can do, and make it smaller. The file is sized with each.
#pragma once

#include "utility/sizing/fit/sizes.hpp"

namespace m204::sizing {

// What data showed of a field beyond its estimates.
struct Survey {
  bool has_only_numbers = false;
  bool repeats = false;
  Count longest = 0;
  std::optional<Count> about_distinct;
};

struct Saving {
  std::optional<std::size_t> field;  // Empty for a change to the file.
  std::string card;
  Count pages = 0;  // Of the whole file, after it.
  std::string_view drawback;
};

inline constexpr Count least_saving_percent = 2;

// The best first. `surveys` is by field, and empty without data.
std::vector<Saving> savings_for(const Inputs& inputs, const Sizes& sizes, const std::vector<Survey>& surveys);

}  // namespace m204::sizing
