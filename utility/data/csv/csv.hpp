// Delimited text: how its dialect is found, and its reader.
#pragma once

#include "utility/data/source/format.hpp"

namespace m204::data {

struct CsvDialect {
  char delimiter = ',';
  bool has_quotes = true;
  bool are_quotes_settled = false;
  bool trims = false;
  std::vector<std::string> names{};
  std::size_t header_row = 0;
  std::size_t header_bytes = 0;  // With the rows above it.
  std::string header_line{};
  bool has_short_rows = false;
};

// Numbers the columns unless a row is surely the header, lest values be printed as names.
CsvDialect sniff_csv(const io::PeekedSource& text, std::optional<char> delimiter, bool is_utf8,
                     const OpenRequest& opening);
std::string delimiter_name(char delimiter);
std::unique_ptr<Format> csv_format(CsvDialect dialect);

}  // namespace m204::data
