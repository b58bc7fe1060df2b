// A value of any length in 16 bytes, by which values are told apart.
#pragma once

#include <algorithm>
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

  friend bool operator==(const ValueKey& a, const ValueKey& b) {
    std::array<std::uint64_t, 4> halves{};
    std::memcpy(halves.data(), &a, sizeof a);
    std::memcpy(halves.data() + 2, &b, sizeof b);
    return ((halves[0] ^ halves[2]) | (halves[1] ^ halves[3])) == 0;
  }

  [[nodiscard]] std::size_t length() const {
    return reinterpret_cast<const unsigned char*>(words.data())[inline_bytes];
  }
  // Meaningful only for a value short enough to be held whole.
  [[nodiscard]] std::string_view text() const { return {reinterpret_cast<const char*>(words.data()), length()}; }

  static constexpr std::size_t inline_bytes = 15;
};

// Bytes128 bytes as two words, in whatever order the processor keeps them.
struct Bytes128 {
  std::uint64_t first;
  std::uint64_t second;

  static Bytes128 at(const void* bytes) {
    Bytes128 value;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled on the next line.
    std::memcpy(&value, bytes, sizeof value);
    return value;
  }

  // With all but the first `count` bytes set to zero.
  [[nodiscard]] Bytes128 only(std::size_t count) const {
    static constexpr std::array<unsigned char, 32> ones_then_zeros{255, 255, 255, 255, 255, 255, 255, 255,
                                                                   255, 255, 255, 255, 255, 255, 255, 255};
    const Bytes128 mask = at(ones_then_zeros.data() + 16 - count);
    return {first & mask.first, second & mask.second};
  }
};

Bytes128 long_value_hash(const char* text, std::size_t size);

// `length` is in characters, at most 255.
inline ValueKey key_of(const char* text, std::size_t size, std::size_t length) {
  static constexpr std::array<unsigned char, 16> last_byte{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
  Bytes128 bytes = size <= ValueKey::inline_bytes ? Bytes128::at(text).only(size)
                                                  : long_value_hash(text, size).only(ValueKey::inline_bytes);
  bytes.second |= Bytes128::at(last_byte.data()).second * length;
  ValueKey key;  // NOLINT(cppcoreguidelines-pro-type-member-init): filled on the next line.
  std::memcpy(&key, &bytes, sizeof key);
  return key;
}

// For each length up to 255: the bytes of a key that hold the text, and its last byte.
struct KeyShapes {
  std::array<std::array<unsigned char, 32>, 256> bytes{};

  constexpr KeyShapes() {
    for (std::size_t length = 0; length < bytes.size(); ++length) {
      for (std::size_t index = 0; index < length && index < ValueKey::inline_bytes; ++index) bytes[length][index] = 255;
      bytes[length][31] = static_cast<unsigned char>(length);
    }
  }
};

inline constexpr KeyShapes key_shapes;

// Right only for a value that is held whole; a longer one is cut.
inline ValueKey cut_key_of(const char* text, std::size_t size) {
  using Vector [[gnu::vector_size(16)]] = std::uint32_t;
  const auto load = [](const void* bytes) {
    Vector vector;
    std::memcpy(&vector, bytes, sizeof vector);
    return vector;
  };
  const unsigned char* const shape = key_shapes.bytes[size].data();
  const Vector bytes = (load(text) & load(shape)) | load(shape + 16);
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
inline bool is_binary_number_in(std::string_view text, char zero, char minus) {
  const std::size_t sign = !text.empty() && text.front() == minus ? 1 : 0;
  const std::size_t digits = text.size() - sign;
  if (digits == 0 || digits > design::Field::binary_digits) return false;
  unsigned highest = 0;
  for (std::size_t index = sign; index < text.size(); ++index)
    highest = std::max<unsigned>(highest, static_cast<unsigned char>(text[index] - zero));
  return highest <= 9 && (text[sign] != zero || text.size() == 1);
}
inline bool is_binary_number(std::string_view text) { return is_binary_number_in(text, '0', '-'); }

// The same, sooner, for text that may be read `read_ahead` bytes past its end.
inline bool is_binary_number_ahead(std::string_view text, char zero, char minus) {
  if (text.empty() || text.size() > design::Field::binary_digits || text.front() == minus || text.front() == zero)
    return is_binary_number_in(text, zero, minus);
  constexpr std::uint64_t each = 0x0101010101010101;
  const Bytes128 bytes = Bytes128::at(text.data());
  const std::uint64_t zeros = each * static_cast<unsigned char>(zero);
  const Bytes128 digits = Bytes128{bytes.first ^ zeros, bytes.second ^ zeros}.only(text.size());
  // A byte over 9 has its top bit set, or gets it from 118 more.
  return ((digits.first | (digits.first + each * 118) | digits.second | (digits.second + each * 118)) & each * 0x80) ==
         0;
}

}  // namespace m204::data
