// Remedies work as they are printed, and a reorganization holds what the file does.
#include "tests/support/random.hpp"
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

// Does what Model 204 would, and fails where it would refuse.
void apply(const Outcome& outcome, Counts& file) {
  for (const std::string command : status(outcome).at("commands")) {
    if (command.rfind("INCREASE DATASETS", 0) == 0) {
      for (const Json& data_set : status(outcome).at("datasets")) file["FREESIZE"] += data_set.at("pages").get<Count>();
    } else if (command.rfind("INCREASE TABLE", 0) == 0) {
      const Count pages = std::stoll(command.substr(16));
      file[command.substr(14, 1) + "SIZE"] += pages;
      file["FREESIZE"] -= pages;
      ASSERT_GE(file["FREESIZE"], 0) << command;
    } else if (command.rfind("RESET FISTAT", 0) == 0) {
      file["FISTAT"] = 0;
    }
  }
  Count steps = 0;
  for (const Json& step : status(outcome).at("autoinc")) steps += step.get<Count>();
  EXPECT_LE(steps, file["FREESIZE"]);
}

TEST(Remedy, AnIncreaseEndsItsWarningAndLastsAsLongAsItSays) {
  int warned = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Count size = random.on_log_scale(500, 30000);
    Counts now{{"BSIZE", size}, {"DSIZE", size}, {"FREESIZE", random.among({0, 40, 900000})},
               {"FISTAT", 0},   {"MSTRDEL", 0},  {"EXTNADD", 0}};
    const Count b_pages = size * random.between(70, 100) / 100;
    const Count d_pages = (size - 20) * random.between(70, 99) / 100;
    now["FISTAT"] = b_pages == size ? 8 : 0;
    const Count growth_rate = random.between(0, size / 500);
    const auto on_day = [&](Count day) {
      Counts then = now;
      then.insert({{"BHIGHPG", b_pages + growth_rate * day - 1},
                   {"MSTRADD", (b_pages + growth_rate * day) * 95},
                   {"DPGSUSED", d_pages + growth_rate * day}});
      return values_of(then);
    };
    const bool has_trend = seed % 3 != 0;
    const auto run = [&](Count day) {
      return has_trend ? trend_of({on_day(day - 10), on_day(day)}) : status_of(view(on_day(0)));
    };
    const Outcome before = run(0);
    warned += before.code == 4 ? 1 : 0;
    apply(before, now);
    EXPECT_THAT(run(0).faults(), IsEmpty()) << seed;
    EXPECT_THAT(run(365).ids(), Not(Contains("MSZ820W"))) << seed;
  }
  EXPECT_GT(warned, 30);
}

TEST(Remedy, SaysHowLongItLastsWhereRecordNumbersRunOut) {
  // 65,536 pages at most, of which 90% are 58,982; from 55,000 at 50 a day, the 80th day passes that.
  const auto at = [](const char* high) {
    return Values{{"BSIZE", "60000"}, {"BRECPPG", "256"}, {"BHIGHPG", high}, {"FREESIZE", "0"}};
  };
  const Outcome outcome = trend_of({at("54499"), at("54999")});
  EXPECT_THAT(outcome.report(), HasSubstr("UNDER 90% FOR 79 DAYS"));
  EXPECT_THAT(outcome.text_of("MSZ820W"),
              ::testing::AllOf(HasSubstr("DATASETS WITH FX1 and INCREASE TABLEB 5536"), HasSubstr("DYNAMIC")));
  EXPECT_THAT(outcome.ids(), Contains("MSZ822W"));
  EXPECT_THAT(status(outcome).at("autoinc"), IsEmpty());
}

TEST(Remedy, RebuildingAnIndexComesWithAllOfItsSteps) {
  const Outcome outcome = status_of(view({{"DSIZE", "2000"},
                                          {"DPGSUSED", "1100"},
                                          {"OINODES", "1000"},
                                          {"OINBYTES", "1200000"},
                                          {"EXTNADD", "41000"},
                                          {"BHIGHPG", "859"}}));
  EXPECT_THAT(outcome.text_of("MSZ829W"), HasSubstr("19.5% full"));
  EXPECT_THAT(outcome.text_of("MSZ830I"), HasSubstr("COMPACTB"));
  EXPECT_THAT(status(outcome).at("upkeep").at(1).at("steps").dump(),
              ::testing::ContainsRegex("REORGANIZE OI.*Sort.*then Z"));
  EXPECT_THAT(status(outcome).at("commands"), IsEmpty());
}

