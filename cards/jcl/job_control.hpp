// Job control around a deck: z/OS JCL, and z/VSE's, which has the same shape without names.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cards/images/card.hpp"
#include "cards/messages/message.hpp"

namespace m204::cards {

struct JobStatement {
  Place place;
  std::string name;
  std::string operation;
  std::vector<std::string> operands;

  [[nodiscard]] std::optional<std::string_view> keyword(std::string_view key) const;
  [[nodiscard]] std::string_view positional(std::size_t index) const;
};

// Whether a system would take this card for job control, wherever it stood.
bool starts_like_job_control(std::string_view card);
// Splits at the commas that are outside quotes and parentheses.
std::vector<std::string> split_operands(std::string_view field);
// The items of "(A,B)", or the one item of "A".
std::vector<std::string> subparameters(std::string_view value);

// Gives job control and foreign in-stream data their roles.
void mark_job_control(Cards& cards);
std::vector<JobStatement> read_job_control(const Cards& cards);

}  // namespace m204::cards
