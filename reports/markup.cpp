#include "reports/markup.hpp"

#include "codepage/text.hpp"

namespace m204::reports {

std::string escaped(std::string_view text) {
  std::string markup;
  for (const char c : codepage::printable(text)) {
    const char* const entity = c == '&'   ? "&amp;"
                               : c == '<' ? "&lt;"
                               : c == '>' ? "&gt;"
                               : c == '"' ? "&quot;"
                                          : nullptr;
    if (entity != nullptr) markup += entity;
    if (entity == nullptr) markup += c;
  }
  return markup;
}

}  // namespace m204::reports
