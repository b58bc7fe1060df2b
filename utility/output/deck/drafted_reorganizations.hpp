// The cards that turn a deck of STATUS cards into one that reorganizes its files.
#pragma once

#include "cards/deck/deck_editor.hpp"
#include "utility/analysis/results.hpp"

namespace m204::output {

// For CREATE; and for after the load, those values that would lock the file against it.
cards::Lines parameter_cards_of(const status::Reorganization& plan);
cards::Lines reset_cards_of(const status::Reorganization& plan);
// The resets under a comment and an OPEN; nothing if there are none.
cards::Lines after_the_load(const std::string& file, const cards::Lines& resets);

// The cards to end the deck with: for the files that would gain by it, or if none would, for all. What the deck says of
// the data sets for increases is edited, so that the new files do not take their names or their places.
cards::Lines drafted_reorganizations(const Results& results, cards::DeckEditor& editor);

}  // namespace m204::output
