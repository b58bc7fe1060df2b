// The rows of a small table that a spreadsheet has saved.
#pragma once

#include "cards/design/sheet.hpp"

namespace m204::data {

// `lines` are in UTF-8. The delimiter is the one that gives some row a cell FIELD, and the most others beside it.
design::Sheet sheet_of(std::string name, const std::vector<std::string>& lines, cards::Place card);

}  // namespace m204::data
