#include "utility/sizing/fit/members.hpp"

#include "cards/base/prose.hpp"
#include "cards/design/tables.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "codepage/text.hpp"

namespace m204::sizing {

bool has_record_numbers(const Inputs& inputs, const Sizes& sizes) {
  const Count need = sizes.needed[Parameter::bsize].value_or(0);
  const Count most = inputs.organization.record_numbers() / sizes.final[Parameter::brecppg];
  return inputs.file.given[Parameter::bsize] ? sizes.final[Parameter::bsize] >= need : inputs.headroom() * need <= most;
}

std::optional<Count> fewest_members(design::File file, const design::SizingOptions& options) {
  const design::Given<Count> given = file.estimate.members;
  const auto hold = [&](Count members) {
    file.estimate.members = {members, given ? given->place : file.place};
    const design::Statistics statistics = design::final_statistics(file);
    const Inputs inputs{file, statistics, options};
    const std::optional<Sizes> sizes = trial_sizes(inputs);
    return sizes && has_record_numbers(inputs, *sizes);
  };
  std::optional<Count> members;
  // Each fit lowers BRECPPG in its own steps, so a larger count is not sure to hold where a smaller one does.
  const Count least =
      std::max<Count>(1, Ratio(design::final_records(file), file.organization().record_numbers()).ceil());
  for (Count count = least; count <= design::most_members && !members; ++count) {
    if (hold(count)) members = count;
  }
  return members;
}

std::vector<design::File> members_of(const design::File& file, std::size_t longest_name, std::set<std::string>& taken) {
  const Count count = design::value_or(file.estimate.members, 1);
  const std::size_t digits = std::to_string(count).size();
  const auto names_with = [&](const std::string& letter) {
    std::vector<std::string> names;
    for (Count number = 1; number <= count; ++number)
      names.push_back(fmt::format("{}{}{:0{}}",
                                  codepage::first_columns(file.name, longest_name - digits - letter.size()), letter,
                                  number, digits));
    return names;
  };
  const auto is_taken = [&](const std::string& name) { return taken.count(name) != 0; };
  std::vector<std::string> names = names_with("");
  for (const char letter : std::string_view("ABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
    if (std::any_of(names.begin(), names.end(), is_taken)) names = names_with(std::string(1, letter));
  }
  taken.insert(names.begin(), names.end());

  std::vector<design::File> members;
  for (const std::string& name : names) {
    design::File& member = members.emplace_back(file);
    member.name = name;
    member.group_name = file.name;
    member.is_later_member = members.size() > 1;
    member.is_in_job = false;
    member.ddnames.clear();
    member.added_ddnames.clear();
  }
  members.back().group_files = std::move(names);
  return members;
}

void put_group_in_place(const design::File& file, const std::vector<std::string>& names, design::Design& design,
                        cards::Messages& messages) {
  const cards::Place card = file.estimate.members ? file.estimate.members->place : file.place;
  const auto tell = [&](const std::string& text) { messages.add(msg::split_changes(card, file.name, text)); };
  design::Names members;
  for (const std::string& name : names) members.push_back({name, card});
  for (auto& [name, group] : design.groups) {
    const auto whole =
        std::find_if(group.files.begin(), group.files.end(), [&](const auto& each) { return each.value == file.name; });
    if (whole == group.files.end()) continue;
    group.files.insert(group.files.erase(whole), members.begin(), members.end());
    tell(cards::prose("group {} must name its members, {} to {}, in its place", name, names.front(), names.back()));
  }
  design.groups.emplace(file.name, design::Group{{file.name, card}, members});

  const auto placing = design.placings.find(file.name);
  if (placing != design.placings.end() && placing->second.dsnames.empty() && placing->second.ddnames.empty()) {
    for (const std::string& name : names) design.placings.emplace(name, placing->second);
    design.placings.erase(placing);
  }
  if (file.ddnames.size() + file.added_ddnames.size() > 1) tell("the DD names of its CREATE are not used");
  if (const std::string sizes = given_sizes(file); !sizes.empty()) tell("each member gets the whole of its " + sizes);
  const auto unique = std::find_if(file.fields.begin(), file.fields.end(),
                                   [](const design::Field& field) { return field.has(design::Attribute::unique); });
  if (unique != file.fields.end()) tell(cards::prose("{} is UNIQUE only within each member", unique->name));
}

std::string given_sizes(const design::File& file) {
  cards::Words sizes;
  for (const design::TableRule& rule : design::table_rules) {
    if (design::value_or(file.given[rule.size], 0) > 0) sizes.push_back(design::name_of(rule.size));
  }
  return cards::listed(sizes, " and ");
}

}  // namespace m204::sizing
