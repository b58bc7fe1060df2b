#include "utility/data/records/open_records.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "utility/data/records/choice.hpp"
#include "utility/data/records/layouts.hpp"

namespace m204::data {
namespace {

using codepage::Framing;

// A mark, or UTF-16, shows that the data is text from a PC.
std::unique_ptr<io::PeekedSource> without_unicode_forms(std::unique_ptr<io::PeekedSource> source,
                                                        const design::LayoutItems& items, const OpenRequest& opening) {
  const codepage::Detection detection = codepage::detect(source->head().substr(0, 4096), opening.card.source.encoding);
  const bool is_printable = std::all_of(items.begin(), items.end(), [](const design::LayoutItem& item) {
    return item.is_group() || item.form.is_printable();
  });
  const bool is_named = opening.card.source.encoding && detection.encoding.is_utf16();
  if (is_named && !is_printable)
    opening.refuse("records with packed or binary items cannot be in UTF-16. Correct CODEPAGE");
  if (source->framing() || !is_printable || (detection.mark_bytes == 0 && !is_named)) return source;
  source->skip(detection.mark_bytes);
  return detection.encoding.is_utf16()
             ? std::make_unique<io::PeekedSource>(from_utf16(std::move(source), detection.encoding))
             : std::move(source);
}

void warn_of_choices(const RecordPlan& plan, const design::LayoutItems& items, const OpenRequest& opening) {
  constexpr std::size_t most_named = 20;
  for (std::size_t index = 0; index < std::min(most_named, plan.open_choices.size()); ++index) {
    const auto [used, other] = plan.open_choices[index];
    const auto name_of = [&](std::size_t step) {
      return plan.steps[step].name.empty() ? "FILLER" : cards::excerpt(plan.steps[step].name);
    };
    const std::string where =
        opening.copybook ? cards::prose("{} line {:=}: ", opening.copybook->name, items[other].line) : "";
    opening.messages.add(msg::choice_is_open(
        opening.copybook ? opening.card.copybook->place() : items[other].name.place, where, name_of(other),
        name_of(used), opening.copybook ? "it is not read" : "both are read in every record", name_of(other),
        opening.copybook && !items[used].name.value.empty() ? name_of(used) : name_of(other)));
  }
}

std::string note_on(const RecordPlan& plan, const PlanStep& step) {
  std::vector<std::string> notes;
  if (step.is_passed_over) return "not read: another description is used";
  if (step.is_in_mapped_group) notes.emplace_back("joined into its group");
  if (step.count_from) notes.push_back("as many as " + plan.steps[*step.count_from].name);
  if (!step.only_if.empty()) notes.push_back("chosen by " + plan.steps[plan.tests[step.only_if.front()].step].name);
  if (!step.unless.empty()) notes.emplace_back("unless another is chosen");
  if (step.null_before.size + step.null_after.size > 0) notes.emplace_back("may be marked null");
  return cards::joined(notes, "; ");
}

std::vector<LayoutRow> rows_of(const RecordPlan& plan, const design::LayoutItems& items) {
  std::vector<LayoutRow> rows;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const PlanStep& step = plan.steps[index];
    const auto& parent = items[index].parent;
    std::vector<std::string> fields = step.further_fields;
    fields.insert(fields.begin(), step.field);
    rows.push_back({items[index], step.name, step.field.empty() ? "" : cards::joined(fields, ", "),
                    parent ? rows[*parent].depth + 1 : 0, note_on(plan, step)});
  }
  return rows;
}

void check_operands(const DataInterpretation& reading, const OpenRequest& opening) {
  const design::ProfileCard& card = opening.card;
  opening.warn_of_unused({"DELIMITER", "QUOTE", "COLUMNS"}, "the data is not CSV");
  if (!reading.plan.has_varying_items)
    opening.warn_of_unused({"PAD", "NOPAD"}, "the layout has no VARCHAR or DEPENDING ON");
  const bool is_fixed = reading.framing.kind == Framing::Kind::fixed;
  if (is_fixed && card.record_length && reading.framing.length != static_cast<std::size_t>(card.record_length->value))
    opening.refuse(cards::prose("its tape label says that LRECL is {}. Leave LRECL out", reading.framing.length));
  // Where records shrink, or are of several kinds, the longest that the layout allows need never come.
  if (is_fixed && reading.framing.length < reading.plan.length && !reading.plan.has_varying_items)
    opening.refuse(
        cards::prose("its layout runs to byte {}, which is past LRECL. Correct one of them", reading.plan.length));
}

}  // namespace

OpenData open_records(std::unique_ptr<io::PeekedSource> source, const OpenRequest& opening) {
  const design::ProfileCard& card = opening.card;
  const Layouts layouts = layouts_for(*source, opening);
  source = without_unicode_forms(std::move(source), layouts.ibm, opening);
  if (source->head().empty()) opening.refuse("it is empty. Check the job that wrote or transferred it");
  ChosenInterpretation choice = choose_reading(*source, layouts, opening);
  DataInterpretation& reading = choice.reading;
  const design::LayoutItems& items = layouts.in(reading.dialect);
  check_operands(reading, opening);
  learn_from(choice.trial, items, opening.columns, reading.plan);
  warn_of_choices(reading.plan, items, opening);
  if (choice.has_header_record && !card.skip && reading.plan.tests.empty())
    opening.doubt("it seems to start with a heading, which is counted",
                  "Give SKIP=1 to leave it out, and TRAILER=1 if the file has a trailer too.");

  OpenData data{nullptr,
                nullptr,
                description_of(reading) + layouts.note,
                reading.encoding,
                choice.is_page_assumed,
                rows_of(reading.plan, items)};
  if (reading.plan.has_varying_items) data.description += reading.shrinks ? ", not padded" : ", padded";
  if (reading.dialect == design::Dialect::gnucobol) data.description += ", laid out as by GnuCOBOL";
  const Framing framing = reading.framing;
  // Fixed records need no dividing, which saves copying them.
  const bool is_direct = framing.kind == Framing::Kind::fixed && framing.line_end == 0 && !card.skip && !card.trailer;
  data.source = std::move(source);
  if (reading.is_divided_by_layout) {
    const auto divide = [reading, &opening](std::string_view bytes, bool is_last, std::string& output) {
      const std::size_t taken = divide_by_layout(reading, bytes, is_last, output);
      if (is_last ? !codepage::is_padding(bytes.substr(taken)) : bytes.size() - taken > reading.plan.length)
        opening.refuse("its last record is cut short, or a count is wrong. Transfer it again with the RDW option");
      return is_last ? bytes.size() : taken;
    };
    data.source = std::make_unique<io::RecodedSource>(std::move(data.source), divide);
  }
  if (!is_direct) data.source = as_records(std::move(data.source), framing, reading.counts_characters(), opening);
  data.format = record_format(std::move(reading), is_direct ? std::optional(framing.length) : std::nullopt, opening);
  return data;
}

}  // namespace m204::data
