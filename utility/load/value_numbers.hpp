// The hash table of the counters. Most of a profile's time is spent here.
#pragma once

#include <tsl/robin_map.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <array>

#include "utility/data/value_key.hpp"
#include "utility/load/big_memory.hpp"
#include "utility/load/block_store.hpp"

namespace m204::load {

// Numbers distinct values from 0, in the order in which they come.
class ValueNumbers {
 public:
  ValueNumbers() : table_(0, Hash(), std::equal_to<>(), Allocator<Entry>(&buckets_)) {}
  ValueNumbers(const ValueNumbers&) = delete;
  ValueNumbers& operator=(const ValueNumbers&) = delete;
  ~ValueNumbers() = default;

  [[nodiscard]] std::size_t size() const { return table_.size(); }
  void clear() { table_.clear(); }

  // Calls `visit(item, hash)` for each, having asked for its bucket some items ahead: a look-up that waits for
  // memory takes ten times as long as one that does not.
  template <typename Visit>
  void for_each_hashed(Span<data::KeyedRecord> items, Visit visit) const {
    constexpr std::size_t ahead = 32;
    std::array<std::size_t, ahead> hashes{};
    for (std::size_t index = 0; index < items.count + ahead; ++index) {
      if (index >= ahead) visit(items.first[index - ahead], hashes[index % ahead]);
      if (index >= items.count) continue;
      const std::size_t hash = hashes[index % ahead] = Hash()(items.first[index].key);
      const char* bucket = buckets_.first + (hash & buckets_.mask) * buckets_.bucket_bytes;
      __builtin_prefetch(bucket);
      __builtin_prefetch(bucket + buckets_.bucket_bytes * 2);
    }
  }

  // Null if the value has no number.
  [[nodiscard]] const std::uint32_t* find(const data::ValueKey& key, std::size_t hash) const {
    const auto found = table_.find(key, hash);
    return found == table_.end() ? nullptr : &found->second;
  }

  // Gives the value the next number if it has none.
  std::uint32_t number_of(const data::ValueKey& key) {
    // A sparse table seldom probes twice, which a small one can afford.
    constexpr std::size_t small_table = 8192;
    if (table_.size() % small_table == 0) table_.max_load_factor(table_.empty() ? 0.2F : 0.5F);
    return table_.try_emplace(key, static_cast<std::uint32_t>(table_.size())).first->second;
  }

  // Calls `visit(key, number)` for each value.
  template <typename Visit>
  void for_each(Visit visit) const {
    for (const auto& [key, number] : table_) visit(key, number);
  }

 private:
  struct Hash {
    std::size_t operator()(const data::ValueKey& key) const { return XXH3_64bits(&key, sizeof key); }
  };

  // Where the table keeps its buckets, which it does not tell. This only steers prefetching, so a wrong guess costs
  // time and nothing else; docs/performance.md has what it saves.
  struct Buckets {
    const char* first = nullptr;
    std::size_t bucket_bytes = 0;
    std::size_t mask = 0;
  };

  template <typename Item>
  struct Allocator {
    using value_type = Item;
    Buckets* buckets;

    explicit Allocator(Buckets* noted) : buckets(noted) {}
    template <typename Other>
    // NOLINTNEXTLINE(google-explicit-constructor): an allocator must convert.
    Allocator(const Allocator<Other>& other) : buckets(other.buckets) {}

    Item* allocate(std::size_t count) {
      void* memory = allocate_big((count + 2) * sizeof(Item));
      *buckets = {static_cast<const char*>(memory), sizeof(Item), count - 1};
      return static_cast<Item*>(memory);
    }
    void deallocate(Item* items, std::size_t /*count*/) { std::free(items); }
    friend bool operator==(const Allocator& /*a*/, const Allocator& /*b*/) { return true; }
    friend bool operator!=(const Allocator& /*a*/, const Allocator& /*b*/) { return false; }
  };

  using Entry = std::pair<data::ValueKey, std::uint32_t>;

  Buckets buckets_;
  tsl::robin_map<data::ValueKey, std::uint32_t, Hash, std::equal_to<>, Allocator<Entry>> table_;
};

}  // namespace m204::load
