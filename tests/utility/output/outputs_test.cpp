#include "codepage/text.hpp"
#include "tests/support/harness.hpp"
#include "tests/support/memory_environment.hpp"
#include "tests/support/random.hpp"
#include "utility/io/zos.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

TEST(Report, KeepsItsLayout) {
  // For layout only: the figures are checked elsewhere. To renew it, in examples: m204size people.deck
  EXPECT_EQ(run_program({"people.deck"}, {{"people.deck", people_deck()}}).files.at("-"),
            source_file("tests/golden/people.report"));
}

TEST(Report, NeverPasses133ColumnsOrAPage) {
  for (std::uint64_t seed = 300; seed < 360; ++seed) {
    std::string deck = random_deck(seed, true);
    if (seed % 3 == 0)
      deck += "DEFINE FIELD \u00C4" + std::string(400, 'X') + " (KEYY\x1B)\nESTIMATE THREAD " + std::string(300, 'T') +
              "\n";
    int page_lines = 0;
    for (const std::string& line : lines_of(run_deck(deck).report())) {
      ASSERT_LE(codepage::width(line), 133U) << line;
      ASSERT_EQ(codepage::printable(line), line);
      ASSERT_NE(std::string(" 01").find(line.front()), std::string::npos);
      page_lines = line.front() == '1' ? 1 : page_lines + (line.front() == '0' ? 2 : 1);
      ASSERT_LE(page_lines, 60);
    }
  }
}

TEST(Cards, ReadBackToTheSameSizes) {
  for (std::uint64_t seed = 400; seed < 480; ++seed) {
    const Outcome first = run_deck(random_deck(seed, true), seed % 4 == 0 ? Strings{"--device", "3380"} : Strings{});
    ASSERT_LE(first.code, 4) << first.errors;
    for (const std::string& card : lines_of(first.cards())) ASSERT_LE(card.size(), 80U);
    const Outcome second = run_deck(first.cards());
    ASSERT_LE(second.code, first.code) << first.cards() << second.errors;
    for (std::size_t index = 0; index < first.json.at("files").size(); ++index) {
      for (const char* key : {"parameters", "pages", "datasets", "fields"})
        EXPECT_EQ(second.file(index).at(key), first.file(index).at(key)) << seed;
    }
  }
}

TEST(Cards, OfTheVendorsExampleReadBackClean) {
  EXPECT_THAT(run_deck(run_deck(people_deck()).cards()).faults(), IsEmpty());
}

TEST(Cards, KeepWhatWasTypedAndAddOnlyWhatWasComputed) {
  const std::string cards = run_deck("* mine\ncreate file f\nparameter bsize=9 dsize=20\nend\n").cards();
  EXPECT_THAT(cards,
              ::testing::StartsWith("* mine\ncreate file f\nparameter bsize=9 dsize=20\nPARAMETER ASTRPPG=400,"));
  EXPECT_THAT(cards, Not(HasSubstr("BSIZE")));
  const Outcome shared_line = run_deck("CREATE FILE F; END /? kept ?/\n");
  EXPECT_THAT(shared_line.cards(), HasSubstr("kept"));
  EXPECT_EQ(run_deck(shared_line.cards()).code, 0);
}

TEST(Outputs, FixedRecordsInEbcdic) {
  const Outcome text = run_deck(people_deck());
  const Outcome fixed = run_deck(people_deck(), {"--output-format", "fixed", "--output-codepage", "037"});
  EXPECT_EQ(fixed.report(), encoded(as_cards(text.report(), 133), "037"));
  EXPECT_EQ(fixed.punch(), encoded(as_cards(text.punch()), "037"));
  EXPECT_EQ(run_deck(fixed.cards()).file().at("pages"), 1657);
  EXPECT_EQ(fixed.json.at("format"), 1);
}

TEST(Outputs, FixedRecordsInUtf8CountBytes) {
  std::string deck = people_deck();
  // Eighty bytes more than characters, so that the file divides into cards either way.
  for (int card = 0; card < 8; ++card)
    deck.insert(0, "* \u00E4\u00E4\u00E4\u00E4\u00E4\u00E4\u00E4\u00E4\u00E4\u00E4\n");
  const Outcome outcome = run_deck(deck, {"--output-format", "fixed"});
  EXPECT_EQ(outcome.report().size() % 133, 0U);
  EXPECT_EQ(outcome.cards().size() % 80, 0U);
  EXPECT_THAT(run_deck(outcome.cards()).faults(), IsEmpty());
}

