// Operations on UTF-8 text. A column is one character, however many bytes it has.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace m204::codepage {

inline constexpr char32_t replacement_character = 0xFFFD;

// Reads the character at `offset` and steps past it. A malformed byte gives the replacement character.
char32_t next_character(std::string_view text, std::size_t& offset);
void append_character(std::string& text, char32_t character);
std::string to_text(char32_t character);

bool is_ascii(std::string_view bytes);
// Nothing but printable ASCII.
bool is_plain(std::string_view text);
bool is_utf8(std::string_view bytes);
// Characters that would steer a printer or a terminal, including those that reverse the writing direction.
bool is_control(char32_t character);

std::size_t width(std::string_view text);
std::string_view first_columns(std::string_view text, std::size_t count);
std::string_view after_columns(std::string_view text, std::size_t count);
std::string padded(std::string_view text, std::size_t columns);
// Breaks text into lines of at most `columns`, at blanks where it can.
// The lines after the first are `hanging` columns shorter.
std::vector<std::string> wrap(std::string_view text, std::size_t columns, std::size_t hanging = 0);
std::string_view trim(std::string_view text);
std::string_view trim_right(std::string_view text);
bool starts_with(std::string_view text, std::string_view prefix);
bool ends_with(std::string_view text, std::string_view suffix);

// Upper case for the letters that the EBCDIC pages hold.
std::string upper(std::string_view text);
// The text with a question mark for each control character or malformed byte.
std::string printable(std::string_view text);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); }
bool all_digits(std::string_view text);

std::string grouped(std::int64_t number);  // 1,204,331

}  // namespace m204::codepage
