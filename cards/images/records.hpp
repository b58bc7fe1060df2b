// The bytes of a deck or listing to lines of UTF-8, whatever their encoding and record form.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cards/messages/message.hpp"
#include "codepage/detect.hpp"
#include "codepage/framing.hpp"

namespace m204::cards {

inline constexpr std::size_t card_columns = 80;
inline constexpr std::size_t most_input_bytes = std::size_t{64} << 20U;
inline constexpr std::size_t most_lines = 1000000;

enum class RecordForm { lines, fixed, variable };

struct RecordOptions {
  std::optional<codepage::Encoding> encoding;
  std::optional<RecordForm> form;
  std::vector<std::size_t> fixed_lengths{card_columns};  // To try, if there are no line ends.
  std::string_view encoding_option = "--codepage";       // For messages.
  Place named_at{};
  std::optional<codepage::Framing> framing{};  // If the system or a container has said what it is.
};

struct Records {
  codepage::Detection detection;
  RecordForm form = RecordForm::lines;
  bool had_numbers_in_front = false;
  std::vector<std::string> lines;  // UTF-8
};

// Decodes a text file of any record form. Refuses junk and what is past the limits.
Records read_records(std::string_view name, std::string_view bytes, const RecordOptions& options);

}  // namespace m204::cards
