// What came of placing samples of model records, kept in bounded memory so that none need be placed twice.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "utility/sizing/need/placer.hpp"

namespace m204::sizing {

struct Sample {
  Count records = 0;
  bool is_whole_file = false;  // A larger file would have had a larger sample.
  Usage usage;
  Count grown_records = 0;  // Those that outgrow their page after the load,
  Count grown_bytes = 0;    // and what they then need.
};

using SampleKey = std::vector<Count>;

class RecentSamples {
 public:
  // The sample that placing a file of so many records would give, if it is known.
  [[nodiscard]] std::optional<Sample> find(const SampleKey& key, Count records) const {
    const auto found = samples_.find(key);
    if (found == samples_.end()) return std::nullopt;
    const Sample& sample = found->second;
    if (sample.is_whole_file ? records != sample.records : records <= sample.records) return std::nullopt;
    return sample;
  }

  void keep(SampleKey key, const Sample& sample) {
    constexpr std::size_t most_numbers = 50000;
    numbers_ += key.size();
    if (numbers_ > most_numbers) {
      samples_.clear();
      numbers_ = key.size();
    }
    samples_[std::move(key)] = sample;
  }

 private:
  std::map<SampleKey, Sample> samples_;
  std::size_t numbers_ = 0;
};

}  // namespace m204::sizing
