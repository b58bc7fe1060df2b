#include "cards/base/prose.hpp"
#include "codepage/text.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

// On its largest standard model; 0 if a file cannot have so many.
Count data_sets_for(Count items, const devices::Grain& grain, const devices::Device& device) {
  const std::optional<devices::Model> model = devices::find_model(device.name);
  if (grain.items == 0 || !model) return 0;
  const devices::Placement placement =
      devices::VolumePool({}, {*model}).place({items, [&](const devices::Device& /*device*/) { return grain; }});
  const bool is_held = placement.shortfall == 0 && placement.extents.size() <= devices::most_data_sets_per_file;
  return is_held ? static_cast<Count>(placement.extents.size()) : 0;
}

}  // namespace

void add_space(Section& section, const std::string& what, Count items,
               const std::function<devices::Grain(const devices::Device&)>& grain_of) {
  Table table(
      {{"Device"}, {"Holds"}, figures("Tracks"), figures("Cylinders"), figures("Blocks"), figures("Data sets")});
  int too_small = 0;
  for (const devices::Device& device : devices::all_devices()) {
    const devices::Grain grain = grain_of(device);
    const std::string name =
        device.maker.empty() ? std::string(device.name) : fmt::format("{} {}", device.maker, device.name);
    const Count data_sets = data_sets_for(items, grain, device);
    if (data_sets == 0) {
      ++too_small;
    } else if (device.is_fba()) {
      table.add({name, cards::prose("1 in {} blocks (FBA)", grain.size.count), "", "", grain.space_for(items).count,
                 data_sets});
    } else {
      const devices::Units tracks = grain.space_for(items);
      table.add({name,
                 cards::prose("{} a {}, {} tracks a cylinder", grain.items, grain.on_cylinder ? "cylinder" : "track",
                              device.heads),
                 tracks.count, devices::cylinders_for(tracks, device), "", data_sets});
    }
  }
  section.heading(cards::prose("SPACE FOR {} {} ON EACH DEVICE", items, codepage::upper(what)));
  section.add(std::move(table));
  if (too_small > 0)
    section.add(reports::Note{cards::prose("The list leaves out {:device} that cannot hold it.", too_small)});
}

Section allocation_section(const jobs::Plan& plan) {
  const jobs::WorkOrder& order = plan.order;
  Section section{fmt::format("ALLOCATION FOR SYSTEM={}", design::name_of(order.system))};
  Table data_sets({{"File"},
                   {"DD name"},
                   {"Data set"},
                   {"Device"},
                   {"Volume"},
                   figures("Start"),
                   figures("Size"),
                   {""},
                   figures("Pages or servers")});
  for (const jobs::FileOrder& file : order.files) {
    for (const jobs::DataSet& data_set : file.data_sets) {
      const devices::Extent& extent = data_set.extent;
      const bool has_start = extent.volume && design::needs_volumes(order.system);
      data_sets.add({file.name, data_set.ddname, data_set.dsname, std::string(extent.model.device->name),
                     extent.volume ? order.disks[*extent.volume].volume.serial : "any",
                     has_start ? reports::Cell(extent.start.count) : "", extent.size.count,
                     std::string(extent.model.device->unit_name()), extent.items});
    }
  }
  section.heading("DATA SETS");
  section.add(std::move(data_sets));
  if (order.disks.empty()) return section;

  Table volumes(
      {{"Volume"}, {"Device"}, figures("Start"), figures("Size"), figures("Used"), {""}, figures("Share"), {""}});
  for (const jobs::Disk& disk : order.disks) {
    const devices::Volume& volume = disk.volume;
    volumes.add({volume.serial, volume.model.name(), volume.start.count, volume.size.count, volume.used.count,
                 std::string(volume.model.device->unit_name()), Share{volume.used.count, volume.size.count},
                 Bar{volume.used.count, volume.size.count, 50}});
  }
  section.heading("VOLUMES");
  section.add(std::move(volumes));
  return section;
}

}  // namespace m204::output
