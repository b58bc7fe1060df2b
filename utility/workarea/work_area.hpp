// Sizes a thread's work tables and server, and the data set that servers are swapped to.
#pragma once

#include <optional>

#include "devices/space.hpp"
#include "utility/sizing/formula/sheet.hpp"
#include "utility/workarea/costs.hpp"

namespace m204::workarea {

struct TableSize {
  Count held = 0;
  Count released = 0;  // The largest of any one call.
  bool assumed = false;
  Count need = 0;  // In the parameter's units, with no margin.
  Count parameter = 0;

  [[nodiscard]] Count bytes() const { return held + released; }
};

struct WorkArea {
  const design::Thread* thread = nullptr;
  Settings settings;
  std::vector<CostLine> lines{};
  ByTable<TableSize> tables{};
  std::vector<sizing::FormulaStep> steps{};
  Count server_size = 0;
};

WorkArea size_thread(const design::Thread& thread, const design::Design& design, cards::Messages& messages);

// CCASERVR, which holds a server for each user.
struct ServerFile {
  cards::Place place;
  Count users = 0;
  devices::Bytes server_size;
  devices::Bytes track_bytes;

  [[nodiscard]] devices::Grain grain(const devices::Device& device) const {
    return devices::server_grain(device, server_size, track_bytes);
  }
};

// Empty unless the deck gives a number of users.
std::optional<ServerFile> server_file(const std::vector<WorkArea>& areas, const design::ServerEstimate& server);

}  // namespace m204::workarea