TEST(Reorganization, OfDeletedRecordsTakesThePlaceOfMoreDisk) {
  const Outcome outcome =
      status_of(view({{"BHIGHPG", "979"}, {"MSTRADD", "98000"}, {"MSTRDEL", "90000"}, {"EXTNADD", "0"}}));
  EXPECT_THAT(status(outcome).at("commands"), IsEmpty());
  const Json& plan = plan_of(outcome);
  EXPECT_EQ(plan.at("records"), 8000);
  EXPECT_EQ(plan.at("parameters").at("FILEORG"), 0x24);
  // They took 80 pages, at 100 to a page.
  EXPECT_THAT(plan.at("parameters").at("BSIZE").get<Count>(),
              ::testing::AllOf(::testing::Ge(80 * 10 / 9), ::testing::Le(135)));
  EXPECT_EQ(plan_of(status_of(view({}))), nullptr);
  EXPECT_THAT(status_of(view({{"MSTRADD", "48000"}, {"MSTRDEL", "40000"}, {"EXTNADD", "0"}})).text_of("MSZ824I"),
              HasSubstr("give back"));
}

// Loads the live records, all of one length, under the plan.
TEST(Reorganization, HoldsTheRecordsAndEndsEveryWarning) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Count length = random.on_log_scale(30, 2500);
    const Count each = 6140 / length;
    const Count pages = random.on_log_scale(300, 40000);
    const Count records = pages * each * random.between(10, 100) / 100;
    const bool is_hashed = seed % 4 == 0;
    const Count cells = random.between(8000, 8700);
    Counts file{{"FILEORG", is_hashed ? 8 : 0},
                {"BRECPPG", each},
                {"BSIZE", pages},
                {"BHIGHPG", pages - 1},
                {"MSTRADD", pages * each},
                {"MSTRDEL", pages * each - records},
                {"EXTNADD", 0},
                {"DPGSUSED", 470},
                {"CRETRIES", 900}};
    const auto table_c = [&](Count size) {
      return fmt::format("TABLEC\nNUMBER OF SLOTS = {}\nNUMBER OF SLOTS USED = {}\n", size * 877, cells);
    };
    const std::string scan =
        seed % 2 == 0 ? "" : fmt::format("TABLEB\n{} AVG. FREE SPACE PER PAGE\n", 6140 - up(records * length, pages));
    const Outcome before = status_of(view(values_of(file)) + table_c(10) + scan);
    ASSERT_EQ(before.code, 4);
    ASSERT_EQ(status(before).at("reorganize").size(), 1U);
    for (const auto& item : plan_of(before).at("parameters").items()) file[item.key()] = item.value();
    const Count fitting = std::min({file.at("BRECPPG"), 6136 / length, (6131 - file.at("BRESERVE")) / length + 1});
    for (const auto& [name, count] :
         Counts{{"BHIGHPG", up(records, fitting) - 1}, {"MSTRADD", records}, {"MSTRDEL", 0}, {"CRETRIES", 0}})
      file[name] = count;
    EXPECT_THAT(status_of(view(values_of(file)) + table_c(file.at("CSIZE"))).faults(), IsEmpty()) << seed;
    if (!is_hashed) {
      EXPECT_LT(file.at("BSIZE"), up(records, each) * 21 / 10 + 5) << seed;
    }
  }
}

TEST(Reorganization, CallsForMoreRecordNumbersAndATableX) {
  const Json values =
      plan_of(status_of(
                  view({{"BSIZE", "167000"}, {"BHIGHPG", "160000"}, {"MSTRADD", "12000000"}, {"EXTNADD", "4000000"}})))
          .at("parameters");
  EXPECT_EQ(values.at("FILEORG"), 0x200);
  EXPECT_GT(values.at("XSIZE"), 0);
}

