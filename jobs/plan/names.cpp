#include "jobs/plan/names.hpp"

#include <array>

#include "codepage/text.hpp"

namespace m204::jobs {

NameRules::NameRules(const codepage::Encoding& deck, const codepage::Encoding& output) {
  if (!output.is_ebcdic()) national_ = U"$#@";
  const codepage::Encoding& page = output.is_ebcdic() ? output : deck;
  if (!page.is_ebcdic()) return;
  for (const unsigned char byte : std::array<unsigned char, 3>{0x5B, 0x7B, 0x7C}) {
    if (national_.find(page.character_of(byte)) == std::u32string::npos) national_ += page.character_of(byte);
  }
}

bool NameRules::consists_of(std::string_view text, std::size_t longest, std::u32string_view others) const {
  if (text.empty() || codepage::width(text) > longest) return false;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t c = codepage::next_character(text, offset);
    const bool is_alphanumeric = (c >= U'A' && c <= U'Z') || (c >= U'0' && c <= U'9');
    if (!is_alphanumeric && national_.find(c) == std::u32string::npos && others.find(c) == std::u32string_view::npos)
      return false;
  }
  return true;
}

bool NameRules::is_serial(std::string_view text, std::size_t longest) const { return consists_of(text, longest, U""); }

bool NameRules::is_name(std::string_view text, std::size_t longest) const {
  return is_serial(text, longest) && !codepage::is_digit(text.front());
}

bool NameRules::is_dsname(std::string_view text) const {
  if (codepage::width(text) > longest_dsname) return false;
  while (true) {
    const std::string_view qualifier = text.substr(0, text.find('.'));
    if (!consists_of(qualifier, 8, U"-") || codepage::is_digit(qualifier.front()) || qualifier.front() == '-')
      return false;
    if (qualifier.size() == text.size()) return true;
    text.remove_prefix(qualifier.size() + 1);
  }
}

std::string NameRules::national_characters() const {
  std::string text;
  for (const char32_t character : national_) text += (text.empty() ? "" : " ") + codepage::to_text(character);
  return text;
}

}  // namespace m204::jobs
