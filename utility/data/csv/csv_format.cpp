#include "codepage/text.hpp"
#include "utility/data/batch/byte_scan.hpp"
#include "utility/data/csv/csv.hpp"
#include "utility/data/csv/regular_rows.hpp"
#include "utility/data/source/name_evidence.hpp"
#include "utility/data/source/rows.hpp"

namespace m204::data {
namespace {

Rows::Routing routing_of(const CsvDialect& dialect, Batch& batch) {
  Rows::Routing routing{std::vector<std::size_t>(dialect.names.size(), no_column)};
  for (std::size_t position = 0; position < dialect.names.size(); ++position) {
    const bool has_name = !ColumnMap::normalized(dialect.names[position]).empty();
    const std::string name = has_name ? dialect.names[position] : numbered_column(position);
    const std::vector<std::string> fields = batch.names().fields_fed_by({name}, position);
    if (!has_name && fields == std::vector{name}) {
      routing.unnamed.push_back(position);
      continue;
    }
    for (const std::string& field : fields) {
      const std::size_t column = batch.column_named(field);
      if (&field == &fields.front()) {
        routing.columns[position] = column;
      } else {
        routing.columns.push_back(column);
        routing.copies.push_back(position);
      }
    }
  }
  return routing;
}

class CsvParser final : public ChunkParser {
 public:
  CsvParser(const CsvDialect& dialect, Batch& batch) : dialect_(dialect), batch_(batch) {
    for (std::size_t index = 0; index < dialect.names.size() && !dialect.has_short_rows; ++index) {
      if (!ColumnMap::normalized(dialect.names[index]).empty()) least_cells_ = index + 1;
    }
  }

  void parse(std::string_view chunk) override {
    Rows& rows = rows_ ? *rows_ : rows_.emplace(batch_, routing_of(dialect_, batch_), true);
    end_ = chunk.data() + chunk.size();
    const RegularRows regular = find_regular_rows(chunk, dialect_.delimiter, rows.width(), bounds_);
    if (regular.rows > 0 && !rows.has_copies() && !has_header_among(regular)) {
      rows.add_regular(bounds_.data(), regular.stops, regular.rows);
      return;
    }
    stops_.start(chunk, dialect_.delimiter, '\n', dialect_.has_quotes ? '"' : '\n');
    for (const char* cursor = chunk.data(); cursor < end_;) {
      if (is_header_at(cursor)) rows.fault(FaultKind::repeated_header);
      const char* const next = dialect_.trims ? nullptr : read_plain_row(cursor, rows);
      cursor = next != nullptr ? next : read_row(cursor, rows);
    }
    rows.flush();
  }

 private:
  [[nodiscard]] bool is_header_at(const char* row) const {
    const std::string& header = dialect_.header_line;
    return header.size() > 1 && row[0] == header[0] && row[1] == header[1] &&
           codepage::starts_with({row, static_cast<std::size_t>(end_ - row)}, header);
  }

  [[nodiscard]] bool has_header_among(const RegularRows& regular) const {
    for (std::size_t row = 0; row < regular.rows; ++row) {
      if (is_header_at(bounds_[row * regular.stops] + 1)) return true;
    }
    return false;
  }

  // A row with a cell for each column, whose quotes, if it has any, only stand round values. Null for any other.
  const char* read_plain_row(const char* cursor, Rows& rows) {
    const std::size_t width = rows.width();
    const char delimiter = dialect_.delimiter;
    const Span<const char*> ahead = stops_.ahead(3 * width);
    const char* const* stop = ahead.first;
    const Rows::Row cells = rows.row();
    std::size_t filled = 0;
    for (std::size_t index = 0; index < width; ++index) {
      if (stop == ahead.end()) return nullptr;
      const char* start = cursor;
      const char* end = *stop++;
      cursor = end + 1;
      if (*end == delimiter) {
        if (index + 1 == width) return nullptr;
      } else if (*end == '"') {
        if (end != start || ahead.end() - stop < 2 || **stop != '"') return nullptr;
        ++start;
        end = *stop++;
        cursor = *stop++ + 1;
        const bool is_closed = index + 1 < width ? cursor == end + 2 && end[1] == delimiter
                                                 : cursor[-1] == '\n' && cursor == end + (end[1] == '\r' ? 3 : 2);
        if (!is_closed) return nullptr;
      } else {
        if (index + 1 != width) return nullptr;
        end -= end > start && end[-1] == '\r' ? 1 : 0;
      }
      cells.set(index, {start, static_cast<std::size_t>(end - start)});
      filled |= static_cast<std::size_t>(end - start);
    }
    if (filled == 0) return nullptr;
    stops_.skip(static_cast<std::size_t>(stop - ahead.first));
    rows.end_row();
    return cursor;
  }

  const char* read_row(const char* cursor, Rows& rows) {
    const std::size_t width = rows.width();
    const Rows::Row cells = rows.empty_row();
    std::size_t count = 0;
    std::size_t last_filled = 0;
    for (bool is_last = false; !is_last;) {
      std::string_view value;
      const char* const stop = read_cell(cursor, rows, value);
      is_last = *stop == '\n';
      cursor = stop + 1;
      const bool is_blank_line = ++count == 1 && is_last && width > 1 && codepage::trim(value).empty();
      if (value.empty() || is_blank_line) continue;
      last_filled = count;
      if (count <= width) cells.set(count - 1, value);
    }
    if (last_filled == 0) {
      batch_.faults.empty_rows += count > 1 || width == 1 ? 1 : 0;
      return cursor;
    }
    // A spreadsheet may add empty cells at the end, or leave out those of columns with no name.
    if (count < least_cells_ || last_filled > width)
      rows.fault(FaultKind::ragged_row, 0, static_cast<Count>(count), static_cast<Count>(width));
    rows.end_row();
    return cursor;
  }

