#include "jobs/work_order.hpp"

#include <utility>

#include "cards/images/card.hpp"
#include "cards/syntax/verbs.hpp"

namespace m204::jobs {

std::vector<FilesOfJob> batches_of(const WorkOrder& order) {
  std::vector<FilesOfJob> batches;
  std::size_t data_sets = 0;
  for (const FileOrder& file : order.files) {
    if (batches.empty() || data_sets + file.data_sets.size() > devices::most_data_sets_per_file) {
      batches.emplace_back();
      data_sets = 0;
    }
    batches.back().push_back(&file);
    data_sets += file.data_sets.size();
  }
  return batches;
}

cards::Lines write_jobs(const WorkOrder& order) {
  if (order.files.empty()) return {};
  switch (order.system) {
    case System::vse:
      return write_vse_jobs(order);
    case System::vm:
      return write_vm_exec(order);
    case System::hercules:
      return write_dasdload_control(order);
    default:
      return write_mvs_jobs(order);
  }
}

bool could_have_written(const cards::Lines& lines) {
  const auto starts_with_any = [](std::string_view line, const cards::Words& starts) {
    return std::any_of(starts.begin(), starts.end(),
                       [&](std::string_view start) { return codepage::starts_with(line, start); });
  };
  const cards::Words own_steps{"//ALLOC    EXEC PGM=IEFBR14", "//CREATE   EXEC PGM=BATCH204",
                               "//FINISH   EXEC PGM=BATCH204", "// EXEC ALLOCATE,SIZE=AUTO"};
  const auto is_ours = [&](const std::string& line) {
    return starts_with_any(line, {own_steps.front(), "/* REXX: ALLOCATE MODEL 204", "* DASDLOAD CONTROL FILE"}) ||
           (codepage::starts_with(line, "// JOB ") && codepage::ends_with(line, " ALLOCATE MODEL 204 FILES"));
  };
  // A job has only these steps, none of our own statements, and no command that does not bear on size, such as LOGON.
  const bool is_job_control = !lines.empty() && codepage::starts_with(lines.front(), "//");
  bool is_continued = false;
  const auto is_foreign = [&](const std::string& line) {
    const cards::Words words = cards::words_of(line);
    const bool is_step = codepage::starts_with(line, "//") && !codepage::starts_with(line, "//*") && words.size() > 1 &&
                         words[1] == "EXEC";
    const bool starts_command = !std::exchange(is_continued, codepage::width(line) == cards::continuation_column) &&
                                is_job_control && !codepage::starts_with(line, " ");
    const cards::Verb verb = starts_command ? cards::opening_of(line).verb : cards::unknown_verb;
    return (is_step && !starts_with_any(line, own_steps)) || codepage::starts_with(line, cards::own_prefix) ||
           verb.has(cards::Verb::ours) || (verb.is_known() && !verb.is_read());
  };
  return std::any_of(lines.begin(), lines.end(), is_ours) && std::none_of(lines.begin(), lines.end(), is_foreign);
}

}  // namespace m204::jobs
