// An item of the layout as it was read, for the report.
#pragma once

#include "cards/design/layout.hpp"

namespace m204::data {

struct LayoutRow {
  design::LayoutItem item;
  std::string name;   // Qualified, if it repeats.
  std::string field;  // Empty if it feeds none.
  std::size_t depth;
  std::string note;
};

}  // namespace m204::data
