#include "utility/sizing/members.hpp"

#include "codepage/text.hpp"

namespace m204::sizing {

std::optional<Count> fewest_members(design::File& file, const design::SizingOptions& options) {
  const design::Given<Count> given = file.estimate.members;
  const auto hold = [&](Count members) {
    file.estimate.members = {members, given ? given->place : file.place};
    const design::Statistics statistics = design::final_statistics(file);
    Inputs inputs{file, statistics, options};
    inputs.is_trial = true;
    bool has_room = false;
    cards::Messages unheard;
    unheard.attempt([&] {
      const Sizes sizes = size_file(inputs, unheard);
      const Count need = sizes.needed[Parameter::bsize].value_or(0);
      const Count most = inputs.organization.record_numbers() / sizes.final[Parameter::brecppg];
      has_room =
          file.given[Parameter::bsize] ? sizes.final[Parameter::bsize] >= need : inputs.headroom() * need <= most;
    });
    return has_room;
  };
  std::optional<Count> members;
  // Each fit lowers BRECPPG in its own steps, so a larger count is not sure to hold where a smaller one does.
  const Count least =
      std::max<Count>(1, Ratio(design::final_records(file), file.organization().record_numbers()).ceil());
  for (Count count = least; count <= design::most_members && !members; ++count) {
    if (hold(count)) members = count;
  }
  file.estimate.members = given;
  return members;
}

std::vector<design::File> members_of(const design::File& file, std::size_t longest_name) {
  const Count count = design::value_or(file.estimate.members, 1);
  const std::size_t digits = std::to_string(count).size();
  std::vector<design::File> members(static_cast<std::size_t>(count), file);
  std::vector<std::string> names;
  for (design::File& member : members) {
    member.group_name = file.name;
    member.is_later_member = !names.empty();
    member.is_in_job = false;
    member.ddnames.clear();
    member.added_ddnames.clear();
    member.name = names.emplace_back(
        fmt::format("{}{:0{}}", codepage::first_columns(file.name, longest_name - digits), names.size() + 1, digits));
  }
  members.back().group_files = std::move(names);
  return members;
}

}  // namespace m204::sizing
