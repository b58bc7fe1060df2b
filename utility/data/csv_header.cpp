// Finds a CSV file's delimiter and its header, from its first rows.
#include <map>

#include "cards/messages/catalogue/profile.hpp"
#include "codepage/text.hpp"
#include "utility/data/format.hpp"

namespace m204::data {
namespace {

constexpr std::size_t rows_examined = 40;

struct Row {
  std::vector<std::string> cells;
  std::size_t end = 0;
  bool has_leading_blanks = true;  // On every cell after the first.

  [[nodiscard]] std::size_t filled() const {
    return static_cast<std::size_t>(std::count_if(
        cells.begin(), cells.end(), [](const std::string& cell) { return !codepage::trim(cell).empty(); }));
  }
};

std::vector<Row> first_rows(std::string_view text, char delimiter, std::size_t count) {
  std::vector<Row> rows;
  for (std::size_t index = 0; index < text.size() && rows.size() < count;) {
    Row& row = rows.emplace_back();
    row.cells.emplace_back();
    for (bool in_quotes = false; index < text.size();) {
      const char c = text[index++];
      std::string& cell = row.cells.back();
      if (c == '"' && in_quotes && text.substr(index, 1) == "\"") {
        cell += text[index++];
      } else if (c == '"' && (in_quotes || codepage::trim(cell).empty())) {
        in_quotes = !in_quotes;
      } else if (in_quotes || (c != delimiter && c != '\n' && c != '\r')) {
        cell += c;
      } else if (c == delimiter) {
        row.has_leading_blanks = row.has_leading_blanks && text.substr(index, 1) == " ";
        row.cells.emplace_back();
      } else if (c == '\n') {
        break;
      }
    }
    row.end = index;
  }
  return rows;
}

bool is_numeric(std::string_view cell) {
  return std::any_of(cell.begin(), cell.end(), codepage::is_digit) &&
         cell.find_first_not_of("0123456789 .,:/+-") == std::string_view::npos;
}

struct Reading {
  char delimiter;
  std::vector<Row> rows;
  std::size_t header = 0;
  std::size_t defined_names = 0;
  std::size_t agreeing_rows = 0;

  [[nodiscard]] std::size_t width() const { return rows[header].cells.size(); }
  [[nodiscard]] auto merit() const { return std::tuple(defined_names, width() > 1 ? agreeing_rows : 0, width()); }

  // A header has words where the rows have numbers, and its words do not come again below it.
  [[nodiscard]] bool header_looks_like_data() const {
    bool has_numbers = false;
    bool has_repeats = false;
    for (std::size_t column = 0; column < width(); ++column) {
      const std::string& name = rows[header].cells[column];
      std::size_t cells = 0;
      std::size_t numbers = 0;
      for (std::size_t row = header + 1; row < rows.size(); ++row) {
        if (column >= rows[row].cells.size() || rows[row].cells[column].empty()) continue;
        ++cells;
        numbers += is_numeric(rows[row].cells[column]) ? 1U : 0U;
        has_repeats = has_repeats || rows[row].cells[column] == name;
      }
      if (cells == 0 || numbers < cells || name.empty()) continue;
      if (!is_numeric(name)) return false;
      has_numbers = true;
    }
    return has_numbers || has_repeats;
  }
};

class Sniffer {
 public:
  Sniffer(std::string_view text, bool is_utf8, const Columns& columns)
      : text_(text), is_utf8_(is_utf8), columns_(columns), card_(*columns.file().profile) {}

  [[nodiscard]] Reading best_reading() const {
    std::optional<Reading> best;
    for (const char delimiter : {',', ';', '\t', '|'}) {
      if (card_.delimiter && delimiter != card_.delimiter) continue;
      Reading reading = reading_with(delimiter);
      if (!best || reading.merit() > best->merit()) best = std::move(reading);
    }
    return *best;
  }

 private:
  [[nodiscard]] std::size_t defined_in(const Row& row) const {
    const auto is_defined = [&](const std::string& cell) {
      return cell.size() <= 1024 && columns_.defined(name_text(cell, is_utf8_)).has_value();
    };
    return static_cast<std::size_t>(std::count_if(row.cells.begin(), row.cells.end(), is_defined));
  }

  // The header is the first row that is mostly filled, or an earlier or fuller one with more of the defined names.
  [[nodiscard]] std::size_t header_of(const std::vector<Row>& rows) const {
    if (card_.header_row) return static_cast<std::size_t>(std::max<Count>(card_.header_row->value, 1)) - 1;
    std::map<std::size_t, std::size_t> rows_by_width;
    for (const Row& row : rows) rows_by_width[row.cells.size()] += row.filled() > 0 ? 1U : 0U;
    const auto is_rarer = [](const auto& a, const auto& b) {
      return std::pair(a.second, a.first) < std::pair(b.second, b.first);
    };
    const std::size_t width = std::max_element(rows_by_width.begin(), rows_by_width.end(), is_rarer)->first;
    std::size_t header = 0;
    while (header + 1 < rows.size() && rows[header].filled() * 2 <= width) ++header;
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

  [[nodiscard]] Reading reading_with(char delimiter) const {
    Reading reading{
        delimiter,
        first_rows(text_, delimiter, rows_examined + static_cast<std::size_t>(design::value_or(card_.header_row, 0)))};
    reading.header = std::min(header_of(reading.rows), reading.rows.size() - 1);
    reading.defined_names = defined_in(reading.rows[reading.header]);
    const auto agrees = [&](const Row& row) { return row.cells.size() == reading.width(); };
    reading.agreeing_rows = static_cast<std::size_t>(std::count_if(reading.rows.begin(), reading.rows.end(), agrees));
    return reading;
  }

  std::string_view text_;
  bool is_utf8_;
  const Columns& columns_;
  const design::ProfileCard& card_;
};

}  // namespace

CsvDialect sniff_csv(const PeekedSource& text, bool is_utf8, const std::string& name, const Columns& columns) {
  const design::File& file = columns.file();
  const design::ProfileCard& card = *file.profile;
  const auto refuse = [&](std::string_view reason) {
    throw cards::Refusal(msg::unusable_data(card.place, name, reason));
  };
  if (text.head().empty()) refuse("it is empty");
  const Reading reading = Sniffer(text.head(), is_utf8, columns).best_reading();
  const Row& header = reading.rows[reading.header];
  CsvDialect dialect{reading.delimiter, card.trim, card.columns};
  if (!card.columns.empty() && design::value_or(card.header_row, 0) == 0) return dialect;

  if (header.end == text.head().size() && !text.head_is_all())
    refuse("its header does not end within the first MiB; look for an open quote");
  if (card.header_row && static_cast<std::size_t>(card.header_row->value) > reading.rows.size())
    refuse("it has fewer rows than HEADER says");
  const bool expects_names = std::any_of(file.fields.begin(), file.fields.end(),
                                         [](const design::Field& field) { return field.is_visible(); });
  if (!card.header_row && reading.defined_names == 0 && (expects_names || reading.header_looks_like_data())) {
    refuse(fmt::format(
        "{}; give HEADER=n for the row that has the names, or COLUMNS=(name,name,...) if none has",
        expects_names ? "no row near its start names a defined field" : "its first row looks like data, not names"));
  }
  dialect.trims |= header.cells.size() > 1 && header.has_leading_blanks;
  dialect.header_row = reading.header + 1;
  dialect.header_bytes = header.end;
  if (card.columns.empty()) {
    for (const std::string& cell : header.cells) dialect.names.push_back(name_text(cell, is_utf8));
  }
  return dialect;
}

}  // namespace m204::data
