// The live files of a site together: the answer first, then the files that need attention, and then the rest.
#include <limits>

#include "cards/base/calendar.hpp"
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "reports/cell_text.hpp"
#include "utility/output/report/sections.hpp"
#include "utility/status/remedy/remedy.hpp"

namespace m204::output {
namespace {

using status::LiveFile;
using status::TableStatus;

constexpr Count never = std::numeric_limits<Count>::max();

// One that is at risk; else the first to fill; else the fullest.
const TableStatus* most_pressing_table(const LiveFile& file) {
  const auto pressure = [](const TableStatus& table) {
    return std::tuple(!table.is_urgent(), table.days_left.value_or(never), -table.fullness.percent().real());
  };
  const auto found =
      std::min_element(file.tables.begin(), file.tables.end(),
                       [&](const TableStatus& a, const TableStatus& b) { return pressure(a) < pressure(b); });
  return found == file.tables.end() ? nullptr : &*found;
}

std::string trouble_of(const LiveResult& result) {
  const LiveFile& file = result.file;
  const TableStatus* table = most_pressing_table(file);
  if (file.is_marked(status::marks::damaged)) return "Damaged";
  if (file.is_stale) return "Old listing";
  if (table != nullptr && table->fills_soon) return table->days_left == 0 ? "Full" : "Fills soon";
  if (table != nullptr && table->is_urgent()) return table->is_nearly_full ? "Nearly full" : "May fill";
  return is_shown_in_estate(result.warnings.front()) ? "Needs work" : "Warning";
}

std::string remedy_of(const LiveResult& result) {
  const LiveFile& file = result.file;
  std::string remedy = status::first_remedy_for(file);
  if (!result.warnings.empty()) return remedy.empty() ? cards::prose("See {}", result.warnings.front().id) : remedy;
  const TableStatus* table = most_pressing_table(file);
  const bool is_increased = table != nullptr && table->increase > 0;
  if (file.reorganization && !file.reorganization->reasons.empty() && !is_increased)
    return "A reorganization would help";
  if (!remedy.empty()) return remedy;
  return file.maintenance.empty() ? "" : cards::prose("{} would help", file.maintenance.front().command);
}

reports::Row row_of(const LiveResult& result, const Results& results) {
  const LiveFile& file = result.file;
  reports::Row row{reports::Link{
      file.name, anchor_of(results, "live", static_cast<std::size_t>(&result - results.live_files.data()))}};
  if (!result.warnings.empty()) row.emplace_back(reports::Alarm{trouble_of(result)});
  if (const TableStatus* table = most_pressing_table(file)) {
    row.insert(row.end(), {design::letter_of(table->table), share_of(*table), bar_of(*table, 10)});
  } else {
    row.resize(row.size() + 3);
  }
  row.insert(row.end(), {full_on(file, file.days_left()), file.date_of(file.earliest_days()).value_or(""),
                         file.from_today(file.days_left()), remedy_of(result)});
  return row;
}

void add_files(Section& section, const Results& results, bool need_attention) {
  std::vector<const LiveResult*> files;
  for (const LiveResult& result : results.live_files) {
    if (result.warnings.empty() != need_attention) files.push_back(&result);
  }
  if (files.empty()) return;
  const auto urgency = [](const LiveFile& file) {
    const TableStatus* table = most_pressing_table(file);
    return std::pair(file.from_today(file.days_left()).value_or(never),
                     table == nullptr ? 0 : -table->fullness.percent().real());
  };
  std::stable_sort(files.begin(), files.end(),
                   [&](const LiveResult* a, const LiveResult* b) { return urgency(a->file) < urgency(b->file); });
  Table table({{"File"},
               {"Table"},
               figures("Full"),
               {""},
               {"Fills on"},
               {"Earliest"},
               figures("Days"),
               {need_attention ? "Remedy" : "To plan for"}});
  if (need_attention) table.columns.insert(table.columns.begin() + 1, {"Trouble"});
  for (const LiveResult* result : files) table.add(row_of(*result, results));
  section.heading(need_attention ? "FILES THAT NEED ATTENTION" : "FILES THAT NEED NOTHING NOW");
  section.add(std::move(table));
}

}  // namespace

bool is_shown_in_estate(const cards::Message& message) {
  return cards::contains({msg::table_nearly_full.id(), msg::table_fills_soon.id(), msg::numbers_run_out.id(),
                          msg::reorganization_needed.id(), msg::table_may_fill.id(), msg::fill_date_passed.id(),
                          msg::upkeep_needed.id(), msg::fills_soon_from_today.id(), msg::listing_is_stale.id()},
                         message.id);
}

void add_estate(Section& section, const Results& results) {
  const Estate& estate = results.estate;
  const Count horizon = results.design->options.thresholds.horizon_days;
  const std::string verdict =
      estate.files == 1 ? cards::prose("{} needs {}attention", results.live_files.front().file.name,
                                       estate.need_attention == 0 ? "no " : "")
                        : cards::prose("{} of the {} live files need{} attention",
                                       estate.need_attention == 0 ? "none" : cards::grouped(estate.need_attention),
                                       cards::grouped(estate.files), estate.need_attention > 1 ? "" : "s");
  if (!section.blocks.empty()) section.heading("LIVE FILES");
  section.paragraph(cards::prose("On {}, {}. The disk in use is {}. To last {:day}, until {}, the disk needed is {}.",
                                 design::date_text(results.today), verdict, size_text(estate.pages),
                                 cards::grouped(horizon), design::date_text(results.today + horizon),
                                 size_text(estate.pages_at_horizon)));
  add_files(section, results, true);
  add_files(section, results, false);
  const bool leaves_some_out = std::any_of(results.live_files.begin(), results.live_files.end(),
                                           [&](const LiveResult& each) { return is_left_out_of_print(each, results); });
  section.add(Gap{});
  section.add(
      reports::Note{cards::prose("Days are counted from today. A table is unlikely to fill before its earliest date.{}",
                                 leaves_some_out ? " A file that needs nothing now has a page of its own only on the "
                                                   "web page, or with a STATUS card that names it."
                                                 : "")});
  const auto adds_data_set = [](const LiveResult& each) { return each.file.new_pages > 0; };
  if (std::any_of(results.live_files.begin(), results.live_files.end(), adds_data_set))
    section.add(reports::Note{"The option --punch FILE writes the job that allocates the new data sets."});
  const std::vector<cards::Message>& messages = results.messages.as_added();
  if (const auto count = std::count_if(messages.begin(), messages.end(), is_shown_in_estate); count > 0)
    section.add(reports::Note{
        cards::prose("The table sums up {:warning}. The full report gives the reasons, under LIVE FILE.", count)});
}

}  // namespace m204::output
