// The fit check of Tables B and X.
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "devices/quantity.hpp"
#include "utility/sizing/fit/fit.hpp"
#include "utility/sizing/need/hash_file.hpp"
#include "utility/sizing/need/record_pages.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

}  // namespace

void Fit::choose_long_record_placement() {
  const Count length = sizes_.record.length;
  const Count page_bytes = inputs_.organization.record_page_bytes();
  const Parameters start = sizes_.final;
  const auto usage_with = [&](Count breserve, Count brecppg) {
    Parameters trial = start;
    trial[P::breserve] = breserve;
    trial[P::brecppg] = brecppg;
    return record_usage(inputs_, sizes_.record, trial);
  };
  const Count preset = design::rule_of(P::breserve).preset;
  const Usage present = usage_with(start[P::breserve], start[P::brecppg]);
  if (length > page_bytes) {
    // Extensions cannot be avoided, so the pages may as well be filled.
    const Count brecppg = is_given(P::brecppg) ? start[P::brecppg] : std::max<Count>(2, start[P::brecppg]);
    const Usage packed = usage_with(preset, brecppg);
    const bool has_numbers = with_headroom(packed.pages) * brecppg <= inputs_.organization.record_numbers();
    if (has_numbers && packed.pages + packed.x_pages < present.pages + present.x_pages) {
      change(P::breserve, preset,
             "every record is longer than a page, so a large reserve would only leave pages empty");
      change(P::brecppg, brecppg, "a page holds the end of one record and the start of the next");
    }
    return;
  }
  const Count exact_reserve = std::min(start[P::breserve], length - inputs_.overhead - sizes_.record.key_bytes);
  const Usage exact = usage_with(exact_reserve, start[P::brecppg]);
  if (exact.pages * 102 < present.pages * 100 && exact.extensions <= present.extensions)
    change(P::breserve, exact_reserve, "R less the record's overhead lets one more record onto each page");
}

// The worksheet's BRECPPG suits the average record, so a run of short ones would leave its pages half empty.
// More slots mend that, at the price of more segments.
void Fit::choose_placement_for_variation() {
  using Changes = std::vector<std::pair<Parameter, Count>>;
  const auto pages_with = [&](const Changes& changes) -> std::optional<Count> {
    Parameters trial = sizes_.final;
    for (const auto& [parameter, value] : changes) trial[parameter] = value;
    const Usage usage = record_usage(inputs_, sizes_.record, trial);
    const Count b_pages = table_b_pages(inputs_, trial, with_headroom(usage.pages));
    if (Ratio(b_pages) * trial[P::brecppg] * Ratio(9, 8) > inputs_.organization.record_numbers()) return std::nullopt;
    const Need need = need_of(inputs_, trial, usage);
    return need.b_pages + usage.x_pages + need.c_pages + need.d_pages();
  };
  std::optional<Count> least = pages_with({});
  const auto take_if_it_pays = [&](const Changes& changes, Count percent, const char* reason) {
    const bool may =
        std::all_of(changes.begin(), changes.end(), [&](const auto& one) { return may_choose(one.first); });
    const std::optional<Count> pages = least && may ? pages_with(changes) : std::nullopt;
    if (!pages || *pages * (100 + percent) > *least * 100) return false;
    least = pages;
    for (const auto& [parameter, value] : changes) change(parameter, value, reason);
    return true;
  };
  const Count most = inputs_.organization.record_page_bytes() / (inputs_.overhead + sizes_.record.preallocated);
  const auto add_slots = [&] {
    while (take_if_it_pays({{P::brecppg, std::min(devices::divide_up(sizes_.final[P::brecppg] * 3, 2), most)}}, 2,
                           "lengths vary, and a page of short records needs more slots to be filled"))
      continue;
  };
  add_slots();
  if (inputs_.has_table_x && !inputs_.file.estimate.extensions) {
    const char* const reason =
        "most extension records are far shorter than the longest, which the worksheet allows for";
    for (const Count length : {sizes_.record.length, std::max(longest_field, sizes_.record.length / 4)}) {
      if (length < sizes_.final[P::xreserve]) take_if_it_pays({{P::xreserve, length}}, 1, reason);
      const Count slots = inputs_.organization.record_page_bytes() / length;
      if (slots > sizes_.final[P::xrecppg]) take_if_it_pays({{P::xrecppg, slots}}, 1, reason);
    }
  }
  const Count longest = std::min(longest_field, ((1 + inputs_.variation()) * sizes_.record.length).ceil());
  if (inputs_.has_table_x && sizes_.final[P::breserve] < longest)
    take_if_it_pays({{P::breserve, longest}}, 2,
                    "with less, long records would start on a page that has no room for any of their fields");
  if (!inputs_.has_table_x || sizes_.record.length <= long_record / 2) return;
  const char* const reason = "Table X takes what a page cannot, so a large reserve would only leave pages empty";
  const Count reserve = sizes_.final[P::breserve];
  const Count slots = std::min(3 * sizes_.final[P::brecppg], most);
  for (const Count less : {reserve * 2 / 3, reserve / 2, reserve / 4}) {
    if (!take_if_it_pays({{P::breserve, less}}, 2, reason))
      take_if_it_pays({{P::breserve, less}, {P::brecppg, slots}}, 2, reason);
  }
  if (sizes_.final[P::breserve] < reserve) add_slots();
}

