#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

using Values = std::map<std::string, std::string>;

// A healthy file of 1,000 Table B pages, but for `changes`. An empty value leaves the counter out.
std::string view(Values changes, const std::string& file = "F") {
  changes.insert({{"FILEORG", "X'00'"},
                  {"BSIZE", "1000"},
                  {"BRECPPG", "100"},
                  {"BHIGHPG", "499"},
                  {"BQLEN", "0"},
                  {"MSTRADD", "45000"},
                  {"MSTRDEL", "5000"},
                  {"EXTNADD", "2000"},
                  {"EXTNDEL", "0"},
                  {"CSIZE", "10"},
                  {"DSIZE", "500"},
                  {"DPGSRES", "20"},
                  {"DPGSUSED", "100"},
                  {"FREESIZE", "5000"},
                  {"ARETRIES", "0"},
                  {"CRETRIES", "0"},
                  {"OINODES", "10"},
                  {"OINBYTES", "30720"}});
  std::string text = fmt::format("VIEW TABLES\nCURFILE {} CURRENT FILE\n", file);
  for (const auto& [name, value] : changes)
    text += value.empty() ? "" : fmt::format("{:9} {:8} WHAT IT MEANS\n", name, value);
  return text;
}

Outcome status_of(const std::string& listing, const std::string& options = "") {
  return run_deck(options + "\nSTATUS FILE F (PATH='a')\n", {}, {{"a", listing}});
}

// On 1, 11 and 21 January.
Outcome trend_of(const std::vector<Values>& listings, const std::string& options = "") {
  std::string deck = options + "\n";
  Files files;
  for (std::size_t index = listings.size(); index-- > 0;) {
    deck += fmt::format("STATUS FILE F (PATH='{0}' DATE=2027-01-{0}1)\n", index);
    files[std::to_string(index)] = view(listings[index]);
  }
  return run_deck(deck, {}, files);
}

const Json& status(const Outcome& outcome) { return outcome.file().at("status"); }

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
  EXPECT_THAT(garbled.text_of("MSZ801E"), HasSubstr("a line 4: the value of BHIGHPG"));
  EXPECT_THAT(status_of(view({{"BRECPPG", "-1"}})).text_of("MSZ801E"), HasSubstr("BRECPPG"));
  const Outcome absent = status_of(view({{"DPGSUSED", ""}}));
  EXPECT_THAT(absent.text_of("MSZ805W"), HasSubstr("lacks DPGSUSED"));
  EXPECT_FALSE(status(absent).contains("D"));
  EXPECT_EQ(status(status_of(view({{"CRETRIES", ""}}))).at("table_c_retries"), nullptr);
  EXPECT_THAT(status_of(view({}) + "DPGSUSD 5\n").ids(), Contains("MSZ802W"));
  EXPECT_THAT(status_of(view({}) + "SOMETHING ELSE\n").text_of("MSZ803I"), ::testing::EndsWith(": 21"));
  EXPECT_THAT(status_of(view({}, "G")).text_of("MSZ804E"), HasSubstr("it has G"));
  EXPECT_THAT(status_of(view({{"BHIGHPG", "1000"}})).ids(), Contains("MSZ810E"));
  EXPECT_THAT(run_deck("STATUS FILE F (PATH=a)\nSTATUS FILE F (PATH=b)\n", {},
                       {{"a", view({})}, {"b", view({{"BHIGHPG", "500"}})}})
                  .faults(),
              ElementsAre("MSZ807E@2"));
}

TEST(Status, TheHighPageIsNotTrustedWhereItMisleads) {
  // 40,000 live records and 2,000 extensions take 420 pages' worth of numbers.
  EXPECT_EQ(status(status_of(view({{"FILEORG", "X'0C'"}, {"BHIGHPG", "999"}}))).at("B").at("percent_used"), 42);
  EXPECT_EQ(status(status_of(view({{"FILEORG", "X'08'"}, {"BHIGHPG", "999"}}))).at("B").at("percent_used"), 47);
  const Values reused{{"FILEORG", "X'24'"}, {"BHIGHPG", "999"}, {"BQLEN", "400"}};
  EXPECT_EQ(status(status_of(view(reused))).at("B").at("percent_used"), 60);
  EXPECT_EQ(status(status_of(view(reused) + "TABLEB\n1534 AVG. FREE SPACE PER PAGE\n")).at("B").at("percent_used"), 75);
}

