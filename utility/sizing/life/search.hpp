// The search for the parameters that place a file's records best, through all of its life.
#pragma once

#include "utility/sizing/life/record_life.hpp"

namespace m204::sizing {

// Records that can be placed again and again: a sample of the data, or model records.
struct RecordsToPlace {
  std::function<Rates(const PageRules&)> rates;
  // The bytes of the fields that are not preallocated, at so many thousandths of the way from the shortest record.
  std::function<Count(std::size_t)> bytes_at;
  ModelLengths lengths;
  double index_pages_a_number = 0;  // What each record number that no record has adds to the indexes, if it is known.
};

// Chooses those of BRECPPG, BRESERVE, XRECPPG and XRESERVE that the deck leaves open. `start` has the worksheet's.
PageRules search_page_rules(const RecordsToPlace& records, const Inputs& inputs, const PageRules& start);

}  // namespace m204::sizing
