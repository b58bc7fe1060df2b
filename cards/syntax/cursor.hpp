// What a statement's reader takes its operands from.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "cards/syntax/tokens.hpp"

namespace m204::cards {

struct Name {
  std::string text;      // In upper case, without quotes, each run of blanks as one.
  std::string unquoted;  // The same with an underscore for each quoted character.
  Place place;
};

class Cursor;

struct Operand {
  std::string_view name;
  std::function<void(Cursor&)> read;  // Called after the name and any equals sign.
};

// Reads the tokens of a statement in order. Whatever does not fit is refused, with its place and what was expected.
class Cursor {
 public:
  Cursor(const Statement& statement, const std::vector<Token>& tokens);

  [[nodiscard]] bool at_end() const { return next_ == end_; }
  [[nodiscard]] bool at(TokenKind kind, std::size_t ahead = 0) const;
  // The next word in upper case, or nothing.
  [[nodiscard]] std::string peek(std::size_t ahead = 0) const;
  [[nodiscard]] Place place() const;
  [[nodiscard]] Place last_place() const { return last_place_; }
  // Names the value that is read next, for messages.
  void set_subject(std::string_view subject) { subject_ = subject; }

  bool accept(std::string_view keyword);
  bool accept(TokenKind kind);
  void skip_commas();
  void expect_end() const;
  [[noreturn]] void refuse(std::string_view expected, const Words& candidates = {}) const;
  // The next word should have been one of these. `kind` is what they are, such as "a field attribute".
  [[noreturn]] void refuse_keyword(std::string_view kind, const Words& keywords) const;

  // Takes one of the keywords, and returns it.
  std::string_view expect(const Words& keywords) { return keywords[position_among(keywords)]; }
  // The value of the keyword that comes next. `also_expected` are those that the caller has tried already.
  template <typename Value>
  Value choose(const Choices<Value>& choices, const Words& also_expected = {}) {
    Words keywords = keywords_of(choices);
    keywords.insert(keywords.end(), also_expected.begin(), also_expected.end());
    return choices.at(position_among(keywords)).value;
  }
  Located<std::string> word(std::string_view what);
  std::string raw_word(std::string_view what);
  // A word as typed, without its quotes.
  Located<std::string> text(std::string_view what);
  // Words up to a group, a comma, one of `stops`, or the name of an operand.
  Name name(std::string_view what, const Words& stops = {});
  Located<std::int64_t> integer(Limits limits);
  // Any number; its suffix must be empty or among `suffixes`.
  Located<Number> number(Limits limits, const Words& suffixes = {});

  // The inside of the next group, or else the one word that stands for a list of one.
  Cursor list(std::string_view what);
  // Reads NAME=value operands, in parentheses or not, to the end. Returns the names found.
  Words operands(const std::vector<Operand>& table);

 private:
  Cursor(const Cursor& outer, const Token* first, const Token* last, std::string_view closing);
  [[nodiscard]] Place place_of(std::string_view text) const;
  std::size_t position_among(const Words& keywords, std::string_view kind = "a word that can stand here");
  const Token& take();
  const Token& take_word(std::string_view what);
  std::string take_digits();

  const Statement* statement_;
  const Token* next_;
  const Token* end_;
  std::string_view closing_;  // What follows the last token: a parenthesis, or nothing.
  std::string subject_ = "the value";
  Place last_place_;
  bool in_list_ = false;
};

}  // namespace m204::cards
