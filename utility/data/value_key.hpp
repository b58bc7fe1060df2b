// A value of any length in 16 bytes, by which values are told apart.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#include "cards/design/field.hpp"

namespace m204::data {

// Any text handed to the fast paths may be read this far past its end.
inline constexpr std::size_t read_ahead = 128;

// A value in 16 bytes: up to 15 of its own, or 120 bits of a hash of a longer one, and then its length.
struct ValueKey {
  std::array<std::uint32_t, 4> words;

  friend bool operator==(const ValueKey& a, const ValueKey& b) { return std::memcmp(&a, &b, sizeof(ValueKey)) == 0; }

  [[nodiscard]] std::size_t length() const {
    return reinterpret_cast<const unsigned char*>(words.data())[inline_bytes];
  }
  // Meaningful only for a value short enough to be held whole.
  [[nodiscard]] std::string_view text() const { return {reinterpret_cast<const char*>(words.data()), length()}; }

  static constexpr std::size_t inline_bytes = 15;
};

// Sixteen bytes as two words, in whatever order the processor keeps them.
struct Sixteen {
  std::uint64_t first;
  std::uint64_t second;

  static Sixteen at(const void* bytes) {
    Sixteen value;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled on the next line.
    std::memcpy(&value, bytes, sizeof value);
    return value;
  }

  // With all but the first `count` bytes set to zero.
  [[nodiscard]] Sixteen only(std::size_t count) const {
    static constexpr std::array<unsigned char, 32> ones_then_zeros{255, 255, 255, 255, 255, 255, 255, 255,
                                                                   255, 255, 255, 255, 255, 255, 255, 255};
    const Sixteen mask = at(ones_then_zeros.data() + 16 - count);
    return {first & mask.first, second & mask.second};
  }
};

Sixteen long_value_hash(const char* text, std::size_t size);

// `length` is in characters, at most 255.
inline ValueKey key_of(const char* text, std::size_t size, std::size_t length) {
  static constexpr std::array<unsigned char, 16> last_byte{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
  Sixteen bytes = size <= ValueKey::inline_bytes ? Sixteen::at(text).only(size)
                                                 : long_value_hash(text, size).only(ValueKey::inline_bytes);
  bytes.second |= Sixteen::at(last_byte.data()).second * length;
  ValueKey key;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled on the next line.
  std::memcpy(&key, &bytes, sizeof key);
  return key;
}

// One occurrence of a value.
struct KeyedRecord {
  ValueKey key;
  std::uint32_t record;
};

// Whether a BINARY field would hold the value as a number: a plain integer of up to nine digits.
inline bool is_binary_number(std::string_view text) {
  if (text == "0") return true;
  if (!text.empty() && text.front() == '-') text.remove_prefix(1);
  bool all_digits = !text.empty() && text.size() <= design::Field::binary_digits && text.front() != '0';
  for (std::size_t index = 0; all_digits && index < text.size(); ++index)
    all_digits = text[index] >= '0' && text[index] <= '9';
  return all_digits;
}

}  // namespace m204::data
