#include "reports/print_table.hpp"

#include <algorithm>
#include <numeric>

#include "codepage/text.hpp"
#include "reports/cell_text.hpp"

namespace m204::reports {
namespace {

constexpr std::size_t usual_gutter = 2;

using Widths = std::vector<std::size_t>;

std::size_t longest_word(std::string_view text) {
  std::size_t longest = 0;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find(' ', start), text.size());
    longest = std::max(longest, codepage::width(text.substr(start, end - start)));
  }
  return longest;
}

// A table whose cells have become text.
class Grid {
 public:
  struct Line {
    std::vector<std::string> cells;
    std::string alarm{};
    std::string below{};
  };

  explicit Grid(std::vector<Column> columns) : columns_(std::move(columns)) {}

  void add(Line row) {
    row.cells.resize(columns_.size());
    rows_.push_back(std::move(row));
  }
  [[nodiscard]] bool fits(const Printer& printer) const { return total_of(natural_widths()) <= printer.columns(); }
  void remove_column(std::size_t index);
  void print(Printer& printer);

 private:
  [[nodiscard]] std::size_t total_of(const Widths& widths) const {
    return std::accumulate(widths.begin(), widths.end(), gutter_ * widths.size());
  }
  [[nodiscard]] Widths natural_widths() const;
  [[nodiscard]] Widths least_widths() const;
  [[nodiscard]] Widths widths_within(std::size_t columns) const;
  [[nodiscard]] std::vector<std::string> lines_of(const std::vector<std::string>& row, const Widths& widths) const;
  void move_last_column_below();
  void print_as_sentences(Printer& printer) const;

  std::vector<Column> columns_;
  std::vector<Line> rows_;
  std::size_t gutter_ = usual_gutter;
};

void Grid::remove_column(std::size_t index) {
  const auto offset = static_cast<std::ptrdiff_t>(index);
  columns_.erase(columns_.begin() + offset);
  for (Line& row : rows_) row.cells.erase(row.cells.begin() + offset);
}

Widths Grid::natural_widths() const {
  Widths widths;
  for (const Column& column : columns_) widths.push_back(codepage::width(column.title));
  for (const Line& row : rows_) {
    for (std::size_t index = 0; index < widths.size(); ++index) {
      if (row.cells[index].size() > widths[index])
        widths[index] = std::max(widths[index], codepage::width(row.cells[index]));
    }
  }
  return widths;
}

// At these, no word or figure is broken, and long text still has a few words to a line.
Widths Grid::least_widths() const {
  constexpr std::size_t a_few_words = 20;
  Widths widths = natural_widths();
  for (std::size_t index = 0; index < widths.size(); ++index) {
    std::size_t least = longest_word(columns_[index].title);
    for (const Line& row : rows_) {
      const std::string& cell = row.cells[index];
      const std::size_t whole = codepage::width(cell);
      least = std::max(
          {least, longest_word(cell), columns_[index].align == Align::right ? whole : std::min(whole, a_few_words)});
    }
    widths[index] = least;
  }
  return widths;
}

Widths Grid::widths_within(std::size_t columns) const {
  Widths widths = natural_widths();
  if (total_of(widths) <= columns) return widths;
  const Widths least = least_widths();
  for (std::size_t& width : widths) width = std::min(width, columns);
  const auto rank = [&](std::size_t index) {
    return std::tuple(widths[index] > least[index], columns_[index].align == Align::left && widths[index] > 8,
                      widths[index]);
  };
  for (std::size_t total = total_of(widths); total > columns; --total) {
    std::size_t widest = 0;
    for (std::size_t index = 1; index < widths.size(); ++index) widest = rank(index) > rank(widest) ? index : widest;
    --widths[widest];
  }
  return widths;
}

std::vector<std::string> Grid::lines_of(const std::vector<std::string>& row, const Widths& widths) const {
  std::vector<std::string> lines(1);
  lines.front().reserve(print_columns);
  std::size_t margin = gutter_;
  const auto put = [&](std::size_t line, std::size_t index, std::string_view text) {
    if (line == lines.size()) lines.emplace_back();
    const std::size_t start =
        margin + (columns_[index].align == Align::right ? widths[index] - codepage::width(text) : 0);
    lines[line].append(start - codepage::width(lines[line]), ' ') += text;
  };
  for (std::size_t index = 0; index < row.size(); margin += widths[index++] + gutter_) {
    if (codepage::width(row[index]) <= widths[index]) {
      put(0, index, row[index]);
      continue;
    }
    std::size_t line = 0;
    for (const std::string& part : codepage::wrap(row[index], widths[index])) put(line++, index, part);
  }
  return lines;
}

