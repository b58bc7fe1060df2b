#include "cards/design/tables.hpp"
#include "utility/output/report.hpp"

namespace m204::output {
namespace {

using reports::Printer;
using reports::Table;
using P = design::Parameter;

// The value classes, in a few bands of how many records a value is in.
std::string classes_text(const std::vector<design::ValueClass>& classes) {
  constexpr std::array<std::pair<Count, std::string_view>, 5> bands{
      {{1, "1"}, {10, "2-10"}, {100, "11-100"}, {1000, "101-1000"}, {design::most_record_numbers * 100, "more"}}};
  std::vector<std::string> parts;
  Count below = 0;
  for (const auto& [most, label] : bands) {
    Count values = 0;
    for (const design::ValueClass& each : classes)
      values += each.records > below && each.records <= most ? each.count : 0;
    if (values > 0) parts.push_back(fmt::format("{} in {}", values, label));
    below = most;
  }
  return cards::joined(parts, ", ");
}

void print_fields(Printer& printer, const FileResult& result, const load::Profile& profile) {
  const design::Statistics& statistics = result.statistics;
  const std::string mark = statistics.is_extrapolated ? " (est.)" : "";
  Table table({{"Field"},
               figures("Occurrences" + mark),
               figures("Average"),
               figures("Longest"),
               figures("Distinct" + mark),
               {"Values, by the records that each is in"}});
  for (std::size_t index = 0; index < statistics.fields.size(); ++index) {
    const design::FieldStatistics& field = statistics.fields[index];
    const std::string source = !field.is_measured                      ? "(from ESTIMATE cards) "
                               : result.file->fields[index].is_drafted ? "(no DEFINE FIELD) "
                                                                       : "";
    table.add({result.file->fields[index].name, text_of((field.per_record * statistics.records).ceil()),
               field.length.decimal(2), field.is_measured ? text_of(profile.fields[index].longest) : "",
               field.classes.empty() ? "" : text_of(field.distinct_values()), source + classes_text(field.classes)});
  }
  printer.heading("FIELDS");
  table.print(printer);
}

void print_lengths(Printer& printer, const load::Profile& profile) {
  Count most = 0;
  for (const load::LengthBand& band : profile.lengths) most = std::max(most, band.records);
  Table table({figures("Bytes"), figures("to"), figures("Records"), {""}});
  for (const load::LengthBand& band : profile.lengths)
    table.add({text_of(band.from), text_of(band.to), text_of(band.records), reports::bar(band.records, most, 60)});
  printer.heading("RECORD LENGTHS, AS STORED");
  table.print(printer);
}

void print_load(Printer& printer, const FileResult& result, const sizing::Sizes& sizes, const sizing::Load& load) {
  const sizing::Need& need = sizes.need;
  Table table({{""},
               figures("Worksheet"),
               figures(result.statistics.is_extrapolated ? "Load (est.)" : "Load"),
               figures("Final"),
               {""}});
  const auto add = [&](const char* label, P size, Count taken, std::string note) {
    if (sizes.final[size] == 0) return;
    const std::optional<Count>& record = load.full_at[size];
    if (record) note = fmt::format("Table {} full at record {}", design::letter_of(size), cards::grouped(*record));
    table.add({label, text_of(sizes.worksheet[size]), text_of(taken), text_of(sizes.final[size]), std::move(note)});
  };
  table.add(
      {"BRECPPG", text_of(sizes.worksheet[P::brecppg]), text_of(load.rules.brecppg), text_of(sizes.final[P::brecppg])});
  table.add({"BRESERVE", text_of(sizes.worksheet[P::breserve]), text_of(load.rules.breserve),
             text_of(sizes.final[P::breserve])});
  add("Table B pages", P::bsize, need.b_pages, "");
  add("Table X pages", P::xsize, need.usage.x_pages, "");
  table.add({"Extension records", "", text_of(need.usage.extensions)});
  table.add({"Record numbers", text_of(result.statistics.records), text_of(need.record_numbers)});
  table.add({"Segments", text_of(sizes.segments), text_of(need.segments)});
  add("Table C pages", P::csize, need.c_pages, fmt::format("{} cells", need.cells));
  add("Table D pages", P::dsize, need.d_pages(),
      fmt::format("tree {}, lists {}, bitmaps {}, other {}", need.tree_pages, need.list_pages, need.bitmap_pages,
                  need.other_d_pages));
  add("Table E pages", P::esize, need.e_pages, "");
  printer.heading("THE WORKSHEET BESIDE THE LOAD");
  table.print(printer);
}

}  // namespace

void print_profile(Printer& printer, const FileResult& result, const load::Profile& profile) {
  printer.print(fmt::format("{} records were read from {}: {}, in {}.", profile.load.records, profile.source,
                            profile.format, profile.encoding));
  if (result.statistics.is_extrapolated)
    printer.print(fmt::format("They are taken as a sample of {}; figures marked (est.) are scaled or estimated.",
                              result.statistics.records));
  if (result.sizes) print_load(printer, result, *result.sizes, profile.load);
  print_fields(printer, result, profile);
  print_lengths(printer, profile);
}

}  // namespace m204::output
