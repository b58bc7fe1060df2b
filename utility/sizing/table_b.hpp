// Tables B and X.
#pragma once

#include "utility/sizing/record.hpp"

namespace m204::sizing {

// As it is stored, with its name's code and its length.
inline constexpr Count longest_field = design::longest_value + 4;

void worksheet_table_b(const Inputs& inputs, const RecordShape& shape, Sheet& sheet);

// The trial load of these very records, if there was one whose parameters are those that `given` has.
const design::LoadEstimate* load_under(const Inputs& inputs, const RecordShape& shape,
                                       const design::GivenParameters& given);
// The pages that the records fill: by a trial load under these values if there was one, else by placing model records.
Usage record_usage(const Inputs& inputs, const RecordShape& shape, const Parameters& values);
// The same for model records alone, whose lengths vary in whichever way, within VARIATION, takes most room.
Usage model_usage(const Inputs& inputs, const RecordShape& shape, const PageRules& rules);

// BSIZE for records that fill `pages`: in a sorted file, whole groups of master and overflow pages.
Count table_b_pages(const Inputs& inputs, const Parameters& values, Count pages);
// The largest VARIATION, in steps of 5% up to 100%, at which the records would still fit BSIZE.
Count variation_borne(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

}  // namespace m204::sizing
