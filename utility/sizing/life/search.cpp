#include "utility/sizing/life/search.hpp"

#include <set>

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

using P = design::Parameter;

// The cost of a choice, in pages. These weights are our own judgement. An extension record costs a read, and more once
// extensions are common. Record numbers that no record has swell the indexes.
constexpr double extension_cost = 0.3;
constexpr double common_extension_cost = 1.5;
constexpr double common_extension_share = 0.05;
constexpr double unused_numbers_cost = 0.25;  // For a page's worth, at least.
constexpr double rounding = 1e-9;

class Search {
 public:
  Search(const RecordsToPlace& records, const Inputs& inputs, const PageRules& start)
      : inputs_(inputs), records_(records), timeline_(design::timeline_of(inputs.file)), best_(start) {
    const Count bsize =
        design::value_or(inputs.file.given[P::bsize], 1) + design::value_or(inputs.file.resized[P::bsize], 0);
    most_slots_ = std::min(inputs.organization.record_numbers() / std::max<Count>(1, bsize),
                           start.page_bytes / (start.overhead + start.preallocated));
    most_slots_ = std::max<Count>(1, start.fixed_slots ? std::min(most_slots_, design::most_fixed_slots) : most_slots_);
  }

  PageRules run() {
    search_for_the_load();
    const bool wears = records_.lengths.loaded < 1 || timeline_.frees_records();
    if (wears && !is_given(P::brecppg) && !best_.fixed_slots) search_for_the_life();
    return best_;
  }

 private:
  [[nodiscard]] bool is_given(P parameter) const { return inputs_.file.given[parameter].has_value(); }

  void search_for_the_load() {
    const PageRules start = best_;
    for (const Count reserve : reserves(start)) {
      PageRules rules = start;
      rules.breserve = reserve;
      for (const Count slots : slot_counts(rules)) {
        rules.brecppg = slots;
        consider(rules, load_cost(rules));
      }
    }
    if (!best_.has_table_x) return;
    for (const Count value : {17, 64, 256, 1024}) try_value(P::xreserve, &PageRules::xreserve, value);
    // A slot that goes unused in Table X costs nothing.
    for (const Count value : {256, 1024}) try_value(P::xrecppg, &PageRules::xrecppg, value);
  }

  // Records that lengthen do best on pages that take no more of them than will fit whole. Where deletes free room,
  // a page needs spare slots to fill it again: a few if they are reused, and else one for each record that it will see.
  void search_for_the_life() {
    const design::Organization organization = inputs_.organization;
    const Count slots = best_.brecppg;
    std::set<Count> counts{slots};
    if (records_.lengths.loaded < 1) {
      const double fitting = static_cast<double>(best_.page_bytes) /
                             (static_cast<double>(best_.overhead + best_.preallocated) + records_.lengths.mean);
      for (const double share : {1.0, 0.9, 0.75}) counts.insert(static_cast<Count>(fitting * share));
    }
    const Count last = timeline_.last_day();
    const Ratio seen(timeline_.stored(last), std::max<Count>(1, timeline_.most_held(last)));
    if (seen > 1 && organization.reuses_numbers()) {
      counts.insert(devices::divide_up(slots * 9, 8));
    } else if (seen > 1 && (organization.unordered() || organization.hashed() || later_records_overflow(inputs_))) {
      counts.insert({(seen * slots).ceil(), ((1 + seen) * slots / 2).ceil()});
    }
    if (counts.size() == 1) return;
    least_cost_.reset();
    PageRules rules = best_;
    for (const Count count : counts) {
      rules.brecppg = std::clamp<Count>(count, 1, most_slots_);
      consider(rules, life_cost(rules));
    }
  }

