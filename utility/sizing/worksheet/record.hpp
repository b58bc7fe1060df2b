// What a record takes in Table B.
#pragma once

#include "cards/design/storage.hpp"
#include "utility/sizing/inputs.hpp"

namespace m204::sizing {

using design::group_block_bytes;

inline constexpr Count long_record = 1000;         // Above this, the vendor no longer advises BRESERVE = R.
inline constexpr Count overflow_record_extra = 3;  // In a sorted file.

struct FieldBytes {
  Ratio each;        // An occurrence of a field that is not preallocated.
  Ratio per_record;  // In the average record.
};

struct RecordShape {
  std::vector<FieldBytes> fields;
  Count preallocated = 0;
  Count listed = 0;  // Of fields that are known only by a listing's total.
  Count key_bytes = 0;
  Count length = 0;  // The vendor's R.
};

RecordShape worksheet_record(const Inputs& inputs, Sheet& sheet);
// The share of a sorted file's records that go to overflow areas.
Ratio overflow_share(const Inputs& inputs);

}  // namespace m204::sizing
