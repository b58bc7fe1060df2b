// Each cost is the vendor's. A find also has our assumed 64 bytes of QTBL, 36 more for each condition, and TTBL.
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

struct TableBytes {
  Count qtbl;
  Count vtbl;
  Count stbl = 0;
};

Json thread_of(const std::string& thread, const std::string& more) {
  const Outcome outcome = run_deck(fmt::format("ESTIMATE THREAD T1 {}\n{}\n", thread, more));
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  return outcome.json.at("threads").at(0);
}

void expect_bytes(const std::string& thread, const std::map<std::string, TableBytes>& calls) {
  for (const auto& [call, expected] : calls) {
    const Json bytes = thread_of(thread, "ESTIMATE CALL " + call).at("bytes");
    EXPECT_EQ(bytes.at("QTBL"), expected.qtbl) << call;
    EXPECT_EQ(bytes.at("VTBL"), expected.vtbl) << call;
    EXPECT_EQ(bytes.at("STBL"), expected.stbl) << call;
  }
}

TEST(WorkArea, TenSortsAndTenCursors) {
  const Json thread = thread_of("", "ESTIMATE CALL IFSORT (COUNT=10)\nESTIMATE CALL IFOCUR (COUNT=10)");
  EXPECT_EQ(thread.at("bytes"),
            Json({{"FTBL", 4 * 5}, {"NTBL", 20 * 12}, {"QTBL", 920}, {"STBL", 0}, {"TTBL", 0}, {"VTBL", 1120}}));
  // Fixed: 2536 + 1000 + 528 + 56 + 24 + 240. Variable: 96 + 1376 + 10032 + 1288, and the default tables' 10400.
  EXPECT_EQ(thread.at("parameters"), Json({{"LFTBL", 1000},
                                           {"LNTBL", 50},
                                           {"LQTBL", 400},
                                           {"LSTBL", 600},
                                           {"LTTBL", 50},
                                           {"LVTBL", 50},
                                           {"SERVSIZE", up(4384 + 23192, 4096) * 4096}}));
}

TEST(WorkArea, TheCostOfEachCallOnAFile) {
  expect_bytes(
      "", {{"IFFIND", {20 + 64 + 36, 8 + 40 + 20, 21}},
           {"IFFIND (PAIRS=3 DIRECT=2 BOOLEANS=1 LENGTH=9)", {20 + 64 + 5 * 36, 8 + 60 + 3 * 20 + 8 + 2 * 28, 5 * 10}},
           {"IFFAC", {20 + 64 + 36 + 40, 8 + 40 + 20 + 8, 21}},
           {"IFFDV (FRV)", {20 + 64 + 76, 20 + 40}},
           {"IFFDV (ORDERED)", {20 + 64 + 32, 20 + 40}},
           {"IFFDV (FRV RANGE)", {20 + 64 + 72 + 76, 20 + 40 + 44, 42}},
           {"IFFDV (ORDERED RANGE)", {20 + 64 + 72 + 32, 20 + 40 + 88, 42}},
           {"IFCOUNT", {0, 8}},
           {"IFCTO (FIELDS=3)", {8 + 3 * 16, 0}},
           {"IFGET (FIELDS=4 EDIT=5 ITERATIONS=2)", {12 + 4 * (16 + 8) + 5 * 3 + 2 * 4, 0}},
           {"IFGET (FIELDS=0 SECONDARY=2 SECONDEDIT=3 INORDER)", {12 + 4 + 2 * 8 + 3 * 3, 168}},
           {"IFGETV (EDIT=2)", {12 + 2 * 3, 0}},
           {"IFFTCH (FIELDS=2)", {12 + 2 * 24, 0}},
           {"IFUPDT (FIELDS=2)", {12 + 2 * 24, 0}},
           {"IFPUT (COUNT=5 FIELDS=2 EDIT=2 LENGTH=30)", {5 * (12 + 2 * 24 + 6), 0, 31}},
           {"IFSTOR (FIELDS=2)", {12 + 2 * 24 + 20, 32}},
           {"IFSORT", {72, 76}},
           {"IFSRTV", {76, 80}},
           {"IFOCUR (ORDER=NONE)", {20, 36}},
           {"IFOCUR (ORDER=FILE)", {20, 100}},
           {"IFOCUR (ORDER=BTREE PATTERN=10 COUNT=2)", {40, 504, 2 * 266}},
           {"IFOCUR (ORDER=SET)", {20, 40}},
           {"IFFRN", {8, 32}},
           {"IFDVAL (LENGTH=50 COUNT=3)", {0, 0, 51}},
           {"IFFILE (LENGTH=7)", {0, 0, 8}}});
}

TEST(WorkArea, TheCostOfEachCallOnAGroup) {
  expect_bytes("(FILES=5)", {{"IFFIND", {120, 8 + 8 * 5 + 60, 21}},
                             {"IFFIND (FILE)", {120, 8 + 60, 21}},
                             {"IFFDV (FRV)", {20 + 64 + 96, 12 + 8 + 8 * 5 + 40 + 64}}});
}

