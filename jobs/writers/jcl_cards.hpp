// JCL statements as cards, within z/OS's rules for columns and continuation.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cards/images/punch.hpp"

namespace m204::jobs {

// Whether the operand has balanced quotes and parentheses, no stray blank, and no piece too long for a card.
bool can_punch(std::string_view operand);

// One JCL statement, broken after commas so that it ends by column 71.
cards::Lines punch_jcl(std::string_view name, std::string_view operation, const std::vector<std::string>& operands);

// In quotes, with each quote and ampersand doubled.
std::string jcl_string(std::string_view text);

}  // namespace m204::jobs
