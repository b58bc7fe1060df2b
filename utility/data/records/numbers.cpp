#include "utility/data/records/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "codepage/text.hpp"

namespace m204::data {
namespace {

using design::ItemType;

constexpr bool is_minus(unsigned sign) { return sign == 0xD || sign == 0xB; }
constexpr char digit_of(unsigned value) { return static_cast<char>('0' + value); }

std::uint64_t big_endian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (const char c : bytes) value = value << 8U | static_cast<unsigned char>(c);
  return value;
}

// The same digits as COMP-3 has them: a zero in front, and a sign behind.
std::string with_sign(std::string_view digits) {
  std::string packed;
  unsigned carried = 0;
  for (const char byte : digits) {
    const unsigned pair = static_cast<unsigned char>(byte);
    packed += static_cast<char>(carried << 4U | pair >> 4U);
    carried = pair & 0x0FU;
  }
  return packed + static_cast<char>(carried << 4U | 0x0FU);
}

}  // namespace

bool NumberDecoder::unpack(std::string_view bytes) {
  first_ = digits_end - (2 * bytes.size() - 1);
  char* out = text_.data() + first_;
  unsigned highest = 0;
  for (const char c : bytes.substr(0, bytes.size() - 1)) {
    const unsigned byte = static_cast<unsigned char>(c);
    highest = std::max({highest, byte >> 4U, byte & 15U});
    *out++ = digit_of(byte >> 4U);
    *out++ = digit_of(byte & 15U);
  }
  const unsigned last = static_cast<unsigned char>(bytes.back());
  *out = digit_of(last >> 4U);
  is_negative_ = is_minus(last & 15U);
  return std::max(highest, last >> 4U) <= 9 && (last & 15U) >= 0xA;
}

bool NumberDecoder::read_overpunch(char byte, char& digit) {
  const unsigned value = static_cast<unsigned char>(byte);
  if (is_ebcdic_) {
    digit = digit_of(value & 15U);
    is_negative_ = is_minus(value >> 4U);
    return (value & 15U) <= 9 && value >> 4U >= 0xA;
  }
  // In ASCII, the sign is punched over the digit in one of two customs.
  const std::size_t punched = std::string_view("0123456789{ABCDEFGHI}JKLMNOPQRpqrstuvwxy").find(byte);
  digit = digit_of(static_cast<unsigned>(punched % 10));
  is_negative_ = punched >= 20;
  return punched != std::string_view::npos;
}

bool NumberDecoder::unzone(std::string_view bytes, const design::ItemForm& form) {
  const bool is_leading = form.sign == design::SignPlace::leading;
  if (form.is_sign_separate) {
    const char sign = latin1(is_leading ? bytes.front() : bytes.back());
    is_negative_ = sign == '-';
    if (bytes.size() < 2 || (sign != '-' && sign != '+' && sign != ' ')) return false;
    bytes = bytes.substr(is_leading ? 1 : 0, bytes.size() - 1);
  }
  while (bytes.size() > 1 && latin1(bytes.front()) == ' ') bytes.remove_prefix(1);
  first_ = digits_end - bytes.size();
  char* out = text_.data() + first_;
  if (!form.is_sign_separate) {
    if (!read_overpunch(is_leading ? bytes.front() : bytes.back(), is_leading ? *out++ : text_[digits_end - 1]))
      return false;
    bytes = bytes.substr(is_leading ? 1 : 0, bytes.size() - 1);
  }
  const unsigned zero = is_ebcdic_ ? 0xF0 : '0';
  unsigned highest = 0;
  for (const char c : bytes) {
    const unsigned value = static_cast<unsigned char>(c) - zero;
    highest = std::max(highest, value);
    *out++ = digit_of(value & 15U);
  }
  return highest <= 9;
}

