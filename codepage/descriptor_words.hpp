// Variable records as they leave a mainframe: each behind a record descriptor word, perhaps in blocks.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace m204::codepage {

enum class Descriptors { records, blocks_and_records };

inline constexpr std::size_t descriptor_bytes = 4;
inline constexpr std::size_t longest_frame = 32760;  // With its descriptor word.

// How `bytes` is framed, if it is. Unless `whole`, the bytes are the start of a file and may stop mid-record.
std::optional<Descriptors> detect_descriptors(std::string_view bytes, bool whole);

struct Unframed {
  std::vector<std::string_view> records;
  std::size_t consumed = 0;
  bool malformed = false;  // What follows the consumed bytes is no descriptor word.
};

// The records of every complete frame at the start of `bytes`.
Unframed unframe(std::string_view bytes, Descriptors framing);

}  // namespace m204::codepage
