// The report puts the answer first, says shared things once, and compares designs.
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;

std::string small_files(int count) {
  std::string deck;
  for (int file = 1; file <= count; ++file)
    deck += fmt::format(
        "CREATE FILE F{0}\nEND\nOPEN F{0}\nINITIALIZE\nDEFINE FIELD A (KEY)\nESTIMATE FILE F{0} (RECORDS={1})\n"
        "ESTIMATE FIELD A (LENGTH=20 VALUES=300)\n",
        file, file * 100000);
  return deck;
}

TEST(Overview, OpensTheReportWithEachFileAndTheTotal) {
  const Outcome outcome = run_deck(small_files(5));
  Count pages = 0;
  Count tracks = 0;
  const std::string first_page = outcome.report().substr(0, outcome.report().find("\n1"));
  for (const Json& file : outcome.json.at("files")) {
    const Count own = file.at("pages");
    EXPECT_EQ(file.at("bytes"), own * 6184);
    EXPECT_THAT(without_commas(first_page),
                ContainsRegex(fmt::format("{} +{} +{} +[0-9.]+ MB +{} ", file.at("name").get<std::string>(),
                                          file.at("records").get<Count>(), own, up(own, 8))));
    pages += own;
    tracks += up(own, 8);
  }
  EXPECT_THAT(without_commas(first_page), ContainsRegex(fmt::format("Total +1500000 +{} +{:.1f} MB +{}", pages,
                                                                    static_cast<double>(pages) * 6184 / 1e6, tracks)));
  EXPECT_EQ(outcome.json.at("totals"), (Json{{"pages", pages}, {"bytes", pages * 6184}}));
}

TEST(Overview, BriefIsThatAndTheMessages) {
  const Outcome brief = run_deck(people_deck(), {"--brief"});
  EXPECT_THAT(brief.report(), AllOf(HasSubstr("OVERVIEW"), HasSubstr("TOO SMALL"), HasSubstr("RETURN CODE 0"),
                                    Not(HasSubstr("TABLE A"))));
  for (const std::string& id : brief.ids()) EXPECT_THAT(brief.report(), HasSubstr(id));
  const Outcome full = run_deck(people_deck(), {"--full"});
  EXPECT_EQ(brief.punch(), full.punch());
  EXPECT_EQ(brief.json, full.json);
  EXPECT_EQ(run_deck(people_deck(), {"--brief", "--full"}).code, 16);
}

TEST(Overview, AdviceThatFilesShareIsSaidOnceButAllOfItIsInTheJson) {
  const Outcome outcome = run_deck(small_files(9));
  const Strings ids = outcome.ids();
  EXPECT_GE(std::count(ids.begin(), ids.end(), "MSZ401I"), 9);
  EXPECT_LT(times_in(outcome.report(), "MSZ401I"), 5U);
  EXPECT_THAT(outcome.report(), HasSubstr("The same applies to"));
}

TEST(Overview, ALargeFileIsInGigabytesAndOnDevicesThatHoldIt) {
  const std::string deck = "ESTIMATE FILE CCATEMP (PAGES=15M)\n";
  const Outcome outcome = run_deck(deck);
  EXPECT_THAT(outcome.report(), AllOf(HasSubstr("92.8 GB"), Not(HasSubstr("2314"))));
  // 1,875,000 tracks, at 65,535 to a data set.
  EXPECT_THAT(outcome.text_of("MSZ529I"), HasSubstr("takes 29 data sets"));
  EXPECT_THAT(run_deck("OPTION DSNTYPE=LARGE\n" + deck).ids(), Not(Contains("MSZ529I")));
}

TEST(Compare, EachDeckIsSizedAsItIsAlone) {
  const Files decks{
      {"a", small_files(1)}, {"b", replaced(small_files(1), "(KEY)", "(KEY CODED)")}, {"bad", "CREATE FILE\n"}};
  const Outcome outcome = run_program({"--compare", "a", "b", "--json", "json", "--report", "report"}, decks);
  EXPECT_EQ(outcome.code, 0);
  const Json designs = Json::parse(outcome.files.at("json")).at("designs");
  for (const Json& design : designs) {
    const Outcome alone = run_deck(decks.at(design.at("deck")));
    EXPECT_EQ(design.at("files"), alone.json.at("files"));
    EXPECT_EQ(design.at("pages"), alone.file().at("pages"));
  }
  EXPECT_EQ(designs.size(), 2U);
  EXPECT_THAT(outcome.report(), AllOf(HasSubstr("can be used is b"), ContainsRegex("field A +KEY +CODED KEY"),
                                      Not(HasSubstr("IEFBR14"))));
  EXPECT_EQ(run_program({"--compare", "a", "bad"}, decks).code, 8);
  EXPECT_EQ(run_program({"--compare", "a"}, decks).code, 16);
  EXPECT_EQ(run_program({"--compare", "a", "b", "--punch", "job"}, decks).code, 16);
}

TEST(Compare, NeitherAFaultyNorATooSmallDesignWins) {
  const Files decks{{"a", small_files(2)},
                    {"b", small_files(1) + "CREATE FILE\n"},
                    {"c", replaced(small_files(1), "END", "PARAMETER BSIZE=9\nEND")}};
  const Outcome outcome = run_program({"--compare", "a", "b", "c", "--json", "json", "--report", "report"}, decks);
  EXPECT_THAT(outcome.report(), HasSubstr("can be used is a"));
  EXPECT_EQ(Json::parse(outcome.files.at("json")).at("designs").at(1).at("pages"), nullptr);
  EXPECT_EQ(times_in(outcome.report(), "F2: BSIZE  "), 0U);
}

TEST(Compare, SplitFilesAreComparedAsWholes) {
  const Files decks{{"a", small_files(1) + "ESTIMATE FILE F1 (MEMBERS=12)\n"},
                    {"b", small_files(1) + "ESTIMATE FILE F1 (MEMBERS=3)\n"}};
  const std::string report = run_program({"--compare", "a", "b", "--brief", "--report", "report"}, decks).report();
  EXPECT_THAT(report, AllOf(ContainsRegex("members +12 +3"), ContainsRegex("Records +100,000 +100,000")));
}

TEST(Compare, NoDesignsDataIsReplaced) {
  const Files files{{"a", small_files(1)}, {"b", file_deck("", "PROFILE FILE F (PATH='data')\n")}, {"data", "ID\n1\n"}};
  EXPECT_EQ(run_program({"--compare", "a", "b", "--html", "data"}, files).files.at("data"), files.at("data"));
}

TEST(WebPage, KeepsTheDecksTextAsText) {
  const std::string deck =
      "* </pre><script>alert(1)</script> &amp;\n" +
      file_deck(
          "", "DEFINE FIELD 'A<B>&C' (KEY)\nESTIMATE FILE F (RECORDS=9)\nESTIMATE FIELD 'A<B>&C' (LENGTH=9 UNIQUE)\n") +
      "LOGON ME\nOPENSESAME\n";
  for (const std::string& more : Strings{"", "<img src=x onerror=alert(1)>\n"}) {
    const std::string page = run_deck(deck + more, {"--html", "page"}).files.at("page");
    EXPECT_THAT(page, HasSubstr("&lt;script&gt;alert(1)&lt;/script&gt; &amp;amp;"));
    for (const char* text : {"<script", "<img", "A<B", "OPENSESAME", "://", "url("})
      EXPECT_THAT(page, Not(HasSubstr(text)));
  }
}

}  // namespace
}  // namespace m204::test
