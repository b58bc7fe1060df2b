// What one value takes in a record and in Table E. Sizing and the reading of data share these rules.
#pragma once

#include "cards/design/field.hpp"
#include "cards/design/organization.hpp"

namespace m204::design {

inline constexpr Count group_block_bytes = 511;
inline constexpr Count chained_page_bytes = usable_page_bytes - 4;  // Of a large object, with X'100'.
// The vendor's pages give the header of an object as both 12 and 32 bytes; a load is taken to use the larger.
inline constexpr Count object_header_bytes = 32;

// Of a BINARY, CODED, FLOAT or large object value that is stored as such; 0 for a string.
Count fixed_occurrence_bytes(const Field& field, Organization organization);
// The pages that a load gives one object of `length` bytes.
Count object_pages(const Field& field, Organization organization, Count length);

}  // namespace m204::design
