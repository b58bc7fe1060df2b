// The hash table of the counters. It looks many values up at once, with no branch on what it finds, which no library's
// table offers.
#pragma once

#include <cstdint>
#include <memory>

#include "utility/base/big_memory.hpp"
#include "utility/base/span.hpp"
#include "utility/data/batch/value_key.hpp"

namespace m204::profile {

// Its high bits are the good ones. It need only spread keys that are not chosen to collide.
inline std::uint64_t hash_of(const data::ValueKey& key) {
  const data::Bytes128 halves = data::Bytes128::at(&key);
  const auto stirred = [](std::uint64_t bits) { return (bits ^ bits >> 32U) * 0x9E3779B97F4A7C15; };
  return stirred(stirred(halves.first) + (halves.second ^ halves.second >> 29U) * 0xC2B2AE3D27D4EB4F);
}

// Numbers distinct values from 1, in the order in which they come.
class ValueNumbers {
 public:
  static constexpr std::uint32_t none = 0;
  static constexpr std::size_t most_bytes_per_value = 96;  // While it grows.

  ValueNumbers() { clear(0); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const data::ValueKey& key(std::uint32_t number) const { return keys_.get()[number]; }
  // With room for so many values.
  void clear(std::size_t expected);

  // Sets a number for each value. Once there are `limit`, a new value gets none. Returns how many got none.
  std::size_t number(Span<data::KeyedRecord> values, std::size_t limit, std::uint32_t* numbers);

  // Adds them until one comes that it has already.
  bool all_are_new(Span<data::KeyedRecord> values);

 private:
  void make_room(std::size_t values);
  std::uint32_t find_or_add(const data::ValueKey& wanted, std::size_t limit);

  BigArray<std::uint32_t> slots_{nullptr, &std::free};
  BigArray<data::ValueKey> keys_{nullptr, &std::free};  // The first is one that no value has.
  std::size_t allocated_ = 0;
  std::size_t room_ = 0;
  std::size_t mask_ = 0;
  std::size_t size_ = 0;
};

}  // namespace m204::profile
