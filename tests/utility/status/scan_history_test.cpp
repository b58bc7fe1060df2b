// Scans that only some of the listings have.
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

std::string listing_of(Count records, Counts more = {}) {
  more.insert({{"BSIZE", 90000},
               {"BHIGHPG", records / 100},
               {"MSTRADD", records},
               {"MSTRDEL", 0},
               {"EXTNADD", 0},
               {"CSIZE", 100}});
  return view(values_of(more));
}

std::string table_c(Count percent) {
  return fmt::format("TABLEC\nNUMBER OF SLOTS = 87700\nNUMBER OF SLOTS USED = {}\n", 877 * percent);
}

// 1,000 pages of 256 slots.
std::string hash_file(Count records, Count deleted = 0) {
  return listing_of(records,
                    {{"FILEORG", 8}, {"BSIZE", 1000}, {"BHIGHPG", 999}, {"BRECPPG", 256}, {"MSTRDEL", deleted}});
}

std::string table_b(Count percent) {
  return fmt::format("TABLEB\n{} AVG. FREE SPACE PER PAGE\n", 6140 * (100 - percent) / 100);
}

TEST(ScanHistory, ANewerListingDoesNotEraseAScan) {
  const Outcome cells = listed_on({{0, listing_of(50000) + table_c(95)}, {1, listing_of(50000)}});
  EXPECT_THAT(cells.text_of("MSZ820W"), HasSubstr("Table C is 95% full"));
  EXPECT_THAT(cells.text_of("MSZ833I"), HasSubstr("TABLEC, so that of 2027-01-01"));
  const Outcome hashed = listed_on({{0, hash_file(50000) + table_b(95)}, {1, hash_file(50000)}});
  EXPECT_THAT(hashed.text_of("MSZ820W"), HasSubstr("Table B is 95% full"));
  EXPECT_THAT(hashed.ids(), Not(Contains("MSZ819I")));
  const Counts queued{{"XSIZE", 1000}, {"XRECPPG", 100}, {"XHIGHPG", 999}, {"XQLEN", 500}, {"EXTNADD", 9000}};
  const std::string table_x = "TABLEX\n307 AVG. FREE SPACE PER PAGE\n";
  EXPECT_THAT(listed_on({{0, listing_of(50000, queued) + table_x}, {1, listing_of(50000, queued)}}).text_of("MSZ820W"),
              HasSubstr("Table X is 95% full"));
}

TEST(ScanHistory, OneScanFollowsTheRecordsWhicheverListingHasIt) {
  // A cell in a hundred for each 1,000 records, of which 100 come a day: 70% on day 60, and full 300 days later.
  for (const Count scanned : {0, 30, 60}) {
    std::map<Count, std::string> listings;
    for (const Count day : {0, 30, 60})
      listings[day] = listing_of(64000 + 100 * day) + (day == scanned ? table_c(64 + day / 10) : "");
    const Outcome outcome = listed_on(listings);
    EXPECT_EQ(status(outcome).at("C").at("percent_used"), 70) << scanned;
    EXPECT_EQ(status(outcome).at("C").at("days_left"), 300) << scanned;
    // 106.5 pages' worth in a year, and it should then be 70% full.
    EXPECT_NEAR(plan_of(outcome).at("parameters").at("CSIZE").get<double>(), 106.5 / 0.7, 1.5) << scanned;
  }
}

TEST(ScanHistory, SeveralScansKeepTheirOwnTrend) {
  // The records stay as many, and lengthen by a twentieth of the table each month.
  const Outcome outcome = listed_on({{0, hash_file(50000) + table_b(60)},
                                     {30, hash_file(50000) + table_b(65)},
                                     {60, hash_file(50000)},
                                     {90, hash_file(50000)}});
  EXPECT_EQ(status(outcome).at("B").at("percent_used"), 75);
  EXPECT_THAT(outcome.ids(), Contains("MSZ821W"));
  EXPECT_GE(plan_of(outcome).at("parameters").at("BSIZE"), (750 + 365 * 50 / 30) * 10 / 7);

  // Cells that did not follow the records before are not made to.
  const Outcome level =
      listed_on({{0, listing_of(30000) + table_c(85)}, {30, listing_of(40000) + table_c(85)}, {60, listing_of(50000)}});
  ASSERT_EQ(level.code, 0) << level.errors;
  EXPECT_EQ(status(level).at("C").at("percent_used"), 85);
}

TEST(ScanHistory, AHashFilesPlanTakesItsLengthFromAnEarlierScan) {
  const auto planned = [](const std::string& last_scan) {
    return listed_on({{0, hash_file(50000) + table_b(40)}, {30, hash_file(50000) + last_scan}}, "CREATE FILE F\nEND\n")
        .final("BSIZE");
  };
  EXPECT_GE(planned(""), planned(table_b(40)));
  EXPECT_LE(planned(""), planned(table_b(40)) * 21 / 20);
}

TEST(ScanHistory, BytesKeepTheirTrendWhileSlotsAreFuller) {
  // The slots stay 75% full. The bytes gain 5% in 60 days, and so are at 80% on the last day and 110% in a year.
  const auto listed = [](Count first, Count second) {
    return listed_on(
        {{0, hash_file(192000) + table_b(first)}, {360, hash_file(192000) + table_b(second)}, {480, hash_file(192000)}},
        "CREATE FILE F\nEND\n");
  };
  const Outcome lengthening = listed(40, 70);
  EXPECT_NEAR(status(lengthening).at("B").at("percent_used").get<double>(), 80, 0.2);
  EXPECT_THAT(lengthening.ids(), Not(Contains("MSZ819I")));
  EXPECT_GE(lengthening.final("BSIZE"), 1100 * 10 / 7);
  // What the bytes gain is not added to the slots.
  EXPECT_EQ(listed_on({{0, hash_file(192000) + table_b(20)}, {90, hash_file(192000) + table_b(40)}}).code, 0);
  const Outcome level = listed(30, 30);
  EXPECT_EQ(status(level).at("B").at("percent_used"), 75);
  EXPECT_LE(level.final("BSIZE"), 1100);  // 750 pages of slots, to be 70% full.
}

TEST(ScanHistory, APurgeFreesTheBytesOfRecordsButNotTheirCells) {
  const Outcome outcome = listed_on({{0, hash_file(50000) + table_b(95) + table_c(50)}, {30, hash_file(50000, 30000)}});
  EXPECT_EQ(status(outcome).at("B").at("percent_used"), 95 * 2 / 5);
  EXPECT_EQ(status(outcome).at("C").at("percent_used"), 50);
}

TEST(ScanHistory, RecordsThatComeAfterTheLastScanTakeCells) {
  // Each 1,000 records take 1% of the table, and 20,000 come in the ten days after the last scan.
  const Outcome outcome = listed_on({{0, listing_of(50000) + table_c(50)},
                                     {150, listing_of(55000) + table_c(55)},
                                     {300, listing_of(60000) + table_c(60)},
                                     {310, listing_of(80000)}});
  EXPECT_EQ(status(outcome).at("C").at("percent_used"), 80);
  EXPECT_EQ(status(outcome).at("C").at("at_risk"), true);
}

TEST(ScanHistory, RetriesOutweighAnOldScan) {
  const Outcome outcome =
      listed_on({{0, listing_of(50000) + table_c(20)}, {30, listing_of(50000, {{"CRETRIES", 900}})}});
  EXPECT_THAT(outcome.text_of("MSZ825W"), HasSubstr("run TABLEC"));
  EXPECT_GE(plan_of(outcome).at("parameters").at("CSIZE"), 100 * 10 / 7);
}

}  // namespace
}  // namespace m204::test
