// A site's listings in a folder: their dates, the overview, and the outputs.
#include "tests/utility/status/listings.hpp"
#include "utility/status/listing/dates.hpp"

namespace m204::test {
namespace {

Strings dates_of(const std::string& text) {
  Strings dates;
  for (const auto& date : m204::status::dates_in(text, design::day_of("2026-12-01").value_or(0))) {
    for (const Count day : m204::status::DateHabits().days_of(date)) dates.push_back(design::date_text(day));
  }
  return dates;
}

TEST(Dates, AreReadInTheUsualSpellings) {
  for (const char* text : {"2026-11-25.TXT",
                           "VIEW_20261125.LST",
                           "20261125233000",
                           "2026_11_25-23.10.11",
                           "PROD.VIEW.D261125.T101112",
                           "D2026329",
                           "J26329",
                           "2026.329",
                           "26.329 PAGE 1",
                           "25NOV2026",
                           "25-NOV-2026",
                           "NOVEMBER 25, 2026",
                           "2026 NOV 25  10.11.12  PAGE 1",
                           "11/25/2026",
                           "25.11.2026",
                           "M204 V7.9  11/25/26  PAGE 12",
                           "25112026",
                           "JOB04711.2026-11-25.GZ",
                           "WED NOV 25 23:05:00 UTC 2026",
                           "26.329 NOV 25 01.02.03"})
    EXPECT_THAT(dates_of(text), ElementsAre("2026-11-25")) << text;
  for (const char* text :
       {"NOVEMBER.TXT", "2026-11.TXT", "2026-02-30", "G0012V00", "2026.366", "DEC 20  PAGE 1", "23:10:11", "JOB12345"})
    EXPECT_THAT(dates_of(text), IsEmpty()) << text;
  EXPECT_THAT(dates_of("03-04-2026"), ElementsAre("2026-03-04", "2026-04-03"));
}

// FAST gains ten pages a day and SLOW one. The newest listing is of 2026-11-25.
std::string site_on(Count day, const std::string& header = "") {
  return header + view(values_of({{"BHIGHPG", 499 + day}}), "SLOW") +
         view(values_of({{"BHIGHPG", 499 + 10 * day}}), "FAST");
}

Files site() {
  return {{"in/2026-11-05.txt", site_on(0)}, {"in/2026-11-15.txt", site_on(10)}, {"in/2026-11-25.txt", site_on(20)}};
}

Outcome watched(Files files, Strings arguments = {"--status", "in"}) {
  arguments.insert(arguments.end(), {"--json", "json", "--report", "report"});
  return run_program(arguments, std::move(files));
}

TEST(Folder, NeedsNoDeckAndGivesTheAnswerFirst) {
  const Outcome outcome = watched(site());
  EXPECT_EQ(outcome.code, 4);
  EXPECT_THAT(outcome.text_of("MSZ839I"), HasSubstr("3 listings, dated 2026-11-05 to 2026-11-25 by the file names"));
  const Json& fast = outcome.file(1).at("status");
  EXPECT_EQ(fast.at("days_left"), 30);
  EXPECT_EQ(fast.at("days_from_today"), 24);
  EXPECT_LT(fast.at("B").at("earliest_full_on"), fast.at("B").at("full_on"));
  // Each has 8 + 4 + 1000 + 10 + 500 pages, and 5000 free, which are enough for the increases.
  const Json& estate = outcome.json.at("estate");
  EXPECT_EQ(estate.at("files"), 2);
  EXPECT_EQ(estate.at("need_attention"), 1);
  EXPECT_EQ(estate.at("bytes"), 2 * 6522 * 6184);
  EXPECT_EQ(estate.at("bytes_at_horizon"), 2 * 6522 * 6184);
  EXPECT_THAT(outcome.report(),
              ::testing::ContainsRegex("On 2026-12-01, 1 of the 2 live files needs attention.*FILES THAT NEED "
                                       "ATTENTION.*FAST +Fills soon +B +70.0%.*"
                                       "2026-12-25 .* 24 +INCREASE TABLEB.*FILES THAT NEED NOTHING NOW.*SLOW"));
}

TEST(Folder, PatternsAndListsOfFilesGiveTheSame) {
  const Json expected = watched(site()).json.at("files");
  for (const Strings& arguments :
       {Strings{"--status", "in/*.txt"},
        {"--status", "in/"},
        {"--status", "in/2026-11-05.txt", "in/2026-11-15.txt", "--status", "in/2026-11-25.txt"}})
    EXPECT_EQ(watched(site(), arguments).json.at("files"), expected) << arguments[1];
  EXPECT_THAT(watched(site(), {"--status", "in/*.lst"}).ids(), Contains("MSZ845E"));
}

TEST(Folder, ACardPicksOutOneFile) {
  Files files = site();
  files["in/2026-10-01.txt"] = view({}, "OTHER");
  const Outcome outcome = run_deck("STATUS FILE SLOW (PATH='in')\n", {}, files);
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  EXPECT_EQ(outcome.json.at("files").size(), 1U);
  EXPECT_EQ(status(outcome).at("days_left"), 480);
  EXPECT_THAT(run_deck("STATUS FILE SLOE (PATH='in')\n", {}, files).text_of("MSZ804E"), HasSubstr("FAST, SLOW"));
}

TEST(Folder, TakesADateFromThePageHeadersIfTheNameHasNone) {
  const Outcome outcome =
      watched({{"in/a", site_on(0, "MODEL 204  2026 NOV 05  23.59.58  PAGE 1\n") + "MODEL 204  2026 NOV 06  PAGE 2\n"},
               {"in/03-11-2026", site_on(0, "MODEL 204  2026 NOV 03  PAGE 1\n")},
               {"in/2026-11-25", site_on(20, "MODEL 204  2026 NOV 20  PAGE 1\n")}});
  EXPECT_THAT(outcome.text_of("MSZ839I"),
              HasSubstr("2026-11-03 to 2026-11-25 by the file names of 1, and the page headers of 2"));
  EXPECT_THAT(outcome.text_of("MSZ843W"), HasSubstr("2026-11-20 by its page headers"));
}

TEST(Folder, RefusesADateThatIsMissingOrAmbiguous) {
  Files files{{"in/05-10-2026", site_on(0)}, {"in/last", site_on(5)}};
  EXPECT_THAT(watched(files).text_of("MSZ837E"), HasSubstr("in/last"));
  EXPECT_THAT(watched(files).text_of("MSZ838E"), HasSubstr("2026-05-10 or 2026-10-05"));
  // Another listing shows that the day comes first.
  files = {{"in/05-10-2026", site_on(0)}, {"in/25-10-2026", site_on(20)}};
  EXPECT_THAT(watched(files).text_of("MSZ839I"), HasSubstr("dated 2026-10-05 to 2026-10-25"));
  files["in/10-26-2026"] = site_on(21);
  EXPECT_THAT(watched(files).ids(), Contains("MSZ838E"));
  EXPECT_EQ(watched({{"last", site_on(0)}}, {"--status", "last"}).code, 0);
}

TEST(Folder, ADateAfterTodayDrawsAWarning) {
  EXPECT_THAT(watched({{"in/2026-11-05", site_on(0)}, {"in/2062-11-25", site_on(20)}}).text_of("MSZ847W"),
              HasSubstr("in/2062-11-25"));
}

TEST(Folder, AListingThatIsNotReadIsNotReplacedEither) {
  const Outcome outcome =
      watched(site(), {"--status", "in/2026-11-25.txt", "--csv", "in/2026-11-05.txt", "in/2026-11-15.txt"});
  EXPECT_THAT(outcome.errors, HasSubstr("holds a listing"));
  EXPECT_EQ(outcome.files.at("in/2026-11-05.txt"), site_on(0));
}

TEST(Folder, FilesWhoseNamesStartAlikeGetDifferentDataSets) {
  for (const char* number : {"01", "02"})
    EXPECT_THAT(watched({{"a", view({{"BHIGHPG", "990"}, {"FREESIZE", "0"}}, std::string("CLAIMS") + number)}},
                        {"--status", "a"})
                    .text_of("MSZ820W"),
                HasSubstr(fmt::format("WITH CLAI{}X1", number)));
}

TEST(Folder, SaysWhatIsNoListing) {
  Files files = site();
  files.insert({{"in/README", "Our listings.\n"}, {"in/2026-11-30.txt", "JOB FAILED\n"}});
  EXPECT_THAT(watched(files).text_of("MSZ842I"), HasSubstr("in/README"));
  EXPECT_THAT(watched(files).text_of("MSZ841W"), HasSubstr("in/2026-11-30.txt"));
}

TEST(Folder, NoOutputReplacesAListingOrJoinsThem) {
  for (const char* input : {"in", "in/*.txt"}) {
    for (const char* output : {"in/2026-11-25.txt", "in/new.txt"}) {
      const Outcome outcome = watched(site(), {"--status", input, "--csv", output});
      EXPECT_THAT(outcome.errors, HasSubstr("MSZ846E")) << input << output;
      EXPECT_EQ(outcome.files.count("in/new.txt"), 0U);
      EXPECT_EQ(outcome.files.at("in/2026-11-25.txt"), site_on(20));
    }
  }
  EXPECT_EQ(run_deck("STATUS FILE * (DD=IN)\n", {"--dd", "IN=in", "--html", "in/2026-11-25.txt"}, site()).code, 12);
  EXPECT_EQ(watched(site(), {"--status", "in/*.txt", "--html", "in/site.html"}).code, 4);
}

TEST(Folder, AQuietFileAmongManyHasNoPrintedPage) {
  Files files = site();
  for (int file = 0; file < 30; ++file) files["in/2026-11-25.txt"] += view({}, fmt::format("Q{}", file));
  const Outcome outcome = watched(files, {"--status", "in", "--html", "html"});
  EXPECT_THAT(outcome.report(),
              ::testing::AllOf(HasSubstr("LIVE FILE FAST"), HasSubstr("Q29 "), Not(HasSubstr("LIVE FILE Q29"))));
  EXPECT_THAT(outcome.files.at("html"),
              ::testing::AllOf(HasSubstr("LIVE FILE Q29"), HasSubstr(R"(<b class="risk">AT RISK)"),
                               HasSubstr(R"(<polygon class="band")")));
}

TEST(Csv, HasARowForEachTableAndNoFormula) {
  Files files = site();
  files["in/2026-11-25.txt"] += view({}, "@PAY") + view({}, "+A,\"B");
  const Outcome outcome = watched(files, {"--status", "in", "--csv", "csv"});
  const Json& table = outcome.file(1).at("status").at("B");
  EXPECT_THAT(lines_of(outcome.files.at("csv")),
              ::testing::IsSupersetOf(
                  Strings{"file,table,pages,pages_used,percent_used,pages_per_day,full_on,earliest_full_on,days_from_"
                          "today,increase_pages,bytes",
                          fmt::format("FAST,B,1000,700,70,10.000,2026-12-25,{},24,{},6184000",
                                      table.at("earliest_full_on").get<std::string>(), up((700 + 3710) * 10, 9) - 1000),
                          "'@PAY,D,500,100,20,,,,,0,3092000", R"("'+A,""B",B,1000,500,50,,,,,0,6184000)"}));
  // 102 records fit a page.
  EXPECT_THAT(run_deck(file_deck("BSIZE=200", records_of_length(10200, 60)), {"--csv", "csv"}).files.at("csv"),
              HasSubstr("\nF,B,200,100,50,,,,,,1236800\n"));
}

TEST(Plan, ListsItsStepsAndTheDiskForBothFiles) {
  const Outcome outcome = status_of(view(values_of({{"ARETRIES", 500}})));
  EXPECT_EQ(plan_of(outcome).at("pages_while_both_exist"), 6522 + plan_of(outcome).at("pages").get<Count>());
  EXPECT_THAT(plan_of(outcome).at("steps").dump(),
              ::testing::ContainsRegex("DUMP.*YOUR OWN JOB: unload.*YOUR OWN JOB: load.*Cut over"));
  EXPECT_THAT(outcome.report(), HasSubstr("While both files exist"));
}

}  // namespace
}  // namespace m204::test
