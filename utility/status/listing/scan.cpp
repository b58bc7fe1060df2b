#include "utility/status/listing/scan.hpp"

#include <algorithm>

namespace m204::status {

Averages Scan::whole() const {
  if (std::any_of(parts.begin(), parts.end(), [](const Averages& part) { return part.pages.value_or(0) == 0; }))
    return parts.front();
  Count pages = 0;
  for (const Averages& part : parts) pages += part.pages.value_or(0);
  const auto mean = [&](std::optional<Count> Averages::*figure) {
    design::Ratio sum;
    for (const Averages& part : parts) sum += design::Ratio((part.*figure).value_or(0)) * part.pages.value_or(0);
    return parts.front().*figure ? std::optional((sum / pages).floor()) : std::nullopt;
  };
  return {pages, mean(&Averages::free_space), mean(&Averages::free_slots), parts.front().record_length};
}

// The file may have grown a little between two commands.
bool Scan::covers(Count pages_in_use) const {
  const std::optional<Count> pages = whole().pages;
  return pages ? *pages * 100 >= pages_in_use * 99 : !is_of_a_range;
}

}  // namespace m204::status
