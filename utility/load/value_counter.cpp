#include "utility/load/value_counter.hpp"

#include <algorithm>

#include "utility/load/value_numbers.hpp"

namespace m204::load {
namespace {

// A numbered value is noted in 32 bits: its number, and how many records have passed since the last one noted.
constexpr unsigned number_bits = 19;
constexpr std::uint32_t no_value = (1U << number_bits) - 1;
constexpr std::uint32_t longest_step = ~std::uint32_t{0} >> number_bits;
constexpr std::size_t most_numbered = std::size_t{1} << (number_bits - 1);

constexpr unsigned partition_bits = 8;
constexpr std::size_t partition_count = std::size_t{1} << partition_bits;
constexpr std::size_t partitions_per_job = 32;
constexpr std::size_t bytes_per_table_entry = 160;  // With the room to grow, and the tally's counts.

// A record is indexed once under a value, however often it repeats it.
Span<data::KeyedRecord> without_repeats(Span<data::KeyedRecord> values, std::vector<data::KeyedRecord>& buffer) {
  const auto share_record = [](const data::KeyedRecord& a, const data::KeyedRecord& b) { return a.record == b.record; };
  if (std::adjacent_find(values.begin(), values.end(), share_record) == values.end()) return values;
  buffer.assign(values.begin(), values.end());
  for (auto first = buffer.begin(); first != buffer.end();) {
    const auto last = std::find_if(first, buffer.end(),
                                   [&](const data::KeyedRecord& value) { return value.record != first->record; });
    std::sort(first, last,
              [](const data::KeyedRecord& a, const data::KeyedRecord& b) { return a.key.words < b.key.words; });
    first = last;
  }
  const auto end = std::unique(
      buffer.begin(), buffer.end(),
      [&](const data::KeyedRecord& a, const data::KeyedRecord& b) { return share_record(a, b) && a.key == b.key; });
  return {buffer.data(), static_cast<std::size_t>(end - buffer.begin())};
}

}  // namespace

struct ValueCounter::State {
  State(BlockStore& blocks, std::size_t memory)
      : store(blocks),
        number_limit(std::clamp<std::size_t>(memory * 3 / 4 / bytes_per_table_entry, 64, most_numbered)),
        partition_block(std::clamp<std::size_t>(memory / 8 / partition_count / sizeof(data::KeyedRecord), 8, 128)),
        notes(blocks, std::clamp<std::size_t>(memory / 64, 256, 4096)) {}

  BlockStore& store;
  std::size_t number_limit;
  std::size_t partition_block;
  ValueNumbers numbers;
  BlockStream<std::uint32_t> notes;
  std::vector<BlockStream<data::KeyedRecord>> partitions;
  std::vector<data::KeyedRecord> distinct_in_records;
  std::uint32_t last_record = 0;

  void note(std::uint32_t number, std::uint32_t record) {
    std::uint32_t step = record - last_record;
    for (; step > longest_step; step -= longest_step) notes.push(longest_step << number_bits | no_value);
    notes.push(step << number_bits | number);
    last_record = record;
  }

  [[gnu::noinline]] void add_new(const data::ValueKey& key, std::uint32_t record) {
    note(numbers.number_of(key), record);
    // Numbering pays only if values come again, so a field that hardly repeats gives it up early.
    constexpr std::size_t trial_values = 8192;
    if (numbers.size() == trial_values && notes.size() < trial_values + trial_values / 256) give_up_numbering();
    if (numbers.size() == number_limit) open_partitions();
  }

  void open_partitions() { partitions.assign(partition_count, BlockStream<data::KeyedRecord>(store, partition_block)); }

  // Moves what has been noted into the partitions, so that later values need no look-up at all.
  void give_up_numbering() {
    open_partitions();
    std::vector<data::KeyedRecord> values(numbers.size());
    numbers.for_each([&](const data::ValueKey& key, std::uint32_t number) { values[number].key = key; });
    std::vector<data::KeyedRecord> noted;
    for_each_note([&](std::uint32_t number, std::uint32_t record) { noted.push_back({values[number].key, record}); });
    numbers.for_each_hashed({noted.data(), noted.size()},
                            [&](const data::KeyedRecord& value, std::size_t hash) { set_aside(value, hash); });
    numbers.clear();
    notes = BlockStream<std::uint32_t>(store, 1);
  }

  void set_aside(const data::KeyedRecord& value, std::size_t hash) {
    partitions[hash >> (64 - partition_bits)].push(value);
  }

  template <typename Visit>
  void for_each_note(Visit visit) const {
    std::uint32_t record = 0;
    notes.for_each_block([&](Span<std::uint32_t> block) {
      for (const std::uint32_t noted : block) {
        record += noted >> number_bits;
        if ((noted & no_value) != no_value) visit(noted & no_value, record);
      }
    });
  }

  void tally_numbered(IndexTally& tally) const {
    tally.start(numbers.size());
    for_each_note([&](std::uint32_t number, std::uint32_t record) { tally.visit(number, record); });
    tally.end_set();
    numbers.for_each([&](const data::ValueKey& key, std::uint32_t number) { tally.finish(number, key); });
  }

  void tally_partitions(std::size_t first, std::size_t memory, IndexTally& tally) const {
    ValueNumbers local;
    std::vector<data::ValueKey> keys;
    for (std::size_t index = first; index < first + partitions_per_job; ++index) {
      // A partition too large for the memory is gone through several times, for a share of its values each.
      const std::size_t passes = partitions[index].size() * bytes_per_table_entry / memory + 1;
      for (std::size_t pass = 0; pass < passes; ++pass) {
        local.clear();
        keys.clear();
        tally.start(0);
        partitions[index].for_each_block([&](Span<data::KeyedRecord> block) {
          tally.make_room(keys.size() + block.count);
          local.for_each_hashed(block, [&](const data::KeyedRecord& value, std::size_t hash) {
            if (passes > 1 && (hash >> 32U) % passes != pass) return;
            const std::uint32_t number = local.number_of(value.key);
            if (number == keys.size()) keys.push_back(value.key);
            tally.visit(number, value.record);
          });
        });
        tally.end_set();
        for (std::uint32_t number = 0; number < keys.size(); ++number) tally.finish(number, keys[number]);
      }
    }
  }
};

ValueCounter::ValueCounter(BlockStore& store, std::size_t memory) : state_(std::make_unique<State>(store, memory)) {}

ValueCounter::~ValueCounter() = default;

void ValueCounter::add(Span<data::KeyedRecord> values, std::uint32_t first_record) {
  State& state = *state_;
  state.numbers.for_each_hashed(
      without_repeats(values, state.distinct_in_records), [&](const data::KeyedRecord& value, std::size_t hash) {
        const std::uint32_t record = first_record + value.record;
        if (const std::uint32_t* number = state.numbers.size() == 0 ? nullptr : state.numbers.find(value.key, hash)) {
          state.note(*number, record);
        } else if (state.partitions.empty()) {
          state.add_new(value.key, record);
        } else {
          state.set_aside({value.key, record}, hash);
        }
      });
}

std::vector<std::function<void(IndexTally&)>> ValueCounter::tally_jobs(std::size_t memory) {
  const State* state = state_.get();
  std::vector<std::function<void(IndexTally&)>> jobs{[state](IndexTally& tally) { state->tally_numbered(tally); }};
  for (std::size_t first = 0; first < state->partitions.size(); first += partitions_per_job) {
    jobs.emplace_back([=](IndexTally& tally) { state->tally_partitions(first, memory, tally); });
  }
  return jobs;
}

}  // namespace m204::load
