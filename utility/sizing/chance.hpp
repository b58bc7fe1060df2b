// How far chance may take a count from its mean.
#pragma once

#include <cmath>

#include "cards/design/ratio.hpp"

namespace m204::sizing {

// How far a count strays by chance from its mean: the square root, rounded up.
inline design::Count deviation(const design::Ratio& mean) {
  const design::Count square = mean.ceil();
  auto root = static_cast<design::Count>(std::sqrt(static_cast<double>(square)));
  while (root * root < square) ++root;
  return root;
}

}  // namespace m204::sizing
