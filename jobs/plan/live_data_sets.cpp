#include "jobs/plan/live_data_sets.hpp"

#include "cards/messages/catalogue/allocation.hpp"

namespace m204::jobs {
namespace {

// Where the last of the job's extents on that volume ends.
Count end_of_extents(const DeckJob& job, const std::string& serial) {
  Count end = 0;
  for (const auto& [ddname, given] : job.data_sets) {
    for (const GivenExtent& extent : given.extents) {
      if (extent.serial == serial) end = std::max(end, extent.start + extent.size);
    }
  }
  return end;
}

}  // namespace

void check_clear_of_live_data_sets(const Target& target, const Demand& demand, const FileOrder& order,
                                   const std::vector<Disk>& disks, cards::Messages& messages) {
  if (demand.kind != Demand::Kind::addition && !demand.succeeds_live_file()) return;
  for (const DataSet& data_set : order.data_sets) {
    const devices::Extent& fresh = data_set.extent;
    const auto is_overlaid = [&](const GivenExtent& old) {
      return fresh.volume && disks[*fresh.volume].volume.serial == old.serial &&
             old.start < (fresh.start + fresh.size).count && fresh.start.count < old.start + old.size;
    };
    for (const auto& [ddname, given] : target.job.data_sets) {
      // The job may already name the data set that an increase is to add.
      if (demand.kind == Demand::Kind::addition && ddname == data_set.ddname) continue;
      if (given.dsname && given.dsname->value == data_set.dsname)
        messages.add(msg::name_is_live(given.dsname->place, data_set.dsname, demand.name));
      const auto overlaid = std::find_if(given.extents.begin(), given.extents.end(), is_overlaid);
      if (overlaid != given.extents.end())
        messages.add(msg::extent_is_live(overlaid->place, demand.name, overlaid->serial,
                                         end_of_extents(target.job, overlaid->serial)));
    }
  }
}

}  // namespace m204::jobs