TEST(Reorganization, ADeckWithNoEstimatesIsSizedFromItsListing) {
  const Files files{{"a", view(values_of({{"OPENCTL", 0x40}, {"MSTRDEL", 0}}))}};
  const std::string old_job = "//J JOB 1\n//S EXEC PGM=BATCH204\n//F DD DSN=PROD.F,DISP=OLD\n//CCAIN DD *\n";
  const Outcome outcome = run_deck(old_job + "CREATE FILE F\nEND\n*+STATUS FILE F (PATH=a)\n", {}, files);
  EXPECT_THAT(outcome.ids(), ::testing::AllOf(Contains("MSZ814I"), Not(Contains("MSZ301I"))));
  EXPECT_EQ(outcome.file().at("records"), 45000);
  EXPECT_GE(outcome.final("BSIZE"), 500 * 10 / 9);
  EXPECT_EQ(plan_of(outcome).at("pages"), outcome.file().at("pages"));
  for (const char* text : {"DSN=PROD.F.NEW,", "UNLOAD STEP", "OWN LOAD STEP", "OPENCTL=X'40'", "MVFPG=2"})
    EXPECT_THAT(outcome.punch(), HasSubstr(text));
  EXPECT_THAT(outcome.punch(), ::testing::AllOf(Not(HasSubstr("PROD.F,")), Not(HasSubstr("DELETE"))));

  const Outcome drafted = run_deck(run_deck("STATUS FILE * (PATH=a)\n", {}, files).cards(), {}, files);
  EXPECT_THAT(drafted.faults(), IsEmpty());
  EXPECT_EQ(drafted.file().at("parameters"), outcome.file().at("parameters"));

  const std::string deck = "CREATE FILE F\nEND\nSTATUS FILE * (PATH=a)\n";
  EXPECT_THAT(run_deck(deck, {}, {{"a", view({})}}).text_of("MSZ815W"), HasSubstr("lacks ATRPG"));
  EXPECT_THAT(run_deck(deck, {}, {{"a", view({{"MSTRADD", ""}})}}).text_of("MSZ813E"), HasSubstr("MSTRADD"));
  EXPECT_THAT(run_deck(deck, {}, {{"a", view({}, "G")}}).ids(), Contains("MSZ301I"));
}

TEST(Reorganization, NeverTakesTheOldDataSetsName) {
  const Files files{{"a", view(values_of({{"MSTRDEL", 0}}))}};
  for (const char* estimates :
       {"",
        "OPEN F\nINITIALIZE\nDEFINE FIELD A\n*+ESTIMATE FILE F (RECORDS=45000)\n*+ESTIMATE FIELD A (LENGTH=50)\n"}) {
    const Outcome outcome = run_deck(
        "//J JOB 1\n//S EXEC PGM=BATCH204\n//F DD DSN=PROD.F,DISP=(NEW,CATLG),SPACE=(CYL,99)\n//CCAIN DD *\n"
        "CREATE FILE F\nEND\n*+STATUS FILE F (PATH=a)\n" +
            std::string(estimates),
        {}, files);
    EXPECT_THAT(outcome.punch(), ::testing::AllOf(HasSubstr("DSN=PROD.F.NEW,"), HasSubstr("UNLOAD STEP")));
  }
}

TEST(Reorganization, FromEstimatesSaysWhatItWouldLose) {
  const auto run = [](const Values& values, const std::string& parameters = "") {
    return run_deck(file_deck(parameters, records_of_length(40000, 60) + "STATUS FILE F (PATH=a)\n"), {},
                    {{"a", view(values)}});
  };
  EXPECT_THAT(run({{"OPENCTL", "X'40'"}}).text_of("MSZ817W"), HasSubstr("PARAMETER OPENCTL=X'40'"));
  EXPECT_THAT(run({{"OPENCTL", "X'40'"}}, "OPENCTL=X'40'").ids(), Not(Contains("MSZ817W")));
  EXPECT_THAT(run({{"FILEORG", "X'24'"}}).text_of("MSZ816I"), HasSubstr("PARAMETER FILEORG=X'24'"));
  EXPECT_THAT(run({{"MSTRDEL", "40500"}}).text_of("MSZ818I"), HasSubstr("90%"));
}

