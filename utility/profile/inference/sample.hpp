// From the values of a random sample to those of the whole file. The figures are bounds, not best guesses, since
// Tables A and C cannot grow.
#pragma once

#include <map>

#include "cards/design/value_classes.hpp"

namespace m204::profile {

using ValuesByRecords = std::map<design::Count, design::Count>;

// The values as they were counted. Many classes are merged into fewer.
design::ValueClasses classes_of(const ValuesByRecords& values);

// Those of a file of `records`, judged from a random sample of `sampled`.
design::ValueClasses bounding_classes(const ValuesByRecords& values, design::Count sampled, design::Count records);

// The values, in one record each, that such a sample could have missed without a trace.
design::Count unseen_values(design::Count sampled, design::Count records);

}  // namespace m204::profile
