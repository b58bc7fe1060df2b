// The lengths of the records that were read: how they vary, and whether they drift from first to last.
#pragma once

#include <array>
#include <vector>

#include "cards/design/organization.hpp"
#include "utility/profile/measurements.hpp"

namespace m204::profile {

class Lengths {
 public:
  explicit Lengths(Count records);

  // In the order of the records.
  void add(Count length) {
    if (added_++ == part_end_) next_part();
    ++counts_[std::min(static_cast<std::size_t>(length), counts_.size() - 1)];
    if (length >= static_cast<Count>(counts_.size()) - 1) add_long(length);
    parts_.at(part_) += length;
  }

  [[nodiscard]] std::vector<LengthBand> bands() const;
  [[nodiscard]] Count longest() const;
  [[nodiscard]] double mean() const;
  [[nodiscard]] double deviation() const;

  // The first record of the last tenth, and the mean from there on.
  [[nodiscard]] Count last_tenth() const { return end_of(part_count - 3); }
  [[nodiscard]] double last_mean() const;
  // Whether that differs from the mean by more than chance would make it.
  [[nodiscard]] bool ends_differently() const;
  // The bytes that a record gains from the first of the data to the last; 0 if chance explains it.
  [[nodiscard]] double drift() const;
  // The same for a rise of two standard errors or more. That is too weak to size by, but enough for a warning.
  [[nodiscard]] double likely_rise() const;

 private:
  static constexpr std::size_t part_count = 20;

  [[nodiscard]] Count end_of(std::size_t part) const {
    return records_ * static_cast<Count>(part + 1) / static_cast<Count>(part_count);
  }
  [[nodiscard]] double slope_beyond(double standard_errors) const;
  void next_part();
  void add_long(Count length);

  Count records_;
  Count added_ = 0;
  std::size_t part_ = 0;
  Count part_end_;
  std::array<Count, part_count> parts_{};  // The bytes in each.
  // Each length up to two pages is counted; the longer ones are few, and share a band.
  std::vector<Count> counts_ = std::vector<Count>(2 * design::usable_page_bytes);
  Count longest_ = 0;
  double long_squares_ = 0;
};

}  // namespace m204::profile
