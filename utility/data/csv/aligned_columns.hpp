// The output of a query: names, a rule of dashes under each, and values in the columns that the dashes mark.
#pragma once

#include "utility/data/csv/csv.hpp"

namespace m204::data {

// If the text is such a table, replaces it by its rows with delimiters, and returns their dialect.
std::optional<CsvDialect> split_aligned_columns(std::unique_ptr<io::PeekedSource>& text, bool is_utf8,
                                                const OpenRequest& opening);

}  // namespace m204::data
