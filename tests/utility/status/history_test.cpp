// Whole histories, from listings to warnings.
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

// Table B's pages in use, by the day after 2027-01-01.
Outcome history_of(const std::map<Count, Count>& pages_by_day, Count size, const std::string& deck = "") {
  std::map<Count, std::string> listings;
  for (const auto& [day, pages] : pages_by_day)
    listings[day] = view({{"BSIZE", std::to_string(size)},
                          {"MSTRDEL", "0"},
                          {"BHIGHPG", std::to_string(pages - 1)},
                          {"MSTRADD", std::to_string(pages * 90)}});
  return listed_on(listings, deck);
}

// Listings so many days apart.
Outcome series_of(Count days, const std::vector<Count>& pages, Count size, const std::string& deck = "") {
  std::map<Count, Count> pages_by_day;
  for (std::size_t index = 0; index < pages.size(); ++index)
    pages_by_day[days * static_cast<Count>(index)] = pages[index];
  return history_of(pages_by_day, size, deck);
}

TEST(History, TheForecastFollowsAChangeOfPace) {
  // 10 pages a day, and then 30.
  const Outcome outcome =
      series_of(30, {5000, 5300, 5600, 5900, 6200, 6500, 6800, 7100, 7400, 8300, 9200, 10100}, 11900);
  const Json& table = status(outcome).at("B");
  EXPECT_EQ(table.at("days_left"), 1800 / 30);
  EXPECT_EQ(table.at("long_trend").at("days_left"), up(1800 * 330, 5100));
  EXPECT_EQ(status(outcome).at("commands").back(),
            fmt::format("INCREASE TABLEB {}", up((10100 + 365 * 30) * 10, 9) - 11900));
  EXPECT_THAT(outcome.text_of("MSZ821W"), HasSubstr("fill on 2028-01-26"));
}

TEST(History, AStepThatWouldNotFitAgainIsWarnedOf) {
  EXPECT_THAT(series_of(30, {900, 900, 900, 2900, 2900, 2900, 2900, 2900, 2900, 2900}, 4900).text_of("MSZ827W"),
              HasSubstr("could gain 2,000 pages by 2027-12-27, and it has 2,000 left"));
}

TEST(History, AStepIsSeenHoweverFarApartTheListingsAre) {
  for (const Count days : {30, 90, 91, 92, 120}) {
    // 5 pages a day, and one load of 8,000.
    const std::vector<Count> pages{20000, 28000 + 5 * days, 28000 + 10 * days, 28000 + 15 * days, 28000 + 20 * days};
    EXPECT_THAT(series_of(days, pages, pages.back() + 7000, "OPTION FULL=100\n").ids(), Contains("MSZ827W")) << days;
  }
  // Steady growth is no step: 10 pages a day, and room for 200 days.
  EXPECT_THAT(series_of(365, {3650, 7300, 10950}, 12950).faults(), IsEmpty());
}

TEST(History, ALoadOfYearsAgoIsForgotten) {
  const auto after_months = [](std::size_t months) {
    std::vector<Count> pages(months + 2, 30000);
    pages.front() = 1;
    return series_of(30, pages, 55000);
  };
  EXPECT_THAT(after_months(13).ids(), Contains("MSZ827W"));
  EXPECT_THAT(after_months(15).faults(), IsEmpty());
}

TEST(History, DailyListingsShowAChangeOfPaceWithinAWeek) {
  // 40 pages a day for 60 days, and then these. There is room for 55 days at 120.
  const auto ending_with = [](const std::vector<Count>& steps) {
    std::vector<Count> pages{20000};
    for (int day = 0; day < 60; ++day) pages.push_back(pages.back() + 40);
    for (const Count step : steps) pages.push_back(pages.back() + step);
    return series_of(1, pages, pages.back() + 55 * 120);
  };
  EXPECT_THAT(ending_with(std::vector<Count>(7, 120)).ids(), Contains("MSZ827W"));
  EXPECT_THAT(ending_with({40, 40, 40, 200, 40, 40, 40}).faults(), IsEmpty());
}

TEST(History, AFewDailyListingsAfterMonthlyOnesShowANewPace) {
  // 10 pages a day for a year, and then so many. There is room for 9,000.
  const auto ending_at = [](Count growth_rate) {
    std::map<Count, Count> pages;
    for (Count day = 0; day <= 360; day += 30) pages[day] = 20000 + 10 * day;
    for (Count day = 1; day <= 4; ++day) pages[360 + day] = 23600 + growth_rate * day;
    return history_of(pages, 23600 + growth_rate * 4 + 9000);
  };
  EXPECT_EQ(ending_at(150).code, 4);
  EXPECT_THAT(ending_at(30).faults(), IsEmpty());
}

