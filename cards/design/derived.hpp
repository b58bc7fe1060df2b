// Estimates that need not be typed, as they follow from a field's definition or from the fields that it names:
// those of CHUNK, concatenated, count, timestamp and user fields. A typed estimate always comes first.
#pragma once

#include "cards/design/statistics.hpp"

namespace m204::design {

// Notes on each field what others take from it.
void mark_leaders(File& file);

// Whether Model 204 makes its values, so that data need not have them.
bool is_derived(const Field& field);
bool has_derived_length(const Field& field);
bool has_derived_values(const Field& field);

// `earlier` has the fields that are defined before this one. Each gives 0, or no classes, if nothing follows.
Ratio derived_length(const File& file, const Field& field, const Statistics& earlier);
ValueClasses derived_classes(const File& file, const Field& field, const Ratio& per_record, const Statistics& earlier);

// Whether each new value is the highest so far, by the deck's word or by the field's nature.
bool arrives_ascending(const Field& field);

}  // namespace m204::design
