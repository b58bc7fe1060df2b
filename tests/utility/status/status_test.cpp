#include "cards/base/calendar.hpp"
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

TEST(Status, FiguresOfOneListing) {
  const Outcome outcome = status_of(view({{"XSIZE", "0"}, {"ESIZE", "200"}, {"EPGSUSED", "50"}, {"EHIGHPG", "149"}}));
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  EXPECT_EQ(status(outcome).at("B").at("percent_used"), 50);
  EXPECT_EQ(status(outcome).at("B").at("full_on"), nullptr);
  EXPECT_EQ(status(outcome).at("D").at("percent_used"), 20);
  EXPECT_EQ(status(outcome).at("E").at("percent_used"), 25);
  EXPECT_EQ(status(outcome).at("record_numbers_left"), 16777216 - 50000);
  EXPECT_EQ(status(outcome).at("wasted_record_numbers"), 50000 - 47000);
  EXPECT_EQ(status(outcome).at("extension_percent"), 5);
  EXPECT_EQ(status(outcome).at("index_density"), 50);
  EXPECT_THAT(status(outcome).at("commands"), ElementsAre("COMPACTE"));
}

TEST(Status, ListingsAreReadAsTheyComeOffTheSpool) {
  const std::string plain = view({}) + "TABLEB\n1507 AVG. FREE SPACE PER PAGE\n";
  const Json expected = status(status_of(plain));
  std::string spooled = "1MODEL 204   DEC 20   PAGE 1\n";
  for (const std::string& line : lines_of(plain)) spooled += "0" + line + "\n *** M204.0000: A MESSAGE\n";
  for (const std::string& listing :
       {spooled, encoded(as_cards(spooled, 133), "037"), encoded(as_cards(spooled, 121), "037"),
        "\xFF\xFE" + encoded(replaced(plain, "\n", "\r\n"), "UTF-16LE"), replaced(plain, "45000", "45,000"),
        replaced(plain, "BSIZE", "bsize\t"), replaced(plain, "CURFILE F CURRENT FILE\n", "")}) {
    const Outcome outcome = status_of(listing);
    ASSERT_EQ(outcome.code, 0) << outcome.errors;
    EXPECT_EQ(status(outcome), expected);
  }
}

TEST(Status, WhatCannotBeReadIsNamedAndNeverZero) {
  const Outcome garbled = status_of(view({{"BHIGHPG", "4O9"}}));
  EXPECT_THAT(garbled.text_of("MSZ801E"), HasSubstr("a line 4: The value of BHIGHPG"));
  EXPECT_THAT(status_of(view({{"BRECPPG", "-1"}})).text_of("MSZ801E"), HasSubstr("BRECPPG"));
  const Outcome absent = status_of(view({{"DPGSUSED", ""}}));
  EXPECT_THAT(absent.text_of("MSZ805W"), HasSubstr("lacks DPGSUSED"));
  EXPECT_FALSE(status(absent).contains("D"));
  EXPECT_EQ(status(status_of(view({{"CRETRIES", ""}}))).at("table_c_retries"), nullptr);
  EXPECT_THAT(status_of(view({}) + "DPGSUSD 5\n").ids(), Contains("MSZ802W"));
  EXPECT_THAT(status_of(view({}) + "SOMETHING ELSE\n").text_of("MSZ803I"), ::testing::EndsWith(": line 21."));
  EXPECT_THAT(status_of(view({}, "G")).text_of("MSZ804E"), HasSubstr("files that it has: G"));
  EXPECT_THAT(status_of(view({{"BHIGHPG", "1000"}})).ids(), Contains("MSZ810E"));
  EXPECT_THAT(run_deck("STATUS FILE F (PATH=a)\nSTATUS FILE F (PATH=b)\n", {},
                       {{"a", view({})}, {"b", view({{"BHIGHPG", "500"}})}})
                  .faults(),
              ElementsAre("MSZ807E@2"));
}

TEST(Status, CountersThatCannotBeTrueTogetherAreNamed) {
  for (const auto& [values, text] :
       {std::pair<Values, const char*>{{{"BQLEN", "5000"}}, "BQLEN is 5,000 while BSIZE is 1,000"},
        {{{"BQLEN", "501"}}, "BQLEN is 501 while BHIGHPG is 499"},
        {{{"DPGSUSED", "501"}}, "DPGSUSED is 501 while DSIZE is 500"},
        {{{"MSTRDEL", "45001"}}, "MSTRDEL is 45,001 while MSTRADD is 45,000"}})
    EXPECT_THAT(status_of(view(values)).text_of("MSZ810E"), HasSubstr(text));
  EXPECT_EQ(status_of(view({{"BQLEN", "500"}, {"XSIZE", "0"}, {"XHIGHPG", "0"}})).code, 0);
}