TEST(Reorganization, IsTheDecksOwnWhereAnUnloadIsProfiled) {
  std::string csv = "ID\n";
  for (int record = 0; record < 8000; ++record) csv += fmt::format("{:052}\n", record);
  const Outcome outcome = run_deck(
      file_deck("", "DEFINE FIELD ID\nPROFILE FILE F (PATH=data)\nSTATUS FILE F (PATH=a)\n"), {},
      {{"data", csv}, {"a", view({{"BHIGHPG", "979"}, {"MSTRADD", "98000"}, {"MSTRDEL", "90000"}, {"EXTNADD", "0"}})}});
  EXPECT_EQ(plan_of(outcome).at("parameters").at("BSIZE"), outcome.final("BSIZE"));
  EXPECT_EQ(plan_of(outcome).at("pages"), outcome.file().at("pages"));

  const Outcome lengthening = run_deck(
      file_deck("", "DEFINE FIELD ID\nPROFILE FILE F (PATH=data)\nSTATUS FILE F (PATH=a)\n"), {},
      {{"data", csv},
       {"a", view({{"ARETRIES", "5"}, {"MSTRADD", "8000"}, {"MSTRDEL", "0"}, {"XSIZE", "900"}, {"XHIGHPG", "99"}})}});
  EXPECT_THAT(lengthening.text_of("MSZ815W"), HasSubstr("lengthen"));
  EXPECT_THAT(lengthening.text_of("MSZ816I"), HasSubstr("XSIZE=900"));
}

TEST(Reorganization, TableXHoldsWhatTheRecordsGoOnToGrowBy) {
  const auto at = [](Count pages) {
    return values_of(
        {{"XSIZE", 9000}, {"XRECPPG", 50}, {"XHIGHPG", pages - 1}, {"EXTNADD", 3 * pages}, {"MSTRDEL", 0}});
  };
  // Five pages a day, for 365 days.
  const Outcome outcome = trend_of({at(1000), at(1050), at(1100)}, "CREATE FILE F\nEND");
  EXPECT_THAT(outcome.final("XSIZE"), ::testing::AllOf(::testing::Ge(1825), ::testing::Le(2 * 1825)));
}

TEST(Reorganization, GrowsAtThePaceFromBeforeAPurge) {
  const auto at = [](Count added, Count deleted) {
    return values_of(
        {{"BSIZE", 2000}, {"BHIGHPG", added / 100}, {"MSTRADD", added}, {"MSTRDEL", deleted}, {"EXTNADD", 0}});
  };
  const Outcome outcome = trend_of({at(90000, 0), at(90100, 0), at(90200, 80000)}, "CREATE FILE F\nEND");
  EXPECT_EQ(plan_of(outcome).at("records"), 10200 + 10 * 365);
}

TEST(Reorganization, AHashFilesEmptyPagesDoNotLengthenItsRecords) {
  const Outcome outcome = status_of(
      view(values_of({{"FILEORG", 8}, {"MSTRADD", 90000}, {"MSTRDEL", 85000}, {"EXTNADD", 0}})), "CREATE FILE F\nEND");
  EXPECT_THAT(outcome.text_of("MSZ815W"), HasSubstr("as long as the rest"));
  EXPECT_NEAR(outcome.file().at("record_length").get<double>(), 6140.0 * 1000 / 90000, 1);
}

TEST(Reorganization, AHashFilesSlotsSayNothingOfItsRecordsLength) {
  const std::string listing =
      view(values_of({{"FILEORG", 8}, {"BRECPPG", 256}, {"MSTRADD", 10000}, {"MSTRDEL", 0}, {"EXTNADD", 0}}));
  EXPECT_THAT(status_of(listing).ids(), ::testing::AllOf(Contains("MSZ819I"), Not(Contains("MSZ824I"))));
  EXPECT_GE(status_of(listing, "CREATE FILE F\nEND").final("BSIZE"), 1000);
}

