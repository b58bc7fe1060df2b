#include "utility/sizing/fit/fit.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/worksheet/table_c.hpp"
#include "utility/sizing/worksheet/table_d.hpp"
#include "utility/sizing/worksheet/table_e.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

constexpr Count slots_for_hashed_fields = design::most_plain_fields;

bool has_hashed_fields(const design::File& file) {
  return std::any_of(file.fields.begin(), file.fields.end(),
                     [](const Field& field) { return field.hashed_indexes() > 0; });
}

}  // namespace

std::string Fit::need_reason(Count need, std::string_view what) const {
  std::string unit(what);
  if (need == 1) unit.erase(std::string_view("page").size(), 1);
  return cards::prose("{} {} {}, plus {}% headroom",
                      !design::timeline_of(inputs_.file).is_still() ? "at its fullest it needs"
                      : inputs_.is_profiled()                       ? "the trial load takes"
                                                                    : "a load needs",
                      need, unit, ((inputs_.headroom() - 1) * 100).decimal(1));
}

// Splits, new bitmaps and extension records come by chance after the load. In a table of under 900 pages, their
// Poisson bound is more than the usual headroom.
Count Fit::with_room_for_chance(Count need) const {
  const bool is_still = design::timeline_of(inputs_.file).is_still() && !inputs_.file.grows_after_loading();
  if (is_still || inputs_.headroom() == 1) return with_headroom(need);
  return std::max(with_headroom(need), round_up(poisson_upper_bound(static_cast<double>(need))));
}

std::string Fit::reason_with_chance(Count need, std::string_view what) const {
  const Count for_chance = with_room_for_chance(need) - with_headroom(need);
  return need_reason(need, what) + (for_chance > 0 ? cards::prose(", plus {} for random variation", for_chance) : "");
}

void Fit::change(Parameter parameter, Count value, std::string reason) {
  if (is_given(parameter) || value == sizes_.final[parameter]) return;
  sizes_.final[parameter] = value;
  sizes_.reasons[parameter] = value == sizes_.worksheet[parameter] ? "" : std::move(reason);
}

void Fit::settle(Parameter parameter, Count need, Count wanted, std::string reason) {
  // What a trial load saved bears only on the check of a given size. A computed one has no such proof.
  const Count saved =
      is_given(parameter) && !inputs_.is_profiled() ? design::value_or(inputs_.file.estimate.saved[parameter], 0) : 0;
  sizes_.saved[parameter] = std::min(saved, need);
  sizes_.needed[parameter] = need - sizes_.saved[parameter];
  wanted_[parameter] = wanted - with_headroom(saved);
  if (keeps_worksheet()) {
    advice_[parameter] = std::move(reason);
  } else {
    change(parameter, std::max<Count>(1, wanted), std::move(reason));
  }
}

// Lowers ASTRPPG, and then the margin, until ATRPG x ASTRPPG is within the limit.
void Fit::fit_names(const DictionarySection& names) {
  Parameters& values = sizes_.final;
  const Ratio full_margin =
      keeps_worksheet() ? inputs_.small_margin() : std::max(inputs_.small_margin(), inputs_.headroom());
  const Count limit = inputs_.organization.dictionary_slots();
  const Count best_limit = has_hashed_fields(inputs_.file) && names.strings * full_margin < slots_for_hashed_fields
                               ? slots_for_hashed_fields
                               : limit;
  const auto pages_at = [&](Count astrppg, const Ratio& margin) {
    return is_given(P::atrpg) ? values[P::atrpg] : names.pages(astrppg, margin);
  };
  const Count least_astrppg = is_given(P::astrppg) ? values[P::astrppg] : 1;
  for (const Count slots : {best_limit, limit}) {
    for (const Ratio& margin :
         {full_margin, std::min(full_margin, Ratio(11, 10)), std::min(full_margin, Ratio(105, 100)), Ratio(1)}) {
      for (Count astrppg = values[P::astrppg]; astrppg >= least_astrppg; --astrppg) {
        const Count pages = pages_at(astrppg, margin);
        if (pages * astrppg > slots) continue;
        const bool is_limited = astrppg < values[P::astrppg] || margin < full_margin;
        const std::string reason = cards::prose("ATRPG x ASTRPPG may not pass {}", slots);
        change(P::astrppg, astrppg, reason);
        if (is_limited) change(P::atrpg, pages, reason);
        // Table A is small and cannot grow, so it alone keeps the worksheet as a floor.
        settle(P::atrpg, names.pages(astrppg, 1), std::max(pages, values[P::atrpg]),
               need_reason(names.pages(astrppg, 1), "pages of names"));
        return;
      }
    }
  }
  const std::string_view remedy = is_given(P::astrppg)              ? "leave ASTRPPG out"
                                  : inputs_.organization.enhanced() ? "split the file"
                                                                    : "set FILEORG X'100'";
  throw cards::Refusal(
      msg::dictionary_full(inputs_.file.place, inputs_.file.name, limit, names.strings.ceil(), remedy));
}

