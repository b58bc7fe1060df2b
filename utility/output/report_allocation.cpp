#include "codepage/text.hpp"
#include "utility/output/report.hpp"

namespace m204::output {

void print_space(reports::Printer& printer, const std::string& what, Count items,
                 const std::function<devices::Grain(const devices::Device&)>& grain_of) {
  reports::Table table({{"Device"}, {"Holds"}, figures("Tracks"), figures("Cylinders"), figures("Blocks")});
  for (const devices::Device& device : devices::all_devices()) {
    const devices::Grain grain = grain_of(device);
    const std::string name =
        device.maker.empty() ? std::string(device.name) : fmt::format("{} {}", device.maker, device.name);
    if (grain.items == 0) {
      table.add({name, "none: a cylinder is too small"});
    } else if (device.is_fba()) {
      table.add(
          {name, fmt::format("1 in {} blocks (FBA)", grain.size.count), "", "", text_of(grain.space_for(items).count)});
    } else {
      const devices::Units tracks = grain.space_for(items);
      table.add({name,
                 fmt::format("{} a {}, {} tracks a cylinder", grain.items, grain.on_cylinder ? "cylinder" : "track",
                             device.heads),
                 text_of(tracks.count), text_of(devices::cylinders_for(tracks, device))});
    }
  }
  printer.heading(fmt::format("SPACE FOR {} {} ON EACH DEVICE", items, codepage::upper(what)));
  table.print(printer);
}

void print_allocation(reports::Printer& printer, const jobs::Plan& plan) {
  const jobs::WorkOrder& order = plan.order;
  printer.start_page(fmt::format("ALLOCATION FOR SYSTEM={}", design::name_of(order.system)));
  reports::Table data_sets({{"File"},
                            {"DD name"},
                            {"Data set"},
                            {"Device"},
                            {"Volume"},
                            figures("Start"),
                            figures("Size"),
                            {""},
                            figures("Holds")});
  for (const jobs::FileOrder& file : order.files) {
    for (const auto& [ddname, dsname, extent] : file.data_sets) {
      const bool has_start = extent.volume && design::needs_volumes(order.system);
      data_sets.add({file.name, ddname, dsname, std::string(extent.model.device->name),
                     extent.volume ? order.disks[*extent.volume].volume.serial : "any",
                     has_start ? text_of(extent.start.count) : "", text_of(extent.size.count),
                     std::string(extent.model.device->unit_name()), text_of(extent.items)});
    }
  }
  printer.heading("DATA SETS");
  data_sets.print(printer);
  if (order.disks.empty()) return;

  reports::Table volumes(
      {{"Volume"}, {"Device"}, figures("Start"), figures("Size"), figures("Used"), {""}, figures("Share"), {""}});
  for (const jobs::Disk& disk : order.disks) {
    const devices::Volume& volume = disk.volume;
    volumes.add({volume.serial, volume.model.name(), text_of(volume.start.count), text_of(volume.size.count),
                 text_of(volume.used.count), std::string(volume.model.device->unit_name()),
                 reports::percent(volume.used.count, volume.size.count),
                 reports::bar(volume.used.count, volume.size.count, 50)});
  }
  printer.heading("VOLUMES");
  volumes.print(printer);
}

}  // namespace m204::output
