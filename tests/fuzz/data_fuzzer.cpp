// Any bytes as data or as a listing. The first byte chooses the deck that reads the rest.
#include <array>

#include "tests/fuzz/checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const std::string fields =
      "CREATE FILE F\nPARAMETER FILEORG=X'100'\nEND\nDEFINE FIELDGROUP G\nDEFINE FIELD SPORT (KEY) WITH FG G\n"
      "DEFINE NUMBER (NR BIN) NAME (ORD UNIQUE) TOWN (CODED OCCURS 1) REMARK (CLOB MINLOBE 9)\n";
  const std::string layout =
      "LAYOUT FIELD NAME (LENGTH=5)\nLAYOUT FIELD NUMBER (LENGTH=3 TYPE=PACKED SCALE=7)\n"
      "LAYOUT FIELD SPORT (LENGTH=2 TYPE=ZONED OCCURS=2)\nLAYOUT FIELD TOWN (LENGTH=8 TYPE=BINARY)\n";
  const std::array<std::string, 8> decks{
      fields + "PROFILE FILE F (PATH=data)\n",
      "CREATE FILE F\nEND\nPROFILE FILE F (PATH=data)\n",
      fields + "PROFILE FILE F (PATH=data FORMAT=PAI)\n",
      fields +
          "PROFILE FILE F (PATH=data COLUMNS=(NAME,SPORT,SPORT) TRIM)\nESTIMATE FILE F (RECORDS=99999 VARIATION=9)\n",
      fields + layout + "PROFILE FILE F (PATH=data)\n",
      fields + layout + "PROFILE FILE F (PATH=data FORMAT=VARIABLE CODEPAGE=UTF-8)\n",
      fields + "PROFILE FILE F (PATH=data LRECL=9 CODEPAGE=037)\n",
      "STATUS FILE * (PATH=data DATE=2027-01-01)\nSTATUS FILE * (PATH=earlier DATE=2026-01-01)\n"};
  m204::test::check_run({{"deck", decks[data[0] % decks.size()]},
                         {"data", std::string(reinterpret_cast<const char*>(data) + 1, size - 1)},
                         {"earlier", "CURFILE CLAIMS\nBSIZE 10\nBHIGHPG 1\nDSIZE 9\nDPGSUSED 1\nDPGSRES 0\n"}});
  return 0;
}
