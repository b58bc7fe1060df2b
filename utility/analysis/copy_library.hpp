// Finds the members that a copybook includes.
#pragma once

#include <vector>

#include <set>

#include "utility/io/environment.hpp"

namespace m204 {

// The file in one of the folders that has the member's name, in any case, with a usual extension or none. Earlier
// folders come first. `includer` is passed over if there is another, as a program often has the name of its copybook.
std::optional<std::string> path_of_member(const std::string& member, const std::vector<std::string>& folders,
                                          const std::string& includer, const io::Environment& environment);

// Each word that follows COPY or INCLUDE, even in a comment or a part of a program that is not read.
std::set<std::string> members_named_in(const std::vector<std::string>& lines);

}  // namespace m204