TEST(Status, AValueOfOneBeforeItsNameIsNoCarriageControl) {
  const Outcome outcome =
      status_of(view({{"BRECPPG", ""}, {"MSTRADD", "400"}, {"MSTRDEL", "0"}, {"EXTNADD", "0"}}) +
                "TABLEB\n507  Average free space per page\n  1  BRECPPG - Table B records per page\n");
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  EXPECT_EQ(status(outcome).at("wasted_record_numbers"), 100);
}

TEST(Status, TheHighPageIsNotTrustedWhereItMisleads) {
  // 40,000 live records and 2,000 extensions take 420 pages' worth of numbers.
  EXPECT_EQ(status(status_of(view({{"FILEORG", "X'0C'"}, {"BHIGHPG", "999"}}))).at("B").at("percent_used"), 42);
  EXPECT_EQ(status(status_of(view({{"FILEORG", "X'08'"}, {"BHIGHPG", "999"}}))).at("B").at("percent_used"), 47);
  const Values reused{{"FILEORG", "X'24'"}, {"BHIGHPG", "999"}, {"BQLEN", "400"}};
  EXPECT_EQ(status(status_of(view(reused))).at("B").at("percent_used"), 60);
  EXPECT_EQ(status(status_of(view(reused) + "TABLEB\n1534 AVG. FREE SPACE PER PAGE\n")).at("B").at("percent_used"), 75);
}

TEST(Status, TheMeanGrowthGivesTheDay) {
  // From 500 to 560 pages in 20 days, so the 440 that are left take 147 days.
  const Outcome outcome = trend_of({{{"BHIGHPG", "499"}}, {{"BHIGHPG", "529"}}, {{"BHIGHPG", "559"}}});
  EXPECT_EQ(status(outcome).at("B").at("full_on"), "2027-06-17");
  EXPECT_EQ(status(outcome).at("D").at("full_on"), nullptr);
  EXPECT_EQ(outcome.code, 0);
  // A year on it is at 1655, which is 90% of 1838.9.
  EXPECT_THAT(status(outcome).at("commands"), ElementsAre("INCREASE TABLEB 839"));
  EXPECT_EQ(status(outcome).at("autoinc").at("BAUTOINC"), 30 * 3);
}

TEST(Status, TableDIsFullAtItsReserve) {
  const std::vector<Values> listings{{{"DPGSUSED", "300"}}, {{"DPGSUSED", "320"}}};
  const Outcome outcome = trend_of(listings);
  EXPECT_EQ(status(outcome).at("D").at("days_left"), (500 - 20 - 320) / 2);
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ821W@2"));
  EXPECT_EQ(trend_of(listings, "OPTION DAYS=50").code, 0);
}

TEST(Status, AReorganizationStartsTheLineAfresh) {
  const Outcome outcome = trend_of({{{"BHIGHPG", "900"}}, {{"BHIGHPG", "499"}}, {{"BHIGHPG", "509"}}});
  EXPECT_EQ(status(outcome).at("B").at("days_left"), 490);
  EXPECT_THAT(outcome.ids(), Contains("MSZ809I"));
}

TEST(Status, APaceOfNearlyNothingHasNoSign) {
  const Outcome outcome = listed_on({{0, view({{"DPGSUSED", "101"}})}, {900, view({})}});
  EXPECT_THAT(outcome.report(), Not(HasSubstr(" -0 ")));
}

TEST(Status, WarnsOverNinetyPercent) {
  const Values at{{"BHIGHPG", "899"}, {"MSTRADD", "85000"}};
  const Values over{{"BHIGHPG", "900"}, {"MSTRADD", "85000"}};
  EXPECT_EQ(status_of(view(at)).code, 0);
  EXPECT_THAT(status_of(view(over)).faults(), ElementsAre("MSZ820W@2"));
  EXPECT_EQ(status_of(view(over), "OPTION FULL=95").code, 0);
}

TEST(Status, ShortOfFreePagesANewDataSetIsAllocated) {
  // With no trend: 960 x 1.2 / 0.9 = 1280 pages, so 280 more, of which 200 are lacking. No data set is under 600 pages.
  const Outcome outcome = status_of(view({{"BHIGHPG", "959"}, {"MSTRADD", "90000"}, {"FREESIZE", "80"}}));
  EXPECT_THAT(status(outcome).at("commands"), ElementsAre("INCREASE DATASETS WITH FX1", "INCREASE TABLEB 280"));
  EXPECT_THAT(outcome.punch(), HasSubstr("//FX1      DD DSN=M204.FILE.FX1,DISP=(NEW,CATLG),SPACE=(TRK,75)"));
  EXPECT_THAT(outcome.punch(), Not(HasSubstr("INITIALIZE")));
}

