#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

TEST(Errors, EveryBadCardIsReportedOnceWithItsPlaceAndTheNearestKeyword) {
  std::string deck = replaced(people_deck(), "DEVICE=3380", "DEVISE=3380");
  deck = replaced(deck, "(KEY CODED FRV", "(KEY CODDED FRV");
  deck = replaced(deck, "DEFINE FIELD SALARY", "DEFNE FIELD SALARY");
  deck = replaced(deck, "LENGTH=20", "LENGTH=TWENTY");
  const Outcome outcome = run_deck(deck);
  EXPECT_EQ(outcome.code, 8);
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ103E@4", "MSZ101E@15", "MSZ103E@16", "MSZ103E@19"));
  EXPECT_THAT(outcome.errors,
              ::testing::ContainsRegex("deck:16:24: MSZ103E CODDED is not a field attribute. Did you mean CODED"));
  EXPECT_THAT(outcome.errors, HasSubstr("Did you mean DEFINE?"));
  EXPECT_THAT(outcome.report(), HasSubstr("16  DEFINE FIELD DEPT (KEY CODDED FRV FEW-VALUED)\n" +
                                          std::string(10 + 23, ' ') + "^~~~~~\n"));
  EXPECT_EQ(outcome.files.count("punch") + outcome.files.count("cards"), 0U);
}

TEST(Errors, OneOnAContinuationCardIsPlacedThere) {
  const Json message = run_deck(replaced(people_deck(), "   INVISIBLE", "   INVISIBL")).message("MSZ103E");
  EXPECT_EQ(message.at("line"), 11);
  EXPECT_EQ(message.at("column"), 4);
}

TEST(Errors, AMisspeltCreateCausesNoOthers) {
  EXPECT_THAT(run_deck(replaced(people_deck(), "CREATE", "CRAETE")).faults(), ElementsAre("MSZ101E@5"));
  EXPECT_THAT(run_deck(replaced(people_deck(), "CREATE FILE", "CREATE FIEL")).faults(), ElementsAre("MSZ103E@5"));
  EXPECT_THAT(run_deck(replaced(people_deck(), "END\n", "")).faults(), ElementsAre("MSZ202E@5"));
}

TEST(Errors, EachKindOfBadSyntax) {
  const std::map<std::string, std::string> cases{
      {"DEFINE FIELD A (KEY", "MSZ105E"},
      {"DEFINE FIELD 'A", "MSZ105E"},
      {"DEFINE FIELD A (KEY))", "MSZ103E"},
      {"DEFINE FIELD A -", "MSZ035E"},
      {"OPTION FREE=0,25", "MSZ109E"},
      {"OPTION FREE=1,00", "MSZ109E"},
      {"OPTION FREE=-1", "MSZ106E"},
      {"OPTION FREE=1 FREE=2", "MSZ107E"},
      {"OPTION DAYS=1.5", "MSZ103E"},
      {"OPTION DAYS=99999999999999999999999", "MSZ108E"},
      {"OPTION CONTIG NOCONTIG", "MSZ111E"},
      {"STATUS FILE F (DATE=2026-01-01)", "MSZ110E"},
      {"STATUS FILE F (DD=X DATE=2026-02-30)", "MSZ103E"},
      {"*+DEFINE FIELD A", "MSZ038E"},
      {"DEFINE FIELD A\x07", "MSZ025E"},
      {"/? never closed", "MSZ034E"},
      {"BEGIN", "MSZ034E"},
      {"PARAMETER BSIZE=5", "MSZ201E"},
  };
  for (const auto& [card, id] : cases)
    EXPECT_THAT(run_deck(file_deck("", "*\nRESET ERMX 9\n" + card)).faults(), ElementsAre(id + "@8")) << card;
  EXPECT_THAT(run_deck("*+OPTION FREE=1 -\nSPACE=CYL\n" + people_deck()).faults(), ElementsAre("MSZ036E@2"));
  EXPECT_THAT(run_deck("OPTION DEVICE=3390\n" + people_deck()).faults(), ElementsAre("MSZ112W@5"));
}

TEST(Limits, WhatIsNoDeckIsRefused) {
  for (const char* deck : {"", "\n\n", "* only a comment\n", "OPTION FREE=5\n"})
    EXPECT_THAT(run_deck(deck).faults(), ElementsAre("MSZ021E@0"));
  Random random(1);
  std::string junk;
  while (junk.size() < 100000) junk += static_cast<char>(random.between(0, 255));
  EXPECT_THAT(run_deck(junk).faults(), ElementsAre("MSZ020E@0"));
  EXPECT_THAT(run_deck(encoded(people_deck(), "037"), {"--codepage", "UTF-8"}).faults(), ElementsAre("MSZ020E@0"));
}

TEST(Limits, WhatIsPastOneIsRefused) {
  std::string endless = "DEFINE FIELD A -\n";
  while (endless.size() < 300000) endless += "   KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY KEY -\n";
  for (const std::string& deck : {endless, std::string(300000, 'A') + "\n*\n", std::string(1000001, '\n'),
                                  "OPTION " + std::string(100000, '(') + "\n*\n"}) {
    const Outcome outcome = run_deck(deck);
    EXPECT_EQ(outcome.code, 12);
    EXPECT_THAT(outcome.ids(), Contains("MSZ005E"));
  }
  std::string nonsense = "CREATE FILE F\nEND\n";
  for (int line = 0; line < 20000; ++line) nonsense += "WHAT\n";
  EXPECT_EQ(run_deck(nonsense).ids().back(), "MSZ006E");
}

TEST(Limits, AFileMayHaveThirtyTwoThousandFields) {
  std::string cards = "ESTIMATE FILE F (RECORDS=1000)\n";
  for (int field = 0; field < 32000; ++field)
    cards += fmt::format("DEFINE FIELD F{0}\nESTIMATE FIELD F{0} (LENGTH=5 PERRECORD=0.001)\n", field);
  const Outcome outcome =
      run_program({"deck", "--json", "json", "--punch", "-"}, {{"deck", file_deck("FILEORG=X'100'", cards)}});
  ASSERT_EQ(outcome.code, 0) << outcome.errors;
  EXPECT_EQ(outcome.final("ATRPG") * outcome.final("ASTRPPG"), 32000);
  const Outcome refused = run_deck(file_deck("FILEORG=X'100'", cards + "DEFINE FIELD X\nDEFINE FIELD Y\n"));
  EXPECT_EQ(refused.code, 12);
  EXPECT_THAT(refused.faults(), ElementsAre(::testing::StartsWith("MSZ005E")));
}

}  // namespace
}  // namespace m204::test
