// What must hold of any run, whatever the input. The fuzzers abort if it does not.
#pragma once

#include <cstdio>
#include <cstdlib>

#include "codepage/text.hpp"
#include "tests/support/memory_environment.hpp"
#include "utility/run.hpp"

namespace m204::test {

inline void require(bool holds, const MemoryEnvironment& environment, const char* what) {
  if (holds) return;
  fmt::print(stderr, "{}\n{}", what, environment.errors);
  std::abort();
}

inline bool keeps_to(std::string_view text, std::size_t columns) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    if (codepage::width(line) > columns || codepage::printable(line) != line) return false;
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
  return true;
}

// Runs the file "deck".
inline void check_run(std::map<std::string, std::string> files) {
  MemoryEnvironment environment;
  environment.files = std::move(files);
  const cards::ReturnCode code =
      run({"deck", "--report", "1", "--punch", "2", "--cards", "3", "--json", "4", "--threads", "1"}, environment);
  require(("\n" + environment.errors).find("\nm204size: MSZ009E") == std::string::npos, environment,
          "an exception escaped");
  require(keeps_to(environment.files["1"], 133) && keeps_to(environment.files["2"], 80) &&
              keeps_to(environment.files["3"], 80),
          environment, "a line is too wide, or has a control character");
  if (code > cards::ReturnCode::warnings) return;
  require(run({"3", "--punch", "5", "--report", "6", "--threads", "1"}, environment) <= cards::ReturnCode::warnings,
          environment, "the completed deck does not read back");
  require(environment.files["5"] == environment.files["2"], environment, "the completed deck gives another job");
}

}  // namespace m204::test
