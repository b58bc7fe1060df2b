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
  EXPECT_THAT(garbled.text_of("MSZ801E"), HasSubstr("a line 4: the value of BHIGHPG"));
  EXPECT_THAT(status_of(view({{"BRECPPG", "-1"}})).text_of("MSZ801E"), HasSubstr("BRECPPG"));
  const Outcome absent = status_of(view({{"DPGSUSED", ""}}));
  EXPECT_THAT(absent.text_of("MSZ805W"), HasSubstr("lacks DPGSUSED"));
  EXPECT_FALSE(status(absent).contains("D"));
  EXPECT_EQ(status(status_of(view({{"CRETRIES", ""}}))).at("table_c_retries"), nullptr);
  EXPECT_THAT(status_of(view({}) + "DPGSUSD 5\n").ids(), Contains("MSZ802W"));
  EXPECT_THAT(status_of(view({}) + "SOMETHING ELSE\n").text_of("MSZ803I"), ::testing::EndsWith(": line 21"));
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
  // With no trend: 960 x 1.2 / 0.9 = 1280 pages, so 280 more, of which 200 are lacking.
  const Outcome outcome = status_of(view({{"BHIGHPG", "959"}, {"MSTRADD", "90000"}, {"FREESIZE", "80"}}));
  EXPECT_THAT(status(outcome).at("commands"), ElementsAre("INCREASE DATASETS WITH FX1", "INCREASE TABLEB 280"));
  EXPECT_THAT(outcome.punch(), HasSubstr("//FX1      DD DSN=M204.FILE.FX1,DISP=(NEW,CATLG),SPACE=(TRK,25)"));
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

