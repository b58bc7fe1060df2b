// From a copybook or a whole program, with the members that it includes, to the entries of the record that the data
// has.
#pragma once

#include "utility/data/copybook/entries.hpp"
#include "utility/data/source/copybook_text.hpp"

namespace m204::data {

// `wanted` names an FD or an 01 level, or is empty. Only the faults of the chosen record count.
Entries entries_of_record(const CopybookText& copybook, const std::string& wanted);

// The record as Db2 unloads it, with a byte before or after each column that may be null. Empty unless the copybook
// declares a table that has such columns, and one item for each column.
std::optional<Entries> with_null_indicators(const Entries& record, bool come_first);

}  // namespace m204::data
