#include <limits>

#include "cards/design/calendar.hpp"
#include "cards/design/tables.hpp"
#include "utility/output/report.hpp"

namespace m204::output {
namespace {

using reports::Printer;
using reports::Table;
using status::LiveFile;
using status::TableStatus;

constexpr Count fine = 1000;  // Pages in use may be a fraction.

Count fine_used(const TableStatus& table) { return (table.fullness.used * fine).floor(); }
std::string percent_of(const TableStatus& table) {
  return reports::percent(fine_used(table), table.fullness.size * fine);
}

std::string full_on(const LiveFile& file, std::optional<Count> days_left) {
  if (days_left) return file.latest.day ? design::date_text(*file.latest.day + *days_left) : "now";
  return file.listings > 1 ? "not in sight" : "no trend";
}

const TableStatus* fullest_of(const LiveFile& file) {
  const auto is_emptier = [](const TableStatus& a, const TableStatus& b) {
    return a.fullness.used / a.fullness.usable() < b.fullness.used / b.fullness.usable();
  };
  return file.tables.empty() ? nullptr : &*std::max_element(file.tables.begin(), file.tables.end(), is_emptier);
}

void print_tables(Printer& printer, const LiveFile& file) {
  Table table({{"Table"},
               figures("Used"),
               figures("Size"),
               figures("Full"),
               {""},
               figures("A day"),
               {"Fills on"},
               figures("Days"),
               {"Measured by"}});
  for (const TableStatus& each : file.tables) {
    const status::Fullness& fullness = each.fullness;
    table.add({std::string(design::letter_of(each.table)) + (each.is_urgent ? " !!" : ""),
               text_of(fullness.used.ceil()), text_of(fullness.size), percent_of(each),
               reports::bar(fine_used(each), fullness.size * fine, 30),
               each.trend ? each.trend->per_day.decimal(2) : "", full_on(file, each.days_left),
               each.days_left ? text_of(*each.days_left) : "",
               fullness.basis + (fullness.reserve > 0 ? fmt::format("; full at {}", fullness.usable()) : "")});
  }
  printer.skip();
  table.print(printer);
}

void print_health(Printer& printer, const LiveFile& file) {
  const status::Health& health = file.health;
  const std::string absent = "not in the listing";
  const auto figure = [&](const std::optional<Count>& value) { return value ? text_of(*value) : absent; };
  const auto share = [&](const std::optional<Count>& part, const std::optional<Count>& whole, std::string_view of) {
    return part && whole ? fmt::format("{}, or {} of {}", *part, reports::percent(*part, *whole), of) : absent;
  };
  Table table({{""}, {""}});
  table.add({"Records", figure(health.records)});
  table.add({"Extension records", share(health.extensions, health.records, "the records")});
  table.add({"Record numbers left", figure(health.numbers_left)});
  if (health.numbers_wasted || !health.numbers_left)
    table.add(
        {"Wasted record numbers", share(health.numbers_wasted, health.numbers_opened, "those on the pages in use")});
  table.add({"Table A hash retries", figure(health.table_a_retries)});
  table.add({"Table C hash retries", figure(health.table_c_retries)});
  if (health.index_density) {
    const bool is_sparse = *health.index_density <= 50 && file.latest[status::Counter::oinodes] > 10;
    table.add({"Ordered Index density", health.index_density->decimal(1) +
                                            (is_sparse ? "%; at 50% or less, REORGANIZE OI wins pages back" : "%")});
  }
  if (health.table_e_holes) {
    table.add(
        {"Table E holes", fmt::format("{} free pages below the highest in use; COMPACTE is {}", *health.table_e_holes,
                                      health.needs_compaction ? "called for" : "not called for")});
  }
  table.add({"Free pages (FREESIZE)", figure(file.latest[status::Counter::freesize])});
  printer.heading("HEALTH");
  table.print(printer);
}

void print_remedy(Printer& printer, const LiveResult& result, const design::Thresholds& thresholds) {
  const LiveFile& file = result.file;
  printer.heading(
      fmt::format("WHAT TO TYPE, TO STAY UNDER {}% FOR {} DAYS", thresholds.full_percent, thresholds.horizon_days));
  const std::vector<std::string> commands = file.commands();
  if (commands.empty() && file.reorganizations.empty()) printer.print("Nothing is needed.");
  if (file.new_pages > 0)
    printer.print(
        fmt::format("FREESIZE is {} pages short. Run the job below, and give Model 204 the new data set under its DD "
                    "name, before these:",
                    file.new_pages));
  if (!commands.empty()) printer.print("      OPEN " + file.name);
  for (const std::string& command : commands) printer.print("      " + command);
  if (!file.auto_increase_command().empty()) {
    printer.print("So that the tables grow by themselves, for as long as there are free pages:");
    printer.print("      " + file.auto_increase_command());
  }
  for (const status::Reorganization& remedy : file.reorganizations) {
    std::vector<std::string> items;
    for (const auto& [parameter, value] : remedy.parameters)
      items.push_back(fmt::format("{}={}", design::name_of(parameter), design::value_text(parameter, value)));
    printer.print(fmt::format("Only a reorganization helps: {}.{}", remedy.reason,
                              items.empty() ? "" : " Create the file anew with:"));
    for (const std::string& line : cards::punch_list("      PARAMETER ", items)) printer.print(line);
  }
}

}  // namespace

void print_ranking(Printer& printer, const Results& results) {
  std::vector<const LiveFile*> files;
  for (const LiveResult& result : results.live_files) files.push_back(&result.file);
  const auto urgency = [](const LiveFile* file) {
    const TableStatus* fullest = fullest_of(*file);
    return std::pair(file->days_left().value_or(std::numeric_limits<Count>::max()),
                     fullest == nullptr ? 0 : -(fullest->fullness.used * fine / fullest->fullness.usable()).floor());
  };
  std::stable_sort(files.begin(), files.end(),
                   [&](const LiveFile* a, const LiveFile* b) { return urgency(a) < urgency(b); });

  printer.start_page("LIVE FILES, BY DAYS LEFT");
  Table table({{"File"}, figures("Days left"), {"Fills on"}, {"Fullest table"}, figures(""), {""}, {"Remedy"}});
  for (const LiveFile* file : files) {
    const TableStatus* fullest = fullest_of(*file);
    std::vector<std::string> remedies = file->commands();
    if (!file->reorganizations.empty()) remedies.emplace_back("reorganize");
    table.add({file->name, file->days_left() ? text_of(*file->days_left()) : "", full_on(*file, file->days_left()),
               fullest == nullptr ? "" : std::string(design::letter_of(fullest->table)),
               fullest == nullptr ? "" : percent_of(*fullest),
               fullest == nullptr ? "" : reports::bar(fine_used(*fullest), fullest->fullness.size * fine, 20),
               cards::joined(remedies, "; ")});
  }
  table.print(printer);
}

void print_live_file(Printer& printer, const LiveResult& result, const design::Thresholds& thresholds) {
  const LiveFile& file = result.file;
  printer.start_page("LIVE FILE " + cards::excerpt(file.name));
  printer.print(fmt::format(
      "As listed{} in {}. {}", file.latest.day ? " on " + design::date_text(*file.latest.day) : "", file.latest.listing,
      file.listings > 1 ? fmt::format("The trends are least-squares lines through {} listings.", file.listings)
                        : "A second listing, with DATE on both cards, would give a trend."));
  print_tables(printer, file);
  print_health(printer, file);
  print_remedy(printer, result, thresholds);
}

}  // namespace m204::output
