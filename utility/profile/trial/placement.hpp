// Places the records that were read in Tables B and X, under the parameters that suit them best.
#pragma once

#include "utility/profile/counting/index_tally.hpp"
#include "utility/profile/inference/lengths.hpp"
#include "utility/profile/storage/record_sample.hpp"
#include "utility/sizing/need/placer.hpp"
#include "utility/sizing/worksheet/record.hpp"

namespace m204::profile {

class RecordPlacement {
 public:
  // If `order_is_open`, the file may hold the records in another order than the data does.
  RecordPlacement(const sizing::Inputs& inputs, const RecordStore& records, bool order_is_open);

  [[nodiscard]] const SegmentStarts& segment_starts() const { return starts_; }
  [[nodiscard]] Count record_numbers() const { return taken_.record_numbers; }
  [[nodiscard]] const Lengths& lengths() const { return lengths_; }
  // The record at which the BSIZE or XSIZE that the deck gives runs out.
  [[nodiscard]] std::optional<Count> full_at(design::Parameter size) const { return full_at_[size]; }

  // For the file after its growth. If `extrapolates_drift`, lengths that were rising go on rising.
  [[nodiscard]] design::LoadEstimate estimate(Coverage coverage, bool extrapolates_drift) const;

 private:
  void choose_rules();
  void place_all();

  const sizing::Inputs& inputs_;
  const RecordStore& records_;
  bool order_is_open_;
  sizing::Sheet sheet_;
  sizing::RecordShape shape_;
  RecordSample sample_;
  sizing::PageRules rules_;
  Lengths lengths_;
  SegmentStarts starts_{0};
  sizing::Usage taken_;
  design::ByParameter<std::optional<Count>> full_at_;
};

// Deals the fields that the data lacks out over the records, as their estimates describe them.
void add_estimated_fields(const sizing::Inputs& inputs, RecordStore& records);

}  // namespace m204::profile
