// The operating systems that jobs can be written for, and what each allows.
#pragma once

#include <cstddef>
#include <string_view>

#include "cards/base/words.hpp"
#include "devices/device.hpp"

namespace m204::design {

enum class System { zos, mvs, vse, vm, hercules };

inline const cards::Choices<System>& systems() {
  static const cards::Choices<System> table{{"ZOS", System::zos},
                                            {"MVS", System::mvs},
                                            {"VSE", System::vse},
                                            {"VM", System::vm},
                                            {"HERCULES", System::hercules}};
  return table;
}
inline std::string_view name_of(System system) { return cards::keyword_for(systems(), system); }

constexpr std::string_view default_device(System system) { return system == System::mvs ? "3350" : "3390"; }
constexpr std::size_t longest_ddname(System system) { return system == System::vse ? 7 : 8; }
// Whether the job must say where each data set lies.
constexpr bool needs_volumes(System system) { return system != System::zos && system != System::mvs; }

inline bool supports(System system, const devices::Model& model) {
  if (model.device->is_fba()) return system == System::vse || system == System::vm;
  if (system == System::mvs) return model.device->on_mvs != devices::OnMvs::never;
  return system != System::hercules || (model.device->maker.empty() && model.size.standard);
}

inline bool is_reserved_file_name(std::string_view name) {
  const auto starts = [&](std::string_view prefix) { return name.substr(0, prefix.size()) == prefix; };
  return name == "FILE" || name == "GROUP" || (starts("CCA") && name != "CCASYS") || starts("SYS") || starts("OUT") ||
         starts("TAPE");
}

}  // namespace m204::design
