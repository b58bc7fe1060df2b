#include "utility/profile/profile.hpp"

#include <unordered_set>

#include "cards/design/derived.hpp"
#include "cards/design/tables.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/statements/field_names.hpp"
#include "cards/statements/rules.hpp"
#include "codepage/text.hpp"
#include "utility/base/attempt.hpp"
#include "utility/data/open_data.hpp"
#include "utility/data/source/name_evidence.hpp"
#include "utility/profile/matching.hpp"
#include "utility/profile/trial/trial_load.hpp"

namespace m204::profile {
namespace {

using design::Field;
using design::FieldEstimate;

// The names that may be printed.
std::vector<std::string> without_doubtful_labels(std::vector<std::string> names, const Collection& collection,
                                                 const data::OpenRequest& opening) {
  constexpr std::size_t most_told = 20;
  std::size_t withheld = 0;
  for (const auto& [column, record] : collection.columns_in_order) {
    if (opening.columns.field(column) != nullptr ||
        data::is_certain_label(names[column], collection.measures[column].occurrences, collection.records.size()))
      continue;
    names[column] = data::numbered_column(withheld++);
    if (withheld <= most_told)
      opening.messages.add(
          msg::label_withheld(opening.card.place, opening.name, cards::grouped(record + 1), names[column]));
  }
  return names;
}

// In the order in which the data has them, whatever the threads met first.
void draft_fields(design::File& file, const Collection& collection, const std::vector<std::string>& names,
                  Profile& profile, cards::Messages& messages) {
  const std::size_t defined = file.fields.size();
  const std::vector<FieldMeasure> undefined(profile.fields.begin() + static_cast<std::ptrdiff_t>(defined),
                                            profile.fields.end());
  profile.fields.resize(defined);
  std::unordered_set<std::string> taken(names.begin(), names.begin() + static_cast<std::ptrdiff_t>(defined));
  cards::Words absent;
  for (std::size_t column = 0; column < defined && absent.size() < 100; ++column) {
    if (!profile.fields[column].is_present) absent.emplace_back(names[column]);
  }
  for (const auto& [column, record] : collection.columns_in_order) {
    if (column < defined) continue;
    const std::string legal = design::legal_field_name(names[column]);
    std::string name = legal;
    for (int number = 2; !taken.insert(name).second; ++number)
      name = fmt::format("{}.{}", codepage::first_columns(legal, 248), number);
    if (!file.profile->stands_alone && !profile.names_differ)
      messages.add(msg::undefined_column(file.profile->place, cards::excerpt(names[column]),
                                         name == names[column] ? "" : " named " + cards::excerpt(name),
                                         cards::suggestion(names[column], absent)));
    for (LikelyMap& map : profile.likely_maps) map.drafted_as = map.source == names[column] ? name : map.drafted_as;
    Field field{name, file.profile->place};
    field.is_drafted = true;
    file.fields.push_back(std::move(field));
    profile.fields.push_back(undefined[column - defined]);
  }
}

// Returns false if a field that the data lacks cannot be sized from its estimates either.
bool check_fields(const design::File& file, const Profile& profile, cards::Messages& messages) {
  const std::size_t errors_before = messages.errors();
  for (std::size_t index = 0; index < file.fields.size(); ++index) {
    const Field& field = file.fields[index];
    const FieldEstimate& estimate = field.estimate;
    if (profile.fields[index].is_present) {
      // A sample cannot count the values, so the deck's count is of use there.
      const bool is_count_replaced =
          (estimate.values || estimate.unique) && design::estimated_records(file) == file.estimate.records_read;
      if (estimate.length || estimate.per_record || is_count_replaced || !estimate.classes.empty())
        messages.add(msg::estimates_replaced(estimate.cards.front(), field.name));
    } else if (estimate.cards.empty() && field.is_visible() && !design::is_derived(field)) {
      if (!profile.names_differ) messages.add(msg::field_not_in_data(field.place, field.name));
    } else {
      if (!estimate.cards.empty()) messages.add(msg::estimates_kept(field.place, field.name));
      design::check_field_estimate(file, field, messages);
    }
  }
  return messages.errors() == errors_before;
}

void report_load(const design::File& file, const Profile& profile, cards::Messages& messages) {
  const Count read = file.estimate.records_read;
  if (file.estimate.records && file.estimate.records->value < read)
    messages.add(msg::fewer_records_than_data(file.estimate.records->place, file.estimate.records->value, read));
  const Count records = design::final_records(file);
  const bool is_sample = profile.coverage == Coverage::random_sample;
  const char* doubt =
      is_sample && !file.profile->sampling
          ? " If they are really the start of the file, the sizes may be too small, so profile all of it."
          : "";
  if (records > read)
    messages.add(
        msg::sample_scaled(file.profile->place, read, is_sample ? "a random sample" : "the first", records, doubt));
  const Field* key = file.field_with(design::KeyRole::hash);
  if (is_sample && key != nullptr && key->estimate.found.records)
    messages.add(msg::sampled_hash_key(file.profile->place, key->name));
  for (const design::ParameterRule& rule : design::parameter_rules()) {
    const std::optional<Count>& record = profile.full_at[rule.parameter];
    const auto& given = file.given[rule.parameter];
    if (record)
      messages.add(msg::table_full_at(given->place, rule.name, *file.given_size(rule.parameter),
                                      design::letter_of(rule.parameter), cards::grouped(*record)));
  }
}

// A source that the deck does not define has no type yet. If it has a value that no string can hold, it must be a CLOB.
std::vector<std::pair<std::string, Count>> sources_too_long(const data::ColumnMap& columns,
                                                            const std::vector<std::string>& names,
                                                            const Collection& collection) {
  std::vector<std::pair<std::string, Count>> sources;
  for (const auto& [column, record] : collection.columns_in_order) {
    const Count longest = collection.measures[column].longest;
    if (columns.field(column) == nullptr && longest > design::longest_value && names[column] == columns.names()[column])
      sources.emplace_back(names[column], longest);
  }
  return sources;
}

// Empty if such sources were found. They are then among the file's fields, and the data must be read again.
std::optional<Profile> read_and_load(design::File& file, const design::SizingOptions& options, const DataFiles& files,
                                     const Resources& resources, io::Environment& environment,
                                     cards::Messages& messages, bool is_first_pass) {
  const std::string name = files.path == io::standard_stream ? "standard input" : files.path;
  const cards::Place card = file.profile->place;
  const Budget budget(resources, file.fields.size());
  data::ColumnMap columns(file, options);
  const data::OpenRequest opening{name, files.copybook, *file.profile, columns, messages, budget.longest_record};
  data::OpenData data = data::open_data(environment.open(files.path), opening);
  Collection collection(file, budget, [&] { return environment.make_scratch(resources.temporary_folder); });
  collect(data, name, columns, budget, collection, environment);
  data.source.reset();

  data.format->finish();
  Profile profile{name, data.description, data.encoding.name()};
  profile.layout = std::move(data.layout);
  file.estimate.records_read = collection.records.size();
  const std::vector<std::string> names =
      data.has_labels ? without_doubtful_labels(columns.names(), collection, opening) : columns.names();
  if (const auto sources = sources_too_long(columns, names, collection);
      !sources.empty() && is_first_pass && files.path != io::standard_stream && environment.is_file(files.path)) {
    messages = {};
    for (const auto& [source, longest] : sources) {
      Field& field = file.fields.emplace_back(Field{design::legal_field_name(source), card});
      field.is_drafted = true;
      field.attributes.set({design::Attribute::clob, card});
      messages.add(msg::sized_as_clob(card, cards::excerpt(source), cards::grouped(longest)));
    }
    return std::nullopt;
  }
  profile.bytes = data.format->byte_account();
  profile.fields = std::move(collection.measures);
  std::vector<std::string> sources;
  for (const auto& [column, record] : collection.columns_in_order) {
    if (columns.field(column) == nullptr) sources.push_back(names[column]);
  }
  if (file.estimate.records_read > 0 && !check_matching(columns, sources, profile, messages)) {
    collection.faults.report(name, names, card, messages);
    file.is_faulty = true;
    return profile;
  }
  draft_fields(file, collection, names, profile, messages);
  if (file.profile->stands_alone) messages.add(msg::sized_without_indexes(card, file.name));
  const bool has_records = file.estimate.records_read > 0;
  const bool is_loaded = has_records && check_fields(file, profile, messages) && messages.attempt([&] {
    run_trial_load(file, options, collection, budget, profile, messages);
  });
  collection.faults.report(name, names, card, messages);
  if (!has_records)
    throw cards::Refusal(msg::unusable_data(card, name, "it has no records. Use ESTIMATE cards until there are some"));
  if (is_loaded) report_load(file, profile, messages);
  for (FieldMeasure& measure : profile.fields) {
    if (measure.occurrences > 0) measure.about_distinct = measure.sketch.estimate(measure.occurrences);
    const bool is_drafted = file.fields[static_cast<std::size_t>(&measure - profile.fields.data())].is_drafted;
    if (!is_drafted && measure.about_distinct > data::most_sketched_codes) measure.about_distinct.reset();
    measure.sketch = {};
  }
  file.is_faulty = !is_loaded;
  return profile;
}

}  // namespace

ProfiledFile profile_file(design::File file, const design::SizingOptions& options, const DataFiles& files,
                          const Resources& resources, io::Environment& environment, cards::Messages& messages) {
  std::optional<Profile> profile;
  constexpr int most_passes = 2;
  bool has_ended_well = true;
  for (int pass = 0; pass < most_passes && has_ended_well && !profile; ++pass) {
    cards::Messages heard;
    has_ended_well = attempt_for_file(heard, file.profile->source.place(), file.name, [&] {
      profile = read_and_load(file, options, files, resources, environment, heard, pass == 0);
    });
    heard.assign_file(0, file.name);
    messages.add_all(std::move(heard));
  }
  file.is_faulty |= !profile;
  return {std::move(file), std::move(profile)};
}

}  // namespace m204::profile
