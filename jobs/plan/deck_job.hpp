// What the Model 204 step of the job around a deck sees of its data sets.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cards/deck/deck.hpp"
#include "cards/design/design.hpp"

namespace m204::jobs {

using design::Count;
using design::Given;

struct GivenSpace {
  enum class Unit { tracks, cylinders, blocks, bytes, unreadable };

  cards::Place place;
  Unit unit = Unit::unreadable;
  Count quantity = 0;
  std::optional<devices::Model> device{};
  Count block_bytes = 0;
  bool is_rounded = false;  // To cylinders.
};

// A z/VSE EXTENT, in tracks or blocks.
struct GivenExtent {
  cards::Place place;
  std::string serial;
  Count start = 0;
  Count size = 0;
};

struct GivenDataSet {
  Given<std::string> dsname;
  std::optional<GivenSpace> space;
  std::vector<GivenExtent> extents;
  cards::Operands placement;  // UNIT, VOL, DSNTYPE and the SMS classes.

  bool is_allocated = false;  // By the deck's job.
  bool is_created = false;    // A batch step that runs CREATE sees it, and no step before has used it.

  // If its UNIT is one.
  [[nodiscard]] std::optional<devices::Model> device() const;
};

struct DeckJob {
  std::map<std::string, GivenDataSet> data_sets;  // By DD name.
  std::map<std::string, GivenDataSet> allocated;  // By data set name: what the job has made by the time of the step.
  std::set<std::string> used_earlier;             // The data sets that the steps before that one have read or written.
  std::vector<GivenDataSet> labels;               // On z/VSE: those of every step, whatever its program.
  const cards::JobDataSet* job_card = nullptr;
  const cards::JobStep* step = nullptr;  // The Model 204 step that creates the files.

  bool is_vse = false;
  cards::Place allocate_step;  // Of z/VSE's // EXEC ALLOCATE.

  [[nodiscard]] bool was_used_earlier(const GivenDataSet& given) const {
    return given.dsname && used_earlier.count(given.dsname->value) != 0;
  }
  [[nodiscard]] const GivenDataSet* find(const std::string& ddname) const {
    const auto found = data_sets.find(ddname);
    return found == data_sets.end() ? nullptr : &found->second;
  }
};

DeckJob read_deck_job(const cards::Deck& deck, const design::Design& design, cards::Messages& messages);

}  // namespace m204::jobs
