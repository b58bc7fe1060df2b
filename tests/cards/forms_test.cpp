// Every ordinary form of a deck gives the clean deck's result.
#include "cards/images/punch.hpp"
#include "codepage/encoding.hpp"
#include "codepage/text.hpp"
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

void expect_same(const Outcome& clean, const std::string& bytes, const Strings& arguments = {}) {
  const Outcome outcome = run_deck(bytes, arguments);
  ASSERT_EQ(outcome.code, clean.code) << outcome.errors;
  EXPECT_EQ(outcome.json.at("files"), clean.json.at("files"));
  EXPECT_EQ(outcome.punch(), clean.punch());
}

void expect_people(const std::string& bytes, const Strings& arguments = {}) {
  static const Outcome clean = run_deck(people_deck());
  expect_same(clean, bytes, arguments);
}

std::string numbered(const std::string& deck, const std::string& pattern) {
  std::string cards;
  int number = 0;
  for (const std::string& line : lines_of(deck))
    cards += codepage::padded(line, 72) + fmt::format(pattern, number += 10) + "\n";
  return cards;
}

std::string variable(const std::string& deck, const std::string& codepage) {
  std::string records;
  for (const std::string& line : lines_of(deck)) records += with_descriptor(encoded(line, codepage));
  return records;
}

TEST(Forms, ARandomDeckSurvivesEveryEncodingAndRecordForm) {
  for (std::uint64_t seed = 0; seed < codepage::ebcdic_ccsids.size(); ++seed) {
    SCOPED_TRACE(seed);
    const std::string deck = random_deck(seed, false);
    const Outcome clean = run_deck(deck);
    ASSERT_LE(clean.code, 4) << clean.errors;
    const std::string page = std::to_string(codepage::ebcdic_ccsids[seed]);
    const Strings named{"--codepage", page};
    expect_same(clean, encoded(deck, page), named);
    expect_same(clean, replaced(encoded(deck, page), "\x15", "\x25"), named);
    expect_same(clean, encoded(as_cards(numbered(deck, "{:08}")), page) + "\x1A", named);
    expect_same(clean, variable(deck, page), named);
    expect_same(clean, with_descriptor(variable(deck, "037")));
    expect_same(clean, variable(deck, "UTF-8"));
    expect_same(clean, as_cards(deck));
    expect_same(clean, "\xEF\xBB\xBF" + replaced(deck, "\n", "\r\n") + "\x1A");
    expect_same(clean, "\xFF\xFE" + encoded(deck, "UTF-16LE"));
    expect_same(clean, encoded(deck.substr(0, deck.size() - 1), "UTF-16BE"));
  }
}

TEST(Forms, SequenceNumbersWithOrWithoutLetters) {
  for (const char* pattern : {"{:08}", "PEO{:05}", "{:8}", "{:04}", "PEOPLE"})
    expect_people(numbered(people_deck(), pattern));
  EXPECT_THAT(run_deck(numbered(people_deck(), "{:08}")).ids(), Contains("MSZ026I"));
}

TEST(Forms, Column72Continues) {
  const std::string card = codepage::padded("DEFINE FIELD LAST_NAME (ORDERED CHAR IMMED 2 LRES 15", 71);
  const std::string deck =
      replaced(people_deck(), "DEFINE FIELD LAST_NAME (ORDERED CHAR IMMED 2 LRES 15 -", card + "X");
  expect_people(deck);
  expect_people(numbered(deck, "{:08}"));
  // In the middle of a word.
  expect_people(replaced(people_deck(), "DEFINE FIELD DEPT (KEY CODED",
                         codepage::padded("DEFINE FIELD DEPT (KEY", 68) + "CODX\nED"));
}

TEST(Forms, ALongLineIsReadWhole) {
  // Whichever column its last operand starts in.
  for (std::size_t column = 55; column < 85; ++column) {
    SCOPED_TRACE(column);
    expect_people(replaced(people_deck(), "ESTIMATE FIELD DEPT (LENGTH=10)",
                           codepage::padded("ESTIMATE FIELD DEPT", column) + "LENGTH=10"));
    expect_people(replaced(people_deck(), "DEFINE FIELD DEPT (KEY CODED FRV FEW-VALUED)",
                           codepage::padded("DEFINE FIELD DEPT WITH KEY CODED FRV", column) + "FEW-VALUED"));
  }
  const std::string wide = replaced(people_deck(), " -\n  ", "");
  EXPECT_THAT(run_deck(wide).ids(), Contains("MSZ027I"));
  EXPECT_THAT(run_deck(wide, {"--columns", "cards"}).ids(), Contains("MSZ029W"));
}

