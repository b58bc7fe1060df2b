// The job control around a deck, statement by statement, as it is written: z/OS or MVS JCL, or z/VSE's.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cards/images/card.hpp"
#include "cards/messages/message.hpp"

namespace m204::cards {

struct Operands {
  std::vector<std::string> items;

  [[nodiscard]] std::optional<std::string_view> keyword(std::string_view key) const;
  [[nodiscard]] std::string_view positional(std::size_t index) const;
};

// Cards that are data for a program, by their places in the list that was read.
struct InStream {
  std::size_t first = 0;
  std::size_t end = 0;
};

struct JobStatement {
  // Where a stretch of the operand field stands.
  struct Piece {
    std::size_t card;
    std::size_t offset;
    std::size_t size;
  };

  Place place;
  std::string name{};
  std::string operation{};
  std::string field{};  // Its operands, joined from all of its cards.
  std::vector<Piece> pieces{};
  std::optional<InStream> data{};
  bool is_supplied = false;  // The SYSIN DD that the system puts before data that has none.
};

inline bool is_in_symbol_name(char c) {
  return codepage::is_letter(c) || codepage::is_digit(c) || c == '$' || c == '#' || c == '@';
}
// Splits at the commas that are outside quotes and parentheses.
std::vector<std::string> split_operands(std::string_view field);
// The items of "(A,B)", or the one item of "A".
std::vector<std::string> subparameters(std::string_view value);
// Of KEY=value; empty for a positional operand.
std::string_view keyword_in(std::string_view operand);
std::string unquoted(std::string_view text);

// Gives its cards their role, too. The end of a job is a statement with no operation.
std::vector<JobStatement> read_job_control(Cards& cards);

}  // namespace m204::cards