TEST(History, AWeeklyBatchInTheLastListingIsNoNewPace) {
  // 10 pages a day, and 1,000 every seventh: 30,000 pages last 198 days.
  for (const int days : {7, 14, 21, 28}) {
    std::vector<Count> pages{10000};
    for (int day = 1; day <= days; ++day) pages.push_back(pages.back() + (day % 7 == 0 ? 1000 : 10));
    const Outcome outcome = series_of(1, pages, pages.back() + 30000);
    EXPECT_THAT(outcome.faults(), IsEmpty()) << days;
    EXPECT_GE(status(outcome).at("B").at("days_left"), 198 * 9 / 10) << days;
  }
}

TEST(History, ATableThatIsClearedEachWeekIsNotGrowing) {
  // Table D rises by 400 a day from Monday to Sunday, and keeps so many of a week's pages.
  const auto listed = [](Count days, Count kept, Count size) {
    std::map<Count, std::string> listings;
    for (Count day = 0; day < days; ++day)
      listings[day] =
          view({{"DSIZE", std::to_string(size)}, {"DPGSUSED", std::to_string(15000 + day / 7 * kept + day % 7 * 400)}});
    return listed_on(listings);
  };
  for (Count days = 28; days < 42; ++days) {
    EXPECT_THAT(listed(days, 0, 40000).faults(), IsEmpty()) << days;
    EXPECT_THAT(listed(days, 0, 20000).faults(), IsEmpty()) << days;
    // Its peak is 17,400 in the first week and rises by 500, so that it passes 22,000 in the eleventh.
    EXPECT_EQ(listed(days, 500, 22000).code, 4) << days;
  }
}

TEST(History, ATableThatIsClearedEachQuarterIsJudgedByItsPeaks) {
  // It gains 100 pages a day, and keeps so many of them each day.
  const auto listed = [](Count last, Count kept, Count size) {
    std::map<Count, std::string> listings;
    for (Count day = 0; day <= last; day += 7)
      listings[day] =
          view({{"DSIZE", std::to_string(size)}, {"DPGSUSED", std::to_string(20000 + day % 91 * 100 + day * kept)}});
    return listed_on(listings, "OPTION FULL=100\n");
  };
  for (Count last = 364; last < 455; last += 7) {
    EXPECT_THAT(listed(last, 0, 34000).faults(), IsEmpty()) << last;
    // It is full on day 454, at its next peak.
    EXPECT_EQ(listed(last, 20, 20000 + 9000 + 454 * 20).code, 4) << last;
  }
}

TEST(History, AClearingThatHasStoppedLeavesItsPace) {
  // 2,000 pages a day, which were cleared each week until day 35. On day 51, 68,000 are left.
  for (const Count apart : {1, 3}) {
    std::map<Count, std::string> listings;
    for (Count day = 0; day <= 51; day += apart)
      listings[day] =
          view({{"DSIZE", "130020"}, {"DPGSUSED", std::to_string(30000 + 2000 * (day < 35 ? day % 7 : day - 35))}});
    EXPECT_EQ(status(listed_on(listings)).at("D").at("days_left"), 34) << apart;
  }
}

TEST(History, WeeklyListingsDoNotHideAMonthlyPeakThatRises) {
  // 100 pages a day are kept, and 20,000 more are cleared every 30 days. It fills at the second peak from now.
  for (Count last = 140; last < 175; last += 7) {
    const auto pages = [](Count day) { return 60000 + 100 * day + 20000 * (day % 30) / 30; };
    const std::string size = std::to_string(pages(last / 30 * 30 + 59));
    std::map<Count, std::string> listings;
    for (Count day = 0; day <= last; day += 7)
      listings[day] = view({{"DSIZE", size}, {"DPGSUSED", std::to_string(pages(day))}});
    EXPECT_EQ(listed_on(listings, "OPTION FULL=100\n").code, 4) << last;
  }
}

