// One line of a deck, with its margins and the role that it plays.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "codepage/text.hpp"

namespace m204::cards {

inline constexpr std::size_t text_columns = 71;
inline constexpr std::size_t continuation_column = 72;
// Hides one of our statements from Model 204, which sees a comment.
inline constexpr std::string_view own_prefix = "*+";
inline constexpr std::string_view password_mask = "********";

// Whether a system would take this card for job control, wherever it stood.
inline bool starts_like_job_control(std::string_view card) {
  using codepage::starts_with;
  return starts_with(card, "//") || starts_with(card, "/*") || starts_with(card, "/&") || starts_with(card, "* $$ ");
}

enum class Role {
  command,
  job_control,
  other_data,   // In-stream data of a DD other than CCAIN.
  password,     // Its text is gone.
  program,      // Part of a stored procedure, a SOUL request or a File Load program.
  passed_over,  // A command that does not bear on size.
  block_comment,
};

struct Card {
  std::size_t number = 0;  // Across all decks of the run.
  std::size_t source = 0;
  std::size_t line = 0;
  std::string image;
  std::size_t last_column = std::string::npos;  // Of its text.
  bool continued = false;                       // Marked in column 72.
  bool in_job = false;                          // Between //CCAIN DD * and its end.
  Role role = Role::command;
  bool is_masked = false;      // A password has been overwritten in its image.
  bool is_listed = true;       // Not if it is another program's data, or the body of a request or procedure.
  std::string listed_image{};  // If not empty, what the report shows in place of the image.

  [[nodiscard]] std::string_view text() const { return codepage::first_columns(image, last_column); }
  // A *+ that only starts a ruled line is a comment like any other.
  [[nodiscard]] bool has_own_prefix() const {
    return codepage::starts_with(image, own_prefix) && text().find_first_not_of("*+-= ") != std::string_view::npos;
  }
  [[nodiscard]] bool is_blank() const { return codepage::trim(text()).empty(); }
  [[nodiscard]] bool is_comment() const {
    return codepage::starts_with(codepage::trim(text()), "*") && !has_own_prefix();
  }
};

using Cards = std::vector<Card>;

}  // namespace m204::cards
