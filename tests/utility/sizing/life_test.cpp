// A file's life after its load. The expected figures are worked by hand, or are from the oracle's separate simulation.
#include "tests/oracle/lives.hpp"
#include "tests/support/harness.hpp"
#include "utility/sizing/age.hpp"
#include "utility/sizing/life/scale_model.hpp"

namespace m204::test {
namespace {

using ::testing::AllOf;
using ::testing::Ge;
using ::testing::Le;

design::Timeline timeline_with(Count loaded, Count growth, Count turnover, Count years) {
  design::FileEstimate estimate;
  estimate.growth = {growth, {}};
  estimate.turnover = {turnover, {}};
  estimate.years = {years, {}};
  return {estimate, loaded};
}

Json life_of(const Outcome& outcome) { return outcome.file().at("life"); }

std::string names(const std::string& operands, const std::string& attributes = "", const std::string& order = "") {
  return fmt::format(
      "DEFINE FIELD NAME (ORDERED CHARACTER {})\nESTIMATE FILE F (RECORDS=100000 {})\n"
      "ESTIMATE FIELD NAME (LENGTH=16 UNIQUE {})\n",
      attributes, operands, order);
}

// The best saving whose card has this text.
Json saving_with(const Outcome& outcome, const std::string& text) {
  for (const Json& saving : outcome.file().at("savings")) {
    if (saving.at("card").get<std::string>().find(text) != std::string::npos) return saving;
  }
  return {};
}

TEST(Timeline, CountsWhatIsHeldAndWhatWasEverStored) {
  const design::Timeline timeline = timeline_with(100000, 10, 30, 3);
  EXPECT_EQ(timeline.held(1095), 133100);
  // The integral of 30,000 x 1.1^t over three years.
  EXPECT_NEAR(static_cast<double>(timeline.freed(1095)), 30000 * 0.331 / std::log(1.1), 50);
  EXPECT_NEAR(static_cast<double>(timeline.held(182)), 100000 * std::pow(1.1, 182 / 365.0), 1);
  EXPECT_EQ(timeline_with(1000, 100, 0, 1).then_replacing().stored(730), 4000);
}

TEST(Age, LeavesWhatAnExponentialDecayDoes) {
  const design::Timeline timeline = timeline_with(1000000, 0, 100, 2);
  const sizing::Age random(timeline, 730, design::Purge::random);
  EXPECT_NEAR(random.load_left(), std::exp(-2), 0.005);
  EXPECT_NEAR(random.any_left(1), 1 / 3.0, 0.001);
  EXPECT_NEAR(random.any_left_of_load(5), 1 - std::pow(1 - std::exp(-2), 5), 0.015);
  EXPECT_GT(random.any_left(300), 0.999);
  const sizing::Age oldest(timeline, 730, design::Purge::oldest);
  EXPECT_EQ(oldest.load_left(), 0);
  EXPECT_NEAR(oldest.any_left_of_run(300), 1 / 3.0, 0.001);
  EXPECT_NEAR(oldest.any_left(300), (1000000 + 49152) / 3e6, 0.001);
}

TEST(ScaleModel, GivesTheFiguresOfAnIndependentEngine) {
  const auto pages = [](Count fileorg, Count brecppg, Count breserve, const sizing::ModelLengths& lengths,
                        design::Purge purge) {
    const design::Timeline timeline = timeline_with(40000, 0, lengths.loaded < 1 ? 0 : 120, 2);
    sizing::PageRules rules{6140, 5, 0, 0, brecppg, breserve};
    rules.breuse = 20;
    return sizing::ScaleModel(rules, {fileorg}, lengths, timeline, purge, sizing::Room::ample).wear_on(730).pages;
  };
  EXPECT_NEAR(pages(0x24, 39, 244, {160, 0.3, {}, 100}, design::Purge::random), 1234 / 1093.0, 0.04);
  EXPECT_NEAR(pages(0x24, 39, 244, {160, 0.3, {}, 100}, design::Purge::oldest), 1097 / 1093.0, 0.04);
  EXPECT_NEAR(pages(0, 39, 244, {160, 0.3, {}, 100}, design::Purge::random), 1, 0.01);
  EXPECT_NEAR(pages(0, 32, 215, {210, 0, {}, 20, 0.255}, design::Purge::random), 1250 / 715.0, 0.05);
  EXPECT_EQ(pages(0, 28, 215, {210, 0, {}, 20, 0.255}, design::Purge::random), 1);
}

TEST(Life, AnUnorderedFileFindsRoomAtRandomBeforeItIsFull) {
  // The oracle fills this file on day 325. It has opened its last page by day 200.
  const Outcome outcome =
      run_deck(file_deck("FILEORG=X'24',BSIZE=16830,BRECPPG=5",
                         "DEFINE FIELD ID\nDEFINE FIELD TEXT\nESTIMATE FILE F (RECORDS=60000 TURNOVER=30 YEARS=3)\n"
                         "ESTIMATE FIELD ID (LENGTH=45)\nESTIMATE FIELD TEXT (LENGTH=233.33 PERRECORD=6)\n"));
  EXPECT_NEAR(life_of(outcome).at("lasts_days").get<double>(), 325, 325 * 0.15);
}

TEST(Life, NewValuesOfLaterRecordsOutliveTheLoad) {
  // After a year, all 500,000 records are new, and each has its own value, which takes two cells.
  const Outcome outcome = run_deck(file_deck("FILEORG=X'24'",
                                             "DEFINE FIELD K (KEY)\nESTIMATE FIELD K (LENGTH=10 VALUES=1000 NEW=100)\n"
                                             "ESTIMATE FILE F (RECORDS=500K TURNOVER=100 YEARS=1 PURGE=OLDEST)\n"));
  EXPECT_THAT(outcome.need("table_c_cells"), AllOf(Ge(1000000), Le(1100000)));
}

TEST(Life, DeletedRecordsCountWhenBrecppgIsLowered) {
  // The 15 million records that are ever stored fit 61 to a page.
  const Outcome outcome = run_deck(file_deck("", records_of_length(2500000, 100, "TURNOVER=100 YEARS=5")));
  EXPECT_EQ(outcome.final("BRECPPG"), 61);
  EXPECT_EQ(outcome.need("table_b_pages"), up(15000000, 61));
}

TEST(Life, ASortedFileOfUnsaidOrderHoldsLaterKeysInEither) {
  const std::string cards =
      "SORT K\nESTIMATE FIELD K (LENGTH=12)\n" + records_of_length(100000, 100, "GROWTH=20 YEARS=3");
  const Outcome unsaid = run_deck(file_deck("FILEORG=1", cards));
  const std::string sizes =
      fmt::format("FILEORG=1,BSIZE={},BPGPOVFL={}", unsaid.final("BSIZE"), unsaid.final("BPGPOVFL"));
  for (const char* order : {"ASCENDING", "RANDOM"})
    EXPECT_THAT(run_deck(file_deck(sizes, cards + fmt::format("ESTIMATE FIELD K ({})\n", order))).faults(), IsEmpty())
        << order;
}

TEST(Life, KeysThatAreAddedSplitThePackedLeaves) {
  // 424 leaves, 85% full, all split once they gain 18%.
  const std::string cards = names("GROWTH=10 YEARS=3");
  EXPECT_THAT(run_deck(file_deck("", cards)).need("tree_pages"), AllOf(Ge(848), Le(880)));
  const Outcome given = run_deck(file_deck("DSIZE=646", cards));
  EXPECT_NEAR(life_of(given).at("lasts_days").get<double>(), 635, 30);
  EXPECT_EQ(life_of(given).at("first_full"), "D");
  EXPECT_THAT(given.ids(), Contains("MSZ422W"));
  // 33,100 entries of 22 bytes more, on leaves that are left half full.
  EXPECT_NEAR(
      static_cast<double>(run_deck(file_deck("", names("GROWTH=10 YEARS=3", "", "ASCENDING"))).need("tree_pages")),
      (424 + 33100 * 22 / 3060.0) * 1.01, 5);
}

TEST(Life, AnEntryOrderFileNeverGetsItsRoomBack) {
  const auto with = [](const char* parameters, const char* operands) {
    return run_deck(file_deck(parameters, records_of_length(100000, 100, operands)));
  };
  for (const char* operands : {"TURNOVER=73 YEARS=2", "ADDS=200 DELETES=200 YEARS=2", "TURNOVER=73 YEARS=2 LOGICAL"})
    EXPECT_EQ(with("", operands).need("table_b_pages"), up(246000, 61)) << operands;
  // 2,000 pages hold 22,000 records more, at 200 a day.
  EXPECT_EQ(life_of(with("BSIZE=2000", "TURNOVER=73 YEARS=2")).at("lasts_days"), 111);
  EXPECT_THAT(with("FILEORG=X'24'", "TURNOVER=73 YEARS=2").need("table_b_pages"), AllOf(Ge(1800), Le(1950)));
  EXPECT_LT(with("FILEORG=X'24'", "TURNOVER=73 YEARS=2 PURGE=OLDEST").need("table_b_pages"), 1700);
  EXPECT_EQ(with("FILEORG=X'24'", "TURNOVER=73 YEARS=2 LOGICAL").need("table_b_pages"), up(246000, 61));
}

TEST(Life, SaysHowManyRecordsCanBeReplaced) {
  const Outcome outcome = run_deck(file_deck("BSIZE=2000,DSIZE=50", records_of_length(100000, 100)));
  EXPECT_THAT(life_of(outcome).at("replacements").get<Count>(), AllOf(Ge(20000), Le(22000)));
  EXPECT_TRUE(life_of(outcome).at("lasts_days").is_null());
  EXPECT_THAT(outcome.report(), HasSubstr("give TURNOVER"));
  EXPECT_FALSE(
      life_of(run_deck(file_deck("", records_of_length(1000, 100, "TURNOVER=0 YEARS=1")))).contains("replacements"));
}

TEST(Life, AHashFileHasASlotForEveryRecordThatItWillSee) {
  const Outcome outcome =
      run_deck(file_deck("FILEORG=8",
                         "HASH ID\nDEFINE FIELD TEXT\nESTIMATE FILE F (RECORDS=100000 TURNOVER=30 YEARS=3)\n"
                         "ESTIMATE FIELD ID (LENGTH=10 UNIQUE)\nESTIMATE FIELD TEXT (LENGTH=100)"));
  EXPECT_GT(outcome.final("BSIZE") * outcome.final("BRECPPG"), 190000 * 11 / 10);
  EXPECT_LT(outcome.final("BSIZE"), 2600);
}

TEST(Life, ASortedFilesGrowthFitsItsOverflowAreas) {
  const Outcome outcome =
      run_deck(file_deck("FILEORG=1",
                         "SORT NAME\nDEFINE FIELD TEXT\nESTIMATE FILE F (RECORDS=100000 GROWTH=10 YEARS=5)\n"
                         "ESTIMATE FIELD NAME (LENGTH=16)\nESTIMATE FIELD TEXT (LENGTH=90)"));
  // The load opens 193 groups of 10 master pages, and an overflow page takes 50 records.
  EXPECT_THAT(193 * outcome.final("BPGPOVFL") * 50, AllOf(Ge(61051), Le(80000)));
}

TEST(Life, CodedValuesStayForEver) {
  const auto pages = [](const char* operands) {
    return run_deck(file_deck("", fmt::format(
                                      "DEFINE FIELD P (CODED)\nESTIMATE FILE F (RECORDS=100000 TURNOVER=100 YEARS=3)\n"
                                      "ESTIMATE FIELD P (LENGTH=12 VALUES=5000 {})",
                                      operands)))
        .final("MVFPG");
  };
  EXPECT_NEAR(static_cast<double>(pages("")), 4.0 * static_cast<double>(pages("NEW=0")), 4);
  EXPECT_GE(pages(""), up(20000 * 15, 6144));
}

TEST(Life, EachStateLeavesABitmapInEachSegment) {
  const std::string cards =
      "DEFINE FIELD STATE (KEY)\nESTIMATE FILE F (RECORDS=480000)\nESTIMATE FIELD STATE (LENGTH=2 SPREAD=EVEN "
      "CHANGES=7)\n"
      "ESTIMATE VALUES STATE (COUNT=7 RECORDS=1000)\nESTIMATE VALUES STATE (COUNT=1 RECORDS=473000)";
  // Eight values and the records' existence, in ten segments.
  EXPECT_EQ(run_deck(file_deck("BRECPPG=600", cards)).need("bitmap_pages"), 90);
}

TEST(Life, ObjectsFallOnEachSideOfMinlobe) {
  const auto with = [](const char* operands) {
    return run_deck(file_deck("FILEORG=X'100'",
                              fmt::format("DEFINE FIELD NOTE (CLOB MINLOBE 200)\nESTIMATE FILE F (RECORDS=100000)\n"
                                          "ESTIMATE FIELD NOTE ({})",
                                          operands)));
  };
  EXPECT_NEAR(static_cast<double>(with("LENGTH=120").need("table_e_pages")), 100000 * std::exp(-200 / 120.0), 1);
  EXPECT_EQ(with("LENGTH=120 FIXED").need("table_e_pages"), 1);
  EXPECT_THAT(with("LENGTH=210").need("table_b_pages"), AllOf(Ge(1651), Le(1800)));
}

TEST(Life, ASmallChangeOfLengthMakesASmallChangeInTableX) {
  const auto pages = [](double length) {
    return static_cast<double>(
        run_deck(
            file_deck("FILEORG=X'24'",
                      fmt::format("DEFINE FIELD A\nDEFINE FIELD B (BINARY)\n"
                                  "ESTIMATE FILE F (RECORDS=758845 VARIATION=200)\nESTIMATE FIELD A (LENGTH={:.2f})",
                                  length)))
            .final("XSIZE"));
  };
  for (int step = 0; step < 10; ++step)
    EXPECT_NEAR(pages(18.18 + 0.18 * step) / pages(18 + 0.18 * step), 1, 0.2) << step;
}

TEST(Life, RefusesOperandsThatDoNotGoTogether) {
  for (const auto& [operands, id] : {std::pair("TURNOVER=5", "MSZ110E"),
                                     {"ADDS=5", "MSZ110E"},
                                     {"YEARS=2", "MSZ110E"},
                                     {"GROWTH=1 YEARS=2 LOGICAL", "MSZ110E"},
                                     {"GROWTH=1 YEARS=2 PURGE=OLDEST", "MSZ110E"},
                                     {"GROWTH=1 DELETES=5 YEARS=2", "MSZ111E"},
                                     {"DELETES=3 YEARS=1", "MSZ304E"}})
    EXPECT_THAT(run_deck(file_deck("", records_of_length(1000, 50, operands))).ids(), Contains(id)) << operands;
}

TEST(Life, LongKeysGoOnSplittingAsTheyAreReplaced) {
  const std::string cards =
      "DEFINE FIELD K (ORD CHAR LRESERVE 0)\nESTIMATE FILE F (RECORDS=20000 TURNOVER=200 YEARS=10 PURGE=RANDOM)\n"
      "ESTIMATE FIELD K (LENGTH=250 UNIQUE RANDOM)";
  // A separate simulation, with 23 entries on a leaf, reached 2,125 leaves.
  EXPECT_THAT(run_deck(file_deck("", cards)).need("tree_pages"), AllOf(Ge(2125), Le(2600)));
}

TEST(Life, EachChangeOfAUniqueValueTakesACode) {
  const std::string cards =
      "DEFINE FIELD P (CODED)\nESTIMATE FILE F (RECORDS=10000)\nESTIMATE FIELD P (LENGTH=20 UNIQUE CHANGES=20)";
  EXPECT_GE(run_deck(file_deck("", cards)).final("MVFPG"), up(210000 * 23, 6144));
}

TEST(Life, WhatIsTypedOfTheFutureOutlastsAProfile) {
  std::string data = "A\n";
  for (int record = 0; record < 20000; ++record) data += fmt::format("V{}\n", record % 6);
  const Outcome first = run_deck(file_deck("",
                                           "DEFINE FIELD A (KEY)\nESTIMATE FILE F (GROWTH=100 YEARS=1)\n"
                                           "ESTIMATE FIELD A (NEW=10 CHANGES=3)\nPROFILE FILE F (PATH=data)"),
                                 {}, {{"data", data}});
  // 2,000 new values, at two cells each.
  EXPECT_GE(first.need("table_c_cells"), 4000);
  EXPECT_EQ(run_deck(first.cards()).file().at("need"), first.file().at("need"));
}

TEST(Life, WarnsOfOverflowAreasThatAreGivenTooSmall) {
  const std::string cards =
      "SORT K\nESTIMATE FILE F (RECORDS=100000 GROWTH=20 YEARS=3)\nESTIMATE FIELD K (LENGTH=90 RANDOM)";
  for (const char* parameters : {"FILEORG=1,BPGPOVFL=0", "FILEORG=1,BPGPOVFL=1"})
    EXPECT_THAT(run_deck(file_deck(parameters, cards)).ids(), Contains("MSZ423W"));
  EXPECT_EQ(run_deck(run_deck(file_deck("FILEORG=1", cards)).cards()).code, 0);
}

TEST(Life, AQueueHoldsADaysAdds) {
  EXPECT_GE(
      run_deck(file_deck("FILEORG=X'24'", records_of_length(0, 100, "ADDS=1K DELETES=1K YEARS=3"))).final("BSIZE"),
      up(1000, 61));
}

TEST(Life, AFileMayStartEmpty) {
  const Outcome outcome = run_deck(file_deck("", replaced(names("ADDS=100 YEARS=2", "", "RANDOM"), "100000", "0")));
  EXPECT_EQ(outcome.code, 0);
  EXPECT_EQ(outcome.need("table_b_pages"), up(73000, 6140 / 24));
  // Random keys leave their leaves between a half and four fifths full.
  EXPECT_THAT(outcome.need("tree_pages"), AllOf(Ge(73000 * 22 / 4900), Le(73000 * 22 / 3060)));
}

TEST(Life, ACompletedDeckReadsBackToTheSameLife) {
  for (const std::uint64_t seed : {1U, 2U, 3U, 4U, 5U, 6U}) {
    const MadeLife made = make_life(seed, 20000);
    const Outcome first = run_deck(made.data_deck(), {}, {{"data", made.file.text_of(made.loaded_rows())}});
    const Outcome again = run_deck(first.cards());
    EXPECT_EQ(again.faults(), first.faults()) << seed;
    EXPECT_NEAR(static_cast<double>(again.need("table_d_pages")), static_cast<double>(first.need("table_d_pages")), 2)
        << seed;
    EXPECT_EQ(again.need("table_b_pages"), first.need("table_b_pages")) << seed;
  }
}

TEST(Life, OffersTheChangesThatMakeAFileLast) {
  const std::string clob =
      "DEFINE FIELD NOTE (CLOB)\nESTIMATE FILE F (RECORDS=9000)\nESTIMATE FIELD NOTE (LENGTH=150 FIXED)";
  const std::string volatile_records = records_of_length(60000, 1450, "TURNOVER=50 YEARS=3");
  struct Case {
    std::string parameters;
    std::string cards;
    const char* change;
    const char* old_card;
  };
  for (const auto& [parameters, cards, change, old_card] : std::vector<Case>{
           {"FILEORG=0", volatile_records, "FILEORG=X'24'", "PARAMETER FILEORG=0"},
           {"FILEORG=X'24'\nPARAMETER BREUSE=20", volatile_records, "BREUSE=0", "PARAMETER BREUSE=20"},
           {"", names("GROWTH=30 YEARS=3", "", "ASCENDING"), "SPLITPCT", "DEFINE FIELD NAME (ORDERED CHARACTER )"},
           {"", names("GROWTH=10 YEARS=3", "", "RANDOM"), "LRESERVE", "DEFINE FIELD NAME (ORDERED CHARACTER )"},
           {"FILEORG=X'100'", clob, "MINLOBE", "DEFINE FIELD NOTE (CLOB)"}}) {
    const std::string deck = file_deck(parameters, cards);
    const Json saving = saving_with(run_deck(deck), change);
    ASSERT_FALSE(saving.is_null()) << change;
    EXPECT_EQ(run_deck(replaced(deck, old_card, saving.at("card"))).file().at("pages"), saving.at("pages")) << change;
  }
}

TEST(Life, AFileThatIsLoadedAsPredictedNeedsNothing) {
  const auto listed = [](Count bsize, Count records) {
    const std::string listing = fmt::format(
        " CURFILE F\n FILEORG X'00'\n BSIZE {}\n BRECPPG 63\n BRESERVE 108\n BHIGHPG 1785\n MSTRADD 100000\n MSTRDEL "
        "0\n"
        " EXTNADD 0\n EXTNDEL 0\n CSIZE 1\n CRETRIES 0\n ARETRIES 0\n DSIZE 7\n DPGSRES 3\n DPGSUSED 3\n FREESIZE 0\n",
        bsize);
    return run_deck(file_deck("", records_of_length(records, 108) + "STATUS FILE F (PATH=listing)"), {},
                    {{"listing", listing}});
  };
  EXPECT_EQ(listed(1965, 100000).code, 0);
  EXPECT_THAT(listed(1965, 100000).report(), Not(HasSubstr("INCREASE TABLEB")));
  // Not if it lacks its headroom, or is not what the deck predicts.
  EXPECT_THAT(listed(1850, 100000).ids(), Contains("MSZ820W"));
  EXPECT_THAT(listed(1965, 70000).ids(), Contains("MSZ820W"));
}

TEST(Life, IsDrawnOnTheWebPage) {
  const Outcome outcome =
      run_program({"deck", "--html", "page"}, {{"deck", file_deck("", names("GROWTH=10 YEARS=3"))}});
  EXPECT_THAT(outcome.files.at("page"), HasSubstr("Table D: pages in use through"));
}

}  // namespace
}  // namespace m204::test
