// Finding bytes many at a time. All of these read past the text that they are given, by less than `read_ahead`.
#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace m204::data {

// A bit for each of the 16 bytes at `text` that is `one` or `other`.
inline std::uint64_t match_sixteen(const char* text, char one, char other) {
#ifdef __SSE2__
  const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(text));
  const __m128i matches =
      _mm_or_si128(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(one)), _mm_cmpeq_epi8(bytes, _mm_set1_epi8(other)));
  return static_cast<std::uint32_t>(_mm_movemask_epi8(matches));
#else
  std::uint64_t mask = 0;
  for (unsigned index = 0; index < 16; ++index)
    mask |= std::uint64_t{text[index] == one || text[index] == other} << index;
  return mask;
#endif
}

// Whether Batch::check_edges should see it.
inline bool has_odd_edge(const char* text, std::size_t size) {
  return static_cast<signed char>(text[0]) <= ' ' || text[size - 1] == ' ';
}

// The size of the text without the blanks and zeros at its end.
inline std::size_t unpadded_size(const char* text, std::size_t size, char blank) {
  while (size > 0) {
    const std::size_t start = (size - 1) / 16 * 16;
    const std::uint64_t content = ~match_sixteen(text + start, blank, 0) & ((std::uint64_t{1} << (size - start)) - 1);
    if (content != 0) return start + 64 - static_cast<std::size_t>(__builtin_clzll(content));
    size = start;
  }
  return 0;
}

// Steps through the places of two bytes in a text. The caller must know that there is a next one.
class StopFinder {
 public:
  StopFinder(const char* text, char one, char other) : one_(one), other_(other) { load(text); }

  const char* next() {
    while (mask_ == 0) load(block_ + 64);
    const char* stop = block_ + __builtin_ctzll(mask_);
    mask_ &= mask_ - 1;
    return stop;
  }

  // Forwards only.
  void resume_at(const char* place) {
    if (place - block_ >= 64) {
      load(place);
    } else {
      mask_ &= ~std::uint64_t{0} << static_cast<unsigned>(place - block_);
    }
  }

 private:
  void load(const char* block) {
    block_ = block;
    mask_ = match_sixteen(block, one_, other_) | match_sixteen(block + 16, one_, other_) << 16U |
            match_sixteen(block + 32, one_, other_) << 32U | match_sixteen(block + 48, one_, other_) << 48U;
  }

  char one_;
  char other_;
  const char* block_ = nullptr;
  std::uint64_t mask_ = 0;
};

}  // namespace m204::data
