// Signs that text is not what its layout says. A layout with no numbers would take anything without them.
#pragma once

#include "utility/data/records/walker.hpp"

namespace m204::data {

// Whether values start or end in the middle of their items, in a third of the record's items or more.
bool is_out_of_step(std::string_view record, const DataInterpretation& reading);

bool has_tabs(std::string_view record, const DataInterpretation& reading);

// Whether each line has a cell for each item, with one delimiter between them and no padding.
bool are_rows_of_csv(const std::vector<std::string_view>& lines, const DataInterpretation& reading);

// Whether the record starts as those do that programs put before or after their data.
bool is_header_record(std::string_view record, const DataInterpretation& reading);
bool is_trailer_record(std::string_view record, const DataInterpretation& reading);

}  // namespace m204::data
