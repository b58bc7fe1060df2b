// Text that stays text in HTML and SVG.
#pragma once

#include <string>
#include <string_view>

namespace m204::reports {

// Safe between tags, and in an attribute's double quotes.
std::string escaped(std::string_view text);

}  // namespace m204::reports
