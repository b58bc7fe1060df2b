// Whether text from the data is surely a name, and so may be printed. Anything else could be somebody's value.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cards/base/ratio.hpp"

namespace m204::data {

// A cell of the row that may be a header.
struct HeaderCell {
  std::string_view text;
  bool is_defined = false;
  std::vector<std::string_view> values{};  // The filled cells below it.
};

bool is_certain_header(const std::vector<HeaderCell>& headings);

// For a label of a PAI dump that the deck does not define.
bool is_certain_label(std::string_view label, design::Count occurrences, design::Count records);

inline constexpr std::string_view numbered_column_prefix = "COLUMN.";
// From 0.
std::string numbered_column(std::size_t position);

}  // namespace m204::data
