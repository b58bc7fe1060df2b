// Writes records in each framing and container, from the formats' descriptions and with none of the program's code.
#pragma once

#include <functional>

#include "tests/support/harness.hpp"

namespace m204::test {

std::string big_endian(std::size_t number, std::size_t bytes);
// Each in a block of at most `most` bytes, and cut into segments where a block ends if `spans`.
Strings variable_blocks(const Strings& records, std::size_t most, bool spans);
// An empty string is a tape mark.
std::string tape_image(const Strings& blocks, std::size_t most_in_a_piece = 65535);
Strings labelled(const Strings& blocks, char record_format, std::size_t record_length);
// The format is that of INMRECFM, in which X'4802' is variable records without their descriptor words.
std::string transmitted(const Strings& records, const std::string& utility = "INMCOPY",
                        std::size_t record_format = 0x4802, std::size_t record_length = 32756);
std::string gzipped(const std::string& bytes);

struct Writer {
  const char* name;
  bool needs_one_length;
  std::function<std::string(const Strings&)> write;
};

// All but text lines, which cannot hold binary items.
const std::vector<Writer>& writers();

}  // namespace m204::test
