// The fit check of Tables B and X.
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "devices/quantity.hpp"
#include "utility/sizing/fit.hpp"
#include "utility/sizing/table_b.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

// Above this, the vendor no longer advises BRESERVE = R.
constexpr Count long_record = 1000;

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
  Usage chosen = usage_with(exact_reserve, start[P::brecppg]);
  if (chosen.pages * 102 < present.pages * 100 && chosen.extensions <= present.extensions) {
    change(P::breserve, exact_reserve, "R less the record's overhead lets one more record onto each page");
  } else {
    chosen = present;
  }
  const Usage packed = usage_with(preset, start[P::brecppg]);
  if (!inputs_.has_table_x && packed.pages * 11 < chosen.pages * 10) {
    messages_.add(msg::long_record_trade(inputs_.file.place, inputs_.file.name, sizes_.final[P::breserve], chosen.pages,
                                         chosen.extensions, packed.pages, packed.extensions));
  }
}

void Fit::choose_placement() {
  const RecordShape& record = sizes_.record;
  const Count page_bytes = inputs_.organization.record_page_bytes();
  const Count most_reserve = page_bytes - inputs_.overhead - record.key_bytes;
  if (inputs_.load != nullptr && !keeps_worksheet()) {
    const PageRules& rules = inputs_.load->rules;
    constexpr const char* reason = "found by the trial load's search";
    change(P::brecppg, rules.brecppg, reason);
    change(P::breserve, rules.breserve, reason);
    change(P::xrecppg, rules.xrecppg, reason);
    change(P::xreserve, rules.xreserve, reason);
  } else if (sizes_.final[P::breserve] > most_reserve) {
    change(P::breserve, most_reserve, "no page could meet a larger reserve");
  }
  if (inputs_.has_fixed_slots()) {
    if (inputs_.load == nullptr && may_choose(P::brecppg)) {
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
  } else if (record.length > long_record && inputs_.load == nullptr && may_choose(P::breserve)) {
    choose_long_record_placement();
  }
}

Count Fit::wanted_table_b(const Usage& usage) const {
  const Count pages = table_b_pages(inputs_, sizes_.final, with_headroom(usage.pages));
  return inputs_.organization.hashed() ? std::max(pages, uncrowded_hash_pages(inputs_.statistics.records, usage.pages))
                                       : pages;
}

// Where BSIZE x BRECPPG would pass the limit, BRECPPG comes down: first to what a page really holds.
Usage Fit::usage_within_record_numbers() {
  Parameters& values = sizes_.final;
  const Count limit = inputs_.organization.record_numbers();
  Usage usage = record_usage(inputs_, sizes_.record, values);
  const Count growth = design::value_or(inputs_.file.resized[P::bsize], 0);
  const Count planned =
      growth +
      (is_given(P::bsize) || keeps_worksheet() ? values[P::bsize] : std::max(values[P::bsize], wanted_table_b(usage)));
  const auto numbers_needed = [&] { return Ratio(table_b_pages(inputs_, values, usage.pages)) * values[P::brecppg]; };
  const bool is_searched = inputs_.load != nullptr;
  if (is_given(P::brecppg) || (Ratio(planned) * values[P::brecppg] <= limit && numbers_needed() <= limit)) return usage;

  const auto lower_to = [&](Count brecppg) {
    if (brecppg >= values[P::brecppg]) return;
    change(P::brecppg, std::max<Count>(1, brecppg), "lowered to stay within the limit on record numbers");
    lowered_for_limit_ = true;
    // The load was placed under the old value, so model records stand in for it.
    const Inputs modelled{inputs_.file, inputs_.statistics, inputs_.options};
    const Usage before = usage;
    usage = record_usage(modelled, sizes_.record, values);
    usage.pages = std::max(usage.pages, is_searched ? before.pages : 0);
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
  if (!is_trimmed && !lowered_for_limit_) return;
  const std::string outcome =
      fmt::format("BRECPPG is {} and BSIZE {}, for a need of {} pages", values[P::brecppg], values[P::bsize], need);
  messages_.add(msg::near_record_limit(file.place, file.name, limit, outcome, remedy));
}

void Fit::records() {
  choose_placement();
  const Usage usage = usage_within_record_numbers();
  const Parameters& values = sizes_.final;
  const bool is_loaded = inputs_.load != nullptr;
  const Count need = table_b_pages(inputs_, values, usage.pages);
  std::string reason = need_reason(usage.pages, "pages");
  if (inputs_.organization.sorted()) reason += ", in whole groups with their overflow areas";
  if (inputs_.organization.hashed() && wanted_table_b(usage) > with_headroom(need)) {
    reason = fmt::format("the records fill {} pages, and hashing needs empty room so that none spills too far", need);
  }
  settle(P::bsize, need, wanted_table_b(usage), reason, is_loaded && !inputs_.organization.hashed());
  trim_to_record_numbers(usage);
  if (inputs_.has_table_x) {
    settle(P::xsize, usage.x_pages, with_headroom(usage.x_pages), need_reason(usage.x_pages, "pages"), is_loaded);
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
