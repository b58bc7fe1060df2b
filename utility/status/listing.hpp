#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cards/design/ratio.hpp"
#include "cards/messages/message.hpp"

namespace m204::status {

using design::Count;

// TABLEB and TABLEC print no names for their figures, so these are ours.
namespace figure {
inline constexpr std::string_view free_space = "TABLEB FREE SPACE";
inline constexpr std::string_view free_slots = "TABLEB FREE SLOTS";
inline constexpr std::string_view pages_processed = "TABLEB PAGES";
inline constexpr std::string_view record_length = "TABLEB RECORD LENGTH";
inline constexpr std::string_view slots = "TABLEC SLOTS";
inline constexpr std::string_view slots_used = "TABLEC SLOTS USED";
inline constexpr std::string_view percent_used = "TABLEC PERCENT";
}  // namespace figure

struct Counter {
  Count value = 0;
  std::size_t line = 0;
};

using Counters = std::map<std::string, Counter, std::less<>>;

// A run of lines about one file. The name is empty if the listing does not give it.
struct Block {
  std::string file;
  Counters counters;
};

// Reads the output of VIEW, TABLEB and TABLEC by tokens, since no layout is known for sure.
std::vector<Block> read_listing(const std::vector<std::string>& lines, std::string_view name, cards::Place card,
                                cards::Messages& messages);

}  // namespace m204::status