TEST(Outputs, ACharacterThatThePageLacksIsAnError) {
  const std::string deck = file_deck("", "DEFINE FIELD PRICE\u20AC");
  const Outcome outcome = run_deck(deck, {"--output-codepage", "037"});
  EXPECT_THAT(outcome.errors,
              ::testing::StartsWith("deck:6:19: MSZ007E The output code page, IBM-037, has no character U+20AC"));
  EXPECT_EQ(outcome.code, 8);
  EXPECT_EQ(outcome.files.count("punch"), 0U);
  EXPECT_EQ(run_deck(deck, {"--output-codepage", "1140"}).code, 0);
}

TEST(Outputs, OneThatFailsLateLeavesTheOldDecksAndIsToldOfInTheRest) {
  for (const std::string failing : {"cards", "punch", "json", "report"}) {
    Strings arguments{"deck"};
    for (const std::string name : {"cards", "punch", "json", "report"})
      arguments.insert(arguments.end(), {"--" + name, name == failing ? "full/x" : name});
    const Outcome outcome = run_program(arguments, {{"deck", people_deck()}, {"cards", "old"}, {"punch", "old"}});
    EXPECT_EQ(outcome.code, 12);
    EXPECT_EQ(outcome.cards() + outcome.punch(), "oldold");
    EXPECT_THAT(outcome.files.at(failing == "json" ? "report" : "json"),
                HasSubstr(failing == "json" ? "RETURN CODE 12" : "\"return_code\": 12"));
  }
}

TEST(Outputs, NeverReplaceAnInput) {
  const Files files{{"deck", "CREATE FILE F\nEND\nPROFILE FILE F (PATH='data' WRONG)\n"}, {"data", "A\nX\n"}};
  EXPECT_EQ(run_program({"deck", "--cards", "deck"}, files).code, 16);
  EXPECT_EQ(run_program({"deck", "--dd", "X=data", "--punch", "data"}, files).code, 16);
  const Outcome outcome = run_program({"deck", "--report", "data"}, files);
  EXPECT_EQ(outcome.code, 12);
  EXPECT_EQ(outcome.files, files);
}

TEST(Outputs, AFileThatFailsGivesTwelveAndNoJob) {
  EXPECT_EQ(run_program({"absent"}, {}).code, 12);
  const Outcome outcome =
      run_program({"deck", "--cards", "locked/cards", "--punch", "punch", "--json", "json"}, {{"deck", people_deck()}});
  EXPECT_EQ(outcome.json.at("return_code"), 12);
  EXPECT_EQ(outcome.files.count("punch"), 0U);
}

TEST(CommandLine, WrongOnesGiveSixteen) {
  const std::vector<Strings> wrong{{"--punhc", "x"},
                                   {"--pun", "x"},
                                   {"--report"},
                                   {"--report", "--json"},
                                   {"--codepage", "999"},
                                   {"--device", "3391"},
                                   {"--system", "DOS"},
                                   {"--dd", "X"},
                                   {"--json", "-", "--punch", "-"},
                                   {"--json", "a", "--punch", "a"},
                                   {"--json", "a", "--json", "b"},
                                   {"-", "-"},
                                   {"--memory", "1K"},
                                   {"--threads", "0"},
                                   {"--output-format", "fixed", "--output-codepage", "UTF-16"}};
  for (const Strings& arguments : wrong) EXPECT_EQ(run_program(arguments, {}).code, 16) << arguments[0];
  EXPECT_THAT(run_program({"--punhc", "x"}, {}).errors, HasSubstr("but --punch is"));
  EXPECT_THAT(run_program({"--help"}, {}).files.at("-"), HasSubstr("--output-codepage"));
}

TEST(CommandLine, AnotherOutputMayTakeStandardOutput) {
  EXPECT_THAT(run_program({"deck", "--punch", "-"}, {{"deck", people_deck()}}).files.at("-"),
              ::testing::StartsWith("//M204SIZE JOB"));
  EXPECT_THAT(run_program({}, {{"-", "WRONG\n"}}).errors, ::testing::StartsWith("<stdin>:1:1: MSZ101E"));
}

TEST(Zos, MessagesAreInTheReportsCodePage) {
  EXPECT_EQ(io::in_system_codepage("A[1]\u20AC\n", true), "\xC1\xAD\xF1\xBD\x6F\x15");
  EXPECT_EQ(io::in_system_codepage("A\u20AC\n", false), "A\u20AC\n");
}

TEST(Zos, DataSetNamesAreToldFromPaths) {
  EXPECT_TRUE(io::names_data_set("//'A.B(MEM)'", true));
  EXPECT_TRUE(io::names_data_set("//DD:SYSIN", true));
  EXPECT_FALSE(io::names_data_set("///u/deck", true));
  EXPECT_FALSE(io::names_data_set("//DD:SYSIN", false));
  EXPECT_EQ(io::unbound_dd_path("DATA", true), "//DD:DATA");
}

}  // namespace
}  // namespace m204::test
