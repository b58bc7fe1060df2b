// Table A: the field names, and the values of CODED and FRV fields.
#pragma once

#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

// The strings in one section of Table A.
struct Section {
  Ratio bytes;
  Ratio strings;
  Ratio averaged_strings = 0;  // Those whose length is only that of the average occurrence.

  [[nodiscard]] Count pages(Count astrppg, const Ratio& margin) const;
};

struct Dictionary {
  Section names;
  Section few_valued;
  Section many_valued;
};

Dictionary worksheet_table_a(const Inputs& inputs, Sheet& sheet);
// As the worksheet's, with an allowance for the attributes whose entries no source describes.
Dictionary dictionary_need(const Inputs& inputs);

}  // namespace m204::sizing