TEST(Reorganization, SeesThroughAPurgeHoweverItIsListed) {
  const auto at = [](Count added, Count deleted) {
    return values_of({{"FILEORG", 0x24},
                      {"BSIZE", 2000},
                      {"BHIGHPG", 899},
                      {"BQLEN", deleted / 100},
                      {"MSTRADD", added},
                      {"MSTRDEL", deleted},
                      {"EXTNADD", 0}});
  };
  for (const std::vector<Values>& listings :
       {std::vector{at(90100, 0), at(90200, 80000)},
        std::vector{at(89900, 0), at(90000, 0), at(90100, 40000), at(90200, 80000)}}) {
    const Outcome outcome = trend_of(listings, "CREATE FILE F\nEND");
    EXPECT_EQ(plan_of(outcome).at("records"), 10200 + 10 * 365);
    // Before the purge, 900 pages held 90,000 records.
    EXPECT_NEAR(outcome.file().at("record_length").get<double>(), 62, 2);
  }
}

TEST(Reorganization, AsksForTheKeysThatItsCarriedParametersNeed) {
  const std::string deck = "CREATE FILE F\nEND\nOPEN F\nINITIALIZE\nDEFINE FIELD A";
  EXPECT_THAT(status_of(view(values_of({{"OPENCTL", 0x20}})), deck).text_of("MSZ213W"), HasSubstr("RECSCTY"));
  EXPECT_THAT(status_of(view(values_of({{"FILEORG", 8}})), deck).text_of("MSZ213W"), HasSubstr("HASH"));
}

TEST(Reorganization, ChecksItsCardsAgainstTheCarriedParameters) {
  const auto run = [](const Counts& listed, const std::string& cards, const std::string& parameters = "") {
    return status_of(view(values_of(listed)), "CREATE FILE F\n" + parameters + "END\nOPEN F\nINITIALIZE\n" + cards);
  };
  for (const auto& [listed, card] : {std::pair<Counts, std::string>{{{"FILEORG", 8}}, "HASH ID"},
                                     {{{"FILEORG", 1}}, "SORT ID"},
                                     {{{"OPENCTL", 0x20}}, "RECSCTY OWNER"},
                                     {{{"FILEORG", 0x100}}, "DEFINE FIELDGROUP LINE"}}) {
    const Outcome outcome = run(listed, card);
    EXPECT_LE(outcome.code, 4) << card;
    EXPECT_THAT(outcome.ids(), Not(Contains("MSZ213W"))) << card;
    EXPECT_THAT(outcome.punch(), HasSubstr(card));
    EXPECT_EQ(run({}, card).code, 8) << card;
  }
  EXPECT_THAT(run({{"FILEORG", 8}}, "SORT ID").ids(), Contains("MSZ211E"));
  EXPECT_EQ(run({{"FILEORG", 1}}, "SORT ID", "PARAMETER XSIZE=50\n").code, 8);
  EXPECT_THAT(
      run_deck("CREATE FILE G\nEND\nOPEN G\nINITIALIZE\nSORT ID\nSTATUS FILE F (PATH=a)\n", {}, {{"a", view({})}})
          .ids(),
      Contains("MSZ211E"));
}

TEST(Reorganization, SaysHowToSplitWhatOneFileCannotHold) {
  const auto at = [](Count added) {
    return values_of({{"FILEORG", 8}, {"BSIZE", 160000}, {"MSTRADD", added}, {"MSTRDEL", 0}, {"EXTNADD", 0}});
  };
  EXPECT_THAT(trend_of({at(14000000), at(14200000)}, "CREATE FILE F\nEND").text_of("MSZ409E"),
              HasSubstr("(RECORDS=21500000 MEMBERS=AUTO)"));
}

