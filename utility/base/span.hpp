// A view of items that something else owns.
#pragma once

#include <cstddef>

namespace m204 {

template <typename Item>
struct Span {
  const Item* first = nullptr;
  std::size_t count = 0;

  [[nodiscard]] const Item* begin() const { return first; }
  [[nodiscard]] const Item* end() const { return first + count; }
};

}  // namespace m204
