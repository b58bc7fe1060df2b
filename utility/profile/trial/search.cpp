#include "utility/profile/trial/search.hpp"

#include <set>

#include "devices/quantity.hpp"

namespace m204::profile {
namespace {

using design::Ratio;
using sizing::PageRules;
using sizing::Usage;
using P = design::Parameter;

class Search {
 public:
  Search(const RecordSample& sample, const sizing::Inputs& inputs, const PageRules& start)
      : inputs_(inputs), sample_(sample), best_(start) {
    const Count bsize =
        design::value_or(inputs.file.given[P::bsize], 1) + design::value_or(inputs.file.resized[P::bsize], 0);
    most_slots_ = std::min(inputs.organization.record_numbers() / std::max<Count>(1, bsize),
                           start.page_bytes / (start.overhead + start.preallocated));
    if (start.fixed_slots) most_slots_ = std::min(most_slots_, design::most_fixed_slots);
  }

  PageRules run() {
    const PageRules start = best_;
    for (const Count reserve : reserves(start)) {
      PageRules rules = start;
      rules.breserve = reserve;
      for (const Count slots : slot_counts(rules)) {
        rules.brecppg = slots;
        consider(rules);
      }
    }
    if (!best_.has_table_x) return best_;
    for (const Count value : {17, 64, 256, 1024}) try_value(P::xreserve, &PageRules::xreserve, value);
    // A slot that goes unused in Table X costs nothing.
    for (const Count value : {256, 1024}) try_value(P::xrecppg, &PageRules::xrecppg, value);
    return best_;
  }

 private:
  [[nodiscard]] bool is_given(P parameter) const { return inputs_.file.given[parameter].has_value(); }

  // The largest first, so that of two as good the safer is kept.
  [[nodiscard]] std::set<Count, std::greater<>> reserves(const PageRules& rules) const {
    if (is_given(P::breserve) || rules.fixed_slots) return {rules.breserve};
    std::set<Count, std::greater<>> values{design::rule_of(P::breserve).preset};
    for (const std::size_t per_mille : {500U, 750U, 900U, 990U, 1000U}) {
      values.insert(std::clamp<Count>(sample_.bytes_at(per_mille) + rules.preallocated - rules.key_bytes, 0,
                                      rules.page_bytes - rules.overhead - rules.key_bytes));
    }
    return values;
  }

  [[nodiscard]] std::set<Count> slot_counts(PageRules rules) const {
    if (is_given(P::brecppg)) return {rules.brecppg};
    std::set<Count> values;
    const auto add = [&](Count slots) { values.insert(std::clamp<Count>(slots, 1, std::max<Count>(1, most_slots_))); };
    if (rules.fixed_slots) {
      for (const std::size_t per_mille : {0U, 250U, 500U, 750U, 900U, 970U, 990U, 1000U})
        add(rules.page_bytes / (sample_.bytes_at(per_mille) + rules.preallocated + rules.overhead));
      return values;
    }
    rules.brecppg = rules.page_bytes;
    const Usage unlimited = sample_.place(rules);
    const Count held = devices::divide_up(slots_used(rules, unlimited), unlimited.pages);
    for (const Count percent : {100, 102, 105, 110, 125, 150, 200}) add(devices::divide_up(held * percent, 100));
    add(held - 1);
    add(held + 1);
    return values;
  }

  [[nodiscard]] Count slots_used(const PageRules& rules, const Usage& usage) const {
    return sample_.size() + (rules.has_table_x ? 0 : usage.extensions);
  }

  // In thousandths of a page. An extension costs a read, and more once they are common; unused numbers swell the
  // indexes.
  [[nodiscard]] Ratio cost_of(const PageRules& rules) const {
    const Usage usage = sample_.place(rules);
    const Ratio numbers = Ratio(usage.pages) * rules.brecppg;
    const Ratio cost = 1000 * (usage.pages + usage.x_pages) + 300 * usage.extensions +
                       700 * std::max<Count>(0, usage.extensions - sample_.size() / 20) +
                       250 * (numbers - slots_used(rules, usage)) / rules.brecppg;
    // Passing the limit on record numbers outweighs all else; so, less, does eating into the headroom.
    const Ratio share_of_limit =
        numbers * inputs_.statistics.records / sample_.size() / inputs_.organization.record_numbers() / inputs_.files;
    const Count strain = (std::max(Ratio(), share_of_limit * inputs_.headroom() - 1) * 1000).ceil() +
                         (std::max(Ratio(), share_of_limit - 1) * 1000000).ceil();
    return cost + Ratio(strain) * usage.pages * 10;
  }

  void consider(const PageRules& rules) {
    const Ratio cost = cost_of(rules);
    if (least_cost_ && cost >= *least_cost_) return;
    least_cost_ = cost;
    best_ = rules;
  }

  void try_value(P parameter, Count PageRules::*member, Count value) {
    PageRules rules = best_;
    rules.*member = value;
    if (!is_given(parameter)) consider(rules);
  }

  const sizing::Inputs& inputs_;
  const RecordSample& sample_;
  PageRules best_;
  std::optional<Ratio> least_cost_;
  Count most_slots_ = 0;
};

}  // namespace

PageRules search_page_rules(const RecordSample& sample, const sizing::Inputs& inputs, const PageRules& start) {
  return Search(sample, inputs, start).run();
}

}  // namespace m204::profile
