#include <limits>

#include "cards/design/calendar.hpp"
#include "cards/design/tables.hpp"
#include "reports/cell_text.hpp"
#include "utility/output/sections.hpp"

namespace m204::output {
namespace {

using status::LiveFile;
using status::TableStatus;

constexpr Count fine = 1000;  // Pages in use may be a fraction.

Count fine_used(const TableStatus& table) { return (table.fullness.used * fine).floor(); }
Share share_of(const TableStatus& table) { return {fine_used(table), table.fullness.size * fine}; }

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

void add_tables(Section& section, const LiveFile& file) {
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
    table.add({std::string(design::letter_of(each.table)) + (each.is_urgent ? " !!" : ""), fullness.used.ceil(),
               fullness.size, share_of(each), Bar{fine_used(each), fullness.size * fine, 30},
               each.trend ? each.trend->per_day.decimal(2) : "", full_on(file, each.days_left), each.days_left,
               fullness.basis + (fullness.reserve > 0 ? fmt::format("; full at {}", fullness.usable()) : "")});
  }
  section.add(Gap{});
  section.add(std::move(table));
}

void add_health(Section& section, const LiveFile& file) {
  const status::Health& health = file.health;
  const std::string absent = "not in the listing";
  const auto figure = [&](const std::optional<Count>& value) { return value ? reports::Cell(*value) : absent; };
  const auto share = [&](const std::optional<Count>& part, const std::optional<Count>& whole, std::string_view of) {
    return part && whole ? fmt::format("{}, or {} of {}", *part, reports::text_of(Share{*part, *whole}), of) : absent;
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
  section.heading("HEALTH");
  section.add(std::move(table));
}

void add_remedy(Section& section, const LiveResult& result, const design::Thresholds& thresholds) {
  const LiveFile& file = result.file;
  section.heading(
      fmt::format("WHAT TO TYPE, TO STAY UNDER {}% FOR {} DAYS", thresholds.full_percent, thresholds.horizon_days));
  std::vector<std::string> commands = file.commands();
  if (commands.empty() && file.reorganizations.empty()) section.paragraph("Nothing is needed.");
  if (file.new_pages > 0)
    section.paragraph(
        fmt::format("FREESIZE is {} pages short. Run the job below, and give Model 204 the new data set under its DD "
                    "name, before these:",
                    file.new_pages));
  if (!commands.empty()) commands.insert(commands.begin(), "OPEN " + file.name);
  section.add(reports::Verbatim{commands});
  if (!file.auto_increase_command().empty()) {
    section.paragraph("So that the tables grow by themselves, for as long as there are free pages:");
    section.add(reports::Verbatim{{file.auto_increase_command()}});
  }
  for (const status::Reorganization& remedy : file.reorganizations) {
    std::vector<std::string> items;
    for (const auto& [parameter, value] : remedy.parameters)
      items.push_back(fmt::format("{}={}", design::name_of(parameter), design::value_text(parameter, value)));
    section.paragraph(fmt::format("Only a reorganization helps: {}.{}", remedy.reason,
                                  items.empty() ? "" : " Create the file anew with:"));
    section.add(reports::Verbatim{cards::punch_list("PARAMETER ", items)});
  }
}

}  // namespace

Section ranking_section(const Results& results) {
  std::vector<const LiveFile*> files;
  for (const LiveResult& result : results.live_files) files.push_back(&result.file);
  const auto urgency = [](const LiveFile* file) {
    const TableStatus* fullest = fullest_of(*file);
    return std::pair(file->days_left().value_or(std::numeric_limits<Count>::max()),
                     fullest == nullptr ? 0 : -(fullest->fullness.used * fine / fullest->fullness.usable()).floor());
  };
  std::stable_sort(files.begin(), files.end(),
                   [&](const LiveFile* a, const LiveFile* b) { return urgency(a) < urgency(b); });

  Section section{"LIVE FILES, BY DAYS LEFT"};
  Table table({{"File"}, figures("Days left"), {"Fills on"}, {"Fullest table"}, figures(""), {""}, {"Remedy"}});
  for (const LiveFile* file : files) {
    const TableStatus* fullest = fullest_of(*file);
    std::vector<std::string> remedies = file->commands();
    if (!file->reorganizations.empty()) remedies.emplace_back("reorganize");
    reports::Row row{file->name, file->days_left(), full_on(*file, file->days_left())};
    if (fullest != nullptr) {
      const Share share = share_of(*fullest);
      row.insert(row.end(), {design::letter_of(fullest->table), share, Bar{share.part, share.whole, 20}});
    }
    row.resize(table.columns.size() - 1);
    row.emplace_back(cards::joined(remedies, "; "));
    table.add(std::move(row));
  }
  section.add(std::move(table));
  return section;
}

Section live_file_section(const LiveResult& result, const design::Thresholds& thresholds) {
  const LiveFile& file = result.file;
  Section section{"LIVE FILE " + cards::excerpt(file.name)};
  section.paragraph(fmt::format(
      "As listed{} in {}. {}", file.latest.day ? " on " + design::date_text(*file.latest.day) : "", file.latest.listing,
      file.listings > 1 ? fmt::format("The trends are least-squares lines through {} listings.", file.listings)
                        : "A second listing, with DATE on both cards, would give a trend."));
  add_tables(section, file);
  add_health(section, file);
  add_remedy(section, result, thresholds);
  return section;
}

}  // namespace m204::output
