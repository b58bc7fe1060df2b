#include "utility/sizing/life/record_life.hpp"

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/age.hpp"
#include "utility/sizing/need/model_records.hpp"

namespace m204::sizing {

using design::Purge;

std::vector<Purge> purges_of(const Inputs& inputs, const design::Timeline& timeline) {
  const design::Given<Purge>& purge = inputs.file.estimate.purge;
  if (purge || !timeline.frees_records()) return {design::value_or(purge, Purge::random)};
  return {Purge::random, Purge::oldest};
}

Ratio later_overflow_share(const Inputs& inputs) {
  if (!inputs.organization.sorted()) return 0;
  const Field* key = inputs.file.field_with(design::KeyRole::sort);
  return inputs.file.estimate.later_overflow.value_or(key != nullptr && key->estimate.ascending ? 0 : 1);
}

bool later_keys_may_ascend(const Inputs& inputs) {
  const Field* key = inputs.file.field_with(design::KeyRole::sort);
  return later_records_overflow(inputs) && !inputs.file.estimate.later_overflow && key != nullptr &&
         !key->estimate.random && !key->estimate.descending;
}

ModelLengths model_lengths(const Inputs& inputs, const RecordShape& shape) {
  constexpr double most_deviation = 4;
  const ModelRecords records(inputs, shape);
  const Lengths lengths = records.lengths();
  const std::vector<design::LoadEstimate>& loads = inputs.file.estimate.loads;
  // Lengths that spread evenly between their extremes have a standard deviation of under a third of that range.
  const double deviation = loads.empty() ? std::min(0.29 * (lengths.most - lengths.least), 2 * lengths.mean)
                                         : loads.front().deviation.real() / 100 * static_cast<double>(shape.length);
  return {lengths.mean,
          lengths.mean > 0 ? std::min(most_deviation, deviation / lengths.mean) : 0,
          LengthShape::smooth,
          std::min(lengths.longest_field, longest_field),
          design::value_or(inputs.file.estimate.loaded, 100).real() / 100,
          round_up(lengths.mean / std::max(1.0, records.occurrences()))};
}

RecordLife::RecordLife(const Inputs& inputs, const design::Timeline& timeline, const PageRules& rules,
                       const ModelLengths& lengths, Load load, Room room)
    : inputs_(inputs),
      timeline_(timeline),
      still_({}, 1),
      rules_(rules),
      lengths_(lengths),
      load_(std::move(load)),
      room_(room) {}

Count RecordLife::in_one_member(Count records) const { return devices::divide_up(records, inputs_.file.members()); }

// A sorted or hash file has no reuse queue, so only its lengthening is modelled.
Wear RecordLife::wear_on(Count day, Purge purge) {
  const design::Organization organization = inputs_.organization;
  const bool reuses_room = timeline_.frees_records() && (organization.unordered() || rules_.has_table_x);
  if (lengths_.loaded >= 1 && (!reuses_room || timeline_.freed(day) == 0)) return {};
  const bool is_still = organization.keyed() || timeline_.is_still();
  Wear most{0};
  for (const LengthShape shape : {LengthShape::smooth, LengthShape::few_long, LengthShape::some_empty}) {
    if (shape != LengthShape::smooth && lengths_.deviation == 0) break;
    if (shape == LengthShape::some_empty && lengths_.loaded >= 1) break;
    ModelLengths lengths = lengths_;
    lengths.shape = shape;
    ScaleModel& model = models_
                            .try_emplace({is_still ? Purge::random : purge, shape}, rules_, organization, lengths,
                                         is_still ? still_ : timeline_, purge, room_)
                            .first->second;
    const Wear wear = model.wear_on(is_still ? 0 : day);
    for (double Wear::*part : Wear::parts) most.*part = std::max(most.*part, wear.*part);
  }
  return most;
}

Usage RecordLife::worn_load(Count slot_holders, Count held, const Wear& wear) const {
  const Count records = in_one_member(held);
  Usage usage = load_(records);
  if (slot_holders != held || wear.pages != 1) {
    usage.pages = round_up(static_cast<double>(load_(in_one_member(slot_holders)).pages) * wear.pages);
    usage.record_numbers = 0;
  }
  usage.x_pages += round_up(wear.x_pages * static_cast<double>(records));
  usage.extensions += round_up(wear.extensions * static_cast<double>(records));
  return usage;
}

// A page takes a new record wherever a delete has left room, but without X'04' it also needs a slot that was never
// used.
Usage RecordLife::keyed_usage(Count day, Purge purge) {
  const Wear wear = wear_on(day, purge);
  const auto pages_of = [&](Count held, Count stored) {
    Usage usage = worn_load(held, held, wear);
    if (stored == held || inputs_.organization.reuses_numbers()) return usage;
    const Ratio slots_each = 1 + Ratio(usage.extensions, std::max<Count>(1, in_one_member(held)));
    const Count by_slots = (slots_each * in_one_member(stored) / rules_.brecppg).ceil();
    // The pages of a hash file use up their slots together. Overflow pages do so one after another, so those that
    // are full of records still have slots to spare.
    const Count spare =
        inputs_.organization.hashed() ? 0 : usage.pages - (slots_each * in_one_member(held) / rules_.brecppg).floor();
    usage.pages = std::max(usage.pages, by_slots + std::max<Count>(0, spare));
    usage.record_numbers = 0;
    return usage;
  };
  const Count stored = timeline_.stored(day);
  const Count loaded = timeline_.loaded();
  if (inputs_.organization.hashed()) return pages_of(timeline_.most_held(day), stored);
  if (stored == loaded) return worn_load(loaded, loaded, wear);
  if (!later_records_overflow(inputs_)) return worn_load(stored, timeline_.most_held(day), wear);

  const Age age(timeline_, day, purge);
  // In a file that dwindles there may have been more of them on an earlier day.
  const Count later_held = age.held() < loaded
                               ? std::min(stored - loaded, loaded)
                               : age.held() - static_cast<Count>(age.load_left() * static_cast<double>(loaded));
  const Ratio share = later_overflow_share(inputs_);
  const Count overflowed = (share * (stored - loaded)).ceil();
  const Usage later = pages_of((share * later_held).ceil(), overflowed);
  const double length = static_cast<double>(rules_.overhead + rules_.preallocated) + lengths_.mean;
  const Count overflow = round_up(static_cast<double>(later.pages) * (1 + overflow_record_extra / length));
  const Count on_master_pages = later_keys_may_ascend(inputs_) ? stored : stored - overflowed;
  const Usage first = worn_load(on_master_pages, on_master_pages, wear);
  return {first.pages + overflow, 0, first.extensions + later.extensions, 0, overflow};
}

Usage RecordLife::usage_on(Count day, Purge purge) {
  if (inputs_.organization.keyed()) return keyed_usage(day, purge);
  const Count held = timeline_.most_held(day);
  return worn_load(inputs_.organization.reuses_numbers() ? held : timeline_.stored(day), held, wear_on(day, purge));
}

Usage RecordLife::usage_on(Count day) {
  const std::vector<Purge> purges = purges_of(inputs_, timeline_);
  const Usage usage = usage_on(day, purges.front());
  return purges.size() == 1 ? usage : worse(usage, usage_on(day, purges.back()));
}

}  // namespace m204::sizing
