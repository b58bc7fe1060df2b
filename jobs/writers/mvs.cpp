#include <fmt/core.h>

#include "cards/jcl/job_control.hpp"
#include "jobs/work_order.hpp"
#include "jobs/writers/jcl_cards.hpp"

namespace m204::jobs {
namespace {

using cards::append;

constexpr std::int64_t default_sysopt = 0x80;
constexpr std::int64_t sysopt_requires_login = 0x10;
constexpr std::int64_t sysopt_opens_groups = 0x02;
constexpr std::int64_t default_input_buffer = 255;

struct BatchStep {
  std::string_view name;
  cards::Lines design::FileCommands::*commands;
  bool creates_groups;
  std::string_view comment;
};

constexpr BatchStep creation{
    "CREATE", &design::FileCommands::before_load, true,
    "THIS STEP RUNS ONLY IF THE ALLOCATION WORKED. ITS DD LIST AND USER 0 LINE HAVE NO CONFIRMED "
    "SOURCE: CHECK THEM, AND STEPLIB, AGAINST ONE OF YOUR OWN JOBS."};
constexpr BatchStep finishing{
    "FINISH", &design::FileCommands::after_load, false,
    "THIS STEP MUST FOLLOW THE LOAD. IT RUNS ONLY IF EVERY STEP ABOVE ENDED WITH CODE 0. IF YOU LOAD IN ANOTHER JOB, "
    "MOVE IT THERE, AND NAME THE NEW DATA SETS IN PLACE OF THE BACKWARD REFERENCES."};

// LIBUFF must be 3 more than the longest input line. No source says whether continued cards count as one, so they do.
std::int64_t input_buffer_for(const cards::Lines& commands) {
  std::size_t longest = 0;
  std::size_t line = 0;
  for (const std::string& card : commands) {
    line += codepage::width(card);
    longest = std::max(longest, line);
    if (codepage::width(card) < cards::continuation_column && !codepage::ends_with(card, "-")) line = 0;
  }
  return static_cast<std::int64_t>(longest) + 3;
}

class JobWriter {
 public:
  explicit JobWriter(const WorkOrder& order) : order_(order), site_(order.site) {}

  cards::Lines write() {
    for (const FilesOfJob& batch : batches_of(order_)) {
      put(site_.job_name, "JOB", site_.job_operands);
      for (const FileOrder* file : batch) {
        if (file->replaces_live_file)
          comment(fmt::format("YOUR OWN UNLOAD STEP FOR {} GOES HERE. IT READS THE OLD DATA SETS.", file->name));
      }
      allocation_step(batch);
      model204_step(creation, batch);
      for (const FileOrder* file : batch) mark_load(*file);
      model204_step(finishing, batch);
      lines_.emplace_back("//");
    }
    return std::move(lines_);
  }

 private:
  void put(std::string_view name, std::string_view operation, const std::vector<std::string>& operands) {
    append(lines_, punch_jcl(name, operation, operands));
  }
  void comment(std::string_view text) { append(lines_, cards::punch_comment(text, "//* ")); }

  void mark_load(const FileOrder& file) {
    if (!file.commands.awaits_load) return;
    comment(fmt::format("YOUR OWN LOAD STEP FOR {} GOES HERE{}", file.name,
                        file.replaces_live_file ? ", WITH ANY FIELD DEFINITIONS AND PROCEDURES THAT THE STEP ABOVE "
                                                  "LACKS. KEEP THE OLD DATA SETS UNTIL THE NEW FILE IS CHECKED."
                                                : "."));
  }

  [[nodiscard]] std::string space_of(const devices::Extent& extent) const {
    const std::int64_t quantity =
        extent.in_cylinders ? devices::cylinders_for(extent.size, *extent.model.device) : extent.size.count;
    return fmt::format("SPACE=({},{}{})", extent.in_cylinders ? "CYL" : "TRK", quantity,
                       site_.contiguous ? ",,CONTIG" : "");
  }

  void allocate(const DataSet& data_set) {
    const devices::Extent& extent = data_set.extent;
    std::vector<std::string> operands{"DSN=" + data_set.dsname, "DISP=(NEW,CATLG)", space_of(extent)};
    // Ours comes first, then the deck's own, and then any default.
    const auto add = [&](const std::string& key, const std::string& ours, const std::string& fallback = "") {
      const std::string value =
          ours.empty() ? std::string(cards::Operands{data_set.placement}.keyword(key).value_or(fallback)) : ours;
      if (!value.empty()) operands.push_back(key + "=" + value);
    };
    // MVS calls the Model 11 so.
    add("UNIT", site_.unit, extent.model.name() == "3330-11" ? "3330-1" : std::string(extent.model.device->name));
    add("VOL", extent.volume ? "SER=" + order_.disks[*extent.volume].volume.serial : "");
    add("DATACLAS", site_.data_class);
    add("STORCLAS", site_.storage_class);
    add("MGMTCLAS", site_.management_class);
    const bool is_large = site_.large || devices::basic_data_set_tracks < extent.size ||
                          cards::Operands{data_set.placement}.keyword("DSNTYPE") == "LARGE";
    if (is_large) operands.emplace_back("DSNTYPE=LARGE");
    constexpr std::int64_t track_managed_cylinders = 65520;
    if (devices::cylinders_for(extent.start + extent.size, *extent.model.device) > track_managed_cylinders)
      operands.emplace_back("EATTR=OPT");
    put(data_set.ddname, "DD", operands);
  }

