// The file that a reorganization would make of a live one: a description that is sized as any other is.
#pragma once

#include "utility/status/forecast/live_file.hpp"

namespace m204::status {

struct ReorganizedFile {
  design::File file;
  Reorganization plan;
};

// `file` with what the live one will hold at the horizon, and with those of its parameters that the deck leaves out and
// sizing does not set. Refuses a listing that lacks what this takes.
ReorganizedFile plan_reorganization(const LiveFile& live, const design::Thresholds& thresholds, design::File file);

// What the deck should know before it relies on those sizes.
void warn_of_gaps(const LiveFile& live, const design::File& file, cards::Messages& messages);

// For a file that is sized from estimates or data, which carries nothing over by itself.
void tell_of_lost_parameters(const LiveFile& live, const design::File& file, cards::Messages& messages);

// For a refusal to size the successor, if it is because one file cannot hold it.
cards::Message with_way_to_split(cards::Message refusal, const design::File& file);

}  // namespace m204::status
