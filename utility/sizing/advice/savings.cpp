#include "utility/sizing/advice/savings.hpp"

#include "cards/design/derived.hpp"
#include "cards/statements/commands.hpp"
#include "cards/statements/rules.hpp"
#include "utility/sizing/advice/advice.hpp"
#include "utility/sizing/fit/members.hpp"
#include "utility/sizing/need/index_cost.hpp"
#include "utility/sizing/need/record_pages.hpp"

namespace m204::sizing {
namespace {

using A = Attribute;
using P = Parameter;

constexpr std::size_t most_tried = 60;
constexpr Count most_few_values = 50;

struct Candidate {
  std::size_t index;
  Field field;  // As it would be.
  std::string_view drawback;
  Ratio most_pages;  // That it could save.
};

class Candidates {
 public:
  Candidates(const Inputs& inputs, const Sizes& sizes, const std::vector<Survey>& surveys)
      : inputs_(inputs), sizes_(sizes) {
    inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t index) {
      index_ = index;
      survey_ = field.estimate.is_measured && index < surveys.size() ? &surveys[index] : nullptr;
      if (field.is_large_object()) short_objects(field);
      if (field.is_ordered()) leaves(field);
      const bool is_tied = field.is_group || field.key_role != design::KeyRole::none || field.uses_table_e() ||
                           design::is_derived(field) || field.has_chunks || field.bounds_values;
      if (is_tied || statistics.per_record == 0) return;
      if (field.is_visible() && !field.is_preallocated()) {
        if (design::fixed_occurrence_bytes(field, inputs.organization) == 0) shorter_forms(field, statistics);
        preallocation(field, statistics);
      }
      indexes(field, statistics);
    });
    std::stable_sort(all.begin(), all.end(),
                     [](const Candidate& a, const Candidate& b) { return a.most_pages > b.most_pages; });
    if (all.size() > most_tried) all.erase(all.begin() + most_tried, all.end());
  }

  std::vector<Candidate> all;

 private:
  template <typename Change>
  void add(const Ratio& most_pages, std::string_view drawback, Change change) {
    // Where few records fit a page and all are alike, a small change may let one more on.
    const Count per_mille = sizes_.record.length > long_record / 2 && inputs_.variation() == 0 ? 1 : 12;
    if (most_pages * 1000 < sizes_.pages() * per_mille) return;
    Field field = inputs_.file.fields[index_];
    change(field);
    cards::Messages complaints;
    design::check_attributes(field, complaints);
    if (complaints.return_code() == cards::ReturnCode::done)
      all.push_back({index_, std::move(field), drawback, most_pages});
  }

  static void set(Field& field, A attribute, Count number = 0) {
    field.attributes.set({attribute, field.place, number});
  }

  [[nodiscard]] Ratio pages_for(const Ratio& bytes_a_record) const {
    return Ratio((bytes_a_record * 1000 / sizes_.record.length).ceil(), 1000) *
           (sizes_.final[P::bsize] + sizes_.final[P::xsize]);
  }

  // Values that were only sketched may be a little more, and may grow with the records.
  [[nodiscard]] std::optional<Count> values_of(const FieldStatistics& statistics) const {
    if (!statistics.classes.empty()) return statistics.distinct_values();
    if (survey_ == nullptr || !survey_->about_distinct) return std::nullopt;
    const Count read = inputs_.file.estimate.records_read;
    const bool has_settled = *survey_->about_distinct * 50 < read;
    return (Ratio(*survey_->about_distinct * 103, 100) *
            (has_settled ? 1 : std::max(Ratio(1), Ratio(inputs_.statistics.records, read))))
        .ceil();
  }

