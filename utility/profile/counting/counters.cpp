#include "utility/profile/counting/counters.hpp"

#include <algorithm>

namespace m204::profile {
namespace {

// It stands before the values that one field has in a part of a chunk.
struct Parcel {
  std::uint32_t counter;
  std::uint32_t first_record;
  std::uint32_t count;
};

}  // namespace

Counters::Counters(std::vector<std::size_t> columns, BlockStore& store, std::size_t memory)
    : columns_(std::move(columns)),
      store_(store),
      memory_(memory),
      wave_size_(std::max<std::size_t>(1, memory / ValueCounter::least_memory)) {
  start_wave();
  for (std::size_t first = wave_size_; first < columns_.size(); first += wave_size_)
    waves_.emplace_back(store, std::clamp<std::size_t>(memory / 4 * wave_size_ / columns_.size(), 512, 65536));
}

void Counters::start_wave() {
  live_.clear();
  const std::size_t count = std::min(wave_size_, columns_.size() - first_);
  while (live_.size() < count) live_.emplace_back(store_, memory_ / count);
}

void Counters::add(std::size_t stage, const data::Batch& batch, std::uint32_t first_record, CounterScratch& scratch) {
  if (stage < live_.size()) {
    live_[stage].add(batch.values(columns_[stage]), first_record, batch.may_have_repeats(), scratch);
    return;
  }
  const std::size_t wave = stage - live_.size();
  const std::size_t first = (wave + 1) * wave_size_;
  for (std::size_t index = first; index < std::min(first + wave_size_, columns_.size()); ++index) {
    const Span<data::KeyedRecord> values = batch.values(columns_[index]);
    for (const data::KeyedRecord* start = values.begin(); start != values.end();) {
      // Small, so that no wave holds a large block; but a record's values stay together.
      const data::KeyedRecord* end = start + std::min<std::ptrdiff_t>(24, values.end() - start);
      while (end != values.end() && end->record == end[-1].record) ++end;
      const Parcel parcel{static_cast<std::uint32_t>(index - first), first_record,
                          static_cast<std::uint32_t>(end - start)};
      char* const out = waves_[wave].append(sizeof parcel + parcel.count * sizeof *start);
      std::memcpy(out, &parcel, sizeof parcel);
      std::memcpy(out + sizeof parcel, start, parcel.count * sizeof *start);
      start = end;
    }
  }
}

bool Counters::advance() {
  if (waves_.empty()) {
    live_.clear();
    if (columns_.size() > wave_size_) give_back_freed_memory();
    return false;
  }
  first_ += wave_size_;
  start_wave();
  CounterScratch scratch;
  waves_.front().for_each_block([&](std::string_view block) {
    while (!block.empty()) {
      Parcel parcel{};
      std::memcpy(&parcel, block.data(), sizeof parcel);
      live_[parcel.counter].add(
          {reinterpret_cast<const data::KeyedRecord*>(block.data() + sizeof parcel), parcel.count}, parcel.first_record,
          true, scratch);
      block.remove_prefix(sizeof parcel + parcel.count * sizeof(data::KeyedRecord));
    }
  });
  waves_.pop_front();
  return true;
}

}  // namespace m204::profile
