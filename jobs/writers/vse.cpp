#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "jobs/work_order.hpp"

namespace m204::jobs {
namespace {

constexpr std::size_t programmer_units = 255;  // SYS000 to SYS254

cards::Lines default_library(const Site& site) {
  cards::Lines lines;
  if (site.library_volume.empty()) lines.emplace_back("* CHECK THE NAME AND THE VOLUME OF THE MODEL 204 LIBRARY.");
  cards::append(lines, {fmt::format("// DLBL M204CL,'{}'", site.load_library),
                        "// EXTENT ," + (site.library_volume.empty() ? "SYSRES" : site.library_volume),
                        "// LIBDEF CL,SEARCH=M204CL"});
  return lines;
}

void write_job(const WorkOrder& order, const FilesOfJob& batch, cards::Lines& lines) {
  const Site& site = order.site;
  lines.push_back(fmt::format("// JOB {} ALLOCATE MODEL 204 FILES", site.job_name));
  cards::append(lines, site.library_cards.empty() ? default_library(site) : site.library_cards);

  std::map<std::string, std::string> units;  // By volume.
  std::size_t number = 0;
  const auto next_unit = [&] {
    const auto name = [&] { return fmt::format("SYS{:03}", number % programmer_units); };
    while (++number < programmer_units && std::count(site.library_units.begin(), site.library_units.end(), name()) > 0)
      continue;
    return name();
  };
  std::vector<std::string> ddnames;
  for (const FileOrder* file : batch) {
    if (!file->note.empty()) cards::append(lines, cards::punch_comment(file->note));
    for (const DataSet& data_set : file->data_sets) {
      std::vector<devices::Extent> extents{data_set.extent};
      extents.insert(extents.end(), data_set.further_extents.begin(), data_set.further_extents.end());
      cards::Lines label{fmt::format("// DLBL {},'{}',99/365", data_set.ddname, data_set.dsname)};
      for (const devices::Extent& extent : extents) {
        const std::string& serial = order.disks[*extent.volume].volume.serial;
        const auto [unit, is_new] = units.emplace(serial, "");
        if (is_new) lines.push_back(fmt::format("// ASSGN {},DISK,VOL={},SHR", unit->second = next_unit(), serial));
        label.push_back(fmt::format("// EXTENT {},{},{},{},{}", unit->second, serial,
                                    extents.size() > 1 ? fmt::format("1,{}", label.size() - 1) : ",",
                                    extent.start.count, extent.size.count));
      }
      cards::append(lines, label);
      ddnames.push_back(data_set.ddname);
    }
  }
  lines.emplace_back("// EXEC ALLOCATE,SIZE=AUTO");
  cards::append(lines, cards::punch_statement("ALLOCATE FILE(" + cards::joined(ddnames, " ") + ")"));
  cards::append(lines, {"/*", "/&"});
}

}  // namespace

cards::Lines write_vse_jobs(const WorkOrder& order) {
  cards::Lines lines;
  for (const FilesOfJob& batch : batches_of(order)) write_job(order, batch, lines);
  return lines;
}

}  // namespace m204::jobs
