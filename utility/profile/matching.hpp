// Whether the sources in the data and the fields in the deck have found each other, and what to say if not.
#pragma once

#include "utility/data/batch/columns.hpp"
#include "utility/profile/measurements.hpp"

namespace m204::profile {

// Each field with the source whose name is most like its own, if any is at all like it.
std::vector<LikelyMap> likely_maps(const std::vector<std::string>& fields, const std::vector<std::string>& sources);
std::string card_for(const LikelyMap& map);

// `sources` are those that feed no defined field, by the names that may be printed. The profile has the measures of
// the defined fields. Returns false if the file cannot be sized.
bool check_matching(const data::ColumnMap& columns, const std::vector<std::string>& sources, Profile& profile,
                    cards::Messages& messages);

}  // namespace m204::profile