  void shorter_forms(const Field& field, const FieldStatistics& statistics) {
    const Count as_number = inputs_.organization.number_prefix() + Field::binary_bytes;
    const Ratio pages = pages_for(sizes_.record.fields[index_].per_record - statistics.per_record * as_number);
    const design::FieldEstimate& estimate = field.estimate;
    const bool is_said_to_be_numbers =
        (field.is_range() || field.is_ordered_numeric() || estimate.digits || estimate.nonnumeric) &&
        statistics.length <= Field::binary_digits && !estimate.found.records;
    const bool is_numbers = survey_ != nullptr ? survey_->has_only_numbers : is_said_to_be_numbers;
    if (is_numbers) {
      add(pages, "Only integers of up to 9 digits, with no leading zero, are stored in binary.", [&](Field& changed) {
        // A BINARY field is otherwise ordered by number.
        if (changed.has(A::ordered)) set(changed, A::ordered_character);
        set(changed, A::binary);
        if (survey_ != nullptr) changed.estimate.nonnumeric = {0, field.place};
      });
    }
    const std::optional<Count> values = values_of(statistics);
    if (!values || (is_numbers && survey_ != nullptr) ||
        *values * 2 > statistics.per_record * inputs_.statistics.records)
      return;
    add(pages, "Each new value takes room in Table A, which cannot grow, and each read must decode it.",
        [&](Field& changed) {
          set(changed, A::coded);
          if (*values <= most_few_values && !changed.has(A::frv)) set(changed, A::few_valued);
          if (!statistics.classes.empty()) return;
          changed.estimate.codes = {*values, field.place};
          // The rare values may be the long ones.
          const Ratio most = statistics.length * statistics.per_record * inputs_.statistics.records / *values;
          if (survey_ != nullptr)
            changed.estimate.found.value_length = {std::min(Ratio(survey_->longest), Ratio(most.ceil())), field.place};
        });
  }

  void preallocation(const Field& field, const FieldStatistics& statistics) {
    const bool is_fixed = field.has(A::binary) || field.has(A::coded) || field.has(A::floating);
    const bool is_single = survey_ != nullptr ? !survey_->repeats : statistics.per_record == 1 || field.is_single();
    // An average says nothing of the longest value, unless they are all alike.
    const bool has_length =
        is_fixed ||
        (survey_ != nullptr && (!inputs_.statistics.is_extrapolated || statistics.length == survey_->longest)) ||
        (survey_ == nullptr && statistics.length.is_whole() && !field.estimate.found.records &&
         inputs_.file.estimate.loads.empty());
    const bool has_text_for_numbers = field.has(A::binary) && !field.has(A::coded) && statistics.text_share > 0;
    if (!is_single || !has_length || has_text_for_numbers || field.group() || field.has(A::field_group)) return;
    const Count length = survey_ != nullptr ? survey_->longest : statistics.length.ceil();
    const Count bytes = is_fixed ? std::max(Field::binary_bytes, field.attributes.number(A::length)) : length;
    add(pages_for(sizes_.record.fields[index_].per_record - bytes),
        is_fixed ? "No record may have two values, and a record with none still takes the room."
                 : "No value may ever be longer, and no record may have two.",
        [&](Field& changed) {
          set(changed, A::occurs, 1);
          if (!is_fixed) set(changed, A::length, std::max<Count>(1, length));
        });
  }

  void indexes(const Field& field, const FieldStatistics& statistics) {
    const FieldUse& use = sizes_.need.fields[index_];
    const Ratio in_lists(use.list_bytes, list_page_bytes(sizes_.final[P::dreserve]));
    if (field.has(A::key) && statistics.length > 0 && !field.is_ordered_numeric()) {
      add((Ratio(use.cells, design::cells_per_page) + in_lists + use.bitmaps) * Ratio(3, 2),
          "A find by value reads a few more pages. In return, you can search by range and pattern.",
          [&](Field& changed) {
            changed.attributes.remove(A::key);
            changed.attributes.remove(A::frv);
            if (!changed.has(A::coded)) changed.attributes.remove(A::few_valued);
            if (!changed.is_ordered())
              set(changed, changed.has(A::floating) ? A::ordered_numeric : A::ordered_character);
          });
    }
    for (const Count immed : {1, 2, 4, 10}) {
      if (!field.is_ordered() || immed == field.attributes.number(A::immed)) continue;
      add((in_lists + (immed < field.attributes.number(A::immed) ? use.tree_pages : 0)) * Ratio(3, 2),
          "Record numbers move between the index tree and its lists, so a find reads different pages.",
          [&](Field& changed) { set(changed, A::immed, immed); });
    }
  }

