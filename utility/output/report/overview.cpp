// The page that opens the report: the answer, and what needs attention.
#include "cards/base/prose.hpp"
#include "reports/cell_text.hpp"
#include "utility/output/error_stream.hpp"
#include "utility/output/report/sections.hpp"
#include "utility/output/report/shared_remedies.hpp"

namespace m204::output {
namespace {

constexpr std::size_t most_needing_attention = 12;

// The first that anything is allocated on.
const devices::Device* device_of(const Results& results) {
  if (!results.plan) return nullptr;
  const auto is_allocated = [](const FileResult& file) { return file.order != nullptr; };
  const auto first = std::find_if(results.files.begin(), results.files.end(), is_allocated);
  return (first == results.files.end() ? results.plan->model : first->order->data_sets.front().extent.model).device;
}

std::string note_on(const FileResult& result) {
  std::vector<std::string> notes;
  cards::Words short_of;
  for (std::size_t index = 0; result.sizes && index < result.sizes->shortfalls.size(); ++index)
    short_of.push_back(design::name_of(result.sizes->shortfalls[index].parameter));
  if (!short_of.empty()) notes.push_back(cards::listed(short_of, " and ") + " TOO SMALL");
  if (result.sizes && !result.file->has_estimates()) notes.emplace_back("no estimates");
  if (result.file->memory_pages) notes.emplace_back("in memory");
  if (result.statistics.totals) notes.emplace_back("from its listing");
  if (!result.file->group_name.empty()) notes.push_back("in group " + result.file->group_name);
  if (result.order != nullptr && result.order->data_sets.size() > 1)
    notes.push_back(cards::prose("{} data sets", result.order->data_sets.size()));
  if (!result.savings.empty() && !result.file->is_later_member)
    notes.push_back("one change could save " +
                    reports::text_of(Share{result.pages - result.savings.front().pages, result.pages}));
  return cards::joined(notes, "; ");
}

void add_files(Section& section, const Results& results) {
  const std::vector<FileResult>& files = results.files;
  const devices::Device* device = device_of(results);
  if (files.empty() || device == nullptr) return;
  Table table({{"File"},
               figures("Records"),
               figures("Pages"),
               figures("Size"),
               figures(fmt::format("{} {}", device->name, device->unit_name())),
               {""},
               {""}});
  Count units = 0;
  Count largest = 0;
  std::size_t first_member = 0;
  for (const FileResult& result : files) largest = std::max(largest, result.pages);
  for (std::size_t index = 0; index < files.size(); ++index) {
    const FileResult& result = files[index];
    const Count own = units_of(result, *device);
    const bool has_records = result.sizes && result.file->has_estimates();
    if (!result.file->is_later_member) first_member = index;
    table.add({reports::Link{result.file->name, anchor_of(results, "file", first_member)},
               has_records ? reports::Cell(result.statistics.records) : "", result.pages, size_text(result.pages), own,
               files.size() > 1 ? reports::Cell(Bar{result.pages, largest, 20}) : "", note_on(result)});
    units += own;
  }
  table.ends_in_total = files.size() > 1;
  if (table.ends_in_total) table.add({"Total", results.records(), results.pages(), size_text(results.pages()), units});
  section.paragraph(cards::prose(
      "{} {}: {:page}, or {} {} of a {}.",
      files.size() > 1 ? cards::prose("The {} files take", files.size()) : files.front().file->name + " takes",
      size_text(results.pages()), cards::grouped(results.pages()), cards::grouped(units), device->unit_name(),
      device->name));
  section.add(Gap{});
  section.add(std::move(table));
  if (!results.has_savings && !results.design->options.sizing.savings)
    section.add(reports::Note{
        "The deck has so many files that savings were not looked for. To have them, give OPTION SAVINGS=YES."});
}

// A remedy may be an operand or a card, and the command line has no place for those.
void add_made_deck(Section& section, const Results& results) {
  reports::Verbatim deck;
  for (const cards::Card& card : results.deck.cards) deck.lines.push_back(card.image);
  section.add(Gap{});
  section.paragraph(
      "This run stands for the deck below. To add an operand or a card, save these lines in a file, edit it, and run "
      "that:");
  section.add(std::move(deck));
}

reports::Remark remark_of(const cards::Message& message, const Results& results) {
  const cards::Place place = message.place;
  if (!place || results.is_made) return {message.id, message.text, severity_of(message)};
  const std::string deck = results.deck.sources.size() > 1 ? " of " + results.deck.source_at(place).name : "";
  const std::string column =
      message.severity() == cards::Severity::error ? fmt::format(", column {}", place.column) : "";
  return {message.id, fmt::format("Line {}{}{}: {}", results.deck.card_at(place).line, deck, column, message.text),
          severity_of(message)};
}

void add_work_areas(Section& section, const Results& results) {
  Table table({{"Thread"}, figures("SERVSIZE, in bytes")});
  for (std::size_t index = 0; index < results.work_areas.size(); ++index)
    table.add({reports::Link{results.work_areas[index].thread->name.value, anchor_of(results, "thread", index)},
               results.work_areas[index].server_size});
  if (table.rows.empty()) return;
  section.heading("WORK AREAS");
  section.paragraph(
      "SERVSIZE is the memory that one user of a thread needs. The full report has the UTABLE command for each.");
  section.add(std::move(table));
}

}  // namespace

std::string size_text(Count pages) {
  constexpr Count million = 1000000;
  const Count bytes = pages * devices::page_size.count;
  const bool is_large = bytes >= Count{999950} * 1000;
  const Count tenths =
      std::max<Count>(pages > 0 ? 1 : 0,
                      (design::Ratio(bytes * 10, is_large ? 1000 * million : million) + design::Ratio(1, 2)).floor());
  return fmt::format("{}.{} {}", cards::grouped(tenths / 10), tenths % 10, is_large ? "GB" : "MB");
}

std::string parameter_text(design::Parameter parameter, Count value) {
  const std::string on_a_card = design::value_text(parameter, value);
  return codepage::all_digits(on_a_card) ? cards::grouped(value) : on_a_card;
}

std::string anchor_of(const Results& results, std::string_view kind, std::size_t index) {
  return fmt::format("{}-{}-{}", kind, results.number, index + 1);
}

Count units_of(const FileResult& result, const devices::Device& device) {
  if (result.file->memory_pages) return 0;
  Count units = 0;
  for (std::size_t index = 0; result.order != nullptr && index < result.order->data_sets.size(); ++index) {
    const jobs::DataSet& data_set = result.order->data_sets[index];
    const bool is_as_planned = data_set.extent.model.device == &device && data_set.further_extents.empty();
    if (!is_as_planned) return devices::space_for({result.pages}, device).count;
    units += data_set.extent.size.count;
  }
  return units > 0 ? units : devices::space_for({result.pages}, device).count;
}

void add_messages(Section& section, const Results& results, const std::vector<cards::Message>& messages,
                  Detail detail) {
  std::vector<cards::Message> serious;
  std::vector<cards::Message> advice;
  for (cards::Message& message : merge_by_remedy(messages)) {
    if (results.name.empty() && is_shown_in_estate(message)) continue;
    (message.severity() == cards::Severity::info ? advice : serious).push_back(std::move(message));
  }
  const std::string deck = results.name.empty() ? "" : " (" + results.name + ")";
  const std::size_t most_shown = detail == Detail::brief  ? serious.size()
                                 : detail == Detail::full ? most_needing_attention
                                                          : 0;
  if (!serious.empty()) section.heading("WHAT NEEDS ATTENTION" + deck);
  for (std::size_t index = 0; index < std::min(most_shown, serious.size()); ++index)
    section.add(remark_of(serious[index], results));
  if (serious.size() > most_shown)
    section.add(reports::Note{
        cards::prose("See CONTROL CARDS for {:item}{}.", serious.size() - most_shown, most_shown > 0 ? " more" : "")});
  if (detail != Detail::brief || advice.empty()) return;
  section.heading("ADVICE" + deck);
  for (const cards::Message& message : advice) section.add(remark_of(message, results));
}

Section overview_section(const Results& results, const std::vector<cards::Message>& messages, Detail detail) {
  Section section{"OVERVIEW"};
  add_files(section, results);
  if (!results.live_files.empty()) add_estate(section, results);
  add_work_areas(section, results);
  if (section.blocks.empty())
    section.paragraph(results.has_errors() ? "Nothing could be sized." : "The deck has no files to size.");
  if (results.has_errors() && !results.files.empty())
    section.paragraph("The deck has errors, so some of its files may be missing here.");
  add_messages(section, results, messages, detail);
  if (results.is_made && results.live_files.empty() && results.messages.return_code() > cards::ReturnCode::done)
    add_made_deck(section, results);
  return section;
}

}  // namespace m204::output
