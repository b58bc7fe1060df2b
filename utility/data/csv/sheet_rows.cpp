#include "utility/data/csv/sheet_rows.hpp"

#include "cards/messages/catalogue/profile.hpp"
#include "utility/data/csv/sampled_rows.hpp"

namespace m204::data {
namespace {

std::size_t width_of_header(const std::vector<SampledRow>& rows) {
  const auto names_fields = [](const std::string& cell) {
    return codepage::starts_with(codepage::upper(codepage::trim(cell)), "FIELD") && cell.size() < 16;
  };
  std::size_t width = 0;
  for (const SampledRow& row : rows) {
    if (std::any_of(row.cells.begin(), row.cells.end(), names_fields)) width = std::max(width, row.filled());
  }
  return width;
}

}  // namespace

design::Sheet sheet_of(std::string name, const std::vector<std::string>& lines, cards::Place card) {
  constexpr std::size_t rows_searched = 50;
  const std::string text = cards::joined(lines, "\n") + '\n';
  design::Sheet sheet{std::move(name), {}};
  std::size_t widest = 0;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    const std::size_t width = width_of_header(first_rows(text, delimiter, true, rows_searched));
    if (width > widest) std::tie(widest, sheet.delimiter) = std::pair(width, delimiter);
  }
  for (SampledRow& row : first_rows(text, sheet.delimiter, true, text.size())) {
    if (row.has_open_quote) throw cards::Refusal(msg::open_quote(card, sheet.name, sheet.rows.size() + 1));
    sheet.rows.push_back(std::move(row.cells));
  }
  return sheet;
}

}  // namespace m204::data
