#include "utility/data/csv/aligned_columns.hpp"

#include "codepage/text.hpp"

namespace m204::data {
namespace {

constexpr char unit_separator = '\x1F';
constexpr std::size_t lines_searched = 12;

std::string_view take_line(std::string_view& text) {
  std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  line.remove_prefix(std::min(line.size(), line.find_first_not_of('\f')));
  return line.substr(0, line.find_last_not_of(" \r\f") + 1);
}

// Where each run of dashes starts; empty unless the line is a rule.
std::vector<std::size_t> starts_in(std::string_view rule) {
  std::vector<std::size_t> starts;
  if (rule.find_first_not_of("-= ") != std::string_view::npos) return starts;
  for (std::size_t index = 0; index < rule.size(); ++index) {
    if (rule[index] != ' ' && (index == 0 || rule[index - 1] == ' ')) starts.push_back(index);
  }
  return starts;
}

// Such as "48 rows selected." or "(48 rows affected)".
bool counts_rows(std::string_view line) {
  const std::string text = codepage::upper(line.substr(std::min(line.size(), line.find_first_not_of(" ("))));
  const cards::Words words = cards::words_of(text);
  return words.size() > 1 && words.size() < 4 && codepage::all_digits(words[0]) &&
         cards::contains({"ROW", "ROWS", "ROW)", "ROWS)", "ROW(S)", "RECORD(S)", "RECORDS"}, words[1]) &&
         (words.size() == 2
              ? line.back() == ')'
              : codepage::starts_with(words[2], "SELECTED") || codepage::starts_with(words[2], "AFFECTED"));
}

bool is_from_the_query_tool(std::string_view line) {
  return counts_rows(line) || codepage::starts_with(line, "SQL> ") || codepage::starts_with(line, "Elapsed: ") ||
         codepage::starts_with(line, "Completion time: ");
}

// SQL*Plus puts a blank line after a row that it has wrapped.
bool has_wrapped_rows(std::string_view lines, std::size_t second_column) {
  std::size_t wrapped = 0;
  for (std::string_view above; !lines.empty();) {
    const std::string_view line = take_line(lines);
    wrapped += line.empty() && !above.empty() && above.find_first_not_of(' ') >= second_column ? 1U : 0U;
    above = line;
  }
  return wrapped > 2;
}

struct Table {
  std::string header;
  std::string rule;
  std::vector<std::size_t> starts;
  bool is_utf8;

  // A value that runs into the next column gives the row a cell too many, which is then reported.
  void append_row(std::string_view line, std::string& output) const {
    bool is_misaligned = false;
    for (std::size_t column = 0; column < starts.size(); ++column) {
      std::string_view cell = line;
      if (column + 1 < starts.size()) {
        const std::size_t width = starts[column + 1] - (column == 0 ? 0 : starts[column]);
        cell = is_utf8 ? codepage::first_columns(line, width) : line.substr(0, width);
        is_misaligned |= cell.size() < line.size() && cell.back() != ' ';
      }
      line.remove_prefix(cell.size());
      output.append(codepage::trim(cell)).push_back(unit_separator);
    }
    if (is_misaligned) output += "??";
    output.back() = '\n';
  }

  std::size_t operator()(std::string_view bytes, bool is_last, std::string& output) const {
    std::string_view lines = is_last ? bytes : bytes.substr(0, bytes.rfind('\n') + 1);
    const std::size_t taken = lines.size();
    while (!lines.empty()) {
      const std::string_view line = take_line(lines);
      if (!line.empty() && line != header && line != rule && !is_from_the_query_tool(line)) append_row(line, output);
    }
    return taken;
  }
};

}  // namespace

std::optional<CsvDialect> split_aligned_columns(std::unique_ptr<io::PeekedSource>& text, bool is_utf8,
                                                const OpenRequest& opening) {
  const design::ProfileCard& card = opening.card;
  if (card.delimiter || card.header_row) return std::nullopt;
  std::string_view rest = text->head();
  std::string_view header;
  for (std::size_t number = 0; number < lines_searched && !rest.empty(); ++number) {
    const std::string_view line = take_line(rest);
    const Table table{std::string(header), std::string(line), starts_in(line), is_utf8};
    header = line;
    // One run of dashes may only underline the title of a CSV file.
    const bool may_be_csv = rest.substr(0, 4096).find_first_of(",;\t|") != std::string_view::npos;
    if (table.starts.size() < (may_be_csv ? 2 : 1) || table.header.empty() ||
        (table.starts.size() == 1 && line.size() < 3))
      continue;
    if (table.starts.size() > 1 && has_wrapped_rows(rest, table.starts[1]))
      opening.doubt("some of its values seem to run on to a second line, which is counted as a record",
                    "Print it again with wider columns, or export it as CSV.");
    std::string names;
    table.append_row(table.header, names);
    CsvDialect dialect{unit_separator, false, true};
    for (std::size_t start = 0, end = 0; start < names.size(); start = end + 1) {
      end = std::min(names.find(unit_separator, start), names.size() - 1);
      dialect.names.push_back(name_text(names.substr(start, end - start), is_utf8));
    }
    if (dialect.names.size() != table.starts.size()) return std::nullopt;
    if (!card.columns.empty()) dialect.names = card.columns;
    text->skip(text->head().size() - rest.size());
    text = std::make_unique<io::PeekedSource>(std::make_unique<io::RecodedSource>(std::move(text), table));
    return dialect;
  }
  return std::nullopt;
}

}  // namespace m204::data
