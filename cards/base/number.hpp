// Numbers as they are written on cards, in listings and on the command line.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace m204::cards {

struct Limits {
  std::int64_t least;
  std::int64_t most;
};

// digits / 10^decimals
struct Number {
  std::int64_t digits = 0;
  int decimals = 0;
  std::string_view suffix;  // Letters or a sign after the digits.
  bool too_long = false;
};

// Decimal, with or without a point, or X'hex'.
std::optional<Number> parse_number(std::string_view text);

}  // namespace m204::cards
