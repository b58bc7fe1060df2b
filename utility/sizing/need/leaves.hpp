// The pages of a field's Ordered Index tree, from the bytes of its entries and the way in which they were put there.
#pragma once

#include "utility/sizing/need/index_cost.hpp"

namespace m204::sizing {

class Leaves {
 public:
  // `is_as_measured`: the tree is the very one that a trial load built.
  Leaves(const Inputs& inputs, const Field& field, const FieldStatistics& statistics, bool is_as_measured);

  // The bytes that a leaf holds on average, in a tree of `bytes`.
  [[nodiscard]] double room(double bytes) const;
  // With the nodes above the leaves.
  [[nodiscard]] Count pages(double bytes, double value_bytes, Count segments) const;

 private:
  [[nodiscard]] std::optional<double> measured_fill() const;
  [[nodiscard]] double online_fill(double bytes) const;
  [[nodiscard]] double leaves_of_whole_entries(double bytes, double value_bytes, Count segments) const;

  const Field& field_;
  const FieldStatistics& statistics_;
  bool is_online_;
  bool is_as_measured_;
};

}  // namespace m204::sizing
