#include "utility/sizing/need/index_need.hpp"

#include <fmt/core.h>
#include <utility>

#include "cards/design/derived.hpp"
#include "cards/statements/field_names.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/need/arrangements.hpp"
#include "utility/sizing/need/hash_file.hpp"
#include "utility/sizing/need/leaves.hpp"
#include "utility/sizing/worksheet/lists.hpp"
#include "utility/sizing/worksheet/table_c.hpp"

namespace m204::sizing {
namespace {

using design::Spread;
using design::ValueClasses;

Order order_of(const Inputs& inputs, const Field& field) {
  // Hashing scatters the records, whatever order they came in, but keeps those of one key together.
  if (inputs.organization.hashed()) return {keys_repeat(inputs) ? std::nullopt : std::optional(Spread::even)};
  if (const auto& spread = field.estimate.spread) return {spread->value, spread->value == Spread::even};
  // Format 1 wrote no order. Its given DSIZE was measured, and is checked as that format checked it.
  const design::FileEstimate& estimate = inputs.file.estimate;
  const bool is_format_1 = estimate.was_completed && estimate.loads.empty() && inputs.file.given[Parameter::dsize];
  return {is_format_1 && !field.estimate.classes.empty() ? std::optional(Spread::even) : std::nullopt};
}

// The share of a field's passing values, those that do not recur, that came after the load.
double later_share_of(const ValueClasses& classes, const FieldUse& load) {
  Count passing = 0;
  for (const design::ValueClass& values : classes) passing += values.recurs ? 0 : values.count;
  return std::clamp(Ratio(design::values_in(classes) - load.values, std::max<Count>(1, passing)).real(), 0.0, 1.0);
}

// Deletes are applied to the classes as if their values had come evenly among all the records that were ever stored.
// If later records bring more new values than the load did, more are left than that, since later records are younger.
// The counts are raised to make up for it.
FieldStatistics with_younger_values(FieldStatistics statistics, const FieldUse& load, const Age& age) {
  for (ValueClasses* classes : {&statistics.classes, &statistics.otherwise}) {
    const double later = later_share_of(*classes, load);
    const double left = later * age.any_left_of_later(1) + (1 - later) * age.load_left();
    for (design::ValueClass& values : *classes) {
      const double chance = std::max(1e-6, age.any_left_of_run(values.records.real()));
      if (!values.recurs && left > chance) values.count = round_up(static_cast<double>(values.count) * left / chance);
    }
  }
  return statistics;
}

class FieldIndexes {
 public:
  FieldIndexes(const Inputs& inputs, std::size_t index, const Segments& segments, const Parameters& values,
               const AfterLoad* later = nullptr)
      : inputs_(inputs),
        index_(index),
        later_(later),
        field_(inputs.file.fields[index]),
        found_(field_.estimate.found),
        ever_stored_(inputs.statistics.fields[index]),
        statistics_(loses_entries() ? with_younger_values(ever_stored_, later->load[index], later->age) : ever_stored_),
        segments_(segments),
        order_(order_of(inputs, field_)),
        is_counted_(!found_.entries.empty() && !inputs.organization.hashed() &&
                    inputs.statistics.records * 10 >= found_.records->value * 9),
        is_as_measured_(is_counted_ && found_.records->value >= inputs.statistics.records &&
                        found_.numbers->value == segments.record_numbers()),
        leaves_(inputs, field_, statistics_, is_as_measured_),
        fresh_rules_(field_, statistics_, values[Parameter::dreserve],
                     field_.is_ordered() ? leaves_.room(rough_tree_bytes()) : 1),
        rules_(loses_entries() ? fresh_rules_.after_deletes(later->age) : fresh_rules_) {
    if (order_.spread == Spread::clustered && !is_among_old_records()) rules_ = rules_.for_runs();
  }

  [[nodiscard]] IndexCost cost() const {
    const IndexCost cost = is_as_measured_ ? measured() : extrapolated();
    return changes() > 0 ? with_changed_values(cost) : cost;
  }

  void add_tree(const IndexCost& cost, FieldUse& use) const {
    if (!field_.is_ordered()) return;
    const bool is_as_loaded = later_ == nullptr || (later_->age.stored() == later_->age.loaded() && changes() == 0);
    use.leaves = is_as_loaded ? leaves_.loaded(cost.tree_bytes, rules_.value_bytes(), segments_.count())
                              : later_leaves(cost.tree_bytes);
    use.tree_pages = leaves_.with_nodes(use.leaves, cost.tree_bytes, rules_.value_bytes());
  }

