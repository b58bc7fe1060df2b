#include <fmt/core.h>

#include "cards/jcl/job_control.hpp"
#include "jobs/work_order.hpp"
#include "jobs/writers/jcl_cards.hpp"

namespace m204::jobs {
namespace {

using cards::append;

class JobWriter {
 public:
  explicit JobWriter(const WorkOrder& order) : order_(order), site_(order.site) {}

  cards::Lines write() {
    for (const Batch& batch : batches_of(order_)) {
      put(site_.job_name, "JOB", site_.job_operands);
      mark_own_steps(batch, "YOUR OWN UNLOAD STEP FOR {} GOES HERE. IT READS THE OLD DATA SETS.");
      allocation_step(batch);
      Batch to_create;
      for (const FileOrder* file : batch) {
        if (!file->commands.empty()) to_create.push_back(file);
      }
      if (!to_create.empty()) creation_step(to_create);
      mark_own_steps(batch,
                     "YOUR OWN LOAD STEP FOR {} GOES HERE, WITH ANY FIELD DEFINITIONS AND PROCEDURES THAT THE STEP "
                     "ABOVE LACKS. KEEP THE OLD DATA SETS UNTIL THE NEW FILE IS CHECKED.");
      lines_.emplace_back("//");
    }
    return std::move(lines_);
  }

 private:
  void put(std::string_view name, std::string_view operation, const std::vector<std::string>& operands) {
    append(lines_, punch_jcl(name, operation, operands));
  }
  void comment(std::string_view text) { append(lines_, cards::punch_comment(text, "//* ")); }

  void mark_own_steps(const Batch& batch, std::string_view text) {
    for (const FileOrder* file : batch) {
      if (file->succeeds_live_file) comment(fmt::format(fmt::runtime(text), file->name));
    }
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

  void allocation_step(const Batch& batch) {
    if (site_.large) comment("NO SOURCE CONFIRMS THAT MODEL 204 TAKES LARGE-FORMAT DATA SETS FOR DATABASE FILES.");
    put("ALLOC", "EXEC", {"PGM=IEFBR14"});
    for (const FileOrder* file : batch) {
      if (!file->note.empty() && !file->succeeds_live_file) comment(file->note);
      for (const DataSet& data_set : file->data_sets) allocate(data_set);
    }
  }

  void creation_step(const Batch& batch) {
    const bool is_old_system = order_.system == System::mvs;
    comment(
        "THIS STEP RUNS ONLY IF THE ALLOCATION WORKED. ITS DD LIST AND USER 0 LINE HAVE NO CONFIRMED SOURCE: CHECK "
        "THEM, AND STEPLIB, AGAINST ONE OF YOUR OWN JOBS.");
    std::vector<std::string> operands{"PGM=BATCH204", "COND=(0,NE)", is_old_system ? "REGION=4096K" : "REGION=0M"};
    if (!site_.parm.empty()) operands.push_back(site_.parm);
    put("CREATE", "EXEC", operands);
    auto carried = site_.carried;
    const auto put_dd = [&](const std::string& ddname, const std::vector<std::string>& fallback) {
      const auto data_sets = carried.emplace(ddname, std::vector<std::vector<std::string>>{fallback}).first;
      for (const std::vector<std::string>& each : data_sets->second)
        put(&each == &data_sets->second.front() ? ddname : "", "DD", each);
      carried.erase(data_sets);
    };
    put_dd("STEPLIB", {"DSN=" + site_.load_library, "DISP=SHR"});
    for (const char* ddname : {"CCAPRINT", "CCAAUDIT", "CCASNAP"})
      put_dd(ddname, {is_old_system ? "SYSOUT=A" : "SYSOUT=*"});
    put_dd("CCATEMP", {"UNIT=SYSDA", "SPACE=(CYL,10)"});
    while (!carried.empty()) put_dd(std::string(carried.begin()->first), {});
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
    lines_.emplace_back(site_.carried.count("CCASTAT") != 0
                            ? "* IF YOUR SITE REQUIRES IT, PUT LOGON AND ITS PASSWORD LINE HERE."
                            : "* IF YOUR SITE REQUIRES LOGON, PUT IT HERE, AND ADD A CCASTAT DD.");
    for (const FileOrder* file : batch) append(lines_, file->commands);
    append(lines_, {"EOJ", "/*"});
  }

  const WorkOrder& order_;
  const Site& site_;
  cards::Lines lines_;
};

}  // namespace

cards::Lines write_mvs_jobs(const WorkOrder& order) { return JobWriter(order).write(); }

}  // namespace m204::jobs
