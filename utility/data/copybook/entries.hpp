// The data description entries of a copybook, as they are written.
#pragma once

#include <string>
#include <vector>

#include "cards/design/layout.hpp"
#include "utility/data/copybook/picture.hpp"

namespace m204::data {

enum class ItemUsage { display, binary, native_binary, short_float, long_float, packed, address };

struct CopybookEntry {
  std::size_t line = 0;
  unsigned level = 0;
  std::string name{};  // Empty for FILLER.
  std::optional<Picture> picture{};
  std::optional<ItemUsage> usage{};
  std::optional<design::SignPlace> sign{};
  bool is_sign_separate = false;
  bool is_synchronized = false;
  bool is_justified = false;
  std::optional<design::Count> occurs{};
  design::ItemName depending_on{};
  std::string redefines{};
};

struct CopybookFault {
  std::size_t line;
  std::string text;  // With its remedy.
};

struct Entries {
  std::vector<CopybookEntry> entries;  // Without levels 66 and 88.
  std::vector<CopybookFault> faults;
};

// The code of a copybook, in upper case, without its margins and comment lines, and with continued lines joined.
struct Code {
  std::string text;
  std::vector<std::size_t> line_starts;  // In the text, for each line of the file.

  [[nodiscard]] std::size_t line_at(std::size_t offset) const;
};

Entries parse_entries(const Code& code);
// Finds which columns hold the code by trying them: all, those past the sequence area, and 8 to 72.
Entries read_entries(const std::vector<std::string>& lines);

}  // namespace m204::data
