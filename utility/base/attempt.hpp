// A fault in one thing does not stop the others. One with no place of its own is put on that thing's card.
#pragma once

#include "cards/base/words.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/sizing.hpp"

namespace m204 {

// Returns whether the action ended well. `name` is for the message about an overflow.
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

// The same for work on one file, which all of its messages are then about.
template <typename Action>
bool attempt_for_file(cards::Messages& messages, cards::Place place, const std::string& file, Action action) {
  bool has_ended_well = false;
  messages.about(file, [&] { has_ended_well = attempt(messages, place, file, action); });
  return has_ended_well;
}

}  // namespace m204