  // Returns the delimiter or line end that follows the cell.
  const char* read_cell(const char* cursor, Rows& rows, std::string_view& value) {
    while (dialect_.trims && *cursor == ' ' && dialect_.delimiter != ' ') ++cursor;
    const bool is_quoted = *cursor == '"' && dialect_.has_quotes;
    if (is_quoted) cursor = read_quoted(rows, value);
    const char* stop = cursor == end_ ? end_ - 1 : stops_.next();
    while (*stop == '"') stop = stops_.next();
    std::string_view rest(cursor, static_cast<std::size_t>(std::max(stop, cursor) - cursor));
    if (*stop == '\n' && !rest.empty() && rest.back() == '\r') rest.remove_suffix(1);
    if (!is_quoted) value = rest;
    if (is_quoted && !rest.empty() && !codepage::trim(rest).empty()) rows.fault(FaultKind::open_quote);
    if (dialect_.trims) value = codepage::trim(value);
    return stop;
  }

  // Returns what follows the closing quote.
  const char* read_quoted(Rows& rows, std::string_view& value) {
    const char* const start = stops_.next() + 1;
    std::size_t delimiters = 0;
    std::size_t lines = 0;
    unescaped_.clear();
    for (const char* cursor = start;;) {
      const char* const stop = stops_.next();
      if (stop == end_ - 1) {
        rows.fault(FaultKind::open_quote);
        least_cells_ = 0;  // The data ends here, and the fault is already reported.
        return end_;
      }
      if (*stop != '"') {
        ++(*stop == '\n' ? lines : delimiters);
      } else if (stop[1] == '"') {
        unescaped_.append(cursor, stop + 1);
        cursor = stops_.next() + 1;
      } else {
        value = {start, static_cast<std::size_t>(stop - start)};
        if (cursor != start) value = rows.kept(unescaped_.append(cursor, stop));
        // As when one value starts with a mark for inches, and a later one of the column ends with it.
        const bool could_be_rows =
            delimiters > 0 && delimiters == lines * (rows.width() - 1) && dialect_.delimiter != ',';
        if (could_be_rows && !dialect_.are_quotes_settled) rows.fault(FaultKind::quote_spans_rows);
        return stop + 1;
      }
    }
  }

  const CsvDialect& dialect_;
  Batch& batch_;
  std::optional<Rows> rows_;
  std::vector<const char*> bounds_;
  StopList stops_;
  std::size_t least_cells_ = 0;
  const char* end_ = nullptr;
  std::string unescaped_;
};

class CsvFormat final : public Format {
 public:
  explicit CsvFormat(CsvDialect dialect) : dialect_(std::move(dialect)) {}

  [[nodiscard]] std::size_t whole_records(std::string_view bytes) const override {
    const std::string_view lines = bytes.substr(0, bytes.rfind('\n') + 1);
    if (!dialect_.has_quotes || lines.find('"') == std::string_view::npos) return lines.size();
    // A line end inside quotes ends no record. As in the parser, a quote opens only at the start of a cell.
    const std::size_t start = known_boundary(lines);
    std::size_t whole = start;
    bool in_quotes = false;
    const char* closed_at = nullptr;
    StopList stops;
    stops.start(lines.substr(start), '"', '\n', '\n');
    for (const char* stop = lines.data() + start - 1; stop != &lines.back();) {
      stop = stops.next();
      if (*stop == '\n') {
        if (!in_quotes) whole = static_cast<std::size_t>(stop - bytes.data()) + 1;
      } else if (in_quotes) {
        in_quotes = false;
        closed_at = stop;
      } else {
        in_quotes = (closed_at != nullptr && closed_at + 1 == stop) || starts_cell(bytes.data(), stop);
      }
    }
    return whole;
  }

  [[nodiscard]] std::unique_ptr<ChunkParser> parser(Batch& batch) const override {
    return std::make_unique<CsvParser>(dialect_, batch);
  }

 private:
  // The start of a late record, if one can be told without reading all before it; else 0. After a lone quote that
  // follows other text, no quote is open: it has closed one, or it is part of a plain value.
  [[nodiscard]] std::size_t known_boundary(std::string_view lines) const {
    std::size_t boundary = 0;
    for (std::size_t index = lines.size() - 1; index > 0; --index) {
      if (lines[index] == '\n') boundary = index + 1;
      if (lines[index] != '"') continue;
      const bool follows_text = lines[index - 1] != '"' && !starts_cell(lines.data(), &lines[index]);
      if (boundary > 0 && follows_text) return boundary;
      boundary = 0;
    }
    return 0;
  }

  [[nodiscard]] bool starts_cell(const char* start, const char* place) const {
    while (dialect_.trims && place > start && place[-1] == ' ' && dialect_.delimiter != ' ') --place;
    return place == start || place[-1] == dialect_.delimiter || place[-1] == '\n';
  }

  CsvDialect dialect_;
};

}  // namespace

std::unique_ptr<Format> csv_format(CsvDialect dialect) { return std::make_unique<CsvFormat>(std::move(dialect)); }

}  // namespace m204::data
