// The lines of a copybook, and the way to those that it includes.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace m204::data {

struct CopybookText {
  std::string name;
  std::vector<std::string> lines;
  // Empty if no folder has that member.
  std::function<std::optional<CopybookText>(const std::string& member)> find_member{};
};

}  // namespace m204::data
