// Finds the members that a copybook includes.
#pragma once

#include <vector>

#include "utility/io/environment.hpp"

namespace m204 {

// The file in one of the folders that has the member's name, in any case, with a usual extension or none. Earlier
// folders come first. `includer` is passed over if there is another, as a program often has the name of its copybook.
std::optional<std::string> path_of_member(const std::string& member, const std::vector<std::string>& folders,
                                          const std::string& includer, const io::Environment& environment);

}  // namespace m204
