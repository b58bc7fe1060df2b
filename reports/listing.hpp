#pragma once

#include <vector>

#include "cards/deck.hpp"
#include "reports/printer.hpp"

namespace m204::reports {

// The numbered deck, each message under its card. `messages` are in deck order.
// A deck that was abandoned is listed only as far as its last message.
void print_listing(Printer& printer, const cards::Deck& deck, const std::vector<cards::Message>& messages,
                   bool abandoned);

}  // namespace m204::reports
