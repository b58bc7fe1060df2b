// Cards to statements, setting aside procedures, requests and what else does not bear on size.
#pragma once

#include <vector>

#include "cards/images/card.hpp"
#include "cards/syntax/statement.hpp"

namespace m204::cards {

// A command that is passed over, or a request, which changes a file.
struct FileUpdate {
  Place place;
  std::string what;  // Such as SECURE.
  std::string file;  // Empty for the one that is open.
  bool may_load = false;
};

struct Split {
  std::vector<Statement> statements;  // Those that bear on size, and each PROCEDURE or load command.
  std::vector<Statement> parameter_lines;
  std::vector<FileUpdate> updates;
};

// Every card that is no such statement is given its role.
Split split_statements(Cards& cards, Messages& messages);

}  // namespace m204::cards
