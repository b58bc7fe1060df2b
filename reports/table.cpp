#include "reports/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "cards/images/punch.hpp"
#include "codepage/text.hpp"

namespace m204::reports {
namespace {

constexpr std::size_t gutter = 2;

// part x scale / whole, to the nearest.
std::int64_t scaled(std::int64_t part, std::int64_t whole, std::int64_t scale) {
  __extension__ using Wide = __int128;
  return whole <= 0 ? 0 : static_cast<std::int64_t>((Wide{part} * scale + whole / 2) / whole);
}

}  // namespace

void Table::add(std::vector<std::string> row) {
  row.resize(columns_.size());
  rows_.push_back(std::move(row));
}

std::vector<std::size_t> Table::widths() const {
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

std::vector<std::string> Table::lines_of(const std::vector<std::string>& row,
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
    for (const std::string& part : cards::wrap(row[index], widths[index])) put(line++, index, part);
  }
  return lines;
}

void Table::print(Printer& printer) const {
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

std::string bar(std::int64_t part, std::int64_t whole, std::size_t columns) {
  const auto all = static_cast<std::int64_t>(columns);
  const std::int64_t filled =
      std::clamp<std::int64_t>(scaled(part, whole, all), part > 0 ? 1 : 0, part < whole ? all - 1 : all);
  return '<' + std::string(static_cast<std::size_t>(filled), '*') +
         std::string(static_cast<std::size_t>(all - filled), '.') + '>';
}

std::string percent(std::int64_t part, std::int64_t whole) {
  const std::int64_t tenths = scaled(part, whole, 1000);
  return fmt::format("{}.{}%", tenths / 10, tenths % 10);
}

}  // namespace m204::reports
