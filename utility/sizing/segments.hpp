// The segments of 49,152 record numbers, by which every index is kept.
#pragma once

#include <vector>

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// How the file's records fall into segments. Segments that are alike are kept as one run.
class Segments {
 public:
  struct Run {
    Count first;  // From 0.
    Count segments;
    Ratio from;   // The share of the file's records that come before it,
    Ratio share;  // and the share that each of its segments holds.
  };

  // As the worksheet has it: as few as hold the records, each with as many.
  static Segments even(const Inputs& inputs);
  // As a load leaves them: each takes 49,152 record numbers, and the last what is left.
  static Segments filled(const Inputs& inputs, Count record_numbers);

  [[nodiscard]] Count count() const { return runs_.empty() ? 0 : runs_.back().first + runs_.back().segments; }
  [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
  // For each run, the records in one of its segments that hold one value of the class; the vendor's s.
  [[nodiscard]] std::vector<Ratio> records_with(const design::ValueClass& values) const;
  // Those that a load spans; 0 for the worksheet's.
  [[nodiscard]] Count record_numbers() const { return record_numbers_; }

 private:
  Segments(const Inputs& inputs, Count whole, const Ratio& share);

  std::vector<Run> runs_;
  Count record_numbers_ = 0;
};

}  // namespace m204::sizing
