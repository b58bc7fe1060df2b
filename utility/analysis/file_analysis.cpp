#include "utility/analysis/file_analysis.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "utility/base/attempt.hpp"
#include "utility/base/workers.hpp"
#include "utility/sizing/fit/members.hpp"
#include "utility/status/remedy/reorganization_planner.hpp"

namespace m204 {
namespace {

using design::Count;
using Profiles = std::vector<std::optional<profile::Profile>>;

std::vector<sizing::Survey> surveys_of(const std::optional<profile::Profile>& profile) {
  std::vector<sizing::Survey> surveys;
  for (std::size_t index = 0; profile && index < profile->fields.size(); ++index) {
    const data::FieldMeasure& measure = profile->fields[index];
    surveys.push_back({measure.has_only_numbers, measure.repeats, measure.longest, measure.about_distinct});
  }
  return surveys;
}

// A refusal that a group would mend says of how many files.
sizing::Sizes sizes_of(const design::File& file, const sizing::Inputs& inputs, cards::Messages& messages) {
  try {
    return sizing::size_file(inputs, messages);
  } catch (const cards::Refusal& refusal) {
    cards::Message message = refusal.message();
    if (inputs.statistics.totals) throw cards::Refusal(status::with_way_to_split(message, file));
    const bool is_too_large = message.id == msg::past_record_limit.id() || message.id == msg::past_maximum.id();
    if (!is_too_large) throw;
    const std::optional<Count> members = sizing::fewest_members(file, inputs.options);
    const std::string sizes = sizing::given_sizes(file);
    message.text += members ? cards::prose(" {0} files would hold it. For that, give ESTIMATE FILE {1} (MEMBERS={0}).",
                                           *members, file.group_name.empty() ? file.name : file.group_name)
                            : cards::prose(" Even {} files would not hold it as it is.", design::most_members);
    if (!sizes.empty()) message.text += cards::prose(" First remove {}, which each member would get in full.", sizes);
    throw cards::Refusal(message);
  }
}

void size_file(const design::File& file, FileResult& result, const design::SizingOptions& options,
               bool looks_for_savings, cards::Messages& messages) {
  if (file.estimate.pages) {
    result.pages = file.estimate.pages->value;
    return;
  }
  result.statistics = design::final_statistics(file);
  const sizing::Inputs inputs{file, result.statistics, options};
  const sizing::Sizes& sizes = result.sizes.emplace(sizes_of(file, inputs, messages));
  if (file.is_in_job && !result.statistics.totals) sizing::check_job_defaults(inputs, sizes, messages);
  sizing::check_late_increases(inputs, sizes, messages);
  result.advice = sizing::advise(inputs, sizes, messages);
  if (result.statistics.records > 0 && (!result.statistics.totals || file.estimate.traffic))
    result.outlook = sizing::outlook_of(inputs, sizes, messages);
  if (looks_for_savings) result.savings = sizing::savings_for(inputs, sizes, surveys_of(result.profile));
  result.pages = sizes.pages();
}

}  // namespace

ProfiledDesign with_members(ProfiledDesign whole, bool is_vse_job, cards::Messages& messages) {
  design::Design& design = whole.design;
  Profiles& profiles = whole.profiles;
  if (std::none_of(design.files.begin(), design.files.end(),
                   [](const design::File& file) { return file.estimate.members; }))
    return whole;
  const design::System system =
      design::value_or(design.options.system, is_vse_job ? design::System::vse : design::System::zos);
  std::vector<design::File> files;
  Profiles of_files;
  std::set<std::string> taken;
  for (const design::File& file : design.files) {
    taken.insert(file.name);
    for (const auto& ddname : file.ddnames) taken.insert(ddname.value);
  }
  for (std::size_t index = 0; index < design.files.size(); ++index) {
    design::File& file = design.files[index];
    design::Given<Count>& members = file.estimate.members;
    if (members && members->value == 0 && !file.is_faulty) {
      file.is_faulty = !attempt_for_file(messages, file.place, file.name, [&] {
        // If no group holds it, the sizing says why.
        const Count fewest = sizing::fewest_members(file, design.options.sizing).value_or(design::most_members);
        members->value = fewest;
      });
    }
    if (file.is_faulty || design::value_or(members, 1) == 1) {
      files.push_back(std::move(file));
    } else {
      for (design::File& member : sizing::members_of(file, design::longest_ddname(system), taken))
        files.push_back(std::move(member));
      messages.about(file.name, [&] { sizing::put_group_in_place(file, files.back().group_files, design, messages); });
    }
    of_files.push_back(std::move(profiles[index]));
    of_files.resize(files.size());
  }
  design.files = std::move(files);
  profiles = std::move(of_files);
  return whole;
}

void size_files(Results& results, Profiles profiles, unsigned threads) {
  const design::SizingOptions& options = results.design->options.sizing;
  std::vector<FileResult>& files = results.files;
  files.reserve(results.design->files.size());
  std::vector<const design::File*> sized;
  for (std::size_t index = 0; index < profiles.size(); ++index) {
    const design::File& file = results.design->files[index];
    if (file.is_faulty) continue;
    files.push_back({&file});
    files.back().profile = std::move(profiles[index]);
    sized.push_back(&file);
  }
  // Sizing is pure, so the files can be sized at once; their messages are then taken in order.
  std::vector<cards::Messages> messages(files.size());
  for_each_index(files.size(), threads, [&](std::size_t index) {
    const design::File& file = *sized[index];
    if (!file.is_later_member)
      attempt_for_file(messages[index], file.place, file.name,
                       [&] { size_file(file, files[index], options, results.has_savings, messages[index]); });
  });
  for (cards::Messages& own : messages) results.messages.add_all(std::move(own));
  for (std::size_t index = 1; index < files.size(); ++index) {
    if (!sized[index]->is_later_member) continue;
    files[index] = files[index - 1];
    files[index].file = sized[index];
  }
  files.erase(std::remove_if(files.begin(), files.end(), [](const FileResult& result) { return result.pages == 0; }),
              files.end());
}

}  // namespace m204