TEST(Status, ALeastSquaresLineGivesTheDay) {
  // Through 500, 560 and 580 pages: 4 a day, and 586.67 on the last; 413.33 more take 104 days.
  const Outcome outcome = trend_of({{{"BHIGHPG", "499"}}, {{"BHIGHPG", "559"}}, {{"BHIGHPG", "579"}}});
  EXPECT_EQ(status(outcome).at("B").at("full_on"), "2027-05-05");
  EXPECT_EQ(status(outcome).at("D").at("full_on"), nullptr);
  EXPECT_EQ(outcome.code, 0);
  // A year on it is at 2046.67, which is 90% of 2274.07.
  EXPECT_THAT(status(outcome).at("commands"), ElementsAre("INCREASE TABLEB 1275"));
  EXPECT_EQ(status(outcome).at("autoinc").at("BAUTOINC"), 30 * 4);
}

TEST(Status, TableDIsFullAtItsReserve) {
  const std::vector<Values> listings{{{"DPGSUSED", "300"}}, {{"DPGSUSED", "320"}}};
  const Outcome outcome = trend_of(listings);
  EXPECT_EQ(status(outcome).at("D").at("days_left"), (500 - 20 - 320) / 2);
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ821W@2"));
  EXPECT_EQ(trend_of(listings, "OPTION DAYS=79").code, 0);
}

TEST(Status, AReorganizationStartsTheLineAfresh) {
  const Outcome outcome = trend_of({{{"BHIGHPG", "900"}}, {{"BHIGHPG", "499"}}, {{"BHIGHPG", "509"}}});
  EXPECT_EQ(status(outcome).at("B").at("days_left"), 490);
  EXPECT_THAT(outcome.ids(), Contains("MSZ809I"));
}

TEST(Status, WarnsOverNinetyPercent) {
  const Values at{{"BHIGHPG", "899"}, {"MSTRADD", "85000"}};
  const Values over{{"BHIGHPG", "900"}, {"MSTRADD", "85000"}};
  EXPECT_EQ(status_of(view(at)).code, 0);
  EXPECT_THAT(status_of(view(over)).faults(), ElementsAre("MSZ820W@2"));
  EXPECT_EQ(status_of(view(over), "OPTION FULL=95").code, 0);
}

TEST(Status, ShortOfFreePagesANewDataSetIsAllocated) {
  // With no trend: 960 x 1.2 / 0.9 = 1280 pages, so 280 more, of which 200 are lacking.
  const Outcome outcome = status_of(view({{"BHIGHPG", "959"}, {"MSTRADD", "90000"}, {"FREESIZE", "80"}}));
  EXPECT_THAT(status(outcome).at("commands"), ElementsAre("INCREASE DATASETS WITH FX1", "INCREASE TABLEB 280"));
  EXPECT_THAT(outcome.punch(), HasSubstr("//FX1      DD DSN=M204.FILE.FX1,DISP=(NEW,CATLG),SPACE=(TRK,25)"));
  EXPECT_THAT(outcome.punch(), Not(HasSubstr("INITIALIZE")));
}

TEST(Status, SomeFaultsNeedAReorganization) {
  const auto remedy = [](const std::string& listing) {
    const Outcome outcome = status_of(listing);
    EXPECT_THAT(status(outcome).at("commands"), IsEmpty());
    return status(outcome).at("reorganize").at(0).at("parameters");
  };
  EXPECT_EQ(remedy(view({{"FILEORG", "X'08'"}, {"MSTRADD", "96000"}})), Json({{"BSIZE", 980 * 12 / 7}}));
  EXPECT_EQ(remedy(view({}) + "TABLEC\nNUMBER OF SLOTS = 8770\nNUMBER OF SLOTS USED = 8332\n"), Json({{"CSIZE", 17}}));
  EXPECT_EQ(remedy(view({{"ARETRIES", "9"}, {"ATRPG", "2"}, {"ASTRPPG", "400"}})), Json({{"ATRPG", 4}}));
  EXPECT_EQ(remedy(view({{"MSTRADD", "18000"}})), Json({{"BRECPPG", 44}, {"BSIZE", 600}}));
  EXPECT_THAT(status_of(view({{"BSIZE", "167772"}, {"BHIGHPG", "160000"}})).ids(), Contains("MSZ822W"));
}

TEST(Status, ManyFilesAreRankedOnTheFirstPage) {
  const Files files{{"a", view({}, "SLOW") + view({}, "FAST")},
                    {"b", view({{"BHIGHPG", "500"}}, "SLOW") + view({{"BHIGHPG", "599"}}, "FAST")}};
  const Outcome outcome = run_deck("STATUS FILE * (PATH=a DATE=2027-01-01)\nSTATUS FILE * (DD=LAST DATE=2027-01-11)\n",
                                   {"--dd", "last=b"}, files);
  const Strings lines = lines_of(outcome.report());
  EXPECT_THAT(lines[0], HasSubstr("BY DAYS LEFT"));
  EXPECT_THAT(lines[2], ::testing::ContainsRegex("FAST +40 "));
  EXPECT_THAT(lines[3], ::testing::ContainsRegex("SLOW +4990 "));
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
