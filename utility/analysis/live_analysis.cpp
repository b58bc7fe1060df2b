#include "utility/analysis/live_analysis.hpp"

#include <set>

#include "cards/messages/catalogue/status.hpp"
#include "cards/statements/rules.hpp"
#include "utility/analysis/attempt.hpp"
#include "utility/base/workers.hpp"
#include "utility/status/remedy/check.hpp"
#include "utility/status/remedy/remedy.hpp"
#include "utility/status/remedy/reorganization.hpp"
#include "utility/status/remedy/reorganization_planner.hpp"

namespace m204 {
namespace {

using design::Count;

constexpr Count most_percent_deleted = 20;  // In a listing that is still taken to show the load.

// Data settles what a listing only bounds, if the deck allows for the growth that the listings show.
void adopt(const output::FileResult& result, const status::LiveFile& live, status::Reorganization& plan,
           cards::Messages& messages) {
  const design::File& file = *result.file;
  const bool has_too_few = result.statistics.records * 105 < plan.records * 100;
  const bool lacks_growth = plan.has_growing_records && !file.grows_after_loading() && !file.estimate.extensions;
  if (has_too_few || lacks_growth)
    messages.add(
        msg::listing_leaves_doubt(file.place, file.name,
                                  has_too_few ? fmt::format("its listings call for {} records", plan.records)
                                              : "its listings show that its records lengthen",
                                  fmt::format("give {} on ESTIMATE FILE, or have it sized from the listings alone",
                                              has_too_few ? "RECORDS" : "LOADED or EXTENSIONS")));
  plan.has_other_sizes = !result.profile || has_too_few || lacks_growth;
  if (plan.has_other_sizes || !result.sizes) return;
  plan = {plan.reasons, plan.is_needed};
  plan.records = result.statistics.records;
  status::take_sizes(live, file, *result.sizes, plan);
}

void check(status::LiveFile& live, const design::File& file, const design::SizingOptions& options,
           cards::Messages& messages) {
  const status::Snapshot& reading = status::reading_after_load(live, design::estimated_records(file));
  const Count deleted = status::percent_deleted(reading);
  if (deleted > most_percent_deleted) {
    messages.add(msg::not_as_loaded(file.place, file.name, deleted));
  } else {
    live.check = status::check_prediction(reading, file, options);
  }
}

// A file with no estimates is checked only now, with what its listing gives it, if it has one.
void complete_from(status::LiveFile* live, design::File& file, const design::Thresholds& thresholds,
                   cards::Messages& messages) {
  if (live != nullptr) {
    live->reorganization = status::plan_reorganization(*live, thresholds, file);
    live->is_reorganized_by_the_deck = true;
    status::warn_of_gaps(*live, file, messages);
  }
  design::check_parameters(file, messages);
  design::check_fields(file, messages);
  if (live == nullptr) design::check_without_estimates(file, messages);
}

}  // namespace

status::LiveFile* LiveAnalysis::find(const std::string& name) {
  const auto found = positions_.find(name);
  return found == positions_.end() ? nullptr : &results_.live_files[found->second].file;
}

void LiveAnalysis::assess(std::vector<status::History> histories) {
  for (status::History& history : histories) {
    const std::string name = history.file;
    attempt(messages_, history.readings.back().card, name, [&] {
      results_.live_files.push_back({status::assess(std::move(history), results_.design.options, today_, messages_)});
      positions_.emplace(name, results_.live_files.size() - 1);
    });
  }
}

void LiveAnalysis::prepare(design::File& file) {
  if (results_.design.status_cards.empty() || file.is_faulty || !file.has_tables()) return;
  status::LiveFile* live = find(file.name);
  const std::size_t errors_before = messages_.errors();
  if (!file.has_estimates()) {
    attempt(messages_, file.place, file.name,
            [&] { complete_from(live, file, results_.design.options.thresholds, messages_); });
    if (live != nullptr && file.is_in_job && !results_.deck.ends_job_before(file.place.card))
      messages_.add(msg::own_job_erases(file.place, file.name));
  } else if (live != nullptr) {
    const status::Snapshot& reading = status::reading_after_load(*live, design::estimated_records(file));
    status::tell_of_lost_parameters(*live, file, messages_);
    file.estimate.listed = status::loaded_under(reading);
  }
  file.is_faulty = messages_.errors() > errors_before;
}

void LiveAnalysis::note_live_groups() {
  std::set<std::string> groups;
  for (const design::File& file : results_.design.files) {
    if (file.group_name.empty()) continue;
    for (const status::LiveFile* live : {find(file.name), file.is_later_member ? nullptr : find(file.group_name)}) {
      if (live == nullptr) continue;
      groups.insert(file.group_name);
      messages_.add(msg::group_not_checked(live->latest().card, live->name));
    }
  }
  for (design::File& file : results_.design.files) file.is_of_live_group = groups.count(file.group_name) != 0;
}

void LiveAnalysis::prescribe(unsigned threads) {
  note_live_groups();
  const design::Options& options = results_.design.options;
  std::vector<const output::FileResult*> estimated(results_.live_files.size());
  for (const output::FileResult& result : results_.files) {
    const design::File& file = *result.file;
    status::LiveFile* live = find(file.name);
    if (live == nullptr || !result.sizes || file.is_of_live_group) continue;
    if (live->reorganization) status::take_sizes(*live, file, *result.sizes, *live->reorganization);
    if (!file.estimate.listed) continue;
    estimated[positions_.at(file.name)] = &result;
    attempt(messages_, file.place, file.name, [&] { check(*live, file, options.sizing, messages_); });
  }
  std::vector<cards::Messages> messages(results_.live_files.size());
  for_each_index(messages.size(), threads, [&](std::size_t index) {
    status::LiveFile& live = results_.live_files[index].file;
    attempt(messages[index], live.latest().card, live.name, [&] {
      status::consider_reorganizing(live, options);
      if (live.reorganization && estimated[index] != nullptr)
        adopt(*estimated[index], live, *live.reorganization, messages[index]);
      status::prescribe(live, options.thresholds, messages[index]);
    });
  });
  for (cards::Messages& own : messages) messages_.add_all(std::move(own));
}

void LiveAnalysis::give_verdicts() {
  const design::Thresholds& thresholds = results_.design.options.thresholds;
  for (output::LiveResult& live : results_.live_files) {
    if (live.order != nullptr) {
      for (const jobs::DataSet& data_set : live.order->data_sets) live.file.new_ddnames.push_back(data_set.ddname);
    }
    status::give_verdict(live.file, thresholds, today_, messages_);
  }
}

}  // namespace m204
