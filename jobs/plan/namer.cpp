#include "jobs/plan/namer.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/allocation.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "codepage/text.hpp"
#include "jobs/plan/live_data_sets.hpp"

namespace m204::jobs {
namespace {

using Kind = Demand::Kind;

// With a last qualifier of NEW, or of NEW2 after NEW and so on.
std::string new_data_set_name(std::string name) {
  constexpr std::size_t longest = 44;
  const std::size_t last = name.rfind(".NEW");
  const std::string number = last == std::string::npos ? "-" : name.substr(last + 4);
  const bool was_new = number.empty() || (codepage::all_digits(number) && number.size() < 5);
  const std::string qualifier = was_new ? fmt::format(".NEW{}", number.empty() ? 2 : std::stoi(number) + 1) : ".NEW";
  if (was_new) name.resize(last);
  name.resize(std::min(name.size(), longest - qualifier.size()));
  return name.substr(0, name.find_last_not_of('.') + 1) + qualifier;
}

}  // namespace

Namer::Namer(const Target& target, cards::Messages& messages) : target_(target), messages_(messages) {
  const auto given = target.design.options.site.find(design::SiteOption::prefix);
  if (given != target.design.options.site.end() && target.check_dsname(given->second, messages))
    prefix_ = given->second;
  for (const char* ddname : {"STEPLIB", "JOBLIB", "STEPCAT", "JOBCAT", "M204CL"})
    ddname_owners_.emplace(ddname, "the job itself");
}

const design::Placing* Namer::placing_of(const Demand& demand) const {
  const auto found = target_.design.placings.find(demand.name);
  if (found == target_.design.placings.end()) return nullptr;
  // For a file that is both created and live, the card is about its creation.
  const auto is_created = [&](const design::File& file) { return file.name == demand.name; };
  const bool is_for_other = demand.kind == Kind::addition &&
                            std::any_of(target_.design.files.begin(), target_.design.files.end(), is_created);
  return is_for_other ? nullptr : &found->second;
}

design::Names Namer::ddnames_of(const Demand& demand) const {
  design::Names names = demand.given_ddnames();
  const design::Placing* placing = placing_of(demand);
  if (placing == nullptr) return names;
  for (const auto& ddname : placing->ddnames) {
    if (std::none_of(names.begin(), names.end(), [&](const auto& known) { return known.value == ddname.value; }))
      names.push_back(ddname);
  }
  return names;
}

void Namer::check_file_name(const Demand& demand) {
  if (design::is_reserved_file_name(demand.name)) {
    messages_.add(msg::bad_name(demand.place, cards::quoted(demand.name), "file name",
                                "it may not be FILE or GROUP, nor start with CCA, SYS, OUT or TAPE"));
  }
}

void Namer::reserve(const Demand& demand) {
  const std::size_t longest = design::longest_ddname(target_.system);
  const std::string rule = cards::prose("1 to {} characters{}, not starting with a digit", longest,
                                        target_.system == System::vse ? " on z/VSE" : "");
  if (demand.kind == Kind::addition)
    target_.check_name(target_.names.is_name(demand.name), {demand.name, demand.place}, "file name", rule, messages_);
  for (const auto& ddname : ddnames_of(demand)) {
    const bool is_own = ddname.value == demand.name;
    if (!target_.check_name(target_.names.is_name(ddname.value, longest), ddname, is_own ? "file name" : "DD name",
                            rule, messages_))
      continue;
    if (demand.kind == Kind::addition && is_own)
      messages_.add(msg::name_taken(ddname.place, "DD name", ddname.value, "the live file's first data set"));
    if (demand.kind == Kind::database && is_own) check_file_name(demand);
    const auto [owner, is_new] = ddname_owners_.emplace(ddname.value, "file " + demand.name);
    if (!is_new) messages_.add(msg::name_taken(ddname.place, "DD name", ddname.value, owner->second));
    if (demand.kind == Kind::database && !is_own && codepage::starts_with(ddname.value, "CCA")) {
      messages_.add(msg::name_taken(ddname.place, "DD name", ddname.value,
                                    "Model 204's own data sets, as all that start with CCA are"));
    }
  }
  if (const design::Placing* placing = placing_of(demand)) {
    for (const auto& dsname : placing->dsnames) target_.check_dsname(dsname, messages_);
  }
}

std::size_t Namer::data_sets_named(const Demand& demand) const {
  const design::Placing* placing = placing_of(demand);
  return std::max({std::size_t{1}, ddnames_of(demand).size(), placing == nullptr ? 0 : placing->dsnames.size()});
}

std::string Namer::new_ddname(const Demand& demand) {
  const std::size_t longest = design::longest_ddname(target_.system);
  const std::string_view mark = demand.kind == Kind::addition ? "X" : "";
  // Files whose names start alike share a counter, so that finding a free name stays quick.
  std::size_t& number =
      next_numbers_
          .emplace(mark.empty() ? std::string(codepage::first_columns(demand.name, longest - 1)) : demand.name + "+",
                   demand.kind == Kind::servers ? 0
                   : mark.empty()               ? 2
                                                : 1)
          .first->second;
  if (!mark.empty()) number = std::max(number, demand.earlier_data_sets + 1);
  while (true) {
    const std::string suffix = fmt::format("{}{}", mark, number++);
    const std::size_t room = std::max<std::size_t>(1, longest - std::min(longest, suffix.size()));
    std::string ddname(codepage::first_columns(demand.name, room));
    // Files such as CLAIMS01 and CLAIMS02 are increased in different years, and must not get the same name.
    constexpr std::size_t kept_end = 2;
    if (!mark.empty() && demand.name.size() > room && room > kept_end && codepage::is_ascii(demand.name))
      ddname.replace(room - kept_end, kept_end, demand.name.substr(demand.name.size() - kept_end));
    ddname += suffix;
    if (target_.job.find(ddname) == nullptr && ddname_owners_.emplace(ddname, "file " + demand.name).second)
      return ddname;
  }
}

cards::Located<std::string> Namer::dsname_for(const Demand& demand, const std::string& ddname,
                                              const std::vector<DataSet>& earlier) {
  const design::Placing* placing = placing_of(demand);
  if (placing != nullptr && earlier.size() < placing->dsnames.size()) return placing->dsnames[earlier.size()];

  // A further data set takes the qualifiers of the first, if there is room.
  cards::Located<std::string> made{prefix_.value + "." + ddname, prefix_.place ? prefix_.place : demand.place};
  if (!earlier.empty()) {
    const std::string& first = earlier.front().dsname;
    const std::string sibling = first.substr(0, first.rfind('.') + 1) + ddname;
    if (target_.names.is_dsname(sibling) && sibling != ddname && dsname_owners_.count(sibling) == 0)
      made.value = sibling;
  }
  const GivenDataSet* given = target_.job.find(ddname);
  // A data set that the deck's job names is the old one, even if that job once allocated it.
  if (is_already_in_use(target_, demand)) {
    const bool is_named = given != nullptr && given->dsname && target_.names.is_dsname(given->dsname->value);
    made.value = new_data_set_name(is_named ? given->dsname->value : prefix_.value + "." + ddname);
    for (std::size_t made_before = 0; !is_named && made_before < demand.earlier_data_sets; ++made_before)
      made.value = new_data_set_name(made.value);
    if (is_named && !demand.replaces_live_file())
      messages_.add(msg::old_data_set_kept(given->dsname->place, given->dsname->value, made.value, demand.name));
  } else if (given != nullptr && given->dsname) {
    const std::string& name = given->dsname->value;
    // A z/VSE file-ID stands in quotes, and may be any text.
    const bool is_file_id = target_.system == System::vse && target_.job.is_vse && name.size() <= 44 &&
                            codepage::is_plain(name) && name.find('\'') == std::string::npos;
    if (target_.names.is_dsname(name) || is_file_id) return *given->dsname;
    const bool has_system_symbol = target_.system == System::zos && codepage::starts_with(name, "&SYSUID..") &&
                                   target_.names.is_dsname("USERNAME" + name.substr(8));
    if (has_system_symbol) return *given->dsname;
    if (given->dsname->value.find_first_of("&*") == std::string::npos) {
      target_.check_dsname(*given->dsname, messages_);
    } else {
      messages_.add(msg::unusable_dsname(given->dsname->place, cards::excerpt(given->dsname->value), made.value));
    }
  }
  target_.check_dsname(made, messages_);
  return made;
}

std::vector<DataSet> Namer::name(const Demand& demand, const std::vector<devices::Extent>& extents) {
  const design::Names given = ddnames_of(demand);
  std::vector<DataSet> data_sets;
  for (const devices::Extent& extent : extents) {
    const std::string ddname = data_sets.size() < given.size() ? given[data_sets.size()].value : new_ddname(demand);
    const cards::Located<std::string> dsname = dsname_for(demand, ddname, data_sets);
    const auto [owner, is_new] = dsname_owners_.emplace(dsname.value, "DD " + ddname);
    if (!is_new) messages_.add(msg::name_taken(dsname.place, "data set name", dsname.value, owner->second));
    data_sets.push_back({ddname, dsname.value, extent});
  }
  return data_sets;
}

}  // namespace m204::jobs
