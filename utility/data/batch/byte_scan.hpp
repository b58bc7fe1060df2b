// Finding bytes many at a time. All of these read past the text that they are given, by less than `read_ahead`.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "utility/base/span.hpp"

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace m204::data {

// A bit for each of the 16 bytes at `text` that is one of the three.
inline std::uint64_t match_16_bytes(const char* text, char one, char two, char three) {
#ifdef __SSE2__
  const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(text));
  const auto equal = [&](char wanted) { return _mm_cmpeq_epi8(bytes, _mm_set1_epi8(wanted)); };
  return static_cast<std::uint32_t>(
      _mm_movemask_epi8(_mm_or_si128(_mm_or_si128(equal(one), equal(two)), equal(three))));
#else
  std::uint64_t mask = 0;
  for (unsigned index = 0; index < 16; ++index)
    mask |= std::uint64_t{text[index] == one || text[index] == two || text[index] == three} << index;
  return mask;
#endif
}

inline std::size_t sum_of_bytes(const std::uint8_t* bytes, std::size_t count) {
  std::size_t sum = 0;
  std::size_t index = 0;
#ifdef __SSE2__
  for (; index + 8 <= count; index += 8)
    sum += static_cast<std::size_t>(_mm_cvtsi128_si32(
        _mm_sad_epu8(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(bytes + index)), _mm_setzero_si128())));
#endif
  for (; index < count; ++index) sum += bytes[index];
  return sum;
}

struct LengthSums {
  std::size_t present = 0;
  std::size_t bytes = 0;
  std::size_t longest = 0;
};

inline LengthSums sums_of(const std::array<std::uint8_t, 64>& lengths) {
#ifdef __SSE2__
  const __m128i zero = _mm_setzero_si128();
  __m128i longest = zero;
  __m128i totals = zero;  // In each half: the bytes, and 16 bits higher the values.
  for (std::size_t start = 0; start < lengths.size(); start += 16) {
    const __m128i some = _mm_loadu_si128(reinterpret_cast<const __m128i*>(lengths.data() + start));
    longest = _mm_max_epu8(longest, some);
    totals = _mm_add_epi32(_mm_add_epi32(totals, _mm_sad_epu8(some, zero)),
                           _mm_slli_epi32(_mm_sad_epu8(_mm_min_epu8(some, _mm_set1_epi8(1)), zero), 16));
  }
  longest = _mm_max_epu8(longest, _mm_srli_si128(longest, 8));
  longest = _mm_max_epu8(longest, _mm_srli_si128(longest, 4));
  longest = _mm_max_epu8(longest, _mm_srli_si128(longest, 2));
  longest = _mm_max_epu8(longest, _mm_srli_si128(longest, 1));
  const auto both = static_cast<std::size_t>(_mm_cvtsi128_si32(_mm_add_epi32(totals, _mm_srli_si128(totals, 8))));
  return {both >> 16U, both & 0xFFFFU, static_cast<std::uint8_t>(_mm_cvtsi128_si32(longest))};
#else
  LengthSums sums;
  for (const std::uint8_t length : lengths)
    sums = {sums.present + (length != 0 ? 1 : 0), sums.bytes + length, std::max<std::size_t>(sums.longest, length)};
  return sums;
#endif
}

// Whether Batch::check_edges should see it.
inline bool has_odd_edge(const char* text, std::size_t size) {
  return static_cast<signed char>(text[0]) <= ' ' || text[size - 1] == ' ';
}

// The size of the text without the blanks and zeros at its end.
inline std::size_t unpadded_size(const char* text, std::size_t size, char blank) {
  while (size > 0) {
    const std::size_t start = (size - 1) / 32 * 32;
    const std::uint64_t padding =
        match_16_bytes(text + start, blank, 0, 0) | match_16_bytes(text + start + 16, blank, 0, 0) << 16U;
    const std::uint64_t content = ~padding & ((std::uint64_t{1} << (size - start)) - 1);
    if (content != 0) return start + 64 - static_cast<std::size_t>(__builtin_clzll(content));
    size = start;
  }
  return 0;
}

// The places of three bytes in a text, in order. They are listed ahead, as how many a stretch has cannot be predicted.
class StopList {
 public:
  void start(std::string_view text, char one, char two, char three) {
    rest_ = text;
    one_ = one;
    two_ = two;
    three_ = three;
    next_ = count_ = 0;
  }

  // At least `wanted`, unless the text ends first.
  Span<const char*> ahead(std::size_t wanted) {
    if (count_ - next_ < wanted && !rest_.empty()) list(wanted);
    return {stops_.data() + next_, count_ - next_};
  }
  void skip(std::size_t count) { next_ += count; }
  // The caller must know that there is one.
  const char* next() {
    const char* const stop = *ahead(1).first;
    ++next_;
    return stop;
  }

 private:
  [[gnu::noinline]] void list(std::size_t wanted) {
    constexpr std::size_t block = 64;
    wanted = std::max<std::size_t>(2 * wanted, 1024);
    std::copy_n(stops_.data() + next_, count_ - next_, stops_.data());
    stops_.resize(std::max(stops_.size(), wanted + 2 * block));
    const char** out = stops_.data() + count_ - next_;
    const char* const* const enough = stops_.data() + wanted;
    const char* text = rest_.data();
    const char* const end = text + rest_.size();
    const char one = one_;
    const char two = two_;
    const char three = three_;
    for (; text < end && out < enough; text += block) {
      std::uint64_t mask = match_16_bytes(text, one, two, three) | match_16_bytes(text + 16, one, two, three) << 16U |
                           match_16_bytes(text + 32, one, two, three) << 32U |
                           match_16_bytes(text + 48, one, two, three) << 48U;
      // Ten are written whether they are there or not.
      do {
        constexpr std::uint64_t top = std::uint64_t{1} << 63U;
        std::size_t found = 0;
#pragma GCC unroll 10
        for (std::size_t index = 0; index < 10; ++index) {
          out[index] = text + __builtin_ctzll(mask | top);
          found += mask != 0 ? 1 : 0;
          mask &= mask - 1;
        }
        out += found;
      } while (mask != 0);
    }
    while (out > stops_.data() && out[-1] >= end) --out;
    next_ = 0;
    count_ = static_cast<std::size_t>(out - stops_.data());
    rest_.remove_prefix(std::min(rest_.size(), static_cast<std::size_t>(text - rest_.data())));
  }

  std::string_view rest_;
  char one_ = 0;
  char two_ = 0;
  char three_ = 0;
  std::vector<const char*> stops_;
  std::size_t next_ = 0;
  std::size_t count_ = 0;
};

}  // namespace m204::data