void Fit::table_a() {
  const design::Timeline timeline = design::timeline_of(inputs_.file);
  const Dictionary dictionary = dictionary_on(inputs_, timeline, timeline.last_day());
  const Parameters& values = sizes_.final;
  // With no estimates, Model 204's defaults stand for as long as they hold the names.
  if (!inputs_.file.has_estimates() && dictionary.names.pages(values[P::astrppg], 1) <= values[P::atrpg]) return;
  fit_names(dictionary.names);
  const Ratio margin =
      keeps_worksheet() ? inputs_.large_margin() : std::max(inputs_.large_margin(), inputs_.headroom());
  for (const auto& [parameter, section] :
       {std::pair(P::fvfpg, dictionary.few_valued), std::pair(P::mvfpg, dictionary.many_valued)}) {
    const Count need = section.pages(values[P::astrppg], 1);
    DictionarySection longer = section;
    if (!keeps_worksheet() && !is_given(parameter)) longer.bytes += section.averaged_strings * 4;
    const Count wanted = longer.pages(values[P::astrppg], margin);
    if (values[P::astrppg] != sizes_.worksheet[P::astrppg])
      change(parameter, std::max(wanted, values[parameter]), "it follows from the lower ASTRPPG");
    settle(parameter, need, is_given(parameter) ? wanted : std::max(wanted, values[parameter]),
           need_reason(need, "pages of values"));
  }
  if (values[P::atrpg] * values[P::astrppg] > slots_for_hashed_fields && has_hashed_fields(inputs_.file)) {
    messages_.add(msg::dictionary_too_large_for_keys(inputs_.file.place, inputs_.file.name));
  }
}

void Fit::indexes_and_objects() {
  const Need& need = sizes_.need;

  const std::string in_segments = cards::prose(" in {} segment{}", need.segments, need.segments == 1 ? "" : "s");

  const Ratio cell_margin = inputs_.cell_margin();
  settle(P::csize, std::max<Count>(1, need.c_pages), (cell_margin * need.cells / cells_per_page).ceil(),
         cards::prose("the hashed index has {} cells{}, at {} to a page, plus {}%", need.cells, in_segments,
                      cells_per_page, ((cell_margin - 1) * 100).decimal(1)));

  Count estimate = with_room_for_chance(need.d_pages());
  const Count counted = design::value_or(inputs_.file.estimate.procedures, 0);
  if (inputs_.file.stored_procedures > counted) {
    estimate = std::max(estimate, need.d_pages() + inputs_.file.stored_procedures - counted + sizes_.final[P::pdsize]);
    messages_.add(
        msg::stored_procedures(inputs_.file.place, inputs_.file.name, inputs_.file.stored_procedures, counted));
  }
  const Count own_reserve =
      is_given(P::dpgsres) || is_given(P::dsize) ? sizes_.final[P::dpgsres] : reserve_for(inputs_, estimate).count();
  if (!keeps_worksheet()) change(P::dpgsres, own_reserve, "it follows from DSIZE");
  settle(P::dsize, need.d_pages() + sizes_.final[P::dpgsres], estimate + own_reserve,
         reason_with_chance(need.d_pages(), "pages" + in_segments) + ", plus the reserve");
  if (access_table_pages(inputs_) > most_access_pages)
    messages_.add(msg::access_table_full(inputs_.file.estimate.user_classes->place, inputs_.file.name,
                                         access_table_pages(inputs_)));

  if (need.e_pages == 0) return;
  const Count empty_table = table_e_size(inputs_.organization, 0);
  settle(P::esize, need.e_pages, need.e_pages == empty_table ? empty_table : with_headroom(need.e_pages),
         need_reason(need.e_pages, "pages"));
}

