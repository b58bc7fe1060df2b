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

// How the bytes of laid-out records were read. Ignored items and padding count as filler.
struct ByteAccount {
  design::Count fields = 0;
  design::Count filler = 0;
  design::Count unread = 0;

  [[nodiscard]] design::Count total() const { return fields + filler + unread; }
};

}  // namespace m204::data
