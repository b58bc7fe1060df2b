// The fit check of Tables B and X.
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/fit/fit.hpp"
#include "utility/sizing/life/search.hpp"
#include "utility/sizing/need/hash_file.hpp"
#include "utility/sizing/need/record_pages.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

}  // namespace

// Model records are taken to spread evenly between their extremes.
void Fit::search_placement() {
  const ModelRecords model(inputs_, sizes_.record);
  const Lengths lengths = model.lengths();
  const auto bytes_at = [&](std::size_t per_mille) {
    const double along = static_cast<double>(per_mille) / 500 - 1;
    return round_up(lengths.mean + (along < 0 ? along * (lengths.mean - lengths.least)
                                              : power(along, 3) * (lengths.most - lengths.mean)));
  };
  const Count records = std::max<Count>(1, inputs_.statistics.records);
  const auto index_pages = [&](Count numbers) {
    const Need need = need_of(inputs_, sizes_.final, {0, 0, 0, numbers});
    return static_cast<double>(need.c_pages + need.d_pages());
  };
  const double index_pages_a_number = (index_pages(2 * records) - index_pages(records)) / static_cast<double>(records);
  const PageRules rules = search_page_rules({[&](const PageRules& tried) { return model.roughly(tried); }, bytes_at,
                                             model_lengths(inputs_, sizes_.record), index_pages_a_number},
                                            inputs_, page_rules(inputs_, sizes_.record, sizes_.final));
  const char* const reason = "this value wastes the fewest pages, extension records and record numbers";
  change(P::brecppg, rules.brecppg, reason);
  change(P::breserve, rules.breserve, reason);
  change(P::xrecppg, rules.xrecppg, reason);
  change(P::xreserve, rules.xreserve, reason);
}

// Later records can use only the overflow areas of the groups that the load opens.
void Fit::choose_overflow_areas(const Usage& usage) {
  if (usage.overflow_pages == 0 || keeps_worksheet()) return;
  const Count loaded = life_.value().usage_on(0).pages;
  // Estimates only bound the load's pages, and a load that takes fewer opens fewer groups.
  const Ratio fewest = Ratio(design::estimated_records(inputs_.file), inputs_.file.members()) *
                       std::max(Ratio(sizes_.record.length, inputs_.organization.record_page_bytes()),
                                Ratio(1, sizes_.final[P::brecppg]));
  const Ratio least = inputs_.file.estimate.loads.empty() ? std::min(Ratio(loaded), fewest) : loaded;
  const Count groups = std::max<Count>(
      1, ((1 - overflow_share(inputs_)) * least / std::max<Count>(1, sizes_.final[P::bpgpmstr])).ceil());
  const Count need = (overflow_share(inputs_) * loaded).ceil() + usage.overflow_pages;
  const Count pages = with_headroom(need);
  if (const auto& given = inputs_.file.given[P::bpgpovfl]; given && given->value * groups < need)
    messages_.add(
        msg::overflow_areas_too_small(given->place, given->value, groups, need, devices::divide_up(pages, groups)));
  change(P::bpgpovfl, std::max(sizes_.final[P::bpgpovfl], devices::divide_up(pages, groups)),
         cards::prose("records that are added after the load fill {} overflow pages, in {} groups",
                      usage.overflow_pages, groups));
}

Usage Fit::live() {
  const design::Timeline timeline = design::timeline_of(inputs_.file);
  return life_.emplace(inputs_, sizes_.record, sizes_.final, timeline).usage_on(timeline.last_day());
}

void Fit::note_outdated_load() {
  const std::vector<design::LoadEstimate>& loads = inputs_.file.estimate.loads;
  if (loads.empty() || inputs_.is_profiled()) return;
  const design::LoadEstimate& load = loads.front();
  std::string other = load.length != sizes_.record.length ? cards::prose("records of {} bytes", load.length) : "";
  if (load.x_pages.has_value() != inputs_.has_table_x) other = load.x_pages ? "a Table X" : "no Table X";
  for (const Parameter parameter : design::placement_parameters) {
    if (other.empty() && load.parameters[parameter] != sizes_.final[parameter])
      other =
          fmt::format("{}={}", design::name_of(parameter), design::value_text(parameter, load.parameters[parameter]));
  }
  if (!other.empty()) messages_.add(msg::load_outdated(load.place, other, inputs_.file.name));
}

