#include <unicode/ucnv.h>

#include <string>

#include "codepage/byte_table.hpp"

namespace m204::codepage {

std::optional<ByteTable> byte_table_from_icu(int ccsid) {
  const std::string name = (ccsid == windows_ccsid ? "windows-" : "ibm-") + std::to_string(ccsid);
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(name.c_str(), &status));
  ByteTable table{};
  for (std::size_t index = 0; index < table.size(); ++index) {
    const auto byte = static_cast<char>(index);
    const char* source = &byte;
    table[index] = static_cast<char32_t>(ucnv_getNextUChar(converter.getAlias(), &source, source + 1, &status));
    if (U_FAILURE(status) != 0) return std::nullopt;
  }
  return table;
}

}  // namespace m204::codepage
