#include "utility/profile/trial/trial_load.hpp"

#include <deque>
#include <mutex>
#include <utility>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "utility/base/big_memory.hpp"
#include "utility/base/workers.hpp"
#include "utility/profile/inference/measured_estimates.hpp"
#include "utility/profile/inference/projection.hpp"
#include "utility/profile/trial/placement.hpp"
#include "utility/sizing/advice/advice.hpp"

namespace m204::profile {
namespace {

using P = design::Parameter;
using design::Sampling;

// `place` finds the segments. Meanwhile, other threads start on the tallies that may not need them.
void tally_indexes(const design::File& file, Collection& collection, const std::function<SegmentStarts()>& place,
                   const Budget& budget, Profile& profile) {
  std::packaged_task<SegmentStarts()> placing(place);
  const std::shared_future<SegmentStarts> starts = placing.get_future();
  std::deque<std::function<void()>> jobs;
  std::mutex mutex;
  for (const auto& [column, values] : collection.ordered) {
    if (!file.fields[column].is_ordered() || !file.is_updated_online()) continue;
    // It sets other members of the measure than the tallies do.
    jobs.emplace_back([&, at = column] {
      build_online_tree(file.fields[at], collection.ordered.at(at), starts.get(), collection.store, budget.tally,
                        profile.fields[at]);
    });
  }
  bool is_first_wave = true;
  do {
    for (std::size_t index = 0; index < collection.counters.size(); ++index) {
      for (auto& job : collection.counters.at(index).tally_jobs(budget.tally)) {
        jobs.emplace(collection.counters.at(index).is_nearly_unique() ? jobs.begin() : jobs.end(),
                     [&, column = collection.counters.column(index), count = std::move(job)] {
                       IndexTally tally(file.fields[column], column, starts, collection.records.size());
                       count(tally);
                       const std::lock_guard lock(mutex);
                       tally.add_to(profile.fields[column], collection.faults);
                     });
      }
    }
    if (std::exchange(is_first_wave, false)) jobs.emplace_front(std::ref(placing));
    for_each_index(jobs.size(), budget.threads, [&](std::size_t index) { jobs[index](); });
    jobs.clear();
  } while (collection.counters.advance());
  starts.get();  // Any refusal comes out here.
}

// Whether the file will hold the records in the order of the data.
bool keeps_order(const design::File& file, const Collection& collection) {
  if (file.organization().hashed()) return false;
  const design::Field* key = file.field_with(design::KeyRole::sort);
  if (key == nullptr) return !file.organization().sorted();
  const auto column = static_cast<std::size_t>(key - file.fields.data());
  return design::value_or(file.estimate.presorted, 100) == 100 &&
         is_in_order(collection.ordered.at(column), collection.store);
}

// What shows that the data was not drawn at random, if anything does.
std::string sign_of_order(const design::File& file, const Profile& profile, const Collection& collection,
                          const Lengths& lengths) {
  constexpr Count least_steps = 20;
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    const FieldMeasure& measure = profile.fields[index];
    const Count steps = measure.rises + measure.falls;
    const std::string& name = file.fields[index].name;
    if (steps >= least_steps && std::min(measure.rises, measure.falls) * 10 <= steps)
      return "the data is in the order of " + name;
    if (comes_in_runs(measure)) return cards::prose("the values of {} come in runs", name);
    if (values_shift(measure)) return cards::prose("the values of {} shift as the data goes on", name);
    const bool has_one_value =
        measure.recurring_values == 1 && values_in(measure) == 1 + measure.late_values && measure.late_values <= 1;
    if (has_one_value && measure.occurrences >= least_steps)
      return cards::prose("{} has one value nearly throughout", name);
  }
  // The drift of one field may be lost among the others.
  for (std::size_t index = 0; index < collection.trends.size(); ++index) {
    if (collection.trends[index].bytes.t_squared() > critical_t_squared(collection.trends.size()))
      return cards::prose("the length of {} drifts", file.fields[index].name);
  }
  return lengths.drift() != 0 || lengths.ends_differently() ? "the records' lengths drift" : "";
}

// By the deck alone. Data that lacks under 1% of RECORDS is as good as whole.
Coverage declared_coverage(const design::File& file) {
  const Count read = file.estimate.records_read;
  const Count records = design::estimated_records(file);
  const auto& sampling = file.profile->sampling;
  if (records == read || (records * 99 < read * 100 && !(sampling && sampling->value == Sampling::random)))
    return Coverage::whole;
  return sampling && sampling->value == Sampling::front ? Coverage::front : Coverage::random_sample;
}

// Warns of data that is, or may be, the front of the file. Returns how it is taken to have been drawn.
std::optional<Sampling> judge_sampling(const design::File& file, const Collection& collection, const Lengths& lengths,
                                       Profile& profile, cards::Messages& messages) {
  const design::ProfileCard& card = *file.profile;
  if (profile.coverage == Coverage::whole) return std::nullopt;
  if (profile.coverage == Coverage::front)
    messages.add(
        msg::front_of_file(card.sampling->place, "SAMPLE=FRONT says that this is only the start of the file", ""));
  if (card.sampling) return card.sampling->value;
  const std::string sign = sign_of_order(file, profile, collection, lengths);
  if (sign.empty() && !may_outgrow_sample(lengths, file.estimate.records_read, design::estimated_records(file)))
    return Sampling::random;
  if (!sign.empty()) profile.coverage = Coverage::front;
  messages.add(msg::front_of_file(
      card.place,
      sign.empty() ? "the records seem to get longer, so this may be the start of the file"
                   : sign + ", so this is probably the start of the file",
      cards::prose(" If the sample was drawn from all through the file, give SAMPLE=RANDOM.{}",
                   lengths.drift() > 0 ? " If later records go on getting longer, give SAMPLE=FRONT." : "")));
  return Sampling::front;
}

// The changes that the advice will try, so that their pages too come from the data.
std::vector<design::LoadEstimate> alternative_loads(
    const sizing::Inputs& inputs, const std::function<design::LoadEstimate(const sizing::Inputs&)>& load) {
  const design::File& file = inputs.file;
  const design::LoadEstimate& own = file.estimate.loads.front();
  const sizing::Usage usage{own.b_pages, own.x_pages.value_or(0), own.extensions};
  std::vector<design::LoadEstimate> loads;
  const auto load_as = [&](const design::File& changed) {
    cards::Messages().attempt([&] { loads.push_back(load({changed, inputs.statistics, inputs.options})); });
  };
  if (file.estimate.listed) {
    design::File changed = file;
    design::give_all(changed.given, *file.estimate.listed);
    load_as(changed);
  }
  if (sizing::wants_table_x(inputs, usage)) load_as(sizing::with_table_x(file));
  if (const std::optional<Count> slots = sizing::fewer_slots(inputs, usage, own.parameters[P::brecppg])) {
    design::File changed = file;
    changed.given[P::brecppg] = {*slots, file.place};
    load_as(changed);
  }
  return loads;
}

}  // namespace