std::string titled(const Column& column, const std::string& cell) {
  std::string text(codepage::trim(cell));
  return column.title.empty() || text.empty() ? text : std::string(codepage::trim(column.title)) + ": " + text;
}

void Grid::move_last_column_below() {
  for (Line& row : rows_) row.below = titled(columns_.back(), row.cells.back());
  remove_column(columns_.size() - 1);
}

void Grid::print_as_sentences(Printer& printer) const {
  for (const Line& row : rows_) {
    std::string text;
    for (std::size_t index = 0; index < columns_.size(); ++index) {
      if (!row.cells[index].empty())
        text += (text.empty()                    ? "  "
                 : columns_[index].title.empty() ? " "
                                                 : "; ") +
                titled(columns_[index], row.cells[index]);
    }
    printer.highlight(row.alarm, Ink::red);
    printer.print(row.below.empty() ? text : text + "; " + row.below, 3 * usual_gutter);
  }
}

void Grid::print(Printer& printer) {
  const auto is_too_wide = [&] { return printer.is_terminal() && total_of(least_widths()) > printer.columns(); };
  if (is_too_wide() && columns_.size() > 1 && columns_.back().align == Align::left) move_last_column_below();
  if (is_too_wide()) gutter_ = 1;
  if (is_too_wide()) return print_as_sentences(printer);
  const Widths widths = widths_within(printer.columns());
  std::vector<std::string> titles;
  for (const Column& column : columns_) titles.push_back(column.title);
  const bool has_titles =
      std::any_of(titles.begin(), titles.end(), [](const std::string& title) { return !title.empty(); });
  for (const Line& row : rows_) {
    const std::vector<std::string> lines = lines_of(row.cells, widths);
    const bool is_first = &row == &rows_.front();
    if ((printer.reserve(lines.size() + (is_first ? 2 : 0)) || is_first) && has_titles) {
      for (const std::string& line : lines_of(titles, widths)) printer.print(line);
    }
    printer.highlight(row.alarm, Ink::red);
    for (const std::string& line : lines) printer.print(line);
    if (!row.below.empty()) printer.print(std::string(2 * usual_gutter, ' ') + row.below, 3 * usual_gutter);
  }
}

}  // namespace

void print_table(Printer& printer, Table table) {
  const std::size_t width = table.columns.size();
  Grid grid(std::move(table.columns));
  std::vector<bool> has_bars(width);
  for (Row& row : table.rows) {
    Grid::Line line;
    line.cells.reserve(width);
    for (Cell& cell : row) {
      if (const auto* alarm = std::get_if<Alarm>(&cell.content)) line.alarm = alarm->text;
      if (std::holds_alternative<Bar>(cell.content)) has_bars.at(line.cells.size()) = true;
      line.cells.push_back(text_of(std::move(cell)));
    }
    grid.add(std::move(line));
  }
  for (std::size_t index = width; printer.is_terminal() && index-- > 0;) {
    if (has_bars[index] && !grid.fits(printer)) grid.remove_column(index);
  }
  grid.print(printer);
}

// A long sum has its numbers on a line of their own, under the symbols that they replace.
void print_formulas(Printer& printer, const Formulas& formulas) {
  constexpr std::size_t room_for_names = 36;
  const std::size_t longest_sum = printer.columns() - room_for_names;
  Grid grid({{""}, {""}, {""}});
  for (const Formula& step : formulas.steps) {
    const bool numbers_add_nothing = step.numbers == step.result || step.numbers == step.symbols;
    const std::string rest = (numbers_add_nothing ? "" : "=  " + step.numbers + "  ") + "=  " + step.result;
    std::string sum = "=  " + step.symbols;
    const bool fits = sum.size() + rest.size() < longest_sum;
    if (fits) sum.append("  ").append(rest);
    grid.add({{step.subject, std::string(step.symbol), std::move(sum)}});
    if (!fits) grid.add({{"", "", rest}});
  }
  grid.print(printer);
}

}  // namespace m204::reports