TEST(Forms, ALongLineAmongNumberedCardsIsReadWholeWithAWarning) {
  const Outcome outcome = run_deck(numbered(people_deck(), "{:08}") + codepage::padded("OPTION", 75) + "FREE=10\n");
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ028W@34"));
  EXPECT_EQ(outcome.file().at("pages"), 1657 + 166);
}

TEST(Forms, Typing) {
  std::string lower = people_deck();
  std::transform(lower.begin(), lower.end(), lower.begin(),
                 [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; });
  expect_people(lower);
  expect_people(replaced(people_deck(), " ", "\t"));
  expect_people(replaced(people_deck(), " ", "\u00A0"));
  expect_people(encoded(replaced(people_deck(), " ", "\u00A0"), "LATIN-1"));
  expect_people(encoded(replaced(people_deck(), "FULL_NAME", "\u2018FULL_NAME\u2019"), "WINDOWS-1252"));
  expect_people(replaced(people_deck(), "NON-KEY", "NON\u2011KEY"));
  expect_people(replaced(people_deck(), "\n", "\n\n"));
  expect_people(replaced(people_deck(), "\n", "\r"));
  expect_people(replaced(people_deck(), "=", " "));
  expect_people(replaced(people_deck(), "=", " = "));
  expect_people(replaced(people_deck(), "RECORDS=90000 PROCEDURES=50 ", "RECORDS=90,000,PROCEDURES=50, "));
  expect_people(replaced(people_deck(), "15 -\n", "15\n"));
  expect_people(replaced(people_deck(), "\nESTIMATE", "\n*+ESTIMATE"));
  expect_people(replaced(people_deck(), "ESTIMATE FIELD SSN (", "*+ ESTIMATE FIELD SSN ( -\n* note\n*+"));
  expect_people(replaced(people_deck(), "END\nOPEN PEOPLE", "END; OPEN PEOPLE"));
  expect_people(replaced(people_deck(), "DEFINE FIELD SALARY", "/? a\nDEFINE FIELD NO ?/ DEFINE /? b ?/ FIELD SALARY"));
  expect_people("*+-------+\n* ------\n" + people_deck());
}

TEST(Forms, SaysWhichEncodingWasUsedOrAssumed) {
  const Outcome plain = run_deck(encoded(people_deck(), "1047"));
  EXPECT_THAT(plain.report(), HasSubstr("IBM-1047 (assumed)"));
  EXPECT_THAT(plain.ids(), Not(Contains("MSZ024I")));
  const std::string deck = encoded(file_deck("", "DEFINE FIELD GR\u00D6SSE"), "273");
  EXPECT_EQ(run_deck(deck).message("MSZ024I").at("column"), 16);
  EXPECT_EQ(run_deck(deck, {"--codepage", "273"}).file().at("fields").at(0).at("name"), "GR\u00D6SSE");
}

TEST(Forms, AShortLastCardIsNotLostInSilence) {
  const std::string cards = as_cards(people_deck());
  EXPECT_THAT(run_deck(cards.substr(0, cards.size() - 70)).faults(), ElementsAre("MSZ022E@0"));
  const std::string records = variable(people_deck(), "037");
  EXPECT_THAT(run_deck(records.substr(0, records.size() - 5)).faults(), ElementsAre("MSZ023E@0"));
}

TEST(Forms, SeveralDecksAreReadAsOne) {
  const std::string deck = people_deck();
  const std::size_t middle = deck.find("ESTIMATE");
  const Outcome outcome =
      run_deck(encoded(deck.substr(middle) + "WRONG\n", "037"), {"first"}, {{"first", deck.substr(0, middle)}});
  EXPECT_THAT(outcome.errors, ::testing::StartsWith("deck:17:1: MSZ101E"));
}

TEST(Forms, TheVendorsVehiclesExample) {
  const std::string deck =
      "CREATE FILE VEHICLES\nPARAMETER FILEORG=X'24\" */Unordered/*\nPARAMETER BSIZE=128\nPARAMETER BRESERVE=100 "
      "*/it's 100 /*\n*/more/*\n"
      "PARAMETER XSIZE=600\nEND\n";
  const Outcome mismatched = run_deck(deck);
  EXPECT_EQ(mismatched.message("MSZ104E").at("line"), 2);
  EXPECT_EQ(mismatched.message("MSZ104E").at("column"), 23);
  const Outcome mended = run_deck(replaced(deck, "\"", "'"));
  EXPECT_THAT(mended.faults(), ElementsAre("MSZ033W@2", "MSZ033W@4", "MSZ033W@5"));
  EXPECT_EQ(mended.file().at("pages"), 8 + 3 + 128 + 1 + 15 + 600);
}

}  // namespace
}  // namespace m204::test