  void short_objects(const Field& field) {
    const Count most = design::rule_of(A::minlobe).limits.most;
    if (!inputs_.organization.enhanced() || field.attributes.number(A::minlobe) >= most) return;
    add(sizes_.need.fields[index_].object_pages,
        "Small objects stay in their records, so Table B takes longer to scan.", [&](Field& changed) {
          set(changed, A::minlobe, most);
          changed.estimate.found.stored_bytes.reset();
          changed.estimate.found.object_pages.reset();
          changed.estimate.fixed_length |= survey_ != nullptr && survey_->longest <= most;
        });
  }

  void leaves(const Field& field) {
    const Ratio pages = Ratio(sizes_.need.fields[index_].tree_pages) * inputs_.headroom();
    const design::FieldEstimate& estimate = field.estimate;
    const bool adds_keys = !design::timeline_of(inputs_.file).is_still() || estimate.changes;
    const Count split = design::arrives_ascending(field) ? 95 : estimate.descending ? 5 : 50;
    if ((adds_keys || inputs_.file.is_updated_online()) && split != field.attributes.number(A::splitpct))
      add(pages,
          split == 50 ? "If keys arrive in order, they leave the index pages half empty."
                      : "If keys arrive out of order, they leave the index pages nearly empty.",
          [&](Field& changed) { set(changed, A::splitpct, split); });
    if (inputs_.file.is_updated_online()) return;
    for (const Count reserve : {0, 25, 33, 40}) {
      if (reserve == field.attributes.number(A::lreserve) || (reserve > 0 && !adds_keys)) continue;
      add(pages * (adds_keys ? 1 : Ratio(field.attributes.number(A::lreserve), 100)),
          reserve == 0 ? "Any key that is later added among the loaded ones splits an index page."
                       : "The index starts larger. Its pages still split at about the same time, but only after the "
                         "years that the file is sized for.",
          [&](Field& changed) { set(changed, A::lreserve, reserve); });
    }
  }

  const Inputs& inputs_;
  const Sizes& sizes_;
  std::size_t index_ = 0;
  const Survey* survey_ = nullptr;
};

// The trial load as it would be for records that are so much shorter.
design::LoadEstimate rescaled(design::LoadEstimate load, Count length, const Inputs& inputs) {
  const Count page = inputs.organization.record_page_bytes();
  Ratio factor(length, load.length);
  if (length <= page && load.length <= page) {
    const Ratio by_whole_records(page / load.length, page / length);
    // Long records gain nothing until one more fits, even if their lengths vary.
    if (load.deviation < 5 || (load.length > long_record / 2 && by_whole_records > factor)) factor = by_whole_records;
  }
  const bool keeps_slots = inputs.file.given[P::brecppg].has_value();
  Count& slots = load.parameters[P::brecppg];
  load.b_pages = std::max((factor * load.b_pages).ceil(), keeps_slots ? Ratio(load.records, slots).ceil() : 1);
  if (load.x_pages) load.x_pages = (factor * *load.x_pages).ceil();
  if (!keeps_slots) slots = (slots / factor).ceil();
  if (keeps_slots) load.numbers = load.b_pages * slots;
  load.length = length;
  return load;
}

// The sizes of the changed file. Empty unless it is smaller by enough than `sizes`, and no worse off.
std::optional<Sizes> sizes_if_better(design::File changed, const design::Statistics& statistics, const Inputs& present,
                                     const Sizes& sizes) {
  const Inputs inputs{changed, statistics, present.options};
  std::vector<design::LoadEstimate>& loads = changed.estimate.loads;
  if (!loads.empty() && loads.front().x_pages.has_value() == inputs.has_table_x) {
    Sheet scratch(changed.given);
    scratch.most_with_subjects = 0;
    const Count length = worksheet_record(inputs, scratch).length;
    if (length != sizes.record.length) loads = {rescaled(loads.front(), length, inputs)};
  }
  std::optional<Sizes> then = trial_sizes(inputs);
  const bool pays = then && then->pages() * 100 <= sizes.pages() * (100 - least_saving_percent);
  const bool is_no_worse = pays && then->shortfalls.size() <= sizes.shortfalls.size() &&
                           (has_record_numbers(inputs, *then) || !has_record_numbers(present, sizes));
  return is_no_worse ? then : std::nullopt;
}

}  // namespace

