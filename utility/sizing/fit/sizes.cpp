#include "utility/sizing/fit/sizes.hpp"

#include "cards/messages/catalogue/sizing.hpp"
#include "utility/sizing/fit/fit.hpp"
#include "utility/sizing/need/hash_file.hpp"
#include "utility/sizing/worksheet/table_b.hpp"
#include "utility/sizing/worksheet/table_c.hpp"
#include "utility/sizing/worksheet/table_d.hpp"
#include "utility/sizing/worksheet/table_e.hpp"
#include "utility/sizing/worksheet/totals.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;

void record_total(Sheet& sheet) {
  sheet.start("TOTAL");
  sheet.exact("pages", design::control_table_pages + Term("ASIZE", table_a_pages(sheet.values)) + sheet[P::bsize] +
                           sheet[P::csize] + sheet[P::dsize] + sheet[P::esize] + sheet[P::xsize]);
}

}  // namespace

Count table_a_pages(const Parameters& values) { return values[P::atrpg] + values[P::fvfpg] + values[P::mvfpg]; }

Count total_pages(const Parameters& values) {
  return design::control_table_pages + table_a_pages(values) + values[P::bsize] + values[P::csize] + values[P::dsize] +
         values[P::esize] + values[P::xsize];
}

Count Sizes::pages() const { return total_pages(final) + free_pages; }

std::string_view record_limit_remedy(const Inputs& inputs, Count extensions) {
  const design::Organization organization = inputs.organization;
  if (organization.hashed() && keys_repeat(inputs))
    return "hash on a field that repeats less, raise HASHSPIL, or split the file into a group. Keys that repeat need "
           "much empty room";
  if (design::timeline_of(inputs.file).frees_records() && !organization.reuses_numbers())
    return organization.keyed()
               ? "reuse the numbers of deleted records by adding X'04' to FILEORG, or split the file into a group"
               : "reuse the numbers of deleted records by adding X'24' to FILEORG, or split the file into a group";
  if (!organization.large() && !organization.keyed() && inputs.statistics.records <= design::most_record_numbers) {
    return "set FILEORG X'200', or split the file into a group";
  }
  return extensions > 0 && !inputs.has_table_x && !organization.keyed()
             ? "add a Table X, or split the file into a group"
             : "split the file into a group";
}

void refuse_if_hopeless(const Inputs& inputs, const RecordShape& record) {
  const Count limit = inputs.organization.record_numbers();
  if (inputs.statistics.records > limit * inputs.files) {
    throw cards::Refusal(msg::past_record_limit(inputs.file.place, inputs.file.name, inputs.statistics.records, limit,
                                                record_limit_remedy(inputs, 0)));
  }
  const Parameter size = inputs.has_table_x ? P::xsize : P::bsize;
  const Count pages = (Ratio(record.length) * inputs.statistics.records / design::usable_page_bytes).ceil();
  const Count most = design::rule_of(size).limits.most;
  if (pages > inputs.files * (most + (inputs.has_table_x ? design::rule_of(P::bsize).limits.most : 0))) {
    throw cards::Refusal(msg::past_maximum(inputs.file.place, inputs.file.name, design::name_of(size), pages, most));
  }
}

Sizes size_file(const Inputs& inputs, cards::Messages& messages) {
  Sizes sizes;
  Sheet sheet(inputs.file.given);
  // Data makes dozens of classes for each field, and its sizes do not rest on their steps.
  if (inputs.is_profiled() && !inputs.keeps_worksheet()) sheet.most_with_subjects = 2000;

  if (inputs.is_trial) sheet.most_with_subjects = 0;

  if (inputs.file.has_estimates()) {
    worksheet_table_a(inputs, sheet);
    sizes.record = worksheet_record(inputs, sheet);
    refuse_if_hopeless(inputs, sizes.record);
    worksheet_table_b(inputs, sizes.record, sheet);
    const Segments segments = Segments::even(inputs);
    sizes.segments = segments.count();
    if (inputs.statistics.totals) {
      worksheet_from_totals(inputs, *inputs.statistics.totals, sheet);
    } else if (inputs.is_trial && !inputs.keeps_worksheet() && !inputs.file.estimate.procedures) {
      worksheet_table_e(inputs, sheet);
    } else {
      worksheet_table_c(inputs, segments, sheet);
      worksheet_table_d(inputs, segments, sheet);
      worksheet_table_e(inputs, sheet);
    }
  } else {
    sheet.start("TABLE D");
    sheet.set(P::dpgsres, reserve_for(inputs, sheet[P::dsize]));
  }
  record_total(sheet);
  sizes.worksheet = sizes.final = sheet.values;
  sizes.by_formula = sheet.computed;
  sizes.unlisted_steps = sheet.with_subjects - std::min(sheet.with_subjects, sheet.most_with_subjects);
  sizes.steps = std::move(sheet.steps);
  sizes.steps.shrink_to_fit();

  Fit fit(inputs, sizes, messages);
  fit.table_a();
  if (inputs.file.has_estimates()) {
    fit.records();
    fit.indexes_and_objects();
  }
  fit.finish();
  sizes.free_pages = (inputs.options.free * total_pages(sizes.final) / 100).ceil();
  return sizes;
}

