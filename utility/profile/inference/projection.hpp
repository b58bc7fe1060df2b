// From the pages that the records read take, to those of the file that is being sized.
#pragma once

#include "utility/profile/inference/lengths.hpp"
#include "utility/profile/storage/record_sample.hpp"

namespace m204::profile {

// The records read are the first of `records`, and took `taken`. If `extrapolates_drift`, a rise in length goes on
// rising.
sizing::Usage usage_after_growth(const RecordStore& read, const Lengths& lengths, const sizing::PageRules& rules,
                                 const sizing::Usage& taken, Count records, bool extrapolates_drift);

// `sample` is of the `read` records, which were drawn at random from `records`.
sizing::Usage usage_from_sample(const RecordSample& sample, const Lengths& lengths, const sizing::PageRules& rules,
                                Count read, Count records, bool may_be_front);

// Whether a rise that the `read` records only hint at would, if they are the front, pass what that function allows for.
bool may_outgrow_sample(const Lengths& lengths, Count read, Count records);

}  // namespace m204::profile
