// A reorganization does not make a file stop growing.
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

// Of an entry-order file with so many records to a page.
std::string listing_of(Count added, Count deleted, Count to_a_page, Counts more = {}) {
  more.insert({{"BSIZE", 9000},
               {"BRECPPG", to_a_page},
               {"BHIGHPG", added / to_a_page - 1},
               {"MSTRADD", added},
               {"MSTRDEL", deleted},
               {"EXTNADD", 0}});
  return view(values_of(more));
}

// 1,000 records are added each day, and 400 deleted. On day 60 there are 96,000.
std::map<Count, std::string> old_file() {
  std::map<Count, std::string> listings;
  for (const Count day : {0, 30, 60})
    listings[day] = listing_of(100000 + 1000 * day, 40000 + 400 * day, 50, {{"DPGSUSED", 100 + day}});
  return listings;
}

Outcome reorganized_to(const Counts& counters, const std::string& deck = "") {
  std::map<Count, std::string> listings = old_file();
  listings[61] = listing_of(96000, 0, 100, counters);
  return listed_on(listings, deck);
}

TEST(EarlierGrowth, WarnsOfANewFileThatIsTooSmallForIt) {
  // 960 pages are in use, and each day's records take ten more.
  const Outcome outcome = reorganized_to({{"BSIZE", 1200}});
  EXPECT_EQ(status(outcome).at("B").at("days_left"), 24);
  EXPECT_THAT(outcome.text_of("MSZ821W"), HasSubstr("fill on 2027-03-27"));
  EXPECT_EQ(status(outcome).at("D").at("days_left"), 500 - 20 - 100);
  EXPECT_THAT(status(outcome).at("commands"),
              Contains(fmt::format("INCREASE TABLEB {}", (960 + 3650) * 10 / 9 + 1 - 1200)));
  EXPECT_EQ(reorganized_to({{"BSIZE", 6000}}).code, 0);
}

TEST(EarlierGrowth, GivesWayToWhatTheNewFileShows) {
  for (const auto& [a_day, days_left] : {std::pair<Count, Json>(0, nullptr), std::pair<Count, Json>(2000, 300)}) {
    std::map<Count, std::string> listings = old_file();
    for (Count day = 0; day <= 90; day += 30)
      listings[61 + day] = listing_of(96000 + a_day * day, 0, 100, {{"BSIZE", 8760}});
    EXPECT_EQ(status(listed_on(listings)).at("B").at("days_left"), days_left);
  }
}

TEST(EarlierGrowth, FollowsRecordsThatLengthenAndCellsThatWereScanned) {
  const auto listing = [](Count pages, Count size, Count cells) {
    return listing_of(50000, 0, 100, {{"BHIGHPG", pages - 1}, {"BSIZE", size}}) +
           fmt::format("TABLEC\nNUMBER OF SLOTS = 8770\nNUMBER OF SLOTS USED = {}\n", 877 * cells);
  };
  // Ten pages a day of 1,300, which come to five of the 650 that they were packed into.
  const Outcome outcome =
      listed_on({{0, listing(1001, 2000, 4)}, {30, listing(1301, 2000, 7)}, {31, listing(651, 801, 7)}});
  EXPECT_EQ(status(outcome).at("B").at("days_left"), 30);
  EXPECT_EQ(status(outcome).at("C").at("days_left"), 30);
}

TEST(EarlierGrowth, OutlastsASecondReorganization) {
  std::map<Count, std::string> listings = old_file();
  listings[61] = listing_of(96000, 0, 80);
  listings[62] = listing_of(96000, 0, 100, {{"BSIZE", 1200}});
  EXPECT_EQ(status(listed_on(listings)).at("B").at("days_left"), 24);
}

// 50,000 records at 100 to a page, and so many extensions at the same rate, in Table B or in a Table X of that size.
std::string extended(Count extensions, Count table_x, Count table_b = 9000) {
  Counts counts{{"EXTNADD", extensions},
                {"BSIZE", table_b},
                {"BHIGHPG", 499 + (table_x > 0 ? 0 : extensions / 100)},
                {"XSIZE", table_x}};
  if (table_x > 0) counts.insert({{"XRECPPG", 100}, {"XHIGHPG", extensions / 100 - 1}});
  return listing_of(50000, 0, 100, counts);
}

