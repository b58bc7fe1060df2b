// From the values of a sample to those of the whole file.
#pragma once

#include <map>
#include <vector>

#include "cards/design/estimates.hpp"

namespace m204::load {

using ValuesByRecords = std::map<design::Count, design::Count>;

// The distinct values of a file of `records`, judged from those of a random sample of `sampled`.
design::Count estimate_distinct(const ValuesByRecords& values, design::Count sampled, design::Count records);

// The values as classes, scaled up if `records` is more than `sampled`. Many classes are merged into fewer.
std::vector<design::ValueClass> classes_of(const ValuesByRecords& values, design::Count sampled, design::Count records);

}  // namespace m204::load
