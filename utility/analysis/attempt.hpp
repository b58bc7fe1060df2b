// A fault in one thing does not stop the others. One with no place of its own is put on that thing's card.
#pragma once

#include "cards/base/words.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/sizing.hpp"

namespace m204 {

// Returns whether the action ended well.
template <typename Action>
bool attempt(cards::Messages& messages, cards::Place place, std::string_view name, Action action) {
  try {
    action();
    return true;
  } catch (const cards::Refusal& refusal) {
    cards::Message message = refusal.message();
    if (!message.place) message.place = place;
    messages.add(message);
  } catch (const std::overflow_error&) {
    messages.add(msg::overflow(place, cards::excerpt(name)));
  }
  return false;
}

}  // namespace m204
