// The pages of Tables B and X that the records really fill.
#pragma once

#include "utility/sizing/need/model_records.hpp"

namespace m204::sizing {

PageRules page_rules(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

// The trial load of these very records, if there was one whose parameters are those that `given` has.
const design::LoadEstimate* load_under(const Inputs& inputs, const RecordShape& shape,
                                       const design::GivenParameters& given);
// The pages that the records fill: by a trial load under these values if there was one, else by placing model records.
Usage record_usage(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

// BSIZE for records that fill `pages`: in a sorted file, whole groups of master and overflow pages.
Count table_b_pages(const Inputs& inputs, const Parameters& values, Count pages);
// The largest VARIATION, in steps of 5% up to 100%, at which the records would still fit BSIZE.
Count variation_borne(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

}  // namespace m204::sizing