void Fit::choose_placement() {
  const RecordShape& record = sizes_.record;
  const Count page_bytes = inputs_.organization.record_page_bytes();
  const Count most_reserve = page_bytes - inputs_.overhead - record.key_bytes;
  const design::LoadEstimate* load = load_under(inputs_, record, inputs_.file.given);
  if (load != nullptr && !keeps_worksheet()) {
    for (const Parameter parameter : design::placement_parameters)
      change(parameter, load->parameters[parameter], "this value did best in the trial load");
  } else if (sizes_.final[P::breserve] > most_reserve) {
    change(P::breserve, most_reserve, "no page could meet a larger reserve");
  }
  if (inputs_.has_fixed_slots()) {
    if (load == nullptr && may_choose(P::brecppg)) {
      change(P::brecppg, std::clamp<Count>(page_bytes / record.length, 1, design::most_fixed_slots),
             "with RECRDOPT X'01', a base record must have room for the average record");
    }
    const Count fixed_part = inputs_.overhead + record.preallocated;
    if (page_bytes / sizes_.final[P::brecppg] < fixed_part)
      change(P::brecppg, page_bytes / fixed_part, "a base record must hold the preallocated fields");
    if (page_bytes / sizes_.final[P::brecppg] < fixed_part) {
      throw cards::Refusal(msg::base_record_too_small(inputs_.file.given[P::brecppg]->place,
                                                      page_bytes / sizes_.final[P::brecppg], fixed_part));
    }
  } else if (load == nullptr && !keeps_worksheet()) {
    // The worksheet's values suit short records of one length that stay.
    const bool varies = inputs_.variation() > 0 && !inputs_.organization.hashed();
    const bool wears =
        inputs_.file.grows_after_loading() || (design::timeline_of(inputs_.file).frees_records() &&
                                               (inputs_.organization.unordered() || inputs_.organization.keyed()));
    if (varies || wears || record.length > long_record) search_placement();
  }
}

Count Fit::needed_table_b(const Usage& usage) const {
  return inputs_.organization.hashed() ? uncrowded_pages(inputs_, usage.pages, tolerable_chance)
                                       : table_b_pages(inputs_, sizes_.final, usage);
}

Count Fit::wanted_table_b(const Usage& usage) const {
  const Count pages =
      table_b_pages(inputs_, sizes_.final, {with_headroom(usage.pages), 0, 0, 0, with_headroom(usage.overflow_pages)});
  return inputs_.organization.hashed() ? std::max(pages, uncrowded_pages(inputs_, usage.pages, safe_chance)) : pages;
}

// Where BSIZE x BRECPPG would pass the limit, BRECPPG comes down: first to what a page really holds.
Usage Fit::usage_within_record_numbers() {
  Parameters& values = sizes_.final;
  const Count limit = inputs_.organization.record_numbers();
  Usage usage = live();
  choose_overflow_areas(usage);
  const Count growth = design::value_or(inputs_.file.resized[P::bsize], 0);
  const Count planned = growth + (is_given(P::bsize) || keeps_worksheet() ? values[P::bsize] : wanted_table_b(usage));
  const auto numbers_needed = [&] { return Ratio(table_b_pages(inputs_, values, usage)) * values[P::brecppg]; };
  const bool is_searched = load_under(inputs_, sizes_.record, inputs_.file.given) != nullptr;
  if (is_given(P::brecppg) || (Ratio(planned) * values[P::brecppg] <= limit && numbers_needed() <= limit)) return usage;

  const auto lower_to = [&](Count brecppg) {
    if (brecppg >= values[P::brecppg]) return;
    change(P::brecppg, std::max<Count>(1, brecppg), "it is lowered to stay within the limit on record numbers");
    lowered_for_limit_ = true;
    usage = live();
  };
  if (is_given(P::bsize)) {
    lower_to(limit / planned);
  } else if (!is_searched || keeps_worksheet()) {
    // Unless numbers are reused, a record that was deleted still has one.
    const design::Timeline timeline = design::timeline_of(inputs_.file);
    const Count holders = inputs_.organization.reuses_numbers()
                              ? inputs_.statistics.records
                              : devices::divide_up(timeline.stored(timeline.last_day()), inputs_.file.members());
    lower_to(
        devices::divide_up(holders + (inputs_.has_table_x ? 0 : usage.extensions), std::max<Count>(1, usage.pages)));
    while (numbers_needed() > limit && values[P::brecppg] > 1)
      lower_to(values[P::brecppg] - std::max<Count>(1, values[P::brecppg] / 50));
  }
  return usage;
}

