// What the planner is asked to find room for.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cards/design/file.hpp"
#include "devices/space.hpp"

namespace m204::jobs {

// Something that needs disk space.
struct Demand {
  enum class Kind { database, plain, servers, addition };

  Kind kind = Kind::database;
  std::string name;
  cards::Place place;
  design::Count items = 0;        // Pages, or servers; 0 if the file could not be sized.
  design::Count least_items = 0;  // Without the free pages.
  const design::File* file = nullptr;
  const design::Parameters* parameters = nullptr;
  std::function<devices::Grain(const devices::Device&)> server_grain{};
  // The additions or the reorganizations that a live file has had. They may have the names that we would give.
  std::size_t earlier_data_sets = 0;

  [[nodiscard]] bool replaces_live_file() const { return file != nullptr && file->replaces_live_file(); }
  [[nodiscard]] bool is_in_memory() const { return file != nullptr && file->memory_pages; }
  // The DD names that the deck gives it, the first being its own.
  [[nodiscard]] design::Names given_ddnames() const {
    if (kind == Kind::addition) return {};
    design::Names names = file == nullptr || file->ddnames.empty() ? design::Names{{name, place}} : file->ddnames;
    if (file != nullptr) names.insert(names.end(), file->added_ddnames.begin(), file->added_ddnames.end());
    return names;
  }
};

}  // namespace m204::jobs
