// The way in to this folder: a file's statistics to its sizes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "utility/sizing/need/dictionary.hpp"
#include "utility/sizing/need/need.hpp"

namespace m204::sizing {

// A size that does not hold what it must.
struct Shortfall {
  Parameter parameter;
  Count value;
  Count need;
};

// Both answers for one file, and how each was reached.
struct Sizes {
  Parameters worksheet;
  Parameters by_formula;  // The worksheet's results before the deck's values replace them.
  Parameters final;
  design::ByParameter<std::optional<Count>> needed;  // For the sizes of tables and sections.
  Parameters saved;                                  // What a SAVED operand took off that need.
  design::ByParameter<std::string> reasons;          // Why a final value is not the worksheet's.
  std::vector<Shortfall> shortfalls;
  std::vector<FormulaStep> steps;
  std::size_t unlisted_steps = 0;
  RecordShape record;
  Count segments = 0;  // The worksheet's.
  Need need;
  Count free_pages = 0;

  [[nodiscard]] Count pages() const;
};

Count table_a_pages(const Parameters& values);
// With the file control table.
Count total_pages(const Parameters& values);

// Refuses a file that is plainly past a limit, before any sum whose cost grows with it.
void refuse_if_hopeless(const Inputs& inputs, const RecordShape& record);
// Refuses a file that Model 204 could not hold.
Sizes size_file(const Inputs& inputs, cards::Messages& messages);
// For a changed file whose final sizes alone are wanted. Empty if Model 204 could not hold it.
std::optional<Sizes> trial_sizes(Inputs inputs);
// Warns of what would be too small if the file's own job ran with Model 204's defaults for all that it omits.
void check_job_defaults(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages);
// Warns of a table that fills during the deck's own load, before the INCREASE that follows it.
void check_late_increases(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages);

// What to do about a file that is short of record numbers.
std::string_view record_limit_remedy(const Inputs& inputs, Count extensions);

}  // namespace m204::sizing
