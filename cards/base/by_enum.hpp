// Arrays that are indexed by an enumeration, and the compile-time check that a table of rules may be so indexed.
#pragma once

#include <array>
#include <cstddef>

namespace m204::design {

template <typename Enum, std::size_t Size, typename Value>
struct ByEnum {
  std::array<Value, Size> values{};

  Value& operator[](Enum key) { return values[static_cast<std::size_t>(key)]; }
  const Value& operator[](Enum key) const { return values[static_cast<std::size_t>(key)]; }
};

// Whether each row stands at its enumerator's position, so that a row out of place cannot compile.
template <typename Row, std::size_t Size, typename Enum>
constexpr bool has_a_row_for_each(const std::array<Row, Size>& table, Enum Row::*key) {
  for (std::size_t index = 0; index < Size; ++index) {
    if (static_cast<std::size_t>(table[index].*key) != index) return false;
  }
  return true;
}

}  // namespace m204::design
