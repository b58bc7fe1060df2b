// The live files of a run, from their listings to the verdict on each. Sizing and allocation come between its steps.
#pragma once

#include <functional>
#include <unordered_map>

#include "utility/analysis/results.hpp"

namespace m204 {

class LiveAnalysis {
 public:
  LiveAnalysis(Results& results, design::Options options)
      : results_(results), messages_(results.messages), options_(std::move(options)) {}

  void assess(std::vector<status::History> histories, unsigned threads);
  // Before it is profiled or sized: a file with no estimates is described by its listing, and another is checked by it.
  design::File with_listing(design::File file);
  // Once the members of groups have their names: marks those of a group that has a listing.
  std::vector<design::File> with_live_groups(std::vector<design::File> files);
  // Once the deck's files are sized.
  void prescribe(unsigned threads);
  // Once the new data sets have names.
  void give_verdicts();
  // Null if no listing has that file.
  status::LiveFile* find(const std::string& name);

 private:
  // The listings of a member, or of its group.
  std::vector<const status::LiveFile*> listings_of_group(const design::File& member);

  Results& results_;
  cards::Messages& messages_;
  design::Options options_;
  std::unordered_map<std::string, std::size_t> positions_;
};

}  // namespace m204
