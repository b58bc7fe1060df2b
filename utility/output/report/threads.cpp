#include "cards/base/prose.hpp"
#include "codepage/text.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

using workarea::CostLine;
using workarea::WorkArea;

constexpr std::string_view assumed_mark = "?";

std::string marked(std::string figure, bool is_assumed) { return figure.append(is_assumed ? assumed_mark : " "); }

void add_work_tables(Section& section, const WorkArea& area) {
  Table table({{"Table"},
               figures("Held"),
               figures("Released"),
               figures("Bytes "),
               {"Parameter"},
               figures("Need"),
               figures("Value "),
               figures("Default"),
               figures("Maximum")});
  for (const design::WorkTableRule& rule : design::work_table_rules()) {
    const workarea::TableSize& size = area.tables[rule.table];
    table.add({rule.name, size.held, size.released, marked(cards::grouped(size.bytes()), size.assumed),
               std::string(rule.parameter), size.need,
               marked(cards::grouped(size.parameter), size.assumed && size.parameter > rule.preset), rule.preset,
               rule.most});
  }
  table.add({"", "", "", "", "SERVSIZE", "", marked(cards::grouped(area.server_size), true)});
  section.add(std::move(table));
  section.add(Gap{});
  section.add(
      reports::Note{cards::prose("A figure marked {} rests on a constant that no source confirms. Those constants are "
                                 "listed after the threads, and ESTIMATE SERVER overrides them.",
                                 assumed_mark)});
}

void add_cards(Section& section, const WorkArea& area) {
  std::vector<std::string> settings;
  for (const design::WorkTableRule& rule : design::work_table_rules())
    settings.push_back(fmt::format("{}={}", rule.parameter, area.tables[rule.table].parameter));
  const auto add_all = [&](const char* what, const cards::Lines& lines) {
    section.add(reports::Note{what});
    section.add(reports::Verbatim{lines});
  };
  section.heading("CARDS TO PASTE");
  if (area.thread->ifam != design::Interface::ifam1)
    add_all("As a command, or through IFUTBL:", cards::punch_list("UTABLE ", settings));
  add_all("To check SERVSIZE, type this. Model 204 answers with its own figure, and changes nothing:",
          {"UTABLE (SIZE) " + cards::joined(settings, ",")});
  settings.push_back(fmt::format("SERVSIZE={}", area.server_size));
  cards::Lines user_zero = cards::punch_list("", settings);
  for (std::size_t index = 0; index + 1 < user_zero.size(); ++index)
    user_zero[index] = codepage::padded(user_zero[index] + ",", cards::text_columns) + "X";
  add_all(area.thread->ifam == design::Interface::ifam1
              ? "On User 0's line, since IFAM1 has no IFUTBL and so no UTABLE:"
              : "On User 0's line:",
          user_zero);
}

void add_costs(Section& section, const WorkArea& area) {
  std::vector<reports::Column> columns{{"For each"}, figures("Count")};
  for (const design::WorkTableRule& rule : design::work_table_rules())
    columns.push_back(figures(std::string(rule.name) + " "));
  Table table(columns);
  for (const CostLine& line : area.lines) {
    reports::Row row{line.label, line.count};
    for (const workarea::Charge& charge : line.each.values) {
      const std::string released = charge.released > 0 ? fmt::format("({})", charge.released) : "";
      row.emplace_back(marked((charge.held > 0 ? cards::grouped(charge.held) : "") + released, charge.assumed));
    }
    table.add(row);
  }
  section.heading("BYTES HELD, AND IN PARENTHESES THOSE RELEASED AFTER THE CALL");
  section.add(std::move(table));
}

void add_dearest_calls(Section& section, const WorkArea& area) {
  constexpr std::size_t most_shown = 5;
  std::vector<std::pair<Count, const CostLine*>> totals;
  for (const CostLine& line : area.lines) {
    Count bytes = 0;
    for (const workarea::Charge& charge : line.each.values) bytes += charge.held * line.count;
    if (line.place && bytes > 0) totals.emplace_back(bytes, &line);
  }
  std::stable_sort(totals.begin(), totals.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
  totals.resize(std::min(totals.size(), most_shown));
  Table table({{"Call"}, figures("Count"), figures("Bytes held"), {""}});
  for (const auto& [bytes, line] : totals)
    table.add({line->label, line->count, bytes, Bar{bytes, totals.front().first}});
  if (table.rows.empty()) return;
  section.heading("THE CALLS THAT COST MOST");
  section.add(std::move(table));
}

}  // namespace

Section work_area_section(const WorkArea& area) {
  const design::Thread& thread = *area.thread;
  Section section{fmt::format("THREAD {}: IFAM{}, {} CURSOR", cards::excerpt(thread.name.value),
                              cards::keyword_for(design::interfaces(), thread.ifam),
                              thread.single_cursor ? "SINGLE" : "MULTIPLE")};
  add_work_tables(section, area);
  add_cards(section, area);
  add_dearest_calls(section, area);
  add_costs(section, area);
  add_steps(section, area.steps);
  return section;
}

Section server_section(const Results& results) {
  Section section{"SERVERS"};
  if (const auto& servers = results.servers) {
    section.paragraph(
        cards::prose("CCASERVR holds {} servers of {} bytes. Each is assumed to take whole tracks within one cylinder, "
                     "which no source confirms ({}).",
                     servers->users, servers->server_size.count, assumed_mark));
    add_space(section, "servers", servers->users,
              [&](const devices::Device& device) { return servers->grain(device); });
  } else {
    section.paragraph(
        "CCASERVR is not sized. For that, give USERS=n on an IFAM2 or IFAM4 thread, or on ESTIMATE SERVER.");
  }
  const workarea::Settings settings(results.design->server);
  Table table({{"Operand"}, figures("Value "), {"Meaning"}});
  for (const design::SettingRule& rule : design::setting_rules()) {
    table.add({rule.name, marked(cards::grouped(settings[rule.setting]), settings.is_assumed(rule.setting)),
               std::string(rule.meaning)});
  }
  section.heading(fmt::format("CONSTANTS OF ESTIMATE SERVER; {} MARKS THOSE THAT NO SOURCE CONFIRMS", assumed_mark));
  section.add(std::move(table));
  return section;
}

}  // namespace m204::output
