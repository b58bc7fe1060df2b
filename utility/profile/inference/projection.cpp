#include "utility/profile/inference/projection.hpp"

#include "utility/base/confidence.hpp"

namespace m204::profile {
namespace {

using sizing::PageRules;
using sizing::Usage;

// How much longer the rest of a file is taken to be than a front that shows no drift.
constexpr double unseen_rise = 0.05;

// What one record takes.
struct Rates {
  double pages = 0;
  double x_pages = 0;
  double extensions = 0;
};

Rates rates_of(const Usage& usage, Count records) {
  const auto each = [&](Count total) { return design::Ratio(total, records).real(); };
  return {each(usage.pages), each(usage.x_pages), each(usage.extensions)};
}

// The `seen` records may have had fewer extensions than is usual, or lacked the longest records altogether.
Rates add_sampling_margin(Rates rates, double seen, const Lengths& lengths, const PageRules& rules) {
  if (!rules.has_table_x || lengths.deviation() == 0) return rates;
  const double extensions = rates.extensions * seen;
  if (extensions >= 1) rates.x_pages *= poisson_upper_bound(extensions) / extensions;
  rates.x_pages += poisson_upper_bound_of_none / seen * design::Ratio(lengths.longest(), 2 * rules.page_bytes).real();
  return rates;
}

Usage plus(const Usage& usage, const Rates& rates, double records) {
  return {usage.pages + round_up(rates.pages * records), usage.x_pages + round_up(rates.x_pages * records),
          usage.extensions + round_up(rates.extensions * records)};
}

// So that the sample's records have this mean length.
double stretch_to(double length, const RecordSample& sample, const PageRules& rules) {
  constexpr double most_stretch = 8;
  const double variable_part = length - static_cast<double>(rules.overhead + rules.preallocated);
  return sample.mean_bytes() == 0 ? 1 : std::clamp(variable_part / sample.mean_bytes(), 1.0, most_stretch);
}

}  // namespace

Usage usage_after_growth(const RecordStore& read, const Lengths& lengths, const PageRules& rules, const Usage& taken,
                         Count records, bool extrapolates_drift) {
  if (records <= read.size()) return taken;
  const auto seen = static_cast<double>(read.size());
  const auto added = static_cast<double>(records - read.size());
  const double drift = lengths.drift();
  const bool ends_longer = lengths.ends_differently() && lengths.last_mean() > lengths.mean();
  if (drift == 0 && !ends_longer)
    return plus(taken, add_sampling_margin(rates_of(taken, read.size()), seen, lengths, rules), added);
  // New records are like the last ones, and longer still if the lengths were rising. A fall is not counted on.
  const RecordSample last(read, lengths.last_tenth(), rules.overhead + rules.preallocated, false);
  constexpr int steps = 8;
  Usage usage = taken;
  for (int step = 0; step < steps; ++step) {
    const double place = extrapolates_drift && drift > 0 ? 1 + added / seen * (step + 0.5) / steps : 0.95;
    const double length = std::max(lengths.last_mean(), lengths.mean() + drift * (place - 0.5));
    Rates rates = rates_of(last.place(rules, stretch_to(length, last, rules)), last.size());
    // What a fixed slot cannot hold depends on whether fields get longer or come more often, which is not known.
    if (rules.fixed_slots) rates.x_pages *= 1.15;
    usage = plus(usage, add_sampling_margin(rates, seen / 10, lengths, rules), added / steps);
  }
  return usage;
}

Usage usage_from_sample(const RecordSample& sample, const Lengths& lengths, const PageRules& rules, Count read,
                        Count records, bool may_be_front) {
  const auto seen = static_cast<double>(read);
  const double unread_share = 1 - design::Ratio(read, records).real();
  const double hidden_drift = may_be_front && lengths.deviation() > 0 ? unseen_rise * unread_share : 0;
  const double length = lengths.mean() * (1 + hidden_drift) + 3 * lengths.deviation() * std::sqrt(unread_share / seen);
  Rates rates = rates_of(sample.place(rules, stretch_to(length, sample, rules)), sample.size());
  // The file may have more long records and not longer ones, which Table X does not take off Table B.
  if (rules.has_table_x && !rules.fixed_slots && length > lengths.mean())
    rates.pages =
        std::max(rates.pages, rates_of(sample.place(rules, 1), sample.size()).pages * length / lengths.mean());
  return plus({}, add_sampling_margin(rates, seen, lengths, rules), static_cast<double>(records));
}

bool may_outgrow_sample(const Lengths& lengths, Count read, Count records) {
  // From the middle of the front to the middle of the file.
  return lengths.likely_rise() * design::Ratio(records - read, 2 * read).real() > unseen_rise * lengths.mean();
}

}  // namespace m204::profile
