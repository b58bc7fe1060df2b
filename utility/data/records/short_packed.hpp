// The commonest mainframe number, a packed one of up to 15 digits, turned to text with all of its digits at once.
#pragma once

#include <algorithm>
#include <boost/endian/conversion.hpp>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace m204::data {

inline constexpr std::size_t short_packed_bytes = 8;
inline constexpr std::size_t short_packed_room = 48;

// Eight digits, a nibble each, as text.
inline void put_eight_digits(std::uint64_t nibbles, char* out) {
  nibbles = (nibbles | nibbles << 16U) & 0x0000FFFF0000FFFF;
  nibbles = (nibbles | nibbles << 8U) & 0x00FF00FF00FF00FF;
  nibbles = boost::endian::native_to_big(((nibbles | nibbles << 4U) & 0x0F0F0F0F0F0F0F0F) | 0x3030303030303030);
  std::memcpy(out, &nibbles, sizeof nibbles);
}

// Writes what NumberDecoder would, and returns its size; 0 if the digits or the sign are bad. The scale is under 16.
inline std::size_t unpack_short(std::string_view bytes, std::size_t scale, char* out) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes.data(), sizeof word);
  word = boost::endian::big_to_native(word) >> (64 - 8 * bytes.size());
  const std::uint64_t sign = word & 15U;
  const std::uint64_t digits = word >> 4U;
  // A nibble over 9 has its high bit and one of the next two.
  if (sign < 0xA || (digits & (digits << 1U | digits << 2U) & 0x8888888888888888) != 0) return 0;
  const std::size_t count = std::max(16 - static_cast<std::size_t>(__builtin_clzll(digits | 1U)) / 4, scale + 1);
  const std::size_t minus = (sign == 0xD || sign == 0xB) && digits != 0 ? 1 : 0;
  const auto put = [](std::uint64_t nibbles, std::size_t last, char* place) {
    nibbles <<= 64 - 4 * last;
    put_eight_digits(nibbles >> 32U, place);
    put_eight_digits(nibbles & 0xFFFFFFFF, place + 8);
  };
  *out = '-';
  put(digits, count, out + minus);
  if (scale == 0) return minus + count;
  char* const point = out + minus + count - scale;
  *point = '.';
  put(digits, scale, point + 1);
  return minus + count + 1;
}

}  // namespace m204::data
