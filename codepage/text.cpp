#include "codepage/text.hpp"

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cstdint>
#include <cstring>
#include <iterator>

namespace m204::codepage {
namespace {

namespace utf = boost::locale::utf;

bool is_trail_byte(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

std::size_t offset_of_column(std::string_view text, std::size_t count) {
  std::size_t offset = 0;
  for (; offset < text.size(); ++offset) {
    if (!is_trail_byte(text[offset]) && count-- == 0) break;
  }
  return offset;
}

}  // namespace

char32_t next_character(std::string_view text, std::size_t& offset) {
  const char* cursor = text.data() + offset;
  const utf::code_point character = utf::utf_traits<char>::decode(cursor, text.data() + text.size());
  if (character == utf::illegal || character == utf::incomplete) {
    ++offset;
    return replacement_character;
  }
  offset = static_cast<std::size_t>(cursor - text.data());
  return character;
}

void append_character(std::string& text, char32_t character) {
  utf::utf_traits<char>::encode(character, std::back_inserter(text));
}

std::string to_text(char32_t character) {
  std::string text;
  append_character(text, character);
  return text;
}

bool is_ascii(std::string_view bytes) {
  std::array<std::uint64_t, 4> lanes{};  // No early exit, so that the loop vectorizes.
  std::size_t offset = 0;
  for (std::array<std::uint64_t, 4> words{}; offset + sizeof words <= bytes.size(); offset += sizeof words) {
    std::memcpy(words.data(), bytes.data() + offset, sizeof words);
    lanes = {lanes[0] | words[0], lanes[1] | words[1], lanes[2] | words[2], lanes[3] | words[3]};
  }
  std::uint64_t seen = lanes[0] | lanes[1] | lanes[2] | lanes[3];
  for (; offset < bytes.size(); ++offset) seen |= static_cast<unsigned char>(bytes[offset]);
  return (seen & 0x8080808080808080U) == 0;
}

bool is_plain(std::string_view text) {
  unsigned char highest = 0;
  for (const char byte : text) highest = std::max(highest, static_cast<unsigned char>(byte - ' '));
  return highest <= '~' - ' ';
}

bool is_utf8(std::string_view bytes) {
  if (is_ascii(bytes)) return true;
  for (std::size_t offset = 0; offset < bytes.size();) {
    const std::size_t start = offset;
    if (next_character(bytes, offset) == replacement_character && offset == start + 1) return false;
  }
  return true;
}

bool is_control(char32_t character) {
  return character < 0x20 || (character >= 0x7F && character < 0xA0) || (character >= 0x2028 && character <= 0x202E) ||
         (character >= 0x2066 && character <= 0x2069);
}

std::size_t width(std::string_view text) {
  if (is_ascii(text)) return text.size();
  return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_trail_byte));
}

std::string_view first_columns(std::string_view text, std::size_t count) {
  return text.size() <= count ? text : text.substr(0, offset_of_column(text, count));
}

std::string_view after_columns(std::string_view text, std::size_t count) {
  return text.substr(first_columns(text, count).size());
}

std::string_view trim_right(std::string_view text) { return text.substr(0, text.find_last_not_of(' ') + 1); }

std::string_view trim(std::string_view text) {
  return trim_right(text.substr(std::min(text.find_first_not_of(' '), text.size())));
}

bool starts_with(std::string_view text, std::string_view prefix) { return text.substr(0, prefix.size()) == prefix; }

bool ends_with(std::string_view text, std::string_view suffix) {
  return text.size() >= suffix.size() && text.substr(text.size() - suffix.size()) == suffix;
}

std::string upper(std::string_view text) {
  constexpr int case_distance = 'a' - 'A';
  std::string result(text);
  unsigned char previous = 0;
  for (char& c : result) {
    const auto byte = static_cast<unsigned char>(c);
    const bool small_latin1 = previous == 0xC3 && byte >= 0xA0 && byte <= 0xBE && byte != 0xB7;
    if (small_latin1 || (c >= 'a' && c <= 'z')) c = static_cast<char>(byte - case_distance);
    previous = byte;
  }
  return result;
}

std::string printable(std::string_view text) {
  if (is_plain(text)) return std::string(text);
  std::string result;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = next_character(text, offset);
    append_character(result, is_control(character) || character == replacement_character ? U'?' : character);
  }
  return result;
}

bool all_digits(std::string_view text) { return !text.empty() && std::all_of(text.begin(), text.end(), is_digit); }

std::vector<std::string> wrap(std::string_view text, std::size_t columns, std::size_t hanging) {
  std::vector<std::string> lines;
  while (true) {
    std::string_view line = first_columns(text, columns - (lines.empty() ? 0 : hanging));
    if (line.size() < text.size()) {
      const std::size_t blank = text.rfind(' ', line.size());
      if (blank != std::string_view::npos && !trim(text.substr(0, blank)).empty()) line = text.substr(0, blank);
    }
    lines.emplace_back(trim_right(line));
    text.remove_prefix(std::min(text.find_first_not_of(' ', line.size()), text.size()));
    if (text.empty()) return lines;
  }
}

std::string padded(std::string_view text, std::size_t columns) {
  return std::string(text) + std::string(columns - std::min(columns, width(text)), ' ');
}

std::string grouped(std::int64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t end = text.size(); end > (number < 0 ? 4U : 3U); end -= 3) text.insert(end - 3, ",");
  return text;
}

}  // namespace m204::codepage
