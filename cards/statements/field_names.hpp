// Which field names Model 204 takes, and how a statement must write them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cards/syntax/cursor.hpp"

namespace m204::design {

// Why Model 204 would refuse the name even in quotes, if it would.
std::optional<std::string> field_name_fault(std::string_view name);
// Checks a name as it was typed.
void check_field_name(const cards::Name& name, cards::Messages& messages);
// The first word after the first that spells an attribute, outside quotes.
std::optional<std::string_view> attribute_within(std::string_view unquoted_name);

// The name as a statement must write it: in quotes if need be.
std::string field_name_text(std::string_view name);
// A name that Model 204 accepts, as close as can be to a column's.
std::string legal_field_name(std::string_view column);

}  // namespace m204::design
