#include "jobs/plan/live_data_sets.hpp"

#include "cards/messages/catalogue/allocation.hpp"

namespace m204::jobs {

bool is_already_in_use(const Target& target, const Demand& demand) {
  const design::Names ddnames = demand.given_ddnames();
  return demand.replaces_live_file() || std::any_of(ddnames.begin(), ddnames.end(), [&](const auto& ddname) {
           const GivenDataSet* given = target.job.find(ddname.value);
           return given != nullptr && (given->dsname || !given->extents.empty()) && !given->is_allocated &&
                  !(given->is_created && demand.kind == Demand::Kind::database);
         });
}

LiveDataSets::LiveDataSets(const Target& target, const std::vector<Demand>& demands) : target_(target) {
  std::set<std::string> own_names;
  std::set<std::size_t> own_cards;
  for (const Demand& demand : demands) {
    if (is_already_in_use(target, demand)) continue;
    for (const auto& ddname : demand.given_ddnames()) {
      const GivenDataSet* given = target.job.find(ddname.value);
      if (given == nullptr) continue;
      if (given->dsname) own_names.insert(given->dsname->value);
      for (const GivenExtent& extent : given->extents) own_cards.insert(extent.place.card);
    }
  }
  const auto add = [&](const GivenDataSet& given) {
    if (given.dsname && own_names.count(given.dsname->value) != 0) return;
    if (given.dsname) names_.emplace(given.dsname->value, given.dsname->place);
    for (const GivenExtent& extent : given.extents) {
      if (own_cards.count(extent.place.card) == 0) extents_[extent.serial].push_back(extent);
    }
  };
  for (const auto& [ddname, given] : target.job.data_sets) add(given);
  for (const GivenDataSet& label : target.job.labels) add(label);
}

void LiveDataSets::check_clear(const Demand& demand, const FileOrder& order, const std::vector<Disk>& disks,
                               cards::Messages& messages) const {
  std::set<std::size_t> cards_told_of;
  const auto is_news = [&](cards::Place place) { return cards_told_of.insert(place.card).second; };
  for (const DataSet& data_set : order.data_sets) {
    // The job may itself allocate a further data set, such as the one that an increase is to add.
    const GivenDataSet* own = target_.job.find(data_set.ddname);
    const bool is_own = own != nullptr && own->space && !demand.replaces_live_file();
    const auto named = names_.find(data_set.dsname);
    if (named != names_.end() && !is_own && is_news(named->second))
      messages.add(msg::name_is_live(named->second, data_set.dsname, demand.name));

    const devices::Extent& fresh = data_set.extent;
    const auto on_volume = fresh.volume ? extents_.find(disks[*fresh.volume].volume.serial) : extents_.end();
    if (on_volume == extents_.end() || data_set.keeps_given_extents) continue;
    Count end = 0;
    for (const GivenExtent& old : on_volume->second) end = std::max(end, old.start + old.size);
    for (const GivenExtent& old : on_volume->second) {
      const bool overlaps = old.start < (fresh.start + fresh.size).count && fresh.start.count < old.start + old.size;
      if (overlaps && is_news(old.place)) messages.add(msg::extent_is_live(old.place, demand.name, old.serial, end));
    }
  }
}

}  // namespace m204::jobs
