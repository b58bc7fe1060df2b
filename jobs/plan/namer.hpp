// Chooses the DD names and data set names that the deck leaves open.
#pragma once

#include <unordered_map>

#include "jobs/plan/demand.hpp"
#include "jobs/plan/target.hpp"

namespace m204::jobs {

// Gives each data set a DD name and a data set name that no other has.
class Namer {
 public:
  Namer(const Target& target, cards::Messages& messages);

  // Checks the names that the deck gives, and keeps them from being made up for another. Call it for all first.
  void reserve(const Demand& demand);
  // The least number of data sets that the deck's names call for.
  [[nodiscard]] std::size_t data_sets_named(const Demand& demand) const;
  std::vector<DataSet> name(const Demand& demand, const std::vector<devices::Extent>& extents);

  [[nodiscard]] const design::Placing* placing_of(const Demand& demand) const;

 private:
  [[nodiscard]] design::Names ddnames_of(const Demand& demand) const;
  void check_file_name(const Demand& demand);
  std::string new_ddname(const Demand& demand);
  cards::Located<std::string> dsname_for(const Demand& demand, const std::string& ddname,
                                         const std::vector<DataSet>& earlier);

  const Target& target_;
  cards::Messages& messages_;
  cards::Located<std::string> prefix_{"M204.FILE", {}};
  std::unordered_map<std::string, std::string> ddname_owners_;
  std::unordered_map<std::string, std::string> dsname_owners_;
  std::unordered_map<std::string, std::size_t> next_numbers_;
};

}  // namespace m204::jobs
