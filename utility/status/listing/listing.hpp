// Reads what Model 204 prints about a live file.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cards/base/ratio.hpp"
#include "cards/messages/message.hpp"
#include "utility/status/listing/counters.hpp"
#include "utility/status/listing/scan.hpp"

namespace m204::status {

using design::Parameter;

// A run of lines about one file. The name is empty if the listing does not give it.
struct ListingBlock {
  std::string file;
  Counters counters;
  std::vector<Scan> scans{};
};

struct Listing {
  std::vector<ListingBlock> blocks;
  std::vector<std::string> headers{};  // The first few page headers, in upper case.
};

// Reads the output of VIEW, TABLEB, TABLEC and TABLEX by tokens, since no layout is known for sure.
Listing read_listing(const std::vector<std::string>& lines, std::string_view name, cards::Place card,
                     cards::Messages& messages);

}  // namespace m204::status
