// Text to cards, in forms that both Model 204 and this program read back.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace m204::cards {

using Lines = std::vector<std::string>;

void append(Lines& target, const Lines& more);

// Continues with a hyphen between words, and through column 72 within a word too long for a card.
// Each card starts with `prefix`. Where it can, no card starts like job control.
Lines punch_statement(std::string_view text, std::string_view prefix = "");
// Continues through column 72 only, which keeps every character in its place.
Lines punch_verbatim(std::string_view text);
// `lead` followed by as many items as fit, comma-separated, on as many cards as it takes.
Lines punch_list(std::string_view lead, const std::vector<std::string>& items);
Lines punch_comment(std::string_view text, std::string_view prefix = "* ");

}  // namespace m204::cards
