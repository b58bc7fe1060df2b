#include "devices/volume_pool.hpp"

#include <algorithm>

namespace m204::devices {
namespace {

bool has_too_many(const Placement& placement) { return placement.extents.size() > most_data_sets_per_file; }

std::int64_t parts_left(const Request& request, const Placement& placement) {
  return std::max<std::int64_t>(1, request.parts - static_cast<std::int64_t>(placement.extents.size()));
}

// What the next data set should hold so that the rest can still be shared out.
std::int64_t next_share(const Request& request, const Placement& placement, std::int64_t parts) {
  const std::int64_t least = placement.extents.empty() ? std::min(request.smallest_first, request.items) : 1;
  return std::max(least, divide_up(placement.shortfall, parts));
}

bool is_unfinished(const Request& request, const Placement& placement) {
  return !has_too_many(placement) &&
         (placement.shortfall > 0 || static_cast<std::int64_t>(placement.extents.size()) < request.parts);
}

void add(Placement& placement, Extent extent) {
  placement.shortfall = std::max<std::int64_t>(0, placement.shortfall - extent.items);
  placement.extents.push_back(extent);
}

Units whole_volume(const Model& model) { return model.capacity().value_or(basic_data_set_tracks) - model.first_free(); }

}  // namespace

VolumePool::VolumePool(std::vector<Volume> volumes, PoolRules rules)
    : volumes_(std::move(volumes)), rules_(std::move(rules)), grows_(volumes_.empty() && rules_.new_serial) {}

Units VolumePool::largest_extent(const Model& model) const {
  return model.device->is_fba() ? Units{std::numeric_limits<std::int32_t>::max()} : rules_.largest_data_set;
}

void VolumePool::place_anywhere(const Request& request, Placement& placement) const {
  while (is_unfinished(request, placement)) {
    const std::vector<Model>& own = request.models;
    const Model& model = own.empty() ? rules_.default_model : own[std::min(placement.extents.size(), own.size() - 1)];
    const Grain grain = request.grain(*model.device);
    const std::int64_t most = grain.items_in(
        std::min(request.may_be_large ? large_data_set_tracks : largest_extent(model), whole_volume(model)));
    if (most <= 0) return;
    const std::int64_t parts = std::max(parts_left(request, placement), divide_up(placement.shortfall, most));
    const Units size = grain.space_for(next_share(request, placement, parts));
    add(placement, {std::nullopt, model, {}, size, grain.items_in(size), grain.on_cylinder});
  }
}

void VolumePool::fill(std::size_t index, const Request& request, std::int64_t wanted, Placement& placement) {
  Volume& volume = volumes_[index];
  const Grain grain = request.grain(*volume.model.device);
  while (wanted > 0 && is_unfinished(request, placement)) {
    if (rules_.most_data_sets && volume.data_sets >= rules_.most_data_sets(volume)) return;
    Units start = volume.start + volume.used;
    if (grain.on_cylinder) start.count = divide_up(start.count, grain.size.count) * grain.size.count;
    const std::int64_t room =
        grain.items_in(std::min(volume.start + volume.size - start, largest_extent(volume.model)));
    if (room < next_share(request, placement, request.items)) return;
    const std::int64_t share = next_share(request, placement, parts_left(request, placement));
    const Units size = grain.space_for(std::min({wanted, room, share}));
    add(placement, {index, volume.model, start, size, grain.items_in(size), grain.on_cylinder});
    wanted -= grain.items_in(size);
    volume.used = start + size - volume.start;
    ++volume.data_sets;
  }
}

Placement VolumePool::place(const Request& request) {
  // If plain filling makes that many data sets anyway, it stands, so that naming them changes nothing.
  if (request.parts > 1 && request.volumes.empty()) {
    const std::vector<Volume> before = volumes_;
    Request plain = request;
    plain.parts = 1;
    Placement placement = place_in_parts(plain);
    if (static_cast<std::int64_t>(placement.extents.size()) >= request.parts) return placement;
    volumes_ = before;
  }
  return place_in_parts(request);
}

Placement VolumePool::place_in_parts(const Request& request) {
  constexpr std::int64_t all = std::numeric_limits<std::int64_t>::max();
  Placement placement{{}, request.items};
  if (volumes_.empty() && !grows_) {
    place_anywhere(request, placement);
  } else if (!request.volumes.empty()) {
    auto volumes_left = static_cast<std::int64_t>(request.volumes.size());
    for (const std::size_t index : request.volumes) {
      fill(index, request, next_share(request, placement, volumes_left--), placement);
    }
    for (const std::size_t index : request.volumes) fill(index, request, all, placement);
  } else {
    for (std::size_t index = 0; is_unfinished(request, placement); ++index) {
      if (index == volumes_.size()) {
        const Model& model = rules_.default_model;
        if (!grows_ || request.grain(*model.device).items == 0) break;
        volumes_.push_back({rules_.new_serial(index), model, model.first_free(), whole_volume(model)});
      }
      fill(index, request, all, placement);
    }
  }
  return placement;
}

}  // namespace m204::devices
