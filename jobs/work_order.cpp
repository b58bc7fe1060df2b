#include "jobs/work_order.hpp"

namespace m204::jobs {

std::vector<Batch> batches_of(const WorkOrder& order) {
  std::vector<Batch> batches;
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

}  // namespace m204::jobs
