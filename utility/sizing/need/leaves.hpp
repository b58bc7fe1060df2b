// The pages of a field's Ordered Index tree, from the bytes of its entries and the way in which they were put there.
#pragma once

#include "utility/sizing/need/index_cost.hpp"

namespace m204::sizing {

struct TreeNow {
  double bytes;
  double values;
  double value_bytes;
  Count segments;
  double turnovers;   // Of its entries.
  bool grows_evenly;  // Its values recur, so that all of its leaves may fill at the same moment.
};

// These two are for the whole Ordered Index of a file, of which a listing gives only the pages and the bytes. It is
// taken as one tree with Model 204's defaults for LRESERVE and SPLITPCT.
double loaded_leaf_bytes();
// Once keys in no order have brought it to `bytes`. `age` is null if no key was deleted.
double leaves_of_unknown_tree(double loaded_leaves, double loaded_bytes, double bytes, const Age* age = nullptr);

class Leaves {
 public:
  // `is_as_measured`: the tree is the very one that a trial load built.
  Leaves(const Inputs& inputs, const Field& field, const FieldStatistics& statistics, bool is_as_measured);

  // The bytes that a leaf holds on average, in a tree of `bytes`.
  [[nodiscard]] double room(double bytes) const;
  // As a load leaves them.
  [[nodiscard]] Count loaded(double bytes, double value_bytes, Count segments) const;
  // Once keys in no order have been added and deleted, so that the tree of the load has come to `bytes`.
  [[nodiscard]] Count after_random_keys(const FieldUse& load, const TreeNow& tree, const Age& age) const;
  // Once `later_bytes` of keys have been added at one end, each leaf's worth for so many records.
  [[nodiscard]] Count after_keys_in_order(const FieldUse& load, double later_bytes, double records_a_byte,
                                          const Age& age) const;
  [[nodiscard]] Count with_nodes(Count leaves, double bytes, double value_bytes) const;

 private:
  [[nodiscard]] double left_share() const;
  [[nodiscard]] std::optional<double> measured_fill() const;
  [[nodiscard]] double online_fill(double bytes) const;
  [[nodiscard]] double leaves_of_whole_entries(double bytes, double value_bytes, Count segments, double leaf) const;

  const Field& field_;
  const FieldStatistics& statistics_;
  bool is_online_;
  bool is_as_measured_;
};

}  // namespace m204::sizing
