#include "utility/profile/counting/value_counter.hpp"

#include <algorithm>
#include <array>

namespace m204::profile {
namespace {

constexpr std::size_t most_numbered = (std::size_t{1} << 19U) - 1;
constexpr unsigned partition_bits = 8;
constexpr std::size_t partition_count = std::size_t{1} << partition_bits;
constexpr std::size_t partitions_per_job = 32;
constexpr std::size_t bytes_per_value = ValueNumbers::most_bytes_per_value + 32;  // With the tally's counts.

// The numbers of a run of values follow it, and then, unless each record has just one, their records.
struct ValueNote {
  std::uint32_t first_record;
  std::uint32_t count;
  std::uint16_t number_bytes;
  std::uint16_t record_bytes;

  [[nodiscard]] std::size_t room_for(std::size_t bytes) const { return (count * bytes + 3) / 4 * 4; }
};

std::uint16_t bytes_for(std::size_t highest) { return highest < 0x100 ? 1 : highest < 0x10000 ? 2 : 4; }

// Calls `action` with a zero of the type that has so many bytes.
template <typename Action>
void with_width(std::size_t bytes, Action action) {
  if (bytes == 1) action(std::uint8_t{});
  if (bytes == 2) action(std::uint16_t{});
  if (bytes == 4) action(std::uint32_t{});
}

void pack(const std::uint32_t* items, std::size_t count, std::size_t bytes, char* out) {
  with_width(bytes, [&](auto zero) {
    using Packed = decltype(zero);
    // In groups, which the compiler does at once.
    constexpr std::size_t group = 16;
    std::array<Packed, group> packed{};
    std::size_t done = 0;
    for (; done + group <= count; done += group) {
      for (std::size_t index = 0; index < group; ++index) packed[index] = static_cast<Packed>(items[done + index]);
      std::memcpy(out + done * sizeof zero, packed.data(), sizeof packed);
    }
    for (; done < count; ++done) reinterpret_cast<Packed*>(out)[done] = static_cast<Packed>(items[done]);
  });
}

Span<data::KeyedRecord> keyed_records_in(std::string_view block) {
  return {reinterpret_cast<const data::KeyedRecord*>(block.data()), block.size() / sizeof(data::KeyedRecord)};
}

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

ValueCounter::ValueCounter(BlockStore& store, std::size_t memory)
    : store_(store),
      memory_(memory),
      number_limit_(std::min(memory / 2 / ValueNumbers::most_bytes_per_value, most_numbered)),
      notes_(store, std::clamp<std::size_t>(memory / 32, 4096, 131072)) {}

void ValueCounter::open_partitions() {
  if (partitions_.empty())
    partitions_.assign(partition_count,
                       Chain(store_, std::clamp<std::size_t>(memory_ / 4 / partition_count, 512, 8192)));
}

inline void ValueCounter::set_aside(const data::ValueKey& key, std::uint32_t record) {
  const data::KeyedRecord value{key, record};
  char* const place = partitions_[hash_of(key) >> (64 - partition_bits)].append(sizeof value);
  std::memcpy(place, &value, sizeof value);
  __builtin_prefetch(place + 128, 1);
}

void ValueCounter::note(Span<data::KeyedRecord> values, std::uint32_t first_record, std::size_t unnumbered,
                        CounterScratch& scratch) {
  const std::uint32_t first = values.first[0].record;
  const std::uint32_t span = values.first[values.count - 1].record - first;
  const auto share_record = [](const data::KeyedRecord& a, const data::KeyedRecord& b) { return a.record == b.record; };
  const bool is_dense = unnumbered == 0 && span + 1 == values.count &&
                        (values.first != scratch.values.data() ||
                         std::adjacent_find(values.begin(), values.end(), share_record) == values.end());
  const ValueNote note{first_record + first, static_cast<std::uint32_t>(values.count - unnumbered),
                       bytes_for(numbers_.size()), is_dense ? std::uint16_t{0} : bytes_for(span)};
  scratch.records.resize(scratch.numbers.size());
  if (unnumbered > 0) open_partitions();
  for (std::size_t index = 0, kept = 0; index < values.count && !is_dense; ++index) {
    const data::KeyedRecord& value = values.first[index];
    if (scratch.numbers[index] == ValueNumbers::none) {
      set_aside(value.key, first_record + value.record);
    } else {
      scratch.numbers[kept] = scratch.numbers[index];
      scratch.records[kept++] = value.record - first;
    }
  }
  if (note.count == 0) return;
  char* const out = notes_.append(sizeof note + note.room_for(note.number_bytes) + note.room_for(note.record_bytes));
  std::memcpy(out, &note, sizeof note);
  pack(scratch.numbers.data(), note.count, note.number_bytes, out + sizeof note);
  pack(scratch.records.data(), note.count, note.record_bytes, out + sizeof note + note.room_for(note.number_bytes));
  noted_ += note.count;
}

template <typename Visit>
void ValueCounter::for_each_note(Visit visit) const {
  notes_.for_each_block([&](std::string_view block) {
    while (!block.empty()) {
      ValueNote note{};
      std::memcpy(&note, block.data(), sizeof note);
      const char* const packed_records = block.data() + sizeof note + note.room_for(note.number_bytes);
      with_width(note.number_bytes, [&](auto zero) {
        const auto* const numbers = reinterpret_cast<const decltype(zero)*>(block.data() + sizeof note);
        if (note.record_bytes == 0)
          visit(numbers, note.count, [first = note.first_record](std::uint32_t index) { return first + index; });
        with_width(note.record_bytes, [&](auto record_zero) {
          const auto* const records = reinterpret_cast<const decltype(record_zero)*>(packed_records);
          visit(numbers, note.count, [=](std::uint32_t index) { return note.first_record + records[index]; });
        });
      });
      block.remove_prefix(sizeof note + note.room_for(note.number_bytes) + note.room_for(note.record_bytes));
    }
  });
}

// Moves what has been noted into the partitions, so that later values need no look-up at all.
void ValueCounter::give_up_numbering() {
  open_partitions();
  for_each_note([&](const auto* numbers, std::uint32_t count, auto record_at) {
    for (std::uint32_t index = 0; index < count; ++index) set_aside(numbers_.key(numbers[index]), record_at(index));
  });
  numbers_ = ValueNumbers();
  notes_ = Chain(store_, 0);
  number_limit_ = 0;
}

void ValueCounter::add(Span<data::KeyedRecord> values, std::uint32_t first_record, bool may_have_repeats,
                       CounterScratch& scratch) {
  if (may_have_repeats) values = without_repeats(values, scratch.values);
  if (number_limit_ == 0) {
    for (const data::KeyedRecord& value : values) set_aside(value.key, first_record + value.record);
    return;
  }
  if (values.count == 0) return;
  scratch.numbers.resize(std::max(scratch.numbers.size(), values.count));
  note(values, first_record, numbers_.number(values, number_limit_, scratch.numbers.data()), scratch);
  // Numbering pays only if values come again, so a field that hardly repeats gives it up early.
  const bool is_tried = numbers_.size() >= std::min<std::size_t>(8192, number_limit_) && partitions_.empty();
  if (is_tried && noted_ < numbers_.size() + numbers_.size() / 256) give_up_numbering();
}

void ValueCounter::tally_numbered(IndexTally& tally) const {
  tally.start(numbers_.size());
  for_each_note(
      [&](const auto* numbers, std::uint32_t count, auto record_at) { tally.visit(numbers, count, record_at); });
  tally.end_set();
  for (std::uint32_t number = 1; number <= numbers_.size(); ++number) tally.finish(number, numbers_.key(number));
}

// If so, the segments do not matter.
bool ValueCounter::all_differ(const Chain& partition, ValueNumbers& local) {
  local.clear(partition.bytes() / sizeof(data::KeyedRecord));
  bool all = true;
  partition.for_each_block([&](std::string_view block) { all = all && local.all_are_new(keyed_records_in(block)); });
  return all;
}

void ValueCounter::tally_partitions(std::size_t first, std::size_t memory, IndexTally& tally) const {
  ValueNumbers local;
  std::vector<data::KeyedRecord> share;
  std::vector<std::uint32_t> numbers;
  for (std::size_t index = first; index < first + partitions_per_job; ++index) {
    // A partition too large for the memory is gone through several times, for a share of its values each.
    const std::size_t count = partitions_[index].bytes() / sizeof(data::KeyedRecord);
    const std::size_t passes = count * bytes_per_value / memory + 1;
    if (passes == 1 && number_limit_ == 0 && all_differ(partitions_[index], local)) {
      partitions_[index].for_each_block([&](std::string_view block) { tally.add_lone(keyed_records_in(block)); });
      continue;
    }
    for (std::size_t pass = 0; pass < passes; ++pass) {
      local.clear(count / passes);
      tally.start(0);
      partitions_[index].for_each_block([&](std::string_view block) {
        Span<data::KeyedRecord> values = keyed_records_in(block);
        if (passes > 1) {
          share.clear();
          std::copy_if(values.begin(), values.end(), std::back_inserter(share), [&](const data::KeyedRecord& value) {
            return (hash_of(value.key) >> 10U & 0xFFFFU) % passes == pass;
          });
          values = {share.data(), share.size()};
        }
        numbers.resize(values.count);
        local.number(values, ~std::size_t{0}, numbers.data());
        tally.make_room(local.size());
        tally.visit(numbers.data(), static_cast<std::uint32_t>(values.count),
                    [&](std::uint32_t at) { return values.first[at].record; });
      });
      tally.end_set();
      for (std::uint32_t number = 1; number <= local.size(); ++number) tally.finish(number, local.key(number));
    }
  }
}

std::vector<std::function<void(IndexTally&)>> ValueCounter::tally_jobs(std::size_t memory) const {
  std::vector<std::function<void(IndexTally&)>> jobs;
  if (numbers_.size() > 0) jobs.emplace_back([this](IndexTally& tally) { tally_numbered(tally); });
  for (std::size_t first = 0; first < partitions_.size(); first += partitions_per_job)
    jobs.emplace_back([this, first, memory](IndexTally& tally) { tally_partitions(first, memory, tally); });
  return jobs;
}

}  // namespace m204::profile
