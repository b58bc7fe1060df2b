// The listings of a run, gathered by file and put in order of date.
#pragma once

#include <map>
#include <unordered_map>

#include "cards/design/data_source.hpp"
#include "utility/status/listing/snapshot.hpp"

namespace m204::status {

struct History {
  std::string file;
  std::vector<Snapshot> readings;  // There is one at least.
};

// Gathers the listings of all STATUS cards by file.
class Histories {
 public:
  // `blank` has the listing's name and date. Returns false if the card asks for a file that the listing lacks.
  bool add(const design::StatusCard& card, const Snapshot& blank, const std::vector<ListingBlock>& blocks,
           cards::Messages& messages);
  // Checks each file's readings, puts them in order, and finds its reorganizations.
  std::vector<History> finish(cards::Messages& messages);

 private:
  struct Gathered {
    std::string file;
    std::map<std::optional<Count>, Snapshot> by_day{};
  };

  std::vector<Gathered> files_;
  std::unordered_map<std::string, std::size_t> index_;
};

// For a card whose listings lack what it asks for. `blocks` are those of one of them.
cards::Message file_not_listed(const design::StatusCard& card, const std::string& path,
                               const std::vector<ListingBlock>& blocks);

}  // namespace m204::status
