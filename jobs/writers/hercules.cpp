#include <fmt/core.h>

#include <algorithm>

#include "jobs/work_order.hpp"

namespace m204::jobs {
namespace {

constexpr std::int64_t labels_per_track = 22;  // On a 3340, which holds the fewest.

// The table of contents takes the rest of cylinder 0, or follows the data if that starts on track 1.
std::int64_t leading_vtoc_tracks(const devices::Volume& volume) {
  return std::min(volume.start.count, volume.model.device->heads) - 1;
}

void write_volume(const devices::Volume& volume, std::vector<const DataSet*> data_sets, cards::Lines& lines) {
  const devices::Device& device = *volume.model.device;
  const std::int64_t vtoc_tracks = leading_vtoc_tracks(volume);
  std::sort(data_sets.begin(), data_sets.end(),
            [](const DataSet* a, const DataSet* b) { return a->extent.start < b->extent.start; });
  const devices::Units end = data_sets.back()->extent.start + data_sets.back()->extent.size;
  // Without a model, the image is only as large as its contents.
  const std::int64_t cylinders = volume.model.named ? volume.model.size.capacity
                                                    : devices::cylinders_for(end, device) + (vtoc_tracks == 0 ? 1 : 0);
  lines.push_back(fmt::format("{} {} {}", volume.serial,
                              volume.model.named ? volume.model.name() : std::string(device.name), cylinders));
  if (vtoc_tracks > 0) lines.push_back(fmt::format("SYSVTOC VTOC TRK {}", vtoc_tracks));

  const std::string of_pages = fmt::format("0 0 PS F {0} {0}", devices::page_size.count);
  std::int64_t next_track = 1 + vtoc_tracks;
  for (const DataSet* data_set : data_sets) {
    const devices::Extent& extent = data_set->extent;
    const std::int64_t gap = extent.start.count - next_track;
    // dasdload cannot be told a track, so a filler moves it on; it finds a cylinder boundary by itself.
    if (gap >= (extent.in_cylinders ? device.heads : 1)) {
      lines.push_back(fmt::format("M204SIZE.UNUSED.T{} EMPTY TRK {} {}", next_track, gap, of_pages));
    }
    lines.push_back(fmt::format("{} EMPTY {} {} {}", data_set->dsname, extent.in_cylinders ? "CYL" : "TRK",
                                extent.in_cylinders ? devices::cylinders_for(extent.size, device) : extent.size.count,
                                of_pages));
    next_track = extent.start.count + extent.size.count;
  }
}

}  // namespace

std::size_t dasdload_capacity(const devices::Volume& volume) {
  constexpr std::int64_t own_labels = 3;  // Two describe the volume, and one a filler.
  const std::int64_t tracks = volume.start.count == 1 ? volume.model.device->heads : leading_vtoc_tracks(volume);
  return static_cast<std::size_t>(tracks * labels_per_track - own_labels);
}

cards::Lines write_dasdload_control(const WorkOrder& order) {
  std::vector<std::vector<const DataSet*>> by_disk(order.disks.size());
  for (const FileOrder& file : order.files) {
    for (const DataSet& data_set : file.data_sets) by_disk[*data_set.extent.volume].push_back(&data_set);
  }
  cards::Lines lines;
  for (std::size_t index = 0; index < by_disk.size(); ++index) {
    if (by_disk[index].empty()) continue;
    lines.push_back("* DASDLOAD CONTROL FILE FOR VOLUME " + order.disks[index].volume.serial);
    write_volume(order.disks[index].volume, by_disk[index], lines);
  }
  return lines;
}

}  // namespace m204::jobs
