#include <fmt/core.h>

#include <algorithm>

#include "codepage/text.hpp"
#include "jobs/work_order.hpp"

namespace m204::jobs {

cards::Lines write_vm_exec(const WorkOrder& order) {
  cards::Lines lines{"/* REXX: ALLOCATE MODEL 204 DATA SETS. STOPS AT THE FIRST FAILURE. */"};
  const auto command = [&](const std::string& text) {
    cards::append(lines, {"'" + text + "'", "IF RC <> 0 THEN EXIT RC"});
  };
  const Disk* accessed = nullptr;
  for (const FileOrder& file : order.files) {
    if (!file.note.empty()) {
      for (const std::string& line : codepage::wrap(file.note, 64)) lines.push_back("/* " + line + " */");
    }
    for (const DataSet& data_set : file.data_sets) {
      const Disk& disk = order.disks[*data_set.extent.volume];
      if (&disk != accessed) command(fmt::format("ACCESS {} {}", disk.address, disk.mode));
      accessed = &disk;
      std::string qualifiers = data_set.dsname;
      std::replace(qualifiers.begin(), qualifiers.end(), '.', ' ');
      command(fmt::format("M204UTIL ALLOC {} {} (P {} {}", qualifiers, disk.mode, data_set.extent.size.count,
                          data_set.extent.model.device->is_fba() ? "BLK" : "TRK"));
    }
  }
  lines.emplace_back("EXIT 0");
  return lines;
}

}  // namespace m204::jobs
