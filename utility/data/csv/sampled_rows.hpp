// A plain reader of CSV, for the first rows of data and for the whole of a small table.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "codepage/text.hpp"

namespace m204::data {

struct SampledRow {
  std::vector<std::string> cells;
  std::size_t end = 0;
  bool has_bad_quote = false;
  bool has_open_quote = false;  // It runs to the end of the text.
  bool has_quoted_cell = false;
  bool has_leading_blanks = true;  // On every cell after the first.

  [[nodiscard]] std::size_t filled() const {
    return static_cast<std::size_t>(std::count_if(
        cells.begin(), cells.end(), [](const std::string& cell) { return !codepage::trim(cell).empty(); }));
  }
};

std::vector<SampledRow> first_rows(std::string_view text, char delimiter, bool has_quotes, std::size_t count);

}  // namespace m204::data