std::optional<Sizes> trial_sizes(Inputs inputs) {
  inputs.is_trial = true;
  std::optional<Sizes> sizes;
  cards::Messages discarded;
  discarded.attempt([&] { sizes = size_file(inputs, discarded); });
  return sizes;
}

void check_late_increases(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages) {
  const design::File& file = inputs.file;
  const auto is_late = [&](Parameter size) { return file.given[size] && file.resized_after_load[size] > 0; };
  if (!is_late(P::bsize) && !is_late(P::dsize) && !is_late(P::esize) && !is_late(P::xsize)) return;
  design::File as_loaded = file;
  design::forget_later_life(as_loaded);
  for (const Parameter parameter : {P::brecppg, P::breserve, P::xrecppg, P::xreserve})
    as_loaded.given[parameter] = {sizes.final[parameter], file.place};
  const design::Statistics statistics = design::final_statistics(as_loaded);
  cards::Messages discarded;
  const Sizes at_load = size_file({as_loaded, statistics, inputs.options}, discarded);
  for (const Parameter size : {P::bsize, P::dsize, P::esize, P::xsize}) {
    const Count pages = sizes.final[size] - file.resized_after_load[size];
    const Count need = at_load.needed[size].value_or(0);
    if (is_late(size) && pages < need)
      messages.add(msg::increase_after_load(file.resized[size]->place, design::name_of(size), pages, need));
  }
}

void check_job_defaults(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages) {
  const design::File& file = inputs.file;
  design::File as_run = file;
  for (const Parameter parameter :
       {P::astrppg, P::atrpg, P::fvfpg, P::mvfpg, P::brecppg, P::breserve, P::bsize, P::xrecppg, P::xreserve, P::xsize,
        P::csize, P::pdstrppg, P::pdsize, P::dsize, P::esize}) {
    if (!as_run.given[parameter]) as_run.given[parameter] = {design::rule_of(parameter).preset, file.place};
  }
  // CREATE derives the reserve from the DSIZE that it is given.
  if (!as_run.given[P::dpgsres])
    as_run.given[P::dpgsres] = {reserve_for(inputs, as_run.given[P::dsize]->value).count(), file.place};
  std::vector<Shortfall> shortfalls;
  cards::Messages discarded;
  const Inputs defaulted{as_run, inputs.statistics, inputs.options};
  if (!discarded.attempt([&] { shortfalls = size_file(defaulted, discarded).shortfalls; })) {
    // The defaults do not hold the file at all, so each is compared with the need under the computed values.
    for (const design::ParameterRule& rule : design::parameter_rules()) {
      const std::optional<Count>& need = sizes.needed[rule.parameter];
      if (need && !file.given[rule.parameter] && rule.parameter != P::xsize && rule.preset < *need)
        shortfalls.push_back({rule.parameter, rule.preset, *need});
    }
  }
  if (!file.given[P::xsize] && sizes.final[P::xsize] > 0)
    shortfalls.push_back({P::xsize, 0, std::max<Count>(1, sizes.needed[P::xsize].value_or(0))});

  for (const auto& [parameter, value, need] : shortfalls) {
    const std::string_view name = design::name_of(parameter);
    const auto is_same = [wanted = parameter](const Shortfall& known) { return known.parameter == wanted; };
    if (!file.given[parameter]) {
      const Count preset = design::rule_of(parameter).preset;
      messages.add(msg::default_too_small(file.place, name, preset, need,
                                          fmt::format("{}={}", name, std::max(sizes.final[parameter], need))));
    } else if (std::none_of(sizes.shortfalls.begin(), sizes.shortfalls.end(), is_same)) {
      messages.add(msg::too_small_as_run(file.given[parameter]->place, name, value, need));
    }
  }
}

}  // namespace m204::sizing
