#include "utility/data/source/format.hpp"

#include "codepage/text.hpp"

namespace m204::data {

std::string name_text(std::string_view bytes, bool is_utf8) {
  if (is_utf8 || codepage::is_ascii(bytes)) return std::string(bytes);
  std::string text;
  for (const char byte : bytes) codepage::append_character(text, static_cast<unsigned char>(byte));
  return text;
}

}  // namespace m204::data
