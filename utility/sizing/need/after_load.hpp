// What the need for a later day rests on, besides the statistics of all the records that were ever stored.
#pragma once

#include "utility/sizing/age.hpp"
#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

struct AfterLoad {
  const Age& age;
  const std::vector<FieldUse>& load;  // By field.
  bool is_among_old_records;          // New records are stored among the old ones, and not after them.
};

}  // namespace m204::sizing
