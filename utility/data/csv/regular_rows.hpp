// The quickest way through CSV, for a chunk in which nothing is unusual. It needs AVX2; without that, or for any other
// chunk, the parser gives the same result.
#pragma once

#include <string_view>
#include <vector>

namespace m204::data {

struct RegularRows {
  std::size_t rows = 0;   // 0 if the chunk is not regular.
  std::size_t stops = 0;  // In each: one after each cell, and one more if it ends in CR LF.
};

// Regular rows have `width` cells and something in them. No cell starts or ends with a quote, a blank, a control
// code or a byte past ASCII. `bounds` gets the place before the chunk, and then every stop.
RegularRows find_regular_rows(std::string_view chunk, char delimiter, std::size_t width,
                              std::vector<const char*>& bounds);

}  // namespace m204::data
