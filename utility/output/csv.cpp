#include "utility/output/csv.hpp"

#include "codepage/text.hpp"

namespace m204::output {
namespace {

// A spreadsheet would take a name such as @PAY for a formula, and one such as 1E5 for a number. An apostrophe keeps it
// text.
std::string text_cell(const std::string& name) {
  const bool is_plain = !name.empty() && codepage::is_letter(name.front());
  std::string text = (is_plain ? "" : "'") + codepage::printable(name);
  if (text.find_first_of(",;\"") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

struct Row {
  std::string_view table;
  Count pages;
  design::Ratio used;
  std::string forecast = ",,,,";  // From pages_per_day to increase_pages.
};

std::string line_of(const std::string& file, const Row& row) {
  return fmt::format("{},{},{},{},{},{},{}\n", text_cell(file), row.table, row.pages, row.used.ceil(),
                     (row.used * 100 / row.pages).decimal(1), row.forecast, row.pages * devices::page_size.count);
}

std::string lines_of(const FileResult& result, const sizing::Sizes& sizes) {
  using P = design::Parameter;
  const auto need_of = [&](P size) { return sizes.needed[size].value_or(0); };
  std::string lines = line_of(result.file->name, {"A", sizing::table_a_pages(sizes.final),
                                                  need_of(P::atrpg) + need_of(P::fvfpg) + need_of(P::mvfpg)});
  for (const design::TableRule& rule : design::table_rules) {
    if (sizes.final[rule.size] > 0)
      lines += line_of(result.file->name, {rule.letter, sizes.final[rule.size], need_of(rule.size)});
  }
  return lines;
}

std::string lines_of(const status::LiveFile& file) {
  std::string lines;
  for (const status::TableStatus& table : file.tables) {
    const std::optional<Count> days = file.from_today(table.days_left);
    lines +=
        line_of(file.name,
                {design::letter_of(table.table), table.fullness.size, table.fullness.used,
                 fmt::format("{},{},{},{},{}", table.forecast ? fmt::format("{:.3f}", table.pages_per_day) : "",
                             file.date_of(table.days_left).value_or(""), file.date_of(table.earliest_days).value_or(""),
                             days ? std::to_string(*days) : "", table.increase)});
  }
  return lines;
}

}  // namespace

std::string write_csv(const Results& results) {
  std::string text =
      "file,table,pages,pages_used,percent_used,pages_per_day,full_on,earliest_full_on,days_from_today,increase_pages,"
      "bytes\n";
  for (const FileResult& result : results.files) {
    if (result.sizes) text += lines_of(result, *result.sizes);
  }
  for (const LiveResult& live : results.live_files) text += lines_of(live.file);
  return text;
}

}  // namespace m204::output
