#pragma once

#include "utility/sizing/inputs.hpp"

// What a record takes in Table B.
namespace m204::sizing {

inline constexpr Count group_block_bytes = 511;
inline constexpr Count overflow_record_extra = 3;  // In a sorted file.

// Of a BINARY, CODED, FLOAT or large object value that is stored as such; 0 for a string.
Count fixed_occurrence_bytes(const Field& field, design::Organization organization);

struct FieldBytes {
  Ratio each;        // An occurrence of a field that is not preallocated.
  Ratio per_record;  // In the average record.
};

struct RecordShape {
  std::vector<FieldBytes> fields;
  Count preallocated = 0;
  Count key_bytes = 0;
  Count length = 0;  // The vendor's R.
};

RecordShape worksheet_record(const Inputs& inputs, Sheet& sheet);
PageRules page_rules(const Inputs& inputs, const RecordShape& shape, const Parameters& values);
// The share of a sorted file's records that go to overflow areas.
Ratio overflow_share(const Inputs& inputs);

}  // namespace m204::sizing
