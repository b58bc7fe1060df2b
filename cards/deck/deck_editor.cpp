#include "cards/deck/deck_editor.hpp"

#include <algorithm>

#include "cards/syntax/tokens.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

std::string_view card_text(const Card& card) { return codepage::trim_right(card.text()); }
bool fits(const Card& card) { return codepage::width(card_text(card)) <= text_columns; }

Lines as_comment(std::string_view text) {
  return punch_comment(codepage::trim(text.substr(std::min(text.find_first_not_of("* "), text.size()))));
}

Lines copy_of(const Card& card) {
  const std::string_view text = card_text(card);
  if (card.role == Role::password) return {"* THE PASSWORD THAT STOOD HERE IS MASKED."};
  if (card.role == Role::block_comment || (card.role == Role::command && card.is_comment() && !fits(card)))
    return as_comment(text);
  if (card.role == Role::other_data && codepage::width(card.image) <= card_columns) return {card.image};
  if (card.continued && !card.is_comment()) return {codepage::padded(text, text_columns) + "X"};
  if (card.role == Role::job_control && codepage::width(text) <= card_columns) return {std::string(text)};
  if (card.role == Role::job_control && codepage::starts_with(text, "//*"))
    return punch_comment(codepage::trim(text.substr(3)), "//* ");
  return punch_verbatim(text);
}

Lines punched(const Statement& statement, std::string_view text) {
  if (statement.has_own_prefix) return punch_statement(text, own_prefix);
  // Not every Model 204 command may be continued with a hyphen, but any may be through column 72.
  const bool takes_hyphens = statement.verb.has(Verb::ours) || statement.verb.has(Verb::takes_hyphens);
  return takes_hyphens ? punch_statement(text) : punch_verbatim(codepage::trim(text));
}

// With a mark in column 72, only sequence numbers leave no doubt that the deck is card images.
void number_if_marked(Lines& lines, const std::vector<bool>& is_foreign) {
  bool is_marked = false;
  for (std::size_t index = 0; index < lines.size(); ++index)
    is_marked |= !is_foreign[index] && codepage::width(lines[index]) == continuation_column;
  for (std::size_t index = 0; is_marked && index < lines.size(); ++index) {
    if (!is_foreign[index])
      lines[index] = fmt::format("{}{:08}", codepage::padded(lines[index], continuation_column), (index + 1) * 10);
  }
}

}  // namespace

std::size_t DeckEditor::index_at(Place place) const {
  const auto starts_after = [](Place wanted, const Statement& statement) {
    const Place start = statement.place_of(0, 0);
    return std::pair(wanted.card, wanted.column) < std::pair(start.card, start.column);
  };
  return static_cast<std::size_t>(
             std::upper_bound(deck_.statements.begin(), deck_.statements.end(), place, starts_after) -
             deck_.statements.begin()) -
         1;
}

void DeckEditor::replace_operands(Place place, const Words& names, const std::string& added) {
  const Statement& statement = statement_at(place);
  const std::vector<Token> outer = parse_tokens(statement);
  const bool has_parentheses = outer.back().kind == TokenKind::group;
  const std::vector<Token>& tokens = has_parentheses ? outer.back().items : outer;
  const std::size_t lead = has_parentheses                           ? 0
                           : statement.verb.kind == VerbKind::option ? 1
                                                                     : 3;  // As in ESTIMATE FILE name.
  const auto offset_of = [&](std::string_view token) {
    return static_cast<std::size_t>(token.data() - statement.text().data());
  };

  // An earlier change has left every other operand where it was.
  const auto earlier = edits_.find(index_at(place));
  std::string text = earlier == edits_.end() ? "" : earlier->second.text.value_or("");
  if (text.empty()) text = statement.text();
  bool has_others = !added.empty();
  bool has_changed = has_others;
  for (std::size_t index = lead; index < tokens.size(); ++index) {
    if (!contains(names, codepage::upper(tokens[index].text))) {
      has_others |= tokens[index].kind == TokenKind::word;
      continue;
    }
    const std::size_t start = offset_of(tokens[index].text);
    index += tokens[index + 1].kind == TokenKind::equals ? 2U : 1U;
    while (index + 2 < tokens.size() && tokens[index + 1].kind == TokenKind::comma &&
           codepage::all_digits(tokens[index + 2].text))
      index += 2;
    if (codepage::upper(tokens[index].text) == "FACOM" && index + 1 < tokens.size() && tokens[index + 1].text == "6421")
      ++index;
    const std::size_t size = offset_of(tokens[index].text) + tokens[index].text.size() - start;
    text.replace(start, size, size, ' ');
    has_changed = true;
  }
  text.insert(has_parentheses ? text.rfind(')') : text.size(), added.empty() ? "" : " " + added);
  if (has_changed) edit(place).text = has_others ? text : "";
}

// The statements from `first` up to `last` share their cards.
void DeckEditor::write_statements(std::size_t first, std::size_t last, Lines& lines) const {
  const auto begin = deck_.cards.begin() + static_cast<std::ptrdiff_t>(deck_.statements[first].first_card() - 1);
  const auto end = deck_.cards.begin() + static_cast<std::ptrdiff_t>(deck_.statements[last - 1].last_card());
  const bool is_alone = deck_.statements[first].has_cards_to_itself;
  const auto edit = edits_.lower_bound(first);
  const bool is_edited = edit != edits_.end() && edit->first < last;
  const auto holds_comment = [&](const Card& card) {
    return !is_alone && (card.text().find("/?") != std::string::npos || card.text().find("?/") != std::string::npos);
  };
  const bool can_copy = std::all_of(begin, end, fits) && std::none_of(begin, end, holds_comment) &&
                        (!is_edited || (is_alone && !edit->second.text));

  const Edit none;
  for (std::size_t index = first; index < last; ++index) {
    const Statement& statement = deck_.statements[index];
    const auto found = edits_.find(index);
    const Edit& change = found == edits_.end() ? none : found->second;
    append(lines, change.before);
    for (auto card = begin; index == first && card != end; ++card) {
      // What else stood on the cards is kept as comment.
      if (can_copy || !is_alone || card->is_comment())
        append(lines, can_copy ? copy_of(*card) : as_comment(card_text(*card)));
    }
    if (!can_copy)
      append(lines, change.text && change.text->empty() ? as_comment(statement.text())
                                                        : punched(statement, change.text.value_or(statement.text())));
    append(lines, change.after);
  }
}

Lines DeckEditor::write(const Lines& ending) const {
  Lines lines;
  std::vector<bool> is_foreign;
  std::size_t next = 0;
  for (std::size_t number = 1; number <= deck_.cards.size(); ++number) {
    const Card& card = deck_.cards[number - 1];
    const std::size_t first = next;
    for (; next < deck_.statements.size() && deck_.statements[next].first_card() <= number; ++next)
      number = std::max(number, deck_.statements[next].last_card());
    if (next > first) {
      write_statements(first, next, lines);
    } else {
      append(lines, copy_of(card));
    }
    is_foreign.resize(lines.size(), card.role == Role::job_control || card.role == Role::other_data);
  }
  append(lines, ending);
  is_foreign.resize(lines.size(), false);
  number_if_marked(lines, is_foreign);
  return lines;
}

}  // namespace m204::cards
