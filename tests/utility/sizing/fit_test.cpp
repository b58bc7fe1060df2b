// Tables A, B, E and X from their need, where the vendor's formulas give something else.
#include "tests/support/harness.hpp"
#include "utility/sizing/need/placer.hpp"

namespace m204::test {
namespace {

std::string many_fields(int fields, const char* parameters = "") {
  std::string cards =
      "ESTIMATE FILE F (RECORDS=9000)\nDEFINE FIELD CODE (CODED)\nESTIMATE FIELD CODE (LENGTH=2 VALUES=3000)\n";
  for (int field = 1; field < fields; ++field)
    cards += fmt::format("DEFINE FIELD FIELD.{0:04} (BINARY)\nESTIMATE FIELD FIELD.{0:04} (PERRECORD=0.01)\n", field);
  return file_deck(parameters, cards);
}

TEST(Placer, FollowsTheVendorsIllustration) {
  for (const auto& [reserve, extensions] : std::map<Count, Count>{{17, 1}, {1200, 0}}) {
    sizing::Placer placer({6140, 5, 0, 0, 6, reserve});
    Count sixth = 0;
    for (int record = 0; record < 6; ++record) sixth = placer.place(1195, [](auto add) { add(5, 239); });
    EXPECT_EQ(placer.usage().extensions, extensions);
    EXPECT_EQ(sixth, extensions == 1 ? 5 : 6);
  }
}

TEST(Fit, TableBHoldsWhatFitsNotWhatBrecppgSays) {
  const Outcome outcome = run_deck(file_deck("", records_of_length(100000, 2000)));
  EXPECT_EQ(outcome.code, 0);
  EXPECT_EQ(outcome.worksheet("BSIZE"), 30000);
  EXPECT_EQ(outcome.need("table_b_pages"), 33334);
  EXPECT_EQ(outcome.final("BSIZE"), up(33334 * 11, 10));
  EXPECT_THAT(outcome.file().at("reasons").at("BSIZE").get<std::string>(), HasSubstr("33,334"));
}

TEST(Fit, NoRecordLengthIsSizedTooSmall) {
  for (Count length = 9; length < 6140; length += length / 12 + 1) {
    const Outcome outcome = run_deck("OPTION HEADROOM=0\n" + file_deck("", records_of_length(50000, length)));
    const Count per_page =
        std::min(outcome.final("BRECPPG"), std::min(6140 / length, (6135 - outcome.final("BRESERVE")) / length + 1));
    EXPECT_GE(outcome.final("BSIZE"), up(50000, per_page)) << length;
    EXPECT_EQ(outcome.need("extension_records"), 0) << length;
  }
}

TEST(Fit, TheWorksheetMethodOnlyAdvises) {
  const Outcome outcome = run_deck("OPTION METHOD=WORKSHEET\n" + file_deck("", records_of_length(100000, 2000)));
  EXPECT_EQ(outcome.code, 0);
  EXPECT_EQ(outcome.final("BSIZE"), 30000);
  EXPECT_THAT(outcome.text_of("MSZ403I"), HasSubstr("33,334"));
}

TEST(Fit, AVolatileFilePastTheLimitIsToldToReuseItsNumbers) {
  const std::string records = records_of_length(4000000, 100, "TURNOVER=80 YEARS=5");
  EXPECT_THAT(run_deck(file_deck("", records)).text_of("MSZ409E"), HasSubstr("adding X'24' to FILEORG"));
  EXPECT_EQ(run_deck(file_deck("FILEORG=X'24'", records)).code, 0);
}

TEST(Fit, LongRecordsShowTheTrade) {
  const Outcome half = run_deck(file_deck("", records_of_length(1000, 3100)));
  EXPECT_EQ(half.final("BSIZE"), 1100);
  EXPECT_THAT(half.text_of("MSZ466I"), HasSubstr("Table X"));
  const Outcome over = run_deck(file_deck("", records_of_length(1000, 20000)));
  EXPECT_EQ(over.worksheet("BRESERVE"), 20000);
  EXPECT_LE(over.final("BRESERVE"), 6135);
  EXPECT_GE(over.final("BSIZE"), up(1000 * 20000, 6140));
}

TEST(Fit, UnusedSlotsMakeMoreSegments) {
  const Outcome outcome = run_deck(file_deck(
      "", "DEFINE FIELD A (KEY)\nESTIMATE FILE F (RECORDS=2000000)\nESTIMATE FIELD A (LENGTH=51  VALUES=45)"));
  EXPECT_EQ(outcome.file().at("segments"), 41);
  // The worksheet gives each of its 41 segments a bitmap for each value and one for existence, and adds the reserve.
  EXPECT_EQ(outcome.worksheet("DSIZE"), 41 * (45 + 1) + (up(41 * (45 + 1), 50) + 2));
  // 103 records a page at BRECPPG 115 make 45 full segments, and 21,230 record numbers more.
  constexpr Count numbers = up(2000000, 103) * 115;
  EXPECT_EQ(outcome.need("segments"), up(numbers, 49152));
  // A value is in 978 records of a full segment, which takes a bitmap, and in 423 of the last, which takes a list.
  constexpr Count in_last = up(numbers % 49152 * 103, 115 * 45);
  constexpr Count lists_a_page = 5222 / (2 + 2 * in_last);
  constexpr Count pages = 45 * 45 + up(45, lists_a_page) + 46;
  EXPECT_GE(outcome.need("table_d_pages"), pages);
  // In another order there may be a bitmap for each value, and a page of lists, in every segment.
  EXPECT_LE(outcome.need("table_d_pages"), 46 * (45 + 1 + 1));
  EXPECT_GE(outcome.final("DSIZE") - outcome.final("DPGSRES"), outcome.need("table_d_pages") * 11 / 10);
}

TEST(Fit, PeopleReachesAThirdSegment) {
  const Outcome outcome = run_deck(replaced(people_deck(), "M204.FILE METHOD=WORKSHEET", "M204.FILE"));
  EXPECT_EQ(outcome.need("table_b_pages"), 709);
  EXPECT_EQ(outcome.need("segments"), 3);
  // Two cells for each SSN; no fewer than three, and no more than four, for each other value or NUMERIC RANGE extra.
  EXPECT_GE(outcome.need("table_c_cells"), 2 * 90000 + 3 * (20110 + 74));
  EXPECT_LE(outcome.need("table_c_cells"), 2 * 90000 + 4 * (20110 + 74));
  EXPECT_EQ(outcome.final("CSIZE"), up(outcome.need("table_c_cells") * 12, 8770));
}

TEST(Fit, TableXIsItsNeedPlusHeadroom) {
  const Outcome outcome = run_deck(file_deck("", records_of_length(1000000, 158, "VARIATION=50")));
  EXPECT_EQ(outcome.final("XSIZE"), up(outcome.need("table_x_pages") * 11, 10));
  EXPECT_LT(outcome.final("XSIZE") * 4, outcome.worksheet("XSIZE"));
  EXPECT_THAT(outcome.file().at("reasons").at("XSIZE").get<std::string>(), HasSubstr("headroom"));
}

TEST(Fit, TableAStaysWithinItsLimit) {
  const Outcome lowered = run_deck(many_fields(3000));
  EXPECT_GT(lowered.worksheet("ATRPG") * lowered.worksheet("ASTRPPG"), 4000);
  EXPECT_LE(lowered.final("ATRPG") * lowered.final("ASTRPPG"), 4000);
  EXPECT_GE(lowered.final("ATRPG") * (6142 - 2 * lowered.final("ASTRPPG")), 3000 * 13 * 11 / 10);
  EXPECT_GE(lowered.final("MVFPG") * lowered.final("ASTRPPG"), 3600);
  const Outcome tight = run_deck(many_fields(3950));
  EXPECT_THAT(tight.final("ATRPG") * tight.final("ASTRPPG"),
              ::testing::AllOf(::testing::Ge(3950), ::testing::Le(4000)));
  EXPECT_THAT(run_deck(many_fields(4001)).text_of("MSZ410E"), HasSubstr("X'100'"));
  EXPECT_EQ(run_deck(many_fields(4001, "FILEORG=X'100'")).code, 0);
}

TEST(Fit, TableEAllowsForTheLargerHeaderAndVaryingLengths) {
  const auto need = [](const char* estimate) {
    return run_deck(
               file_deck("", fmt::format("DEFINE FIELD A (BLOB)\nESTIMATE FILE F (RECORDS=1024)\nESTIMATE FIELD A ({})",
                                         estimate)))
        .need("table_e_pages");
  };
  EXPECT_EQ(need("LENGTH=6112 FIXED"), 1024 + 21);
  EXPECT_EQ(need("LENGTH=6113 FIXED"), 2048 + 21);
  // Exponential lengths take 1 / (1 - exp(-1)) = 1.58 pages each, and log-normal ones a little more.
  EXPECT_NEAR(static_cast<double>(need("LENGTH=6112")), 1.6 * 1024 + 21, 20);
}

TEST(Fit, SortedFilesHaveOverflowAreas) {
  const Outcome outcome = run_deck(file_deck("FILEORG=1,BPGPMSTR=8,BPGPOVFL=2,BEXTOVFL=5",
                                             "SORT A\nESTIMATE FILE F (RECORDS=90000)\nESTIMATE FIELD A (LENGTH=40)"));
  // The key must fit outside the reserve, which still leaves 126 records a page.
  EXPECT_EQ(outcome.need("table_b_pages"), up(up(90000, 126), 8) * 10 + 10);
  EXPECT_EQ(outcome.final("BSIZE"), up(up(715 * 11, 10), 8) * 10 + 10);
}

TEST(Fit, AHashFileSpreadsOverAllItsPages) {
  const Outcome outcome = run_deck(
      file_deck("FILEORG=8,BSIZE=5000", "HASH A\nESTIMATE FILE F (RECORDS=90000)\nESTIMATE FIELD A (LENGTH=40)"));
  EXPECT_EQ(outcome.need("segments"), up(5000 * 141, 49152));
  const Outcome few_a_page =
      run_deck(file_deck("FILEORG=8", "HASH K\nESTIMATE FIELD K (LENGTH=7)\n" + records_of_length(30000, 1990)));
  EXPECT_GE(few_a_page.final("BSIZE"), 10000 * 2);
}

TEST(Fit, MarginsGiveWayToTheLimitOnRecordNumbers) {
  const Outcome near = run_deck(file_deck("", records_of_length(16000000, 48)));
  EXPECT_THAT(near.faults(), ElementsAre("MSZ408W@1"));
  EXPECT_EQ(near.final("BRECPPG"), 127);
  EXPECT_EQ(near.final("BSIZE"), 16777216 / 127);
  EXPECT_EQ(run_deck(file_deck("", records_of_length(16777000, 48))).code, 4);
  const Outcome past = run_deck(file_deck("", records_of_length(16777217, 48)));
  EXPECT_THAT(past.text_of("MSZ409E"), HasSubstr("X'200'"));
  EXPECT_EQ(run_deck(file_deck("FILEORG=X'200'", records_of_length(16777217, 48))).code, 0);
  EXPECT_THAT(run_deck(file_deck("FILEORG=X'200'", records_of_length(9999999999, 48))).text_of("MSZ409E"),
              HasSubstr("group"));
}

TEST(Outlook, NamesTheYearsInWhichLimitsAreMet) {
  const Json outlook =
      run_deck(file_deck("", records_of_length(1000000, 48, "GROWTH=100 YEARS=2"))).file().at("outlook");
  ASSERT_EQ(outlook.at("years").size(), 4U);
  EXPECT_EQ(outlook.at("years").at(1).at("BSIZE"), up(2000000, 127));
  EXPECT_EQ(outlook.at("full_year"), 3);
  // 16,000,000 records at 127 to every 141 numbers.
  EXPECT_EQ(outlook.at("limit_year"), 4);
}

}  // namespace
}  // namespace m204::test
