#include "devices/space.hpp"

namespace m204::devices {

Grain page_grain(const Device& device, bool whole_cylinders) {
  if (device.is_fba()) return {{divide_up(page_size.count, fba_block_size.count)}, 1};
  const std::int64_t tracks = whole_cylinders ? device.heads : 1;
  return {{tracks}, tracks * device.pages_per_track(), whole_cylinders};
}

Grain server_grain(const Device& device, Bytes server_size, Bytes track_bytes) {
  if (device.is_fba()) return {{divide_up(server_size.count, fba_block_size.count)}, 1};
  if (track_bytes.count == 0) track_bytes = device.largest_block();
  return {{device.heads}, device.heads / divide_up(server_size.count, track_bytes.count), true};
}

Units space_for(Pages pages, const Device& device) { return page_grain(device, false).space_for(pages.count); }

Pages pages_in(Units space, const Device& device) { return {page_grain(device, false).items_in(space)}; }

std::int64_t cylinders_for(Units tracks, const Device& device) { return divide_up(tracks.count, device.heads); }

}  // namespace m204::devices
