// The most room that records can take, if all that is known of their lengths is the mean and the two extremes.
//
// Let f(L) be the pages that a record of length L takes among its like. Whatever mix of lengths has the given mean, it
// costs no more than the straight line between f at some shorter length and f at some longer one: the upper concave
// envelope of f. So the costliest file has only two lengths, each loaded by itself. f is a sawtooth, with a tooth
// wherever one record fewer fits a page, so only the extremes and the teeth need be tried.
#pragma once

#include "cards/design/organization.hpp"
#include "utility/sizing/need/placer.hpp"

namespace m204::sizing {

// As it is stored, with its name's code and its length.
inline constexpr Count longest_field = design::longest_value + 4;

// The bytes of a record's fields that are not preallocated.
struct Lengths {
  double mean = 0;
  double least = 0;
  double most = 0;
  Count longest_field = 1;
  double tail = 0;  // If not 0, a few records may be this long after all, and the rest a third of the way to the least.
};

// For each record.
struct Rates {
  double pages = 0;
  double x_pages = 0;
  double extensions = 0;

  friend Rates operator+(const Rates& a, const Rates& b) {
    return {a.pages + b.pages, a.x_pages + b.x_pages, a.extensions + b.extensions};
  }
  friend Rates operator*(const Rates& rates, double factor) {
    return {rates.pages * factor, rates.x_pages * factor, rates.extensions * factor};
  }
};

inline Rates worse(const Rates& a, const Rates& b) {
  return {std::max(a.pages, b.pages), std::max(a.x_pages, b.x_pages), std::max(a.extensions, b.extensions)};
}

Rates rates_of(const Usage& usage, Count records);
Usage usage_of(const Rates& rates, Count records);

// If every record has these `bytes`.
Rates uniform_rates(const PageRules& rules, Count bytes, const Lengths& lengths);
// Each of the three at its own worst.
Rates costliest_rates(const PageRules& rules, const Lengths& lengths);

}  // namespace m204::sizing
