#include "utility/output/report/report.hpp"

#include <memory>

#include "cards/base/prose.hpp"
#include "utility/output/report/deduplicated_advice.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

reports::Sections file_sections(const FileResult& result) {
  reports::Sections sections;
  const auto start = [&](std::string_view subject) -> Section& {
    return sections.emplace_back(Section{fmt::format("FILE {}: {}", result.file->name, subject)});
  };
  if (result.sizes) add_summary(start("SUMMARY"), result);
  if (result.profile) add_profile(start("THE DATA AND ITS TRIAL LOAD"), result, *result.profile);
  if (result.sizes) {
    Section& worksheet = start("THE VENDOR'S WORKSHEET");
    worksheet.is_detail = true;
    if (result.sizes->unlisted_steps > 0)
      worksheet.paragraph(
          cards::prose("{} further steps for single fields are in the totals, but are not listed. To see them all, run "
                       "the deck that --cards writes.",
                       result.sizes->unlisted_steps));
    add_steps(worksheet, result.sizes->steps);
  }
  add_space(start(result.sizes ? "SPACE AND DESCRIPTION" : "SPACE"), "pages", result.pages,
            [](const devices::Device& device) { return devices::page_grain(device, false); });
  if (result.sizes) add_description_sheet(sections.back(), *result.file, result.sizes->final);
  sections.back().is_detail = result.sizes.has_value();
  return sections;
}

Section jobs_section(const Results& results) {
  Section section{"JOBS"};
  section.is_detail = true;
  section.add(reports::Reprint{&results.jobs});
  return section;
}

std::vector<reports::Block> ending_of(const Designs& designs, Detail detail) {
  const auto count = [&](cards::Severity severity) {
    std::size_t total = 0;
    for (const Results& results : designs) total += results.messages.count(severity);
    return total;
  };
  Section ending;
  ending.heading("END OF RUN");
  ending.paragraph(cards::prose("Errors: {}   Warnings: {}   Advice: {}", count(cards::Severity::error),
                                count(cards::Severity::warning), count(cards::Severity::info)));
  if (count(cards::Severity::error) + count(cards::Severity::warning) + count(cards::Severity::info) > 0)
    ending.paragraph(
        cards::prose("{}The manual m204size-messages(7) explains each message.",
                     detail == Detail::brief ? "" : "CONTROL CARDS shows the messages under their cards. "));
  if (detail == Detail::brief)
    ending.paragraph("For the parameters, the savings, the commands and the job, give --full or --html FILE.");
  if (designs.size() == 1 && designs.front().has_errors())
    ending.paragraph("No job is punched and no completed deck is written, because of the errors.");
  ending.paragraph(fmt::format("RETURN CODE {}", static_cast<int>(return_code_of(designs))));
  return std::move(ending.blocks);
}

std::string title_of(const Designs& designs) {
  if (designs.size() > 1) return "Model 204 designs, compared";
  const Results& results = designs.front();
  if (results.files.size() == 1) return "Model 204 file " + results.files.front().file->name;
  return results.files.empty() && !results.live_files.empty() ? "Live Model 204 files" : "Model 204 sizes";
}

using SharedMessages = std::shared_ptr<const std::vector<cards::Message>>;

class Chapters {
 public:
  Chapters(reports::Document& document, const Results& results, Detail detail)
      : document_(document), results_(results), detail_(detail) {}

  void add_all(const SharedMessages& messages) {
    const Results& results = results_;
    if (!results.name.empty())
      add_one([&results, messages, detail = detail_] { return overview_section(results, *messages, detail); });
    for (std::size_t index = 0; index < results.files.size(); ++index) {
      const FileResult& file = results.files[index];
      if (!file.file->is_later_member) add([&file] { return file_sections(file); }, anchor_of(results, "file", index));
    }
    for (std::size_t index = 0; index < results.work_areas.size(); ++index)
      add_one([&results, index] { return work_area_section(results.work_areas[index]); },
              anchor_of(results, "thread", index));
    if (!results.work_areas.empty()) add_one([&results] { return server_section(results); });
    for (std::size_t index = 0; index < results.live_files.size(); ++index)
      add_one(
          [&results, index, detail = detail_] { return live_file_section(results.live_files[index], results, detail); },
          anchor_of(results, "live", index));
    if (results.plan && !results.plan->order.files.empty())
      add_one([&results] { return allocation_section(*results.plan); });
    add_one([&results, messages] { return deck_section(results, *messages); });
    if (!results.has_errors() && !results.jobs.empty()) add_one([&results] { return jobs_section(results); });
  }

 private:
  template <typename Make>
  void add(Make make, std::string anchor) {
    document_.chapters.emplace_back([make, anchor = std::move(anchor), &name = results_.name] {
      reports::Sections sections = make();
      sections.front().anchor = anchor;
      for (Section& section : sections) section.title += name.empty() ? "" : " (" + name + ")";
      return sections;
    });
  }

  template <typename Make>
  void add_one(Make make, std::string anchor = "") {
    add(
        [make] {
          reports::Sections sections;
          sections.push_back(make());
          return sections;
        },
        std::move(anchor));
  }

  reports::Document& document_;
  const Results& results_;
  Detail detail_;
};

}  // namespace

reports::Document report_of(const Designs& designs, const std::string& program, Detail detail) {
  std::vector<SharedMessages> messages;
  for (const Results& results : designs) {
    std::vector<cards::Message> shown = deduplicate_advice(results);
    if (detail == Detail::full_without_repeats)
      shown.erase(std::remove_if(shown.begin(), shown.end(), is_shown_in_estate), shown.end());
    messages.push_back(std::make_shared<const std::vector<cards::Message>>(std::move(shown)));
  }
  reports::Document document{program, title_of(designs)};
  document.chapters.emplace_back([&designs, messages, detail] {
    if (designs.size() == 1) return reports::Sections{overview_section(designs.front(), *messages.front(), detail)};
    Section section = comparison_section(designs);
    for (const Results& results : designs) add_messages(section, results, *messages[results.number - 1], detail);
    return reports::Sections{std::move(section)};
  });
  for (const Results& results : designs) {
    if (detail != Detail::brief) Chapters(document, results, detail).add_all(messages[results.number - 1]);
  }
  document.ending = ending_of(designs, detail);
  return document;
}

}  // namespace m204::output