  // The largest first, so that of two as good the safer is kept.
  [[nodiscard]] std::set<Count, std::greater<>> reserves(const PageRules& rules) const {
    if (is_given(P::breserve) || rules.fixed_slots) return {rules.breserve};
    std::set<Count, std::greater<>> values{design::rule_of(P::breserve).preset};
    // With less, a record may begin on a page that has no room for any of its fields.
    if (rules.has_table_x && records_.bytes_at(1000) > longest_field) values.insert(longest_field);
    for (const std::size_t per_mille : {500U, 750U, 900U, 990U, 1000U}) {
      values.insert(std::clamp<Count>(records_.bytes_at(per_mille) + rules.preallocated - rules.key_bytes, 0,
                                      rules.page_bytes - rules.overhead - rules.key_bytes));
    }
    return values;
  }

  [[nodiscard]] std::set<Count> slot_counts(PageRules rules) const {
    if (is_given(P::brecppg)) return {rules.brecppg};
    std::set<Count> values;
    const auto add = [&](Count slots) { values.insert(std::clamp<Count>(slots, 1, most_slots_)); };
    if (rules.fixed_slots) {
      for (const std::size_t per_mille : {0U, 250U, 500U, 750U, 900U, 970U, 990U, 1000U})
        add(rules.page_bytes / (records_.bytes_at(per_mille) + rules.preallocated + rules.overhead));
      return values;
    }
    rules.brecppg = rules.page_bytes;
    const Rates unlimited = records_.rates(rules);
    const Count held = round_up(slots_used(rules, unlimited) / unlimited.pages);
    for (const Count percent : {100, 102, 105, 110, 125, 150, 200, 300, 500})
      add(devices::divide_up(held * percent, 100));
    add(held - 1);
    add(held + 1);
    return values;
  }

  [[nodiscard]] static double slots_used(const PageRules& rules, const Rates& rates) {
    return 1 + (rules.has_table_x ? 0 : rates.extensions);
  }

  // For each record that the file holds at most.
  [[nodiscard]] double cost_of(const PageRules& rules, const Rates& rates) const {
    const auto slots = static_cast<double>(rules.brecppg);
    const double numbers = rates.pages * slots;
    const double cost =
        rates.pages + rates.x_pages + extension_cost * rates.extensions +
        (common_extension_cost - extension_cost) * std::max(0.0, rates.extensions - common_extension_share) +
        std::max(unused_numbers_cost / slots, records_.index_pages_a_number) * (numbers - slots_used(rules, rates));
    // Passing the limit on record numbers outweighs all else; so, less, does eating into the headroom.
    const double share_of_limit = numbers * static_cast<double>(inputs_.statistics.records) /
                                  static_cast<double>(inputs_.organization.record_numbers() * inputs_.files);
    const double strain =
        10 * std::max(0.0, share_of_limit * inputs_.headroom().real() - 1) + 10000 * std::max(0.0, share_of_limit - 1);
    return cost + strain * rates.pages;
  }

  [[nodiscard]] double load_cost(const PageRules& rules) const { return cost_of(rules, records_.rates(rules)); }

  [[nodiscard]] double life_cost(const PageRules& rules) const {
    const Rates fresh = records_.rates(rules);
    RecordLife life(inputs_, timeline_, rules, records_.lengths,
                    [&](Count records) { return usage_of(fresh, records); });
    return cost_of(rules, rates_of(life.usage_on(timeline_.last_day(), purges_of(inputs_, timeline_).front()),
                                   inputs_.statistics.records));
  }

  void consider(const PageRules& rules, double cost) {
    if (least_cost_ && cost >= *least_cost_ * (1 - rounding)) return;
    least_cost_ = cost;
    best_ = rules;
  }

  void try_value(P parameter, Count PageRules::*member, Count value) {
    PageRules rules = best_;
    rules.*member = value;
    if (!is_given(parameter)) consider(rules, load_cost(rules));
  }

  const Inputs& inputs_;
  const RecordsToPlace& records_;
  design::Timeline timeline_;
  PageRules best_;
  std::optional<double> least_cost_;
  Count most_slots_ = 0;
};

}  // namespace

PageRules search_page_rules(const RecordsToPlace& records, const Inputs& inputs, const PageRules& start) {
  return Search(records, inputs, start).run();
}

}  // namespace m204::sizing
