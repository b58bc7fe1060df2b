#include "utility/output/report.hpp"

#include "reports/listing.hpp"
#include "utility/io/workers.hpp"

namespace m204::output {
namespace {

using reports::Printer;

void print_file(Printer& printer, const FileResult& result) {
  const std::string title = "FILE " + result.file->name;
  if (result.sizes) {
    printer.start_page(title + ": SUMMARY");
    print_summary(printer, result);
    if (result.outlook) print_outlook(printer, result, *result.outlook);
  }
  if (result.profile) {
    printer.start_page(title + ": THE DATA AND ITS TRIAL LOAD");
    print_profile(printer, result, *result.profile);
  }
  if (result.sizes) {
    printer.start_page(title + ": THE VENDOR'S WORKSHEET");
    print_steps(printer, result.sizes->steps);
  }
  printer.start_page(title + (result.sizes ? ": SPACE AND DESCRIPTION" : ": SPACE"));
  print_space(printer, "pages", result.pages,
              [](const devices::Device& device) { return devices::page_grain(device, false); });
  if (result.sizes) print_description_sheet(printer, *result.file, result.sizes->final);
}

void print_jobs(Printer& printer, const Results& results) {
  printer.start_page("JOBS");
  for (const std::string& card : results.jobs) printer.print("  " + card);
}

void print_ending(Printer& printer, const Results& results, const std::vector<cards::Message>& messages) {
  const auto count = [&](cards::Severity severity) {
    return std::count_if(messages.begin(), messages.end(),
                         [&](const cards::Message& message) { return message.severity() == severity; });
  };
  printer.heading("END OF RUN");
  printer.print(fmt::format(
      "Errors: {}   Warnings: {}   Advice: {}   (each is under its card; m204size-messages(7) explains them)",
      count(cards::Severity::error), count(cards::Severity::warning), count(cards::Severity::info)));
  if (results.has_errors()) printer.print("No job is punched, because of the errors.");
  printer.print(fmt::format("RETURN CODE {}", static_cast<int>(results.messages.return_code())));
}

}  // namespace

std::string write_report(const Results& results, const std::string& program, unsigned threads) {
  Printer printer(program);
  const std::vector<cards::Message> messages = results.messages.in_deck_order();
  if (results.live_files.size() > 1) print_ranking(printer, results);
  // Each file starts a page, so they can all be laid out at once, and the listing with them.
  std::vector<Printer> parts(1 + results.files.size(), Printer(program));
  io::for_each_index(parts.size(), results.files.size() > 1 ? threads : 1, [&](std::size_t index) {
    if (index == 0) {
      reports::print_listing(parts[0], results.deck, messages, results.is_abandoned);
    } else {
      print_file(parts[index], results.files[index - 1]);
    }
  });
  printer.append(std::move(parts));
  for (const workarea::WorkArea& area : results.work_areas) print_work_area(printer, area);
  if (!results.work_areas.empty()) print_server_settings(printer, results);
  for (const LiveResult& result : results.live_files)
    print_live_file(printer, result, results.design.options.thresholds);
  if (results.plan && !results.plan->order.files.empty()) print_allocation(printer, *results.plan);
  if (!results.has_errors() && !results.jobs.empty()) print_jobs(printer, results);
  print_ending(printer, results, messages);
  return printer.take_text();
}

}  // namespace m204::output
