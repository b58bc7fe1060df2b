// Any bytes as a copybook, and after the first zero byte, if there is one, as its data. Each byte X'01' in the copybook
// starts a member, named A, B and so on, so that includes can nest and loop.
#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  const std::size_t end = bytes.find('\0');
  const char* const cases = size % 2 == 0 ? "" : "LAYOUT CASE B WHEN=A IS=(1,'X')\n";
  const char* const maps = size % 3 == 0 ? "MAP FIELD A FROM=G\nMAP IGNORE (C)\n" : "";
  std::map<std::string, std::string> files{
      {"deck", std::string("CREATE FILE F\nEND\nDEFINE FIELD A (KEY)\nPROFILE FILE F (PATH=data COPYBOOK=copybook)\n") +
                   cases + maps},
      {"data", end == std::string::npos ? std::string(60, '1') : bytes.substr(end + 1)}};
  std::string member = "copybook";
  for (const char byte : bytes.substr(0, end)) {
    if (byte == '\x01' && member != "Z") {
      member = std::string(1, member.size() > 1 ? 'A' : static_cast<char>(member.front() + 1));
    } else {
      files[member] += byte;
    }
  }
  m204::test::check_run(std::move(files));
  return 0;
}
