#pragma once

#include <map>
#include <optional>

#include "cards/deck.hpp"
#include "cards/images/punch.hpp"

namespace m204::output {

struct Edit {
  cards::Lines before;
  std::optional<std::string> text;  // In place of the statement; if empty, the statement becomes a comment.
  cards::Lines after;
};

// Copies a deck to 80-column cards, with changes to some of its statements. All else stays as it was typed.
class DeckEditor {
 public:
  explicit DeckEditor(const cards::Deck& deck) : deck_(deck) {}

  [[nodiscard]] const cards::Statement& statement_at(cards::Place place) const {
    return deck_.statements[index_at(place)];
  }
  Edit& edit(cards::Place place) { return edits_[index_at(place)]; }
  // Takes NAME=value operands out of a statement, and puts `added` in. With no operand left, it becomes a comment.
  void replace_operands(cards::Place place, const cards::Words& names, const std::string& added = "");

  [[nodiscard]] cards::Lines write(const cards::Lines& ending) const;

 private:
  [[nodiscard]] std::size_t index_at(cards::Place place) const;
  void write_statements(std::size_t first, std::size_t last, cards::Lines& lines) const;

  const cards::Deck& deck_;
  std::map<std::size_t, Edit> edits_;
};

}  // namespace m204::output
