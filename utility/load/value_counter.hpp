// Counts one field's distinct values exactly, in bounded memory.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "utility/data/value_key.hpp"
#include "utility/load/block_store.hpp"
#include "utility/load/index_tally.hpp"

namespace m204::load {

// Notes which records hold which values of one field, so that they can be counted exactly once segments are known.
// The first values get small numbers from a table in memory. Once that is closed, others are sorted by hash into
// partitions, each small enough to count by itself.
class ValueCounter {
 public:
  ValueCounter(BlockStore& store, std::size_t memory);
  ValueCounter(const ValueCounter&) = delete;
  ValueCounter& operator=(const ValueCounter&) = delete;
  ~ValueCounter();

  // Chunks must come in order.
  void add(Span<data::KeyedRecord> values, std::uint32_t first_record);

  // After the last chunk: jobs that may run at once, each within `memory`, and together tally every value.
  std::vector<std::function<void(IndexTally&)>> tally_jobs(std::size_t memory);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace m204::load
