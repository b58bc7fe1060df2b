// Dates as counts of days, so that they can be subtracted.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cards/base/ratio.hpp"

namespace m204::design {

// Empty unless `text` is a real date, as yyyy-mm-dd, from 1900 to 2999.
std::optional<Count> day_of(std::string_view text);
std::string date_text(Count day);

}  // namespace m204::design
