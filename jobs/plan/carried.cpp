// What the punched job takes over from the site's own Model 204 step.
#include <utility>

#include "cards/messages/catalogue/allocation.hpp"
#include "codepage/text.hpp"
#include "jobs/plan/target.hpp"
#include "jobs/writers/jcl_cards.hpp"

namespace m204::jobs {
namespace {

bool has_symbol(std::string_view operand) {
  const std::size_t mark = operand.find('&');
  return mark != std::string_view::npos && operand.substr(mark, 2) != "&&";
}

// Not what belongs to another step, or holds a password.
bool can_carry(const Target& target, const cards::JobDataSet& data_set) {
  const std::string disposition(
      cards::Operands{cards::subparameters(data_set.operands.keyword("DISP").value_or(""))}.positional(0));
  const bool is_passed = codepage::starts_with(data_set.operands.keyword("DSN").value_or(""), "&&") &&
                         !disposition.empty() && disposition != "NEW";
  const auto is_sound = [&](const std::string& operand) {
    return !operand.empty() && can_punch(operand) && codepage::is_plain(operand) &&
           operand.find("*.") == std::string::npos && operand.find("**") == std::string::npos &&
           cards::keyword_in(operand) != "DDNAME" && (target.system == System::zos || !has_symbol(operand));
  };
  return !data_set.data && !is_passed && !data_set.operands.items.empty() &&
         std::all_of(data_set.operands.items.begin(), data_set.operands.items.end(), is_sound);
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

void carry_parm(const Target& target, const cards::JobStep& step, Site& site, cards::Messages& messages) {
  std::optional<std::string> parm(step.operands.keyword("PARM"));
  if (step.operands.keyword("PARMDD")) parm = parm_from_data(target, step);
  if (step.operands.keyword("PARMDD") && !parm)
    messages.add(msg::job_part_unknown(step.place, "what PARMDD names", "it is not carried over"));
  if (!parm) return;
  std::vector<std::string> parts;
  for (const std::string& part : cards::subparameters(*parm)) {
    for (const std::string& item : cards::split_operands(cards::unquoted(part))) {
      if (item.find("=*") == std::string::npos && item.find("**") == std::string::npos) parts.push_back(item);
    }
  }
  // One string may be too long for a card, and a list of them comes to the same.
  site.parm = "PARM=" + cards::quoted(cards::joined(parts, ","));
  if (!can_punch(site.parm)) {
    for (std::string& part : parts) part = cards::quoted(part);
    site.parm = "PARM=(" + cards::joined(parts, ",") + ")";
  }
  const bool is_sound = can_punch(site.parm) && codepage::is_plain(site.parm);
  if (!is_sound)
    messages.add(msg::job_part_unknown(step.place, "how this PARM is to be continued", "it is not carried over"));
  if (!is_sound || parts.empty()) site.parm.clear();
}

// The punched job deletes nothing that it has not made.
std::vector<std::string> without_disposal(const cards::JobDataSet& data_set) {
  std::vector<std::string> operands = data_set.operands.items;
  for (std::string& operand : operands) {
    if (cards::keyword_in(operand) != "DISP") continue;
    const std::string status(cards::Operands{cards::subparameters(operand.substr(5))}.positional(0));
    if (status == "OLD" || status == "SHR" || (status == "MOD" && operand.find("DELETE") != std::string::npos))
      operand = "DISP=" + status;
  }
  return operands;
}

void carry_dds(const Target& target, const cards::JobStep& step, Site& site, cards::Messages& messages) {
  bool has_told_of_symbols = false;
  for (const cards::Dd& dd : step.dds) {
    const bool is_wanted =
        dd.name == "STEPLIB" || dd.name == "CHKPOINT" || (codepage::starts_with(dd.name, "CCA") && dd.name != "CCAIN");
    if (!is_wanted || !target.names.is_name(dd.name) || site.carried.count(dd.name) != 0) continue;
    if (!std::all_of(dd.data_sets.begin(), dd.data_sets.end(),
                     [&](const cards::JobDataSet& each) { return can_carry(target, each); })) {
      messages.add(msg::job_part_unknown(dd.data_sets.front().place,
                                         fmt::format("what {} would be in another job", dd.name),
                                         "it is not carried over"));
      continue;
    }
    for (const cards::JobDataSet& data_set : dd.data_sets) {
      const std::vector<std::string>& operands = site.carried[dd.name].emplace_back(without_disposal(data_set));
      if (std::any_of(operands.begin(), operands.end(), has_symbol) && !std::exchange(has_told_of_symbols, true))
        messages.add(msg::job_part_unknown(data_set.place, "the value of a symbol here",
                                           "it is kept as written, so add its SET unless it is the system's"));
    }
  }
}

void carry_libraries(const cards::JobStep& step, Site& site) {
  cards::Lines lines;
  const auto put = [&](std::string_view operation, const cards::JobDataSet& card) {
    lines.push_back(fmt::format("// {} {}", operation, cards::joined(card.operands.items, ",")));
  };
  for (const cards::Dd& label : step.dds) {
    const auto is_searched = [&](const cards::JobDataSet& libdef) { return cards::names_library(libdef, label.name); };
    if (label.name != "M204CL" && std::none_of(step.libraries.begin(), step.libraries.end(), is_searched)) continue;
    for (const cards::JobDataSet& card : label.data_sets) {
      const bool is_extent = card.place.card != label.data_sets.front().place.card;
      if (is_extent && !card.operands.positional(0).empty())
        site.library_units.emplace_back(card.operands.positional(0));
      put(is_extent ? "EXTENT" : "DLBL", card);
    }
  }
  for (const cards::JobDataSet& assignment : step.assignments) {
    if (std::count(site.library_units.begin(), site.library_units.end(), assignment.operands.positional(0)) > 0)
      put("ASSGN", assignment);
  }
  for (const cards::JobDataSet& libdef : step.libraries) put("LIBDEF", libdef);
  if (step.libraries.empty() && !lines.empty()) lines.emplace_back("// LIBDEF CL,SEARCH=M204CL");
  const auto fits = [](const std::string& line) {
    return line.size() <= cards::text_columns && codepage::is_plain(line);
  };
  if (std::all_of(lines.begin(), lines.end(), fits)) site.library_cards = std::move(lines);
}

}  // namespace

void carry_over(const Target& target, Site& site, cards::Messages& messages) {
  const cards::JobStep* step = target.job.step;
  if (step == nullptr) return;
  if (target.job.is_vse && target.system == System::vse) carry_libraries(*step, site);
  if (target.job.is_vse || (target.system != System::zos && target.system != System::mvs)) return;
  if (step->is_model204()) carry_parm(target, *step, site, messages);
  carry_dds(target, *step, site, messages);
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