  // No source says how NUMERIC RANGE spreads its extra values, so the worksheet's rule stands.
  [[nodiscard]] IndexCost range_extras() const {
    const auto extras = static_cast<double>(sizing::range_extras(field_, statistics_));
    IndexCost cost{extras * static_cast<double>(1 + segments_.count())};
    for (const Segments::Run& run : segments_.runs()) {
      if (extras == 0) break;
      const Count holders = (statistics_.per_record * run.share * inputs_.statistics.records).ceil();
      cost += rules_.lists(extras * static_cast<double>(run.segments),
                           statistics_.per_record >= bitmap_share() ? longest_list + 1 : holders);
    }
    return cost;
  }

  void add_open_matters(std::size_t index, std::vector<OpenMatter>& matters) const {
    if (is_counted_ || statistics_.classes.empty()) return;
    const double pages_now = pages_of(estimated(order_));
    const std::string name = design::field_name_text(field_.name);
    const auto add = [&](const IndexCost& cost, const std::string& card, const char* condition) {
      const auto saved = static_cast<Count>(pages_now - pages_of(cost));
      if (saved > 0) matters.push_back({index, card, condition, saved});
    };
    if (!order_.spread && !inputs_.organization.hashed()) {
      add(estimated({Spread::even, true}), fmt::format("ESTIMATE FIELD {} (SPREAD=EVEN)", name),
          "records with the same value are scattered through the file");
      add(estimated({Spread::clustered}), fmt::format("ESTIMATE FIELD {} (SPREAD=CLUSTERED)", name),
          "records with the same value are stored together");
    }
    ValueClasses exact = statistics_.classes;
    bool is_bounded = false;
    for (design::ValueClass& values : exact) {
      values.is_average = false;
      is_bounded |= std::exchange(values.up_to, 0) > 0;
    }
    if (!field_.estimate.values && !is_bounded) return;
    const Order settled{order_.spread.value_or(Spread::even)};
    add(cost_of(exact, settled),
        field_.estimate.is_measured
            ? "PROFILE of the whole file"
            : fmt::format("ESTIMATE VALUES {} (COUNT=n RECORDS=r){}", name, order_.spread ? "" : ", and SPREAD=EVEN"),
        is_bounded ? "the field has as many values as the sample allows"
        : statistics_.otherwise.empty()
            ? "all values are about equally common"
            : "all values are about equally common, and later records bring no new ones (NEW=0)");
  }

 private:
  // Deleting a record does not remove the entries of its INVISIBLE fields.
  [[nodiscard]] bool loses_entries() const {
    return later_ != nullptr && later_->age.has_deletes() && field_.is_visible();
  }
  [[nodiscard]] bool is_among_old_records() const { return later_ != nullptr && later_->is_among_old_records; }
  // So far, for each record.
  [[nodiscard]] double changes() const {
    return later_ == nullptr ? 0 : design::value_or(field_.estimate.changes, 0).real() * later_->age.progress();
  }

  [[nodiscard]] IndexCost extrapolated() const {
    IndexCost cost = is_counted_ && !is_among_old_records() ? grown() : estimated(order_);
    // The data may end in the middle of a value that goes on to take a page.
    if (found_.records && found_.records->value < inputs_.statistics.records && cost.bitmaps > 0) cost.bitmaps += 1;
    return cost;
  }

  // Records pass through a value in their order, so the few that have it at one time may all be in one segment. If
  // they are enough for a bitmap, they leave one behind in every segment.
  [[nodiscard]] IndexCost with_changed_values(IndexCost cost) const {
    const auto shortest = static_cast<double>(rules_.after_turnovers(changes()).shortest_bitmap());
    const double left = later_->age.share_left();
    double values = 0;
    for (const design::ValueClass& each : statistics_.classes) {
      const double held = each.records.real() * (each.recurs ? left : 1);
      const auto count = static_cast<double>(each.count);
      values += held >= shortest ? count : each.is_average ? count * held / shortest : 0;
    }
    const double entries =
        std::min(values * static_cast<double>(segments_.count()), occurrences() * (1 + changes()) / shortest);
    const IndexCost passed = (is_among_old_records() ? fresh_rules_ : rules_).entries(entries, longest_list + 1);
    const double reached = later_->age.progress();
    cost.cells += std::max(0.0, passed.cells - cost.bitmaps) * reached;
    cost.bitmaps += std::max(0.0, passed.bitmaps - cost.bitmaps) * reached;
    return cost;
  }

