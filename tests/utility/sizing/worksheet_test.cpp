// The vendor's method. Expected values are the vendor's, or the arithmetic beside them.
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

Count record_length(const std::string& parameters, const std::string& attributes, const std::string& estimate) {
  const Outcome outcome = run_deck(file_deck(
      parameters,
      fmt::format("DEFINE FIELD A ({})\nESTIMATE FILE F (RECORDS=1000)\nESTIMATE FIELD A ({})", attributes, estimate)));
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  return outcome.file().at("record_length");
}

// The result that the report gives for a step.
Count step(const Outcome& outcome, const std::string& symbol) {
  const std::string& report = outcome.report();
  const std::size_t start = report.find("  " + symbol + " ", report.find("VENDOR'S WORKSHEET"));
  std::size_t end = report.find('\n', start);
  if (report.find("  =  ", report.find("=  ", start)) > end) end = report.find('\n', end + 1);
  return std::stoll(without_commas(report.substr(report.rfind("=  ", end) + 3, 30)));
}

TEST(Worksheet, GivesTheVendorsPublishedExample) {
  const Outcome outcome = run_deck(people_deck());
  EXPECT_EQ(outcome.code, 0);
  const std::map<std::string, Count> published{{"ASTRPPG", 877}, {"ATRPG", 1},      {"FVFPG", 1},     {"MVFPG", 1},
                                               {"ASIZE", 3},     {"BRECPPG", 141},  {"BRESERVE", 48}, {"BSIZE", 766},
                                               {"CSIZE", 330},   {"PDSTRPPG", 113}, {"PDSIZE", 1},    {"DPGSRES", 13},
                                               {"DSIZE", 550},   {"ESIZE", 0}};
  for (const auto& [name, value] : published) {
    EXPECT_EQ(outcome.worksheet(name.c_str()), value) << name;
    EXPECT_EQ(outcome.final(name.c_str()), value) << name;
  }
  const std::map<std::string, Count> steps{{"V", 405},  {"T", 84},   {"OIB", 1011000}, {"LOe", 922}, {"LOmin", 819},
                                           {"LP", 195}, {"OI", 197}, {"IT", 288},      {"DEST", 537}};
  for (const auto& [symbol, value] : steps) EXPECT_EQ(step(outcome, symbol), value) << symbol;
  EXPECT_EQ(step(outcome, "N"), 12 + 16 + 8 + 43 + 89 + 7);
  EXPECT_EQ(outcome.file().at("pages"), 1657);
  EXPECT_EQ(outcome.file().at("segments"), 2);
  EXPECT_EQ(outcome.file().at("devices").at("3380"), Json({{"tracks", 237}, {"cylinders", 16}}));
  EXPECT_EQ(outcome.file().at("devices").at("3370").at("blocks"), 1657 * 13);
  EXPECT_EQ(outcome.file().at("datasets").at(0).at("pages"), 237 * 7);
}

TEST(Worksheet, RecordLengthOfEachFieldTypeAndOrganization) {
  EXPECT_EQ(record_length("", "STRING", "LENGTH=10 PERRECORD=2.5"), up(5 * 2 + 5 * 13, 2));
  EXPECT_EQ(record_length("", "BINARY", "PERRECORD=1"), 5 + 6);
  EXPECT_EQ(record_length("", "BINARY", "LENGTH=9 NONNUMERIC=50"), 5 + (6 + 12) / 2);
  EXPECT_EQ(record_length("", "CODED", "LENGTH=30 VALUES=9"), 5 + 6);
  EXPECT_EQ(record_length("", "FLOAT LENGTH 8", "LENGTH=3"), 5 + 2 + 8);
  EXPECT_EQ(record_length("", "BLOB", "LENGTH=9000"), 5 + 30);
  EXPECT_EQ(record_length("", "KEY INVISIBLE", "VALUES=9"), 5);
  EXPECT_EQ(record_length("", "OCCURS 3 LENGTH 7", "PERRECORD=0.1"), 5 + 21);
  EXPECT_EQ(record_length("", "OCCURS 3 BINARY", "PERRECORD=1"), 5 + 12);
  EXPECT_EQ(record_length("", "OCCURS 2 FLOAT LENGTH 16", "PERRECORD=1"), 5 + 32);
  EXPECT_EQ(record_length("", "OCCURS 2 CLOB", "LENGTH=9000"), 5 + 54);
  EXPECT_EQ(record_length("FILEORG=X'80'", "BINARY", "PERRECORD=1"), 5 + 3 + 4);
  EXPECT_EQ(record_length("FILEORG=X'80'", "STRING", "LENGTH=10"), 5 + 3 + 10);
  EXPECT_EQ(record_length("FILEORG=X'100'", "STRING", "LENGTH=10"), 9 + 4 + 10);
  EXPECT_EQ(record_length("FILEORG=X'100'", "FLOAT LENGTH 4", "PERRECORD=1"), 9 + 4 + 4);
  EXPECT_EQ(record_length("FILEORG=X'100'", "BLOB", "LENGTH=9000"), 9 + 31);
  EXPECT_EQ(record_length("FILEORG=X'100'", "CLOB MINLOBE 200", "LENGTH=150"), 9 + 4 + 150);
  EXPECT_EQ(record_length("FILEORG=X'200'", "STRING", "LENGTH=10"), 6 + 13);
  EXPECT_EQ(record_length("FILEORG=X'300',XSIZE=9", "STRING", "LENGTH=10"), 10 + 14);
}

