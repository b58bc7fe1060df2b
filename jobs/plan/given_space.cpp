#include "jobs/plan/given_space.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"

namespace m204::jobs {
namespace {

using devices::Pages;
using Unit = GivenSpace::Unit;

// Only the primary counts: a database file never grows into secondary space.
Pages pages_of(const GivenSpace& space, const devices::Device& device) {
  if (space.unit == Unit::bytes) return {space.quantity / devices::page_size.count};
  if (space.unit == Unit::blocks) {
    const Count tracks = devices::divide_up(
        space.quantity, device.is_fba() ? 1 : std::max<Count>(1, device.blocks_per_track({space.block_bytes})));
    const Count grain = space.is_rounded ? std::max<Count>(1, device.heads) : 1;
    return devices::pages_in({devices::divide_up(tracks, grain) * grain}, device);
  }
  return devices::pages_in({space.quantity * (space.unit == Unit::cylinders ? device.heads : 1)}, device);
}

Pages pages_of(const Target& target, const GivenExtent& extent) {
  return devices::pages_in({extent.size}, *model_of(target, extent).device);
}

}  // namespace

devices::Model model_of(const Target& target, const GivenExtent& extent) {
  for (const design::VolumeCard& card : target.design.volumes) {
    if (card.serial.value == extent.serial && card.device) return card.device->value;
  }
  return target.model;
}

void check_given_space(const Target& target, const Demand& demand, cards::Messages& messages) {
  if (demand.least_items == 0 || demand.given_ddnames().empty()) return;
  Pages given;
  cards::Place place;
  const devices::Device* device = target.model.device;
  std::string unknown;
  for (const auto& ddname : demand.given_ddnames()) {
    const GivenDataSet* data_set = target.job.find(ddname.value);
    if (data_set != nullptr && data_set->space) place = data_set->space->place;
    if (data_set != nullptr && data_set->space && data_set->space->unit != Unit::unreadable) {
      device = data_set->space->device.value_or(target.model_for(ddname.value)).device;
      given = given + pages_of(*data_set->space, *device);
    } else if (data_set != nullptr && !data_set->extents.empty()) {
      for (const GivenExtent& extent : data_set->extents) {
        place = extent.place;
        device = model_of(target, extent).device;
        given = given + pages_of(target, extent);
      }
    } else {
      unknown = ddname.value;
    }
  }
  const GivenDataSet* first = target.job.find(demand.given_ddnames().front().value);
  if (!place && !target.job.is_vse && first != nullptr && first->dsname)
    messages.add(msg::space_unchecked(first->dsname->place, demand.name, "no DD statement of the job allocates it"));
  if (!place || given.count >= demand.least_items) return;
  if (!unknown.empty()) {
    messages.add(msg::space_unchecked(place, demand.name, "the job gives no amount that can be read for " + unknown));
    return;
  }
  const devices::Units space = devices::space_for({demand.items}, *device);
  messages.add(msg::space_too_small(place, demand.name, given.count, demand.least_items,
                                    cards::prose("{} {} of a {}", space.count, device->unit_name(), device->name)));
}

void check_memory(const Target& target, const Demand& demand, cards::Messages& messages) {
  const auto [pages, place] = *demand.file->memory_pages;
  if (target.system == System::vse)
    messages.add(msg::unsupported_option(place, "MEMORY", design::name_of(target.system)));
  messages.add(msg::file_in_memory(place, demand.name));
  if (pages < demand.least_items)
    messages.add(msg::memory_too_small(place, demand.name, pages, demand.least_items, demand.items));
}

std::vector<std::vector<GivenExtent>> sufficient_extents(const Target& target, const Demand& demand) {
  std::vector<std::vector<GivenExtent>> extents;
  Pages given;
  for (const auto& ddname : demand.given_ddnames()) {
    const GivenDataSet* data_set = target.job.find(ddname.value);
    if (data_set == nullptr || data_set->extents.empty()) return {};
    for (const GivenExtent& extent : extents.emplace_back(data_set->extents)) given = given + pages_of(target, extent);
  }
  if (!extents.empty() && given.count < demand.items) {
    GivenExtent& last = extents.back().back();
    last.size =
        devices::space_for(pages_of(target, last) + Pages{demand.items} - given, *model_of(target, last).device).count;
  }
  return extents;
}

}  // namespace m204::jobs
