#include "cards/jcl/job_control.hpp"

#include <algorithm>

#include "codepage/text.hpp"

namespace m204::cards {
namespace {

using codepage::starts_with;

constexpr std::size_t resume_column = 16;

bool is_statement_card(std::string_view text) { return starts_with(text, "//") && !starts_with(text, "//*"); }

std::string_view take_until(std::string_view& text, std::string_view stops) {
  const std::string_view taken = text.substr(0, text.find_first_of(stops));
  text.remove_prefix(taken.size());
  return taken;
}

void skip_blanks(std::string_view& text) { text.remove_prefix(std::min(text.find_first_not_of(' '), text.size())); }

// Operands end at the first blank outside quotes; the rest of the card is comment.
void append_operands(std::string& field, std::string_view text, bool& in_quotes) {
  for (const char c : text) {
    if (c == ' ' && !in_quotes) return;
    if (c == '\'') in_quotes = !in_quotes;
    field += !in_quotes && c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  }
}

// Reads the statement that starts at `index`, and leaves `index` on its last card.
JobStatement read_statement(const Cards& cards, std::size_t& index) {
  std::string_view text = cards[index].text().substr(2);
  JobStatement statement;
  statement.place = {cards[index].number, 1, codepage::width(codepage::trim_right(cards[index].text()))};
  statement.name = codepage::upper(take_until(text, " "));
  skip_blanks(text);
  statement.operation = codepage::upper(take_until(text, " ,"));
  skip_blanks(text);

  std::string field;
  bool in_quotes = false;
  append_operands(field, text, in_quotes);
  while ((in_quotes || codepage::ends_with(field, ",")) && index + 1 < cards.size()) {
    const std::string_view next = cards[index + 1].text();
    const bool vse_style = cards[index].continued && starts_with(next, "  ");
    if (!starts_with(next, "// ") && !starts_with(next, "//*") && !vse_style) break;
    ++index;
    if (starts_with(next, "//*")) continue;
    text = codepage::after_columns(next, in_quotes ? resume_column - 1 : 2);
    if (!in_quotes) skip_blanks(text);
    append_operands(field, text, in_quotes);
  }
  statement.operands = split_operands(field);
  return statement;
}

struct InStream {
  bool is_ccain = false;
  bool ends_at_job_control = true;
  std::string delimiter = "/*";

  [[nodiscard]] bool ends_at(std::string_view text) const {
    return starts_with(text, delimiter) || (ends_at_job_control && starts_with(text, "//"));
  }
};

std::optional<InStream> in_stream_of(const JobStatement& statement, std::string_view ddname) {
  const std::string_view kind = statement.positional(0);
  if (statement.operation != "DD" || (kind != "*" && kind != "DATA")) return std::nullopt;
  InStream stream{ddname == "CCAIN" || codepage::ends_with(ddname, ".CCAIN"), kind == "*"};
  if (const auto delimiter = statement.keyword("DLM"); delimiter && delimiter->size() >= 2) {
    stream.delimiter = delimiter->substr(delimiter->front() == '\'' ? 1 : 0, 2);
  }
  return stream;
}

}  // namespace

std::optional<std::string_view> JobStatement::keyword(std::string_view key) const {
  for (const std::string_view operand : operands) {
    if (starts_with(operand, key) && operand.substr(key.size(), 1) == "=") return operand.substr(key.size() + 1);
  }
  return std::nullopt;
}

std::string_view JobStatement::positional(std::size_t index) const {
  return index < operands.size() ? std::string_view(operands[index]) : std::string_view();
}

bool starts_like_job_control(std::string_view card) {
  return starts_with(card, "//") || starts_with(card, "/*") || starts_with(card, "/&") || starts_with(card, "* $$ ");
}

std::vector<std::string> split_operands(std::string_view field) {
  std::vector<std::string> operands(field.empty() ? 0 : 1);
  bool in_quotes = false;
  int depth = 0;
  for (const char c : field) {
    if (c == '\'') in_quotes = !in_quotes;
    if (!in_quotes) depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    if (c == ',' && !in_quotes && depth == 0) {
      operands.emplace_back();
    } else {
      operands.back() += c;
    }
  }
  return operands;
}

std::vector<std::string> subparameters(std::string_view value) {
  const bool is_list = starts_with(value, "(") && codepage::ends_with(value, ")");
  return split_operands(is_list ? value.substr(1, value.size() - 2) : value);
}

void mark_job_control(Cards& cards) {
  std::optional<InStream> stream;
  std::string ddname;
  for (std::size_t index = 0; index < cards.size(); ++index) {
    Card& card = cards[index];
    if (stream && !stream->ends_at(card.image)) {
      card.in_job = stream->is_ccain;
      if (!stream->is_ccain && !card.has_own_prefix()) card.role = Role::other_data;
      continue;
    }
    if (stream || starts_like_job_control(card.image)) card.role = Role::job_control;
    stream.reset();
    if (!is_statement_card(card.image)) continue;
    const std::size_t first = index;
    const JobStatement statement = read_statement(cards, index);
    for (std::size_t covered = first; covered <= index; ++covered) cards[covered].role = Role::job_control;
    if (!statement.name.empty()) ddname = statement.name;  // A DD with no name continues a concatenation.
    stream = in_stream_of(statement, ddname);
  }
}

std::vector<JobStatement> read_job_control(const Cards& cards) {
  std::vector<JobStatement> statements;
  for (std::size_t index = 0; index < cards.size(); ++index) {
    if (cards[index].role == Role::job_control && is_statement_card(cards[index].text())) {
      statements.push_back(read_statement(cards, index));
    }
  }
  return statements;
}

}  // namespace m204::cards
