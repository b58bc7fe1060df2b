#include "utility/output/report.hpp"

namespace m204::output {
namespace {

using reports::Printer;
using reports::Table;
using workarea::CostLine;
using workarea::WorkArea;

constexpr std::string_view assumed_mark = "?";

std::string marked(std::string figure, bool is_assumed) { return figure.append(is_assumed ? assumed_mark : " "); }

void print_tables(Printer& printer, const WorkArea& area) {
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
    table.add({std::string(rule.name), text_of(size.held), text_of(size.released),
               marked(text_of(size.bytes()), size.assumed), std::string(rule.parameter), text_of(size.need),
               marked(text_of(size.parameter), size.assumed && size.parameter > rule.preset), text_of(rule.preset),
               text_of(rule.most)});
  }
  table.add({"", "", "", "", "SERVSIZE", "", marked(text_of(area.server_size), true)});
  table.print(printer);
  printer.skip();
  printer.print(
      fmt::format("  {} rests on a constant that no source confirms; they are listed after the threads, and ESTIMATE "
                  "SERVER overrides them.",
                  assumed_mark));
}

void print_cards(Printer& printer, const WorkArea& area) {
  std::vector<std::string> settings;
  for (const design::WorkTableRule& rule : design::work_table_rules())
    settings.push_back(fmt::format("{}={}", rule.parameter, area.tables[rule.table].parameter));
  const auto print_all = [&](std::string_view what, const cards::Lines& lines) {
    printer.print(fmt::format("  {}", what));
    for (const std::string& line : lines) printer.print("      " + line);
  };
  printer.heading("CARDS TO PASTE");
  if (area.thread->ifam != design::Interface::ifam1)
    print_all("As a command, or through IFUTBL:", cards::punch_list("UTABLE ", settings));
  print_all("To check SERVSIZE; Model 204 answers with its own figure and changes nothing:",
            {"UTABLE (SIZE) " + cards::joined(settings, ",")});
  settings.push_back(fmt::format("SERVSIZE={}", area.server_size));
  cards::Lines user_zero = cards::punch_list("", settings);
  for (std::size_t index = 0; index + 1 < user_zero.size(); ++index)
    user_zero[index] = cards::padded(user_zero[index] + ",", cards::text_columns) + "X";
  print_all(area.thread->ifam == design::Interface::ifam1
                ? "On User 0's line; IFAM1 has no IFUTBL, so a UTABLE card does not apply:"
                : "On User 0's line:",
            user_zero);
}

void print_costs(Printer& printer, const WorkArea& area) {
  std::vector<reports::Column> columns{{"For each"}, figures("Count")};
  for (const design::WorkTableRule& rule : design::work_table_rules())
    columns.push_back(figures(std::string(rule.name) + " "));
  Table table(columns);
  for (const CostLine& line : area.lines) {
    std::vector<std::string> row{line.label, text_of(line.count)};
    for (const workarea::Charge& charge : line.each.values) {
      const std::string released = charge.released > 0 ? fmt::format("({})", charge.released) : "";
      row.push_back(marked((charge.held > 0 ? text_of(charge.held) : "") + released, charge.assumed));
    }
    table.add(row);
  }
  printer.heading("BYTES HELD, AND IN PARENTHESES THOSE RELEASED AFTER THE CALL");
  table.print(printer);
}

void print_dearest_calls(Printer& printer, const WorkArea& area) {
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
    table.add({line->label, text_of(line->count), text_of(bytes), reports::bar(bytes, totals.front().first)});
  if (table.empty()) return;
  printer.heading("THE CALLS THAT COST MOST");
  table.print(printer);
}

}  // namespace

void print_work_area(Printer& printer, const WorkArea& area) {
  const design::Thread& thread = *area.thread;
  printer.start_page(fmt::format("THREAD {}: IFAM{}, {} CURSOR", cards::excerpt(thread.name.value),
                                 cards::keyword_for(design::interfaces(), thread.ifam),
                                 thread.single_cursor ? "SINGLE" : "MULTIPLE"));
  print_tables(printer, area);
  print_cards(printer, area);
  print_dearest_calls(printer, area);
  print_costs(printer, area);
  print_steps(printer, area.steps);
}

void print_server_settings(Printer& printer, const Results& results) {
  printer.start_page("SERVERS");
  if (const auto& servers = results.servers) {
    printer.print(
        fmt::format("CCASERVR holds {} servers of {} bytes. Its arithmetic is unconfirmed ({}): each takes whole "
                    "tracks within one cylinder.",
                    servers->users, servers->server_size.count, assumed_mark));
    print_space(printer, "servers", servers->users,
                [&](const devices::Device& device) { return servers->grain(device); });
  } else {
    printer.print("CCASERVR is not sized. For that, give USERS=n on an IFAM2 or IFAM4 thread, or on ESTIMATE SERVER.");
  }
  const workarea::Settings settings(results.design.server);
  Table table({{"Operand"}, figures("Value "), {"Meaning"}});
  for (const design::SettingRule& rule : design::setting_rules()) {
    table.add({std::string(rule.name), marked(text_of(settings[rule.setting]), settings.is_assumed(rule.setting)),
               std::string(rule.meaning)});
  }
  printer.heading(fmt::format("CONSTANTS OF ESTIMATE SERVER; {} MARKS THOSE THAT NO SOURCE CONFIRMS", assumed_mark));
  table.print(printer);
}

}  // namespace m204::output
