#include "utility/output/report.hpp"

#include <memory>

#include "utility/output/sections.hpp"

namespace m204::output {
namespace {

reports::Sections file_sections(const FileResult& result) {
  reports::Sections sections;
  const auto start = [&](std::string_view subject) -> Section& {
    return sections.emplace_back(Section{fmt::format("FILE {}: {}", result.file->name, subject)});
  };
  if (result.sizes) add_summary(start("SUMMARY"), result);
  if (result.sizes && result.outlook) add_outlook(sections.back(), result, *result.outlook);
  if (result.profile) add_profile(start("THE DATA AND ITS TRIAL LOAD"), result, *result.profile);
  if (result.sizes) {
    Section& worksheet = start("THE VENDOR'S WORKSHEET");
    if (result.sizes->unlisted_steps > 0)
      worksheet.paragraph(
          fmt::format("{} further steps for single fields are in the totals, but are not listed; the completed deck's "
                      "report has them all.",
                      result.sizes->unlisted_steps));
    add_steps(worksheet, result.sizes->steps);
  }
  add_space(start(result.sizes ? "SPACE AND DESCRIPTION" : "SPACE"), "pages", result.pages,
            [](const devices::Device& device) { return devices::page_grain(device, false); });
  if (result.sizes) add_description_sheet(sections.back(), *result.file, result.sizes->final);
  return sections;
}

Section jobs_section(const Results& results) {
  Section section{"JOBS"};
  section.add(reports::Reprint{&results.jobs});
  return section;
}

std::vector<reports::Block> ending_of(const Results& results, const std::vector<cards::Message>& messages) {
  const auto count = [&](cards::Severity severity) {
    return std::count_if(messages.begin(), messages.end(),
                         [&](const cards::Message& message) { return message.severity() == severity; });
  };
  Section ending;
  ending.heading("END OF RUN");
  ending.paragraph(fmt::format(
      "Errors: {}   Warnings: {}   Advice: {}   (each is under its card; m204size-messages(7) explains them)",
      count(cards::Severity::error), count(cards::Severity::warning), count(cards::Severity::info)));
  if (results.has_errors()) ending.paragraph("No job is punched, because of the errors.");
  ending.paragraph(fmt::format("RETURN CODE {}", static_cast<int>(results.messages.return_code())));
  return std::move(ending.blocks);
}

// A chapter of one section.
template <typename Make>
void add_chapter(reports::Document& document, Make make) {
  document.chapters.emplace_back([make] {
    reports::Sections sections;
    sections.push_back(make());
    return sections;
  });
}

}  // namespace

reports::Document report_of(const Results& results, const std::string& program) {
  const auto messages = std::make_shared<const std::vector<cards::Message>>(results.messages.in_deck_order());
  reports::Document document{program};
  if (results.live_files.size() > 1) add_chapter(document, [&] { return ranking_section(results); });
  add_chapter(document, [&results, messages] { return deck_section(results, *messages); });
  for (const FileResult& result : results.files) document.chapters.emplace_back([&] { return file_sections(result); });
  for (const workarea::WorkArea& area : results.work_areas)
    add_chapter(document, [&] { return work_area_section(area); });
  if (!results.work_areas.empty()) add_chapter(document, [&] { return server_section(results); });
  for (const LiveResult& result : results.live_files)
    add_chapter(document, [&] { return live_file_section(result, results.design.options); });
  if (results.plan && !results.plan->order.files.empty())
    add_chapter(document, [&] { return allocation_section(*results.plan); });
  if (!results.has_errors() && !results.jobs.empty()) add_chapter(document, [&] { return jobs_section(results); });
  document.ending = ending_of(results, *messages);
  return document;
}

}  // namespace m204::output
