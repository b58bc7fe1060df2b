#include "cards/images/typing.hpp"

#include "cards/images/records.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

bool is_among(char32_t character, std::u32string_view set) { return set.find(character) != std::u32string_view::npos; }

// An editor may have packed a numbered card's blanks into tabs; any other tab is just a blank.
std::string with_card_tabs_expanded(std::string_view line) {
  constexpr std::size_t tab_stop = 8;
  if (line.find('\t') == std::string_view::npos || line.size() >= card_columns) return std::string(line);
  std::string expanded;
  for (const char c : line)
    expanded.append(c == '\t' ? tab_stop - codepage::width(expanded) % tab_stop : 1, c == '\t' ? ' ' : c);
  const bool is_numbered_card =
      codepage::width(expanded) == card_columns && codepage::all_digits(line.substr(line.size() - 3));
  return is_numbered_card ? expanded : std::string(line);
}

char32_t plain(char32_t character, bool in_quotes) {
  if (is_among(character, U"\t\f\v\u00A0\u202F\u205F\u3000") || (character >= 0x2000 && character <= 0x200A))
    return U' ';
  if (is_among(character, U"\u2018\u2019\u201A\u201B\u2032")) return U'\'';
  if (is_among(character, U"\u201C\u201D\u201E\u201F\u2033")) return U'"';
  if (!in_quotes && is_among(character, U"\u2010\u2011\u2012\u2013\u2014\u2212")) return U'-';
  return character;
}

}  // namespace

std::string plain_typing(std::string_view line) {
  if (codepage::is_ascii(line) && line.find_first_of("\t\f\v") == std::string_view::npos) return std::string(line);
  const std::string source = with_card_tabs_expanded(line);
  std::string result;
  bool in_quotes = false;
  for (std::size_t offset = 0; offset < source.size();) {
    const char32_t character = plain(codepage::next_character(source, offset), in_quotes);
    if (character == U'\'') in_quotes = !in_quotes;
    if (!is_among(character, U"\uFEFF\u200B\u200E\u200F\u2060")) codepage::append_character(result, character);
  }
  return std::string(codepage::trim_right(result));
}

}  // namespace m204::cards
