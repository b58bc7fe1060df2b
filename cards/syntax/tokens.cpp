#include "cards/syntax/tokens.hpp"

#include <boost/spirit/home/x3.hpp>

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
using TextRange = boost::iterator_range<const char*>;

namespace grammar {

namespace x3 = boost::spirit::x3;
// The classifying parsers of the standard set abort on UTF-8, so only literals and ranges are used.
using x3::char_;
using x3::lit;
using x3::raw;

const auto blank = lit(' ');
const auto single_quoted = lit('\'') >> *~char_('\'') >> '\'';
const auto double_quoted = lit('"') >> *~char_('"') >> '"';
const auto plain = char_ - blank - '=' - ',' - '(' - ')' - '\'';
const auto word = x3::lexeme[double_quoted | +(single_quoted | plain)];

const x3::rule<class Item> item = "item";
const auto group = lit('(') >> *item >> ')';
const auto item_def = x3::omit[word | '=' | ',' | group];
BOOST_SPIRIT_DEFINE(item)

const auto items = x3::rule<class Items, std::vector<TextRange>>{"items"} = *raw[item];

}  // namespace grammar

namespace {

namespace x3 = boost::spirit::x3;

std::string_view view(const TextRange& range) { return {range.begin(), range.size()}; }

class TokenParser {
 public:
  explicit TokenParser(const Statement& statement) : statement_(statement) {}

  // The grammar recurses, so the depth is bounded before it runs.
  void check_nesting() const {
    const std::string_view text = statement_.text();
    std::size_t depth = 0;
    char quote = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
      const char c = text[index];
      if (quote != 0) {
        if (c == quote) quote = 0;
      } else if (c == '\'' || (c == '"' && starts_double_quoted(text, index))) {
        quote = c;
      } else if (c == '(' && ++depth > most_nesting) {
        throw Refusal(msg::past_limit(statement_.place_of(index, 1), "This nesting", most_nesting, "parentheses"));
      } else if (c == ')' && depth > 0) {
        --depth;
      }
    }
  }

  [[nodiscard]] std::vector<Token> parse(std::string_view text) const {
    const char* cursor = text.data();
    std::vector<TextRange> ranges;
    x3::phrase_parse(cursor, text.data() + text.size(), grammar::items, grammar::blank, ranges);
    const std::string_view unread = text.substr(static_cast<std::size_t>(cursor - text.data()));
    if (!unread.empty()) refuse(unread);
    std::vector<Token> tokens;
    tokens.reserve(ranges.size());
    for (const TextRange& range : ranges) tokens.push_back(token_of(codepage::trim(view(range))));
    return tokens;
  }

 private:
  static bool starts_double_quoted(std::string_view text, std::size_t index) {
    const bool starts_word = index == 0 || std::string_view(" =,()").find(text[index - 1]) != std::string_view::npos;
    return starts_word && text.find('"', index + 1) != std::string_view::npos;
  }

  [[nodiscard]] Token token_of(std::string_view text) const {
    if (text == "=") return {TokenKind::equals, text, {}};
    if (text == ",") return {TokenKind::comma, text, {}};
    if (text.front() == '(') return {TokenKind::group, text, parse(text.substr(1, text.size() - 2))};
    return {TokenKind::word, text, {}};
  }

  [[nodiscard]] Place place_of(std::string_view text) const {
    return statement_.place_of(static_cast<std::size_t>(text.data() - statement_.text().data()), 1);
  }

  [[noreturn]] void refuse(std::string_view unread) const {
    if (unread.front() == ')')
      throw Refusal(
          msg::expected(place_of(unread), "This parenthesis closes nothing.", "Remove it, or add the opening one."));
    if (unread.front() == '(') {
      static_cast<void>(parse(unread.substr(1)));  // The fault may lie further in.
      throw Refusal(msg::unclosed(place_of(unread), ")"));
    }
    const std::size_t other_quote = unread.find('"');
    if (other_quote != std::string_view::npos)
      throw Refusal(msg::mismatched_quote(place_of(unread.substr(other_quote)), "'"));
    throw Refusal(msg::unclosed(place_of(unread), "'"));
  }

  const Statement& statement_;
};

}  // namespace

std::vector<Token> parse_tokens(const Statement& statement) {
  const TokenParser parser(statement);
  parser.check_nesting();
  return parser.parse(statement.text());
}

}  // namespace m204::cards
