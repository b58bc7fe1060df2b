// The way in to this folder: a deck's statements to the design that they describe.
#pragma once

#include "cards/deck/deck.hpp"
#include "cards/design/design.hpp"

namespace m204::design {

// Reads every statement, checks the whole against Model 204's rules, and marks commands that do not bear on size.
// Without `read_sheet`, ESTIMATE SHEET cards are checked but not followed.
Design read_design(cards::Deck& deck, cards::Messages& messages, SheetReader read_sheet = {});

}  // namespace m204::design
