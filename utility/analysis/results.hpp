// What the analysis hands to the outputs.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <set>
#include <vector>

#include "cards/deck/deck.hpp"
#include "jobs/plan/plan.hpp"
#include "utility/profile/measurements.hpp"
#include "utility/sizing/advice/advice.hpp"
#include "utility/sizing/advice/outlook.hpp"
#include "utility/sizing/advice/savings.hpp"
#include "utility/status/forecast/live_file.hpp"
#include "utility/workarea/work_area.hpp"

namespace m204 {

using design::Count;

struct FileResult {
  const design::File* file = nullptr;
  design::Statistics statistics{};
  std::optional<sizing::Sizes> sizes{};  // Empty for a data set with no tables.
  Count pages = 0;
  std::optional<profile::Profile> profile{};
  std::optional<sizing::Outlook> outlook{};
  sizing::Advice advice{};
  std::vector<sizing::Saving> savings{};
  const jobs::FileOrder* order = nullptr;
};

struct LiveResult {
  status::LiveFile file;
  const jobs::FileOrder* order = nullptr;
  std::vector<cards::Message> warnings{};  // And errors.
};

// The live files of a run, together.
struct Estate {
  Count files = 0;
  Count need_attention = 0;
  Count pages = 0;
  Count pages_at_horizon = 0;
};

// All that a run found. Its parts point into each other, so it stays where it is made.
struct Results {
  std::string name;  // Of its deck, if it is compared.
  std::size_t number = 1;
  Count today = 0;
  bool is_made = false;  // Its deck is ours, from the command line.
  cards::Deck deck;
  cards::Messages messages;
  std::unique_ptr<const design::Design> design;  // With what the listings and the data add to the deck.
  std::vector<FileResult> files;                 // Those that could be sized.
  std::vector<workarea::WorkArea> work_areas;
  std::optional<workarea::ServerFile> servers;
  const jobs::FileOrder* server_order = nullptr;
  std::vector<LiveResult> live_files;
  Estate estate;
  std::set<std::string> included_members;  // Of copybooks. No output may replace one.
  std::optional<jobs::Plan> plan;
  cards::Lines jobs;
  bool has_savings = false;   // They were looked for.
  bool is_abandoned = false;  // The deck was refused whole.

  Results() = default;
  Results(const Results&) = delete;
  Results& operator=(const Results&) = delete;
  ~Results() = default;

  // A group's are counted as a whole, since each member's share is rounded up.
  [[nodiscard]] Count records() const {
    Count total = 0;
    for (const FileResult& result : files)
      total += result.sizes && !result.file->is_later_member ? design::final_records(*result.file) : 0;
    return total;
  }
  [[nodiscard]] Count pages() const {
    Count total = 0;
    for (const FileResult& file : files) total += file.pages;
    return total;
  }
  [[nodiscard]] bool has_errors() const { return messages.return_code() >= cards::ReturnCode::errors; }
};

// One, unless decks are compared.
using Designs = std::deque<Results>;

inline cards::ReturnCode return_code_of(const Designs& designs) {
  cards::ReturnCode worst = cards::ReturnCode::done;
  for (const Results& results : designs) worst = std::max(worst, results.messages.return_code());
  return worst;
}

}  // namespace m204
