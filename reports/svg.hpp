// The document's charts as SVG, to stand in a web page that styles them.
#pragma once

#include "reports/document.hpp"

namespace m204::reports {

std::string svg_of(const Bar& bar);
std::string svg_of(const LineChart& chart);

}  // namespace m204::reports
