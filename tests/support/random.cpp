#include "tests/support/random.hpp"

#include <fmt/core.h>

namespace m204::test {
namespace {

std::string field_name(Random& random, int number, bool wide) {
  std::string name = fmt::format("F{}", number);
  if (random.one_in(2)) return name;
  return fmt::format(
      "'{} {}Z'", name,
      random.text(wide && random.one_in(3) ? random.between(60, 240) : random.between(1, 12), "ABC (),=/*&-.$"));
}

std::string field_cards(Random& random, const std::string& name, std::int64_t records) {
  const std::string kind =
      random.one_in(4) ? "BLOB"
                       : random.pick({"NON-KEY", "KEY", "ORD CHAR IMMED 3", "ORD NUM BINARY", "KEY CODED FV", "KEY FRV",
                                      "NUM RANGE", "KEY INVISIBLE", "FLOAT LEN 8", "OCCURS 2 LEN 30"});
  const bool is_coded = kind == "KEY CODED FV" || kind == "KEY FRV";
  return fmt::format("DEFINE FIELD {0} ({1})\nESTIMATE FIELD {0} -\n  (LENGTH={2} PERRECORD={3} VALUES={4} DIGITS=4)\n",
                     name, kind, kind == "BLOB" ? random.between(1, 20000) : random.between(1, 30),
                     kind == "BLOB" ? "0.125" : random.pick({"1", "1", "0.5", "0.125"}),
                     random.between(1, is_coded ? std::min<std::int64_t>(records / 8, 900) : records / 8));
}

std::string file_cards(Random& random, int number, bool wide) {
  const std::string name = fmt::format("{}{}", random.pick({"F", "PAYROLL", "$A#"}), number);
  const std::string organization = random.pick({"X'00'", "X'24'", "X'80'", "X'100'", "X'224'", "X'01'", "X'08'"});
  const bool is_keyed = organization == "X'01'" || organization == "X'08'";
  const std::int64_t records = random.between(100, random.one_in(4) ? 3000000 : 200000);
  std::string cards =
      fmt::format("CREATE FILE {0}\nPARAMETER FILEORG={1}\nEND\nOPEN {0}\nIN {0} INITIALIZE\n", name, organization);
  if (is_keyed)
    cards += fmt::format("{} ID\nESTIMATE FIELD ID (LENGTH=9)\n", organization == "X'01'" ? "SORT" : "HASH");
  for (int field = 0; field < random.between(1, 9); ++field)
    cards += field_cards(random, field_name(random, field, wide), records);
  cards +=
      fmt::format("*+ESTIMATE FILE {} (RECORDS={} {})\n", name, records,
                  is_keyed ? "" : random.pick({"", "VARIATION=20", "GROWTH=7.5 YEARS=3", "PROCEDURES=9 PROCNAME=12"}));
  if (random.one_in(5)) cards += fmt::format("INCREASE TABLED {}\n", random.between(1, 500));
  if (random.one_in(5)) cards += fmt::format("PLACE FILE {} (DATASETS={})\n", name, random.between(2, 14));
  return cards;
}

}  // namespace

std::string random_deck(std::uint64_t seed, bool wide) {
  Random random(seed);
  const bool is_old = random.one_in(4);
  std::string deck =
      fmt::format("OPTION SYSTEM={} SPACE={} {} FREE={}\n", is_old ? "MVS" : "ZOS", random.pick({"TRK", "CYL"}),
                  random.pick({"CONTIG", "NOCONTIG"}), random.between(0, 30));
  deck += fmt::format("OPTION PREFIX={}\n", random.pick({"M204", "A-1.B$", "ABCDEFGH.ABCDEFGH.ABCDEFGH.ABCDEFGH"}));
  if (random.one_in(2))
    deck += fmt::format("OPTION PROGRAMMER='{}X'\nOPTION ACCOUNT='{}'\n",
                        random.text(random.between(0, 9), "AB ,&()=") + random.pick({"", "''"}),
                        random.pick({"1234", "A,B", "D 9/&X"}));
  if (!is_old && random.one_in(3)) deck += "OPTION STORCLAS=FAST DATACLAS=M204 MGMTCLAS=KEEP UNIT=SYSDA\n";
  if (!is_old && random.one_in(3))
    deck += "VOLUME SMALL1 (SIZE=300)\nVOLUME BIG001\nVOLUME BIG002 (DEVICE=3380-K)\nVOLUME BIG003 (DEVICE=3390)\n";
  for (int file = 0; file < random.between(1, 3); ++file) deck += file_cards(random, file, wide);
  return deck;
}

}  // namespace m204::test
