// The listings of a run, gathered by file and put in order of date.
#pragma once

#include <unordered_map>

#include "cards/design/data_source.hpp"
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

// What is known of a file on one day.
struct Snapshot {
  std::optional<Count> day;
  cards::Place card;
  std::string listing;
  Counters counters;
  std::vector<Scan> scans{};

  [[nodiscard]] std::optional<Count> operator[](Figure figure) const {
    const auto found = counters.find(figure);
    return found == counters.end() ? std::nullopt : std::optional(found->second.value);
  }
  [[nodiscard]] bool is_marked(Count bit) const { return ((*this)[Counter::fistat].value_or(0) & bit) != 0; }
};

struct History {
  std::string file;
  std::vector<Snapshot> readings;   // From its last reorganization on.
  std::vector<Snapshot> earlier{};  // Of the file that it was, or of one before that if more is known of it.
};

// Gathers the listings of all STATUS cards by file.
class Histories {
 public:
  void add(const design::StatusCard& card, const std::string& listing, const std::vector<ListingBlock>& blocks,
           cards::Messages& messages);
  // Each file's readings in order of date.
  std::vector<History> finish(cards::Messages& messages);

 private:
  Snapshot& reading_for(const std::string& file, const design::StatusCard& card, const std::string& listing);

  std::vector<History> histories_;
  std::unordered_map<std::string, std::size_t> index_;
};

}  // namespace m204::status
