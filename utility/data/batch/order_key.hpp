// A value's place in Model 204's order: EBCDIC for text, and by size for an ORDERED NUMERIC field.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace m204::data {

// Values that agree in their first bytes follow each other in an arbitrary order.
struct OrderKey {
  static constexpr std::size_t prefix_bytes = 27;

  // The prefix, four bytes of a hash of the whole, and the length.
  std::array<std::uint8_t, prefix_bytes + 5> bytes{};

  [[nodiscard]] std::size_t length() const { return bytes.back(); }
  [[nodiscard]] bool surely_precedes(const OrderKey& other) const {
    return std::memcmp(bytes.data(), other.bytes.data(), prefix_bytes) < 0;
  }

  friend bool operator<(const OrderKey& a, const OrderKey& b) {
    return std::memcmp(a.bytes.data(), b.bytes.data(), a.bytes.size()) < 0;
  }
  friend bool operator==(const OrderKey& a, const OrderKey& b) { return a.bytes == b.bytes; }
};

// One occurrence of a value.
struct OrderedRecord {
  OrderKey key;
  std::uint32_t record;
};

// `text` is in UTF-8 if it has more bytes than `length`, and else in Latin-1.
OrderKey order_key_of(std::string_view text, std::size_t length, bool is_numeric);

}  // namespace m204::data
