#include "utility/data/numbers.hpp"

#include <algorithm>

namespace m204::data {
namespace {

constexpr bool is_minus(unsigned sign) { return sign == 0xD || sign == 0xB; }
constexpr char digit(unsigned value) { return static_cast<char>('0' + value); }

}  // namespace

bool NumberDecoder::unpack(std::string_view bytes) {
  first_ = digits_end - (2 * bytes.size() - 1);
  char* out = text_.data() + first_;
  unsigned highest = 0;
  for (const char c : bytes.substr(0, bytes.size() - 1)) {
    const unsigned byte = static_cast<unsigned char>(c);
    highest = std::max({highest, byte >> 4U, byte & 15U});
    *out++ = digit(byte >> 4U);
    *out++ = digit(byte & 15U);
  }
  const unsigned last = static_cast<unsigned char>(bytes.back());
  *out = digit(last >> 4U);
  is_negative_ = is_minus(last & 15U);
  return std::max(highest, last >> 4U) <= 9 && (last & 15U) >= 0xA;
}

bool NumberDecoder::unzone(std::string_view bytes) {
  const char blank = is_ebcdic_ ? '\x40' : ' ';
  bytes.remove_prefix(std::min(bytes.find_first_not_of(blank), bytes.size() - 1));
  first_ = digits_end - bytes.size();
  char* out = text_.data() + first_;
  const unsigned zero = is_ebcdic_ ? 0xF0 : '0';
  unsigned highest = 0;
  for (const char c : bytes.substr(0, bytes.size() - 1)) {
    const unsigned value = static_cast<unsigned char>(c) - zero;
    highest = std::max(highest, value);
    *out++ = digit(value & 15U);
  }
  const unsigned last = static_cast<unsigned char>(bytes.back());
  if (is_ebcdic_) {
    *out = digit(last & 15U);
    is_negative_ = is_minus(last >> 4U);
    return highest <= 9 && (last & 15U) <= 9 && last >> 4U >= 0xA;
  }
  // In ASCII, the sign is punched over the last digit in one of two customs.
  const std::size_t punched = std::string_view("0123456789{ABCDEFGHI}JKLMNOPQRpqrstuvwxy").find(bytes.back());
  *out = digit(static_cast<unsigned>(punched % 10));
  is_negative_ = punched >= 20;
  return highest <= 9 && punched != std::string_view::npos;
}

void NumberDecoder::convert_binary(std::string_view bytes, bool is_signed) {
  is_negative_ = is_signed && static_cast<unsigned char>(bytes.front()) >= 0x80;
  std::uint64_t value = is_negative_ ? ~std::uint64_t{0} : 0;
  for (const char c : bytes) value = value << 8U | static_cast<unsigned char>(c);
  if (is_negative_) value = ~value + 1;
  first_ = digits_end;
  do {
    text_[--first_] = digit(static_cast<unsigned>(value % 10));
    value /= 10;
  } while (value != 0);
}

std::string_view NumberDecoder::finish(std::size_t scale) {
  while (first_ < digits_end && text_[first_] == '0') ++first_;
  const bool is_zero = first_ == digits_end;
  while (digits_end - first_ <= scale) text_[--first_] = '0';
  if (scale > 0) {
    char* const start = text_.data() + first_--;
    *std::copy(start, text_.data() + digits_end - scale, start - 1) = '.';
  }
  if (is_negative_ && !is_zero) text_[--first_] = '-';
  return {text_.data() + first_, digits_end - first_};
}

std::optional<std::string_view> NumberDecoder::decode(std::string_view bytes, design::ItemType type,
                                                      std::size_t scale) {
  if (type == design::ItemType::packed && !unpack(bytes)) return std::nullopt;
  if (type == design::ItemType::zoned && !unzone(bytes)) return std::nullopt;
  if (type == design::ItemType::binary || type == design::ItemType::unsigned_binary)
    convert_binary(bytes, type == design::ItemType::binary);
  return finish(scale);
}

}  // namespace m204::data
