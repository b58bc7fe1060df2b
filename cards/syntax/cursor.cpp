#include "cards/syntax/cursor.hpp"

#include <algorithm>
#include <limits>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

bool touches(const Token& left, const Token& right) { return left.text.data() + left.text.size() == right.text.data(); }

// Calls `emit(character, is_quoted)` for what a word stands for; two quotes in a string are one.
template <typename Emit>
void unquote(std::string_view word, Emit emit) {
  if (word.size() > 1 && word.front() == '"' && word.back() == '"') {
    for (const char c : word.substr(1, word.size() - 2)) emit(c, true);
    return;
  }
  bool in_quotes = false;
  for (std::size_t index = 0; index < word.size(); ++index) {
    if (word[index] != '\'') {
      emit(word[index], in_quotes);
    } else if (in_quotes && word.substr(index, 2) == "''") {
      emit(word[index++], true);
    } else {
      in_quotes = !in_quotes;
    }
  }
}

bool is_within(const Number& number, Limits limits) {
  std::int64_t whole = number.digits;
  for (int place = 0; place < number.decimals; ++place) whole /= 10;
  return whole >= limits.least && whole + (number.decimals > 0 ? 1 : 0) <= limits.most;
}

// K and M are plain for things that are counted, but not for bytes. Returns false if the suffix is not plain.
bool apply_plain_suffix(Number& number, std::string_view subject) {
  const bool is_count = contains({"RECORDS", "ADDS", "DELETES", "VALUES", "COUNT", "CODES", "EXTENSIONS", "PROCEDURES",
                                  "ALIASES", "PAGES", "USERS"},
                                 subject);
  if (number.suffix == "%" && contains({"FULL", "MARGIN"}, subject)) return true;
  if (number.suffix == "%" && subject == "PERRECORD") {
    number.decimals += 2;
  } else if (is_count && (number.suffix == "K" || number.suffix == "M")) {
    number.decimals -= number.suffix == "K" ? 3 : 6;
  } else {
    return false;
  }
  for (; number.decimals < 0 && !number.too_long; ++number.decimals) {
    number.too_long = number.digits > std::numeric_limits<std::int64_t>::max() / 100;
    number.digits *= number.too_long ? 1 : 10;
  }
  for (; number.decimals > 0 && number.digits % 10 == 0; --number.decimals) number.digits /= 10;
  return true;
}

}  // namespace

Cursor::Cursor(const Statement& statement, const std::vector<Token>& tokens)
    : statement_(&statement),
      next_(tokens.data()),
      end_(tokens.data() + tokens.size()),
      closing_(std::string_view(statement.text()).substr(codepage::trim_right(statement.text()).size(), 0)) {}

Cursor::Cursor(const Cursor& outer, const Token* first, const Token* last, std::string_view closing)
    : statement_(outer.statement_),
      next_(first),
      end_(last),
      closing_(closing),
      subject_(outer.subject_),
      in_list_(true) {}

Place Cursor::place_of(std::string_view text) const {
  return statement_->place_of(static_cast<std::size_t>(text.data() - statement_->text().data()), text.size());
}

bool Cursor::at(TokenKind kind, std::size_t ahead) const {
  return ahead < static_cast<std::size_t>(end_ - next_) && next_[ahead].kind == kind;
}

std::string Cursor::peek(std::size_t ahead) const {
  return at(TokenKind::word, ahead) ? codepage::upper(next_[ahead].text) : "";
}

Place Cursor::place() const { return place_of(at_end() ? closing_ : next_->text); }

const Token& Cursor::take() {
  last_place_ = place();
  return *next_++;
}

const Token& Cursor::take_word(std::string_view what) {
  if (!at(TokenKind::word)) refuse(what);
  return take();
}

bool Cursor::accept(std::string_view keyword) {
  return at(TokenKind::word) && next_->text.size() == keyword.size() && peek() == keyword && accept(TokenKind::word);
}

bool Cursor::accept(TokenKind kind) {
  if (!at(kind)) return false;
  take();
  return true;
}

void Cursor::skip_commas() {
  while (at(TokenKind::comma)) ++next_;
}

void Cursor::expect_end() const {
  if (at_end()) return;
  throw Refusal(msg::expected(place(), prose("{} comes after the end of what is expected here.", excerpt(next_->text)),
                              "Remove it, or check the parentheses and quotes before it."));
}

void Cursor::refuse(std::string_view expected, const Words& candidates) const {
  const std::string hint = suggestion(peek(), candidates);
  const std::string remedy = hint.empty() ? "Correct it." : hint.substr(1);
  if (at_end()) {
    const char* const ended = closing_.empty() ? "statement" : "list";
    throw Refusal(msg::expected(place(), prose("The {} ends where it needs {}.", ended, expected), "Add that."));
  }
  throw Refusal(msg::expected(place(), prose("{} stands where {} is needed.", excerpt(next_->text), expected), remedy));
}

void Cursor::refuse_keyword(std::string_view kind, const Words& keywords) const {
  if (at_end()) refuse(listed(keywords));
  const std::string hint = suggestion(peek(), keywords);
  throw Refusal(msg::expected(place(), prose("{} is not {}.", excerpt(next_->text), kind),
                              hint.empty() ? prose("Use {}.", listed(keywords)) : hint.substr(1)));
}

