// The dumps that Model 204's PRINT ALL INFORMATION statement writes.
#pragma once

#include "utility/data/source/format.hpp"

namespace m204::data {

bool looks_like_pai(std::string_view text);
std::unique_ptr<Format> pai_format(std::string_view head, bool is_utf8, const ColumnMap& columns);

}  // namespace m204::data
