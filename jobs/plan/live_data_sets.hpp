// Keeps new data sets off those that the deck's job shows to be there already.
#pragma once

#include <set>

#include "jobs/plan/demand.hpp"
#include "jobs/plan/target.hpp"

namespace m204::jobs {

// Whether the names and extents that the deck's job gives this demand are those of a data set in use. They are free to
// take only if that job allocates the data set, or is the batch job that creates a file on it.
bool is_already_in_use(const Target& target, const Demand& demand);

class LiveDataSets {
 public:
  // All that the job names, except what the demands are to allocate under the job's own names.
  LiveDataSets(const Target& target, const std::vector<Demand>& demands);

  // Reports a new data set that has the name of one of them, or lies on its extent.
  void check_clear(const Demand& demand, const FileOrder& order, const std::vector<Disk>& disks,
                   cards::Messages& messages) const;

 private:
  const Target& target_;
  std::map<std::string, cards::Place> names_;
  std::map<std::string, std::vector<GivenExtent>> extents_;  // By volume.
};

}  // namespace m204::jobs
