// Pages, bytes and tracks as types of their own, so that one cannot be taken for another.
#pragma once

#include <cstdint>

namespace m204::devices {

// A count that mixes only with counts of the same thing.
template <typename Tag>
struct Quantity {
  std::int64_t count = 0;

  friend constexpr Quantity operator+(Quantity a, Quantity b) { return {a.count + b.count}; }
  friend constexpr Quantity operator-(Quantity a, Quantity b) { return {a.count - b.count}; }
  friend constexpr bool operator<(Quantity a, Quantity b) { return a.count < b.count; }
  friend constexpr bool operator==(Quantity a, Quantity b) { return a.count == b.count; }
};

using Pages = Quantity<struct PageTag>;
using Bytes = Quantity<struct ByteTag>;
// Disk space: tracks on a CKD device, blocks on an FBA device.
using Units = Quantity<struct UnitTag>;

constexpr std::int64_t divide_up(std::int64_t dividend, std::int64_t divisor) {
  return (dividend + divisor - 1) / divisor;
}

}  // namespace m204::devices
