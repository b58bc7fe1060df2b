// Any bytes as data, in any container, or as a listing. The first byte chooses the deck that reads the rest.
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
  const std::array<std::string, 10> decks{
      fields + "PROFILE FILE F (PATH=data)\n",
      "CREATE FILE F\nEND\nPROFILE FILE F (PATH=data)\n",
      fields + "PROFILE FILE F (PATH=data FORMAT=PAI)\n",
      fields +
          "PROFILE FILE F (PATH=data COLUMNS=(NAME,SPORT,SPORT) TRIM)\nESTIMATE FILE F (RECORDS=99999 VARIATION=9)\n",
      fields + layout + "PROFILE FILE F (PATH=data)\n",
      fields + layout + "PROFILE FILE F (PATH=data FORMAT=VARIABLE CODEPAGE=UTF-8)\n",
      fields + "PROFILE FILE F (PATH=data LRECL=9 CODEPAGE=037)\n",
      "STATUS FILE * (PATH=data DATE=2027-01-01)\nSTATUS FILE * (PATH=earlier DATE=2026-01-01)\n",
      fields + "PROFILE FILE F (PATH=data COPYBOOK=copybook)\nLAYOUT CASE B WHEN=KIND IS=('B',2)\n",
      fields + layout + "PROFILE FILE F (PATH=data SKIP=1 TRAILER=1 LRECL=20 TAPEFILE=2)\n"};
  m204::test::check_run({{"deck", decks[(data[0] & 15U) % decks.size()]},
                         {"data", std::string(reinterpret_cast<const char*>(data) + 1, size - 1)},
                         {"copybook",
                          "01 R. 05 KIND PIC X. 05 N PIC 9. 05 A. 10 NAME. 49 L PIC S9(4) COMP. 49 T PIC X(9). 10 "
                          "FILLER PIC X. 10 SPORT PIC X OCCURS 4 DEPENDING N. 10 F COMP-1. 05 B REDEFINES A. 10 NUMBER "
                          "PIC -Z9.9. 10 TOWN COMP-2. 10 P PIC S9PP COMP-3."},
                         {"earlier", "CURFILE CLAIMS\nBSIZE 10\nBHIGHPG 1\nDSIZE 9\nDPGSUSED 1\nDPGSRES 0\n"}});
  return 0;
}
