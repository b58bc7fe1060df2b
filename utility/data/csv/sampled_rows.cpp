#include "utility/data/csv/sampled_rows.hpp"

namespace m204::data {

std::vector<SampledRow> first_rows(std::string_view text, char delimiter, bool has_quotes, std::size_t count) {
  std::vector<SampledRow> rows;
  for (std::size_t index = 0; index < text.size() && rows.size() < count;) {
    SampledRow& row = rows.emplace_back();
    row.cells.emplace_back();
    bool& in_quotes = row.has_open_quote;
    while (index < text.size()) {
      const char c = text[index++];
      std::string& cell = row.cells.back();
      if (c == '"' && in_quotes && text.substr(index, 1) == "\"") {
        cell += text[index++];
      } else if (c == '"' && has_quotes && (in_quotes || codepage::trim(cell).empty())) {
        const bool ends_cell =
            index == text.size() || text[index] == delimiter || text[index] == '\n' || text[index] == '\r';
        if (in_quotes)
          (ends_cell && cell.find('\n') == std::string::npos ? row.has_quoted_cell : row.has_bad_quote) = true;
        in_quotes = !in_quotes;
        row.has_bad_quote |= in_quotes && text.find('"', index) == std::string_view::npos;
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

}  // namespace m204::data
