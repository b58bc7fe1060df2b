// What a cell looks like as plain text.
#pragma once

#include "reports/document.hpp"

namespace m204::reports {

// With one decimal.
std::string text_of(const Share& share);
// Framed. Any part above zero shows, and only the whole fills it.
std::string text_of(const Bar& bar);
std::string text_of(Cell cell);

}  // namespace m204::reports
