// The page that a reader acts on.
#include "cards/design/tables.hpp"
#include "cards/statements/commands.hpp"
#include "utility/output/report/sections.hpp"
#include "utility/sizing/need/index_cost.hpp"
#include "utility/sizing/worksheet/table_c.hpp"

namespace m204::output {
namespace {

using design::Ratio;
using P = design::Parameter;

void add_capacities(Section& section, const std::vector<sizing::Capacity>& capacities) {
  Table table({{"Table"}, figures("Records"), {"If"}, figures("If each index has two values")});
  for (const sizing::Capacity& capacity : capacities)
    table.add({design::letter_of(capacity.table), capacity.records, capacity.condition, capacity.at_best});
  if (table.rows.empty()) return;
  section.heading("ABOUT HOW MANY RECORDS EACH TABLE WOULD HOLD");
  section.add(std::move(table));
}

void add_open_matters(Section& section, const FileResult& result) {
  constexpr std::size_t most_shown = 12;
  const std::vector<sizing::OpenMatter>& matters = result.advice.open_matters;
  Table table({{"Card"}, {"If"}, figures("Saves about")});
  for (std::size_t index = 0; index < std::min(matters.size(), most_shown); ++index)
    table.add({matters[index].card, matters[index].condition, matters[index].pages});
  if (table.rows.empty()) return;
  section.heading("WHAT THE DECK LEAVES OPEN IS TAKEN AT ITS COSTLIEST; THESE CARDS WOULD SAVE PAGES");
  section.add(std::move(table));
  if (matters.size() > most_shown)
    section.add(reports::Note{fmt::format("The JSON has {} more.", matters.size() - most_shown)});
  section.add(reports::Note{"Give one only if it is true. PROFILE of the whole data settles them all."});
}

void add_savings(Section& section, const FileResult& result) {
  if (result.savings.empty()) return;
  Table table({{"The card as it would read"}, figures("Pages then"), figures("Saves"), {"The catch"}});
  for (const sizing::Saving& saving : result.savings)
    table.add({saving.card, saving.pages, Share{result.pages - saving.pages, result.pages}, saving.drawback});
  section.heading("CHANGES THAT WOULD SAVE PAGES");
  section.add(std::move(table));
  section.add(
      reports::Note{fmt::format("Each was sized by itself, so they do not simply add up.{}",
                                result.profile ? " Make one and run again, for the trial load's own figure." : "")});
}

void add_headline(Section& section, const FileResult& result, const sizing::Sizes& sizes) {
  const std::string size = size_text(result.pages);
  const bool is_large = size.find("GB") != std::string::npos;
  std::string text = fmt::format("{} takes {}{} pages", result.file->name, is_large ? size + ": " : "", result.pages);
  if (result.order != nullptr) {
    const devices::Device& device = *result.order->data_sets.front().extent.model.device;
    text += fmt::format(", or {} {} on a {}", devices::space_for({result.pages}, device).count, device.unit_name(),
                        device.name);
  }
  section.paragraph(text + (is_large ? "." : ". That is " + size + "."));
  if (!result.file->group_name.empty())
    section.paragraph(fmt::format("It is the first of the {} members of group {}, which are all alike.",
                                  design::value_or(result.file->estimate.members, 1), result.file->group_name));
  if (!result.file->has_estimates()) {
    section.paragraph("It has no estimates: these are the given values and Model 204's defaults.");
    add_capacities(section, result.advice.capacities);
    return;
  }
  section.paragraph(
      fmt::format("{} records{} of {} bytes on average. The worksheet counts {} segment{}; its fullest day reaches {}.",
                  result.statistics.records,
                  result.statistics.is_extrapolated ? " (scaled from the data, so all figures are estimates)" : "",
                  sizes.record.length, sizes.segments, sizes.segments == 1 ? "" : "s", sizes.need.segments));
  if (result.outlook) add_lifetime(section, *result.file, *result.outlook);
  if (result.statistics.totals)
    section.paragraph("It is sized from the listing of the live file; that file's own pages say how.");
  if (const std::optional<Count>& borne = result.advice.variation_borne) {
    section.paragraph(
        fmt::format("Records are taken to be of one length. BSIZE is sure to bear {}; give VARIATION, or PROFILE the "
                    "data, if they vary more.",
                    *borne == 0 ? "no VARIATION" : fmt::format("a VARIATION of {}%", *borne)));
  }
}

void add_parameters(Section& section, const design::File& file, const sizing::Sizes& sizes) {
  Table table(
      {{"Parameter"}, figures("Worksheet"), figures("Need"), figures("Final"), {"Why the final value differs"}});
  for (const P parameter : design::sized_parameters(file)) {
    const std::optional<Count>& need = sizes.needed[parameter];
    std::string note = sizes.reasons[parameter];
    if (note.empty() && file.given[parameter])
      note = file.is_from_listing(parameter) ? "(from the listing)" : "(given in the deck)";
    if (need && sizes.final[parameter] < *need) note.insert(0, "TOO SMALL ");
    table.add({design::name_of(parameter), sizes.worksheet[parameter], need, sizes.final[parameter], note});
    if (parameter == P::mvfpg)
      table.add({"ASIZE", sizing::table_a_pages(sizes.worksheet), "", sizing::table_a_pages(sizes.final)});
  }
  if (sizes.free_pages > 0) table.add({"Free pages", "0", "", sizes.free_pages, "OPTION FREE"});
  table.add({"Total pages", sizing::total_pages(sizes.worksheet), "", sizes.pages()});
  table.ends_in_total = true;
  section.add(Gap{});
  section.add(std::move(table));
}

void add_shares(Section& section, const sizing::Sizes& sizes) {
  const design::Parameters& values = sizes.final;
  Table table({{"Part"}, figures("Pages"), figures("Share"), {""}});
  const auto add = [&](const char* part, Count pages) {
    if (pages > 0) table.add({part, pages, Share{pages, sizes.pages()}, Bar{pages, sizes.pages(), 60}});
  };
  add("Control table", design::control_table_pages);
  add("A dictionary", sizing::table_a_pages(values));
  add("B records", values[P::bsize]);
  add("C hashed index", values[P::csize]);
  add("D indexes, procedures", values[P::dsize]);
  add("E large objects", values[P::esize]);
  add("X extensions", values[P::xsize]);
  add("Free", sizes.free_pages);
  section.heading("WHERE THE PAGES GO");
  section.add(std::move(table));
}

void add_need(Section& section, const FileResult& result, const sizing::Sizes& sizes) {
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
  for (const design::TableRule& rule : design::table_rules) {
    const Count saved = sizes.saved[rule.size];
    if (saved == 0) continue;
    table.add({fmt::format("{}SAVED", rule.letter),
               fmt::format("a trial load took {} pages fewer than these estimates call for, so the need for {} is {}",
                           saved, design::name_of(rule.size), sizes.needed[rule.size].value_or(0))});
  }
  section.heading(design::timeline_of(*result.file).is_still()
                      ? "THE NEED: WHAT A LOAD TAKES, WITH NO MARGINS"
                      : "THE NEED: THE MOST THAT EACH TABLE TAKES WITHIN YEARS, WITH NO MARGINS");
  section.add(std::move(table));
}

void add_dearest_fields(Section& section, const FileResult& result, const sizing::Sizes& sizes) {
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
    table.add({result.file->fields[field].name, pages[0], pages[1], pages[2], pages[3], total,
               Bar{total, costs.front().total, 24}});
  }
  if (table.rows.empty()) return;
  section.heading("THE FIELDS THAT COST MOST");
  section.add(std::move(table));
}

}  // namespace

void add_summary(Section& section, const FileResult& result) {
  if (!result.sizes) return;
  const sizing::Sizes& sizes = *result.sizes;
  add_headline(section, result, sizes);
  add_parameters(section, *result.file, sizes);
  add_shares(section, sizes);
  if (result.statistics.records == 0) return;
  add_need(section, result, sizes);
  if (result.outlook) add_outlook(section, sizes.final, *result.file, *result.outlook);
  add_savings(section, result);
  add_open_matters(section, result);
  add_dearest_fields(section, result, sizes);
}

}  // namespace m204::output
