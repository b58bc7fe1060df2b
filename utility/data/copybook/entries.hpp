// The data description entries of a copybook, as they are written.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "cards/design/layout.hpp"
#include "utility/data/copybook/picture.hpp"

namespace m204::data {

enum class ItemUsage {
  display,
  binary,
  native_binary,
  short_float,
  long_float,
  packed,
  unsigned_packed,
  national,
  address
};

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
  std::string tagged_name{};  // As it was written, if that had a :TAG: in it.
  std::string origin{};       // For messages, if it is from an included member.
};

struct CopybookFault {
  std::size_t line;
  std::string text;  // With its remedy.
};

// COPY, or EXEC SQL INCLUDE.
struct Inclusion {
  struct Replacement {
    enum class Part { whole, leading, trailing };

    std::string from;
    std::string to;
    Part part = Part::whole;
  };

  std::size_t line = 0;
  std::string member;
  std::vector<Replacement> replacements{};
  bool names_its_record = false;  // As in 01 NAME COPY MEMBER, so the member's own 01 level is left out.
};

// An FD, or the heading of a section of a program.
struct Heading {
  std::string file;              // Empty for a section.
  std::size_t fixed_length = 0;  // If RECORD CONTAINS gives just one.
};

// Db2's DECLARE TABLE.
struct DeclaredTable {
  std::vector<bool> may_be_null;  // By column.
};

// In the order of the text, and without levels 66 and 88.
using Statements = std::vector<std::variant<CopybookEntry, CopybookFault, Inclusion, Heading, DeclaredTable>>;

// Those of one record, or of the several that describe the same bytes.
struct Entries {
  std::vector<CopybookEntry> entries;
  std::vector<CopybookFault> faults;
  std::optional<DeclaredTable> table{};
  std::size_t fixed_length = 0;  // As the FD gives it.
};

// The code of a copybook, in upper case, without its margins and comment lines, and with continued lines joined.
struct Code {
  std::string text;
  std::vector<std::size_t> line_starts;  // In the text, for each line of the file.

  [[nodiscard]] std::size_t line_at(std::size_t offset) const;
};

// Of a whole program, only the data division is read.
Statements parse_statements(const Code& code);
// Finds which columns hold the code by trying them: all, those past the sequence area, and 8 to 72.
Statements read_statements(const std::vector<std::string>& lines,
                           const std::vector<Inclusion::Replacement>& replacements = {});

}  // namespace m204::data
