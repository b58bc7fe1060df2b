// Any bytes as a copybook, and after the first zero byte, if there is one, as its data.
#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  const std::size_t end = bytes.find('\0');
  const char* const cases = size % 2 == 0 ? "" : "LAYOUT CASE B WHEN=A IS=(1,'X')\n";
  m204::test::check_run(
      {{"deck",
        std::string("CREATE FILE F\nEND\nDEFINE FIELD A (KEY)\nPROFILE FILE F (PATH=data COPYBOOK=copybook)\n") +
            cases},
       {"copybook", bytes.substr(0, end)},
       {"data", end == std::string::npos ? std::string(60, '1') : bytes.substr(end + 1)}});
  return 0;
}
