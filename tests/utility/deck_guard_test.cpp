// No output replaces a deck that it could not have written. Each test tries to get round the guard.
#include "tests/support/harness.hpp"
#include "tests/support/memory_environment.hpp"
#include "tests/support/random.hpp"
#include "utility/io/zos.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

const Strings output_options{"--report", "--punch", "--json", "--cards", "--html"};
const std::string small_deck = "CREATE FILE F\nEND\n";

TEST(DeckGuard, NoOutputReplacesADeckInAnyForm) {
  const std::string own_job = run_deck(small_deck).punch();
  Strings decks{people_deck(),
                "create file f\nend\n",
                "ESTIMATE FILE F (RECORDS=9)\n",
                "OPEN F\nDEFINE FIELD A\n",
                "LOGON ME\nQXZ81\n" + run_deck(small_deck).cards(),
                "* M204SIZE 1.1.0 SIZED THIS.\n" + small_deck,
                replaced(std::string(9000, '#'), "#", "* A LONG PREFACE\n") + small_deck,
                "CREATE FILE F\nEND\nPROFILE FILE F (PATH=data)\n",
                "//J JOB 1\n//S EXEC PGM=BATCH204\n//CCAIN DD *\n" + small_deck + "/*\n",
                replaced(small_deck, "END\n", "END\n*+ESTIMATE FILE F (RECORDS=0)\n")};
  for (const char* page : {"037", "1047", "UTF-16LE"}) decks.push_back(encoded(people_deck(), page));
  decks.push_back(encoded(as_cards(people_deck()), "037"));
  for (const std::string& deck : decks) {
    for (const std::string& option : output_options) {
      const Outcome outcome = run_program({option, "mine", "other"}, {{"mine", deck}, {"other", small_deck}});
      EXPECT_EQ(outcome.code, 12) << option << deck.substr(0, 99);
      EXPECT_THAT(outcome.errors, HasSubstr("MSZ013E mine holds a deck, which " + option));
      EXPECT_EQ(outcome.files.at("mine"), deck);
    }
  }
  for (const std::string& edited :
       {replaced(own_job, "CREATE FILE", "LOGON ME\nQXZ81\nCREATE FILE"), own_job + "*+ESTIMATE FILE F (RECORDS=0)\n",
        replaced(own_job, "/*\n//\n", "/*\n//LOAD EXEC PGM=MINE\n")})
    EXPECT_EQ(run_program({"--punch", "job", "deck"}, {{"job", edited}, {"deck", small_deck}}).files.at("job"), edited);
  EXPECT_EQ(run_program({"--json", "job", "deck"}, {{"job", own_job}, {"deck", small_deck}}).code, 12);
}

TEST(DeckGuard, EachOutputReplacesItsOwnEarlierOne) {
  const std::vector<Strings> forms{{},
                                   {"--brief"},
                                   {"--output-codepage", "1047"},
                                   {"--output-codepage", "UTF-16"},
                                   {"--output-codepage", "037", "--output-format", "fixed"},
                                   {"--output-format", "fixed"}};
  const Strings systems{"ZOS", "MVS", "VSE", "VM", "HERCULES"};
  for (std::size_t seed = 0; seed < 30; ++seed) {
    Strings arguments = forms[seed % forms.size()];
    arguments.insert(arguments.end(), {"--html", "html"});
    if (seed >= 10) arguments.insert(arguments.end(), {"--system", systems[seed % systems.size()]});
    const std::string deck = seed < 10       ? random_deck(seed, true)
                             : seed % 2 == 0 ? "LOGON ME\nQXZ81\n" + small_deck
                                             : small_deck + "PROFILE FILE F (PATH=data)\n";
    const Outcome first = run_deck(deck, arguments, {{"data", "NAME,DATE\nAnn,1\n"}});
    ASSERT_LE(first.code, 4) << first.errors;
    EXPECT_EQ(run_deck(deck, arguments, first.files).errors, first.errors) << seed;
  }
}

TEST(DeckGuard, ReleasedCompletedDecksAndOtherFilesAreReplaced) {
  for (const char* name : {"format-1/members", "format-1/threads", "format-2/live", "format-2/group"})
    EXPECT_EQ(run_deck(small_deck, {}, {{"cards", source_file(fmt::format("tests/released/{}.cards", name))}}).code, 0);
  for (const std::string& text : Strings{"", "old\n", std::string(500, '\x01')})
    EXPECT_EQ(run_deck(small_deck, {}, {{"report", text}, {"punch", text}, {"cards", text}}).code, 0);
}

TEST(Terminal, IsReadOnlyForADeckNamedDash) {
  MemoryEnvironment environment;
  environment.reads_terminal = true;
  environment.files = {{"-", small_deck}, {"my.deck", small_deck}};
  EXPECT_EQ(run({"--html", "my.deck"}, environment), cards::ReturnCode::usage);
  EXPECT_THAT(environment.errors, ::testing::AllOf(::testing::StartsWith("Usage: m204size"), HasSubstr("MSZ014E")));
  EXPECT_EQ(run({"-", "--report", "report"}, environment), cards::ReturnCode::done);
}

TEST(DataSet, GetsALineToARecordPaddedWithBlanks) {
  const std::string text = encoded("AB", "1047") + "\x15\x15";
  EXPECT_EQ(io::records_of(text, {true, 4}), Strings({encoded("AB  ", "1047"), encoded("    ", "1047")}));
  EXPECT_EQ(io::records_of(text, {false, 4}), Strings({encoded("AB", "1047"), encoded(" ", "1047")}));
  EXPECT_EQ(io::records_of(text, {true, 1}), std::nullopt);
  EXPECT_EQ(io::records_of("{ 1 }\n", {true, 4}), Strings({"{ 1 ", "}\n  "}));
}

}  // namespace
}  // namespace m204::test
