#include "utility/sizing/life/scale_model.hpp"

#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

// Enough pages that chance moves the result by about 1%, and few enough records to take a millisecond or two.
double model_records(const PageRules& rules, double length) {
  constexpr double pages = 64;
  const auto page = static_cast<double>(rules.page_bytes);
  const double on_a_page = std::min(page / length, static_cast<double>(rules.brecppg));
  return std::clamp(pages * on_a_page, std::clamp(1500 * page / length, 4.0, 1500.0), 6000.0);
}

// By then the wear has long been steady, and it is taken to stay so.
constexpr double most_model_sizes = 16;

struct TwoLengths {
  double shorter;
  double longer;
  double long_share;
};

// The two lengths that have this mean and deviation.
TwoLengths two_lengths(const ModelLengths& lengths) {
  const double variance = lengths.deviation * lengths.deviation;
  const double share = std::min(lengths.shape == LengthShape::few_long ? 0.2 : 1, 1 / (1 + variance));
  const double rise = std::sqrt(variance * (1 - share) / share);
  return {lengths.mean * std::max(0.0, 1 - rise * share / (1 - share)), lengths.mean * (1 + rise), share};
}

}  // namespace

// NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp): the seed is fixed, as the same deck must give the same sizes.
ScaleModel::ScaleModel(const PageRules& rules, design::Organization organization, const ModelLengths& lengths,
                       const design::Timeline& timeline, design::Purge purge, Room room)
    : timeline_(timeline),
      lengths_(lengths),
      fixed_part_(rules.overhead + rules.preallocated),
      has_table_x_(rules.has_table_x),
      reuses_numbers_(organization.reuses_numbers()),
      purges_oldest_(purge == design::Purge::oldest),
      size_(model_records(rules, static_cast<double>(fixed_part_) + lengths.mean)),
      scale_(size_ /
             static_cast<double>(std::max({Count{1}, timeline.loaded(), timeline.held(timeline.last_day()) / 2}))),
      file_(rules, organization, lengths.field, room),
      fresh_(rules, {}, lengths.field, Room::ample) {
  live_until(0);
}

Count ScaleModel::next_length() {
  if (lengths_.deviation == 0) return round_up(lengths_.mean);
  const auto bits = static_cast<Count>(random_());
  if (lengths_.shape != LengthShape::smooth) {
    const TwoLengths two = two_lengths(lengths_);
    return round_up(static_cast<double>(bits / 8 % 65536) < two.long_share * 65536 ? two.longer : two.shorter);
  }
  // Skewed like a gamma distribution: the cube of a normal variable, after Wilson and Hilferty.
  const Count sum = bits % 1024 + bits / 1024 % 1024 + bits / 1048576 % 1024;
  const double normal = (static_cast<double>(sum) - 1534.5) / 512;
  const double third = std::min(lengths_.deviation, 1.5) / 3;
  return round_up(lengths_.mean * power(std::max(0.0, 1 + third * normal), 3) / (1 + 3 * third * third));
}

// LOADED is an average. Each record may start with that share of itself; but where a few are long, they may be so
// because they alone have grown, and then all start as alike as they can.
Count ScaleModel::first_length(Count bytes) const {
  const auto share_of = [&](double whole) {
    return std::max(0.0,
                    (static_cast<double>(fixed_part_) + whole) * lengths_.loaded - static_cast<double>(fixed_part_));
  };
  if (lengths_.shape != LengthShape::few_long) return round_up(share_of(static_cast<double>(bytes)));
  const auto [shorter, longer, long_share] = two_lengths(lengths_);
  const double mean = share_of(lengths_.mean);
  return std::min(bytes, round_up(std::max(mean, (mean - shorter * (1 - long_share)) / long_share)));
}

void ScaleModel::erase_one() {
  if (freed_ == records_.size()) return;
  if (!purges_oldest_) std::swap(records_[freed_], records_[freed_ + random_() % (records_.size() - freed_)]);
  file_.erase(records_[freed_++]);
}

void ScaleModel::live_until(Count day) {
  const auto scaled = [&](Count records) {
    return static_cast<Count>(std::min(scale_ * static_cast<double>(records), 2 * most_model_sizes * size_));
  };
  const Count adds = scaled(timeline_.stored(day)) - static_cast<Count>(records_.size());
  const Count deletes = scaled(timeline_.freed(day)) - static_cast<Count>(freed_);
  const bool lengthens = lengths_.loaded < 1;
  std::vector<std::pair<std::size_t, Count>> growing;  // Each with the bytes that it has yet to gain.
  Count erased = 0;
  for (Count added = 0; added < adds; ++added) {
    for (; erased * adds < deletes * added; ++erased) erase_one();
    const Count bytes = next_length();
    fresh_.store(bytes);
    if (!lengthens) {
      records_.push_back(file_.store(bytes));
      continue;
    }
    const Count first = first_length(bytes);
    growing.emplace_back(file_.store(first), bytes - first);
  }
  const Count step = std::max({Count{1}, lengths_.mean_field, round_up(lengths_.mean * (1 - lengths_.loaded) / 16)});
  for (bool is_growing = true; std::exchange(is_growing, false);) {
    for (auto& [record, bytes] : growing) {
      if (bytes <= 0) continue;
      record = file_.lengthen(record, std::min(step, bytes));
      is_growing |= (bytes -= step) > 0;
    }
  }
  for (const auto& [record, bytes] : growing) records_.push_back(record);
  for (; erased < deletes; ++erased) erase_one();

  most_held_ = std::max(most_held_, records_.size() - freed_);
  const auto held = static_cast<double>(most_held_);
  const auto stored = static_cast<double>(std::max<std::size_t>(1, records_.size()));
  const Rates now = file_.totals();
  const Rates fresh = fresh_.totals() * (1 / stored);
  Wear wear;
  if (fresh.pages > 0) wear.pages = now.pages / fresh.pages / (reuses_numbers_ ? held : stored);
  // Table X takes the ends of the few longest records, which a small model seldom has. The measure of lives shows that
  // they need up to a quarter of a page more after deletes; and half as much again, and two pages, if they lengthen.
  double x_pages = now.x_pages;
  if (lengths_.deviation > 0 && has_table_x_)
    x_pages += lengthens ? x_pages / 2 + 2 : std::min(0.25, static_cast<double>(freed_) / held / 2);
  wear.x_pages = std::max(0.0, x_pages / held - fresh.x_pages);
  wear.extensions = std::max(0.0, now.extensions / held - fresh.extensions);
  days_.emplace_back(day, wear);
}

Wear ScaleModel::wear_on(Count day) {
  // A month at a time at first, as records are taken to reach their length within one.
  constexpr Count month = 30;
  while (days_.back().first < day && static_cast<double>(records_.size()) < most_model_sizes * size_) {
    const Count today = days_.back().first;
    live_until(today + (lengths_.loaded < 1 ? month : std::max(month / 3, today / 16)));
  }
  const auto after =
      std::partition_point(days_.begin(), days_.end(), [&](const auto& each) { return each.first < day; });
  if (after == days_.end()) return days_.back().second;
  if (after->first == day) return after->second;
  const auto& [first, from] = *std::prev(after);
  const double along = static_cast<double>(day - first) / static_cast<double>(after->first - first);
  Wear wear;
  for (double Wear::*part : Wear::parts) wear.*part = from.*part + along * (after->second.*part - from.*part);
  return wear;
}

}  // namespace m204::sizing
