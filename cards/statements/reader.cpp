#include "cards/statements/reader.hpp"

namespace m204::design {
namespace {

constexpr std::size_t errors_with_suggestions = 50;

}  // namespace

void Draft::note_other_command(const Located<std::string>& command) {
  const auto is_same = [&](const Located<std::string>& other) { return other.value == command.value; };
  if (file.is_created && std::none_of(file.other_commands.begin(), file.other_commands.end(), is_same))
    file.other_commands.push_back(command);
}

Draft* Reader::find_draft(const std::string& name) {
  if (name.empty()) return opened ? &drafts[*opened] : nullptr;
  const auto found = file_index_.find(name);
  return found == file_index_.end() ? nullptr : &drafts[found->second];
}

void Reader::note_other_command(const std::string& what) {
  if (Draft* draft = prefixed ? &drafts[*prefixed] : find_draft(""))
    draft->note_other_command({what, statement->place()});
}

void Reader::forget_last_draft() {
  file_index_.erase(drafts.back().file.name);
  drafts.pop_back();
}

Draft& Reader::draft_named(const Located<std::string>& name) {
  const auto [entry, is_new] = file_index_.emplace(name.value, drafts.size());
  if (is_new) {
    drafts.emplace_back();
    drafts.back().file.name = name.value;
    drafts.back().file.place = name.place;
  }
  named = entry->second;
  return drafts[entry->second];
}

Draft& Reader::target(std::string_view command) {
  const std::optional<std::size_t> index = prefixed ? prefixed : opened;
  if (!index) throw Refusal(msg::no_file(statement->place(), command));
  Draft& draft = drafts[*index];
  if (!draft.file.is_created && !draft.first_command) draft.first_command = statement->place();
  return draft;
}

Draft& Reader::last_named(std::string_view statement_name) {
  if (!named) throw Refusal(msg::no_file(statement->place(), statement_name));
  return drafts[*named];
}

std::size_t Reader::field_named(const Draft& draft, const cards::Name& name) const {
  if (const auto index = draft.find_field(name.text)) return *index;
  throw Refusal(msg::undefined(name.place, "field", cards::excerpt(name.text), suggest_field(draft, name.text)));
}

bool Reader::is_doubtful(std::string_view name) const {
  return !doubtful_words.empty() && doubtful_words.count(std::string(name.substr(0, name.find(' ')))) != 0;
}

std::string Reader::suggest_field(const Draft& draft, std::string_view name) const {
  if (messages.errors() >= errors_with_suggestions) return "";
  cards::Words names;
  for (const Field& field : draft.file.fields) names.emplace_back(field.name);
  return cards::suggestion(name, names);
}

std::string Reader::suggest_file(std::string_view name) const {
  cards::Words names;
  for (std::size_t index = 0; index < drafts.size() && index < 1000 && messages.errors() < errors_with_suggestions;
       ++index) {
    if (drafts[index].file.is_created) names.emplace_back(drafts[index].file.name);
  }
  return cards::suggestion(name, names);
}

Operand Reader::count_operand(std::string_view name, Given<Count>& slot, Limits limits) {
  return {name, [this, name, &slot, limits](Cursor& cursor) { assign(slot, cursor.integer(limits), name); }};
}

Operand Reader::ratio_operand(std::string_view name, Given<Ratio>& slot, Limits limits) {
  return {name, [this, name, &slot, limits](Cursor& cursor) { assign(slot, read_ratio(cursor, limits), name); }};
}

Operand plain_count(std::string_view name, Count& slot, Limits limits) {
  return {name, [&slot, limits](Cursor& cursor) { slot = cursor.integer(limits).value; }};
}

Operand flag(std::string_view name, bool& slot, bool value) {
  return {name, [&slot, value](Cursor& /*cursor*/) { slot = value; }};
}

Located<Ratio> read_ratio(Cursor& cursor, Limits limits) {
  const bool is_percentage = limits.most <= 1000 && limits.most % 100 == 0;
  const Located<cards::Number> number = cursor.number(limits, is_percentage ? cards::Words{"%"} : cards::Words{});
  return {Ratio(number.value), number.place};
}

Names read_words(Cursor& cursor, std::string_view what) {
  Names words;
  do {
    words.push_back(cursor.word(what));
    cursor.skip_commas();
  } while (!cursor.at_end());
  return words;
}

}  // namespace m204::design