TEST(Worksheet, NoPageComesOrGoesByBinaryRounding) {
  // 1.1 x 6140 / 22 is exactly 307, and 1.2 x 76750 / 307 exactly 300.
  const Outcome outcome = run_deck(file_deck("", records_of_length(76750, 22)));
  EXPECT_EQ(outcome.worksheet("BRECPPG"), 307);
  EXPECT_EQ(outcome.worksheet("BSIZE"), 300);
  EXPECT_EQ(run_deck(file_deck("", records_of_length(100000, 22, "GROWTH=10 YEARS=3"))).file().at("records"), 133100);
}

TEST(Worksheet, StaticDropsTheMultipliersExceptTableCs) {
  const Outcome outcome = run_deck(replaced(people_deck(), "RECORDS=90000", "RECORDS=90000 STATIC"));
  EXPECT_EQ(outcome.worksheet("BRECPPG"), up(6140, 48));
  EXPECT_EQ(outcome.worksheet("BSIZE"), up(90000, 128));
  EXPECT_EQ(outcome.worksheet("CSIZE"), 330);
}

TEST(Worksheet, TableASections) {
  const Outcome outcome = run_deck(file_deck(
      "",
      "DEFINE FIELD MANY (CODED)\nDEFINE FIELD FEW (KEY FRV FV UE)\nESTIMATE FILE F (RECORDS=90000)\nESTIMATE FIELD "
      "MANY (LENGTH=17 VALUES=5000)\nESTIMATE FIELD FEW (LENGTH=7 VALUES=900)"));
  // L = (7 + 5 + 100000 + 9000) / 5902 = 18.5, so 19; a page keeps 6144 - 646 - 2 = 5496 bytes.
  EXPECT_EQ(outcome.worksheet("ASTRPPG"), 6144 / 19);
  EXPECT_EQ(outcome.worksheet("MVFPG"), up(120000, 5496));
  EXPECT_EQ(outcome.worksheet("FVFPG"), up(1080, 323));
}

TEST(Worksheet, RecordTypesAreAveraged) {
  const Outcome outcome =
      run_deck(file_deck("",
                         "DEFINE FIELD ID\nDEFINE FIELD A\nDEFINE FIELD B C\nESTIMATE FIELD ID (LENGTH=7)\nESTIMATE "
                         "FIELD A (LENGTH=97)\nESTIMATE FIELD B C (LENGTH=17 PERRECORD=2)\n"
                         "ESTIMATE RECORD X (RECORDS=1000 FIELDS=A)\nESTIMATE RECORD Y (RECORDS=3000 FIELDS=(B C))"));
  EXPECT_EQ(outcome.file().at("records"), 4000);
  EXPECT_EQ(outcome.file().at("record_length"), 5 + 10 + 100 / 4 + 40 * 3 / 4);
}

