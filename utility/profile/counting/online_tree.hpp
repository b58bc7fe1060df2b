// Builds a field's Ordered Index leaf by leaf, as online updates would in the order of the data. How full the leaves
// end depends on that order so much that no formula will do.
#pragma once

#include "utility/data/batch/order_key.hpp"
#include "utility/profile/counting/index_tally.hpp"
#include "utility/profile/storage/block_store.hpp"

namespace m204::profile {

// The values of one chunk.
struct OrderedBlock {
  std::uint32_t first_record;
  StoredArray<data::OrderedRecord> values;
};

using OrderedValues = std::vector<OrderedBlock>;

bool is_in_order(const OrderedValues& values, const BlockStore& store);

// Sets the measure's figures for the tree. The result does not depend on `memory`.
void build_online_tree(const design::Field& field, const OrderedValues& values, const SegmentStarts& starts,
                       BlockStore& store, std::size_t memory, data::FieldMeasure& measure);

}  // namespace m204::profile
