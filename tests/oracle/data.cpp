#include "tests/oracle/data.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace m204::test {
namespace {

void put_value(std::string& text, const Column& column, const Value& value) {
  const std::size_t start = text.size();
  text.append(value.length, 'X');
  std::uint32_t number = value.number;
  for (std::size_t digit = column.digits; digit > 0; number /= 10)
    text[start + --digit] = static_cast<char>('0' + number % 10);
}

void put_line(std::string& text, const Column& column, const Value& value) {
  text.append(column.name).append(" = ");
  put_value(text, column, value);
  text += '\n';
}

}  // namespace

Count Column::distinct() const {
  std::vector<bool> is_used;
  for (const Value& value : values) {
    is_used.resize(std::max<std::size_t>(is_used.size(), value.number + 1));
    is_used[value.number] = true;
  }
  return std::count(is_used.begin(), is_used.end(), true);
}

Rows Data::first_rows(std::size_t count) {
  Rows rows(count);
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

std::string Data::definitions() const {
  std::string cards;
  for (const Column& column : columns) {
    const bool is_member = column.role == Role::group_member;
    if (is_member && cards.find("FIELDGROUP") == std::string::npos) cards += "DEFINE FIELDGROUP G\n";
    const char* verb = column.role == Role::sort_key ? "SORT" : column.role == Role::hash_key ? "HASH" : "DEFINE FIELD";
    cards += fmt::format("{} {} ({}{}{}{}{}){}\n", verb, column.name, column.key ? "KEY" : "NON-KEY",
                         column.ordered ? fmt::format(" ORD CHAR IMMED {} SPLT {}", column.immed, column.splitpct) : "",
                         column.invisible ? " INV" : "", column.coded ? " CODED" : "",
                         column.preallocated > 0 ? fmt::format(" OCCURS 1 LEN {}", column.preallocated) : "",
                         is_member ? " WITH FG G" : "");
  }
  if (!objects.empty())
    cards += fmt::format("DEFINE FIELD OBJECT (CLOB{})\n", minlobe > 0 ? fmt::format(" MINLOBE {}", minlobe) : "");
  return cards;
}

std::string Data::csv(const Rows& rows) const {
  std::vector<std::size_t> widths;
  std::string text;
  for (const Column& column : columns) {
    std::size_t& width = widths.emplace_back(1);
    for (const std::uint32_t record : rows) width = std::max(width, column.count_in(record));
    for (std::size_t cell = 0; cell < width; ++cell) text += column.name + ",";
  }
  if (!objects.empty()) text += "OBJECT,";
  text.back() = '\n';
  for (const std::uint32_t record : rows) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
      for (std::size_t cell = 0; cell < widths[index]; ++cell) {
        if (cell < columns[index].count_in(record)) put_value(text, columns[index], columns[index].at(record, cell));
        text += ',';
      }
    }
    if (!objects.empty()) text.append(static_cast<std::size_t>(objects[record]), 'X') += ',';
    text.back() = '\n';
  }
  return text;
}

std::string Data::pai(const Rows& rows) const {
  std::string text;
  for (const std::uint32_t record : rows) {
    text += "*\n";
    for (const Column& column : columns) {
      for (std::size_t index = 0; column.role != Role::group_member && index < column.count_in(record); ++index)
        put_line(text, column, column.at(record, index));
    }
    for (std::size_t group = 0; has_group() && group < columns.back().count_in(record); ++group) {
      text += "\\G = 1\n";
      for (const Column& column : columns) {
        if (column.role == Role::group_member) put_line(text, column, column.at(record, group));
      }
      text += "/G = 1\n";
    }
  }
  return text;
}

}  // namespace m204::test
