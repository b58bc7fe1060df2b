// Tells a text's encoding from its bytes, and says when that is partly a guess.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "codepage/encoding.hpp"

namespace m204::codepage {

struct Detection {
  Encoding encoding;
  std::size_t mark_bytes = 0;  // A byte-order mark, to be skipped.
  bool assumed = false;        // The family is known, but the page within it is a guess.
};

// Tells the encoding from the bytes. A `named` encoding is kept; the bytes then settle only UTF-16's byte order.
Detection detect(std::string_view bytes, const std::optional<Encoding>& named);

// Whether a character decoded with an assumed encoding could be another one in a sibling page.
bool depends_on_page(char32_t character, const Encoding& assumed);

}  // namespace m204::codepage
