// The one pass over the data, and all that is kept of it for the trial load.
#pragma once

#include <deque>
#include <map>

#include "utility/data/source/format.hpp"
#include "utility/profile/counting/counters.hpp"
#include "utility/profile/counting/online_tree.hpp"
#include "utility/profile/measurements.hpp"
#include "utility/profile/storage/record_store.hpp"

namespace m204::profile {

// How the memory limit is shared out.
struct Budget {
  unsigned threads;
  std::size_t blocks;
  std::size_t counters;
  std::size_t tally;  // For each thread.
  std::size_t longest_record;

  Budget(const Resources& resources, std::size_t fields);
};

// All that one pass over the data leaves behind.
struct Collection {
  Collection(const design::File& file, const Budget& budget,
             std::function<std::unique_ptr<io::ScratchFile>()> make_scratch);

  BlockStore store;
  RecordStore records;
  Counters counters;
  std::map<std::size_t, OrderedValues> ordered;  // By column, for those whose order matters.
  std::vector<data::FieldMeasure> measures;
  std::vector<data::FieldTrends> trends;  // Of each defined field.

  std::vector<data::FirstMet> columns_in_order;  // As they first come in the data.
  data::Faults faults;
  std::optional<Count> table_e_full_at;
  std::vector<Count> object_pages;  // In each run of `object_run` records.

  static constexpr Count object_run = 16;
};

// Reads the data in chunks on several threads. Each chunk passes each stage in its turn, so that what is collected
// does not depend on how many there are.
void collect(data::OpenData& data, const std::string& name, data::ColumnMap& columns, const Budget& budget,
             Collection& collection, io::Environment& environment);

}  // namespace m204::profile
