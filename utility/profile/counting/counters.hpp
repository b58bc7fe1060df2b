// The counters of all of a file's fields. As many as the memory allows count while the data is read; the values of the
// other fields are put aside, and counted a wave of fields at a time.
#pragma once

#include <deque>

#include "utility/data/batch/batch.hpp"
#include "utility/profile/counting/value_counter.hpp"

namespace m204::profile {

class Counters {
 public:
  Counters(std::vector<std::size_t> columns, BlockStore& store, std::size_t memory);

  // Each stage must be given the chunks in order, but different stages may run at once.
  [[nodiscard]] std::size_t stages() const { return live_.size() + waves_.size(); }
  void add(std::size_t stage, const data::Batch& batch, std::uint32_t first_record, CounterScratch& scratch);

  // After the last chunk: the counters that are ready, each with its column.
  [[nodiscard]] std::size_t size() const { return live_.size(); }
  [[nodiscard]] std::size_t column(std::size_t index) const { return columns_[first_ + index]; }
  [[nodiscard]] const ValueCounter& at(std::size_t index) const { return live_[index]; }
  // Replaces them with the next wave. Returns false if there is none.
  bool advance();

 private:
  void start_wave();

  std::vector<std::size_t> columns_;
  BlockStore& store_;
  std::size_t memory_;
  std::size_t wave_size_;
  std::size_t first_ = 0;
  std::deque<ValueCounter> live_;
  std::deque<Chain> waves_;
};

}  // namespace m204::profile
