#include "devices/device.hpp"

#include <algorithm>

namespace m204::devices {
namespace {

constexpr Units fba_label_blocks{2};

std::int64_t block_cost(const Device& device, std::int64_t bytes) {
  switch (device.formula) {
    case TrackFormula::ibm2314:
      return 2137 * bytes / 2048 + device.block_overhead;
    case TrackFormula::cells_of_32:
      return 32 * divide_up(bytes + device.block_overhead, 32);
    case TrackFormula::cells_of_34:
      return 34 * divide_up(device.block_overhead + bytes + 6 + 6 * divide_up(bytes + 6, 232), 34);
    default:
      return bytes + device.block_overhead;
  }
}

std::string model_name(const Device& device, const ModelSize& size) {
  return std::string(device.name) + (size.suffix.empty() ? "" : "-") + std::string(size.suffix);
}

}  // namespace

std::int64_t Device::blocks_per_track(Bytes block) const {
  if (block.count > track_length) return 0;
  const std::int64_t cost = block_cost(*this, block.count);
  // The last block on a 2314's track has no gap after it.
  return formula == TrackFormula::ibm2314 ? 1 + (track_length - block.count) / cost : track_length / cost;
}

Bytes Device::largest_block() const {
  if (formula == TrackFormula::none) return {published_pages_per_track * page_size.count};
  Bytes block{track_length};
  while (blocks_per_track(block) == 0) --block.count;
  return block;
}

std::int64_t Device::pages_per_track() const {
  return formula == TrackFormula::none ? published_pages_per_track : blocks_per_track(page_size);
}

std::string Model::name() const { return model_name(*device, size); }

std::optional<Units> Model::capacity() const {
  if (size.capacity == 0) return std::nullopt;
  return Units{device->is_fba() ? size.capacity : size.capacity * device->heads};
}

Units Model::first_free() const { return device->is_fba() ? fba_label_blocks : Units{device->heads}; }

const std::vector<Device>& all_devices() {
  using F = TrackFormula;
  // clang-format off
  static const std::vector<Device> devices{
      {"2314", 20, F::ibm2314,     7294,  101, {{"", 200}}, OnMvs::stock},
      {"3330", 19, F::fixed_gap,   13165, 135, {{"1", 404}, {"11", 808}}, OnMvs::stock},
      {"3340", 12, F::fixed_gap,   8535,  167, {{"35", 348}, {"70", 696}}, OnMvs::stock},
      {"3350", 30, F::fixed_gap,   19254, 185, {{"", 555}}, OnMvs::stock},
      {"3375", 12, F::cells_of_32, 36000, 384, {{"", 959}}, OnMvs::turnkey},
      {"3380", 15, F::cells_of_32, 47968, 492, {{"A", 885}, {"B", 885}, {"D", 885}, {"J", 885}, {"E", 1770},
                                                {"K", 2655}}, OnMvs::turnkey},
      {"3390", 15, F::cells_of_34, 58786, 646, {{"1", 1113}, {"2", 2226}, {"3", 3339}, {"9", 10017}, {"27", 32760},
                                                {"54", 65520}, {"A", 1182006, false}}, OnMvs::turnkey},
      {"9345", 15, F::cells_of_34, 48280, 612, {{"1", 1440}, {"2", 2156}}},
      {"6421", 20, F::none, 0, 0, {{"", 0}}, OnMvs::turnkey, 4, "FACOM"},
      {"3310", 0,  F::none, 0, 0, {{"", 125664}}},
      {"3370", 0,  F::none, 0, 0, {{"1", 558000}, {"2", 712752}}},
      {"9332", 0,  F::none, 0, 0, {{"400", 360036}, {"600", 554800}}},
      {"9335", 0,  F::none, 0, 0, {{"", 804714}}},
      {"9336", 0,  F::none, 0, 0, {{"10", 920115}, {"20", 1672881}}},
      {"0671", 0,  F::none, 0, 0, {{"00", 574560}, {"04", 624456}, {"08", 513072}}},
  };
  // clang-format on
  return devices;
}

std::optional<Model> find_model(std::string_view name) {
  if (name == "FACOM" || name == "FACOM6421" || name == "FACOM-6421" || name == "F6421") name = "6421";
  for (const Device& device : all_devices()) {
    if (name == device.name) {
      const auto smaller = [](const ModelSize& a, const ModelSize& b) {
        return std::pair(a.standard, a.capacity) < std::pair(b.standard, b.capacity);
      };
      return Model{&device, *std::max_element(device.models.begin(), device.models.end(), smaller)};
    }
    for (const ModelSize& size : device.models) {
      if (name == model_name(device, size)) return Model{&device, size, true};
    }
  }
  return std::nullopt;
}

std::vector<std::string> model_names() {
  std::vector<std::string> names;
  for (const Device& device : all_devices()) {
    names.emplace_back(device.name);
    for (const ModelSize& size : device.models) {
      if (!size.suffix.empty()) names.push_back(model_name(device, size));
    }
  }
  return names;
}

}  // namespace m204::devices
