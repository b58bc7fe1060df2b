// Tells when what was given as a deck is some other kind of file, which must then not be echoed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cards/messages/message.hpp"

namespace m204::cards {

// The message that says what to type instead; empty if it may be a deck.
std::optional<Message> diagnose_wrong_file_type(const std::string& name, const std::vector<std::string>& lines);

// Whether any line can only be a control card or job control, or most lines look like commands.
bool looks_like_a_deck(const std::vector<std::string>& lines);

// For a file that could not even be read as cards.
Message with_hint_for_data(Message refusal, const std::string& name);

}  // namespace m204::cards