  // Whatever order the deck leaves open is tried.
  [[nodiscard]] Count later_leaves(double bytes) const {
    const FieldUse& load = later_->load[index_];
    const Age without_deletes = later_->age.without_deletes();
    const Age& age = loses_entries() ? later_->age : without_deletes;
    const bool has_more = design::values_in(statistics_.otherwise) > statistics_.distinct_values();
    const auto [recurring, passing] = partition(has_more ? statistics_.otherwise : statistics_.classes);
    const bool is_in_order = design::arrives_ascending(field_) || field_.estimate.descending;
    const bool may_recur = !(is_in_order && order_.spread == Spread::clustered && !passing.empty()) &&
                           !partition(statistics_.classes).first.empty();
    Count leaves = 0;
    if (!is_in_order || may_recur) {
      const double values = values_of(statistics_.classes).tree_bytes / rules_.value_bytes();
      const TreeNow tree{bytes,    values, rules_.value_bytes(), segments_.count(), age.turnovers() + changes(),
                         may_recur};
      leaves = leaves_.after_random_keys(load, tree, age);
    }
    if (field_.estimate.random || passing.empty()) return leaves;
    const ValueClasses& all = has_more ? ever_stored_.otherwise : ever_stored_.classes;
    const double ever = arranged(partition(all).second, order_, fresh_rules_).tree_bytes;
    const double later_share =
        std::max(later_share_of(all, load), 1 - Ratio(age.loaded(), std::max<Count>(1, age.stored())).real()) +
        changes();
    return std::max(leaves,
                    leaves_.after_keys_in_order(load, ever * later_share, occurrences() / std::max(1.0, ever), age));
  }

  // The classes whose values recur, and the others.
  [[nodiscard]] static std::pair<ValueClasses, ValueClasses> partition(const ValueClasses& classes) {
    std::pair<ValueClasses, ValueClasses> parts;
    for (const design::ValueClass& values : classes) (values.recurs ? parts.first : parts.second).push_back(values);
    return parts;
  }

  // Records that came together are scattered if they are stored wherever there is room.
  [[nodiscard]] IndexCost arranged(const ValueClasses& classes, const Order& order, const IndexRules& rules) const {
    const IndexCost cost = costliest(classes, occurrences(), order, rules, segments_);
    if (!is_among_old_records() || order.spread != Spread::clustered) return cost;
    return rules.worse(cost, costliest(classes, occurrences(), {Spread::even}, rules, segments_));
  }

  [[nodiscard]] IndexCost values_of(const ValueClasses& classes) const {
    IndexCost cost;
    for (const design::ValueClass& values : classes)
      cost += rules_.values(static_cast<double>(values.count), values.records.real());
    return cost;
  }

  [[nodiscard]] double occurrences() const {
    return (statistics_.per_record * inputs_.statistics.records).real() * statistics_.rise.real();
  }

  // Enough to tell how many times the leaves will have split.
  [[nodiscard]] double rough_tree_bytes() const {
    return static_cast<double>(statistics_.distinct_values()) * tree_value_bytes(statistics_.distinct_length.real());
  }

  [[nodiscard]] double pages_of(const IndexCost& cost) const {
    return cost.cells / cells_per_page * inputs_.cell_margin().real() +
           rules_.table_d_pages(cost) * inputs_.headroom().real();
  }

  // Where new records take the places of old ones, a value that recurs never has more records than are held at once.
  [[nodiscard]] IndexCost cost_of(const ValueClasses& classes, const Order& order) const {
    if (!is_among_old_records() || !loses_entries()) return arranged(classes, order, rules_);
    const Age& age = later_->age;
    const auto [recurring, passing] = partition(classes);
    return arranged(passing, order, rules_) +
           costliest(design::with_more_records(recurring, Ratio(age.held(), age.stored()).in_thousandths()),
                     occurrences() * age.share_left(), order, fresh_rules_.after_turnovers(age.turnovers()), segments_);
  }

  [[nodiscard]] IndexCost estimated(const Order& order) const {
    const design::ValueClass unseen{statistics_.unseen, 1, {}, longest_list};
    return rules_.worse(cost_of(statistics_.classes, order), cost_of(statistics_.otherwise, order)) +
           cost_of({unseen}, order);
  }

  [[nodiscard]] ValueClasses measured_classes() const {
    ValueClasses classes;
    for (const cards::Located<design::ValueClass>& values : field_.estimate.classes) classes.push_back(values.value);
    return classes;
  }

