// What to do about a live file.
#include "cards/base/prose.hpp"
#include "utility/output/deck/drafted_reorganizations.hpp"
#include "utility/output/report/sections.hpp"
#include "utility/status/remedy/remedy.hpp"
#include "utility/status/remedy/reorganization.hpp"

namespace m204::output {
namespace {

using status::LiveFile;

std::string heading_for(const LiveFile& file, const design::Thresholds& thresholds) {
  const auto has_no_trend = [](const status::TableStatus& table) { return table.increase > 0 && !table.forecast; };
  cards::Words letters;
  for (const status::TableStatus& table : file.tables) {
    if (table.increase > 0) letters.push_back(design::letter_of(table.table));
  }
  if (letters.empty()) return "WHAT TO TYPE";
  const std::string tables = (letters.size() > 1 ? "TABLES " : "TABLE ") + cards::listed(letters, " AND ");
  if (file.remedy_days && *file.remedy_days <= file.age)
    return cards::prose("WHAT TO TYPE, TO ENLARGE {} AS FAR AS POSSIBLE, WHICH IS NOT ENOUGH", tables);
  if (std::any_of(file.tables.begin(), file.tables.end(), has_no_trend))
    return cards::prose("WHAT TO TYPE, TO GET {} UNDER {}% FOR NOW", tables, thresholds.full_percent);
  return cards::prose("WHAT TO TYPE, TO KEEP {} UNDER {}% FOR {} DAYS", tables, thresholds.full_percent,
                      file.remedy_days.value_or(file.horizon_day) - file.age);
}

void add_marks(Section& section, const LiveFile& file) {
  namespace marks = status::marks;
  const std::string reset = status::reset_of_full_mark(file);
  const auto say = [&](const std::string& text) {
    section.heading("WHAT FISTAT CALLS FOR");
    section.paragraph(text);
  };
  if (file.is_marked(marks::damaged)) {
    say("The file is damaged. Recover it before you do anything else, and then list it again.");
  } else if (file.is_marked(marks::uninitialized)) {
    say("The file is not initialized, so its counters may mean nothing. List it again once it is loaded.");
  } else if (file.is_marked(marks::deferred)) {
    say("Updates are pending. First type any commands below, as the Z step may need their room. Then run that step, "
        "and list the file again before other work.");
  } else if (!reset.empty() && status::commands_for(file).empty()) {
    say(cards::prose(
        "The file is marked full. Find which table filled, which may be A or C. Once that has room, type {}.", reset));
  }
}

void add_commands(Section& section, const LiveFile& file, const design::Thresholds& thresholds) {
  std::vector<std::string> commands = status::commands_for(file);
  if (commands.empty()) return;
  section.heading(heading_for(file, thresholds));
  if (file.new_pages > 0)
    section.paragraph(
        cards::prose("FREESIZE is {:page} short, so the punched job allocates a new data set of {:page}. Run that job, "
                     "and give Model 204 the data set under its DD name. Then type:",
                     cards::grouped(file.pages_lacking), cards::grouped(file.new_pages)));
  commands.insert(commands.begin(), "OPEN " + file.name);
  section.add(reports::Verbatim{commands});
  if (const std::string note = status::note_on_dynamic(file); !note.empty()) section.paragraph(note);
  if (const std::string command = status::auto_increase_command(file); !command.empty()) {
    section.paragraph(
        "To let the tables grow by themselves while free pages last, type this. Table B stops growing by itself when "
        "it reaches the next multiple of 49,152 record numbers.");
    section.add(reports::Verbatim{{command}});
  }
}

void add_numbered(Section& section, const std::vector<std::string>& steps) {
  Table table({figures(""), {""}});
  for (const std::string& step : steps) table.add({static_cast<Count>(table.rows.size() + 1), step});
  section.add(std::move(table));
}

void add_maintenance(Section& section, const status::MaintenanceAction& maintenance) {
  section.heading(fmt::format("{} {}", maintenance.command, maintenance.is_needed ? "IS NEEDED" : "WOULD HELP"));
  section.paragraph(cards::prose("{:^}. Take all of these steps:", maintenance.reason));
  add_numbered(section, maintenance.steps);
}

void add_plan(Section& section, const LiveFile& file, const status::Reorganization& plan) {
  section.heading(plan.is_needed         ? "A REORGANIZATION IS NEEDED"
                  : plan.reasons.empty() ? "THE DECK'S REORGANIZATION"
                                         : "A REORGANIZATION WOULD HELP");
  for (const std::string& reason : plan.reasons) section.paragraph(cards::prose("{:^}.", reason));
  if (plan.parameters.empty()) {
    section.paragraph(cards::prose("It could not be sized. {}", plan.obstacle));
    return;
  }
  section.paragraph(cards::prose("The new file is sized for {} records. The old one has {} now.", plan.records,
                                 file.health.records.value_or(0)));
  Table table({{"Parameter"}, figures("Old"), figures("New")});
  for (const auto& [parameter, value] : plan.parameters) {
    const std::optional<Count> old = file.latest()[parameter];
    table.add(
        {design::name_of(parameter), old ? parameter_text(parameter, *old) : "", parameter_text(parameter, value)});
  }
  table.add({"Pages in the tables", plan.pages_now, plan.pages});
  table.add({plan.pages <= plan.pages_now ? "Pages saved" : "Pages added", "", std::abs(plan.pages_now - plan.pages)});
  section.add(Gap{});
  section.add(std::move(table));
  section.add(Gap{});
  for (const std::string& change : plan.changes) section.paragraph(change);
  section.paragraph(file.is_reorganized_by_the_deck || plan.bounds.empty()
                        ? "The job creates the new file with:"
                        : "Create the new file with these. The option --cards drafts a deck that punches its job.");
  section.add(reports::Verbatim{parameter_cards_of(plan)});
  if (cards::Lines resets = reset_cards_of(plan); !resets.empty()) {
    section.paragraph("After the load, give it back its protection with:");
    section.add(reports::Verbatim{std::move(resets)});
  }
  if (plan.has_other_sizes)
    section.paragraph("This deck's job is sized from its estimates or data, and is not that reorganization.");
  const Count old_pages = status::all_pages_of(file.latest());
  section.paragraph(
      cards::prose("While both files exist, they take {}: {} for the old one and {} for the new. The backup and the "
                   "unload take more. Take these steps:",
                   size_text(old_pages + plan.pages), size_text(old_pages), size_text(plan.pages)));
  add_numbered(section, status::steps_of(file, plan));
  if (plan.bounds.empty()) return;
  section.paragraph("A listing cannot settle the points below. PROFILE of an unload would measure them.");
  for (const std::string& bound : plan.bounds) section.add(reports::Note{bound});
}

}  // namespace

void add_remedies(Section& section, const LiveFile& file, const design::Thresholds& thresholds) {
  const std::size_t blocks_before = section.blocks.size();
  add_marks(section, file);
  add_commands(section, file, thresholds);
  for (const status::MaintenanceAction& maintenance : file.maintenance) add_maintenance(section, maintenance);
  if (file.reorganization) add_plan(section, file, *file.reorganization);
  if (section.blocks.size() > blocks_before) return;
  section.heading("WHAT TO DO");
  const bool is_in_doubt =
      file.is_stale || file.table(design::Table::b) == nullptr || file.table(design::Table::d) == nullptr ||
      std::any_of(file.check.begin(), file.check.end(), [](const status::Comparison& each) { return each.differs; });
  section.paragraph(is_in_doubt ? "Deal with the warnings about this file first." : "Nothing is needed.");
}

}  // namespace m204::output