void run_trial_load(design::File& file, const design::SizingOptions& options, Collection& collection,
                    const Budget& budget, Profile& profile, cards::Messages& messages) {
  file.estimate.loads.clear();
  describe_lengths(file, profile);
  const design::Statistics statistics = design::statistics_at(file, design::final_records(file));
  sizing::Inputs inputs{file, statistics, options};
  // A file that is too large is refused when it is sized, which can say how many members would hold it.
  inputs.files = design::most_members;
  add_estimated_fields(inputs, collection.records);
  const Count members =
      design::value_or(file.estimate.members, statistics.records > inputs.organization.record_numbers() ? 0 : 1);
  if (members > 0) inputs.files = members;

  profile.coverage = declared_coverage(file);
  const bool is_in_file_order = keeps_order(file, collection);
  const bool order_is_open = !is_in_file_order || profile.coverage == Coverage::random_sample;
  std::optional<RecordPlacement> placed;
  tally_indexes(
      file, collection, [&] { return placed.emplace(inputs, collection.records, order_is_open).segment_starts(); },
      budget, profile);
  const RecordPlacement& placement = placed.value();
  profile.lengths = placement.lengths().bands();
  for (const P size : {P::bsize, P::xsize}) profile.full_at[size] = placement.full_at(size);
  profile.full_at[P::esize] = collection.table_e_full_at;

  // A drift in what may after all be a sample of the whole file says nothing of further records.
  const bool extrapolates_drift = profile.coverage != Coverage::random_sample;
  const std::optional<Sampling> sampling = judge_sampling(file, collection, placement.lengths(), profile, messages);
  describe_values(file, profile, {placement.record_numbers(), is_in_file_order});
  if (profile.coverage != Coverage::random_sample) describe_trends(file, collection);
  describe_objects(file, profile, collection);
  // The estimates have them now.
  for (data::FieldMeasure& measure : profile.fields) measure.values_by_records = measure.entries_by_records = {};
  give_back_freed_memory();
  file.estimate.loads.push_back(placement.estimate(profile.coverage, extrapolates_drift));
  file.estimate.loads.back().sampling = sampling;
  const std::vector<design::LoadEstimate> others =
      alternative_loads({file, statistics, options}, [&](const sizing::Inputs& changed) {
        return RecordPlacement(changed, collection.records, order_is_open)
            .estimate(profile.coverage, extrapolates_drift);
      });
  file.estimate.loads.insert(file.estimate.loads.end(), others.begin(), others.end());
}

}  // namespace m204::profile
