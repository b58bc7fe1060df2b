// The JSON of live files.
#pragma once

#include "utility/output/json/json_values.hpp"

namespace m204::output {

Json status_json(const LiveResult& result, const Results& results);
Json estate_json(const Results& results);

}  // namespace m204::output
