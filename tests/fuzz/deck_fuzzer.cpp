// Any bytes as a deck: the run must end by itself, and what it writes must keep its form and read back.
#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  m204::test::check_run({{"deck", std::string(reinterpret_cast<const char*>(data), size)}});
  return 0;
}