void Fit::trim_to_record_numbers(const Usage& usage) {
  const design::File& file = inputs_.file;
  Parameters& values = sizes_.final;
  const Count limit = inputs_.organization.record_numbers();
  const Count most_pages = limit / values[P::brecppg];
  const Count need = *sizes_.needed[P::bsize];
  const std::string_view remedy = record_limit_remedy(inputs_, usage.extensions);
  if (need > most_pages && !is_given(P::bsize)) {
    const std::string advice = fmt::format("{}{}", is_given(P::brecppg) ? "lower BRECPPG, " : "", remedy);
    throw cards::Refusal(
        msg::past_record_limit(file.place, file.name, (Ratio(need) * values[P::brecppg]).ceil(), limit, advice));
  }
  wanted_[P::bsize] = std::min(wanted_[P::bsize], most_pages);
  const Count room = most_pages - std::max<Count>(0, design::value_or(file.resized[P::bsize], 0));
  if (room < 1 && !is_given(P::bsize)) {
    const auto& [pages, place] = *file.resized[P::bsize];
    throw cards::Refusal(msg::product_too_large(place, "BSIZE", "BRECPPG",
                                                (Ratio(values[P::bsize] + pages) * values[P::brecppg]).ceil(), limit,
                                                "lower the INCREASE"));
  }
  const bool is_trimmed = !is_given(P::bsize) && values[P::bsize] > room;
  if (is_trimmed)
    change(
        P::bsize, room,
        cards::prose("that is the most that the limit of {} record numbers allows, and the need is {}", limit, need));
  // MEMBERS says that the deck knows of the limit.
  if (!is_trimmed && (!lowered_for_limit_ || file.estimate.members)) return;
  const std::string outcome = cards::prose("BRECPPG is held to {} and BSIZE to {}, for a need of {:page}",
                                           values[P::brecppg], values[P::bsize], need);
  messages_.add(msg::near_record_limit(file.place, file.name, limit, outcome, remedy));
}

void Fit::records() {
  choose_placement();
  const Usage usage = usage_within_record_numbers();
  const Parameters& values = sizes_.final;
  note_outdated_load();
  const Count need = needed_table_b(usage);
  std::string reason = inputs_.organization.sorted()
                           ? need_reason(need, "pages in whole groups with their overflow areas")
                           : need_reason(usage.pages, "pages");
  if (inputs_.organization.hashed() && wanted_table_b(usage) > with_headroom(usage.pages)) {
    reason =
        cards::prose("the records fill {:page}, and hashing needs empty room so that none spills too far", usage.pages);
  }
  settle(P::bsize, need, wanted_table_b(usage), reason);
  trim_to_record_numbers(usage);
  if (inputs_.has_table_x) {
    settle(P::xsize, usage.x_pages, with_room_for_chance(usage.x_pages), reason_with_chance(usage.x_pages, "pages"));
    const Count most_slots = design::rule_of(P::xsize).limits.most;
    const Count pages = std::max(usage.x_pages, values[P::xsize] + design::value_or(inputs_.file.resized[P::xsize], 0));
    if (Ratio(pages) * values[P::xrecppg] > most_slots) {
      const bool can_lower = !is_given(P::xrecppg) &&
                             most_slots / pages >= devices::divide_up(usage.extensions, std::max<Count>(1, pages)) * 2;
      if (!can_lower)
        throw cards::Refusal(msg::past_maximum(inputs_.file.place, inputs_.file.name, "XSIZE x XRECPPG",
                                               (Ratio(pages) * values[P::xrecppg]).ceil(), most_slots));
      change(P::xrecppg, std::max<Count>(1, most_slots / pages),
             "it is lowered to stay within the limit on Table X's slots");
    }
  }
  sizes_.need = life_.value().peak();
}

}  // namespace m204::sizing
