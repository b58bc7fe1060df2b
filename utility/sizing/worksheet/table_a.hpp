// Table A: the field names, and the values of CODED and FRV fields.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// The strings in one section of Table A.
struct DictionarySection {
  Ratio bytes;
  Ratio strings;
  Ratio averaged_strings = 0;  // Those whose length is only that of the average occurrence.

  [[nodiscard]] Count pages(Count astrppg, const Ratio& margin) const;
};

struct Dictionary {
  DictionarySection names;
  DictionarySection few_valued;
  DictionarySection many_valued;
};

Dictionary worksheet_table_a(const Inputs& inputs, Sheet& sheet);
// The strings of every field, with so many of its values as `which_codes` says.
Dictionary dictionary_of(const Inputs& inputs, Count FieldStatistics::*which_codes, Sheet& sheet);

}  // namespace m204::sizing
