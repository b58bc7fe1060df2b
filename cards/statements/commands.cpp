#include "cards/statements/commands.hpp"

#include <limits>

#include "cards/statements/field_names.hpp"
#include "cards/statements/rules.hpp"

namespace m204::design {
namespace {

using P = Parameter;
using cards::append;

std::string attribute_text(const File& file, const Written& written) {
  std::string text(name_of(written.attribute));
  const Takes takes = rule_of(written.attribute).takes;
  if (takes == Takes::number) text += " " + std::to_string(written.number);
  if (takes == Takes::text) text += " " + written.text;
  if (takes != Takes::names) return text;
  if (written.attribute == Attribute::chunk) text += fmt::format(" {} FOR", written.number);
  std::vector<std::string> names;
  for (const std::size_t index : written.fields) names.push_back(field_name_text(file.fields[index].name));
  return text + " " + (names.empty() ? "*" : cards::joined(names, " WITH "));
}

bool lacks_a_key(const File& file, const Parameters& values) {
  const Organization organization = file.organization();
  const auto lacks = [&](bool wanted, KeyRole role) { return wanted && file.field_with(role) == nullptr; };
  return lacks(organization.sorted(), KeyRole::sort) || lacks(organization.hashed(), KeyRole::hash) ||
         lacks((values[P::openctl] & openctl::record_security) != 0, KeyRole::security);
}

cards::Lines create_commands(const File& file, Parameters values, const std::vector<std::string>& ddnames) {
  const std::vector<Parameter> sized = sized_parameters(file);
  std::vector<Parameter> parameters;
  for (const ParameterRule& rule : parameter_rules()) {
    const Parameter parameter = rule.parameter;
    const bool is_sized = std::find(sized.begin(), sized.end(), parameter) != sized.end();
    const Reset* reset = file.first_reset(parameter);
    if (reset != nullptr && reset->earlier) values[parameter] = *reset->earlier;
    if (reset == nullptr ? is_sized || file.given[parameter] : reset->earlier || (is_sized && reset->follows_load))
      parameters.push_back(parameter);
  }
  cards::Lines lines = cards::punch_statement(create_statement(file, ddnames));
  append(lines, parameter_cards(parameters, values));
  if (file.language) lines.push_back("PARAMETER LANGFILE=" + file.language->value);
  lines.emplace_back("END");
  return lines;
}

cards::Lines open_commands(const File& file) {
  cards::Lines lines{"OPEN " + file.name};
  if ((file.value_at_create(P::openctl) & openctl::is_public) == 0)
    lines.emplace_back("* REPLACE THIS LINE WITH THE FILE'S PASSWORD.");
  return lines;
}

struct ResetOrder {
  std::vector<Reset> early;  // Before the load.
  cards::Lines late;
  cards::Lines locks;  // With every later RESET of the same parameters.
};

ResetOrder order_of_resets(const File& file, bool can_initialize) {
  ResetOrder order;
  ByParameter<bool> is_locked;
  for (const Reset& reset : file.resets) {
    // A reorganization must load its records with the time stamps that they have.
    is_locked[reset.parameter] |= value_for_load(reset.parameter, reset.value) != reset.value &&
                                  (reset.parameter != P::fopt || file.replaces_live_file());
    if (is_locked[reset.parameter] || reset.follows_load || !can_initialize) {
      (is_locked[reset.parameter] ? order.locks : order.late).push_back(reset_command(reset.parameter, reset.value));
    } else {
      order.early.push_back(reset);
    }
  }
  return order;
}

cards::Lines definitions_with(const std::vector<Reset>& resets, const File& file) {
  cards::Lines lines;
  auto next = resets.begin();
  const auto reset_up_to = [&](std::size_t card) {
    for (; next != resets.end() && next->place.card < card; ++next)
      lines.push_back(reset_command(next->parameter, next->value));
  };
  reset_up_to(file.initialize.card);
  lines.push_back("IN " + file.name + " INITIALIZE");
  for (const Field& field : file.fields) {
    if (!field.is_drafted && field.key_role == KeyRole::none) reset_up_to(field.place.card);
    append(lines, cards::punch_statement(definition_of(file, field)));
  }
  reset_up_to(std::numeric_limits<std::size_t>::max());
  return lines;
}

cards::Lines group_commands(const File& last_member) {
  cards::Lines lines = cards::punch_comment("A PERMANENT GROUP NEEDS A CCAGRP DD, SYSOPT X'02' AND A SYSTEM MANAGER.");
  append(lines, cards::punch_statement("CREATE PERM GROUP " + last_member.group_name + " FROM " +
                                       cards::joined(last_member.group_files, ", ")));
  lines.emplace_back("END");
  return lines;
}

}  // namespace

std::vector<Parameter> sized_parameters(const File& file) {
  std::vector<Parameter> parameters{P::astrppg, P::atrpg, P::fvfpg, P::mvfpg, P::brecppg, P::breserve};
  const auto add = [&](bool applies, std::initializer_list<Parameter> more) {
    if (applies) parameters.insert(parameters.end(), more);
  };
  add(file.organization().sorted() && file.has_estimates(), {P::bpgpmstr, P::bpgpovfl});
  add(true, {P::bsize});
  add(file.has_table_x(), {P::xrecppg, P::xreserve, P::xsize});
  add(true, {P::csize, P::dpgsres, P::pdstrppg, P::pdsize, P::dsize});
  add(file.given[P::esize] || file.uses_table_e(), {P::esize});
  return parameters;
}

cards::Lines parameter_cards(const std::vector<Parameter>& parameters, const Parameters& values) {
  std::vector<std::string> items;
  items.reserve(parameters.size());
  for (const Parameter parameter : parameters)
    items.push_back(fmt::format("{}={}", name_of(parameter), value_text(parameter, values[parameter])));
  return cards::punch_list("PARAMETER ", items);
}

std::string create_statement(const File& file, const std::vector<std::string>& ddnames) {
  return "CREATE FILE " + file.name + (ddnames.size() > 1 ? " FROM " + cards::joined(ddnames, ", ") : "");
}

std::string definition_of(const File& file, const Field& field) {
  std::vector<std::string> attributes;
  std::string derivation;  // It ends in a name, so it goes last.
  std::string membership;
  for (const Written& written : field.attributes.written()) {
    if (written.attribute == Attribute::field_group) {
      membership = " WITH " + attribute_text(file, written);
    } else if (rule_of(written.attribute).takes == Takes::names) {
      derivation = attribute_text(file, written);
    } else {
      attributes.push_back(attribute_text(file, written));
    }
  }
  if (!derivation.empty()) attributes.push_back(derivation);
  std::string verb = field.is_group ? "DEFINE FIELDGROUP" : "DEFINE FIELD";
  if (field.key_role != KeyRole::none) verb = command_for(field.key_role);
  return verb + " " + field_name_text(field.name) +
         (attributes.empty() ? "" : " (" + cards::joined(attributes, " ") + ")") + membership;
}

std::string reset_command(Parameter parameter, Count value) {
  return fmt::format("RESET {}={}", name_of(parameter), value_text(parameter, value));
}

FileCommands creation_commands(const File& file, const Parameters& values, const std::vector<std::string>& ddnames) {
  FileCommands commands;
  const bool can_initialize = !lacks_a_key(file, values);
  commands.awaits_load = file.is_loaded || file.replaces_live_file() || (!can_initialize && !file.resets.empty());
  const ResetOrder resets = order_of_resets(file, can_initialize);

  cards::Lines& lines = commands.before_load;
  lines = create_commands(file, values, ddnames);
  if (can_initialize) {
    append(lines, open_commands(file));
    append(lines, definitions_with(resets.early, file));
  }
  cards::Lines last = resets.late;
  append(last, resets.locks);
  if (commands.awaits_load && !last.empty()) commands.after_load = open_commands(file);
  append(commands.awaits_load ? commands.after_load : lines, last);
  commands.creates_group = !file.group_files.empty();
  if (commands.creates_group) append(lines, group_commands(file));
  return commands;
}

std::vector<std::string> attribute_texts(const File& file, const Field& field) {
  std::vector<std::string> texts;
  if (field.key_role != KeyRole::none) texts.emplace_back(command_for(field.key_role));
  for (const Written& written : field.attributes.written()) texts.push_back(attribute_text(file, written));
  return texts;
}

}  // namespace m204::design
