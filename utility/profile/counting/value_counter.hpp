// Counts one field's distinct values exactly, in bounded memory.
#pragma once

#include <functional>
#include <vector>

#include "utility/profile/counting/index_tally.hpp"
#include "utility/profile/counting/value_numbers.hpp"
#include "utility/profile/storage/chain.hpp"

namespace m204::profile {

// What one thread needs while it adds values to any counter.
struct CounterScratch {
  std::vector<data::KeyedRecord> values;
  std::vector<std::uint32_t> numbers;
  std::vector<std::uint32_t> records;
};

// Notes which records hold which values of one field, so that they can be counted exactly once segments are known.
// The first values get small numbers from a table in memory. Once that is closed, others are sorted by hash into
// partitions, each small enough to count by itself.
class ValueCounter {
 public:
  static constexpr std::size_t least_memory = std::size_t{384} << 10U;

  ValueCounter(BlockStore& store, std::size_t memory);

  // Chunks must come in order.
  void add(Span<data::KeyedRecord> values, std::uint32_t first_record, bool may_have_repeats, CounterScratch& scratch);

  // Its values hardly repeat, so its jobs may well not need the segments.
  [[nodiscard]] bool is_nearly_unique() const { return number_limit_ == 0; }
  // After the last chunk: jobs that may run at once, each within `memory`, and together tally every value.
  [[nodiscard]] std::vector<std::function<void(IndexTally&)>> tally_jobs(std::size_t memory) const;

 private:
  void note(Span<data::KeyedRecord> values, std::uint32_t first_record, std::size_t unnumbered,
            CounterScratch& scratch);
  void open_partitions();
  static bool all_differ(const Chain& partition, ValueNumbers& local);
  void set_aside(const data::ValueKey& key, std::uint32_t record);
  void give_up_numbering();
  template <typename Visit>
  void for_each_note(Visit visit) const;
  void tally_numbered(IndexTally& tally) const;
  void tally_partitions(std::size_t first, std::size_t memory, IndexTally& tally) const;

  BlockStore& store_;
  std::size_t memory_;
  std::size_t number_limit_;
  ValueNumbers numbers_;
  Chain notes_;
  std::size_t noted_ = 0;
  std::vector<Chain> partitions_;
};

}  // namespace m204::profile
