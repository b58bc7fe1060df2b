// Mainframe numbers to the digits that a load would store.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "cards/design/layout.hpp"
#include "utility/data/batch/value_key.hpp"

namespace m204::data {

// The text has no leading zeros or plus sign, and a point where the item's scale puts one.
class NumberDecoder {
 public:
  // The table takes the data's code to Latin-1.
  NumberDecoder(bool is_ebcdic, const std::array<char, 256>& to_latin1)
      : is_ebcdic_(is_ebcdic), to_latin1_(to_latin1) {}

  // Empty if the digits or the sign are bad. The result lasts until the next call, and may be read past its end.
  // `bytes` may be read past its end too.
  std::string_view decode(std::string_view bytes, const design::ItemForm& form);

 private:
  bool unpack(std::string_view bytes);
  bool unzone(std::string_view bytes, const design::ItemForm& form);
  bool unedit(std::string_view bytes, const design::ItemForm& form);
  bool read_overpunch(char byte, char& digit);
  void convert_binary(std::string_view bytes, bool is_signed);
  void convert_float(std::string_view bytes);
  void put_digits(std::uint64_t value);
  std::string_view finish();

  [[nodiscard]] char latin1(char byte) const { return to_latin1_[static_cast<unsigned char>(byte)]; }

  static constexpr std::size_t digits_end = 128;

  bool is_ebcdic_;
  const std::array<char, 256>& to_latin1_;
  std::array<char, 2 * digits_end + read_ahead> text_{};
  std::size_t first_ = digits_end;  // The digits are built backwards from the end.
  design::Count scale_ = 0;
  bool is_negative_ = false;
};

}  // namespace m204::data
