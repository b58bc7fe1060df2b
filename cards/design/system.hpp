#pragma once

#include <cstddef>
#include <string_view>

#include "cards/messages/wording.hpp"
#include "devices/device.hpp"

namespace m204::jobs {

enum class System { zos, mvs, vse, vm, hercules };

// In the order of the enumeration.
inline const cards::Words& system_names() {
  static const cards::Words names{"ZOS", "MVS", "VSE", "VM", "HERCULES"};
  return names;
}

inline std::string_view name_of(System system) { return system_names()[static_cast<std::size_t>(system)]; }

constexpr std::string_view default_device(System system) { return system == System::mvs ? "3350" : "3390"; }
constexpr std::size_t longest_ddname(System system) { return system == System::vse ? 7 : 8; }
// Whether the job must say where each data set lies.
constexpr bool needs_volumes(System system) { return system != System::zos && system != System::mvs; }

inline bool supports(System system, const devices::Model& model) {
  const std::string_view device = model.device->name;
  if (model.device->is_fba()) return system == System::vse || system == System::vm;
  if (system == System::mvs) return device != "9345";
  return system != System::hercules || (device != "6421" && model.size.standard);
}

}  // namespace m204::jobs
