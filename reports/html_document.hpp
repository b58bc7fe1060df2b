// A document as one web page, in UTF-8, with no script and nothing to fetch.
#pragma once

#include "reports/document.hpp"

namespace m204::reports {

std::string html_document(const Document& document, const ForEach& for_each);

}  // namespace m204::reports