TEST(EarlierGrowth, OfExtensionsSizesTheNextTableX) {
  for (const Count table_x : {0, 400}) {
    const Outcome outcome =
        listed_on({{0, extended(0, table_x)}, {30, extended(30000, table_x)}, {31, extended(0, table_x)}},
                  "CREATE FILE F\nEND\n");
    const Json& planned = plan_of(outcome).at("parameters");
    EXPECT_GE(planned.at("XSIZE").get<Count>() * planned.at("XRECPPG").get<Count>(), 365000) << table_x;
    EXPECT_LE(planned.at("XSIZE"), 3650 * 3 / 2) << table_x;
  }
}

TEST(EarlierGrowth, OfOverflowWarnsThoughNothingWasDeleted) {
  // In groups of ten pages, one is for overflow. Each day 100 records go there, or else to new groups.
  const auto sorted = [](Count on_master_pages, Count overflow) {
    return listing_of(on_master_pages, 0, 100,
                      {{"FILEORG", 1},
                       {"BPGPMSTR", 9},
                       {"BPGPOVFL", 1},
                       {"OVFLADD", overflow},
                       {"BHIGHPG", on_master_pages / 90 - 1}});
  };
  const Outcome outcome = listed_on({{0, sorted(45000, 1500)}, {30, sorted(45000, 4500)}, {31, sorted(49500, 0)}});
  EXPECT_THAT(outcome.ids(), Contains("MSZ809I"));
  EXPECT_THAT(outcome.text_of("MSZ825W"), HasSubstr("fill on 2027-03-28"));
  EXPECT_EQ(status(outcome).at("B").at("pages_per_day"), 0);
  EXPECT_EQ(listed_on({{0, sorted(45000, 90)}, {45, sorted(49500, 90)}, {46, sorted(49590, 0)}}).code, 0);
}

TEST(EarlierGrowth, AScanOutlastsTheReorganization) {
  // A cell for each record, of 87,700.
  const std::string cells = "TABLEC\nNUMBER OF SLOTS = 87700\nNUMBER OF SLOTS USED = 70000\n";
  const std::string before = listing_of(70000, 0, 50, {{"CSIZE", 100}}) + cells;
  const auto after = [&](Count pages) {
    return listed_on({{0, before},
                      {1, listing_of(70000, 0, 100, {{"CSIZE", pages}})},
                      {61, listing_of(82000, 0, 100, {{"CSIZE", pages}})}});
  };
  EXPECT_NEAR(status(after(100)).at("C").at("percent_used").get<double>(), 82000.0 / 877, 0.3);
  EXPECT_THAT(after(100).ids(), Contains("MSZ833I"));
  // They could not have been loaded into 20 pages, so its fields have changed.
  EXPECT_FALSE(status(after(20)).contains("C"));

  const auto hashed = [](Count to_a_page) {
    return listing_of(50000, 0, to_a_page, {{"FILEORG", 8}, {"BSIZE", 1000}, {"BHIGHPG", 999}});
  };
  EXPECT_THAT(
      listed_on({{0, hashed(256) + "TABLEB\n307 AVG. FREE SPACE PER PAGE\n"}, {1, hashed(200)}}).text_of("MSZ820W"),
      HasSubstr("Table B is 95"));
}

TEST(EarlierGrowth, HoldsAtTheLargestSizes) {
  const auto listing = [](Count records, Count pages, Count to_a_page) {
    return listing_of(records, 7, to_a_page, {{"FILEORG", 0x224}, {"BSIZE", 5000011}, {"BHIGHPG", pages}}) +
           "TABLEB\n37 AVG. FREE SPACE PER PAGE\n";
  };
  const Outcome outcome = listed_on(
      {{0, listing(30000001, 4285717, 10)}, {31, listing(33100003, 4728571, 10)}, {37, listing(33700007, 4212503, 9)}});
  // 100,000 records a day took 13,800 pages' worth of bytes, and now take 12,500 pages.
  EXPECT_NEAR(status(outcome).at("B").at("pages_per_day").get<double>(), 13150, 700);
}

TEST(EarlierGrowth, SizesTheNextReorganization) {
  const Outcome outcome = reorganized_to({}, "CREATE FILE F\nEND\n");
  EXPECT_EQ(plan_of(outcome).at("records"), 96000 + 365 * 600);
  EXPECT_GE(outcome.need("table_b_pages"), (96000 + 365 * 1000) / 100);
}

}  // namespace
}  // namespace m204::test
