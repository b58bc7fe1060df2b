#include "cards/design/derived.hpp"
#include "cards/statements/reader.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {
namespace {

void drop_deleted_fields(Draft& draft) {
  std::vector<Field>& fields = draft.file.fields;
  if (fields.size() == draft.field_index.size()) return;
  std::vector<std::size_t> new_index;
  std::vector<Field> kept;
  for (Field& field : fields) {
    new_index.push_back(kept.size());
    if (field.name.empty()) continue;
    draft.field_index[field.name] = kept.size();
    field.attributes.renumber_fields(new_index);
    kept.push_back(std::move(field));
  }
  fields = std::move(kept);
}

void report_undefined_field(Reader& reader, const Draft& draft, const std::string& name, Place place) {
  // The estimate's own card is among the doubtful ones if it had an error, which is then the one reported.
  if (!reader.is_doubtful(name))
    reader.messages.add(msg::undefined(place, "field", cards::excerpt(name), reader.suggest_field(draft, name)));
}

void attach_estimates(Reader& reader, Draft& draft) {
  for (auto& [name, estimate] : draft.estimates) {
    if (const auto index = draft.find_field(name)) {
      draft.file.fields[*index].estimate = std::move(estimate);
    } else {
      report_undefined_field(reader, draft, name, estimate.cards.front());
      draft.file.is_faulty = true;
    }
  }
  for (RecordTypeEstimate& type : draft.file.estimate.types) {
    for (const auto& [name, place] : type.field_names) {
      if (const auto index = draft.find_field(name)) {
        type.fields.push_back(*index);
      } else {
        report_undefined_field(reader, draft, name, place);
      }
    }
    std::sort(type.fields.begin(), type.fields.end());
  }
}

void check_created(Reader& reader, Draft& draft) {
  File& file = draft.file;
  drop_deleted_fields(draft);
  settle_resets(draft, reader.deck);
  if (const auto data_set = reader.design.data_sets.find(file.name); data_set != reader.design.data_sets.end())
    file.memory_pages = data_set->second.is_in_memory ? data_set->second.pages : std::nullopt;
  const bool had_unread_card = file.is_faulty && reader.design.has_unread_statements;
  const std::size_t errors_before = reader.messages.errors();
  attach_estimates(reader, draft);
  const bool has_stray_estimate = reader.messages.errors() > errors_before;
  // A card that could not be read may be the very one that these rules look for.
  const bool parameters_are_known = !had_unread_card || (reader.doubtful_words.count("FILEORG") == 0 &&
                                                         reader.doubtful_words.count("INITIALIZE") == 0 &&
                                                         reader.doubtful_words.count("PARAMETER") == 0);
  // Whether a listing has the file, and so gives it parameters, is known only once it is read.
  const bool awaits_listing = !file.has_estimates() && !reader.design.status_cards.empty();
  if (parameters_are_known && !awaits_listing) {
    check_parameters(file, reader.messages);
    check_fields(file, reader.messages);
  }
  mark_leaders(file);
  check_loads(draft, reader.messages);
  drop_outdated_findings(file, reader.messages);
  if (!had_unread_card) {
    finish_profile(file, reader.messages);
    check_maps(reader, draft, reader.messages);
  }
  if (!file.has_estimates()) {
    if (!had_unread_card && !awaits_listing) check_without_estimates(file, reader.messages);
    return;
  }
  if (!had_unread_card || !reader.is_doubtful(file.name)) check_file_estimate(file, reader.messages);
  if (file.profile || has_stray_estimate) return;
  for (const Field& field : file.fields) {
    if (!had_unread_card || !reader.is_doubtful(field.name)) check_field_estimate(file, field, reader.messages);
  }
}

// Returns whether the draft is something to size.
bool check(Reader& reader, Draft& draft) {
  const File& file = draft.file;
  if (file.estimate.pages) {
    if (file.is_created || file.profile || file.estimate.records || !draft.estimates.empty()) {
      reader.messages.add(msg::not_a_database_file(file.estimate.pages->place, file.name));
    }
    return true;
  }
  if (file.is_created) {
    check_created(reader, draft);
    return true;
  }
  if (file.name.empty() || reader.is_doubtful(file.name)) return false;
  if (file.has_estimates() || !draft.estimates.empty()) {
    reader.messages.add(msg::undefined(file.estimate.place ? file.estimate.place : file.place, "file",
                                       cards::excerpt(file.name), reader.suggest_file(file.name)));
  } else if (draft.first_command) {
    reader.messages.add(
        msg::foreign_file(draft.first_command, cards::excerpt(file.name), reader.suggest_file(file.name)));
  }
  return false;
}

}  // namespace

void finish_files(Reader& reader) {
  std::vector<Draft*> kept;
  for (Draft& draft : reader.drafts) {
    const std::size_t errors_before = reader.messages.errors();
    const std::size_t first_message = reader.messages.as_added().size();
    try {
      if (check(reader, draft)) kept.push_back(&draft);
    } catch (const std::overflow_error&) {
      reader.messages.add(msg::overflow(draft.file.place, draft.file.name));
    }
    reader.messages.assign_file(first_message, draft.file.name);
    draft.file.is_faulty |= reader.messages.errors() > errors_before;
  }
  reader.design.files.reserve(kept.size());
  for (Draft* draft : kept) {
    draft->file.fields.shrink_to_fit();
    reader.design.files.push_back(std::move(draft->file));
  }
}

}  // namespace m204::design
