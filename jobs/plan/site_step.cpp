// What the punched job takes over from the site's own Model 204 step. That step may be a production Online's, so only
// what the CREATE step cannot do without is taken, by lists of what is allowed.
#include <utility>

#include "cards/base/number.hpp"
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"
#include "codepage/text.hpp"
#include "jobs/plan/target.hpp"
#include "jobs/writers/jcl_cards.hpp"

namespace m204::jobs {
namespace {

// The SYSOPT bits for the audit trail (X'80', X'20'), for an abend after errors (X'40') and for a required login
// (X'10'). The others open CCASYS or CCAGRP, concern terminals, or forbid CREATE. From the vendor's SYSOPT page.
constexpr Count single_user_options = 0xF0;

bool has_symbol(std::string_view operand) {
  const std::size_t mark = operand.find('&');
  return mark != std::string_view::npos && operand.substr(mark, 2) != "&&";
}

// The operands that find an existing data set, to be shared with other jobs. Empty if it belongs to another step, is
// made by this one, or cannot be punched.
std::vector<std::string> shared_operands(const Target& target, const cards::JobDataSet& data_set) {
  const cards::Operands& given = data_set.operands;
  if (given.positional(0) == "DUMMY") return {"DUMMY"};
  const std::string_view name = given.keyword("DSN").value_or("&&");
  const cards::Operands disposition{cards::subparameters(given.keyword("DISP").value_or(""))};
  const bool is_new =
      disposition.positional(0) == "NEW" || (disposition.positional(0).empty() && given.keyword("SPACE"));
  if (is_new || codepage::starts_with(name, "&&")) return {};
  std::vector<std::string> operands{"DSN=" + std::string(name), "DISP=SHR"};
  for (const std::string& operand : given.items) {
    if (cards::contains({"UNIT", "VOL"}, cards::keyword_in(operand))) operands.push_back(operand);
  }
  const auto is_sound = [&](const std::string& operand) {
    return can_punch(operand) && codepage::is_plain(operand) && operand.find('*') == std::string::npos &&
           (target.system == System::zos || !has_symbol(operand));
  };
  return std::all_of(operands.begin(), operands.end(), is_sound) ? operands : std::vector<std::string>();
}

// What PARMDD names, as a PARM, if it is in-stream and short enough to be one.
std::optional<std::string> parm_from_data(const Target& target, const cards::JobStep& step) {
  constexpr std::size_t longest_parm = 100;
  const cards::Dd* dd = step.find(step.operands.keyword("PARMDD").value_or(""));
  const std::optional<cards::InStream> data = dd == nullptr ? std::nullopt : dd->data_sets.front().data;
  if (!data || dd->data_sets.size() > 1) return std::nullopt;
  const cards::Cards& cards = target.deck.cards;
  const cards::Place place = dd->data_sets.front().place;
  const std::size_t first_of_source = place.card - target.deck.card_at(place).line;
  std::string text;
  for (std::size_t index = data->first; index < data->end; ++index)
    text += codepage::trim(cards[first_of_source + index].text());
  return text.size() <= longest_parm ? std::optional(cards::quoted(text)) : std::nullopt;
}

// Returns whether the setting is taken. Its value is a number or a plain name, so that no other text reaches the job.
bool copy_setting(const Target& target, const std::string& key, const std::string& value, Site& site) {
  const std::optional<cards::Number> number = cards::parse_number(value);
  const bool is_number = number && !number->too_long && number->decimals == 0 && number->suffix.empty();
  if (key == "SYSOPT" && is_number) {
    site.system_options = number->digits & single_user_options;
    return site.system_options == number->digits;
  }
  if (key == "LIBUFF" && is_number) {
    site.input_buffer = number->digits;
    return true;
  }
  if (key != "SECPLIST" || !target.names.is_name(value)) return false;
  site.security_list = value;
  return true;
}

// Returns the settings that are left out. Their values are not named, as one may be a password.
std::vector<std::string> copy_parm(const Target& target, const cards::JobStep& step, Site& site,
                                   cards::Messages& messages) {
  std::optional<std::string> parm(step.operands.keyword("PARM"));
  if (step.operands.keyword("PARMDD")) parm = parm_from_data(target, step);
  if (step.operands.keyword("PARMDD") && !parm)
    messages.add(msg::job_part_unknown(step.place, "what PARMDD names", "it is not copied to the punched job"));
  std::vector<std::string> left_out;
  for (const std::string& part : cards::subparameters(parm.value_or(""))) {
    for (const std::string& item : cards::split_operands(codepage::upper(cards::unquoted(part)))) {
      const std::string key(cards::keyword_in(item));
      const std::string value(codepage::trim(std::string_view(item).substr(key.empty() ? 0 : key.size() + 1)));
      if (item.empty() || copy_setting(target, std::string(codepage::trim(key)), value, site)) continue;
      const std::string name = key == "SYSOPT"             ? "part of SYSOPT"
                               : target.names.is_name(key) ? key
                                                           : "other text in PARM";
      if (left_out.empty() || left_out.back() != name) left_out.push_back(name);
    }
  }
  return left_out;
}

void copy_dd(const Target& target, const cards::Dd& dd, Site& site, cards::Messages& messages) {
  std::vector<std::vector<std::string>> data_sets;
  for (const cards::JobDataSet& data_set : dd.data_sets) {
    if (!data_sets.emplace_back(shared_operands(target, data_set)).empty()) continue;
    messages.add(msg::job_part_unknown(data_set.place, cards::prose("what {} would be in another job", dd.name),
                                       "it is not copied to the punched job"));
    return;
  }
  for (std::size_t index = 0; index < data_sets.size(); ++index) {
    if (std::none_of(data_sets[index].begin(), data_sets[index].end(), has_symbol)) continue;
    messages.add(msg::job_part_unknown(dd.data_sets[index].place, "the value of a symbol here",
                                       "it is copied as written. Add its SET statement, unless it is a system symbol"));
    break;
  }
  site.site_dds.emplace(dd.name, std::move(data_sets));
}

// Returns the DD names of the data sets that are left out, besides those of the deck's own files.
std::vector<std::string> copy_dds(const Target& target, const cards::JobStep& step, Site& site,
                                  cards::Messages& messages) {
  std::set<std::string> own;
  bool creates_group = false;
  for (const design::File& file : target.design.files) {
    creates_group |= !file.group_files.empty();
    if (file.has_tables()) own.insert(file.name);
    for (const auto& ddname : file.ddnames) own.insert(ddname.value);
  }
  std::vector<std::string> left_out;
  for (const cards::Dd* dd : step.all_dds()) {
    if (dd->name == "STEPLIB" || dd->name == "CCASTAT" || (dd->name == "CCAGRP" && creates_group)) {
      copy_dd(target, *dd, site, messages);
    } else if (dd->data_sets.front().operands.keyword("DSN") && dd->name != "CCAIN" && own.count(dd->name) == 0) {
      left_out.push_back(cards::excerpt(dd->name));
    }
  }
  return left_out;
}

void copy_libraries(const cards::JobStep& step, Site& site) {
  cards::Lines lines;
  const auto put = [&](std::string_view operation, const cards::JobDataSet& card) {
    lines.push_back(fmt::format("// {} {}", operation, cards::joined(card.operands.items, ",")));
  };
  const cards::VseUnits& units = *step.units;
  const std::set<std::string> searched = cards::libraries_searched(units);
  for (const cards::Dd* label : step.all_dds()) {
    if (label->name != "M204CL" && searched.count(label->name) == 0) continue;
    for (const cards::JobDataSet& card : label->data_sets) {
      const bool is_extent = card.place.card != label->data_sets.front().place.card;
      if (is_extent && !card.operands.positional(0).empty())
        site.library_units.emplace_back(card.operands.positional(0));
      put(is_extent ? "EXTENT" : "DLBL", card);
    }
  }
  for (const cards::JobDataSet& assignment : units.assignments) {
    if (std::count(site.library_units.begin(), site.library_units.end(), assignment.operands.positional(0)) > 0)
      put("ASSGN", assignment);
  }
  for (const cards::JobDataSet& libdef : units.libraries) put("LIBDEF", libdef);
  if (units.libraries.empty() && !lines.empty()) lines.emplace_back("// LIBDEF CL,SEARCH=M204CL");
  const auto fits = [](const std::string& line) {
    return line.size() <= cards::text_columns && codepage::is_plain(line);
  };
  if (std::all_of(lines.begin(), lines.end(), fits)) site.library_cards = std::move(lines);
}

}  // namespace

void copy_from_site_step(const Target& target, Site& site, cards::Messages& messages) {
  const cards::JobStep* step = target.job.step;
  if (step == nullptr) return;
  if (step->units && target.system == System::vse) copy_libraries(*step, site);
  if (step->units || (target.system != System::zos && target.system != System::mvs)) return;
  std::vector<std::string> left_out = copy_dds(target, *step, site, messages);
  if (!step->is_model204()) return;
  constexpr std::size_t most_named = 20;
  if (left_out.size() > most_named + 1) {
    left_out[most_named] = cards::prose("{} more data sets", left_out.size() - most_named);
    left_out.resize(most_named + 1);
  }
  cards::append(left_out, copy_parm(target, *step, site, messages));
  if (!left_out.empty())
    messages.add(msg::site_parts_left_out(step->place, cards::listed({left_out.begin(), left_out.end()}, " and ")));
}

std::vector<std::string> placement_of(const Target& target, const std::string& ddname, const devices::Extent& extent,
                                      bool is_its_own) {
  const GivenDataSet* given = target.job.find(ddname);
  std::vector<std::string> operands;
  if (given == nullptr) return operands;
  // The site's unit and volume are of no use for space that is counted on another device.
  const std::optional<devices::Model> device = given->device();
  const bool is_moved = extent.volume || (device && device->device != extent.model.device);
  for (const std::string& operand : given->placement.items) {
    const std::string_view key = cards::keyword_in(operand);
    const bool applies = key == "UNIT"  ? !is_moved
                         : key == "VOL" ? !is_moved && is_its_own
                                        : target.system == System::zos;
    if (applies && can_punch(operand) && codepage::is_plain(operand) &&
        (target.system == System::zos || !has_symbol(operand)))
      operands.push_back(operand);
  }
  return operands;
}

}  // namespace m204::jobs