TEST(Status, OutputBelongsToItsCommandAndItsPages) {
  const std::string listing = view({{"FILEORG", "X'24'"}, {"BHIGHPG", "998"}, {"BQLEN", "5"}});
  const auto scan = [](int free, int pages) {
    return fmt::format("{} AVG. FREE SPACE PER PAGE\n{} NUMBER OF PAGES PROCESSED\n", free, pages);
  };
  // 999 pages less the 5 on the queue.
  for (const std::string& more :
       {"TABLEB PAGES 0 TO 4\n" + scan(4000, 5), scan(4000, 500), "IN F TABLEX\n" + scan(4000, 999),
        "TABLEE\n" + scan(4000, 999), scan(4000, 999) + "9 XRECPPG TABLE X RECORDS PER PAGE\n",
        std::string("TABLEB PAGE 7\n4000 AVG. FREE SPACE PER PAGE\n")})
    EXPECT_EQ(status(status_of(listing + more)).at("B").at("percent_used"), 99.4) << more;
  EXPECT_THAT(status_of(listing + scan(4000, 5)).text_of("MSZ811I"), HasSubstr("all 999 pages"));
  // 999 x (1 - 1534 / 6136), whichever scan comes last.
  const Outcome whole = status_of(listing + "TABLEB\n" + scan(1534, 999) + "TABLEB PAGE 1\n" + scan(10, 1));
  EXPECT_EQ(status(whole).at("B").at("percent_used"), 74.9);
  EXPECT_THAT(whole.text_of("MSZ829W"), HasSubstr("BLDREUSE"));
}

TEST(Status, CountersMeanWhatTheirSourcesSay) {
  const Outcome spilled = status_of(view({{"FILEORG", "X'08'"}, {"SPILLADD", "50000"}}));
  EXPECT_EQ(status(spilled).at("B").at("percent_used"), 47);
  EXPECT_EQ(spilled.code, 0);
  const Outcome queued = status_of(view({{"XSIZE", "1000"}, {"XRECPPG", "100"}, {"XHIGHPG", "989"}, {"XQLEN", "890"}}));
  EXPECT_EQ(status(queued).at("X").at("percent_used"), 10);
  EXPECT_THAT(status(queued).at("commands"), IsEmpty());
  EXPECT_THAT(status_of(view({{"FISTAT", "X'20'"}})).faults(), ElementsAre("MSZ826W@2"));
  const Outcome sorted = status_of(
      view({{"FILEORG", "1"}, {"MSTRADD", "35000"}, {"OVFLADD", "9000"}, {"EOVFLADD", "1000"}, {"SPILLADD", "70"}}));
  EXPECT_EQ(sorted.file().at("records"), 35000 - 5000 + 9000 + 1000);
  EXPECT_THAT(sorted.text_of("MSZ825W"), HasSubstr("25% of its records are in overflow"));
}

TEST(Status, AScanInOneListingAloneMakesNoTrend) {
  const std::string listing = view({{"FILEORG", "X'24'"}, {"BHIGHPG", "899"}, {"BQLEN", "400"}});
  const Outcome outcome = run_deck("STATUS FILE F (PATH=a DATE=2026-11-01)\nSTATUS FILE F (PATH=b DATE=2026-11-11)\n",
                                   {}, {{"a", listing}, {"b", listing + "TABLEB\n1534 AVG. FREE SPACE PER PAGE\n"}});
  EXPECT_EQ(status(outcome).at("B").at("pages_per_day"), 0);
}

TEST(Status, CurfileNeedNotComeFirst) {
  const auto block = [](const char* file, int high) {
    return fmt::format("BHIGHPG {}\nBSIZE 100\nCURFILE {}\nDSIZE 9\nDPGSRES 0\nDPGSUSED 1\n", high, file);
  };
  const Outcome outcome = run_deck("STATUS FILE * (PATH=a)\n", {}, {{"a", block("A", 9) + block("B", 19)}});
  EXPECT_EQ(outcome.file(1).at("name"), "B");
  EXPECT_EQ(outcome.file(1).at("status").at("B").at("percent_used"), 20);
}

TEST(Status, ACompletedDeckStillFindsItsListings) {
  const Outcome outcome =
      run_program({"in/deck", "--cards", "out/cards"}, {{"in/deck", "STATUS FILE F (PATH='a')\n"}, {"in/a", view({})}});
  EXPECT_THAT(outcome.files.at("out/cards"), HasSubstr("PATH='../in/a'"));
}

}  // namespace
}  // namespace m204::test
