#include <cstring>

#include "codepage/text.hpp"
#include "utility/data/byte_scan.hpp"
#include "utility/data/format.hpp"

namespace m204::data {
namespace {

class CsvParser final : public ChunkParser {
 public:
  CsvParser(const CsvDialect& dialect, Batch& batch) : dialect_(dialect), batch_(batch) {}

  void parse(std::string_view chunk) override {
    if (columns_.empty()) name_columns();
    end_ = chunk.data() + chunk.size();
    StopFinder stops(chunk.data(), dialect_.delimiter, '\n');
    for (const char* cursor = chunk.data(); cursor < end_;) cursor = read_row(cursor, stops);
  }

 private:
  void name_columns() {
    for (const std::string& name : dialect_.names) {
      const bool has_name = !Columns::normalized(name).empty();
      columns_.push_back(has_name ? batch_.column_named(name) : no_column);
      if (has_name) least_cells_ = columns_.size();
    }
  }

  const char* read_row(const char* cursor, StopFinder& stops) {
    const std::size_t* const columns = columns_.data();
    const std::size_t width = columns_.size();
    const bool trims = dialect_.trims;
    std::size_t cells = 0;
    std::size_t last_filled = 0;
    for (bool is_last = false; !is_last;) {
      std::string_view value;
      const char* stop = nullptr;
      if ((*cursor == '"' && dialect_.has_quotes) || trims) {
        stop = read_cell_with_care(cursor, stops, value);
        is_last = *stop == '\n';
      } else {
        stop = stops.next();
        is_last = *stop == '\n';
        value = {cursor, static_cast<std::size_t>(stop - cursor)};
        if (is_last && !value.empty() && value.back() == '\r') value.remove_suffix(1);
      }
      cursor = stop + 1;
      ++cells;
      if (value.empty()) continue;
      if (has_odd_edge(value.data(), value.size())) {
        if (cells == 1 && is_last && width > 1 && codepage::trim(value).empty()) break;  // A blank line.
        if (!batch_.check_edges(value)) continue;
      }
      last_filled = cells;
      if (cells <= width)
        batch_.add(columns[cells - 1] == no_column ? name_late(cells) : columns[cells - 1], value.data(), value.size());
    }
    end_row(cells, last_filled);
    return cursor;
  }

  void end_row(std::size_t cells, std::size_t last_filled) {
    if (last_filled == 0) {
      batch_.faults.empty_rows += cells > 1 || columns_.size() == 1 ? 1 : 0;
      return;
    }
    // A spreadsheet may add empty cells at the end, or leave out those of columns with no name.
    if (cells < least_cells_ || last_filled > columns_.size()) {
      batch_.fault(FaultKind::ragged_row, 0, static_cast<Count>(cells), static_cast<Count>(columns_.size()));
    }
    batch_.end_record();
  }

  // A column with no name counts only if it turns out to hold something.
  [[gnu::noinline]] std::size_t name_late(std::size_t position) {
    return columns_[position - 1] = batch_.column_named(fmt::format("COLUMN.{}", position));
  }

  // Returns the delimiter or line end that follows the cell.
  const char* read_cell_with_care(const char* cursor, StopFinder& stops, std::string_view& value) {
    while (dialect_.trims && *cursor == ' ') ++cursor;
    const bool is_quoted = *cursor == '"' && dialect_.has_quotes;
    if (is_quoted) {
      cursor = read_quoted(cursor + 1, value);
      stops.resume_at(cursor);
      if (!dialect_.are_quotes_settled && could_be_rows(value)) batch_.fault(FaultKind::quote_spans_rows);
    }
    const char* stop = stops.next();
    std::string_view rest(cursor, static_cast<std::size_t>(stop - cursor));
    if (*stop == '\n' && !rest.empty() && rest.back() == '\r') rest.remove_suffix(1);
    if (!is_quoted) value = rest;
    if (is_quoted && !rest.empty() && !codepage::trim(rest).empty()) batch_.fault(FaultKind::open_quote);
    if (dialect_.trims) value = codepage::trim(value);
    return stop;
  }

  // As when one value starts with a mark for inches, and a later one of the column ends with it.
  [[nodiscard]] bool could_be_rows(std::string_view value) const {
    if (value.find('\n') == std::string_view::npos || columns_.size() < 2) return false;
    const auto count_of = [&](char c) { return static_cast<std::size_t>(std::count(value.begin(), value.end(), c)); };
    return count_of(dialect_.delimiter) == count_of('\n') * (columns_.size() - 1) && dialect_.delimiter != ',';
  }

  // Returns what follows the closing quote.
  const char* read_quoted(const char* start, std::string_view& value) {
    unescaped_.clear();
    for (const char* cursor = start;;) {
      const auto* quote = static_cast<const char*>(std::memchr(cursor, '"', static_cast<std::size_t>(end_ - cursor)));
      if (quote == nullptr) {
        batch_.fault(FaultKind::open_quote);
        least_cells_ = 0;  // The data ends here, and the fault is already reported.
        return end_ - 1;
      }
      if (quote[1] != '"' && cursor == start) {
        value = {start, static_cast<std::size_t>(quote - start)};
        return quote + 1;
      }
      unescaped_.append(cursor, quote + 1);
      cursor = quote + 2;
      if (quote[1] == '"') continue;
      const std::size_t size = unescaped_.size() - 1;
      unescaped_.append(read_ahead, '\0');
      value = {unescaped_.data(), size};
      return quote + 1;
    }
  }

  const CsvDialect& dialect_;
  Batch& batch_;
  std::vector<std::size_t> columns_;
  std::size_t least_cells_ = 0;
  const char* end_ = nullptr;
  std::string unescaped_;
};

class CsvFormat final : public Format {
 public:
  explicit CsvFormat(CsvDialect dialect) : dialect_(std::move(dialect)) {}

  [[nodiscard]] std::size_t whole_records(std::string_view bytes) const override {
    const std::size_t lines = bytes.rfind('\n') + 1;
    if (!dialect_.has_quotes || bytes.substr(0, lines).find('"') == std::string_view::npos) return lines;
    // A line end inside quotes ends no record. As in the parser, a quote opens only at the start of a cell.
    std::size_t whole = 0;
    bool in_quotes = false;
    const char* closed_at = nullptr;
    StopFinder stops(bytes.data(), '"', '\n');
    for (const char* stop = nullptr; stop != bytes.data() + lines - 1;) {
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
  [[nodiscard]] bool starts_cell(const char* start, const char* place) const {
    while (dialect_.trims && place > start && place[-1] == ' ') --place;
    return place == start || place[-1] == dialect_.delimiter || place[-1] == '\n';
  }

  CsvDialect dialect_;
};

}  // namespace

std::unique_ptr<Format> csv_format(CsvDialect dialect) { return std::make_unique<CsvFormat>(std::move(dialect)); }

}  // namespace m204::data
