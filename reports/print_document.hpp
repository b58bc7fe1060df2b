// The renderer for a 133-column line printer.
#pragma once

#include "reports/document.hpp"

namespace m204::reports {

// In UTF-8, with ASA carriage control in column 1 and a line feed after each line. Each section starts a page.
std::string print_document(const Document& document, const ForEach& for_each);

}  // namespace m204::reports
