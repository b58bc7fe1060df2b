#include "utility/sizing/need/index_need.hpp"

#include <fmt/core.h>
#include <utility>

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

class FieldIndexes {
 public:
  FieldIndexes(const Inputs& inputs, std::size_t index, const Segments& segments, const Parameters& values)
      : inputs_(inputs),
        field_(inputs.file.fields[index]),
        found_(field_.estimate.found),
        statistics_(inputs.statistics.fields[index]),
        segments_(segments),
        order_(order_of(inputs, field_)),
        is_counted_(!found_.entries.empty() && !inputs.organization.hashed() &&
                    inputs.statistics.records * 10 >= found_.records->value * 9),
        is_as_measured_(is_counted_ && found_.records->value >= inputs.statistics.records &&
                        found_.numbers->value == segments.record_numbers()),
        leaves_(inputs, field_, statistics_, is_as_measured_),
        rules_(field_, statistics_, values[Parameter::dreserve],
               field_.is_ordered() ? leaves_.room(rough_tree_bytes()) : 1) {}

  [[nodiscard]] IndexCost cost() const {
    if (is_as_measured_) return measured();
    IndexCost cost = is_counted_ ? grown() : estimated(order_);
    // The data may end in the middle of a value that goes on to take a page.
    if (found_.records && found_.records->value < inputs_.statistics.records && cost.bitmaps > 0) cost.bitmaps += 1;
    return cost;
  }

  [[nodiscard]] Count tree_pages(const IndexCost& cost) const {
    return field_.is_ordered() ? leaves_.pages(cost.tree_bytes, rules_.value_bytes(), segments_.count()) : 0;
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
          "a value's records lie all over the file");
      add(estimated({Spread::clustered}), fmt::format("ESTIMATE FIELD {} (SPREAD=CLUSTERED)", name),
          "a value's records lie together");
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
        is_bounded                      ? "there are as many values as there may be"
        : statistics_.otherwise.empty() ? "the values are evenly used"
                                        : "the values are evenly used, and NEW=0");
  }

 private:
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

  [[nodiscard]] IndexCost cost_of(const ValueClasses& classes, const Order& order) const {
    return costliest(classes, occurrences(), order, rules_, segments_);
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

  [[nodiscard]] IndexCost measured_values() const {
    return rules_.values(static_cast<double>(design::values_in(measured_classes())));
  }

  // Without the values themselves.
  [[nodiscard]] IndexCost measured_entries() const {
    IndexCost cost;
    for (const design::EntryClass& entries : found_.entries)
      cost += rules_.entries(static_cast<double>(entries.count), entries.records.real());
    for (const design::ValueClass& values : measured_classes()) {
      const auto lone = static_cast<double>(values.records <= 1 ? values.count : 0);
      cost.tree_bytes +=
          rules_.lone_values(lone).tree_bytes - (rules_.values(lone) + rules_.entries(lone, 1)).tree_bytes;
    }
    return cost;
  }

  [[nodiscard]] IndexCost measured() const { return measured_values() + measured_entries(); }

  // More of the same: the entries that were measured, scaled. That misses what happens as a segment fills up, such
  // as lists that turn into bitmaps, so the classes are arranged too, in the order that was found.
  [[nodiscard]] IndexCost grown() const {
    const double by_records =
        std::max(1.0, Ratio(inputs_.statistics.records, found_.records->value).real()) * statistics_.rise.real();
    const double by_numbers = Ratio(segments_.record_numbers(), found_.numbers->value).real();
    const double measured_segments = Ratio(found_.numbers->value, design::segment_records).real();
    const IndexCost values = rules_.values(static_cast<double>(statistics_.distinct_values()));
    const IndexCost arranged = estimated(order_);
    // Less than a segment is no pattern for a whole one.
    const IndexCost scaled =
        rules_.worse(measured(), values + measured_entries() * (measured_segments < 1 ? 1 : by_records));
    if (!order_.spread) {
      const bool is_denser = by_records > by_numbers * 1.02;
      const IndexCost and_a_segment = values + measured_entries() * (by_numbers * (1 + 1 / measured_segments));
      const bool is_less = pages_of(and_a_segment) < pages_of(arranged);
      return rules_.worse(scaled, measured_segments >= 1 && !is_denser && is_less ? and_a_segment : arranged);
    }
    // The arrangement with most cells is seldom the true one, so only what it gains by the growth is added.
    const double then = (statistics_.per_record * found_.records->value).real();
    const Segments segments_then =
        Segments::filled(inputs_, std::min(found_.numbers->value, design::most_record_numbers));
    const double cells_then = costliest(measured_classes(), then, order_, rules_, segments_then).cells;
    IndexCost cost = arranged;
    cost.cells = std::min(arranged.cells, measured().cells + arranged.cells - cells_then);
    return rules_.worse(scaled, cost);
  }

  const Inputs& inputs_;
  const Field& field_;
  const design::FieldFindings& found_;
  const FieldStatistics& statistics_;
  const Segments& segments_;
  Order order_;
  bool is_counted_;
  bool is_as_measured_;
  Leaves leaves_;
  IndexRules rules_;
};

}  // namespace

Count add_index_need(const Inputs& inputs, const Segments& segments, const Parameters& values,
                     std::vector<FieldUse>& uses) {
  IndexCost all;
  inputs.for_each_field([&](const Field& field, const FieldStatistics& /*statistics*/, std::size_t index) {
    if (!field.is_indexed()) return;
    const FieldIndexes indexes(inputs, index, segments, values);
    const IndexCost cost = indexes.cost() + indexes.range_extras();
    const Count value_set = frv_segments(field, values);
    FieldUse& use = uses[index];
    use.cells = round_up(cost.cells) + (field.has(Attribute::frv) ? 1 + value_set : 0);
    use.tree_bytes = round_up(cost.tree_bytes);
    use.tree_pages = indexes.tree_pages(cost);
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