TEST(Worksheet, NestedFieldGroups) {
  const Outcome outcome =
      run_deck(file_deck("FILEORG=X'100'",
                         "DEFINE FIELDGROUP OUTER ONE\nDEFINE FIELDGROUP INNER WITH FIELDGROUP OUTER ONE\nDEFINE FIELD "
                         "A WITH FIELDGROUP INNER AND STRING\n"
                         "ESTIMATE FILE F (RECORDS=10)\nESTIMATE FIELDGROUP OUTER ONE (PERRECORD=2)\nESTIMATE FIELD "
                         "INNER (PERRECORD=6)\nESTIMATE FIELD A (LENGTH=16)"));
  EXPECT_EQ(outcome.file().at("record_length"), 9 + 2 * 8 + 6 * 8 + 6 * 20);
}

TEST(Worksheet, TableX) {
  // R is 101 with the longer extension pointer: BRECPPG 67, BSIZE 1792.
  const Outcome varied = run_deck(file_deck("", records_of_length(100000, 100, "VARIATION=10")));
  EXPECT_EQ(varied.worksheet("BSIZE"), up(120000, up(6754, 101)));
  EXPECT_EQ(varied.worksheet("XSIZE"), up(1792, 10));
  const Outcome counted = run_deck(file_deck("", records_of_length(100000, 100, "EXTENSIONS=5000 EXTLENGTH=200")));
  EXPECT_EQ(counted.worksheet("XRECPPG"), up(6754, 200));
  EXPECT_EQ(counted.worksheet("XRESERVE"), 200);
  EXPECT_EQ(counted.worksheet("XSIZE"), up(6000, 34));
  // BRLIMSZ is 6140 / 100 - 2 = 59, so every record leaves 101 - 2 - 59 = 40 bytes and an overhead of 6.
  const Outcome slotted = run_deck(file_deck("RECRDOPT=1,BRECPPG=100", records_of_length(100000, 100)));
  EXPECT_EQ(slotted.worksheet("XSIZE"), up(120000, up(6754, 46)));
  EXPECT_EQ(slotted.need("table_b_pages"), 1000);
  // The one field is never split, so all 95 bytes of it move: 60 such extensions fit a page.
  EXPECT_THAT(slotted.need("table_x_pages"),
              ::testing::AllOf(::testing::Ge(up(100000, 60)), ::testing::Le(up(102000, 60))));
}

TEST(Worksheet, ValuesInBetweenOneAndTwoRecordsMakeTwoClasses) {
  const Outcome outcome = run_deck(file_deck(
      "", "DEFINE FIELD A (KEY)\nESTIMATE FILE F (RECORDS=150000)\nESTIMATE FIELD A (LENGTH=9 VALUES=100000)"));
  // 50,000 of each in 4 segments; s is 0.5, so a segment's lists take 50000 x 4 x 0.5 bytes.
  EXPECT_EQ(outcome.worksheet("CSIZE"), up(12 * (14 * 50000 + 7 * 5 * 50000), 61400));
  EXPECT_EQ(step(outcome, "IT"), 4 * up(100000, 5222) + 4);
}

TEST(Worksheet, OrderedIndexDeferredAndOnline) {
  const std::string deck = file_deck("",
                                     "DEFINE FIELD A (ORD NUM LRES 40 SPLT 30)\nESTIMATE FILE F (RECORDS=500000 "
                                     "UPDATES=DEFERRED)\nESTIMATE FIELD A (LENGTH=3 VALUES=UNIQUE)");
  EXPECT_EQ(step(run_deck(deck), "LP"), up(500000 * (9 + 3), 6120 - 2458));
  EXPECT_EQ(step(run_deck(replaced(deck, "DEFERRED", "ONLINE")), "LP"), up(500000 * (9 + 3), 6120 - 4301));
}

TEST(Worksheet, ARareNumericRangeFieldHasListsForItsExtraValues) {
  const Outcome outcome = run_deck(file_deck("",
                                             "DEFINE FIELD A (NR)\nESTIMATE FILE F (RECORDS=40000)\nESTIMATE FIELD A "
                                             "(LENGTH=3 DIGITS=3 PERRECORD=0.01 VALUES=UNIQUE)"));
  EXPECT_EQ(step(outcome, "IT"), up(32 * (2 + 2 * 400), 5222) + 1);
}

