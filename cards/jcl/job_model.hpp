// Jobs as the system would run them: steps and their DD statements, with procedures, symbols, overrides and
// references worked out.
#pragma once

#include <map>
#include <memory>
#include <set>

#include "cards/jcl/job_control.hpp"

namespace m204::cards {

using Symbols = std::map<std::string, std::string, std::less<>>;

// One data set of a DD statement. On z/VSE, one DLBL, EXTENT, ASSGN or LIBDEF.
struct JobDataSet {
  Place place;
  Operands operands;
  std::optional<InStream> data{};
  bool is_supplied = false;
};

struct Dd {
  std::string name;
  std::vector<JobDataSet> data_sets;  // A concatenation; or on z/VSE, the DLBL and then its EXTENTs. Never empty.
};

// On z/VSE: the ASSGN and LIBDEF statements that are in force.
struct VseUnits {
  std::vector<JobDataSet> assignments;
  std::vector<JobDataSet> libraries;
};

// What a step takes from its job is shared with the other steps, as a job may have thousands of both.
struct JobStep {
  Place place;
  std::size_t job = 0;
  std::string name{};
  std::string caller{};   // The step that called its procedure.
  std::string program{};  // Empty if its procedure is not in the deck.
  std::string procedure{};
  Operands operands{};
  std::vector<Dd> dds{};
  std::shared_ptr<const std::vector<Dd>> inherited_dds{};  // JOBLIB as STEPLIB; on z/VSE, the labels in force.
  std::shared_ptr<const Symbols> exported{};
  std::shared_ptr<const VseUnits> units{};
  Place include{};               // Of an INCLUDE, which may add to it.
  std::vector<Dd> own_labels{};  // On z/VSE: those that stand right before it, whatever its program.
  bool creates_files = false;

  // Both look at the inherited DD statements too.
  [[nodiscard]] const Dd* find(std::string_view ddname) const;
  [[nodiscard]] std::vector<const Dd*> all_dds() const;
  [[nodiscard]] bool is_model204() const;
};

// Procedures and symbols can make a small deck into a huge job. All that they add is counted here, in bytes of memory,
// so that such a job is refused before it is built.
class ExpansionBudget {
 public:
  static constexpr std::size_t most_bytes = std::size_t{32} << 20U;
  static constexpr std::size_t statement_bytes = 256;
  static constexpr std::size_t operand_bytes = 32;  // Besides its text.

  void charge(std::size_t bytes, Place place);
  void charge(const Operands& statement, Place place);
  void charge(const Symbols& symbols, Place place);
  void charge(const std::vector<JobDataSet>& statements, Place place);

 private:
  std::size_t bytes_ = 0;
};

struct Jobs {
  bool is_vse = false;
  std::vector<JobDataSet> job_cards;  // With the job's name in front of its operands.
  std::vector<JobStep> steps;

  void append(Jobs later);
};

Jobs zos_jobs(const std::vector<JobStatement>& statements, ExpansionBudget& budget);
Jobs vse_jobs(const std::vector<JobStatement>& statements, ExpansionBudget& budget);
// Also settles which data is Model 204's commands, and puts exported symbols into it.
Jobs read_jobs(const std::vector<JobStatement>& statements, Cards& cards, Messages& messages);

// The DLBL names of the libraries that the LIBDEF statements search.
std::set<std::string> libraries_searched(const VseUnits& units);
// A symbol with no value stays as it is written.
std::string substituted(std::string_view text, const Symbols& symbols);

}  // namespace m204::cards
