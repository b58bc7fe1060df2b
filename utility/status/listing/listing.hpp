// Reads what Model 204 prints about a live file.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cards/base/ratio.hpp"
#include "cards/messages/message.hpp"
#include "utility/status/listing/counters.hpp"
#include "utility/status/listing/scan.hpp"

namespace m204::status {

using design::Parameter;

struct Listed {
  Count value = 0;
  std::size_t line = 0;
};

using Counters = std::map<Figure, Listed>;

// A run of lines about one file. The name is empty if the listing does not give it.
struct ListingBlock {
  std::string file;
  Counters counters;
  std::vector<Scan> scans{};
};

// Reads the output of VIEW, TABLEB, TABLEC and TABLEX by tokens, since no layout is known for sure.
std::vector<ListingBlock> read_listing(const std::vector<std::string>& lines, std::string_view name, cards::Place card,
                                       cards::Messages& messages);

}  // namespace m204::status
