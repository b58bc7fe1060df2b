#include <iconv.h>

#include <cstdint>
#include <string>

#include "codepage/byte_table.hpp"
#include "codepage/text.hpp"

namespace m204::codepage {
namespace {

std::optional<ByteTable> convert_each_byte(const std::string& name) {
  iconv_t converter = iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  ByteTable table{};
  for (std::size_t index = 0; index < table.size(); ++index) {
    auto byte = static_cast<char>(index);
    std::array<char, 8> converted{};
    char* source = &byte;
    char* target = converted.data();
    std::size_t source_left = 1;
    std::size_t target_left = converted.size();
    iconv(converter, &source, &source_left, &target, &target_left);
    std::size_t offset = 0;
    // Windows-1252 leaves five bytes undefined; like Windows, take each as the control of the same number.
    table[index] = source_left != 0 ? static_cast<char32_t>(index)
                                    : next_character({converted.data(), converted.size() - target_left}, offset);
  }
  iconv_close(converter);
  return table;
}

// Systems disagree on a few bytes. IBM's registry, which ICU follows, decides.
void follow_ibm_registry(int ccsid, ByteTable& table) {
  table[0x15] = 0x85;  // z/OS exchanges NL and LF.
  table[0x25] = U'\n';
  if (ccsid == 278) {
    table[0x71] = U'\\';
    table[0xE0] = 0xC9;
  } else if (ccsid == 285) {
    table[0xA1] = 0xAF;
  } else if (ccsid == 871) {
    table[0x4A] = 0xDE;
    table[0xC0] = 0xFE;
  }
}

}  // namespace

std::optional<ByteTable> byte_table_from_iconv(int ccsid) {
  const std::string number = (ccsid < 100 ? "0" : "") + std::to_string(ccsid);
  for (const char* prefix : {"IBM-", "IBM", "CP"}) {
    if (auto table = convert_each_byte(prefix + number)) {
      if (ccsid != windows_ccsid) follow_ibm_registry(ccsid, *table);
      return table;
    }
  }
  return std::nullopt;
}

}  // namespace m204::codepage
