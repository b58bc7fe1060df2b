#include "utility/output/deck/completed_deck.hpp"

#include <unordered_set>
#include "cards/deck/deck_editor.hpp"

#include "cards/statements/commands.hpp"
#include "codepage/text.hpp"
#include "utility/output/deck/drafted_reorganizations.hpp"
#include "utility/profile/matching.hpp"

namespace m204::output {
namespace {

using cards::append;
using cards::DeckEditor;
using design::File;
using design::Given;

void add_parameters(DeckEditor& editor, const File& file, const sizing::Sizes& sizes) {
  std::vector<design::Parameter> computed;
  design::Parameters at_create = sizes.final;
  for (const design::ParameterRule& rule : design::parameter_rules()) {
    if (!file.is_from_listing(rule.parameter)) continue;
    computed.push_back(rule.parameter);
    at_create[rule.parameter] = file.value_at_create(rule.parameter);
  }
  for (const design::Parameter parameter : design::sized_parameters(file)) {
    if (!file.given[parameter]) computed.push_back(parameter);
    at_create[parameter] -= design::value_or(file.resized[parameter], 0);
  }
  append(editor.edit(file.end).before, design::parameter_cards(computed, at_create));
}

cards::Lines resets_from_listing(const File& file) {
  cards::Lines lines;
  for (const design::Reset& reset : file.resets) {
    if (file.is_from_listing(reset.parameter)) lines.push_back(design::reset_command(reset.parameter, reset.value));
  }
  return after_the_load(file.name, lines);
}

void add_data_sets(DeckEditor& editor, const File& file, const jobs::FileOrder& order) {
  std::vector<std::string> ddnames;
  for (const jobs::DataSet& data_set : order.data_sets) {
    const auto is_it = [&](const cards::Located<std::string>& added) { return added.value == data_set.ddname; };
    if (std::none_of(file.added_ddnames.begin(), file.added_ddnames.end(), is_it)) ddnames.push_back(data_set.ddname);
  }
  if (ddnames.size() > std::max<std::size_t>(1, file.ddnames.size()))
    editor.edit(file.place).text = design::create_statement(file, ddnames);
}

// What decides between KEY, ORDERED and CODED.
std::string note_on(const data::FieldMeasure& measure) {
  if (measure.occurrences == 0) return "NO VALUES";
  const std::string distinct =
      measure.about_distinct ? fmt::format("ABOUT {} DISTINCT OF ", *measure.about_distinct) : "";
  return fmt::format("{}{}{}, UP TO {} BYTE{}{}", distinct, measure.occurrences, distinct.empty() ? " VALUES" : "",
                     measure.longest, measure.longest == 1 ? "" : "S",
                     measure.has_only_numbers ? ", ALL INTEGERS" : "");
}

cards::Lines drafted_maps(const profile::Profile& profile) {
  cards::Lines lines = cards::punch_comment(
      "THESE CARDS SEEM LIKELY FROM THE NAMES. TAKE THE ASTERISK OFF THOSE THAT ARE RIGHT. MAP IGNORE (*) LEAVES OUT "
      "EACH SOURCE THAT FEEDS NO DEFINED FIELD.");
  for (const profile::LikelyMap& map : profile.likely_maps) append(lines, cards::punch_comment(profile::card_for(map)));
  lines.emplace_back("* MAP IGNORE (*)");
  return lines;
}

// The completed deck stands alone, so it has the cards that the sheet stood for.
void replace_sheets(DeckEditor& editor, const File& file, bool is_measured) {
  for (const design::SheetCard& sheet : file.sheets) {
    const cards::Statement& statement = editor.statement_at(sheet.place);
    const std::string_view prefix = statement.has_own_prefix || statement.in_job ? cards::own_prefix : "";
    cards::Edit& edit = editor.edit(sheet.place);
    edit.text = "";
    edit.after.push_back("OPEN " + (file.group_name.empty() ? file.name : file.group_name));
    std::unordered_set<std::string_view> measured;
    for (const design::Field& field : file.fields) {
      if (is_measured && field.estimate.is_measured) measured.insert(field.name);
    }
    for (const design::SheetRow& row : sheet.rows) {
      if (!row.definition.empty()) append(edit.after, cards::punch_statement("DEFINE FIELD " + row.definition));
      if (!row.estimate.empty() && measured.count(row.field) == 0)
        append(edit.after, cards::punch_statement("ESTIMATE FIELD " + row.estimate, prefix));
    }
  }
}

void add_drafted_fields(DeckEditor& editor, const FileResult& result) {
  const File& file = *result.file;
  const std::string& name = file.group_name.empty() ? file.name : file.group_name;
  cards::Place last = design::later(file.end, file.initialize);
  cards::Lines lines;
  bool has_definitions = false;
  for (const design::Field& field : file.fields) {
    has_definitions |= !field.is_drafted;
    if (!field.is_drafted) last = design::later(last, field.place);
    if (!field.is_drafted || !result.profile) continue;
    const std::vector<profile::LikelyMap>& maps = result.profile->likely_maps;
    if (std::any_of(maps.begin(), maps.end(),
                    [&](const profile::LikelyMap& map) { return map.drafted_as == field.name; }))
      continue;
    append(lines, cards::punch_comment(
                      note_on(result.profile->fields[static_cast<std::size_t>(&field - file.fields.data())]) + ":"));
    append(lines, cards::punch_statement(design::definition_of(file, field)));
  }
  if (result.profile && result.profile->names_differ) append(lines, drafted_maps(*result.profile));
  if (lines.empty()) return;
  cards::Lines& after = editor.edit(last).after;
  const bool needs_key = file.organization().keyed() || (design::with_defaults(file.given)[design::Parameter::openctl] &
                                                         design::openctl::record_security) != 0;
  const bool initializes = !file.initialize && !has_definitions && !needs_key;
  const bool is_prefixed = cards::opening_of(editor.statement_at(last).text()).has_in_prefix;
  if (initializes || is_prefixed || file.field_with(design::KeyRole::sort) != nullptr ||
      file.field_with(design::KeyRole::hash) != nullptr)
    after.push_back("OPEN " + name);
  if (initializes) after.push_back("IN " + name + " INITIALIZE");
  after.push_back(std::string(drafted_fields_comment) + ": ADD KEY, ORDERED OR CODED, AND RUN THIS DECK.");
  append(after, lines);
}

void add_measurements(DeckEditor& editor, const File& file, cards::Place card) {
  const auto set_aside = [&](cards::Place place) { editor.edit(place).text = ""; };
  set_aside(card);
  for (const cards::Place place : file.sources.cards()) set_aside(place);
  for (const design::LayoutItem& item : file.layout) set_aside(item.name.place);
  for (const design::LayoutCase& layout_case : file.layout_cases) set_aside(layout_case.name.place);
  for (const design::RecordTypeEstimate& type : file.estimate.types) set_aside(type.name.place);
  for (const design::Field& field : file.fields) {
    if (!field.estimate.is_measured) continue;
    for (const cards::Place place : field.estimate.cards) set_aside(place);
  }
  std::vector<Given<Count>> outdated{file.estimate.records};
  for (const design::ParameterRule& rule : design::parameter_rules())
    outdated.push_back(file.estimate.saved[rule.parameter]);
  for (const Given<Count>& given : outdated) {
    if (given) editor.replace_operands(given->place, {"RECORDS", "BSAVED", "CSAVED", "DSAVED", "ESAVED", "XSAVED"});
  }

  const cards::Statement& statement = editor.statement_at(card);
  const std::string_view prefix = statement.has_own_prefix || statement.in_job ? cards::own_prefix : "";
  cards::Lines& after = editor.edit(card).after;
  after.push_back(fmt::format("{}{} RECORDS.", design::measured_comment, file.estimate.records_read));
  for (const std::string& text : measured_statements(file)) append(after, cards::punch_statement(text, prefix));
}

void relocate_data(DeckEditor& editor, const design::ProfileCard& card, const Completion& completion) {
  for (const auto& [keyword, path] :
       {std::pair("PATH", card.source.path), std::pair("COPYBOOK", card.copybook ? card.copybook->path : std::nullopt),
        std::pair("COPYLIB", card.copylib)}) {
    if (path && completion.relocated(*path) != path->value)
      editor.replace_operands(path->place, {keyword},
                              fmt::format("{}={}", keyword, cards::quoted(completion.relocated(*path))));
  }
}

}  // namespace

cards::Lines completed_deck(const Results& results, const Completion& completion) {
  DeckEditor editor(results.deck);
  cards::Lines ending;
  for (const FileResult& result : results.files) {
    const File& file = *result.file;
    if (!result.sizes || file.is_later_member) continue;
    // Its design has still to be chosen, so nothing is pinned.
    const bool is_open = std::any_of(file.fields.begin(), file.fields.end(),
                                     [](const design::Field& field) { return field.is_drafted; });
    replace_sheets(editor, file, !is_open);
    if (is_open) {
      add_drafted_fields(editor, result);
      relocate_data(editor, *file.profile, completion);
      continue;
    }
    add_parameters(editor, file, *result.sizes);
    append(ending, resets_from_listing(file));
    if (const auto& members = file.estimate.members)
      editor.replace_operands(members->place, {"MEMBERS"}, fmt::format("MEMBERS={}", members->value));
    if (result.order != nullptr && file.group_name.empty()) add_data_sets(editor, file, *result.order);
    if (file.profile) add_measurements(editor, file, file.profile->place);
  }
  for (const design::StatusCard& card : results.design->status_cards) {
    const auto& path = card.source.path;
    if (path && completion.relocated(*path) != path->value)
      editor.replace_operands(path->place, {"PATH"}, "PATH=" + cards::quoted(completion.relocated(*path)));
  }
  append(ending, drafted_reorganizations(results, editor));
  if (completion.overrides.empty()) return editor.write(ending);

  cards::Words overridden;
  for (const std::string_view operand : completion.overrides)
    overridden.push_back(operand.substr(0, operand.find('=')));
  for (const cards::Statement& statement : results.deck.statements) {
    if (statement.verb.kind == cards::VerbKind::option) editor.replace_operands(statement.place(), overridden);
  }
  append(ending, cards::punch_statement("OPTION " + cards::joined(completion.overrides, " "), cards::own_prefix));
  return editor.write(ending);
}

}  // namespace m204::output
