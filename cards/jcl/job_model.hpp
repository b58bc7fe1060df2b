// Jobs as the system would run them: steps and their DD statements, with procedures, symbols, overrides and
// references worked out.
#pragma once

#include <map>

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

struct JobStep {
  Place place;
  std::size_t job = 0;
  std::string name{};
  std::string caller{};   // The step that called its procedure.
  std::string program{};  // Empty if its procedure is not in the deck.
  std::string procedure{};
  Operands operands{};
  std::vector<Dd> dds{};  // With JOBLIB as STEPLIB, if it has none.
  Symbols exported{};
  Place include{};                        // Of an INCLUDE, which may add to it.
  std::vector<JobDataSet> assignments{};  // On z/VSE: those in force, and the LIBDEFs.
  std::vector<JobDataSet> libraries{};
  std::vector<Dd> own_labels{};  // On z/VSE: those that stand right before it, whatever its program.
  bool creates_files = false;

  [[nodiscard]] const Dd* find(std::string_view ddname) const;
  [[nodiscard]] bool is_model204() const;
};

struct Jobs {
  bool is_vse = false;
  std::vector<JobDataSet> job_cards;  // With the job's name in front of its operands.
  std::vector<JobStep> steps;

  void append(Jobs later);
};

Jobs zos_jobs(const std::vector<JobStatement>& statements);
Jobs vse_jobs(const std::vector<JobStatement>& statements);
// Also settles which data is Model 204's commands, and puts exported symbols into it.
Jobs read_jobs(const std::vector<JobStatement>& statements, Cards& cards, Messages& messages);

// Whether a z/VSE LIBDEF searches the library of that DLBL name.
bool names_library(const JobDataSet& libdef, std::string_view name);
// A symbol with no value stays as it is written.
std::string substituted(std::string_view text, const Symbols& symbols);

}  // namespace m204::cards
