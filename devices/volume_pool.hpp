// Places data sets on volumes, splitting them where one extent will not do.
#pragma once

#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "devices/space.hpp"

namespace m204::devices {

// The usable stretch of one disk.
struct Volume {
  std::string serial;
  Model model;
  Units start;
  Units size;
  Units used{};
  std::size_t data_sets = 0;
};

struct Extent {
  std::optional<std::size_t> volume;  // Empty if the system is left to choose.
  Model model;
  Units start;
  Units size;
  std::int64_t items = 0;
  bool in_cylinders = false;
};

struct Request {
  std::int64_t items = 0;
  std::function<Grain(const Device&)> grain;
  std::int64_t parts = 1;              // At least this many data sets, of about equal size.
  std::int64_t smallest_first = 1;     // Items that must stand together in the first data set.
  std::vector<std::size_t> volumes{};  // Spread over just these, in place of filling the pool in order.
  // Where the system chooses the volumes: the device of each data set, the last serving for any more.
  std::vector<Model> models{};
  bool may_be_large = false;
};

struct Placement {
  std::vector<Extent> extents;
  std::int64_t shortfall = 0;  // Items left without room.
};

struct PoolRules {
  Model default_model;
  Units largest_data_set = basic_data_set_tracks;  // On CKD.
  // With no volumes given, a system that must be told where data sets lie gets new ones, named by this.
  std::function<std::string(std::size_t)> new_serial{};
  std::function<std::size_t(const Volume&)> most_data_sets{};
};

inline constexpr std::size_t most_data_sets_per_file = 255;

// Hands out space on volumes in order, never twice.
class VolumePool {
 public:
  VolumePool(std::vector<Volume> volumes, PoolRules rules);

  // Stops one extent past the most that a file may have.
  Placement place(const Request& request);
  [[nodiscard]] const std::vector<Volume>& volumes() const { return volumes_; }

 private:
  [[nodiscard]] Units largest_extent(const Model& model) const;
  Placement place_in_parts(const Request& request);
  void place_anywhere(const Request& request, Placement& placement) const;
  void fill(std::size_t index, const Request& request, std::int64_t wanted, Placement& placement);

  std::vector<Volume> volumes_;
  PoolRules rules_;
  bool grows_;
};

}  // namespace m204::devices
