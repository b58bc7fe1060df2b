#include "cards/statements/sheet_cells.hpp"

#include <fmt/core.h>
#include <algorithm>

#include "cards/base/words.hpp"

namespace m204::design {
namespace {

std::string without(std::string text, std::string_view characters) {
  text.erase(
      std::remove_if(text.begin(), text.end(), [&](char c) { return characters.find(c) != std::string_view::npos; }),
      text.end());
  return text;
}

// Whether each `separator` has three digits after it, and the first has one to three before it.
bool is_grouped_by(std::string_view text, char separator) {
  const std::size_t first = text.find(separator);
  if (first == 0 || first > 3 || text.front() == '0' || (text.size() - first) % 4 != 0) return false;
  for (std::size_t index = first; index < text.size(); ++index) {
    if ((index - first) % 4 == 0 ? text[index] != separator : !codepage::is_digit(text[index])) return false;
  }
  return true;
}

// A spreadsheet saves a third with 15 digits, of which a card may have 9.
std::string within_nine_decimals(const std::string& number) {
  const std::size_t point = number.find('.');
  return point != std::string::npos && codepage::all_digits(number.substr(point + 1)) ? number.substr(0, point + 10)
                                                                                      : number;
}

// 1.5E+06 as 1500000, and 2.5E-01 as 0.25.
std::string with_exponent_applied(const std::string& text) {
  const std::size_t mark = std::min(text.find("E+"), text.find("E-"));
  const std::string exponent = mark == std::string::npos ? "" : text.substr(mark + 2);
  if (exponent.empty() || exponent.size() > 2 || !codepage::all_digits(exponent)) return text;
  const std::size_t places = std::stoul(exponent);
  const bool is_fraction = text[mark + 1] == '-';
  std::string digits = std::string(is_fraction ? places : 0, '0') + without(text.substr(0, mark), ".,");
  const std::size_t whole = std::min(mark, text.find_first_of(".,")) + (is_fraction ? 0 : places);
  digits.resize(std::max(digits.size(), whole), '0');
  return digits.find_first_not_of('0', whole) == std::string::npos ? digits.substr(0, whole)
                                                                   : digits.insert(whole, ".");
}

}  // namespace

std::optional<bool> yes_or_no(std::string_view cell) {
  const std::string word = codepage::upper(cell);
  if (cards::contains({"Y", "YES", "X", "TRUE", "1", "J", "JA", "WAHR", "VRAI"}, word)) return true;
  if (cards::contains({"N", "NO", "FALSE", "0", "NEIN", "FALSCH", "FAUX"}, word)) return false;
  return std::nullopt;
}

std::optional<std::string> plain_number_of(std::string_view cell, bool is_whole, bool may_have_decimal_comma) {
  if (cell.find_first_not_of("0123456789.,' E+-") != std::string_view::npos || !codepage::is_digit(cell.front()))
    return std::string(cell);
  std::string text(cell);
  if (text.find('E') != std::string::npos) return within_nine_decimals(with_exponent_applied(text));
  if (text.find_first_of("+-") != std::string::npos) return text;
  const std::size_t last = text.find_last_of(".,");
  // One separator with three digits after it may be of either kind.
  if (last != std::string::npos && text.find_first_of(".,' ") == last && is_grouped_by(text, text[last])) {
    const bool is_usual_point = text[last] == (may_have_decimal_comma ? ',' : '.');
    if (may_have_decimal_comma ? is_whole : !is_usual_point) return without(text, ".,");
    if (may_have_decimal_comma || is_whole) return std::nullopt;
  }
  const bool has_point = last != std::string::npos && text.find(text[last]) == last;
  std::string whole = has_point ? text.substr(0, last) : text;
  if (const std::size_t first = whole.find_first_of(".,' "); first != std::string::npos) {
    if (!is_grouped_by(whole, whole[first])) return std::string(cell);
    whole = without(whole, ".,' ");
  }
  const std::string decimals = has_point ? text.substr(last + 1) : "";
  return decimals.find_first_not_of('0') == std::string::npos ? whole : within_nine_decimals(whole + "." + decimals);
}

}  // namespace m204::design