TEST(Reorganization, SaysThatOneFileAtTheLimitMendsNothing) {
  const auto sized = [](Count records) {
    return status_of(view(values_of({{"FILEORG", 0x200},
                                     {"BSIZE", 503000},
                                     {"BHIGHPG", records / 100 - 1},
                                     {"MSTRADD", records},
                                     {"MSTRDEL", 0},
                                     {"EXTNADD", 0}})),
                     "CREATE FILE F\nEND");
  };
  // Of 50,331,648.
  EXPECT_THAT(sized(46000000).text_of("MSZ815W"), HasSubstr("Split it into a group"));
  EXPECT_THAT(sized(45000000).ids(), Not(Contains("MSZ815W")));
}

TEST(Reorganization, ThatCannotBeSizedSaysWhyInItsMessage) {
  const Counts counts{{"FILEORG", 8}, {"BSIZE", 167000}, {"BHIGHPG", 166999}, {"MSTRADD", 16600000}, {"MSTRDEL", 0}};
  EXPECT_THAT(status_of(view(values_of(counts))).text_of("MSZ825W"), HasSubstr("group"));
}

TEST(Reorganization, NamesAGivenOverflowRatioThatTakesTheRecordNumbers) {
  const std::string listing = view(values_of({{"FILEORG", 1},
                                              {"BSIZE", 60000},
                                              {"BHIGHPG", 49999},
                                              {"BPGPMSTR", 4},
                                              {"BPGPOVFL", 1},
                                              {"MSTRADD", 4000000},
                                              {"OVFLADD", 400000}}));
  EXPECT_THAT(status_of(listing, "CREATE FILE F\nPARAMETER BPGPMSTR=50,BPGPOVFL=1\nEND").text_of("MSZ409E"),
              HasSubstr("leave out BPGPMSTR and BPGPOVFL"));
}

TEST(Remedy, AnAutomaticIncreaseIsNeverLowered) {
  EXPECT_THAT(status(status_of(view({{"BHIGHPG", "949"}}))).at("autoinc"), Not(IsEmpty()));
  EXPECT_THAT(status(status_of(view({{"BHIGHPG", "949"}, {"BAUTOINC", "300"}}))).at("autoinc"), IsEmpty());
}

TEST(Check, PredictsUnderTheListingsOwnParameters) {
  std::string csv = "ID\n";
  for (int record = 0; record < 20000; ++record) csv += fmt::format("{:052}\n", record);
  for (const char* source :
       {"PROFILE FILE F (PATH=data)\n",
        "ESTIMATE FILE F (RECORDS=20000 GROWTH=50 YEARS=2)\nESTIMATE FIELD ID (LENGTH=52 VALUES=UNIQUE)\n"}) {
    const auto checked = [&](const char* high_page, const char* fistat = "0") {
      const std::string listing = view({{"FISTAT", fistat},
                                        {"BRECPPG", "40"},
                                        {"BRESERVE", "17"},
                                        {"BHIGHPG", high_page},
                                        {"MSTRADD", "20000"},
                                        {"MSTRDEL", "0"},
                                        {"EXTNADD", "0"},
                                        {"CSIZE", "100"},
                                        {"DPGSUSED", "1"},
                                        {"OINODES", "0"},
                                        {"OINBYTES", "0"}}) +
                                  "TABLEC\nNUMBER OF SLOTS = 87700\nNUMBER OF SLOTS USED = 40000\n";
      return run_deck(file_deck("", "DEFINE FIELD ID (KEY)\n" + std::string(source) + "STATUS FILE F (PATH=a)\n"), {},
                      {{"a", listing}, {"data", csv}});
    };
    // 102 records of 60 bytes would fit, but BRECPPG allows 40; and each unique value takes two cells.
    const Outcome agreeing = checked("499");
    EXPECT_THAT(agreeing.faults(), IsEmpty());
    EXPECT_NEAR(status(agreeing).at("check").at("table_b_pages").at("predicted").get<double>(), 500, 1);
    EXPECT_EQ(status(agreeing).at("check").at("table_c_cells").at("predicted"), 40000);
    EXPECT_THAT(checked("599").text_of("MSZ831W"), HasSubstr("reports 600"));
    EXPECT_THAT(checked("599").report(), Not(HasSubstr("Nothing is needed")));
    EXPECT_FALSE(status(checked("499", "X'20'")).at("check").contains("table_c_cells"));
  }
}

}  // namespace
}  // namespace m204::test
