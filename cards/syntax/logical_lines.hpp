// Continuation and comments: cards to whole lines that still know where each character stood.
#pragma once

#include <optional>

#include "cards/images/card.hpp"
#include "cards/syntax/statement.hpp"

namespace m204::cards {

// Joins continued cards into lines, and takes comments out of them.
class LogicalLines {
 public:
  LogicalLines(Cards& cards, Messages& messages) : cards_(cards), messages_(messages) {}

  // The next command card, with any that column 72 joins to it. Comment cards and blank ones are skipped.
  std::optional<Statement> next_raw();
  // Removes comments from a raw line, and adds the cards that a hyphen or an open parenthesis continues it on.
  void complete(Statement& line);
  // Reports a block comment that is still open.
  void finish();

 private:
  bool skip_to_text();
  void remove_comments(Statement& line);
  std::size_t end_block_comment(Statement& line, std::size_t start, std::size_t search_from);
  [[nodiscard]] bool next_starts_statement() const;
  static void check_size(const Statement& line);

  Cards& cards_;
  Messages& messages_;
  std::size_t next_ = 0;
  Place open_comment_;
  bool in_quotes_ = false;
  std::ptrdiff_t open_parentheses_ = 0;
};

}  // namespace m204::cards
