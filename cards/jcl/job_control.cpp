// The grammars of job control.
#include "cards/jcl/job_control.hpp"

#include <algorithm>
#include <boost/spirit/home/x3.hpp>

#include "cards/base/words.hpp"
#include "cards/images/records.hpp"

namespace m204::cards {
namespace jcl {

namespace x3 = boost::spirit::x3;
using x3::char_;
using x3::lit;
using x3::raw;

auto into(std::string_view& slot) {
  return [&slot](auto& context) { slot = {x3::_attr(context).begin(), x3::_attr(context).size()}; };
}

template <typename Parser>
bool matches(std::string_view text, const Parser& parser) {
  const char* cursor = text.data();
  return x3::parse(cursor, text.data() + text.size(), x3::omit[parser]);
}

const auto string_end = *~char_('\'') >> '\'';
const auto quoted = '\'' >> string_end;
const auto word = *~char_(" ,");
// Up to the first blank outside quotes; the rest of the card is comment.
const auto closed_operands = *(quoted | ~char_(" '"));

struct Head {
  std::string_view name;
  std::string_view operation;
  std::string_view rest;
};

// z/OS: //name operation operands. z/VSE has the same shape without the name, and POWER's cards have * $$ in front.
std::optional<Head> head_of(std::string_view card) {
  Head head;
  const auto zos_start = "//" >> !lit('*') >> raw[*~char_(' ')][into(head.name)];
  const auto power_start = "* $$" >> &lit(' ');
  const bool is_one = matches(card, (zos_start | power_start) >> *lit(' ') >> raw[word][into(head.operation)] >>
                                        *lit(' ') >> raw[*char_][into(head.rest)]);
  return is_one ? std::optional(head) : std::nullopt;
}

// The operands at the start of `text`. `in_quotes` says whether a string is open, before and after.
std::string_view operands_at(std::string_view text, bool& in_quotes) {
  std::string_view closed;
  std::string_view open;
  const bool resumes = in_quotes;
  const bool is_read = matches(
      text, raw[(x3::eps(!resumes) | string_end) >> closed_operands][into(closed)] >> -raw['\'' >> *char_][into(open)]);
  in_quotes = !is_read || !open.empty();
  return in_quotes ? text : closed;
}

}  // namespace jcl

namespace {

using codepage::starts_with;

constexpr std::size_t resume_column = 16;

std::string upper_outside_quotes(std::string text) {
  bool in_quotes = false;
  for (char& c : text) {
    in_quotes = in_quotes != (c == '\'');
    if (!in_quotes && c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
  }
  return text;
}

class Scanner {
 public:
  explicit Scanner(Cards& cards) : cards_(cards) {}

  std::vector<JobStatement> scan() {
    while (next_ < cards_.size()) {
      const std::string_view text = text_of(next_);
      if (const std::optional<jcl::Head> head = jcl::head_of(text)) {
        read_statement(*head);
      } else if (starts_like_job_control(text) || (is_vse_ && starts_with(text, "/. "))) {
        if (starts_with(text, "/&")) statements_.push_back({{cards_[next_].number}});
        is_in_step_ = is_in_step_ && !starts_with(text, "/&") && !(is_vse_ && starts_with(text, "/*"));
        cards_[next_++].role = Role::job_control;
      } else {
        read_loose_cards();
      }
    }
    return std::move(statements_);
  }

 private:
  // Columns 72 to 80 are no part of it if they look like a mark and a sequence number.
  [[nodiscard]] std::string_view text_of(std::size_t index) const {
    const std::string_view image = cards_[index].image;
    const std::size_t width = codepage::width(image);
    const bool is_numbered = width == card_columns && codepage::all_digits(image.substr(image.size() - 2));
    return width == continuation_column || is_numbered ? codepage::first_columns(image, text_columns) : image;
  }
  [[nodiscard]] bool is_marked(std::size_t index) const {
    const std::string_view rest = std::string_view(cards_[index].image).substr(text_of(index).size());
    return !rest.empty() && rest.front() != ' ';
  }

  void add_piece(JobStatement& statement, std::string_view text) {
    const std::string_view operands = jcl::operands_at(text, in_quotes_);
    const std::string& image = cards_[next_].image;
    if (!operands.empty())
      statement.pieces.push_back({next_, static_cast<std::size_t>(operands.data() - image.data()), operands.size()});
    statement.field += operands;
    cards_[next_++].role = Role::job_control;
  }

  // Steps over comments to the card that continues the statement, if there is one, and returns its text.
  std::optional<std::string_view> continuation() {
    std::size_t index = next_;
    while (index < cards_.size() && starts_with(text_of(index), "//*")) ++index;
    if (index == cards_.size()) return std::nullopt;
    const std::string_view text = text_of(index);
    const bool is_power = starts_with(text_of(next_ - 1), "* $$") && starts_with(text, "* $$ ");
    if (!starts_with(text, "// ") && !is_power && !(is_marked(next_ - 1) && starts_with(text, "  ")))
      return std::nullopt;
    for (; next_ < index; ++next_) cards_[next_].role = Role::job_control;
    const std::string_view rest = text.substr(is_power ? 4 : 2);
    const std::size_t start = std::min(rest.find_first_not_of(' '), rest.size());
    return rest.substr(in_quotes_ ? std::min(start, resume_column - 3) : start);
  }

  // Its condition has blanks in it, and runs on to THEN.
  void pass_over_condition(std::string_view text) {
    const auto has_then = [](std::string_view card) { return codepage::upper(card).find("THEN") != std::string::npos; };
    cards_[next_++].role = Role::job_control;
    while (!is_vse_ && !has_then(text) && next_ < cards_.size() && starts_with(text_of(next_), "// ")) {
      text = text_of(next_);
      cards_[next_++].role = Role::job_control;
    }
  }

  void read_statement(const jcl::Head& head) {
    const bool is_power = !starts_with(text_of(next_), "//");
    JobStatement statement{{cards_[next_].number, 1, codepage::width(codepage::trim_right(text_of(next_)))},
                           codepage::upper(head.name),
                           (is_power ? "$$" : "") + codepage::upper(head.operation)};
    const std::string& operation = statement.operation;
    is_vse_ |= is_power || (head.name.empty() && contains({"JOB", "DLBL", "ASSGN", "LIBDEF"}, operation));
    in_quotes_ = false;
    if (operation == "IF") {
      pass_over_condition(head.rest);
    } else {
      // What follows these is comment, whatever quotes it has.
      add_piece(statement, contains({"ELSE", "ENDIF", "PEND"}, operation) ? head.rest.substr(0, 0) : head.rest);
    }
    while (in_quotes_ || codepage::ends_with(statement.field, ",")) {
      const std::optional<std::string_view> more = continuation();
      if (!more) break;
      add_piece(statement, *more);
    }
    statement.field = upper_outside_quotes(std::move(statement.field));
    is_in_step_ = operation == "EXEC" || (is_in_step_ && !is_vse_ && !contains({"", "JOB", "PEND", "PROC"}, operation));
    if (operation == "DD") read_data(statement);
    statements_.push_back(std::move(statement));
  }

  void read_data(JobStatement& statement) {
    const Operands operands{split_operands(statement.field)};
    const std::string_view kind = operands.positional(0);
    if (kind != "*" && kind != "DATA") return;
    const std::string delimiter = unquoted(operands.keyword("DLM").value_or("/*"));
    const auto ends_data = [&](std::string_view card) {
      return starts_with(card, delimiter.size() < 2 ? "/*" : delimiter) || (kind == "*" && starts_with(card, "//"));
    };
    const std::size_t first = next_;
    while (next_ < cards_.size() && !ends_data(cards_[next_].image)) ++next_;
    statement.data = {first, next_};
    if (next_ < cards_.size() && (!starts_with(cards_[next_].image, "//") || starts_with(delimiter, "//")))
      cards_[next_++].role = Role::job_control;
  }

  void read_loose_cards() {
    const std::size_t first = next_;
    while (next_ < cards_.size() && !starts_like_job_control(cards_[next_].image) &&
           !(is_vse_ && starts_with(cards_[next_].image, "/. ")))
      ++next_;
    if (!is_in_step_) return;
    statements_.push_back({{cards_[first].number}, "SYSIN", "DD", "*", {}, InStream{first, next_}, true});
  }

  Cards& cards_;
  std::vector<JobStatement> statements_;
  std::size_t next_ = 0;
  bool in_quotes_ = false;
  bool is_vse_ = false;
  bool is_in_step_ = false;
};

}  // namespace

std::optional<std::string_view> Operands::keyword(std::string_view key) const {
  for (const std::string_view operand : items) {
    if (keyword_in(operand) == key) return operand.substr(key.size() + 1);
  }
  return std::nullopt;
}

std::string_view Operands::positional(std::size_t index) const {
  return index < items.size() ? std::string_view(items[index]) : std::string_view();
}

std::vector<std::string> split_operands(std::string_view field) {
  using jcl::char_;
  std::vector<std::string> operands(field.empty() ? 0 : 1);
  // Counted, and not a rule of its own, so that no depth of parentheses can exhaust the stack.
  int depth = 0;
  const auto add = [&](auto& context) {
    const std::string_view token(jcl::x3::_attr(context).begin(), jcl::x3::_attr(context).size());
    depth += (token == "(" ? 1 : 0) - (token == ")" ? 1 : 0);
    if (token == "," && depth == 0) {
      operands.emplace_back();
    } else {
      operands.back() += token;
    }
  };
  jcl::matches(field, *jcl::raw[('\'' >> *~char_('\'') >> -jcl::lit('\'')) | char_][add]);
  return operands;
}

std::vector<std::string> subparameters(std::string_view value) {
  const bool is_list = starts_with(value, "(") && codepage::ends_with(value, ")");
  return split_operands(is_list ? value.substr(1, value.size() - 2) : value);
}

std::string_view keyword_in(std::string_view operand) {
  std::string_view keyword;
  return jcl::matches(operand, jcl::raw[+~jcl::char_("=('")][jcl::into(keyword)] >> '=') ? keyword : "";
}

std::string unquoted(std::string_view text) {
  if (text.size() < 2 || text.front() != '\'' || text.back() != '\'') return std::string(text);
  std::string plain;
  for (std::size_t index = 1; index + 1 < text.size(); index += text[index] == '\'' ? 2U : 1U) plain += text[index];
  return plain;
}

std::vector<JobStatement> read_job_control(Cards& cards) { return Scanner(cards).scan(); }

}  // namespace m204::cards
