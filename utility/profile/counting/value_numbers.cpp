#include "utility/profile/counting/value_numbers.hpp"

#include <algorithm>
#include <array>

namespace m204::profile {
namespace {

// So sparse that most values are in the first slot that is tried.
constexpr std::size_t slots_per_value = 4;
constexpr std::size_t most_in_cache = 16384;

// The top byte chooses a partition.
std::size_t slot_bits_of(const data::ValueKey& key) { return hash_of(key) >> 26U; }

}  // namespace

void ValueNumbers::clear(std::size_t expected) {
  size_ = 0;
  make_room(expected);
}

void ValueNumbers::make_room(std::size_t values) {
  for (room_ = 64; room_ <= values;) room_ *= 2;
  if (room_ > allocated_) {
    slots_.reset();
    BigArray<data::ValueKey> keys = make_big_array<data::ValueKey>(room_);
    // It has bytes, but a length of 0.
    *keys = {{1, 0, 0, 0}};
    if (size_ > 0) std::copy_n(keys_.get() + 1, size_, keys.get() + 1);
    keys_ = std::move(keys);
    slots_ = make_big_array<std::uint32_t>(room_ * slots_per_value);
    allocated_ = room_;
  }
  mask_ = room_ * slots_per_value - 1;
  std::uint32_t* const slots = slots_.get();
  std::fill_n(slots, mask_ + 1, none);
  for (std::uint32_t number = 1; number <= size_; ++number) {
    std::size_t slot = slot_bits_of(key(number)) & mask_;
    while (slots[slot] != none) slot = (slot + 1) & mask_;
    slots[slot] = number;
  }
}

inline std::uint32_t ValueNumbers::find_or_add(const data::ValueKey& wanted, std::size_t limit) {
  std::uint32_t* const slots = slots_.get();
  std::size_t slot = slot_bits_of(wanted) & mask_;
  for (; slots[slot] != none; slot = (slot + 1) & mask_) {
    if (key(slots[slot]) == wanted) return slots[slot];
  }
  if (size_ >= limit) return none;
  const auto number = static_cast<std::uint32_t>(++size_);
  slots[slot] = number;
  keys_.get()[number] = wanted;
  if (size_ + 1 == room_ && size_ < limit) make_room(room_ < most_in_cache / 2 ? 2 * room_ : room_);
  return number;
}

bool ValueNumbers::all_are_new(Span<data::KeyedRecord> values) {
  return std::all_of(values.begin(), values.end(), [&](const data::KeyedRecord& value) {
    const std::size_t before = size_;
    return find_or_add(value.key, ~std::size_t{0}) > before;
  });
}

std::size_t ValueNumbers::number(Span<data::KeyedRecord> values, std::size_t limit, std::uint32_t* numbers) {
  constexpr std::size_t step = 128;

  std::array<std::uint32_t, step + 1> misses{};
  std::size_t unnumbered = 0;
  for (std::size_t done = 0; done < values.count; done += step, numbers += step) {
    const data::KeyedRecord* const items = values.first + done;
    const std::size_t count = std::min(step, values.count - done);
    const std::uint32_t* const slots = slots_.get();
    const data::ValueKey* const keys = keys_.get();
    const std::size_t mask = mask_;
    std::size_t missed = 0;
    const auto check = [&](std::uint32_t index, std::uint32_t number) {
      numbers[index] = number;
      misses[missed] = index;
      missed += keys[number] == items[index].key ? 0U : 1U;
    };
    if (room_ <= most_in_cache) {
      for (std::uint32_t index = 0; index < count; ++index) check(index, slots[slot_bits_of(items[index].key) & mask]);
    } else {
      // Each loop asks for the memory that the next will need.
      for (std::size_t index = 0; index < count; ++index)
        __builtin_prefetch(slots +
                           (numbers[index] = static_cast<std::uint32_t>(slot_bits_of(items[index].key) & mask)));
      for (std::size_t index = 0; index < count; ++index)
        __builtin_prefetch(keys + (numbers[index] = slots[numbers[index]]));
      for (std::uint32_t index = 0; index < count; ++index) check(index, numbers[index]);
      for (std::size_t miss = 0; miss < missed; ++miss)
        __builtin_prefetch(keys + slots[(slot_bits_of(items[misses[miss]].key) + 1) & mask]);
    }
    for (std::size_t miss = 0; miss < missed; ++miss) {
      const std::uint32_t index = misses[miss];
      numbers[index] = find_or_add(items[index].key, limit);
      unnumbered += numbers[index] == none ? 1U : 0U;
    }
  }
  return unnumbered;
}

}  // namespace m204::profile