std::vector<Saving> savings_for(const Inputs& inputs, const Sizes& sizes, const std::vector<Survey>& surveys) {
  const design::File& file = inputs.file;
  std::vector<Saving> savings;
  if (inputs.statistics.records == 0 || inputs.statistics.totals) return savings;
  Candidates candidates(inputs, sizes, surveys);
  for (Candidate& candidate : candidates.all) {
    design::File changed = file;
    changed.fields[candidate.index] = candidate.field;
    const design::Statistics statistics = design::final_statistics(changed);
    const std::optional<Sizes> then = sizes_if_better(std::move(changed), statistics, inputs, sizes);
    if (!then) continue;
    Saving saving{candidate.index, design::definition_of(file, candidate.field), then->pages(), candidate.drawback};
    // Of several values of one attribute, only the best.
    const auto same = std::find_if(savings.begin(), savings.end(), [&](const Saving& each) {
      return each.field == saving.field && each.drawback == saving.drawback;
    });
    if (same == savings.end()) {
      savings.push_back(std::move(saving));
    } else if (saving.pages < same->pages) {
      *same = std::move(saving);
    }
  }
  const auto try_parameter = [&](P parameter, Count value, std::string_view drawback) {
    design::File changed = file;
    changed.given[parameter] = {value, file.place};
    // Whether numbers are reused makes no difference to a load.
    if (parameter == P::fileorg && !changed.estimate.loads.empty())
      changed.estimate.loads.front().parameters[parameter] = value;
    if (const std::optional<Sizes> then = sizes_if_better(std::move(changed), inputs.statistics, inputs, sizes))
      savings.push_back(
          {std::nullopt,
           fmt::format("PARAMETER {}={}", design::name_of(parameter), design::value_text(parameter, value)),
           then->pages(), drawback});
  };
  if (const design::Organization organization = inputs.organization; design::timeline_of(file).frees_records()) {
    if (!organization.reuses_numbers())
      try_parameter(P::fileorg,
                    organization.bits | design::Organization::reuse_bit |
                        (organization.keyed() ? 0 : design::Organization::unordered_bit),
                    "A record number may later belong to another record, and records are no longer in order of entry.");
    constexpr Count eager_reuse = 0;
    if (organization.unordered() && sizes.final[P::breuse] > eager_reuse)
      try_parameter(P::breuse, eager_reuse,
                    "Pages join and leave the reuse queue more often, which takes some extra writes.");
  }
  const bool was_tried_on_data =
      file.estimate.loads.empty() || (inputs.is_profiled() && wants_table_x(inputs, sizes.need.usage));
  if (!inputs.has_table_x && !inputs.organization.keyed() && was_tried_on_data &&
      (inputs.variation() > 0 || sizes.record.length > long_record)) {
    const bool was_refused = file.given[P::xsize].has_value();
    const std::optional<Sizes> computed = sizes_if_better(with_table_x(file), inputs.statistics, inputs, sizes);
    if (computed)
      try_parameter(
          P::xsize, computed->final[P::xsize],
          was_refused
              ? "It replaces XSIZE=0. A record that has outgrown its page takes a second read."
              : "A record that has outgrown its page takes a second read, and there is one more table to watch.");
  }
  if (sizes.record.length > long_record && !file.given[P::breserve] && file.estimate.loads.empty() &&
      !inputs.has_fixed_slots())
    try_parameter(P::breserve, design::rule_of(P::breserve).preset,
                  "Many records run on to a second page, which takes a second read.");
  std::stable_sort(savings.begin(), savings.end(), [](const Saving& a, const Saving& b) { return a.pages < b.pages; });
  return savings;
}

}  // namespace m204::sizing
