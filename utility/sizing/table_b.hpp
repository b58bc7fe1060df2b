// Tables B and X.
#pragma once

#include "utility/sizing/record.hpp"

namespace m204::sizing {

void worksheet_table_b(const Inputs& inputs, const RecordShape& shape, Sheet& sheet);

// The pages that the records fill: by the trial load if there is one, else by placing model records.
Usage record_usage(const Inputs& inputs, const RecordShape& shape, const Parameters& values);
// The same for model records alone, whose lengths vary in whichever way, within VARIATION, takes most room.
Usage model_usage(const Inputs& inputs, const RecordShape& shape, const PageRules& rules);

// BSIZE for records that fill `pages`: in a sorted file, whole groups of master and overflow pages.
Count table_b_pages(const Inputs& inputs, const Parameters& values, Count pages);
// The BSIZE at which a hash file's records are unlikely to spill further than Model 204 follows them.
Count uncrowded_hash_pages(Count records, Count pages);

}  // namespace m204::sizing
