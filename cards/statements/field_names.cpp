#include "cards/statements/field_names.hpp"

#include <algorithm>

#include "cards/base/prose.hpp"
#include "cards/design/attributes.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "codepage/text.hpp"

namespace m204::design {
namespace {

constexpr std::size_t longest_name = 255;
constexpr std::string_view needing_quotes = "$()=><*/+-^,:";

bool is_reserved(std::string_view word) {
  static const cards::Words reserved = cards::words_of(
      "AFTER ALL AND ANDIF AT BEFORE BY COUNT EACH EDIT END EQ FROM GE GT IN IS LE LIKE LT NE NOR NOT OCC OCCURRENCE "
      "ON "
      "OR ORIF RECORD RECORDS TAB THEN TO VALUE VALUES WHERE WITH");
  return cards::contains(reserved, word);
}

std::optional<std::string_view> reserved_word_in(std::string_view name) {
  const cards::Words words = cards::words_of(name);
  const auto found = std::find_if(words.begin(), words.end(), is_reserved);
  return found == words.end() ? std::nullopt : std::optional(*found);
}

std::optional<std::string_view> forbidden_text_in(std::string_view name) {
  for (const std::string_view text : {"??", "?$", "?&", ";", "@", "#"}) {
    if (name.find(text) != std::string_view::npos) return text;
  }
  return std::nullopt;
}

bool starts_with_letter(std::string_view name) {
  constexpr char32_t first_accented_letter = 0xC0;
  std::size_t offset = 0;
  return !name.empty() &&
         (codepage::is_letter(name.front()) || codepage::next_character(name, offset) >= first_accented_letter);
}

}  // namespace

std::optional<std::string> field_name_fault(std::string_view name) {
  if (!starts_with_letter(name)) return "start it with a letter";
  if (codepage::width(name) > longest_name) return cards::prose("shorten it to {} characters", longest_name);
  if (const auto text = forbidden_text_in(name)) return cards::prose("take {} out of it", *text);
  if (is_reserved(name)) return "it is a reserved word. Choose another";
  return std::nullopt;
}

std::optional<std::string_view> attribute_within(std::string_view unquoted_name) {
  const cards::Words words = cards::words_of(unquoted_name);
  for (std::size_t index = 1; index < words.size(); ++index) {
    if (cards::contains(attribute_words(), words[index])) return words[index];
  }
  return std::nullopt;
}

void check_field_name(const cards::Name& name, cards::Messages& messages) {
  std::optional<std::string> fault = field_name_fault(name.text);
  if (const auto word = reserved_word_in(name.unquoted); word && !fault)
    fault = cards::prose("{} is a reserved word. Put the name in quotes", *word);
  if (fault) {
    messages.add(msg::bad_name(name.place, cards::quoted(cards::excerpt(name.text)), "field name", *fault));
  } else if (const std::size_t special = name.unquoted.find_first_of(needing_quotes); special != std::string::npos) {
    messages.add(msg::unquoted_character(name.place, name.unquoted[special]));
  }
}

std::string field_name_text(std::string_view name) {
  const bool is_plain = name.find_first_of(needing_quotes) == std::string_view::npos &&
                        name.find_first_of("'\"%?") == std::string_view::npos &&
                        name.find("...") == std::string_view::npos && !reserved_word_in(name) &&
                        !attribute_within(name);
  return is_plain ? std::string(name) : cards::quoted(name);
}

std::string legal_field_name(std::string_view column) {
  std::string name;
  for (std::size_t offset = 0; offset < column.size();) {
    const char32_t character = codepage::next_character(column, offset);
    const bool is_storable = character < 0x100 && character != 0xA0 && !codepage::is_control(character);
    const bool is_allowed = std::u32string_view(U";@#?").find(character) == std::u32string_view::npos;
    codepage::append_character(name, is_storable && is_allowed ? character : U'_');
  }
  if (!starts_with_letter(name) || is_reserved(name)) name.insert(0, "F.");
  constexpr std::size_t room_for_a_number = 7;
  return std::string(codepage::trim(
      codepage::first_columns(name, longest_name - (codepage::width(name) > longest_name ? room_for_a_number : 0))));
}

}  // namespace m204::design
