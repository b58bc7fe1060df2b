// A statement's text, from which any stretch can be traced back to its card and column.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "cards/messages/message.hpp"
#include "cards/syntax/verbs.hpp"

namespace m204::cards {

inline constexpr std::size_t most_statement_bytes = 262144;
inline constexpr std::size_t most_nesting = 8;

// The text of one statement, with the card and column that each character came from.
class Statement {
 public:
  Verb verb = unknown_verb;
  bool has_own_prefix = false;
  bool in_job = false;
  bool has_cards_to_itself = true;  // No other statement or comment stands on them.

  std::vector<std::string> program_words;  // Of a File Load command: the statements and fields that its program has.

  void append(std::string_view text, std::size_t card, std::size_t column);
  void append(const Statement& other);
  void truncate(std::size_t size);
  // Turns a stretch into blanks, one for each character.
  void blank_out(std::size_t start, std::size_t end);
  [[nodiscard]] Statement slice(std::size_t start, std::size_t end) const;

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] Place place_of(std::size_t offset, std::size_t bytes) const;
  // The place of its first word.
  [[nodiscard]] Place place() const;
  [[nodiscard]] std::size_t first_card() const { return pieces_.front().card; }
  [[nodiscard]] std::size_t last_card() const { return pieces_.back().card; }

 private:
  struct Piece {
    std::size_t offset;
    std::size_t card;
    std::size_t column;
  };
  [[nodiscard]] std::vector<Piece>::const_iterator piece_at(std::size_t offset) const;

  std::string text_;
  std::vector<Piece> pieces_;
};

}  // namespace m204::cards