TEST(History, TheDaysOfWarningCountFromToday) {
  // 10 pages a day. The last listing is of 2027-01-31.
  const auto outcome_of = [](Count age, Count days_from_today, Count increase = 0) {
    const std::string today = design::date_text(design::day_of("2027-01-31").value_or(0) + age);
    return series_of(30, {1000, 1300}, 1300 + 10 * (age + days_from_today) + increase,
                     "OPTION FULL=100 HORIZON=30 TODAY=" + today + "\n");
  };
  for (const Count age : {0, 1, 20, 35, 36, 90}) {
    const char* const id = age > 35 ? "MSZ832W" : "MSZ821W";
    EXPECT_THAT(outcome_of(age, 90).text_of(id), HasSubstr("(90 days from today)")) << age;
    EXPECT_THAT(outcome_of(age, 91).ids(), Not(Contains(id))) << age;
    EXPECT_EQ(status(outcome_of(age, 90)).at("days_from_today"), 90);
    EXPECT_EQ(status(outcome_of(age, 90)).at("days_left"), age + 90);
  }
  const Count increase = status(outcome_of(35, 56)).at("B").at("increase_pages");
  EXPECT_EQ(outcome_of(35, 56, increase).code, 0);
  EXPECT_EQ(outcome_of(35, 56, increase - 2).code, 4);
}

TEST(History, APaceThatRisesWithinItsNoiseIsWarnedOf) {
  const std::vector<Count> pages{123300, 127960, 133288, 137903, 143838, 150319, 155544,
                                 161766, 167503, 174730, 181438, 188698, 195819};
  // It has gained 21,195 pages in 90 days.
  EXPECT_EQ(series_of(30, pages, pages.back() + 21195, "OPTION FULL=100\n").code, 4);
}

TEST(History, AnOldListingIsSaidToBe) {
  const std::vector<Values> listings{{{"BHIGHPG", "499"}}, {{"BHIGHPG", "509"}}};
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-02-01").ids(), Not(Contains("MSZ812I")));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-03-12").text_of("MSZ812I"), HasSubstr("60 days old"));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2029-01-01").faults(), ElementsAre("MSZ836W@2", "MSZ828W@2"));
  // 490 pages at one a day, from 2027-01-11, last until 2028-05-15.
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2028-04-15").text_of("MSZ832W"), HasSubstr("30 days from today"));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-04-11").faults(), IsEmpty());
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-04-12").text_of("MSZ836W"), HasSubstr("91 days old"));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-01-10").text_of("MSZ844I"), HasSubstr("after today"));
}

TEST(History, OnePurgeHidesNothingInAnyTable) {
  // 3,000 pages came in a month, and 5,000 are left.
  std::map<Count, std::string> in_b;
  std::map<Count, std::string> in_d;
  for (const auto& [day, pages] : {std::pair<Count, Count>(0, 26000), {30, 29000}, {60, 25000}}) {
    in_b[day] = view(values_of(
        {{"FILEORG", 0x24}, {"BSIZE", 30000}, {"BHIGHPG", day == 0 ? 25999 : 28999}, {"BQLEN", day == 60 ? 4000 : 0}}));
    in_d[day] = view(values_of({{"DSIZE", 30020}, {"DPGSUSED", pages}}));
  }
  EXPECT_EQ(status(listed_on(in_b)).at("B").at("days_left"), 50);
  EXPECT_THAT(listed_on(in_b).ids(), Contains("MSZ821W"));
  for (const char* key : {"full_on", "earliest_full_on", "pages_per_day"})
    EXPECT_EQ(status(listed_on(in_b)).at("B").at(key), status(listed_on(in_d)).at("D").at(key));
}

TEST(History, ATableMayFillBeforeItsNextPurge) {
  // It gains 60 pages a day, and was purged by less than that 300 and 100 days ago. 3,960 pages are left.
  std::map<Count, std::string> listings;
  for (Count day = -400; day <= 0; day += 10)
    listings[day] = view(values_of(
        {{"DSIZE", 29980}, {"DPGSUSED", 26000 + 60 * day + (day < -100 ? 5000 : 0) + (day < -300 ? 12000 : 0)}}));
  EXPECT_EQ(status(listed_on(listings)).at("D").at("days_left"), 66);
}

TEST(History, ASecondReorganizationGetsAnotherName) {
  const std::string job =
      listed_on({{0, view(values_of({{"BRECPPG", 200}}))}, {30, view(values_of({}))}}, "CREATE FILE F\nEND\n").punch();
  EXPECT_THAT(job, HasSubstr("DSN=M204.FILE.F.NEW2,"));
}

TEST(History, AFileThatHasStoppedGrowingNeedsNothing) {
  std::vector<Count> pages;
  for (Count month = 0; month < 24; ++month) pages.push_back(4400 + 300 * std::min<Count>(12, month));
  const Outcome outcome = series_of(30, pages, 9000);
  EXPECT_THAT(outcome.faults(), IsEmpty());
  EXPECT_THAT(status(outcome).at("commands"), IsEmpty());
  EXPECT_EQ(status(outcome).at("days_left"), nullptr);
}