std::size_t Cursor::position_among(const Words& keywords, std::string_view kind) {
  const auto found = std::find(keywords.begin(), keywords.end(), peek());
  if (found == keywords.end()) refuse_keyword(kind, keywords);
  take();
  return static_cast<std::size_t>(found - keywords.begin());
}

std::string Cursor::raw_word(std::string_view what) { return std::string(take_word(what).text); }

Located<std::string> Cursor::text(std::string_view what) {
  std::string value;
  unquote(take_word(what).text, [&](char c, bool /*is_quoted*/) { value += c; });
  return {value, last_place_};
}

Located<std::string> Cursor::word(std::string_view what) {
  const std::string typed = text(what).value;
  return {codepage::upper(typed), last_place_};
}

Name Cursor::name(std::string_view what, const Words& stops) {
  if (!at(TokenKind::word)) refuse(what);
  Name name;
  const auto emit = [&](char c, bool is_quoted) {
    if (c == ' ' && (name.text.empty() || name.text.back() == ' ')) return;
    name.text += c;
    name.unquoted += is_quoted ? '_' : c;
  };
  const char* const start = next_->text.data();
  std::string_view last;
  do {
    emit(' ', false);
    last = take().text;
    unquote(codepage::upper(last), emit);
  } while (at(TokenKind::word) && !at(TokenKind::equals, 1) && !contains(stops, peek()));
  name.text.resize(codepage::trim_right(name.text).size());
  name.unquoted.resize(name.text.size());
  name.place = place_of({start, static_cast<std::size_t>(last.data() + last.size() - start)});
  return name;
}

// Outside a list, a comma between digits groups thousands.
std::string Cursor::take_digits() {
  std::string digits(take().text);
  const Place first = last_place_;
  const auto leading_digits = [](std::string_view text) {
    return std::min(text.find_first_not_of("0123456789"), text.size());
  };
  for (bool is_first = true; !in_list_ && at(TokenKind::comma) && at(TokenKind::word, 1); is_first = false) {
    const std::string_view group = next_[1].text;
    if (!touches(next_[-1], next_[0]) || !touches(next_[0], next_[1]) || leading_digits(group) == 0) break;
    const bool starts_well = !is_first || (digits.size() <= 3 && digits.front() != '0');
    if (leading_digits(group) != 3 || !codepage::all_digits(digits) || !starts_well) {
      throw Refusal(msg::misplaced_comma(place(), subject_));
    }
    digits += group;
    next_ += 2;
  }
  last_place_ = first;
  return digits;
}

Located<Number> Cursor::number(Limits limits, const Words& suffixes) {
  const auto expected = [&] { return "a number for " + subject_; };
  if (!at(TokenKind::word)) refuse(expected());
  const Cursor before = *this;
  const std::string digits = codepage::upper(take_digits());
  const bool negative = digits.front() == '-';
  std::optional<Number> number = parse_number(std::string_view(digits).substr(negative ? 1 : 0));
  if (!number) before.refuse(expected());
  const auto suffix = std::find(suffixes.begin(), suffixes.end(), number->suffix);
  if (suffix == suffixes.end() && !number->suffix.empty() && !apply_plain_suffix(*number, subject_))
    before.refuse(expected());
  number->suffix = suffix == suffixes.end() ? "" : *suffix;
  if (number->too_long) throw Refusal(msg::number_too_long(last_place_, excerpt(digits)));
  if (negative || !is_within(*number, limits)) {
    throw Refusal(msg::out_of_range(last_place_, subject_, limits.least, limits.most, excerpt(digits)));
  }
  return {*number, last_place_};
}

Located<std::int64_t> Cursor::integer(Limits limits) {
  const Cursor before = *this;
  const Located<Number> read = number(limits);
  if (read.value.decimals > 0) before.refuse("a whole number for " + subject_);
  return {read.value.digits, read.place};
}

Cursor Cursor::list(std::string_view what) {
  if (at(TokenKind::group)) {
    const Token& group = take();
    return {*this, group.items.data(), group.items.data() + group.items.size(),
            group.text.substr(group.text.size() - 1)};
  }
  const Token& only = take_word(what);
  return {*this, &only, &only + 1, closing_};
}

Words Cursor::operands(const std::vector<Operand>& table) {
  skip_commas();
  if (at(TokenKind::group)) {
    Cursor inside = list("");
    inside.in_list_ = false;
    Words found = inside.operands(table);
    expect_end();
    return found;
  }
  Words names;
  for (const Operand& operand : table) names.push_back(operand.name);
  Words found;
  for (; !at_end(); skip_commas()) {
    const Operand& operand = table[position_among(names, "an operand of this statement")];
    if (contains(found, operand.name)) throw Refusal(msg::repeated_operand(last_place_, operand.name));
    found.push_back(operand.name);
    subject_ = operand.name;
    if (at(TokenKind::equals)) ++next_;
    operand.read(*this);
  }
  return found;
}

}  // namespace m204::cards
