// The output of one TABLEB or TABLEX command, which speaks only for the pages that it read.
#pragma once

#include <optional>
#include <vector>

#include "cards/design/tables.hpp"

namespace m204::status {

using design::Count;

// Each is empty if it was not printed.
struct Averages {
  std::optional<Count> pages;
  std::optional<Count> free_space;
  std::optional<Count> free_slots;
  std::optional<Count> record_length;
};

struct Scan {
  design::Table table = design::Table::b;
  bool is_of_a_range = false;
  std::vector<Averages> parts{1};  // A sorted file has one for its master pages, and one for its overflow.

  [[nodiscard]] Averages whole() const;
  [[nodiscard]] bool covers(Count pages_in_use) const;
};

}  // namespace m204::status