TEST(WorkArea, OnlyTheLargestReleasedNeedCounts) {
  const Json bytes =
      thread_of("", "ESTIMATE CALL IFFIND (COUNT=10 PAIRS=2)\nESTIMATE CALL IFFIND (COUNT=0 PAIRS=9)").at("bytes");
  EXPECT_EQ(bytes.at("VTBL"), 10 * 8 + (8 + 40 + 9 * 20));
  EXPECT_EQ(bytes.at("TTBL"), 4 * (2 + 9));
  EXPECT_EQ(bytes.at("NTBL"), 10 * 12);
}

TEST(WorkArea, GroupsNamesListsAndVariables) {
  const Json bytes = thread_of("(GROUPS=(G) FIELDS=10 NAMELENGTH=8 LISTS=2 CURSORS=3 -\nVARIABLES=4 VARLENGTH=9)",
                               "CREATE GROUP G FROM A, B AT X (OPT), C\nEND")
                         .at("bytes");
  EXPECT_EQ(bytes.at("FTBL"), 4 * 5 + 62 + 2 * 3 + 10 * (9 + 8 + 11 * 3));
  EXPECT_EQ(bytes.at("NTBL"), (2 + 3 + 4) * 12);
  EXPECT_EQ(bytes.at("VTBL"), 2 * (8 + 8 * 3) + 4 * 28);
  EXPECT_EQ(bytes.at("STBL"), 4 * 10 + 10);
  EXPECT_EQ(bytes.at("QTBL"), 12 + 4 * 24);
  EXPECT_EQ(thread_of("(CURSOR=SINGLE)", "ESTIMATE CALL IFFDV (COUNT=2)").at("bytes").at("NTBL"), 3 * 12);
}

TEST(WorkArea, TheMarginAndTheConstantsCanBeChanged) {
  EXPECT_EQ(thread_of("", "ESTIMATE CALL IFSORT (COUNT=1000)").at("parameters").at("LQTBL"), 72000 * 12 / 10 / 16);
  EXPECT_EQ(thread_of("(MARGIN=0)", "ESTIMATE CALL IFSORT (COUNT=1000)").at("parameters").at("LVTBL"), 76000 / 32);
  const Json thread = thread_of("", "ESTIMATE CALL IFFIND\nESTIMATE SERVER (FINDQTBL=0 CONDQTBL=1)");
  EXPECT_EQ(thread.at("bytes").at("QTBL"), 21);
  EXPECT_THAT(thread.at("unconfirmed"), Not(Contains("QTBL")));
}

TEST(WorkArea, Maximums) {
  const Outcome past = run_deck("ESTIMATE THREAD T\nESTIMATE CALL IFSORT (COUNT=5461)\n");
  EXPECT_THAT(past.text_of("MSZ601E"), HasSubstr("IFFLUSH"));
  EXPECT_EQ(thread_of("", "ESTIMATE CALL IFSORT (COUNT=5460)").at("parameters").at("LNTBL"), 5460);
  EXPECT_THAT(run_deck("ESTIMATE THREAD T (FILES=100 FIELDS=100)\n").faults(), ElementsAre("MSZ602W@1"));
}

TEST(WorkArea, AUtableCardIsChecked) {
  const std::string deck = "ESTIMATE THREAD T\nESTIMATE CALL IFSORT (COUNT=200)\n";
  EXPECT_THAT(run_deck(deck + "UTABLE LQTBL=899 LVTBL 475\n").faults(), ElementsAre("MSZ604W@3"));
  EXPECT_THAT(run_deck("UTABLE LQTBL 500+, LVTBL=1K\n" + deck).faults(), IsEmpty());
  EXPECT_THAT(run_deck(deck).report(), HasSubstr("UTABLE (SIZE) LFTBL=1000,LNTBL=240,LQTBL=1080,"));
  EXPECT_THAT(run_deck(deck + "ESTIMATE CALL IFSORT (PAIRS=2)\n").faults(), ElementsAre("MSZ103E@3"));
}

TEST(WorkArea, ServerSpaceIsAllocated) {
  // 28,672 bytes take one track of a 3390 and two of a 3350.
  const Outcome outcome = run_deck("ESTIMATE THREAD T (USERS=100)\n");
  const Json& devices = outcome.json.at("servers").at("devices");
  EXPECT_EQ(devices.at("3390").at("cylinders"), up(100, 15));
  EXPECT_EQ(devices.at("3350").at("cylinders"), up(100, 30 / 2));
  EXPECT_EQ(devices.at("3370").at("blocks"), 100 * 28672 / 512);
  EXPECT_THAT(outcome.punch(), HasSubstr("//CCASERVR DD DSN=M204.FILE.CCASERVR,DISP=(NEW,CATLG),SPACE=(CYL,7)"));
  EXPECT_THAT(run_deck("ESTIMATE THREAD T (USERS=2)\nESTIMATE SERVER (LHEAP=900000)\n").faults(),
              ElementsAre("MSZ605W@1"));
}

}  // namespace
}  // namespace m204::test