TEST(Worksheet, AFileOfProceduresAlone) {
  const Outcome outcome = run_deck(file_deck("",
                                             "ESTIMATE FILE F (PROCEDURES=1000 PROCNAME=16 ALIASES=250 ALIASNAME=8 "
                                             "-\nLONGPROCS=10 LONGPAGES=4 USERCLASSES=200 PROCCLASSES=20)"));
  // S = (1000 x 50 + 250 x 15) / 1250 = 43; LET = 200 x 44.
  EXPECT_EQ(outcome.worksheet("PDSTRPPG"), 6144 / 43);
  EXPECT_EQ(outcome.worksheet("PDSIZE"), up(1750, 142));
  EXPECT_EQ(outcome.worksheet("DSIZE"), 1030 + 13 + up(8800, 6144));
  EXPECT_EQ(outcome.final("DPGSRES"), 0);
}

TEST(Worksheet, TableEInBothLayouts) {
  const auto esize = [](const char* parameters, const char* attributes, const std::string& estimate) {
    return run_deck(file_deck(parameters,
                              fmt::format("DEFINE FIELD A ({})\nESTIMATE FILE F (RECORDS=1000)\nESTIMATE FIELD A ({})",
                                          attributes, estimate)))
        .worksheet("ESIZE");
  };
  EXPECT_EQ(esize("", "BLOB", "LENGTH=0"), 20);
  for (const auto& [length, pages] : std::map<Count, Count>{{6132, 1}, {6133, 2}, {12276, 2}, {12277, 3}}) {
    EXPECT_EQ(esize("", "BLOB", fmt::format("LENGTH={}", length)), 1000 * pages + 19 + 2);
  }
  EXPECT_EQ(esize("", "BLOB", "LENGTH=100 RESERVE=7000"), 2000 + 21);
  EXPECT_EQ(esize("FILEORG=X'100'", "BLOB", "LENGTH=6140 RESERVE=7000"), 1000);
  EXPECT_EQ(esize("FILEORG=X'100'", "BLOB", "LENGTH=6141 PERRECORD=0.5"), 1000);
  EXPECT_EQ(esize("FILEORG=X'100'", "CLOB MINLOBE 200", "LENGTH=200"), 1);
  EXPECT_EQ(esize("FILEORG=X'100'", "CLOB MINLOBE 200", "LENGTH=201"), 1000);
}

TEST(Worksheet, AGivenValueIsKeptAndUsedDownstream) {
  const Outcome outcome = run_deck(file_deck("BRECPPG=100", records_of_length(90000, 48)));
  EXPECT_EQ(outcome.final("BRECPPG"), 100);
  EXPECT_EQ(outcome.worksheet("BSIZE"), 1080);
  EXPECT_EQ(outcome.final("BSIZE"), 990);
  const Outcome small = run_deck(file_deck("BSIZE=500", records_of_length(90000, 48)));
  EXPECT_EQ(small.final("BSIZE"), 500);
  EXPECT_THAT(small.faults(), ElementsAre("MSZ404W@2"));
  EXPECT_THAT(small.text_of("MSZ404W"), HasSubstr("needs 709, or 780 with headroom"));
}

TEST(Worksheet, WithNoEstimatesTheDefaultsMakeTheTotal) {
  EXPECT_EQ(run_deck("CREATE FILE F\nEND\n").file().at("pages"), 8 + 3 + 5 + 1 + 15);
  EXPECT_EQ(run_deck("OPTION FREE=50\nCREATE FILE F\nPARAMETER BSIZE=X'49' DSIZE 15\nEND\n").file().at("pages"), 150);
}

TEST(Worksheet, AMissingEstimateNamesTheCardToAdd) {
  const Outcome outcome = run_deck(file_deck("", "DEFINE FIELD A B (NR)\nESTIMATE FILE F (RECORDS=5)"));
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ302E@6"));
  EXPECT_THAT(outcome.text_of("MSZ302E"), HasSubstr("ESTIMATE FIELD A B (LENGTH=n VALUES=n DIGITS=n)"));
  EXPECT_THAT(run_deck(file_deck("", "DEFINE FIELD A\nESTIMATE FIELD A (LENGTH=5)")).text_of("MSZ302E"),
              HasSubstr("ESTIMATE FILE F (RECORDS=n)"));
}

}  // namespace
}  // namespace m204::test
