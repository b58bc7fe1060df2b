// The live files of a run, from their listings to the verdict on each. Sizing and allocation come between its steps.
#pragma once

#include <functional>
#include <unordered_map>

#include "utility/analysis/results.hpp"

namespace m204 {

class LiveAnalysis {
 public:
  LiveAnalysis(output::Results& results, design::Count clock_day)
      : results_(results),
        messages_(results.messages),
        today_(results.design.options.thresholds.today.value_or(clock_day)) {}

  void assess(std::vector<status::History> histories);
  // Before it is profiled or sized: a file with no estimates is described by its listing, and another is checked by it.
  void prepare(design::File& file);
  // Once the deck's files are sized.
  void prescribe(unsigned threads);
  // Once the new data sets have names.
  void give_verdicts();

 private:
  status::LiveFile* find(const std::string& name);
  // Members have their names only once their file is sized.
  void note_live_groups();

  output::Results& results_;
  cards::Messages& messages_;
  design::Count today_;
  std::unordered_map<std::string, std::size_t> positions_;
};

}  // namespace m204
