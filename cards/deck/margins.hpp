// Which columns of a card are text, and which a continuation mark or a sequence number.
#pragma once

#include <optional>

#include "cards/images/card.hpp"
#include "cards/messages/message.hpp"

namespace m204::cards {

enum class Columns { cards, free };

// Decides whether a deck is card images or free-form lines, and sets each card's last column and continuation.
Columns set_margins(Cards& cards, std::optional<Columns> chosen, Messages& messages);

}  // namespace m204::cards