void Fit::note_outdated_load() {
  const std::vector<design::LoadEstimate>& loads = inputs_.file.estimate.loads;
  if (loads.empty() || inputs_.is_profiled() || inputs_.file.grows_after_loading()) return;
  const design::LoadEstimate& load = loads.front();
  std::string other = load.length != sizes_.record.length ? fmt::format("records of {} bytes", load.length) : "";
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
      change(parameter, load->parameters[parameter], "found by the trial load's search");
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
  } else if (load == nullptr) {
    if (record.length > long_record && may_choose(P::breserve)) choose_long_record_placement();
    // A listing's variation is only assumed, and is not worth record numbers.
    if (inputs_.variation() > 0 && !inputs_.organization.hashed() && !keeps_worksheet() &&
        !inputs_.statistics.projected)
      choose_placement_for_variation();
  }
}

Count Fit::needed_table_b(const Usage& usage) const {
  return inputs_.organization.hashed() ? uncrowded_pages(inputs_, usage.pages, tolerable_chance)
                                       : table_b_pages(inputs_, sizes_.final, usage.pages);
}

Count Fit::wanted_table_b(const Usage& usage) const {
  const Count pages = table_b_pages(inputs_, sizes_.final, with_headroom(usage.pages));
  return inputs_.organization.hashed() ? std::max(pages, uncrowded_pages(inputs_, usage.pages, safe_chance)) : pages;
}

// Where BSIZE x BRECPPG would pass the limit, BRECPPG comes down: first to what a page really holds.
Usage Fit::usage_within_record_numbers() {
  Parameters& values = sizes_.final;
  const Count limit = inputs_.organization.record_numbers();
  Usage usage = record_usage(inputs_, sizes_.record, values);
  const Count growth = design::value_or(inputs_.file.resized[P::bsize], 0);
  const Count planned = growth + (is_given(P::bsize) || keeps_worksheet() ? values[P::bsize] : wanted_table_b(usage));
  const auto numbers_needed = [&] { return Ratio(table_b_pages(inputs_, values, usage.pages)) * values[P::brecppg]; };
  const bool is_searched = load_under(inputs_, sizes_.record, inputs_.file.given) != nullptr;
  if (is_given(P::brecppg) || (Ratio(planned) * values[P::brecppg] <= limit && numbers_needed() <= limit)) return usage;

  const auto lower_to = [&](Count brecppg) {
    if (brecppg >= values[P::brecppg]) return;
    change(P::brecppg, std::max<Count>(1, brecppg), "lowered to stay within the limit on record numbers");
    lowered_for_limit_ = true;
    usage = record_usage(inputs_, sizes_.record, values);
  };
  if (is_given(P::bsize)) {
    lower_to(limit / planned);
  } else if (!is_searched || keeps_worksheet()) {
    lower_to(devices::divide_up(inputs_.statistics.records + (inputs_.has_table_x ? 0 : usage.extensions),
                                std::max<Count>(1, usage.pages)));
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
    change(P::bsize, room,
           fmt::format("the most that the limit of {} record numbers allows; the need is {}", limit, need));
  // MEMBERS says that the deck knows of the limit.
  if (!is_trimmed && (!lowered_for_limit_ || file.estimate.members)) return;
  const std::string outcome =
      fmt::format("BRECPPG is {} and BSIZE {}, for a need of {} pages", values[P::brecppg], values[P::bsize], need);
  messages_.add(msg::near_record_limit(file.place, file.name, limit, outcome, remedy));
}

void Fit::records() {
  choose_placement();
  const Usage usage = usage_within_record_numbers();
  const Parameters& values = sizes_.final;
  note_outdated_load();
  const Count need = needed_table_b(usage);
  std::string reason = need_reason(usage.pages, "pages");
  if (inputs_.organization.sorted()) reason += ", in whole groups with their overflow areas";
  if (inputs_.organization.hashed() && wanted_table_b(usage) > with_headroom(usage.pages)) {
    reason =
        fmt::format("the records fill {} pages, and hashing needs empty room so that none spills too far", usage.pages);
  }
  settle(P::bsize, need, wanted_table_b(usage), reason);
  trim_to_record_numbers(usage);
  if (inputs_.has_table_x) {
    settle(P::xsize, usage.x_pages, with_headroom(usage.x_pages), need_reason(usage.x_pages, "pages"));
    const Count most_slots = design::rule_of(P::xsize).limits.most;
    const Count pages = std::max(usage.x_pages, values[P::xsize] + design::value_or(inputs_.file.resized[P::xsize], 0));
    if (Ratio(pages) * values[P::xrecppg] > most_slots) {
      const bool can_lower = !is_given(P::xrecppg) &&
                             most_slots / pages >= devices::divide_up(usage.extensions, std::max<Count>(1, pages)) * 2;
      if (!can_lower)
        throw cards::Refusal(msg::past_maximum(inputs_.file.place, inputs_.file.name, "XSIZE x XRECPPG",
                                               (Ratio(pages) * values[P::xrecppg]).ceil(), most_slots));
      change(P::xrecppg, std::max<Count>(1, most_slots / pages), "lowered to stay within the limit on Table X's slots");
    }
  }
  sizes_.need = need_of(inputs_, values, usage);
}

}  // namespace m204::sizing
