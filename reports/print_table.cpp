#include "reports/print_table.hpp"

#include <algorithm>
#include <numeric>

#include "codepage/text.hpp"
#include "reports/cell_text.hpp"

namespace m204::reports {
namespace {

constexpr std::size_t gutter = 2;

// A table whose cells have become text.
class Grid {
 public:
  explicit Grid(std::vector<Column> columns) : columns_(std::move(columns)) {}

  void add(std::vector<std::string> row) {
    row.resize(columns_.size());
    rows_.push_back(std::move(row));
  }
  void print(Printer& printer) const;

 private:
  [[nodiscard]] std::vector<std::size_t> widths() const;
  [[nodiscard]] std::vector<std::string> lines_of(const std::vector<std::string>& row,
                                                  const std::vector<std::size_t>& widths) const;

  std::vector<Column> columns_;
  std::vector<std::vector<std::string>> rows_;
};

std::vector<std::size_t> Grid::widths() const {
  std::vector<std::size_t> widths;
  for (const Column& column : columns_) widths.push_back(codepage::width(column.title));
  for (const auto& row : rows_) {
    for (std::size_t index = 0; index < row.size(); ++index) {
      if (row[index].size() > widths[index]) widths[index] = std::max(widths[index], codepage::width(row[index]));
    }
  }
  for (std::size_t& width : widths) width = std::min(width, print_columns);
  std::size_t total = std::accumulate(widths.begin(), widths.end(), gutter * widths.size());
  for (; total > print_columns; --total) {
    std::size_t widest = 0;
    const auto rank = [&](std::size_t index) {
      return std::pair(columns_[index].align == Align::left && widths[index] > 8, widths[index]);
    };
    for (std::size_t index = 1; index < widths.size(); ++index) widest = rank(index) > rank(widest) ? index : widest;
    --widths[widest];
  }
  return widths;
}

std::vector<std::string> Grid::lines_of(const std::vector<std::string>& row,
                                        const std::vector<std::size_t>& widths) const {
  std::vector<std::string> lines(1);
  lines.front().reserve(print_columns);
  std::size_t margin = gutter;
  const auto put = [&](std::size_t line, std::size_t index, std::string_view text) {
    if (line == lines.size()) lines.emplace_back();
    const std::size_t start =
        margin + (columns_[index].align == Align::right ? widths[index] - codepage::width(text) : 0);
    lines[line].append(start - codepage::width(lines[line]), ' ') += text;
  };
  for (std::size_t index = 0; index < row.size(); margin += widths[index++] + gutter) {
    if (codepage::width(row[index]) <= widths[index]) {
      put(0, index, row[index]);
      continue;
    }
    std::size_t line = 0;
    for (const std::string& part : codepage::wrap(row[index], widths[index])) put(line++, index, part);
  }
  return lines;
}

void Grid::print(Printer& printer) const {
  const std::vector<std::size_t> column_widths = widths();
  std::vector<std::string> titles;
  for (const Column& column : columns_) titles.push_back(column.title);
  const bool has_titles =
      std::any_of(titles.begin(), titles.end(), [](const std::string& title) { return !title.empty(); });
  for (const auto& row : rows_) {
    const std::vector<std::string> lines = lines_of(row, column_widths);
    const bool is_first = &row == &rows_.front();
    if ((printer.reserve(lines.size() + (is_first ? 2 : 0)) || is_first) && has_titles) {
      for (const std::string& line : lines_of(titles, column_widths)) printer.print(line);
    }
    for (const std::string& line : lines) printer.print(line);
  }
}

}  // namespace

void print_table(Printer& printer, Table table) {
  const std::size_t width = table.columns.size();
  Grid grid(std::move(table.columns));
  for (Row& row : table.rows) {
    std::vector<std::string> texts;
    texts.reserve(width);
    for (Cell& cell : row) texts.push_back(text_of(std::move(cell)));
    grid.add(std::move(texts));
  }
  grid.print(printer);
}

// A long sum has its numbers on a line of their own, under the symbols that they replace.
void print_formulas(Printer& printer, const Formulas& formulas) {
  constexpr std::size_t longest_sum = 96;
  Grid grid({{""}, {""}, {""}});
  for (const Formula& step : formulas.steps) {
    const bool numbers_add_nothing = step.numbers == step.result || step.numbers == step.symbols;
    const std::string rest = (numbers_add_nothing ? "" : "=  " + step.numbers + "  ") + "=  " + step.result;
    std::string sum = "=  " + step.symbols;
    const bool fits = sum.size() + rest.size() < longest_sum;
    if (fits) sum.append("  ").append(rest);
    grid.add({step.subject, std::string(step.symbol), std::move(sum)});
    if (!fits) grid.add({"", "", rest});
  }
  grid.print(printer);
}

}  // namespace m204::reports
