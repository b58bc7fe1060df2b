// The cells of a sheet, in the spellings that spreadsheets give them, as the values of operands.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace m204::design {

// Empty if the cell says neither yes nor no.
std::optional<bool> yes_or_no(std::string_view cell);

// Without thousands separators, and with a point for its decimals. Text that is no number is left as it is. Empty if
// the separator could be either, as in 1.500 from a country that may have a decimal comma.
std::optional<std::string> plain_number_of(std::string_view cell, bool is_whole, bool may_have_decimal_comma);

}  // namespace m204::design
