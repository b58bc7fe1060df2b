// What a newcomer types: data with no deck, the wrong file as a deck, and numbers as people write them.
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

using ::testing::AllOf;

std::string customers(int records) {
  std::string csv = "NUMBER,TOWN,NAME\n";
  for (int record = 0; record < records; ++record)
    csv += fmt::format("{},SECRET{},N{}\n", record, record % 40, record % 30011);
  return csv;
}

Outcome with_no_deck(Strings arguments, Files files) {
  arguments.insert(arguments.end(), {"--report", "report", "--json", "json", "--cards", "cards"});
  Outcome outcome = run_program(arguments, std::move(files));
  if (outcome.files.count("json") != 0) outcome.json = Json::parse(outcome.files.at("json"));
  return outcome;
}

TEST(FirstUse, DataAloneGivesASizeAndEachColumnsValues) {
  const Outcome outcome = with_no_deck({"--profile", "my-customers.csv"}, {{"my-customers.csv", customers(100000)}});
  EXPECT_EQ(outcome.code, 0);
  EXPECT_THAT(outcome.ids(), Contains("MSZ742I"));
  EXPECT_EQ(outcome.file().at("name"), "MYCUSTOM");
  const std::vector<double> distinct{100000, 40, 30011};
  for (std::size_t index = 0; index < distinct.size(); ++index) {
    const Json& field = outcome.file().at("fields").at(index);
    // Three standard errors of 2,048 registers.
    EXPECT_NEAR(field.at("distinct_values").get<double>(), distinct[index], distinct[index] * 0.07);
    EXPECT_EQ(field.at("distinct_estimated"), true);
  }
}

TEST(FirstUse, ADraftedDeckKeepsItsProfileAndPinsNoSize) {
  const Files data{{"c.csv", customers(5000)}};
  const std::string deck = with_no_deck({"--profile", "c.csv"}, data).cards();
  EXPECT_THAT(deck, AllOf(HasSubstr("\nPROFILE FILE C "), Not(HasSubstr("PARAMETER")), Not(HasSubstr("SECRET"))));
  const Outcome indexed = run_deck(replaced(deck, "FIELD NUMBER", "FIELD NUMBER (KEY)"), {}, data);
  EXPECT_THAT(indexed.faults(), IsEmpty());
  EXPECT_GE(indexed.final("CSIZE") * 877, 2 * 5000);
}

TEST(FirstUse, ACopybookGoesWithTheDataAndNeitherIsReplaced) {
  const Files files{{"d", "AB12\nCD34\n"},
                    {"c", "       01 R.\n          05 CODE PIC XX.\n          05 AMOUNT PIC 99.\n"}};
  EXPECT_EQ(with_no_deck({"--profile", "d", "--copybook", "c"}, files).file().at("record_length"), 5 + 2 * (3 + 2));
  EXPECT_EQ(run_program({"--copybook", "c"}, files).code, 16);
  for (const char* input : {"c", "d"})
    EXPECT_EQ(run_program({"--profile", "d", "--copybook", "c", "--html", input}, files).files.at(input),
              files.at(input));
}

TEST(FirstUse, TheEstimatesAreTheSameInEveryCode) {
  std::string data;
  for (int record = 0; record < 9000; ++record)
    data += fmt::format("{:<24}", fmt::format("NAME NUMBER {} OF MANY", record % 997));
  const auto fields_in = [&](const char* code) {
    return with_no_deck({"--profile", "d", "--copybook", "c"},
                        {{"d", encoded(data, code)}, {"c", "       01 NAME PIC X(24).\n"}})
        .file()
        .at("fields");
  };
  EXPECT_EQ(fields_in("037"), fields_in("UTF-8"));
}

TEST(FirstUse, DataGivenAsTheCopybookIsNotQuoted) {
  const Outcome outcome = with_no_deck({"--profile", "c", "--copybook", "d"},
                                       {{"c", "       01 R PIC X.\n"}, {"d", "10 SECRET NAME,SECRET\nSECRET,2\n"}});
  EXPECT_THAT(outcome.text_of("MSZ715E"), HasSubstr("swapped"));
  EXPECT_THAT(outcome.report() + outcome.errors, Not(HasSubstr("SECRET")));
}

