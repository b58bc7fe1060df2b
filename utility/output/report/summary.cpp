// The page that a reader acts on.
#include "cards/base/prose.hpp"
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
  Table table({{"Card"}, {"If"}, figures("Pages saved")});
  for (std::size_t index = 0; index < std::min(matters.size(), most_shown); ++index)
    table.add({matters[index].card, matters[index].condition, matters[index].pages});
  if (table.rows.empty()) return;
  section.heading("FACTS ABOUT YOUR DATA THAT WOULD SAVE PAGES");
  section.add(std::move(table));
  if (matters.size() > most_shown)
    section.add(reports::Note{cards::prose("The JSON has {} more.", matters.size() - most_shown)});
  section.add(
      reports::Note{"Where the deck does not say, the worst case is assumed. Add a card only if it is true. PROFILE of "
                    "all the data measures these facts for you."});
}

void add_savings(Section& section, const FileResult& result) {
  if (result.savings.empty()) return;
  Table table({{"The card as it would read"}, figures("Pages then"), figures("Saves"), {"The catch"}});
  for (const sizing::Saving& saving : result.savings)
    table.add({saving.card, saving.pages, Share{result.pages - saving.pages, result.pages}, saving.drawback});
  section.heading("CHANGES THAT WOULD SAVE PAGES");
  section.add(std::move(table));
  section.add(reports::Note{
      cards::prose("Each change was tried alone, so the savings do not simply add up.{}",
                   result.profile ? " For an exact figure, make the change and profile the data again." : "")});
}

void add_headline(Section& section, const FileResult& result, const sizing::Sizes& sizes) {
  std::string text = cards::prose("{} takes {}: {:page}", result.file->name, size_text(result.pages), result.pages);
  if (result.order != nullptr) {
    const devices::Device& device = *result.order->data_sets.front().extent.model.device;
    text += cards::prose(", or {} {} of a {}", devices::space_for({result.pages}, device).count, device.unit_name(),
                         device.name);
  }
  section.paragraph(text + ".");
  if (!result.file->group_name.empty())
    section.paragraph(cards::prose("It is the first of the {} members of group {}, which are all alike.",
                                   design::value_or(result.file->estimate.members, 1), result.file->group_name));
  if (!result.file->has_estimates()) {
    section.paragraph(
        "It has no estimates, so these are the values that you gave, with Model 204's defaults for the rest.");
    add_capacities(section, result.advice.capacities);
    return;
  }
  section.paragraph(cards::prose(
      "It holds {:record}{}, of {} bytes on average. Its record numbers span {:segment} at the most, and "
      "the vendor's worksheet counts {}.",
      result.statistics.records, design::timeline_of(*result.file).is_still() ? "" : " at the end of its life",
      sizes.record.length, sizes.need.segments, sizes.segments));
  if (result.statistics.is_extrapolated)
    section.paragraph("That is more than the data has, so the figures are scaled up, and are estimates.");
  if (result.outlook) add_lifetime(section, *result.file, *result.outlook);
  if (result.statistics.totals)
    section.paragraph("It is sized from the listing of the live file. The LIVE FILE section of this report says how.");
  if (const std::optional<Count>& borne = result.advice.variation_borne;
      borne && sizes.final[P::bsize] >= sizes.needed[P::bsize]) {
    section.paragraph(
        cards::prose("All records are assumed to have the same length. BSIZE is large enough {}. If they vary more, "
                     "give VARIATION, or PROFILE the data.",
                     *borne == 0 ? "only if they do" : cards::prose("if their lengths vary by up to {}%", *borne)));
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
  section.add(reports::Note{
      "Worksheet is what the vendor's formulas give, unless the deck gives the value. Need is the most that the table "
      "takes, with Table D's reserve but no margin. Final is what the job uses. Table sizes are in pages."});
}

void add_shares(Section& section, const sizing::Sizes& sizes) {
  const design::Parameters& values = sizes.final;
  Table table({{"Part"}, figures("Pages"), figures("Share"), {""}});
  const auto add = [&](const char* part, Count pages) {
    if (pages > 0) table.add({part, pages, Share{pages, sizes.pages()}, Bar{pages, sizes.pages(), 60}});
  };
  add("Control table", design::control_table_pages);
  add("Table A: dictionary", sizing::table_a_pages(values));
  add("Table B: records", values[P::bsize]);
  add("Table C: hashed index", values[P::csize]);
  add("Table D: other indexes", values[P::dsize]);
  add("Table E: large objects", values[P::esize]);
  add("Table X: extensions", values[P::xsize]);
  add("Free", sizes.free_pages);
  section.heading("WHERE THE PAGES GO");
  section.add(std::move(table));
}

void add_need(Section& section, const FileResult& result, const sizing::Sizes& sizes) {
  const sizing::Need& need = sizes.need;
  Table table({{""}, {""}});
  const std::string per_page = Ratio(result.statistics.records, std::max<Count>(1, need.usage.pages)).decimal(1);
  table.add({"Table B", cards::prose("{} records at {} to a page fill {:page}. They have {} extension records.",
                                     result.statistics.records, per_page, need.usage.pages, need.usage.extensions)});
  table.add(
      {"Segments", cards::prose("BRECPPG={1:=} makes {0} record numbers. At {2} to a segment, they span {3:segment}.",
                                need.record_numbers, sizes.final[P::brecppg], design::segment_records, need.segments)});
  table.add({"Table C", cards::prose("{} index cells at {} to a page fill {:page}.", need.cells, design::cells_per_page,
                                     need.c_pages)});
  table.add(
      {"Table D", cards::prose("Ordered Index {} + lists {} + bitmaps {} + other {} = {:page}. The reserve is {} more.",
                               need.tree_pages, need.list_pages, need.bitmap_pages, need.other_d_pages, need.d_pages(),
                               sizes.final[P::dpgsres])});
  for (const design::TableRule& rule : design::table_rules) {
    const Count saved = sizes.saved[rule.size];
    if (saved == 0) continue;
    table.add({fmt::format("{}SAVED", rule.letter),
               cards::prose("A trial load took {:page} fewer than these estimates call for, so the need for {} is {}.",
                            saved, design::name_of(rule.size), sizes.needed[rule.size].value_or(0))});
  }
  section.heading(design::timeline_of(*result.file).is_still()
                      ? "THE NEED: WHAT A LOAD TAKES, WITH NO MARGINS"
                      : "THE NEED: THE MOST THAT EACH TABLE TAKES IN THE FILE'S LIFE, WITH NO MARGINS");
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