  void allocation_step(const FilesOfJob& batch) {
    if (site_.large) comment("NO SOURCE CONFIRMS THAT MODEL 204 TAKES LARGE-FORMAT DATA SETS FOR DATABASE FILES.");
    put("ALLOC", "EXEC", {"PGM=IEFBR14"});
    for (const FileOrder* file : batch) {
      if (!file->note.empty() && !file->replaces_live_file) comment(file->note);
      for (const DataSet& data_set : file->data_sets) allocate(data_set);
    }
  }

  [[nodiscard]] bool requires_login() const { return (site_.system_options.value_or(0) & sysopt_requires_login) != 0; }

  [[nodiscard]] std::string parm_for(const cards::Lines& commands, bool opens_groups) const {
    std::vector<std::string> settings;
    if (site_.system_options || opens_groups)
      settings.push_back(fmt::format(
          "SYSOPT={}", site_.system_options.value_or(default_sysopt) | (opens_groups ? sysopt_opens_groups : 0)));
    const std::int64_t needed = input_buffer_for(commands);
    if (site_.input_buffer || needed > default_input_buffer)
      settings.push_back(fmt::format("LIBUFF={}", std::max(needed, site_.input_buffer.value_or(0))));
    if (!site_.security_list.empty()) settings.push_back("SECPLIST=" + site_.security_list);
    return cards::joined(settings, ",");
  }

  void put_site_dd(const std::string& ddname) {
    const auto found = site_.site_dds.find(ddname);
    for (std::size_t index = 0; found != site_.site_dds.end() && index < found->second.size(); ++index)
      put(index == 0 ? ddname : "", "DD", found->second[index]);
  }

  // It writes only to SYSOUT, to a temporary data set, and to the data sets that this job has just allocated.
  void model204_step(const BatchStep& step, const FilesOfJob& all) {
    FilesOfJob batch;
    cards::Lines commands;
    bool creates_group = false;
    for (const FileOrder* file : all) {
      const cards::Lines& own = file->commands.*step.commands;
      if (own.empty()) continue;
      batch.push_back(file);
      append(commands, own);
      creates_group |= step.creates_groups && file->commands.creates_group;
    }
    if (batch.empty()) return;
    const bool is_old_system = order_.system == System::mvs;
    const bool opens_groups = creates_group && site_.site_dds.count("CCAGRP") != 0;
    comment(step.comment);
    std::vector<std::string> operands{"PGM=BATCH204", "COND=(0,NE)", is_old_system ? "REGION=4096K" : "REGION=0M"};
    if (const std::string parm = parm_for(commands, opens_groups); !parm.empty())
      operands.push_back("PARM=" + cards::quoted(parm));
    put(step.name, "EXEC", operands);
    if (site_.site_dds.count("STEPLIB") == 0) put("STEPLIB", "DD", {"DSN=" + site_.load_library, "DISP=SHR"});
    put_site_dd("STEPLIB");
    for (const char* ddname : {"CCAPRINT", "CCAAUDIT", "CCASNAP"})
      put(ddname, "DD", {is_old_system ? "SYSOUT=A" : "SYSOUT=*"});
    put("CCATEMP", "DD", {"UNIT=SYSDA", "SPACE=(CYL,10)"});
    put_site_dd("CCASTAT");
    if (opens_groups) put_site_dd("CCAGRP");
    comment("BACKWARD REFERENCES, SO THAT THE CATALOG CANNOT SUPPLY AN OLDER DATA SET OF THE SAME NAME.");
    std::size_t data_sets = 0;
    for (const FileOrder* file : batch) {
      for (const DataSet& data_set : file->data_sets) {
        put(data_set.ddname, "DD",
            {"DSN=*.ALLOC." + data_set.ddname, "DISP=OLD", "VOL=REF=*.ALLOC." + data_set.ddname});
        ++data_sets;
      }
    }
    put("CCAIN", "DD", {"*"});
    constexpr std::size_t spare = 2;  // For Model 204's own files.
    lines_.push_back(fmt::format("PAGESZ={0},NFILES={1},NDIR={1},NDCBS={2}", devices::page_size.count,
                                 batch.size() + spare, data_sets + spare));
    lines_.emplace_back(requires_login() ? "* SYSOPT REQUIRES A LOGIN. PUT LOGON AND ITS PASSWORD LINE HERE."
                        : site_.site_dds.count("CCASTAT") != 0
                            ? "* IF YOUR SITE REQUIRES IT, PUT LOGON AND ITS PASSWORD LINE HERE."
                            : "* IF YOUR SITE REQUIRES LOGON, PUT IT HERE, AND ADD A CCASTAT DD.");
    append(lines_, commands);
    append(lines_, {"EOJ", "/*"});
  }

  const WorkOrder& order_;
  const Site& site_;
  cards::Lines lines_;
};

}  // namespace

cards::Lines write_mvs_jobs(const WorkOrder& order) { return JobWriter(order).write(); }

}  // namespace m204::jobs