// 100,000 names of 22 bytes are loaded on 425 leaves, and 137 more come each day.
Outcome index_with(const std::vector<Count>& nodes, const std::string& deck = "") {
  std::map<Count, std::string> listings;
  for (std::size_t index = 0; index < nodes.size(); ++index) {
    const Count day = 30 * static_cast<Count>(index);
    listings[day] = view(values_of({{"BSIZE", 5000},
                                    {"BHIGHPG", 1000 + day * 137 / 100},
                                    {"MSTRADD", 100000 + 137 * day},
                                    {"MSTRDEL", 0},
                                    {"EXTNADD", 0},
                                    {"DSIZE", 600},
                                    {"DPGSRES", 10},
                                    {"DPGSUSED", nodes[index] + 4},
                                    {"OINODES", nodes[index]},
                                    {"OINBYTES", 22 * (100000 + 137 * day)}}));
  }
  return listed_on(listings, deck);
}

TEST(History, AWaveOfSplitsIsForeseen) {
  // The oracle's tree, which has these nodes, fills Table D 37 days later.
  const Outcome outcome = index_with({429, 429, 429, 436});
  EXPECT_NEAR(status(outcome).at("D").at("days_left").get<double>(), 37, 8);
  EXPECT_THAT(outcome.ids(), Contains("MSZ821W"));
  // Keys that open new leaves as they come make no wave: 18 pages a month, and 103 are left.
  EXPECT_EQ(status(index_with({429, 447, 465, 483})).at("D").at("days_left"), 172);
}

TEST(History, APlanHasRoomForTheSplitsOfItsPackedLeaves) {
  // The load's 477 leaves gain 44% in a year, and so all of them split.
  EXPECT_THAT(index_with({429, 447, 465, 483}, "CREATE FILE F\nEND\n").need("tree_pages"),
              ::testing::AllOf(::testing::Ge(2 * 477), ::testing::Le(1000)));
}

TEST(History, APlanHasRoomForTheRecordsThatComeAndGo) {
  // 50,000 records fill 500 pages, and 200 are replaced each day.
  const auto planned = [](const char* fileorg) {
    std::map<Count, std::string> listings;
    for (const Count day : {0, 30, 60})
      listings[day] = view(values_of({{"BSIZE", 9000},
                                      {"BHIGHPG", 499 + 2 * day},
                                      {"MSTRADD", 50000 + 200 * day},
                                      {"MSTRDEL", 200 * day},
                                      {"EXTNADD", 0}}));
    return listed_on(
        listings,
        fmt::format("CREATE FILE F\nPARAMETER FILEORG={}\nEND\nOPEN F\nINITIALIZE\nDEFINE FIELD A (KEY INVISIBLE)\n",
                    fileorg));
  };
  EXPECT_GE(planned("0").need("table_b_pages"), 500 + 2 * 365);
  EXPECT_LE(planned("X'24'").need("table_b_pages"), 800);
  EXPECT_GT(planned("0").file().at("life").at("lasts_days"), 365);
  EXPECT_THAT(planned("X'24'").ids(), Contains("MSZ451I"));
}

TEST(History, SwappedDatesArePointedOutAndHideNothing) {
  for (const std::vector<Count>& pages : {std::vector<Count>{9260, 8000}, {7000, 9260, 8000}}) {
    const Outcome outcome = series_of(30, pages, 10000);
    EXPECT_THAT(outcome.text_of("MSZ840W"), HasSubstr("seem to be swapped"));
    EXPECT_THAT(outcome.text_of("MSZ820W"), HasSubstr("92.6% full"));
  }
  // This one was loaded again with fewer records, and has gone on from there.
  const Outcome reloaded = series_of(30, {9000, 9260, 5000, 5100, 5200}, 10000);
  EXPECT_THAT(reloaded.faults(), IsEmpty());
  EXPECT_THAT(reloaded.ids(), Contains("MSZ809I"));
}

TEST(History, ANewDataSetIsWorthHavingAndHasANewName) {
  const auto with = [](Count size, Count free_pages) {
    return view(
        values_of({{"BSIZE", size}, {"BHIGHPG", size - 500}, {"MSTRADD", size * 90}, {"FREESIZE", free_pages}}));
  };
  const Outcome outcome = listed_on({{0, with(10000, 0)}, {365, with(12000, 2990)}});
  EXPECT_THAT(status(outcome).at("commands"), Contains("INCREASE DATASETS WITH FX2"));
  // Only 12 pages are lacking. A tenth of the file is 1,551, which takes 13 cylinders.
  EXPECT_EQ(status(outcome).at("datasets").at(0).at("pages"), 13 * 120);
}

}  // namespace
}  // namespace m204::test
