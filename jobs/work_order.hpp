// What the jobs are to do. Every name in it has passed the NameRules, and every operand can be punched.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "cards/design/system.hpp"
#include "cards/images/punch.hpp"
#include "cards/statements/commands.hpp"
#include "devices/volume_pool.hpp"

namespace m204::jobs {

using design::System;

struct Site {
  std::string job_name = "M204SIZE";
  std::vector<std::string> job_operands;  // Of the JOB statement.
  std::string load_library;
  // From the deck's own step: the operands of each data set, by DD name; SYSOPT, LIBUFF and SECPLIST; and on z/VSE,
  // its libraries.
  std::map<std::string, std::vector<std::vector<std::string>>> site_dds;
  std::optional<std::int64_t> system_options;
  std::optional<std::int64_t> input_buffer;
  std::string security_list;
  cards::Lines library_cards;
  std::vector<std::string> library_units;
  std::string library_volume;
  std::string unit;  // In place of the device's number.
  std::string data_class;
  std::string storage_class;
  std::string management_class;
  bool contiguous = false;
  bool large = false;
};

struct Disk {
  devices::Volume volume;
  std::string address;  // On z/VM, with its file mode.
  std::string mode;
};

struct DataSet {
  std::string ddname;
  std::string dsname;
  devices::Extent extent;
  std::vector<std::string> placement{};            // Operands from the deck's own job.
  std::vector<devices::Extent> further_extents{};  // On z/VSE.
  bool keeps_given_extents = false;
};

struct FileOrder {
  std::string name;
  std::vector<DataSet> data_sets;
  design::FileCommands commands{};  // None for a data set that has no tables.
  std::string note{};
  bool replaces_live_file = false;
};

struct WorkOrder {
  System system = System::zos;
  Site site;
  std::vector<Disk> disks;
  std::vector<FileOrder> files;
};

using FilesOfJob = std::vector<const FileOrder*>;

// The files in groups small enough for the DD statements and logical units of one job.
std::vector<FilesOfJob> batches_of(const WorkOrder& order);

// The jobs for the order's system, a card to a line.
cards::Lines write_jobs(const WorkOrder& order);

// Whether these could be the jobs of some work order, in this release or an earlier one.
bool could_have_written(const cards::Lines& lines);

cards::Lines write_mvs_jobs(const WorkOrder& order);  // z/OS and MVS 3.8j
cards::Lines write_vse_jobs(const WorkOrder& order);
cards::Lines write_vm_exec(const WorkOrder& order);
cards::Lines write_dasdload_control(const WorkOrder& order);
// How many data sets the table of contents that dasdload builds has room for.
std::size_t dasdload_capacity(const devices::Volume& volume);

}  // namespace m204::jobs
