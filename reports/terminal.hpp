// What a renderer needs to know of a terminal, and its colours.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "reports/document.hpp"

namespace m204::reports {

struct Terminal {
  std::size_t columns = 80;
  bool has_colour = false;
};

// The parameters of ECMA-48's Select Graphic Rendition.
enum class Ink { bold = 1, red = 31, yellow = 33, cyan = 36 };

inline Ink ink_for(Severity severity) {
  return severity == Severity::error ? Ink::red : severity == Severity::warning ? Ink::yellow : Ink::cyan;
}

// The line, with the first place where it has `words` in colour.
inline std::string with_ink(std::string line, std::string_view words, Ink ink) {
  const std::size_t start = words.empty() ? std::string::npos : line.find(words);
  if (start == std::string::npos) return line;
  line.insert(start + words.size(), "\x1B[0m");
  return line.insert(start, "\x1B[" + std::to_string(static_cast<int>(ink)) + "m");
}

}  // namespace m204::reports
