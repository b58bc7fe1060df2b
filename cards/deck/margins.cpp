#include "cards/deck/margins.hpp"

#include <algorithm>
#include <map>

#include "cards/images/records.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/verbs.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

// What a card holds from column 70 on.
struct Edge {
  std::size_t width;
  std::string_view gap;    // Columns 70 and 71.
  std::string_view mark;   // Column 72.
  std::string_view field;  // From column 73.

  explicit Edge(const Card& card)
      : width(codepage::width(card.image)),
        gap(codepage::first_columns(codepage::after_columns(card.image, text_columns - 2), 2)),
        mark(codepage::first_columns(codepage::after_columns(card.image, text_columns), 1)),
        field(codepage::after_columns(card.image, continuation_column)) {}

  [[nodiscard]] bool is_marked() const { return !mark.empty() && mark != " "; }
  [[nodiscard]] bool is_set_apart() const { return gap == "  "; }
  [[nodiscard]] bool could_be_sequence() const {
    return !field.empty() && width <= card_columns && field.find_first_of("()=,'") == std::string_view::npos;
  }
  [[nodiscard]] bool is_full_number() const {
    return could_be_sequence() && width == card_columns && field.find(' ') == std::string_view::npos &&
           codepage::all_digits(field.substr(field.size() - 2));
  }
  // Sequence fields of one deck end in the same column, and all in a digit or none.
  using Style = std::pair<std::size_t, bool>;
  [[nodiscard]] Style style() const { return {width, codepage::is_digit(field.back())}; }
};

enum class Tail { none, sequence, mark, overrun };

class MarginReader {
 public:
  explicit MarginReader(const Cards& cards) : cards_(cards) {
    std::map<Edge::Style, std::size_t> styles;
    std::size_t written = 0;
    for (const Card& card : cards) {
      if (card.role != Role::command || card.image.empty()) continue;
      ++written;
      if (card.image.size() <= continuation_column) continue;
      const Edge edge(card);
      if (!edge.could_be_sequence() || !edge.is_set_apart()) continue;
      ++styles[edge.style()];
      // A number that ends an operand, such as BSIZE=   10000000, is no evidence.
      const std::string_view text = codepage::trim_right(codepage::first_columns(card.image, text_columns));
      if (edge.is_full_number() && !codepage::ends_with(text, "=")) has_numbers_ = true;
    }
    for (const auto& [style, count] : styles) {
      if (count >= 2 && count * 2 > written) common_style_ = style;
    }
  }

  [[nodiscard]] Tail tail_of(std::size_t index) const {
    if (cards_[index].image.size() <= text_columns) return Tail::none;
    const Edge edge(cards_[index]);
    if (edge.width <= text_columns) return Tail::none;
    if (edge.width == continuation_column) {
      if (edge.mark == "-") return Tail::none;  // It continues the line either way.
      return is_continuation_mark(edge, index) ? Tail::mark : Tail::overrun;
    }
    const bool is_sequence =
        edge.could_be_sequence() && (common_style_ == edge.style() || (has_numbers_ && edge.is_full_number()));
    if (!is_sequence) return Tail::overrun;
    return edge.is_marked() ? Tail::mark : Tail::sequence;
  }

 private:
  // Column 72 holds a mark or the last character of a line; the next card tells which.
  [[nodiscard]] bool is_continuation_mark(const Edge& edge, std::size_t index) const {
    if (edge.mark == ")" || edge.mark == "'") return false;
    const bool is_usual = contains({"X", "x", "C", "c", "*", "+"}, edge.mark);
    if (edge.is_set_apart() && is_usual) return true;
    if (index + 1 == cards_.size()) return false;
    const Card& next = cards_[index + 1];
    if (next.role != Role::command || next.is_blank() || next.is_comment()) return false;
    const std::string_view text = next.text().substr(next.has_own_prefix() ? own_prefix.size() : 0);
    const Opening opening = opening_of(text);
    // A one-letter verb is as likely to be the end of a word that the mark split.
    const bool starts_statement = opening.verb.is_known() && opening.word.size() > 1;
    return !starts_statement && (is_usual || edge.is_set_apart());
  }

  const Cards& cards_;
  std::optional<Edge::Style> common_style_;
  bool has_numbers_ = false;
};

Place past_margin(const Card& card) {
  return {card.number, continuation_column, codepage::width(card.image) - text_columns};
}

void cut(Card& card) {
  card.last_column = text_columns;
  card.continued = Edge(card).is_marked();
}

void cut_strictly(Card& card, Tail tail, Messages& messages) {
  const Edge edge(card);
  if (tail == Tail::overrun && !card.is_comment() && !edge.field.empty() && !edge.is_full_number()) {
    messages.add(msg::text_in_sequence_field(past_margin(card)));
  }
  cut(card);
}

}  // namespace

Columns set_margins(Cards& cards, std::optional<Columns> chosen, Messages& messages) {
  const MarginReader reader(cards);
  std::vector<Tail> tails;
  const Card* first_card_image = nullptr;
  const Card* first_overrun = nullptr;
  for (const Card& card : cards) {
    const Tail tail = tails.emplace_back(reader.tail_of(tails.size()));
    if (card.role != Role::command || tail == Tail::none || (card.is_comment() && tail != Tail::sequence)) continue;
    const Card*& first = tail == Tail::overrun ? first_overrun : first_card_image;
    if (first == nullptr) first = &card;
  }
  const Columns columns = chosen.value_or(first_card_image != nullptr ? Columns::cards : Columns::free);
  if (!chosen && first_card_image != nullptr) {
    messages.add(msg::read_as_cards(past_margin(*first_card_image)));
  } else if (!chosen && first_overrun != nullptr) {
    messages.add(msg::read_as_free(past_margin(*first_overrun)));
  }

  for (std::size_t index = 0; index < cards.size(); ++index) {
    Card& card = cards[index];
    if (card.role != Role::command) {
      const Edge edge(card);
      if (edge.is_full_number() || (card.role == Role::job_control && edge.width == continuation_column)) cut(card);
    } else if (chosen == Columns::cards) {
      cut_strictly(card, tails[index], messages);
    } else if (columns == Columns::cards && (tails[index] == Tail::sequence || tails[index] == Tail::mark)) {
      cut(card);
    } else if (columns == Columns::cards && tails[index] == Tail::overrun && !card.is_comment() &&
               !card.has_own_prefix()) {
      messages.add(msg::overrun_in_cards(past_margin(card)));
    }
  }
  return columns;
}

}  // namespace m204::cards