TEST(FirstUse, DisplayedFieldsMayStartWithAVerb) {
  const Strings names{"DISPLAY NAME", "LOGON ID", "OPEN DATE", "CREATE DATE", "STATUS CODE", "ZIP"};
  std::string cards;
  for (const std::string& name : names) cards += name + " (KEY)\n";
  const Outcome outcome = run_deck(file_deck("", cards + "LOGON ME /? (KEY) ?/\nSECRET\n"));
  EXPECT_THAT(outcome.faults(), IsEmpty());
  for (const std::string& name : names) EXPECT_THAT(outcome.punch(), HasSubstr("DEFINE FIELD " + name + " (KEY)"));
  EXPECT_THAT(outcome.report(), Not(HasSubstr("SECRET")));
}

TEST(FirstUse, WhatIsNoDeckGetsOneMessageAndIsNotPrinted) {
  const std::vector<std::pair<std::string, std::string>> mistakes{
      {customers(20000), "--profile deck"},
      {encoded(customers(50), "037"), "--profile deck"},
      {replaced(customers(50), "\n", "\nOPEN,"), "--profile deck"},
      {customers(50) + "Create file for audit,SECRET,X\n", "--profile deck"},
      {replaced(replaced(customers(50), "\n", "\nOPEN,"), ",", "\t"), "--profile deck"},
      {"NAME = SECRET\nOPEN DATE = 1\nEND DATE = 2\n*\nNAME = B\nOPEN DATE = 3\n", "--profile deck"},
      {"NAME = SECRET\nTOWN = X\n*\nNAME = B\nTOWN = SECRET\n", "--profile deck"},
      {"       01 SECRET.\n          05 A PIC X(3).\n", "--copybook deck"},
      {"VIEW TABLES\nCURFILE SECRET\nBHIGHPG 9\nDPGSUSED 3\n", "--status deck"}};
  for (const auto& [text, remedy] : mistakes) {
    const Outcome outcome = run_deck(text);
    EXPECT_THAT(outcome.ids(), ElementsAre("MSZ012E"));
    EXPECT_THAT(outcome.text_of("MSZ012E"), HasSubstr(remedy));
    EXPECT_THAT(outcome.report() + outcome.errors + outcome.json.dump(), Not(HasSubstr("SECRET")));
  }
}

TEST(FirstUse, PartsOfADeckAreNotTakenForData) {
  std::string procedure = "PROCEDURE REPORT\n";
  std::string user_zero = "PAGESZ=6184,NFILES=3,NDIR=3\n";
  for (int line = 0; line < 400; ++line) {
    procedure += "%A = %B + 1\n";
    user_zero += "IODEV=7,POLLNO=1,NOTERM=2\n";
  }
  procedure += "END PROCEDURE\n";
  const Files files{{"user0", user_zero + people_deck()}, {"procedure", procedure}};
  EXPECT_THAT(run_program({"user0", "procedure", "--json", "json"}, files).faults(), ElementsAre("MSZ534W@1"));
}

TEST(Typing, PercentSignsThousandsAndABareUniqueAreRead) {
  const auto run = [](const std::string& file, const std::string& field) {
    return run_deck(
        file_deck("", fmt::format("DEFINE FIELD A (KEY)\nESTIMATE FILE F ({})\nESTIMATE FIELD A ({})\n", file, field)));
  };
  EXPECT_EQ(run("RECORDS=2.5M VARIATION=60%", "LENGTH=9 VALUES=50K PERRECORD=25%").file(),
            run("RECORDS=2500000 VARIATION=60", "LENGTH=9 VALUES=50000 PERRECORD=0.25").file());
  EXPECT_EQ(run("RECORDS=9K", "LENGTH=9 UNIQUE").file(), run("RECORDS=9000", "LENGTH=9 VALUES=UNIQUE").file());
  // A thousand bytes, or 1,024? A share of what?
  for (const char* unclear : {"LENGTH=2K UNIQUE", "LENGTH=9 VALUES=60%", "LENGTH=9 UNIQUE VALUES=5"})
    EXPECT_EQ(run("RECORDS=9K", unclear).code, 8) << unclear;
  EXPECT_THAT(run("RECORD=9", "LENGTH=9").errors,
              HasSubstr("RECORD is not an operand of this statement. Did you mean RECORDS?"));
  EXPECT_THAT(run("QQQ=9", "LENGTH=9").errors, HasSubstr("GROWTH, TURNOVER"));
}

TEST(Typing, ADecimalFileorgThatLooksHexadecimalIsAskedAbout) {
  EXPECT_THAT(run_deck(file_deck("FILEORG=24", "")).text_of("MSZ216W"), HasSubstr("Did you mean X'24'?"));
  for (const char* plain : {"FILEORG=36", "FILEORG=X'24'", "FILEORG=4"})
    EXPECT_THAT(run_deck(file_deck(plain, "")).ids(), Not(Contains("MSZ216W")));
}

}  // namespace
}  // namespace m204::test
