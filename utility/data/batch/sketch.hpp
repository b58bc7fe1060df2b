// About how many different values a column has, in 2 KB: HyperLogLog. Sketches merge, so threads make no difference.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "cards/design/organization.hpp"
#include "utility/data/batch/value_key.hpp"

namespace m204::data {

class Sketch {
 public:
  using Translation = std::array<char, 256>;

  // Before the first value.
  void start() { ranks_.resize(std::size_t{1} << index_bits); }

  // `text` may be read `read_ahead` bytes past its end.
  void add(const char* text, std::size_t size) {
    const std::uint64_t hash = hash_of(text, size);
    const auto rank = static_cast<std::uint8_t>(__builtin_clzll(hash << index_bits | 1U) + 1);
    std::uint8_t& best = ranks_[hash >> (64 - index_bits)];
    if (rank > best) best = rank;
  }

  void add_translated(std::string_view text, const Translation& table) {
    std::array<char, design::longest_value + read_ahead> own;
    const std::size_t size = std::min<std::size_t>(text.size(), design::longest_value);
    std::transform(text.begin(), text.begin() + size, own.begin(),
                   [&](char byte) { return table[static_cast<unsigned char>(byte)]; });
    std::fill_n(own.begin() + size, 16, '\0');
    add(own.data(), size);
  }

  void merge(const Sketch& other);
  // Within 2% or so, two times in three. Empty if it was never started.
  [[nodiscard]] std::optional<design::Count> estimate(design::Count most) const;

 private:
  static constexpr unsigned index_bits = 11;

  // The same on every processor.
  static std::uint64_t in_order(std::uint64_t word) {
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
  }

  static std::uint64_t hash_of(const char* text, std::size_t size) {
    const auto folded = [](std::uint64_t a, std::uint64_t b) {
      __extension__ const unsigned __int128 product = static_cast<unsigned __int128>(a) * b;
      return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
    };
    std::uint64_t hash = size;
    const auto take = [&](const Bytes128& bytes) {
      hash = folded(in_order(bytes.first) ^ 0xA0761D6478BD642F, in_order(bytes.second) ^ hash ^ 0xE7037ED1A0B428DB);
    };
    for (; size > 16; size -= 16, text += 16) take(Bytes128::at(text));
    take(Bytes128::at(text).only(size));
    return folded(hash, 0x9E3779B97F4A7C15);
  }

  std::vector<std::uint8_t> ranks_;
};

}  // namespace m204::data
