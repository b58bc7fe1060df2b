#include "codepage/encoding.hpp"

#include <algorithm>
#include <boost/locale/encoding_utf.hpp>
#include <map>

#include "codepage/text.hpp"

namespace m204::codepage {

struct Encoding::Tables {
  ByteTable characters{};
  std::array<std::optional<char>, 256> latin1_bytes;
  std::map<char32_t, char> other_bytes;

  [[nodiscard]] std::optional<char> byte_of(char32_t character) const {
    if (character < latin1_bytes.size()) return latin1_bytes[character];
    const auto found = other_bytes.find(character);
    return found == other_bytes.end() ? std::nullopt : std::optional(found->second);
  }
};

namespace {

namespace utf = boost::locale::utf;

constexpr char ebcdic_new_line = 0x15;

std::optional<ByteTable> load_byte_table(int ccsid) {
#ifdef M204SIZE_USE_ICONV
  return byte_table_from_iconv(ccsid);
#else
  return byte_table_from_icu(ccsid);
#endif
}

ByteTable identity_table(char32_t limit) {
  ByteTable table{};
  for (char32_t byte = 0; byte < table.size(); ++byte) table[byte] = byte < limit ? byte : replacement_character;
  return table;
}

std::string simplified(std::string_view spelling) {
  std::string key = upper(spelling);
  key.erase(std::remove_if(key.begin(), key.end(), [](char c) { return c == '-' || c == '_'; }), key.end());
  for (const std::string_view prefix : {"IBM", "CP", "CCSID", "WINDOWS"}) {
    if (starts_with(key, prefix)) key.erase(0, prefix.size());
  }
  key.erase(0, key.find_first_not_of('0'));
  return key;
}

std::string decode_utf16(std::string_view bytes, bool big_endian) {
  std::u16string units;
  for (std::size_t index = 0; index + 1 < bytes.size(); index += 2) {
    const auto first = static_cast<unsigned char>(bytes[index]);
    const auto second = static_cast<unsigned char>(bytes[index + 1]);
    units.push_back(static_cast<char16_t>(big_endian ? first * 256 + second : second * 256 + first));
  }
  std::string text;
  for (auto cursor = units.begin(); cursor != units.end();) {
    const auto start = cursor;
    const utf::code_point character = utf::utf_traits<char16_t>::decode(cursor, units.end());
    if (!utf::is_valid_codepoint(character)) cursor = start + 1;
    append_character(text, utf::is_valid_codepoint(character) ? character : replacement_character);
  }
  if (bytes.size() % 2 != 0) append_character(text, replacement_character);
  return text;
}

std::string encode_utf16(std::string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : boost::locale::conv::utf_to_utf<char16_t>(text.data(), text.data() + text.size())) {
    const auto high = static_cast<char>(unit / 256);
    const auto low = static_cast<char>(unit % 256);
    bytes += {big_endian ? high : low, big_endian ? low : high};
  }
  return bytes;
}

}  // namespace

Encoding::Encoding(std::string name, Family family, const std::optional<ByteTable>& table)
    : name_(std::move(name)), family_(family) {
  if (!table) return;
  auto tables = std::make_shared<Tables>();
  tables->characters = *table;
  for (std::size_t byte = 0; byte < table->size(); ++byte) {
    const char32_t character = (*table)[byte];
    if (character < tables->latin1_bytes.size()) {
      tables->latin1_bytes[character] = static_cast<char>(byte);
    } else if (character != replacement_character) {
      tables->other_bytes[character] = static_cast<char>(byte);
    }
  }
  if (family == Family::ebcdic) tables->latin1_bytes['\n'] = ebcdic_new_line;
  tables_ = std::move(tables);
}

std::optional<Encoding> Encoding::named(std::string_view spelling) {
  const std::string key = simplified(spelling);
  if (key == "UTF8" || key == "1208") return Encoding();
  if (key == "UTF16") return Encoding("UTF-16", Family::utf16be, std::nullopt);
  if (key == "UTF16BE") return Encoding("UTF-16BE", Family::utf16be, std::nullopt);
  if (key == "UTF16LE") return Encoding("UTF-16LE", Family::utf16le, std::nullopt);
  if (key == "ASCII" || key == "USASCII") return Encoding("ASCII", Family::ascii_based, identity_table(0x80));
  if (key == "LATIN1" || key == "ISO88591" || key == "819") {
    return Encoding("ISO-8859-1", Family::ascii_based, identity_table(0x100));
  }
  if (key == std::to_string(windows_ccsid)) {
    if (auto table = load_byte_table(windows_ccsid)) return Encoding("WINDOWS-1252", Family::ascii_based, table);
  }
  for (const int ccsid : ebcdic_ccsids) {
    if (key != std::to_string(ccsid)) continue;
    if (auto table = load_byte_table(ccsid))
      return Encoding((ccsid < 100 ? "IBM-0" : "IBM-") + key, Family::ebcdic, table);
  }
  return std::nullopt;
}

std::string Encoding::decode(std::string_view bytes) const {
  if (is_utf16()) return decode_utf16(bytes, family_ == Family::utf16be);
  if (!tables_ && is_utf8(bytes)) return std::string(bytes);
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t offset = 0; offset < bytes.size();) {
    append_character(
        text, tables_ ? character_of(static_cast<unsigned char>(bytes[offset++])) : next_character(bytes, offset));
  }
  return text;
}

std::optional<std::string> Encoding::encode(std::string_view text) const {
  if (is_utf16()) return encode_utf16(text, family_ == Family::utf16be);
  if (!tables_) return std::string(text);
  std::string bytes;
  bytes.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();) {
    const std::optional<char> byte = tables_->byte_of(next_character(text, offset));
    if (!byte) return std::nullopt;
    bytes += *byte;
  }
  return bytes;
}

bool Encoding::holds(char32_t character) const { return !tables_ || tables_->byte_of(character).has_value(); }

char32_t Encoding::character_of(unsigned char byte) const { return tables_->characters[byte]; }

std::string Encoding::held_part_of(std::string_view text) const {
  std::string held;
  for (std::size_t offset = 0; offset < text.size();) {
    const char32_t character = next_character(text, offset);
    append_character(held, holds(character) ? character : U'?');
  }
  return held;
}

}  // namespace m204::codepage
