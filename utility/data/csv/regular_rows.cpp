#include "utility/data/csv/regular_rows.hpp"

#include <algorithm>
#include <cstdint>

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

#define M204SIZE_AVX2 [[gnu::target("avx2,bmi,popcnt")]]

namespace m204::data {
namespace {

constexpr std::size_t block_bytes = 64;

// Of one block, a bit for each byte.
M204SIZE_AVX2 inline std::uint64_t bits_of(__m256i first, __m256i second) {
  return static_cast<std::uint32_t>(_mm256_movemask_epi8(first)) |
         std::uint64_t{static_cast<std::uint32_t>(_mm256_movemask_epi8(second))} << 32U;
}

M204SIZE_AVX2 inline std::uint64_t bits_equal(__m256i first, __m256i second, char byte) {
  return bits_of(_mm256_cmpeq_epi8(first, _mm256_set1_epi8(byte)), _mm256_cmpeq_epi8(second, _mm256_set1_epi8(byte)));
}

struct ListedStops {
  std::size_t stops = 0;
  std::size_t line_ends = 0;  // With their carriage returns.
};

// Finds none if a cell is unusual, or there is no room for them.
M204SIZE_AVX2 ListedStops list_stops(std::string_view chunk, char delimiter, const char** first,
                                     const char* const* last) {
  const char** out = first;
  std::size_t line_ends = 0;
  std::uint64_t stop_before = 1;
  std::uint64_t odd_before = 0;
  for (const char* text = chunk.data(); text < chunk.end(); text += block_bytes) {
    const __m256i low = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text));
    const __m256i high = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(text + block_bytes / 2));
    const auto left = static_cast<std::size_t>(chunk.end() - text);
    const std::uint64_t within = left < block_bytes ? (std::uint64_t{1} << left) - 1 : ~std::uint64_t{0};
    const std::uint64_t ends = (bits_equal(low, high, '\n') | bits_equal(low, high, '\r')) & within;
    std::uint64_t stops = ends | (bits_equal(low, high, delimiter) & within);
    // Blanks, control codes, bytes past ASCII and, though it does not matter, the exclamation mark, are below the
    // quote.
    const __m256i limit = _mm256_set1_epi8('"' + 1);
    const std::uint64_t odd = bits_of(_mm256_cmpgt_epi8(limit, low), _mm256_cmpgt_epi8(limit, high)) & within & ~stops;
    if (((odd & (stops << 1U | stop_before)) | (stops & (odd << 1U | odd_before))) != 0 || out > last) return {};
    stop_before = stops >> 63U;
    odd_before = odd >> 63U;
    line_ends += static_cast<std::size_t>(_mm_popcnt_u64(ends));
    // How many there are cannot be predicted, so eight are written whether they are there or not.
    const char** const next = out + _mm_popcnt_u64(stops);
    do {
#pragma GCC unroll 8
      for (std::size_t index = 0; index < 8; ++index, stops &= stops - 1) *out++ = text + _tzcnt_u64(stops);
    } while (stops != 0);
    out = next;
  }
  return {static_cast<std::size_t>(out - first), line_ends};
}

}  // namespace

RegularRows find_regular_rows(std::string_view chunk, char delimiter, std::size_t width,
                              std::vector<const char*>& bounds) {
  static const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi");
  constexpr std::size_t most_stops = 65536;
  if (!has_avx2 || chunk.size() < 2) return {};
  bounds.resize(std::max(bounds.size(), std::min(most_stops, chunk.size()) + 2 * block_bytes));
  bounds.front() = chunk.data() - 1;
  const ListedStops listed = list_stops(chunk, delimiter, bounds.data() + 1, &bounds.back() - block_bytes - 8);
  const std::size_t end_bytes = chunk[chunk.size() - 2] == '\r' ? 2 : 1;
  const RegularRows found{listed.line_ends / end_bytes, width + end_bytes - 1};
  if (listed.stops != found.rows * found.stops || listed.line_ends % end_bytes != 0) return {};
  for (std::size_t row = 0; row < found.rows; ++row) {
    const char* const end = bounds[(row + 1) * found.stops];
    if (static_cast<std::size_t>(end - bounds[row * found.stops]) == found.stops || *end != '\n' ||
        (end_bytes == 2 && end[-1] != '\r'))
      return {};
  }
  return found;
}

}  // namespace m204::data

#else

m204::data::RegularRows m204::data::find_regular_rows(std::string_view /*chunk*/, char /*delimiter*/,
                                                      std::size_t /*width*/, std::vector<const char*>& /*bounds*/) {
  return {};
}

#endif
