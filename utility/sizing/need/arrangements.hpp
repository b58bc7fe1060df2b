// The ways in which the records of a class of values may lie in the segments, and the costliest of them.
#pragma once

#include "utility/sizing/need/index_cost.hpp"
#include "utility/sizing/segments.hpp"

namespace m204::sizing {

// What is known of the order. Whatever is left open is taken at its costliest, for each table by itself.
struct Order {
  std::optional<design::Spread> spread;
  bool limits_skew = false;  // The deck says SPREAD=EVEN, which no lumpy distribution would be called.
};

// `occurrences` are those of the whole field.
IndexCost costliest(const design::ValueClasses& classes, double occurrences, const Order& order,
                    const IndexRules& rules, const Segments& segments);

}  // namespace m204::sizing
