#include "utility/sizing/need/arrangements.hpp"

#include <cmath>

namespace m204::sizing {
namespace {

using design::Spread;

constexpr double shortest_bitmap = longest_list + 1;

// `count` values of `records` records each.
struct Values {
  double count;
  double records;

  [[nodiscard]] double occurrences() const { return count * records; }
};

class Arranger {
 public:
  Arranger(double occurrences, const Order& order, const IndexRules& rules, const Segments& segments)
      : order_(order),
        rules_(rules),
        segments_(segments),
        segment_count_(static_cast<double>(segments.count())),
        largest_share_(segments.runs().front().share.real()),
        segment_occurrences_(std::max(1.0, occurrences * largest_share_)) {}

  [[nodiscard]] IndexCost cost_of(const design::ValueClass& given) const {
    const Values values{static_cast<double>(given.count), given.records.real()};
    if (given.count == 0) return {};
    if (!given.segments.empty() && values.records > 1) return as_listed(given);
    const bool is_exact = !given.is_average && given.up_to == 0;
    IndexCost cost = in_any_order(values, is_exact);
    if (given.is_average && values.records > 1) cost = rules_.worse(cost, with_skew(values));
    if (given.up_to > 1) cost = rules_.worse(cost, with_fewer_values(values, static_cast<double>(given.up_to)));
    return cost;
  }

 private:
  [[nodiscard]] bool may_be(Spread spread) const { return order_.spread.value_or(spread) == spread; }

  // For each record, the shortest lists cost more than any longer one.
  [[nodiscard]] std::array<double, 2> shortest_lists() const {
    return {2, static_cast<double>(rules_.shortest_ordered_list())};
  }

  // Spread out, records may be dealt in turn, which makes most entries, or fall by chance, which makes more lists.
  template <typename HeldIn>
  [[nodiscard]] IndexCost over_the_segments(const Values& values, HeldIn held_in) const {
    IndexCost dealt = rules_.values(values.count, values.records);
    IndexCost by_chance = dealt;
    for (std::size_t run = 0; run < segments_.runs().size(); ++run) {
      const double entries = values.count * static_cast<double>(segments_.runs()[run].segments);
      dealt += rules_.entries(entries, held_in(run));
      by_chance += rules_.poisson_entries(entries, held_in(run));
    }
    return rules_.worse(dealt, by_chance);
  }

  [[nodiscard]] IndexCost as_listed(const design::ValueClass& given) const {
    const std::vector<Ratio> held = segments_.records_with(given);
    return over_the_segments({static_cast<double>(given.count), given.records.real()},
                             [&](std::size_t run) { return held[run].real(); });
  }

  [[nodiscard]] IndexCost spread_out(const Values& values) const {
    return over_the_segments(values,
                             [&](std::size_t run) { return values.records * segments_.runs()[run].share.real(); });
  }

  // Each value is one run, which the end of a segment may cut.
  [[nodiscard]] IndexCost in_runs(const Values& values) const {
    const double cuts = values.count * (values.records - 1) / segment_occurrences_ * (segment_count_ > 1 ? 1 : 0);
    const double longest = std::min(values.records, segment_occurrences_);
    const double entries = std::min(values.count + cuts, values.count * segment_count_);
    const IndexRules rules = rules_.for_runs();
    return rules.values(values.count, values.records) + rules.entries(values.count, longest) +
           rules.entries(entries - values.count, std::max(1.0, longest / 2));
  }

  // Each value comes and goes, with `bunch` records in as many segments as it can.
  [[nodiscard]] IndexCost in_bunches(const Values& values, double bunch, bool is_exact) const {
    const double bunches = is_exact ? std::floor(values.records / bunch) : values.records / bunch;

    if (bunches < 1 || values.records >= bunch * segment_count_) return {};

    return rules_.values(values.count, values.records) + rules_.entries(values.count * bunches, bunch) +
           rules_.entries(values.count, std::max(0.0, values.records - bunches * bunch));
  }

  [[nodiscard]] IndexCost in_any_order(const Values& values, bool is_exact) const {
    if (values.count <= 0) return {};
    if (values.records <= 1) return rules_.lone_values(values.count);
    IndexCost cost;
    if (may_be(Spread::even)) cost = spread_out(values);
    if (may_be(Spread::clustered)) cost = rules_.worse(cost, in_runs(values));
    if (order_.spread) return cost;
    for (const double bunch : shortest_lists()) cost = rules_.worse(cost, in_bunches(values, bunch, is_exact));
    return rules_.worse(cost, in_bunches(values, shortest_bitmap, is_exact));
  }

