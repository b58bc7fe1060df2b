// What the newest listing shows of a file, besides how full its tables are.
#pragma once

#include "utility/status/usage/fullness.hpp"

namespace m204::status {

// Figures that are each absent if the listing lacks what they rest on.
struct Health {
  std::optional<Count> records;
  std::optional<Count> deleted;
  std::optional<Count> extensions;
  std::optional<Count> overflow;  // Records, in a sorted file.
  std::optional<Count> numbers_left;
  std::optional<Count> numbers_opened;
  std::optional<Count> numbers_wasted;
  std::optional<Count> table_a_retries;
  std::optional<Count> table_c_retries;
  std::optional<Ratio> index_density;  // Percent.
  std::optional<Count> table_e_holes;  // Free pages below the highest in use.
  bool needs_compaction = false;
};

Health health_of(const Snapshot& latest, const std::string& file, cards::Messages& messages);

}  // namespace m204::status