// Table B's pages in use, by the day after 2027-01-01.
Outcome history_of(const std::map<Count, Count>& pages_by_day, Count size, const std::string& deck = "") {
  std::map<Count, std::string> listings;
  for (const auto& [day, pages] : pages_by_day)
    listings[day] = view({{"BSIZE", std::to_string(size)},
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

TEST(Status, TheForecastFollowsAChangeOfPace) {
  // 10 pages a day, and then 30.
  const Outcome outcome =
      series_of(30, {5000, 5300, 5600, 5900, 6200, 6500, 6800, 7100, 7400, 8300, 9200, 10100}, 11900);
  const Json& table = status(outcome).at("B");
  EXPECT_EQ(table.at("days_left"), 1800 / 30);
  EXPECT_GT(table.at("long_trend").at("days_left"), 120);
  EXPECT_EQ(status(outcome).at("commands").back(),
            fmt::format("INCREASE TABLEB {}", up((10100 + 365 * 30) * 10, 9) - 11900));
  EXPECT_THAT(outcome.text_of("MSZ821W"), HasSubstr("if the faster pace since 2027-08-29 goes on"));
  EXPECT_THAT(outcome.report(), HasSubstr("THE LONG TREND AND THE RECENT ONE"));
}

TEST(Status, AStepThatWouldNotFitAgainIsWarnedOf) {
  EXPECT_THAT(series_of(30, {900, 900, 900, 2900, 2900, 2900, 2900, 2900, 2900, 2900}, 4900).text_of("MSZ827W"),
              HasSubstr("2000 pages left, and has grown by 2000"));
}

TEST(Status, AStepIsSeenHoweverFarApartTheListingsAre) {
  for (const Count days : {30, 90, 91, 92, 182}) {
    // 5 pages a day, and one load of 8,000.
    const std::vector<Count> pages{20000, 28000 + 5 * days, 28000 + 10 * days, 28000 + 15 * days, 28000 + 20 * days};
    EXPECT_THAT(series_of(days, pages, pages.back() + 7750, "OPTION FULL=100\n").ids(), Contains("MSZ827W")) << days;
  }
  // Steady growth is no step: 10 pages a day, and room for 200 days.
  EXPECT_THAT(series_of(365, {3650, 7300, 10950}, 12950).faults(), IsEmpty());
}

TEST(Status, ALoadOfYearsAgoIsForgotten) {
  const auto after_months = [](std::size_t months) {
    std::vector<Count> pages(months + 2, 30000);
    pages.front() = 1;
    return series_of(30, pages, 60000);
  };
  EXPECT_THAT(after_months(13).text_of("MSZ827W"), HasSubstr("by 29999 in the 30 days to 2027-01-31"));
  EXPECT_THAT(after_months(36).faults(), IsEmpty());
}

TEST(Status, DailyListingsShowAChangeOfPaceWithinAWeek) {
  // 40 pages a day for 60 days, and then these. There is room for 55 days at 120.
  const auto ending_with = [](const std::vector<Count>& steps) {
    std::vector<Count> pages{20000};
    for (int day = 0; day < 60; ++day) pages.push_back(pages.back() + 40);
    for (const Count step : steps) pages.push_back(pages.back() + step);
    return series_of(1, pages, pages.back() + 55 * 120);
  };
  EXPECT_THAT(ending_with(std::vector<Count>(7, 120)).text_of("MSZ827W"), HasSubstr("by 840 in the 7 days"));
  EXPECT_THAT(ending_with({40, 40, 40, 300, 40, 40, 40}).faults(), IsEmpty());
}

TEST(Status, AFewDailyListingsAfterMonthlyOnesShowANewPace) {
  // 10 pages a day for a year, and then so many. There is room for 9,000.
  const auto ending_at = [](Count growth_rate) {
    std::map<Count, Count> pages;
    for (Count day = 0; day <= 360; day += 30) pages[day] = 20000 + 10 * day;
    for (Count day = 1; day <= 4; ++day) pages[360 + day] = 23600 + growth_rate * day;
    return history_of(pages, 23600 + growth_rate * 4 + 9000);
  };
  EXPECT_THAT(ending_at(150).text_of("MSZ827W"), HasSubstr("by 600 in the 4 days"));
  EXPECT_THAT(ending_at(30).faults(), IsEmpty());
}

TEST(Status, AWeeklyBatchInTheLastListingIsNoNewPace) {
  // 10 pages a day, and 1,000 every seventh: 30,000 pages last 198 days.
  for (const int days : {7, 14, 21, 28}) {
    std::vector<Count> pages{10000};
    for (int day = 1; day <= days; ++day) pages.push_back(pages.back() + (day % 7 == 0 ? 1000 : 10));
    const Outcome outcome = series_of(1, pages, pages.back() + 30000);
    EXPECT_THAT(outcome.faults(), IsEmpty()) << days;
    EXPECT_GE(status(outcome).at("B").at("days_left"), 198 * 9 / 10) << days;
  }
}

TEST(Status, ATableThatIsClearedEachWeekIsNotGrowing) {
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

TEST(Status, ATableThatIsClearedEachQuarterIsJudgedByItsPeaks) {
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

TEST(Status, AClearingThatHasStoppedLeavesItsPace) {
  // 2,000 pages a day, which were cleared each week until day 35. On day 51, 68,000 are left.
  for (const Count apart : {1, 3}) {
    std::map<Count, std::string> listings;
    for (Count day = 0; day <= 51; day += apart)
      listings[day] =
          view({{"DSIZE", "130020"}, {"DPGSUSED", std::to_string(30000 + 2000 * (day < 35 ? day % 7 : day - 35))}});
    EXPECT_EQ(status(listed_on(listings)).at("D").at("days_left"), 34) << apart;
  }
}

TEST(Status, WeeklyListingsDoNotHideAMonthlyPeakThatRises) {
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

TEST(Status, AGapInTheListingsIsNoStepIfItsPaceWentOn) {
  // 10 pages a day, then 100 through a gap of 380 days, and then so many for a month. There is room for 30,000.
  const auto followed_by = [](Count growth_rate) {
    const Count last = 39900 + 30 * growth_rate;
    return history_of({{0, 1000}, {30, 1300}, {60, 1600}, {90, 1900}, {470, 39900}, {500, last}}, last + 30000).ids();
  };
  EXPECT_THAT(followed_by(100), Not(Contains("MSZ827W")));
  EXPECT_THAT(followed_by(10), Contains("MSZ827W"));
}

TEST(Status, AnOldListingIsJudgedByItsRecentPaceToo) {
  // Steps of 300 and 1,500 in turn are the noise, and the last three average 1,900: 63 a day, against 34 over the year.
  const std::vector<Count> pages{5000, 5300, 6800, 7100, 8600, 8900, 10400, 10700, 12200, 12500, 14600, 15900, 18200};
  // The last listing is of 2027-12-27, and 9,500 pages last 150 days at that pace.
  EXPECT_THAT(series_of(30, pages, 27700, "OPTION TODAY=2027-12-27\n").faults(), IsEmpty());
  EXPECT_THAT(series_of(30, pages, 27700, "OPTION TODAY=2028-04-05\n").text_of("MSZ832W"),
              HasSubstr(" 50 days from today"));
}

TEST(Status, TheDaysOfWarningCountFromToday) {
  // 10 pages a day. The last listing is of 2027-01-31.
  const auto outcome_of = [](Count age, Count days_from_today, Count increase = 0) {
    const std::string today = design::date_text(design::day_of("2027-01-31").value_or(0) + age);
    return series_of(30, {1000, 1300}, 1300 + 10 * (age + days_from_today) + increase,
                     "OPTION FULL=100 HORIZON=30 TODAY=" + today + "\n");
  };
  for (const Count age : {0, 1, 20, 35, 36, 200}) {
    EXPECT_EQ(outcome_of(age, 90).code, 4) << age;
    EXPECT_EQ(outcome_of(age, 91).code, 0) << age;
  }
  // From 56 days to 91.
  EXPECT_THAT(status(outcome_of(35, 56)).at("commands"), ElementsAre("INCREASE TABLEB 350"));
  EXPECT_EQ(outcome_of(35, 56, 350).code, 0);
}

TEST(Status, APaceThatRisesWithinItsNoiseIsWarnedOf) {
  const std::vector<Count> pages{123300, 127960, 133288, 137903, 143838, 150319, 155544,
                                 161766, 167503, 174730, 181438, 188698, 195819};
  const Count most_in_90_days = 188698 - 167503;
  const auto with_room = [&](Count room) { return series_of(30, pages, pages.back() + room, "OPTION FULL=100\n"); };
  EXPECT_GT(status(with_room(20000)).at("B").at("days_left"), 90);
  EXPECT_THAT(with_room(20000).text_of("MSZ827W"), HasSubstr("20000 pages left, and has grown by 21195"));
  EXPECT_THAT(with_room(most_in_90_days).ids(), Contains("MSZ827W"));
  EXPECT_THAT(with_room(most_in_90_days + 1).ids(), Not(Contains("MSZ827W")));
}

TEST(Status, AnOldListingIsSaidToBe) {
  const std::vector<Values> listings{{{"BHIGHPG", "499"}}, {{"BHIGHPG", "509"}}};
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-02-01").ids(), Not(Contains("MSZ812I")));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2027-03-12").text_of("MSZ812I"), HasSubstr("60 days old"));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2029-01-01").faults(), ElementsAre("MSZ828W@2"));
  // 490 pages at one a day, from 2027-01-11, last until 2028-05-15.
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2028-04-15").text_of("MSZ832W"), HasSubstr("30 days from today"));
  EXPECT_THAT(trend_of(listings, "OPTION TODAY=2028-02-01").faults(), IsEmpty());
}

TEST(Status, ManyFilesAreRankedOnTheFirstPage) {
  const Files files{{"a", view({}, "SLOW") + view({}, "FAST")},
                    {"b", view({{"BHIGHPG", "500"}}, "SLOW") + view({{"BHIGHPG", "599"}}, "FAST")}};
  const Outcome outcome = run_deck("STATUS FILE * (PATH=a DATE=2027-01-01)\nSTATUS FILE * (DD=LAST DATE=2027-01-11)\n",
                                   {"--dd", "last=b"}, files);
  const Strings lines = lines_of(outcome.report());
  EXPECT_THAT(lines[1], HasSubstr("BY DAYS LEFT"));
  EXPECT_THAT(lines[4], ::testing::ContainsRegex("FAST +40 "));
  EXPECT_THAT(lines[5], ::testing::ContainsRegex("SLOW +4990 "));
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