void Fit::check_size(const design::ParameterRule& rule) {
  const design::File& file = inputs_.file;
  const Parameter parameter = rule.parameter;
  const Count value = sizes_.final[parameter];
  const Count need = sizes_.needed[parameter].value_or(0);
  const Count wanted = std::max(need, wanted_[parameter]);
  if (need > rule.limits.most)
    throw cards::Refusal(msg::past_maximum(file.place, file.name, rule.name, need, rule.limits.most));
  if (value < need) sizes_.shortfalls.push_back({parameter, value, need});

  // Under METHOD=WORKSHEET, a value that is as large as the worksheet's own draws only advice.
  const bool follows_worksheet =
      keeps_worksheet() && sizes_.by_formula[parameter] > 0 && value >= sizes_.by_formula[parameter];
  if (!follows_worksheet && (is_given(parameter) || (file.resized[parameter] && value < need))) {
    const cards::Place place = file.resized[parameter] ? file.resized[parameter]->place : file.given[parameter]->place;
    if (value < need)
      messages_.add(msg::given_too_small(place, rule.name, value, need,
                                         wanted > need ? cards::prose(", or {} with headroom", wanted) : ""));
    if (value >= need && value < wanted && !keeps_worksheet())
      messages_.add(msg::given_is_tight(place, rule.name, value, wanted));
  } else if (value < need) {
    messages_.add(msg::worksheet_too_small(file.place, file.name, rule.name, value, need,
                                           fmt::format("{}={}", rule.name, wanted)));
  } else if (keeps_worksheet() && value < wanted) {
    messages_.add(msg::size_advised(file.place, file.name, rule.name, value, wanted, advice_[parameter]));
  } else if (!sizes_.reasons[parameter].empty() && !inputs_.is_profiled() && !inputs_.statistics.totals &&
             parameter != P::dpgsres) {
    messages_.add(msg::size_raised(file.place, file.name, rule.name, value, sizes_.worksheet[parameter],
                                   sizes_.reasons[parameter]));
  }
}

void Fit::finish() {
  const design::File& file = inputs_.file;
  for (const design::ParameterRule& rule : design::parameter_rules()) {
    const Parameter parameter = rule.parameter;
    if (sizes_.final[parameter] > rule.limits.most)
      change(parameter, rule.limits.most, "that is the most that Model 204 allows");
    if (const auto& resized = file.resized[parameter]) {
      const Count value = sizes_.final[parameter] + resized->value;
      const Count least = parameter == P::esize && !inputs_.organization.enhanced() ? design::least_plain_table_e : 1;
      if (value < least) throw cards::Refusal(msg::shrunk_to_nothing(resized->place, rule.name, value, least));
      if (value > rule.limits.most)
        throw cards::Refusal(msg::past_maximum(resized->place, file.name, rule.name, value, rule.limits.most));
      std::string& reason = sizes_.reasons[parameter];
      reason += cards::prose("{}{} changes it by {}", reason.empty() ? "" : ", and then ",
                             resized->value < 0 ? "DECREASE" : "INCREASE", std::abs(resized->value));
      sizes_.final[parameter] = value;
    }
    check_size(rule);
  }
}

}  // namespace m204::sizing
