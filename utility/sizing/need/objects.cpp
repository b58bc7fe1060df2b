#include "utility/sizing/need/objects.hpp"

#include <array>

#include "cards/design/storage.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::sizing {
namespace {

// A deck gives only the mean length of its objects. Unless they are FIXED, their lengths are taken to be whichever of
// these costs most: exponential, or log-normal with a sigma of 0.5 or 1. The last two span the usual sizes of stored
// documents; no source gives those of Model 204's users.
class ObjectLengths {
 public:
  static std::array<ObjectLengths, 3> about(double mean) { return {{{mean, 0}, {mean, 0.5}, {mean, 1}}}; }

  // The share of the objects that are longer.
  [[nodiscard]] double share_over(double length) const {
    if (length <= 0) return 1;
    return settled(sigma_ == 0 ? std::exp(-length / mean_)
                               : upper_tail(std::log(length / mean_) / sigma_ + sigma_ / 2));
  }

  // The bytes of those that are no longer, averaged over all.
  [[nodiscard]] double bytes_within(double length) const {
    const double share_of_bytes_over = sigma_ == 0 ? (1 + length / mean_) * std::exp(-length / mean_)
                                                   : upper_tail(std::log(length / mean_) / sigma_ - sigma_ / 2);
    return mean_ * (1 - settled(share_of_bytes_over));
  }

 private:
  ObjectLengths(double mean, double sigma) : mean_(mean), sigma_(sigma) {}

  static double upper_tail(double deviations) { return std::erfc(deviations / std::sqrt(2.0)) / 2; }
  // To six places, since libraries differ in the last digit of these functions.
  static double settled(double share) { return std::round(share * 1e6) / 1e6; }

  double mean_;
  double sigma_;  // 0 for the exponential.
};

bool has_open_lengths(const Field& field, const FieldStatistics& statistics) {
  return !field.estimate.fixed_length && statistics.length > 0;
}

double mean_object_pages(const Inputs& inputs, const Field& field, const FieldStatistics& statistics) {
  if (const auto& measured = field.estimate.found.object_pages) return measured->value.real();
  const auto at_mean = static_cast<double>(design::object_pages(field, inputs.organization, statistics.length.ceil()));
  if (!has_open_lengths(field, statistics) || !field.is_large_object()) return at_mean;
  const bool is_chained = inputs.organization.enhanced();
  const auto page = static_cast<double>(is_chained ? design::chained_page_bytes : design::usable_page_bytes);
  const auto header = static_cast<double>(is_chained ? 0 : design::object_header_bytes);
  const double mean = statistics.length.real();
  const auto reserved = static_cast<double>(design::object_pages(field, inputs.organization, design::longest_value));
  // Objects of many pages leave half of the last one empty, whatever their lengths.
  if (mean > 8 * page && reserved == 1) return std::max(at_mean, (mean + header) / page + 0.5);
  // With a RESERVE, what lengths over it add is at most that of exponential ones about the same mean: 1 / e of it.
  if (mean > 8 * page) return at_mean + 0.37 * std::min(reserved, mean / page) + 0.5;
  double most = at_mean;
  for (const ObjectLengths& lengths : ObjectLengths::about(mean)) {
    // An object takes one more page for each boundary that it passes.
    double pages = reserved * lengths.share_over(static_cast<double>(field.attributes.number(Attribute::minlobe)));
    double passing = 1;
    for (auto boundary = static_cast<Count>(reserved); passing > 0; ++boundary)
      pages += passing = lengths.share_over(static_cast<double>(boundary) * page - header);
    most = std::max(most, pages);
  }
  return most;
}

// Without X'100', an object needs its pages in one run, so the holes that deletes leave are not all used again. By
// Knuth's fifty-percent rule there come to be half as many holes as objects, and a hole that no object took is under
// half the mean. Objects of one page fill any hole, so the nearer the mean is to one, the fewer holes stay. Most of
// them form in the first half of a turnover.
double with_holes(const Inputs& inputs, const Field& field, double mean_pages, const Age& age) {
  if (inputs.organization.enhanced() || field.estimate.fixed_length || mean_pages <= 1) return mean_pages;
  return mean_pages + (mean_pages - 1) / 4 * (1 - 1 / mean_pages) * age.turnovers() / (age.turnovers() + 0.25);
}

}  // namespace

Count add_object_need(const Inputs& inputs, const AfterLoad* later, std::vector<FieldUse>& uses) {
  std::optional<Ratio> pages;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t index) {
    if (!field.uses_table_e()) return;
    double each = mean_object_pages(inputs, field, statistics);
    if (later != nullptr) each = with_holes(inputs, field, each, later->age) * later->age.share_left();
    uses[index].object_pages = round_up((statistics.per_record * inputs.statistics.records).real() * each);
    pages = pages.value_or(0) + uses[index].object_pages;
  });
  return pages ? table_e_size(inputs.organization, pages->ceil()) : 0;
}

double object_record_bytes(const Inputs& inputs, const Field& field, const FieldStatistics& statistics) {
  const auto minlobe = static_cast<double>(field.attributes.number(Attribute::minlobe));
  if (minlobe == 0 || field.estimate.found.stored_bytes || !has_open_lengths(field, statistics)) return 0;
  double most = 0;
  for (const ObjectLengths& lengths : ObjectLengths::about(statistics.length.real()))
    most = std::max(most, lengths.bytes_within(minlobe) + lengths.share_over(minlobe) * Field::descriptor_bytes);
  return static_cast<double>(inputs.organization.string_prefix()) + most;
}

}  // namespace m204::sizing
