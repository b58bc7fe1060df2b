// Finds a CSV file's delimiter and its header, from its first rows.
#include <map>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "codepage/text.hpp"
#include "utility/data/csv/csv.hpp"
#include "utility/data/csv/sampled_rows.hpp"
#include "utility/data/source/name_evidence.hpp"

namespace m204::data {
namespace {

constexpr std::size_t rows_examined = 40;

struct CsvReading {
  char delimiter;
  std::vector<SampledRow> rows;
  std::size_t header = 0;
  std::size_t defined_names = 0;
  std::size_t agreeing_rows = 0;
  bool has_given_width = false;  // As many cells as COLUMNS has names.

  [[nodiscard]] std::size_t width() const { return rows[header].cells.size(); }
  [[nodiscard]] auto merit() const {
    return std::tuple(has_given_width, defined_names, width() > 1 ? agreeing_rows : 0, !rows[header].has_leading_blanks,
                      width());
  }
  [[nodiscard]] bool fits() const { return width() > 1 && agreeing_rows + header >= rows.size(); }
};

// An export may open with lines such as "Account:;12345", which are narrower than its table.
bool is_preamble(const SampledRow& row, std::size_t width) {
  return row.filled() > 0 && row.filled() < width && codepage::ends_with(codepage::trim(row.cells.front()), ":");
}

class Sniffer {
 public:
  Sniffer(std::string_view text, bool is_utf8, const OpenRequest& opening)
      : text_(text), is_utf8_(is_utf8), opening_(opening), columns_(opening.columns), card_(opening.card) {}

  [[nodiscard]] CsvReading best_reading(std::optional<char> given) const {
    if (given) return reading_with(*given);
    std::vector<CsvReading> readings;
    for (const char delimiter : {',', ';', '\t', '|', '~', '^', '\x1F', '\x01', ':'}) {
      CsvReading reading = reading_with(delimiter);
      // The rarer delimiters are as likely to be part of a value.
      const bool is_rare = readings.size() >= 4;
      const bool is_vouched_for = reading.defined_names > 1 || reading.has_given_width;
      if (!is_rare || is_vouched_for ||
          (reading.fits() && (delimiter != ':' || (reading.width() > 3 && !readings.front().fits()))))
        readings.push_back(std::move(reading));
    }
    std::stable_sort(readings.begin(), readings.end(),
                     [](const CsvReading& a, const CsvReading& b) { return a.merit() > b.merit(); });
    const CsvReading& best = readings[0];
    const CsvReading& next = readings[1];
    if (best.fits() && next.fits() && best.has_given_width == next.has_given_width &&
        best.defined_names == next.defined_names && best.header >= next.header)
      opening_.doubt(cards::prose("its rows fit both {} and {}, and it is split at the first of those",
                                  delimiter_name(best.delimiter), delimiter_name(next.delimiter)),
                     "Say which it has, with DELIMITER on the PROFILE card.");
    return best;
  }

  // Programs that write tabs or bars often quote nothing, so a quote mark there may be part of a value.
  [[nodiscard]] bool has_quotes(char delimiter, std::size_t width) const {
    if (card_.has_quotes || delimiter == ',' || text_.find('"') == std::string_view::npos)
      return card_.has_quotes.value_or(true);
    constexpr std::size_t most_rows = 2000;
    const std::string_view text = text_.substr(0, text_.rfind('\n', 131072) + 1);
    const std::vector<SampledRow> quoted = first_rows(text, delimiter, true, most_rows);
    const std::vector<SampledRow> plain = first_rows(text, delimiter, false, most_rows);
    return std::any_of(quoted.begin(), quoted.end(), [](const SampledRow& row) { return row.has_quoted_cell; }) ||
           std::none_of(quoted.begin(), quoted.end(), [](const SampledRow& row) { return row.has_bad_quote; }) ||
           std::any_of(plain.begin(), plain.end(),
                       [&](const SampledRow& row) { return row.cells.size() != width && row.filled() > 0; });
  }

  [[nodiscard]] bool is_defined(const std::string& cell) const {
    return cell.size() <= 1024 && columns_.is_named_in_deck(name_text(cell, is_utf8_));
  }

  [[nodiscard]] bool has_firm_header(const CsvReading& reading, bool has_quotes) const {
    // Fewer of very wide rows, to keep within the least --memory.
    const std::size_t rows_compared =
        std::clamp<std::size_t>(50000 / std::max<std::size_t>(1, reading.width()), 10, 500);
    std::vector<SampledRow> rows = first_rows(text_, reading.delimiter, has_quotes, reading.header + rows_compared);
    if (reading.header >= rows.size()) return false;
    const std::vector<std::string>& names = rows[reading.header].cells;
    std::vector<HeaderCell> headings;
    headings.reserve(names.size());
    for (const std::string& name : names) headings.push_back({codepage::trim(name), is_defined(name)});
    for (std::size_t row = reading.header + 1; row < rows.size(); ++row) {
      const std::vector<std::string>& cells = rows[row].cells;
      // Files that were joined repeat their header, and the text may end in the middle of a row.
      if ((cells == names && names.size() > 1) || cells.size() > names.size() ||
          (cells.size() < names.size() && row + 1 == rows.size()))
        continue;
      for (std::size_t column = 0; column < cells.size(); ++column) {
        if (!codepage::trim(cells[column]).empty()) headings[column].values.push_back(codepage::trim(cells[column]));
      }
    }
    return is_certain_header(headings);
  }

