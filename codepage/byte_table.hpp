// The one thing asked of a conversion library: the character of each byte of a single-byte code page.
#pragma once

#include <array>
#include <optional>

namespace m204::codepage {

using ByteTable = std::array<char32_t, 256>;

inline constexpr int windows_ccsid = 1252;

// Each is empty if the library lacks the page. CMake chooses the one that the program uses.
std::optional<ByteTable> byte_table_from_icu(int ccsid);
std::optional<ByteTable> byte_table_from_iconv(int ccsid);

}  // namespace m204::codepage