  // Some values have `bunch` records in each of `reach` segments, and leave the others one record each.
  [[nodiscard]] IndexCost in_two_tiers(const Values& values, double bunch, double reach) const {
    if (bunch * reach <= values.records) return {};
    const double common = values.count * (values.records - 1) / (bunch * reach - 1);
    return rules_.values(common, bunch * reach) + rules_.entries(common * reach, bunch) +
           rules_.lone_values(values.count - common);
  }

  [[nodiscard]] IndexCost with_short_lists(const Values& values) const {
    IndexCost cost = in_any_order(values, false);
    for (const double bunch : shortest_lists()) {
      if (values.records <= 1) break;
      if (may_be(Spread::clustered)) cost = rules_.worse(cost, in_two_tiers(values, bunch, 1));
      if (may_be(Spread::even)) cost = rules_.worse(cost, in_two_tiers(values, bunch, segment_count_));
    }
    return cost;
  }

  // The share of the records that may belong to values just common enough for a bitmap. Where the deck says that
  // they are spread evenly it is a quarter, as under Zipf's law, until the average is itself near a bitmap.
  [[nodiscard]] double bitmap_share(const Values& values) const {
    const double nearness = values.records * largest_share_ / (shortest_bitmap / 2);
    return order_.limits_skew ? std::clamp(nearness * nearness, 0.25, 1.0) : 1;
  }

  // Only the average is known, so some values may be far more common than the rest.
  [[nodiscard]] IndexCost with_skew(const Values& values) const {
    const double reach = may_be(Spread::even) ? segment_count_ : 1;
    const double spare = bitmap_share(values) * (values.occurrences() - values.count);
    const double bitmaps = std::min(std::floor(spare / longest_list), values.count * reach);
    const double common = bitmaps / reach;
    const double others = values.count - common;
    const double left = values.occurrences() - bitmaps * shortest_bitmap;
    // Where every value has its bitmaps already, no skew can add to them.
    if (others <= 0) return rules_.values(common, shortest_bitmap) + rules_.entries(bitmaps, shortest_bitmap);
    const IndexCost skewed = rules_.values(common, shortest_bitmap) + rules_.entries(bitmaps, shortest_bitmap) +
                             with_short_lists({others, std::max(1.0, left / others)});
    return rules_.worse(skewed, with_short_lists(values));
  }

  // The count is only a bound, so the same records may belong to fewer values, with longer lists or with bitmaps.
  [[nodiscard]] IndexCost with_fewer_values(const Values& values, double up_to) const {
    const double share = std::min(1.0, (up_to - 1) / longest_list);
    const double bitmaps = std::min(share * values.occurrences() / shortest_bitmap, values.count * segment_count_);
    const double kept = std::max(0.0, 1 - bitmaps * shortest_bitmap / values.occurrences());
    IndexCost regrouped = in_any_order(values, false);
    for (const double bunch : shortest_lists()) {
      if (bunch > values.records && bunch <= up_to)
        regrouped = rules_.worse(regrouped, in_any_order({values.occurrences() / bunch, bunch}, false));
    }
    const IndexCost with_bitmaps = rules_.values(std::min(bitmaps, values.count * (1 - kept)), shortest_bitmap) +
                                   rules_.entries(bitmaps, shortest_bitmap);
    return rules_.worse(regrouped, with_bitmaps + regrouped * (bitmaps < values.count * segment_count_ ? kept : 0));
  }

  const Order& order_;
  const IndexRules& rules_;
  const Segments& segments_;
  double segment_count_;
  double largest_share_;
  double segment_occurrences_;
};

}  // namespace

IndexCost costliest(const design::ValueClasses& classes, double occurrences, const Order& order,
                    const IndexRules& rules, const Segments& segments) {
  if (segments.count() == 0) return {};
  const Arranger arranger(occurrences, order, rules, segments);
  IndexCost cost;
  for (const design::ValueClass& values : classes) cost += arranger.cost_of(values);
  return cost;
}

}  // namespace m204::sizing