 private:
  [[nodiscard]] std::size_t defined_in(const SampledRow& row) const {
    const auto is_defined = [&](const std::string& cell) { return this->is_defined(cell); };
    return static_cast<std::size_t>(std::count_if(row.cells.begin(), row.cells.end(), is_defined));
  }

  // The header is the first row that is mostly filled, or an earlier or fuller one with more of the defined names.
  [[nodiscard]] std::size_t header_of(const std::vector<SampledRow>& rows) const {
    if (card_.header_row) return static_cast<std::size_t>(std::max<Count>(card_.header_row->value, 1)) - 1;
    std::map<std::size_t, std::size_t> rows_by_width;
    for (const SampledRow& row : rows) rows_by_width[row.cells.size()] += row.filled() > 0 ? 1U : 0U;
    const auto is_rarer = [](const auto& a, const auto& b) {
      return std::pair(a.second, a.first) < std::pair(b.second, b.first);
    };
    const std::size_t width = std::max_element(rows_by_width.begin(), rows_by_width.end(), is_rarer)->first;
    std::size_t header = 0;
    while (header + 1 < rows.size() && (rows[header].filled() * 2 <= width || is_preamble(rows[header], width)))
      ++header;
    if (rows[header].filled() * 2 <= width) header = 0;

    std::size_t most_defined = defined_in(rows[header]);
    std::size_t fullest_above = 0;
    for (std::size_t index = 0; index < rows.size(); ++index) {
      // One name could be a value that matches by chance, unless the rows above are narrower, or set off.
      const bool may_be_header = rows[index].filled() > fullest_above || (index > 0 && rows[index - 1].filled() == 0) ||
                                 defined_in(rows[index]) > 1;
      if (may_be_header && defined_in(rows[index]) > most_defined) {
        header = index;
        most_defined = defined_in(rows[index]);
      }
      fullest_above = std::max(fullest_above, rows[index].filled());
    }
    return header;
  }

  [[nodiscard]] CsvReading reading_with(char delimiter) const {
    CsvReading reading{delimiter,
                       first_rows(text_, delimiter, card_.has_quotes.value_or(true),
                                  rows_examined + static_cast<std::size_t>(design::value_or(card_.header_row, 0)))};
    const bool has_no_header = !card_.columns.empty() && design::value_or(card_.header_row, 0) == 0;
    reading.header = has_no_header ? 0 : std::min(header_of(reading.rows), reading.rows.size() - 1);
    reading.has_given_width = reading.width() == card_.columns.size();
    reading.defined_names = defined_in(reading.rows[reading.header]);
    const auto agrees = [&](const SampledRow& row) { return row.cells.size() == reading.width(); };
    reading.agreeing_rows = static_cast<std::size_t>(std::count_if(reading.rows.begin(), reading.rows.end(), agrees));
    return reading;
  }

