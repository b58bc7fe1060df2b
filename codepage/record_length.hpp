// The length of fixed records, which nothing in them states, from the pattern that they make.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace m204::codepage {

// Cuts UTF-8 text with no line ends at the one of `lengths` that fits it best; empty if none divides it.
// Some programs pad to so many characters, and others, if `may_count_bytes`, to so many bytes.
std::vector<std::string_view> cut_fixed_text(std::string_view text, const std::vector<std::size_t>& lengths,
                                             bool may_count_bytes);

// Fixed records have blanks, digits and letters in much the same columns, one record after another.
class Pattern {
 public:
  Pattern(std::string_view bytes, bool is_ebcdic);

  // From 0 to 1: of the bytes in these columns that are not blank, those that are of another kind `length` further on.
  [[nodiscard]] double unrest(std::size_t length, std::size_t first_column, std::size_t columns) const;
  // A length at which the bytes repeat far better than at `supposed`, if there is one.
  [[nodiscard]] std::optional<std::size_t> better_length(std::size_t supposed,
                                                         std::optional<std::uint64_t> file_size) const;

 private:
  std::vector<std::uint8_t> kinds_;
};

}  // namespace m204::codepage
