#include "utility/profile/value_counter.hpp"

#include <tsl/robin_map.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include <algorithm>

namespace m204::profile {
namespace {

// A numbered value is noted in 32 bits: its number, and how many records have passed since the last one noted.
constexpr unsigned number_bits = 19;
constexpr std::uint32_t no_value = (1U << number_bits) - 1;
constexpr std::uint32_t longest_step = ~std::uint32_t{0} >> number_bits;
constexpr std::size_t most_numbered = std::size_t{1} << (number_bits - 1);

constexpr unsigned partition_bits = 8;
constexpr std::size_t partition_count = std::size_t{1} << partition_bits;
constexpr std::size_t partitions_per_job = 16;
constexpr std::size_t bytes_per_table_entry = 128;  // With the room to grow, and the tally's state.

struct KeyHash {
  std::size_t operator()(const ValueKey& key) const { return XXH3_64bits(&key, sizeof key); }
};

using Numbers = tsl::robin_map<ValueKey, std::uint32_t, KeyHash>;

// Items gathered in a small buffer, and handed to the store a buffer at a time.
template <typename Item>
struct Stream {
  std::vector<Item> pending;
  std::vector<Block<Item>> blocks;
  std::size_t stored = 0;

  void push(const Item& item, std::size_t block_items, BlockStore& store) {
    pending.push_back(item);
    if (pending.size() < block_items) return;
    blocks.push_back(store.put<Item>({pending.data(), pending.size()}));
    stored += pending.size();
    pending.clear();
  }

  template <typename Visit>
  void for_each(const BlockStore& store, Visit visit) const {
    std::vector<Item> buffer;
    for (const Block<Item>& block : blocks) {
      for (const Item& item : store.get(block, buffer)) visit(item);
    }
    for (const Item& item : pending) visit(item);
  }
};

}  // namespace

Sixteen long_value_hash(const char* text, std::size_t size) {
  const XXH128_hash_t hash = XXH3_128bits(text, size);
  return {hash.low64, hash.high64};
}

struct ValueCounter::State {
  BlockStore& store;
  std::size_t number_limit;
  std::size_t note_block;
  std::size_t partition_block;
  Numbers numbers{};
  Stream<std::uint32_t> notes{};
  std::vector<Stream<KeyedRecord>> partitions{};
  std::uint32_t last_record = 0;

  void note(std::uint32_t number, std::uint32_t record) {
    std::uint32_t step = record - last_record;
    for (; step > longest_step; step -= longest_step)
      notes.push(longest_step << number_bits | no_value, note_block, store);
    notes.push(step << number_bits | number, note_block, store);
    last_record = record;
  }

  [[gnu::noinline]] void add_new(const ValueKey& key, std::size_t hash, std::uint32_t record) {
    if (partitions.empty()) {
      const auto number = static_cast<std::uint32_t>(numbers.size());
      numbers.emplace(key, number);
      note(number, record);
      // Numbering pays only if values come again, so a field that hardly repeats gives it up early.
      constexpr std::size_t trial_values = 8192;
      const bool hardly_repeats =
          numbers.size() == trial_values && notes.stored + notes.pending.size() < trial_values + trial_values / 256;
      if (hardly_repeats || numbers.size() == number_limit) partitions.resize(partition_count);
      return;
    }
    partitions[hash >> (64 - partition_bits)].push({key, record}, partition_block, store);
  }

  void tally_numbered(IndexTally& tally) const {
    std::vector<ValueState> states(numbers.size());
    IndexTally::Cursor cursor = tally.start();
    std::uint32_t record = 0;
    notes.for_each(store, [&](std::uint32_t noted) {
      record += noted >> number_bits;
      if ((noted & no_value) != no_value) tally.visit(states[noted & no_value], record, cursor);
    });
    for (const auto& [key, number] : numbers) tally.finish(states[number], key);
  }

  void tally_partitions(std::size_t first, std::size_t memory, IndexTally& tally) const {
    Numbers local;
    std::vector<std::pair<ValueKey, ValueState>> states;
    for (std::size_t index = first; index < first + partitions_per_job; ++index) {
      const Stream<KeyedRecord>& partition = partitions[index];
      const std::size_t entries = partition.stored + partition.pending.size();
      // A partition too large for the memory is gone through several times, for a share of its values each.
      const std::size_t passes = entries * bytes_per_table_entry / memory + 1;
      for (std::size_t pass = 0; pass < passes; ++pass) {
        local.clear();
        states.clear();
        IndexTally::Cursor cursor = tally.start();
        partition.for_each(store, [&](const KeyedRecord& item) {
          if (passes > 1 && (KeyHash()(item.key) >> 32U) % passes != pass) return;
          const auto [entry, is_new] = local.try_emplace(item.key, static_cast<std::uint32_t>(states.size()));
          if (is_new) states.emplace_back(item.key, ValueState());
          tally.visit(states[entry->second].second, item.record, cursor);
        });
        for (const auto& [key, state] : states) tally.finish(state, key);
      }
    }
  }
};

ValueCounter::ValueCounter(BlockStore& store, std::size_t memory)
    : state_(new State{store, std::clamp<std::size_t>(memory * 3 / 4 / bytes_per_table_entry, 64, most_numbered),
                       std::clamp<std::size_t>(memory / 64, 256, 16384),
                       std::clamp<std::size_t>(memory / 8 / partition_count / sizeof(KeyedRecord), 8, 256)}) {}

ValueCounter::~ValueCounter() = default;

void ValueCounter::add(Span<KeyedRecord> values, std::uint32_t first_record) {
  State& state = *state_;
  for (const KeyedRecord& value : values) {
    const std::size_t hash = KeyHash()(value.key);
    const auto found = state.numbers.find(value.key, hash);
    if (found != state.numbers.end()) {
      state.note(found->second, first_record + value.record);
    } else {
      state.add_new(value.key, hash, first_record + value.record);
    }
  }
}

std::vector<std::function<void(IndexTally&)>> ValueCounter::tally_jobs(std::size_t memory) {
  const State* state = state_.get();
  std::vector<std::function<void(IndexTally&)>> jobs{[state](IndexTally& tally) { state->tally_numbered(tally); }};
  for (std::size_t first = 0; first < state->partitions.size(); first += partitions_per_job) {
    jobs.emplace_back([=](IndexTally& tally) { state->tally_partitions(first, memory, tally); });
  }
  return jobs;
}

}  // namespace m204::profile
