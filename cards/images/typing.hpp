// Text as it was meant, after an editor or a web page has had it.
#pragma once

#include <string>
#include <string_view>

namespace m204::cards {

// Undoes what editors and web pages do to a line: tabs, no-break spaces, curly quotes, long dashes, invisible marks.
std::string plain_typing(std::string_view line);

}  // namespace m204::cards
