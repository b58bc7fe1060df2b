// Turns what was measured of each field into estimates, just as the completed deck will give them.
#pragma once

#include "utility/profile/counting/collection.hpp"

namespace m204::profile {

// Lengths and occurrences, which are all that placing the records needs.
void describe_lengths(design::File& file, const Profile& profile);

// What the segments of the trial load tell: the record numbers that the data spanned, if the file will have them too.
struct Numbering {
  Count numbers = 0;
  bool is_the_files = false;
};

// Values, their order and their index entries.
void describe_values(design::File& file, const Profile& profile, const Numbering& numbering);

// Table E's pages for each object, with any margin that a sample or a drift calls for.
void describe_trends(design::File& file, const Collection& collection);
void describe_objects(design::File& file, const Profile& profile, const Collection& collection);

// Whether the field's values come together, where those of a random sample would not.
bool comes_in_runs(const FieldMeasure& measure);
// Whether fewer values last from the early records to the late than would by chance.
bool values_shift(const FieldMeasure& measure);
Count values_in(const FieldMeasure& measure);

}  // namespace m204::profile