  std::string_view text_;
  bool is_utf8_;
  const OpenRequest& opening_;
  const ColumnMap& columns_;
  const design::ProfileCard& card_;
};

// Some programs leave off the delimiters of a row's last empty cells. They then do so in every such row.
bool leaves_cells_off(const CsvReading& reading) {
  std::size_t short_rows = 0;
  for (std::size_t index = reading.header + 1; index + 1 < reading.rows.size(); ++index) {
    const SampledRow& row = reading.rows[index];
    if (row.filled() == 0) continue;
    if (row.cells.back().empty() || row.has_bad_quote) return false;
    short_rows += row.cells.size() < reading.width() ? 1U : 0U;
  }
  return short_rows > 2 && short_rows * 10 > reading.rows.size();
}

bool expects_names(const design::File& file) {
  const std::vector<design::FieldMap>& maps = file.sources.fields;
  if (std::any_of(maps.begin(), maps.end(), [](const design::FieldMap& map) { return map.column.has_value(); }))
    return false;
  return std::any_of(file.fields.begin(), file.fields.end(), [](const design::Field& field) {
    return field.is_visible() && !field.is_drafted && !codepage::starts_with(field.name, numbered_column_prefix);
  });
}

// The row that could have been the header is counted, and so are those above it that are as wide.
void number_columns(const CsvReading& reading, const Sniffer& sniffer, bool is_utf8, const OpenRequest& opening,
                    CsvDialect& dialect) {
  std::size_t first = reading.header;
  while (first > 0 && reading.rows[first - 1].cells.size() == reading.width()) --first;
  dialect.header_bytes = first > 0 ? reading.rows[first - 1].end : 0;
  const bool may_be_header = !opening.card.header_row;
  bool has_defined_name = false;
  for (const std::string& cell : reading.rows[first].cells) {
    const bool is_vouched_for = may_be_header && sniffer.is_defined(cell);
    has_defined_name |= is_vouched_for;
    dialect.names.push_back(is_vouched_for ? name_text(cell, is_utf8) : numbered_column(dialect.names.size()));
  }
  if (!may_be_header) return;
  if (!has_defined_name && expects_names(opening.columns.file()))
    opening.refuse(
        "no row clearly holds the column names. Give HEADER=1, or HEADER=n, for the row that has the names, or "
        "COLUMNS=(name,name,...) if none has");
  opening.messages.add(msg::columns_numbered(opening.card.place, opening.name, first + 1, first + 1));
}

}  // namespace

std::string delimiter_name(char delimiter) {
  const cards::Choices<char> names{{"commas", ','}, {"semicolons", ';'}, {"bars", '|'}, {"tabs", '\t'}};
  for (const auto& [name, value] : names) {
    if (value == delimiter) return std::string(name);
  }
  const std::string text = name_text({&delimiter, 1}, false);
  return codepage::printable(text) == text ? cards::quoted(text)
                                           : cards::hexadecimal(static_cast<unsigned char>(delimiter));
}

CsvDialect sniff_csv(const io::PeekedSource& text, std::optional<char> delimiter, bool is_utf8,
                     const OpenRequest& opening) {
  const design::ProfileCard& card = opening.card;
  if (text.head().empty()) opening.refuse("it is empty. Check the job that wrote or transferred it");
  const Sniffer sniffer(text.head(), is_utf8, opening);
  const CsvReading reading = sniffer.best_reading(delimiter);
  const SampledRow& header = reading.rows[reading.header];
  CsvDialect dialect{reading.delimiter, sniffer.has_quotes(reading.delimiter, reading.width()),
                     card.has_quotes.has_value(), card.trim, card.columns};
  if (!dialect.has_quotes && !card.has_quotes)
    opening.doubt("its quote marks do not pair as CSV's do, and are taken as parts of values",
                  "Give QUOTE=NONE if that is right, and QUOTE=DOUBLE if not.");
  dialect.has_short_rows = card.has_short_rows || leaves_cells_off(reading);
  if (dialect.has_short_rows && !card.has_short_rows)
    opening.doubt(
        "many of its rows have fewer cells than its header, and the last cells of those are taken to be empty",
        "If that is right, give SHORTROWS on the PROFILE card.");
  std::size_t repeated_names = 0;
  for (std::size_t index = 0; index < std::min(card.columns.size(), header.cells.size()); ++index)
    repeated_names += design::alike(ColumnMap::normalized(name_text(header.cells[index], is_utf8))) ==
                              design::alike(card.columns[index])
                          ? 1U
                          : 0U;
  const bool has_own_header = card.header_row ? card.header_row->value > 0 : repeated_names * 2 > card.columns.size();
  if (!card.columns.empty() && !has_own_header) {
    if (!card.header_row && (repeated_names > 0 || sniffer.has_firm_header(reading, dialect.has_quotes)))
      opening.doubt("its first row looks like names, and is counted",
                    "Give HEADER=1 to leave it out, or HEADER=0 to count it.");
    return dialect;
  }

  if (header.end == text.head().size() && !text.head_is_all())
    opening.refuse("its header does not end within the first MiB. Look for an open quote");
  if (card.header_row && static_cast<std::size_t>(card.header_row->value) > reading.rows.size())
    opening.refuse("it has fewer rows than HEADER says. Correct HEADER");
  const bool is_open = !card.header_row && card.columns.empty();
  const bool has_header =
      is_open ? sniffer.has_firm_header(reading, dialect.has_quotes) : design::value_or(card.header_row, 1) > 0;
  if (is_open && reading.defined_names == 0 && expects_names(opening.columns.file()) &&
      (!has_header || reading.width() == 1)) {
    opening.refuse(delimiter && reading.width() == 1
                       ? "its first row does not have its DELIMITER. Correct that, or leave it out"
                       : "no row near its start names a defined field. Give HEADER=1, or HEADER=n, for the row that "
                         "has the names, or COLUMNS=(name,name,...) if none has");
  }
  if (!has_header) {
    number_columns(reading, sniffer, is_utf8, opening, dialect);
    return dialect;
  }
  dialect.trims |= header.cells.size() > 1 && header.has_leading_blanks;
  dialect.header_row = reading.header + 1;
  dialect.header_bytes = header.end;
  const std::size_t start = reading.header > 0 ? reading.rows[reading.header - 1].end : 0;
  if (header.cells.size() > 1) dialect.header_line = text.head().substr(start, header.end - start);
  if (card.columns.empty()) {
    for (const std::string& cell : header.cells) dialect.names.push_back(name_text(cell, is_utf8));
  }
  return dialect;
}

}  // namespace m204::data
