// The disk devices and their models: one table of their geometry, and how many blocks a track holds.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "devices/quantity.hpp"

namespace m204::devices {

inline constexpr Bytes page_size{6184};
inline constexpr Bytes fba_block_size{512};
inline constexpr Units basic_data_set_tracks{65535};
inline constexpr Units large_data_set_tracks{16777215};

enum class TrackFormula { none, ibm2314, fixed_gap, cells_of_32, cells_of_34 };

// Whether MVS 3.8j can use a device: as IBM shipped it, as the turnkey systems have patched it, or not at all.
enum class OnMvs { stock, turnkey, never };

struct ModelSize {
  std::string_view suffix;  // Empty for a device with one model.
  std::int64_t capacity;    // Cylinders, or blocks on FBA; 0 if unknown.
  bool standard = true;
};

struct Device {
  std::string_view name;
  std::int64_t heads;  // 0 on FBA.
  TrackFormula formula;
  std::int64_t track_length;
  std::int64_t block_overhead;
  std::vector<ModelSize> models;
  OnMvs on_mvs = OnMvs::never;
  std::int64_t published_pages_per_track = 0;  // For a device with no formula.
  std::string_view maker{};                    // If not IBM. Hercules emulates only IBM's.

  [[nodiscard]] bool is_fba() const { return heads == 0; }
  [[nodiscard]] std::string_view unit_name() const { return is_fba() ? "blocks" : "tracks"; }
  // Unkeyed blocks of this size on one track.
  [[nodiscard]] std::int64_t blocks_per_track(Bytes block) const;
  [[nodiscard]] Bytes largest_block() const;
  [[nodiscard]] std::int64_t pages_per_track() const;
};

struct Model {
  const Device* device = nullptr;
  ModelSize size{};
  bool named = false;  // The user gave the model, not only the device.

  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::optional<Units> capacity() const;
  // Where data may start if the user does not say: past the label, and a cylinder for the table of contents.
  [[nodiscard]] Units first_free() const;
};

const std::vector<Device>& all_devices();
// "3390-9", or "3390" for the largest standard model.
std::optional<Model> find_model(std::string_view name);
std::vector<std::string> model_names();

}  // namespace m204::devices
