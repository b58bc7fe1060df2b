// Sizes the files of a deck, once any data has been profiled: the members of those that are split, the advice, and the
// savings.
#pragma once

#include "utility/analysis/results.hpp"

namespace m204 {

// A design, and for each of its files the profile, if it has one.
struct ProfiledDesign {
  design::Design design;
  std::vector<std::optional<profile::Profile>> profiles;
};

// The members take the place of each file that is split, and the first has its profile.
ProfiledDesign with_members(ProfiledDesign whole, bool is_vse_job, cards::Messages& messages);

// Gives a result to each file of `results.design` that could be sized.
void size_files(Results& results, std::vector<std::optional<profile::Profile>> profiles, unsigned threads);

}  // namespace m204
