#include "jobs/plan/live_data_sets.hpp"

#include <set>

#include "cards/messages/catalogue/allocation.hpp"

namespace m204::jobs {
namespace {

using DataSets = std::vector<const GivenDataSet*>;

DataSets existing_beside(const DeckJob& job, const Demand& demand, const std::string& new_ddname) {
  DataSets existing;
  for (const auto& [ddname, given] : job.data_sets) {
    // The job may itself allocate the data set that an increase is to add.
    if (demand.kind != Demand::Kind::addition || ddname != new_ddname || !given.space) existing.push_back(&given);
  }
  for (const GivenDataSet& label : job.labels) existing.push_back(&label);
  return existing;
}

Count end_of_extents(const DataSets& data_sets, const std::string& serial) {
  Count end = 0;
  for (const GivenDataSet* given : data_sets) {
    for (const GivenExtent& extent : given->extents) {
      if (extent.serial == serial) end = std::max(end, extent.start + extent.size);
    }
  }
  return end;
}

}  // namespace

void check_clear_of_live_data_sets(const Target& target, const Demand& demand, const FileOrder& order,
                                   const std::vector<Disk>& disks, cards::Messages& messages) {
  if (demand.kind != Demand::Kind::addition && !demand.succeeds_live_file()) return;
  std::set<std::size_t> cards_told_of;
  const auto is_news = [&](cards::Place place) { return cards_told_of.insert(place.card).second; };
  for (const DataSet& data_set : order.data_sets) {
    const devices::Extent& fresh = data_set.extent;
    const auto is_overlaid = [&](const GivenExtent& old) {
      return fresh.volume && disks[*fresh.volume].volume.serial == old.serial &&
             old.start < (fresh.start + fresh.size).count && fresh.start.count < old.start + old.size;
    };
    const DataSets existing = existing_beside(target.job, demand, data_set.ddname);
    for (const GivenDataSet* given : existing) {
      if (given->dsname && given->dsname->value == data_set.dsname && is_news(given->dsname->place))
        messages.add(msg::name_is_live(given->dsname->place, data_set.dsname, demand.name));
      const auto overlaid = std::find_if(given->extents.begin(), given->extents.end(), is_overlaid);
      if (overlaid != given->extents.end() && is_news(overlaid->place))
        messages.add(msg::extent_is_live(overlaid->place, demand.name, overlaid->serial,
                                         end_of_extents(existing, overlaid->serial)));
    }
  }
}

}  // namespace m204::jobs
