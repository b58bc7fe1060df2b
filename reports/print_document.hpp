// The renderer for a 133-column line printer, and for a terminal.
#pragma once

#include "reports/terminal.hpp"

namespace m204::reports {

// In UTF-8, with ASA carriage control in column 1 and a line feed after each line. Each section starts a page.
// For a terminal it is plain lines that fit the window.
std::string print_document(const Document& document, const ForEach& for_each,
                           std::optional<Terminal> terminal = std::nullopt);

}  // namespace m204::reports
