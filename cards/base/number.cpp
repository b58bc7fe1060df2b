#include "cards/base/number.hpp"

#include <algorithm>
#include <boost/fusion/include/adapt_struct.hpp>
#include <boost/spirit/home/x3.hpp>
#include <charconv>
#include <string>

namespace m204::cards::ast {

using Range = boost::iterator_range<const char*>;

struct NumberParts {
  Range whole;
  Range fraction;
  Range suffix;
};

}  // namespace m204::cards::ast

BOOST_FUSION_ADAPT_STRUCT(m204::cards::ast::NumberParts, whole, fraction, suffix)

namespace m204::cards {
namespace grammar {

namespace x3 = boost::spirit::x3;
using x3::char_;
using x3::lit;
using x3::raw;

const auto digit = char_('0', '9');
const auto hex_digit = digit | char_('A', 'F') | char_('a', 'f');
const auto rest = raw[*char_];
const auto decimal = x3::rule<class Decimal, ast::NumberParts>{"number"} =
    &(-lit('.') >> digit) >> raw[*digit] >> raw[-('.' >> *digit)] >> rest;
const auto hex = x3::rule<class Hex, ast::NumberParts>{"X'hex'"} =
    (lit('X') | 'x') >> '\'' >> raw[+hex_digit] >> '\'' >> raw[x3::eps] >> rest;

}  // namespace grammar

namespace {

namespace x3 = boost::spirit::x3;

constexpr std::size_t most_digits = 18;
constexpr std::size_t most_hex_digits = 15;
constexpr std::size_t most_decimals = 9;

std::string_view view(const ast::Range& range) { return {range.begin(), range.size()}; }

}  // namespace

std::optional<Number> parse_number(std::string_view text) {
  const char* cursor = text.data();
  const char* const end = cursor + text.size();
  ast::NumberParts parts;
  const bool is_hex = x3::parse(cursor, end, grammar::hex, parts);
  if (!is_hex && !x3::parse(cursor, end, grammar::decimal, parts)) return std::nullopt;

  std::string_view fraction = view(parts.fraction).substr(parts.fraction.empty() ? 0 : 1);
  fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
  std::string digits = std::string(view(parts.whole)) + std::string(fraction);
  digits.erase(0, digits.find_first_not_of('0'));
  Number number{0, static_cast<int>(fraction.size()), view(parts.suffix)};
  number.too_long = digits.size() > (is_hex ? most_hex_digits : most_digits) || fraction.size() > most_decimals;
  if (!number.too_long) std::from_chars(digits.data(), digits.data() + digits.size(), number.digits, is_hex ? 16 : 10);
  return number;
}

}  // namespace m204::cards
