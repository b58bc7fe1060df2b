// A field's values as classes, and how they change as the file grows.
#pragma once

#include <vector>

#include "cards/design/estimates.hpp"

namespace m204::design {

using ValueClasses = std::vector<ValueClass>;

Count values_in(const ValueClasses& classes);

// `values` distinct values, evenly used in `occurrences`.
ValueClasses even_classes(Count values, const Ratio& occurrences, Count records);

// The ways to grow by `factor`.
// Values that stand in one record multiply, and the others come in more records, as states and departments do.
ValueClasses with_more_records(ValueClasses classes, const Ratio& factor);

// The same, but values pair up as they do when drawn at random: with the square of the records.
ValueClasses with_more_repeats(const ValueClasses& classes, const Ratio& factor);
// All multiply, as dates and order numbers do.
ValueClasses with_more_values(ValueClasses classes, const Ratio& factor);
// There are `added` new values, which are like the rarest that there were.
ValueClasses with_added_values(ValueClasses classes, const Ratio& factor, Count added);

// What one of so many files gets: if each value's records are dealt out among them, and if they go to one.
ValueClasses dealt_out(ValueClasses classes, Count files);
ValueClasses kept_together(ValueClasses classes, Count files, Count records_each);

}  // namespace m204::design
