#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "reports/printer.hpp"

namespace m204::reports {

enum class Align { left, right };

struct Column {
  std::string title;
  Align align = Align::left;
};

// Columns are as wide as their contents. If the page is too narrow, text folds within its column; figures never do.
class Table {
 public:
  explicit Table(std::vector<Column> columns) : columns_(std::move(columns)) {}

  void add(std::vector<std::string> row);
  [[nodiscard]] bool empty() const { return rows_.empty(); }
  // The titles are repeated on each page.
  void print(Printer& printer) const;

 private:
  [[nodiscard]] std::vector<std::size_t> widths() const;
  [[nodiscard]] std::vector<std::string> lines_of(const std::vector<std::string>& row,
                                                  const std::vector<std::size_t>& widths) const;

  std::vector<Column> columns_;
  std::vector<std::vector<std::string>> rows_;
};

// `part` of `whole` as a framed bar. Any part above zero shows, and only the whole fills it.
std::string bar(std::int64_t part, std::int64_t whole, std::size_t columns = 40);
// With one decimal.
std::string percent(std::int64_t part, std::int64_t whole);

}  // namespace m204::reports
