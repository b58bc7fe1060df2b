// Keeps passwords out of every output, by overwriting them in the cards themselves before anything can quote one.
#pragma once

#include "cards/jcl/job_control.hpp"

namespace m204::cards {

// What the last command is waiting for. It lasts from one deck of a run to the next.
enum class Prompt {
  none,
  again,     // After a password: a lone word, as when a new one is typed twice.
  possible,  // After OPEN: the next line, unless it is a statement.
  certain,   // After LOGON.
  several,   // After LOGCTL or LOGKEY: each line up to the next statement.
};

// In the statements' operands, and in the cards that those came from.
void mask_job_control(std::vector<JobStatement>& statements, Cards& cards, Messages& messages);
// In every other card, once the margins are known.
void mask_passwords(Cards& cards, Prompt& prompt, Messages& messages);

}  // namespace m204::cards
