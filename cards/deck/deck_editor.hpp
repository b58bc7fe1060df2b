// Writes a deck out again with some statements changed, for the completed deck.
#pragma once

#include <map>
#include <optional>

#include "cards/deck/deck.hpp"
#include "cards/images/punch.hpp"

namespace m204::cards {

struct Edit {
  Lines before;
  std::optional<std::string> text;  // In place of the statement; if empty, the statement becomes a comment.
  Lines after;
};

// Copies a deck to 80-column cards, with changes to some of its statements. All else stays as it was typed.
class DeckEditor {
 public:
  explicit DeckEditor(const Deck& deck) : deck_(deck) {}

  [[nodiscard]] const Statement& statement_at(Place place) const { return deck_.statements[index_at(place)]; }
  Edit& edit(Place place) { return edits_[index_at(place)]; }
  // Takes NAME=value operands out of a statement, and puts `added` in. With no operand left, it becomes a comment.
  void replace_operands(Place place, const Words& names, const std::string& added = "");

  [[nodiscard]] Lines write(const Lines& ending) const;

 private:
  [[nodiscard]] std::size_t index_at(Place place) const;
  void write_statements(std::size_t first, std::size_t last, Lines& lines) const;

  const Deck& deck_;
  std::map<std::size_t, Edit> edits_;
};

}  // namespace m204::cards
