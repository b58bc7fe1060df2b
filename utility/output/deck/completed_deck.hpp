// The user's deck with what was computed and measured written into it.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "utility/analysis/results.hpp"

namespace m204::output {

inline constexpr std::string_view drafted_fields_comment = "* DRAFTED FROM THE DATA";

struct Completion {
  std::vector<std::string> overrides;  // OPTION operands from the command line, such as DEVICE=3380.
  // A PATH as it must be written where the completed deck goes.
  std::function<std::string(const cards::Located<std::string>&)> relocated;
};

// The deck as cards of at most 80 columns, with the computed PARAMETER cards and the measured ESTIMATE cards in it.
cards::Lines completed_deck(const Results& results, const Completion& completion);

// The ESTIMATE statements that describe what a profile measured.
std::vector<std::string> measured_statements(const design::File& file);

}  // namespace m204::output
