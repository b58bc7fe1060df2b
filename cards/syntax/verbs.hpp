// What is known of a statement from its first word. The verbs themselves are rows of verb_table.hpp.
#pragma once

#include <string>
#include <string_view>

#include "cards/base/words.hpp"

namespace m204::cards {

// The verbs that something besides their own reader has to know. A new statement is `plain`.
enum class VerbKind {
  plain,
  create,
  end,
  open,
  define,
  reset,
  allocate,
  end_of_job,
  option,
  logon,
  request,
  procedure,
  file_load,
  include,
  unknown,
};

struct Verb {
  enum Trait : unsigned {
    ours = 1U << 0U,             // Not Model 204's.
    of_a_file = 1U << 1U,        // An error in it leaves its file unsized.
    in_create = 1U << 2U,        // Model 204 takes it between CREATE and END.
    takes_hyphens = 1U << 3U,    // Model 204 lets a hyphen continue it.
    relative_values = 1U << 4U,  // A value such as 2000- means that much less.
    changes_file = 1U << 5U,     // Though it is passed over.
    may_load = 1U << 6U,         // It may put records into the file.
    bears_on_size = 1U << 7U,    // It is read, and not passed over.
  };

  std::string_view spellings;  // Between blanks.
  unsigned traits = 0;
  VerbKind kind = VerbKind::plain;

  [[nodiscard]] constexpr std::string_view name() const { return spellings.substr(0, spellings.find(' ')); }
  [[nodiscard]] constexpr bool has(Trait trait) const { return (traits & trait) != 0; }
  [[nodiscard]] constexpr bool is_read() const { return has(bears_on_size); }
  [[nodiscard]] constexpr bool is_known() const { return kind != VerbKind::unknown; }
};

inline constexpr Verb unknown_verb{"", Verb::of_a_file | Verb::in_create, VerbKind::unknown};

// How a statement starts.
struct Opening {
  Verb verb = unknown_verb;
  std::string word;       // In upper case.
  std::string_view rest;  // What follows the word.
  bool has_in_prefix = false;
  std::string file;  // That the prefix names.
};

// Looks past an IN prefix. A line of the form NAME=value has no verb.
Opening opening_of(std::string_view text);
// As DISPLAY FIELD prints one: its name, and then its attributes in parentheses, which may be on the next line.
bool is_displayed_field(std::string_view text);
bool starts_description(std::string_view text);

// The verbs that are read, for suggestions.
const Words& read_verbs();

}  // namespace m204::cards