  // Without the values themselves.
  [[nodiscard]] IndexCost measured_entries() const {
    IndexCost cost;
    for (const design::EntryClass& entries : found_.entries)
      cost += rules_.entries(static_cast<double>(entries.count), entries.records.real());
    for (const design::ValueClass& values : measured_classes()) {
      const auto lone = static_cast<double>(values.records <= 1 ? values.count : 0);
      cost.tree_bytes +=
          rules_.lone_values(lone).tree_bytes - (rules_.values(lone, 1) + rules_.entries(lone, 1)).tree_bytes;
    }
    return cost;
  }

  [[nodiscard]] IndexCost measured() const { return values_of(measured_classes()) + measured_entries(); }

  // More of the same: the entries that were measured, scaled. That misses what happens as a segment fills up, such
  // as lists that turn into bitmaps, so the classes are arranged too, in the order that was found.
  [[nodiscard]] IndexCost grown() const {
    const double by_records =
        std::max(1.0, Ratio(inputs_.statistics.records, found_.records->value).real()) * statistics_.rise.real();
    const double by_numbers = Ratio(segments_.record_numbers(), found_.numbers->value).real();
    const double measured_segments = Ratio(found_.numbers->value, design::segment_records).real();
    const IndexCost values = values_of(statistics_.classes);
    const IndexCost by_classes = estimated(order_);
    // Less than a segment is no pattern for a whole one.
    const IndexCost scaled =
        rules_.worse(measured(), values + measured_entries() * (measured_segments < 1 ? 1 : by_records));
    if (!order_.spread) {
      const bool is_denser = by_records > by_numbers * 1.02;
      const IndexCost and_a_segment = values + measured_entries() * (by_numbers * (1 + 1 / measured_segments));
      const bool is_less = pages_of(and_a_segment) < pages_of(by_classes);
      return rules_.worse(scaled, measured_segments >= 1 && !is_denser && is_less ? and_a_segment : by_classes);
    }
    // The arrangement with most cells is seldom the true one, so only what it gains by the growth is added.
    const double then = (statistics_.per_record * found_.records->value).real();
    const Segments segments_then =
        Segments::filled(inputs_, std::min(found_.numbers->value, design::most_record_numbers));
    const double cells_then = costliest(measured_classes(), then, order_, rules_, segments_then).cells;
    IndexCost cost = by_classes;
    cost.cells = std::min(by_classes.cells, measured().cells + by_classes.cells - cells_then);
    return rules_.worse(scaled, cost);
  }

  const Inputs& inputs_;
  std::size_t index_;
  const AfterLoad* later_;
  const Field& field_;
  const design::FieldFindings& found_;
  const FieldStatistics& ever_stored_;
  FieldStatistics statistics_;
  const Segments& segments_;
  Order order_;
  bool is_counted_;
  bool is_as_measured_;
  Leaves leaves_;
  IndexRules fresh_rules_;
  IndexRules rules_;  // For what deletes have left.
};

}  // namespace

Count add_index_need(const Inputs& inputs, const Segments& segments, const Parameters& values, const AfterLoad* later,
                     std::vector<FieldUse>& uses) {
  IndexCost all;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& /*statistics*/, std::size_t index) {
    if (!field.is_indexed()) return;
    const FieldIndexes indexes(inputs, index, segments, values, later);
    const IndexCost cost = indexes.cost() + indexes.range_extras();
    const Count value_set = frv_segments(field, values);
    FieldUse& use = uses[index];
    use.values = inputs.statistics.fields[index].distinct_values();
    use.cells = round_up(cost.cells) + (field.has(Attribute::frv) ? 1 + value_set : 0);
    use.tree_bytes = round_up(cost.tree_bytes);
    indexes.add_tree(cost, use);
    use.list_bytes = round_up(cost.list_bytes);
    use.bitmaps = round_up(cost.bitmaps) + value_set;
    all += cost;
  });
  return list_pages_for(all, values[Parameter::dreserve], segments.count());
}

std::vector<OpenMatter> open_matters(const Inputs& inputs, const Segments& segments, const Parameters& values) {
  std::vector<OpenMatter> matters;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& /*statistics*/, std::size_t index) {
    if (field.is_indexed()) FieldIndexes(inputs, index, segments, values).add_open_matters(index, matters);
  });
  std::stable_sort(matters.begin(), matters.end(),
                   [](const OpenMatter& a, const OpenMatter& b) { return a.pages > b.pages; });
  return matters;
}

}  // namespace m204::sizing
