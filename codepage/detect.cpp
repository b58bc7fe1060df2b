#include "codepage/detect.hpp"

#include <algorithm>
#include <stdexcept>

#include "codepage/text.hpp"

namespace m204::codepage {
namespace {

constexpr std::size_t sample_bytes = 65536;

Encoding required(std::string_view name) {
  if (auto encoding = Encoding::named(name)) return *encoding;
  throw std::runtime_error("this system has no converter for code page " + std::string(name));
}

std::optional<Detection> by_mark(std::string_view bytes) {
  if (starts_with(bytes, "\xEF\xBB\xBF")) return Detection{Encoding(), 3};
  if (starts_with(bytes, "\xFF\xFE")) return Detection{required("UTF-16LE"), 2};
  if (starts_with(bytes, "\xFE\xFF")) return Detection{required("UTF-16BE"), 2};
  return std::nullopt;
}

// Latin text in UTF-16 has a zero in nearly every other byte.
std::optional<Detection> by_zeros(std::string_view sample) {
  std::array<std::size_t, 2> zeros{};
  for (std::size_t index = 0; index < sample.size(); ++index) zeros[index % 2] += sample[index] == 0 ? 1U : 0U;
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more * 4 <= sample.size() || fewer * 8 > more) return std::nullopt;
  return Detection{required(zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE")};
}

bool is_ebcdic_text_byte(unsigned char byte) {
  const unsigned zone = byte / 16U;
  const unsigned digit = byte % 16U;
  return byte == 0x40 || (zone >= 0x8 && zone != 0xB && digit <= 9 && (digit > 0 || zone == 0xF));
}

// A single-byte page seldom makes a well-formed sequence, so a bad byte among those is damage and no more.
bool is_mostly_utf8(std::string_view bytes) {
  if (is_ascii(bytes)) return true;
  std::ptrdiff_t balance = 0;
  for (std::size_t offset = 0; offset < bytes.size();) {
    const std::size_t start = offset;
    const bool is_bad = next_character(bytes, offset) == replacement_character;
    balance += offset > start + 1 ? 1 : is_bad ? -1 : 0;
  }
  return balance >= 0;
}

bool looks_ebcdic(std::string_view sample) {
  // Well-formed multibyte UTF-8 is too regular to arise from EBCDIC.
  if (!is_ascii(sample) && is_mostly_utf8(sample)) return false;
  std::ptrdiff_t balance = 0;
  for (const char c : sample) {
    if (is_ebcdic_text_byte(static_cast<unsigned char>(c))) ++balance;
    if (c == ' ' || c == '\n' || is_letter(c) || is_digit(c)) --balance;
  }
  // These EBCDIC punctuation marks are letters in ASCII: . ( + ) , / % _ ?
  const auto punctuation = std::count_if(sample.begin(), sample.end(), [](char c) {
    return std::string_view("KMNkalmo").find(c) != std::string_view::npos;
  });
  const bool has_ascii_spacing = sample.find_first_of(" \n") != std::string_view::npos;
  return balance + (has_ascii_spacing || is_ascii(sample) ? 0 : punctuation) > 0;
}

}  // namespace

Detection detect(std::string_view bytes, const std::optional<Encoding>& named) {
  const std::string_view sample = bytes.substr(0, sample_bytes);
  std::optional<Detection> unicode = by_mark(sample);
  if (!unicode) unicode = by_zeros(sample);
  if (named) {
    const bool agrees = unicode && (named->family() == unicode->encoding.family() ||
                                    (named->is_utf16() && unicode->encoding.is_utf16()));
    return agrees ? *unicode : Detection{*named};
  }
  if (unicode) return *unicode;
  if (looks_ebcdic(sample)) {
    // Lines that end in NL come from z/OS UNIX, whose page is 1047.
    return {required(sample.find('\x15') == std::string_view::npos ? "037" : "1047"), 0, true};
  }
  if (is_mostly_utf8(bytes)) return {};
  const bool ends_lines_with_nel =
      bytes.find_first_of("\r\n") == std::string_view::npos && bytes.find('\x85') != std::string_view::npos;
  return {required(ends_lines_with_nel ? "LATIN-1" : "WINDOWS-1252"), 0, true};
}

bool depends_on_page(char32_t character, const Encoding& assumed) {
  constexpr std::u32string_view variant_ascii = U"$#@!|^[]\\{}~`";
  if (is_control(character)) return false;
  return character >= 0x80 || (assumed.is_ebcdic() && variant_ascii.find(character) != std::u32string_view::npos);
}

}  // namespace m204::codepage
