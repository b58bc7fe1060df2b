// A copybook's entries as the items of a record, each at the offset that a compiler gives it.
#pragma once

#include "cards/design/data_source.hpp"
#include "utility/data/copybook/entries.hpp"

namespace m204::data {

struct Copybook {
  design::LayoutItems items;
  std::vector<CopybookFault> faults;  // If there are any, the items are of no use.
};

// Each 01 level after the first redefines it.
Copybook lay_out(const Entries& entries, design::Dialect dialect);

}  // namespace m204::data