// A zoned item may have a written sign or point, too, but nothing else.
bool NumberDecoder::unedit(std::string_view bytes, const design::ItemForm& form) {
  const std::string_view ignored = form.type == ItemType::edited ? "*$\xA3\xA4,./RB " : " ";
  first_ = digits_end;
  is_negative_ = false;
  design::Count signs = 0;
  design::Count points = 0;
  std::size_t digits_at_sign = 0;
  for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte) {
    const char c = latin1(*byte);
    const std::size_t digits = digits_end - first_;
    if (codepage::is_digit(c) && digits < design::most_digits) {
      text_[--first_] = c;
    } else if (c == (form.has_decimal_comma ? ',' : '.')) {
      scale_ = static_cast<design::Count>(digits);
      ++points;
    } else if (c == '-' || c == '+' || (form.type == ItemType::edited && digits == 0 && (c == 'C' || c == 'D'))) {
      is_negative_ = c != '+';
      digits_at_sign = digits;
      ++signs;
    } else if (ignored.find(c) == std::string_view::npos) {
      return false;
    }
  }
  const std::size_t digits = digits_end - first_;
  const bool is_sign_outside = digits_at_sign == 0 || digits_at_sign == digits;
  // An edited zero may be all asterisks.
  const bool has_value = digits > 0 || latin1(bytes.back()) == '*';
  return has_value && points <= 1 && signs <= 1 && is_sign_outside &&
         (form.type == ItemType::edited || points + signs > 0);
}

void NumberDecoder::put_digits(std::uint64_t value) {
  const fmt::format_int digits(value);
  first_ = digits_end - digits.size();
  std::copy_n(digits.data(), digits.size(), text_.data() + first_);
}

void NumberDecoder::convert_binary(std::string_view bytes, bool is_signed) {
  is_negative_ = is_signed && static_cast<unsigned char>(bytes.front()) >= 0x80;
  const std::uint64_t value = big_endian(bytes);
  put_digits(is_negative_ ? (~value + 1) & (~std::uint64_t{0} >> (64 - 8 * bytes.size())) : value);
}

// IBM hexadecimal: a sign, a power of 16 that is 64 too high, and a fraction.
void NumberDecoder::convert_float(std::string_view bytes) {
  const unsigned first = static_cast<unsigned char>(bytes.front());
  const int unit_exponent = 4 * (static_cast<int>(first & 0x7FU) - 64) - 8 * static_cast<int>(bytes.size() - 1);
  const double value = std::ldexp(static_cast<double>(big_endian(bytes.substr(1))), unit_exponent);
  is_negative_ = first >= 0x80;
  // Model 204 keeps 15 digits. A short number has 6 that are sure, and more only if it needs them.
  std::string text = fmt::format("{:.{}e}", value, bytes.size() == 4 ? 5 : 14);
  if (bytes.size() == 4 && std::abs(std::strtod(text.c_str(), nullptr) - value) >= std::ldexp(1.0, unit_exponent))
    text = fmt::format("{:.7e}", value);
  const std::size_t mark = text.find('e');
  const int exponent = std::stoi(text.substr(mark + 1));
  text.erase(mark).erase(1, 1);
  text.erase(std::max<std::size_t>(1, text.find_last_not_of('0') + 1));
  put_digits(std::stoull(text));
  scale_ = static_cast<design::Count>(text.size()) - 1 - exponent;
}

std::string_view NumberDecoder::finish() {
  char* start = text_.data() + first_;
  char* end = text_.data() + digits_end;
  while (start < end && *start == '0') ++start;
  const bool is_zero = start == end;
  if (scale_ < 0 && !is_zero) end = std::fill_n(end, -scale_, '0');
  while (end - start <= std::max<design::Count>(0, scale_)) *--start = '0';
  if (scale_ > 0) {
    for (char* place = end; place > end - scale_; --place) *place = place[-1];
    *(end++ - scale_) = '.';
  }
  start[-1] = '-';
  start -= is_negative_ && !is_zero ? 1 : 0;
  return {start, static_cast<std::size_t>(end - start)};
}

std::string_view NumberDecoder::decode(std::string_view bytes, const design::ItemForm& form) {
  scale_ = form.scale;
  bool is_sound = true;
  if (form.type == ItemType::packed) {
    is_sound = form.has_no_sign ? unpack(with_sign(bytes)) : unpack(bytes);
  } else if (form.is_binary()) {
    convert_binary(bytes, form.type == ItemType::binary);
  } else if (form.type == ItemType::floating) {
    convert_float(bytes);
  } else {
    // Text that was moved to a PIC 9 item stands at its left.
    const bool may_be_padded = form.type == ItemType::zoned && form.scale == 0 && !form.is_sign_separate;
    const std::size_t filled = bytes.find_last_not_of(is_ebcdic_ ? '\x40' : ' ') + 1;
    is_sound =
        (form.type == ItemType::zoned && unzone(may_be_padded && filled > 0 ? bytes.substr(0, filled) : bytes, form)) ||
        unedit(bytes, form);
  }
  return is_sound ? finish() : std::string_view();
}

}  // namespace m204::data
