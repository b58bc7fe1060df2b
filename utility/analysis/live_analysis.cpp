#include "utility/analysis/live_analysis.hpp"

#include <set>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "cards/statements/rules.hpp"
#include "utility/base/attempt.hpp"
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
void adopt(const FileResult& result, const status::LiveFile& live, status::Reorganization& plan,
           cards::Messages& messages) {
  const design::File& file = *result.file;
  const bool has_too_few = result.statistics.records * 105 < plan.records * 100;
  const bool lacks_growth = plan.has_growing_records && !file.grows_after_loading() && !file.estimate.extensions;
  if (has_too_few || lacks_growth)
    messages.add(
        msg::listing_leaves_doubt(file.place, file.name,
                                  has_too_few ? cards::prose("its listings call for {} records", plan.records)
                                              : "its listings show that its records lengthen",
                                  cards::prose("give {} on ESTIMATE FILE, or have it sized from the listings alone",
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
    status::allow_for_planned_fullness(live, options);
  }
}

// A file with no estimates is checked only now, with what its listing gives it, if it has one.
design::File completed_from(status::LiveFile* live, design::File file, const design::Thresholds& thresholds,
                            cards::Messages& messages) {
  if (live != nullptr) {
    status::ReorganizedFile planned = status::plan_reorganization(*live, thresholds, std::move(file));
    file = std::move(planned.file);
    live->reorganization = std::move(planned.plan);
    live->is_reorganized_by_the_deck = true;
    status::warn_of_gaps(*live, file, messages);
  }
  design::check_parameters(file, messages);
  design::check_fields(file, messages);
  if (live == nullptr) design::check_without_estimates(file, messages);
  return file;
}

}  // namespace

status::LiveFile* LiveAnalysis::find(const std::string& name) {
  const auto found = positions_.find(name);
  return found == positions_.end() ? nullptr : &results_.live_files[found->second].file;
}

void LiveAnalysis::assess(std::vector<status::History> histories, unsigned threads) {
  std::vector<std::optional<status::LiveFile>> files(histories.size());
  std::vector<cards::Messages> messages(histories.size());
  for_each_index(histories.size(), threads, [&](std::size_t index) {
    const std::string name = histories[index].file;
    attempt_for_file(messages[index], histories[index].readings.back().card, name, [&] {
      files[index] = status::assess(std::move(histories[index]), options_, results_.today, messages[index]);
    });
  });
  for (cards::Messages& own : messages) messages_.add_all(std::move(own));
  for (std::optional<status::LiveFile>& file : files) {
    if (!file) continue;
    positions_.emplace(file->name, results_.live_files.size());
    results_.live_files.push_back({std::move(*file)});
  }
}

design::File LiveAnalysis::with_listing(design::File file) {
  if (file.is_faulty || !file.has_tables()) return file;
  status::LiveFile* live = find(file.name);
  const std::size_t errors_before = messages_.errors();
  const std::size_t first_message = messages_.as_added().size();
  if (!file.has_estimates()) {
    attempt(messages_, file.place, file.name,
            [&] { file = completed_from(live, file, options_.thresholds, messages_); });
    if (live != nullptr && file.is_in_job && !results_.deck.ends_job_before(file.place.card))
      messages_.add(msg::own_job_erases(file.place, file.name));
  } else if (live != nullptr) {
    const status::Snapshot& reading = status::reading_after_load(*live, design::estimated_records(file));
    status::tell_of_lost_parameters(*live, file, messages_);
    file.estimate.listed = status::loaded_under(reading);
  }
  messages_.assign_file(first_message, file.name);
  file.is_faulty = messages_.errors() > errors_before;
  return file;
}

std::vector<const status::LiveFile*> LiveAnalysis::listings_of_group(const design::File& member) {
  std::vector<const status::LiveFile*> listings;
  if (member.group_name.empty()) return listings;
  for (const status::LiveFile* live : {find(member.name), member.is_later_member ? nullptr : find(member.group_name)}) {
    if (live != nullptr) listings.push_back(live);
  }
  return listings;
}

std::vector<design::File> LiveAnalysis::with_live_groups(std::vector<design::File> files) {
  std::set<std::string> groups;
  for (const design::File& file : files) {
    if (!listings_of_group(file).empty()) groups.insert(file.group_name);
  }
  for (design::File& file : files) file.is_of_live_group = groups.count(file.group_name) != 0;
  return files;
}

void LiveAnalysis::prescribe(unsigned threads) {
  for (const design::File& file : results_.design->files) {
    for (const status::LiveFile* live : listings_of_group(file))
      messages_.about(live->name, [&] { messages_.add(msg::group_not_checked(live->latest().card, live->name)); });
  }
  const design::Options& options = options_;
  std::vector<const FileResult*> estimated(results_.live_files.size());
  for (const FileResult& result : results_.files) {
    const design::File& file = *result.file;
    status::LiveFile* live = find(file.name);
    if (live == nullptr || !result.sizes || file.is_of_live_group) continue;
    if (live->reorganization) status::take_sizes(*live, file, *result.sizes, *live->reorganization);
    if (!file.estimate.listed) continue;
    estimated[positions_.at(file.name)] = &result;
    attempt_for_file(messages_, file.place, file.name, [&] { check(*live, file, options.sizing, messages_); });
  }
  std::vector<cards::Messages> messages(results_.live_files.size());
  for_each_index(messages.size(), threads, [&](std::size_t index) {
    status::LiveFile& live = results_.live_files[index].file;
    attempt_for_file(messages[index], live.latest().card, live.name, [&] {
      status::consider_reorganizing(live, options);
      if (live.reorganization && estimated[index] != nullptr)
        adopt(*estimated[index], live, *live.reorganization, messages[index]);
      status::prescribe(live, options.thresholds, messages[index]);
    });
  });
  for (cards::Messages& own : messages) messages_.add_all(std::move(own));
}

void LiveAnalysis::give_verdicts() {
  const design::Thresholds& thresholds = options_.thresholds;
  for (LiveResult& live : results_.live_files) {
    if (live.order != nullptr) {
      for (const jobs::DataSet& data_set : live.order->data_sets) live.file.new_ddnames.push_back(data_set.ddname);
    }
    messages_.about(live.file.name, [&] { status::give_verdict(live.file, thresholds, messages_); });
  }
  for (const cards::Message& message : messages_.as_added()) {
    const auto position = positions_.find(message.file);
    if (position != positions_.end() && message.severity() != cards::Severity::info)
      results_.live_files[position->second].warnings.push_back(message);
  }
  for (const LiveResult& live : results_.live_files) {
    Estate& estate = results_.estate;
    ++estate.files;
    estate.need_attention += live.warnings.empty() ? 0 : 1;
    estate.pages += status::all_pages_of(live.file.latest());
    estate.pages_at_horizon += status::pages_at_horizon(live.file);
  }
}

}  // namespace m204
