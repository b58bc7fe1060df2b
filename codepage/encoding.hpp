// The encodings that are read and written. Inside the program all text is UTF-8.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "codepage/byte_table.hpp"

namespace m204::codepage {

inline constexpr std::array<int, 21> ebcdic_ccsids{37,   273,  277,  278,  280,  284,  285,  297,  500,  871, 1047,
                                                   1140, 1141, 1142, 1143, 1144, 1145, 1146, 1147, 1148, 1149};
inline constexpr std::string_view encoding_choices =
    "037, 273, 277, 278, 280, 284, 285, 297, 500, 871, 1047, 1140 to 1149, UTF-8, UTF-16, ASCII, LATIN-1 or "
    "WINDOWS-1252";

enum class Family { utf8, utf16le, utf16be, ascii_based, ebcdic };

// Converts between one encoding and UTF-8. Cheap to copy.
class Encoding {
 public:
  Encoding() = default;  // UTF-8
  // Accepts the usual spellings: 37, 037, IBM-037, cp037, utf8, latin1.
  static std::optional<Encoding> named(std::string_view spelling);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] Family family() const { return family_; }
  [[nodiscard]] bool is_ebcdic() const { return family_ == Family::ebcdic; }
  [[nodiscard]] bool is_utf16() const { return family_ == Family::utf16le || family_ == Family::utf16be; }
  [[nodiscard]] bool is_single_byte() const { return tables_ != nullptr; }

  // Malformed input becomes the replacement character. EBCDIC NL becomes U+0085, and LF a line feed.
  [[nodiscard]] std::string decode(std::string_view bytes) const;
  // Empty if a character is lacking. A line feed becomes NL in EBCDIC, as z/OS expects.
  [[nodiscard]] std::optional<std::string> encode(std::string_view text) const;
  [[nodiscard]] bool holds(char32_t character) const;
  // With a question mark for each character that is lacking.
  [[nodiscard]] std::string held_part_of(std::string_view text) const;
  // Only for a single-byte encoding.
  [[nodiscard]] char32_t character_of(unsigned char byte) const;

 private:
  struct Tables;
  Encoding(std::string name, Family family, const std::optional<ByteTable>& table);

  std::string name_ = "UTF-8";
  Family family_ = Family::utf8;
  std::shared_ptr<const Tables> tables_;
};

}  // namespace m204::codepage
