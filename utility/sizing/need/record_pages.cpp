#include "utility/sizing/need/record_pages.hpp"

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/worksheet/table_b.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;
using devices::divide_up;

// Pages for the extension records that the estimates expect, placed as records are.
Count expected_extension_pages(const Inputs& inputs, Count extensions, Count slots, Count reserve) {
  if (extensions == 0) return 0;
  const Count length = inputs.file.estimate.extension_length->value.ceil();
  const Count room_for_others = inputs.organization.record_page_bytes() - std::max(length, reserve + inputs.overhead);
  return divide_up(extensions, std::min(slots, std::max<Count>(0, room_for_others) / length + 1));
}

Usage scaled_usage(const design::LoadEstimate& load, const Ratio& factor) {
  const auto scaled = [&](Count count) { return (factor * count).ceil(); };
  // Further records are longer by the drift. Both the number and the length of their extensions grow with it.
  const double longer =
      factor > 1 && load.drift > 0 ? 1.02 + std::min(7.0, load.drift.real() / 200 * (factor.real() - 1)) : 1;
  const auto lengthened = [&](Count count, double by) {
    return by == 1 ? scaled(count) : round_up(static_cast<double>(scaled(count)) * by);
  };
  return {lengthened(load.b_pages, longer), lengthened(load.x_pages.value_or(0), longer * longer),
          lengthened(load.extensions, longer * longer), factor == 1 ? load.numbers : 0};
}

// The pages that a record of `length` takes among its like, counted on the cautious side.
double pages_for_one(const PageRules& rules, double length) {
  const auto page = static_cast<double>(rules.page_bytes);
  const auto slots = static_cast<double>(rules.brecppg);
  const auto reserve = static_cast<double>(rules.breserve + rules.overhead + rules.key_bytes);
  if (length <= reserve) return 1 / std::min(slots, std::max(0.0, std::floor((page - reserve) / length)) + 1);
  // The last record of a page may extend onto the next, and take a slot there.
  const double whole = std::min(slots - 1, std::floor(page / length));
  return whole >= 1 ? 1 / whole : std::ceil(length / page);
}

}  // namespace

PageRules page_rules(const Inputs& inputs, const RecordShape& shape, const Parameters& values) {
  PageRules rules;
  rules.page_bytes = inputs.organization.record_page_bytes();
  rules.overhead = inputs.overhead;
  rules.preallocated = shape.preallocated;
  rules.key_bytes = shape.key_bytes;
  rules.brecppg = values[Parameter::brecppg];
  rules.breserve = values[Parameter::breserve];
  rules.has_table_x = inputs.has_table_x;
  rules.xrecppg = values[Parameter::xrecppg];
  rules.xreserve = values[Parameter::xreserve];
  rules.fixed_slots = inputs.has_fixed_slots();
  rules.breuse = values[Parameter::breuse];
  rules.xreuse = values[Parameter::xreuse];
  return rules;
}

const design::LoadEstimate* load_under(const Inputs& inputs, const RecordShape& shape,
                                       const design::GivenParameters& given) {
  for (const design::LoadEstimate& load : inputs.file.estimate.loads) {
    const auto agrees = [&](Parameter parameter) {
      const bool may_be_chosen = parameter != P::fileorg && parameter != P::recrdopt;
      return design::value_or(given[parameter], may_be_chosen ? load.parameters[parameter] : 0) ==
             load.parameters[parameter];
    };
    if (load.length == shape.length && load.x_pages.has_value() == inputs.has_table_x &&
        std::all_of(design::placement_parameters.begin(), design::placement_parameters.end(), agrees))
      return &load;
  }
  return nullptr;
}

FreshLoad::FreshLoad(const Inputs& inputs, const RecordShape& shape, const Parameters& values)
    : inputs_(inputs), length_(shape.length), rules_(page_rules(inputs, shape, values)) {
  design::GivenParameters all_given;
  for (const Parameter parameter : design::placement_parameters) all_given[parameter] = {values[parameter], {}};
  load_ = load_under(inputs, shape, all_given);
  if (load_ == nullptr) rates_ = ModelRecords(inputs, shape).costliest(rules_);
  if (rules_.fixed_slots) rates_.pages = 1 / static_cast<double>(rules_.brecppg);
}

