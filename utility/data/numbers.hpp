// Mainframe numbers to the digits that a load would store.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "cards/design/data_source.hpp"
#include "utility/data/value_key.hpp"

namespace m204::data {

// Turns zoned, packed and binary items into the text that a load would store: no leading zeros, and a point by SCALE.
class NumberDecoder {
 public:
  explicit NumberDecoder(bool is_ebcdic) : is_ebcdic_(is_ebcdic) {}

  // Empty if the digits or the sign are bad. The result lasts until the next call, and may be read past its end.
  std::optional<std::string_view> decode(std::string_view bytes, design::ItemType type, std::size_t scale);

 private:
  bool unpack(std::string_view bytes);
  bool unzone(std::string_view bytes);
  void convert_binary(std::string_view bytes, bool is_signed);
  std::string_view finish(std::size_t scale);

  static constexpr std::size_t digits_end = 64;

  bool is_ebcdic_;
  std::array<char, digits_end + read_ahead> text_{};
  std::size_t first_ = digits_end;  // The digits are built backwards from the end.
  bool is_negative_ = false;
};

}  // namespace m204::data
