#include <fmt/core.h>

#include <map>

#include "jobs/work_order.hpp"

namespace m204::jobs {
namespace {

constexpr std::size_t programmer_units = 255;  // SYS000 to SYS254

void write_job(const WorkOrder& order, const Batch& batch, cards::Lines& lines) {
  const Site& site = order.site;
  lines.push_back(fmt::format("// JOB {} ALLOCATE MODEL 204 FILES", site.job_name));
  if (site.library_volume.empty()) lines.emplace_back("* CHECK THE NAME AND THE VOLUME OF THE MODEL 204 LIBRARY.");
  lines.push_back(fmt::format("// DLBL M204CL,'{}'", site.load_libraries.front()));
  lines.push_back("// EXTENT ," + (site.library_volume.empty() ? "SYSRES" : site.library_volume));
  lines.emplace_back("// LIBDEF CL,SEARCH=M204CL");

  std::map<std::size_t, std::string> units;
  std::vector<std::string> ddnames;
  for (const FileOrder* file : batch) {
    if (!file->note.empty()) cards::append(lines, cards::punch_comment(file->note));
    for (const DataSet& data_set : file->data_sets) {
      const devices::Extent& extent = data_set.extent;
      const std::string& serial = order.disks[*extent.volume].volume.serial;
      const auto [unit, is_new] =
          units.emplace(*extent.volume, fmt::format("SYS{:03}", (units.size() + 1) % programmer_units));
      if (is_new) lines.push_back(fmt::format("// ASSGN {},DISK,VOL={},SHR", unit->second, serial));
      lines.push_back(fmt::format("// DLBL {},'{}',99/365", data_set.ddname, data_set.dsname));
      lines.push_back(
          fmt::format("// EXTENT {},{},,,{},{}", unit->second, serial, extent.start.count, extent.size.count));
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
  for (const Batch& batch : batches_of(order)) write_job(order, batch, lines);
  return lines;
}

}  // namespace m204::jobs
