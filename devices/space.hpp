// Pages and servers to the tracks or blocks that hold them, and back.
#pragma once

#include "devices/device.hpp"

namespace m204::devices {

// The smallest piece of a device worth allocating, and how many items (pages or servers) it holds.
struct Grain {
  Units size;
  std::int64_t items = 0;
  bool on_cylinder = false;

  [[nodiscard]] Units space_for(std::int64_t wanted) const { return {divide_up(wanted, items) * size.count}; }
  [[nodiscard]] std::int64_t items_in(Units space) const { return space.count / size.count * items; }
};

Grain page_grain(const Device& device, bool whole_cylinders);
// A swapped-out server takes whole tracks of one cylinder; `items` is 0 if a cylinder is too small.
// Without `track_bytes`, a track holds the device's largest block.
Grain server_grain(const Device& device, Bytes server_size, Bytes track_bytes = {});

Units space_for(Pages pages, const Device& device);
Pages pages_in(Units space, const Device& device);
std::int64_t cylinders_for(Units tracks, const Device& device);

}  // namespace m204::devices
