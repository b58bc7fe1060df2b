// Keeps passwords out of every output.
#pragma once

#include "cards/images/card.hpp"
#include "cards/messages/message.hpp"

namespace m204::cards {

inline constexpr std::string_view password_mask = "********";

// Overwrites every password in the cards themselves, so that no later stage can repeat one.
void mask_passwords(Cards& cards, Messages& messages);

}  // namespace m204::cards
