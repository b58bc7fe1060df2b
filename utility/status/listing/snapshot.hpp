// The first stage of a forecast: what is known of a file on one day, read and checked once.
#pragma once

#include "utility/status/listing/listing.hpp"

namespace m204::status {

// The bits of FISTAT.
namespace marks {
inline constexpr Count uninitialized = 0x01;
inline constexpr Count broken = 0x02;
inline constexpr Count full = 0x08;
inline constexpr Count deferred = 0x20;
inline constexpr Count inconsistent = 0x40;
inline constexpr Count damaged = broken | inconsistent;
}  // namespace marks

enum class DateSource { none, card, file_name, page_header };

struct Snapshot {
  std::optional<Count> day;
  DateSource dated_by = DateSource::none;
  cards::Place card;
  std::string listing;
  Counters counters{};
  std::vector<Scan> scans{};
  std::size_t era = 0;  // The number of reorganizations before it.

  [[nodiscard]] std::optional<Count> operator[](Figure figure) const { return counters[figure]; }
  [[nodiscard]] bool is_marked(Count bit) const { return ((*this)[Counter::fistat].value_or(0) & bit) != 0; }
};

// Returns false, with an error that names them, if two of its counters cannot both be true.
bool check_counters(const Snapshot& snapshot, const std::string& file, cards::Messages& messages);

}  // namespace m204::status
