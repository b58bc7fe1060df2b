#include "cards/base/prose.hpp"
#include "cards/design/tables.hpp"
#include "reports/cell_text.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

using P = design::Parameter;

// The value classes, in a few bands of how many records a value is in.
std::string classes_text(const std::vector<design::ValueClass>& classes) {
  constexpr std::array<std::pair<Count, std::string_view>, 5> bands{
      {{1, "1"}, {10, "2-10"}, {100, "11-100"}, {1000, "101-1,000"}, {design::most_record_numbers * 100, "more"}}};
  std::vector<std::string> parts;
  Count below = 0;
  for (const auto& [most, label] : bands) {
    Count values = 0;
    for (const design::ValueClass& each : classes)
      values += each.records > below && each.records <= most ? each.count : 0;
    if (values > 0) parts.push_back(cards::prose("{} in {}{}", values, label, most == 1 ? " record" : ""));
    below = most;
  }
  return cards::joined(parts, ", ");
}

void add_fields(Section& section, const FileResult& result, const profile::Profile& profile) {
  const design::Statistics& statistics = result.statistics;
  const std::string mark = statistics.is_extrapolated ? " (est.)" : "";
  Table table({{"Field"},
               figures("Occurrences" + mark),
               figures("Average"),
               figures("Longest"),
               figures("Distinct" + mark),
               {"Values, by how many records have each"}});
  for (std::size_t index = 0; index < statistics.fields.size(); ++index) {
    const design::FieldStatistics& field = statistics.fields[index];
    const bool is_measured = result.file->fields[index].estimate.is_measured;
    const std::optional<Count>& about = profile.fields[index].about_distinct;
    const std::string source = !is_measured                            ? "(estimated) "
                               : result.file->fields[index].is_drafted ? "(no DEFINE FIELD) "
                                                                       : "";
    const bool is_unscaled = field.classes.empty() && about && statistics.is_extrapolated;
    table.add({result.file->fields[index].name, (field.per_record * statistics.records).ceil(), field.length.decimal(2),
               is_measured ? reports::Cell(profile.fields[index].longest) : "",
               !field.classes.empty() ? reports::Cell(field.distinct_values())
               : about                ? "about " + cards::grouped(*about)
                                      : "",
               source + (is_unscaled ? "(distinct among those read; not scaled)" : classes_text(field.classes))});
  }
  section.heading("FIELDS");
  section.add(std::move(table));
}

std::string form_text(const design::LayoutItem& item) {
  const design::ItemForm& form = item.form;
  if (item.is_group()) return "";
  return std::string(cards::keyword_for(design::item_types(), form.type)) +
         (form.scale != 0 ? fmt::format(" SCALE={}", form.scale) : "") +
         (form.sign == design::SignPlace::leading ? " LEADING" : "") + (form.is_sign_separate ? " SEPARATE" : "");
}

void add_layout(Section& section, const profile::Profile& profile) {
  if (profile.layout.empty()) return;
  Table table({{"Item"}, figures("Offset"), figures("Bytes"), figures("Occurs"), {"Form"}, {"Field"}, {""}});
  for (const data::LayoutRow& row : profile.layout) {
    std::string indent;
    for (std::size_t level = 0; level < std::min<std::size_t>(row.depth, 8); ++level) indent += ". ";
    table.add({indent + (row.name.empty() ? "FILLER" : row.name), row.item.start, row.item.length,
               row.item.occurs > 1 ? reports::Cell(row.item.occurs) : "", form_text(row.item), row.field, row.note});
  }
  section.heading("THE LAYOUT THAT WAS READ, WITH OFFSETS FROM 0");
  section.add(std::move(table));
}

void add_lengths(Section& section, const profile::Profile& profile) {
  Count most = 0;
  for (const profile::LengthBand& band : profile.lengths) most = std::max(most, band.records);
  Table table({figures("Bytes"), figures("to"), figures("Records"), {""}});
  for (const profile::LengthBand& band : profile.lengths)
    table.add({band.from, band.to, band.records, Bar{band.records, most, 60}});
  section.heading("RECORD LENGTHS, AS STORED");
  section.add(std::move(table));
}

void add_load(Section& section, const FileResult& result, const sizing::Sizes& sizes, const profile::Profile& profile) {
  const sizing::Need& need = sizes.need;
  const design::Parameters& loaded = result.file->estimate.loads.front().parameters;
  Table table({{""},
               figures("Worksheet"),
               figures(result.statistics.is_extrapolated ? "Load (est.)" : "Load"),
               figures("Final"),
               {""}});
  const auto add = [&](const char* label, P size, Count taken, std::string note) {
    if (sizes.final[size] == 0) return;
    const std::optional<Count>& record = profile.full_at[size];
    if (record) note = cards::prose("Table {} full at record {}", design::letter_of(size), cards::grouped(*record));
    table.add({label, sizes.worksheet[size], taken, sizes.final[size], std::move(note)});
  };
  table.add({"BRECPPG", sizes.worksheet[P::brecppg], loaded[P::brecppg], sizes.final[P::brecppg]});
  table.add({"BRESERVE", sizes.worksheet[P::breserve], loaded[P::breserve], sizes.final[P::breserve]});
  add("Table B pages", P::bsize, need.b_pages, "");
  add("Table X pages", P::xsize, need.usage.x_pages, "");
  table.add({"Extension records", "", need.usage.extensions});
  table.add({"Record numbers", result.statistics.records, need.record_numbers});
  table.add({"Segments", sizes.segments, need.segments});
  add("Table C pages", P::csize, need.c_pages, cards::prose("{} cells", need.cells));
  add("Table D pages", P::dsize, need.d_pages(),
      cards::prose("tree {}, lists {}, bitmaps {}, other {}", need.tree_pages, need.list_pages, need.bitmap_pages,
                   need.other_d_pages));
  add("Table E pages", P::esize, need.e_pages, "");
  section.heading("THE WORKSHEET BESIDE THE LOAD");
  section.add(std::move(table));
}

}  // namespace

void add_profile(Section& section, const FileResult& result, const profile::Profile& profile) {
  section.paragraph(cards::prose("{} records were read from {}, as {}, in {}.", result.file->estimate.records_read,
                                 profile.source, profile.format, profile.encoding));
  if (const std::optional<data::ByteAccount>& bytes = profile.bytes) {
    const auto share = [&](Count part) { return reports::text_of(Share{part, bytes->total()}); };
    section.paragraph(cards::prose(
        "Of their {} bytes, {} were read as fields, {} as FILLER, padding or ignored items, and {} not at all.",
        cards::grouped(bytes->total()), share(bytes->fields), share(bytes->filler), share(bytes->unread)));
  }
  if (result.statistics.is_extrapolated)
    section.paragraph(cards::prose(
        "They {} {} records. Figures marked (est.) are scaled up, and the counts of distinct values are upper bounds.",
        profile.coverage == profile::Coverage::random_sample ? "are taken as a random sample of"
                                                             : "are followed by others like them, making",
        result.statistics.records));
  if (result.sizes) add_load(section, result, *result.sizes, profile);
  add_fields(section, result, profile);
  add_lengths(section, profile);
  add_layout(section, profile);
}

}  // namespace m204::output