Usage FreshLoad::usage(Count records) const {
  const design::FileEstimate& estimate = inputs_.file.estimate;
  Usage usage = load_ != nullptr ? scaled_usage(*load_, Ratio(records, load_->records)) : usage_of(rates_, records);
  // The records may have got longer as they went on, and the last member takes the longest.
  if (load_ != nullptr && inputs_.file.members() > 1) {
    const Ratio longer = 1 + std::max(load_->drift, std::min(load_->deviation, Ratio(20))) / 200;
    usage = {(longer * usage.pages).ceil(), (longer * longer * usage.x_pages).ceil(), usage.extensions};
  }
  if (load_ == nullptr && !estimate.loads.empty() &&
      estimate.loads.front().x_pages.has_value() == inputs_.has_table_x) {
    // The model knows nothing of the order or the drift that the load met, so that still sets a floor.
    const design::LoadEstimate& other = estimate.loads.front();
    const Usage floor = scaled_usage(other, Ratio(records, other.records) * Ratio(length_, other.length));
    usage = {std::max(usage.pages, floor.pages), std::max(usage.x_pages, floor.x_pages), usage.extensions};
  }
  const Count extensions =
      (Ratio(records, std::max<Count>(1, inputs_.statistics.records)) * inputs_.statistics.extensions).ceil();
  if (extensions > 0) usage.record_numbers = 0;
  if (inputs_.has_table_x) {
    usage.x_pages =
        std::max(usage.x_pages, expected_extension_pages(inputs_, extensions, rules_.xrecppg, rules_.xreserve));
  } else {
    usage.pages += expected_extension_pages(inputs_, extensions, rules_.brecppg, rules_.breserve);
  }
  usage.extensions = std::max(usage.extensions, extensions);
  return usage;
}

Count table_b_pages(const Inputs& inputs, const Parameters& values, const Usage& usage) {
  if (!inputs.organization.sorted()) return usage.pages;
  const Count master = std::max<Count>(1, values[P::bpgpmstr]);
  const Count overflow = values[P::bpgpovfl];
  const Count loaded = usage.pages - (overflow == 0 ? 0 : usage.overflow_pages);
  const Ratio share = overflow == 0 ? 0 : overflow_share(inputs);
  const Ratio room = overflow == 0 ? 0 : share * loaded + usage.overflow_pages;
  const Count groups = std::max(((1 - share) * loaded / master).ceil(), room == 0 ? 1 : (room / overflow).ceil());
  return (Ratio(groups) * (master + overflow) + Ratio(values[P::bextovfl]) * overflow).ceil();
}

Count variation_borne(const Inputs& inputs, const RecordShape& shape, const Parameters& values) {
  constexpr Count step = 5;
  constexpr double luck = 1.06;
  const PageRules rules = page_rules(inputs, shape, values);
  const auto length = static_cast<double>(shape.length);
  const auto fixed_part = static_cast<double>(rules.overhead + rules.preallocated);
  // At worst the long records come together, and so do the short ones.
  const auto fits = [&](double longer, double shorter) {
    shorter = std::min(shorter, length - fixed_part);
    const double long_share = shorter / (longer + shorter);
    const double each =
        long_share * pages_for_one(rules, length + longer) + (1 - long_share) * pages_for_one(rules, length - shorter);
    return table_b_pages(inputs, values, {round_up(each * luck * static_cast<double>(inputs.statistics.records))}) <=
           values[P::bsize];
  };
  Count percent = 0;
  for (; percent < 100; percent += step) {
    const double swing = length * static_cast<double>(percent + step) / 100;
    if (!fits(swing, swing) || !fits(swing / 4, swing) || !fits(swing, swing / 4)) break;
  }
  return percent;
}

}  // namespace m204::sizing
