// Cards to statements, setting aside procedures, requests and what else does not bear on size.
#pragma once

#include <vector>

#include "cards/images/card.hpp"
#include "cards/syntax/statement.hpp"

namespace m204::cards {

// The statements that bear on size, and each PROCEDURE command. Every other card is given its role.
std::vector<Statement> split_statements(Cards& cards, Messages& messages);

}  // namespace m204::cards
