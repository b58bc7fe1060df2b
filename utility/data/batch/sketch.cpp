#include "utility/data/batch/sketch.hpp"

#include <cmath>

namespace m204::data {

void Sketch::merge(const Sketch& other) {
  ranks_.resize(std::max(ranks_.size(), other.ranks_.size()));
  for (std::size_t index = 0; index < other.ranks_.size(); ++index)
    ranks_[index] = std::max(ranks_[index], other.ranks_[index]);
}

std::optional<design::Count> Sketch::estimate(design::Count most) const {
  if (ranks_.empty()) return std::nullopt;
  const auto slots = static_cast<double>(ranks_.size());
  const auto empty = static_cast<double>(std::count(ranks_.begin(), ranks_.end(), 0));
  double sum = 0;
  for (const std::uint8_t rank : ranks_)
    sum += 1.0 / static_cast<double>(std::uint64_t{1} << std::min<unsigned>(rank, 63));
  const double by_ranks = 0.7213 / (1 + 1.079 / slots) * slots * slots / sum;
  // While many slots are empty, their number says more.
  const double values = by_ranks < 2.7 * slots && empty > 0 ? slots * std::log(slots / empty) : by_ranks;
  return std::clamp<design::Count>(std::llround(values), 1, most);
}

}  // namespace m204::data
