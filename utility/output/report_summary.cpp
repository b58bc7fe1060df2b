// The page that a reader acts on.
#include "cards/design/tables.hpp"
#include "cards/statements/commands.hpp"
#include "utility/output/report.hpp"
#include "utility/sizing/list_space.hpp"
#include "utility/sizing/table_c.hpp"

namespace m204::output {
namespace {

using design::Ratio;
using reports::Printer;
using reports::Table;
using P = design::Parameter;

void print_headline(Printer& printer, const FileResult& result, const sizing::Sizes& sizes) {
  std::string text = fmt::format("{} takes {} pages", result.file->name, result.pages);
  if (result.order != nullptr) {
    const devices::Device& device = *result.order->data_sets.front().extent.model.device;
    text += fmt::format(", or {} {} on a {}", devices::space_for({result.pages}, device).count, device.unit_name(),
                        device.name);
  }
  printer.print(text + ".");
  if (!result.file->has_estimates()) {
    printer.print("It has no estimates: these are the given values and Model 204's defaults.");
    return;
  }
  printer.print(
      fmt::format("{} records{} of {} bytes on average. The worksheet counts {} segment{}; a load reaches {}.",
                  result.statistics.records,
                  result.statistics.is_extrapolated ? " (scaled from a sample, so all figures are estimates)" : "",
                  sizes.record.length, sizes.segments, sizes.segments == 1 ? "" : "s", sizes.need.segments));
}

void print_parameters(Printer& printer, const design::File& file, const sizing::Sizes& sizes) {
  Table table(
      {{"Parameter"}, figures("Worksheet"), figures("Need"), figures("Final"), {"Why the final value differs"}});
  for (const P parameter : design::sized_parameters(file)) {
    const std::optional<Count>& need = sizes.needed[parameter];
    std::string note = sizes.reasons[parameter];
    if (note.empty() && file.given[parameter]) note = "(given in the deck)";
    if (need && sizes.final[parameter] < *need) note.insert(0, "TOO SMALL ");
    table.add({std::string(design::name_of(parameter)), text_of(sizes.worksheet[parameter]), need ? text_of(*need) : "",
               text_of(sizes.final[parameter]), note});
    if (parameter == P::mvfpg)
      table.add(
          {"ASIZE", text_of(sizing::table_a_pages(sizes.worksheet)), "", text_of(sizing::table_a_pages(sizes.final))});
  }
  if (sizes.free_pages > 0) table.add({"Free pages", "0", "", text_of(sizes.free_pages), "OPTION FREE"});
  table.add({"Total pages", text_of(sizing::total_pages(sizes.worksheet)), "", text_of(sizes.pages())});
  printer.skip();
  table.print(printer);
}

void print_shares(Printer& printer, const sizing::Sizes& sizes) {
  const design::Parameters& values = sizes.final;
  Table table({{"Part"}, figures("Pages"), figures("Share"), {""}});
  const auto add = [&](const char* part, Count pages) {
    if (pages > 0)
      table.add({part, text_of(pages), reports::percent(pages, sizes.pages()), reports::bar(pages, sizes.pages(), 60)});
  };
  add("Control table", design::control_table_pages);
  add("A dictionary", sizing::table_a_pages(values));
  add("B records", values[P::bsize]);
  add("C hashed index", values[P::csize]);
  add("D indexes, procedures", values[P::dsize]);
  add("E large objects", values[P::esize]);
  add("X extensions", values[P::xsize]);
  add("Free", sizes.free_pages);
  printer.heading("WHERE THE PAGES GO");
  table.print(printer);
}

void print_need(Printer& printer, const FileResult& result, const sizing::Sizes& sizes) {
  const sizing::Need& need = sizes.need;
  Table table({{""}, {""}});
  const std::string per_page = Ratio(result.statistics.records, std::max<Count>(1, need.usage.pages)).decimal(1);
  table.add({"Table B", fmt::format("{} records at {} a page fill {} pages, with {} extension records",
                                    result.statistics.records, per_page, need.usage.pages, need.usage.extensions)});
  table.add({"Segments", fmt::format("{} record numbers at BRECPPG {} / {} = {}", need.record_numbers,
                                     sizes.final[P::brecppg], design::segment_records, need.segments)});
  table.add({"Table C", fmt::format("{} cells / {} = {} pages", need.cells, design::cells_per_page, need.c_pages)});
  table.add({"Table D", fmt::format("tree {} + lists {} + bitmaps {} + other {} = {} pages, and the reserve of {}",
                                    need.tree_pages, need.list_pages, need.bitmap_pages, need.other_d_pages,
                                    need.d_pages(), sizes.final[P::dpgsres])});
  printer.heading("THE NEED: WHAT A LOAD TAKES, WITH NO MARGINS");
  table.print(printer);
}

void print_dearest_fields(Printer& printer, const FileResult& result, const sizing::Sizes& sizes) {
  constexpr std::size_t most_shown = 8;
  struct Cost {
    std::size_t field;
    std::array<Count, 4> pages;
    Count total;
  };
  std::vector<Cost> costs;
  for (std::size_t index = 0; index < sizes.need.fields.size(); ++index) {
    const sizing::FieldUse& use = sizes.need.fields[index];
    const std::array<Count, 4> pages{
        (sizes.record.fields[index].per_record * result.statistics.records /
         result.file->organization().record_page_bytes())
            .ceil(),
        devices::divide_up(use.cells, sizing::cells_per_page),
        use.tree_pages + use.bitmaps +
            devices::divide_up(use.list_bytes, sizing::list_page_bytes(sizes.final[P::dreserve])),
        use.object_pages};
    costs.push_back({index, pages, pages[0] + pages[1] + pages[2] + pages[3]});
  }
  std::stable_sort(costs.begin(), costs.end(), [](const Cost& a, const Cost& b) { return a.total > b.total; });
  Table table({{"Field"}, figures("B and X"), figures("C"), figures("D"), figures("E"), figures("Pages"), {""}});
  for (std::size_t rank = 0; rank < std::min(costs.size(), most_shown) && costs[rank].total > 0; ++rank) {
    const auto& [field, pages, total] = costs[rank];
    table.add({result.file->fields[field].name, text_of(pages[0]), text_of(pages[1]), text_of(pages[2]),
               text_of(pages[3]), text_of(total), reports::bar(total, costs.front().total, 24)});
  }
  if (table.empty()) return;
  printer.heading("THE FIELDS THAT COST MOST");
  table.print(printer);
}

}  // namespace

void print_summary(Printer& printer, const FileResult& result) {
  if (!result.sizes) return;
  const sizing::Sizes& sizes = *result.sizes;
  print_headline(printer, result, sizes);
  print_parameters(printer, *result.file, sizes);
  print_shares(printer, sizes);
  if (result.statistics.records == 0) return;
  print_need(printer, result, sizes);
  print_dearest_fields(printer, result, sizes);
}

void print_outlook(Printer& printer, const FileResult& result, const sizing::Outlook& outlook) {
  if (!result.sizes) return;
  const design::Parameters& values = result.sizes->final;
  std::vector<P> tables;
  std::vector<reports::Column> columns{figures("Year"), figures("Records")};
  for (const design::TableRule& rule : design::table_rules) {
    const P size = rule.size;
    if (values[size] == 0) continue;
    tables.push_back(size);
    columns.push_back(figures(fmt::format("Table {}", design::letter_of(size))));
  }
  columns.push_back({"Table B"});
  Table table(columns);
  for (const sizing::Year& year : outlook.years) {
    std::vector<std::string> row{text_of(year.year), text_of(year.records)};
    for (const P size : tables) row.push_back(reports::percent(year.need[size], values[size]));
    row.push_back(reports::bar(year.need[P::bsize], values[P::bsize]));
    table.add(row);
  }
  printer.reserve(outlook.years.size() + 9);
  printer.heading("OUTLOOK: HOW FULL THE TABLES ARE, YEAR BY YEAR");
  table.print(printer);
  printer.skip();
  if (outlook.full_year)
    printer.print(fmt::format("At this growth, Table{} {} will be full in year {}.",
                              outlook.full_tables.size() > 1 ? "s" : "", outlook.full_tables, *outlook.full_year));
  printer.print(outlook.limit_year ? fmt::format("The limit of {} record numbers is met in year {}.",
                                                 result.file->organization().record_numbers(), *outlook.limit_year)
                                   : "The limit on record numbers is not met within 100 years.");
}

}  // namespace m204::output
