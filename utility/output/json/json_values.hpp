// What the JSON of sized files and of live ones both need.
#pragma once

#include <nlohmann/json.hpp>

#include "utility/analysis/results.hpp"

namespace m204::output {

using Json = nlohmann::ordered_json;

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json rounded(const design::Ratio& value, int places);
Json data_sets_json(const jobs::FileOrder* order, const Results& results, const char* item_name = "pages");

}  // namespace m204::output
