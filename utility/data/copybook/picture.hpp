// What a COBOL PICTURE string says of its item.
#pragma once

#include <optional>
#include <string_view>

#include "cards/base/ratio.hpp"

namespace m204::data {

struct Picture {
  enum class Kind { text, number, edited_number, national };

  Kind kind = Kind::text;
  design::Count positions = 0;  // Its characters as DISPLAY, without a separate sign.
  design::Count digits = 0;     // Those that are stored.
  design::Count scale = 0;      // Implied decimals; below 0 for implied zeros.
  bool is_signed = false;
  bool has_decimal_comma = false;
};

// Empty if it is no picture that we can read. The text is in upper case.
std::optional<Picture> parse_picture(std::string_view text);

}  // namespace m204::data
