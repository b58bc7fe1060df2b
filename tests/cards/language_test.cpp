// Model 204's statements, its rules, and our advice.
#include "cards/design/attributes.hpp"
#include "cards/design/parameters.hpp"
#include "cards/design/thread.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

struct RuleCase {
  std::string parameters;
  std::string cards;
  std::string fault;  // id@line, or nothing.
};

void expect_cases(const std::vector<RuleCase>& cases) {
  for (const auto& [parameters, cards, fault] : cases) {
    const Outcome outcome = run_deck(file_deck(parameters, cards));
    EXPECT_EQ(outcome.faults(), fault.empty() ? Strings() : Strings{fault}) << parameters << "\n"
                                                                            << cards << "\n"
                                                                            << outcome.errors;
  }
}

Strings definitions_of(const std::string& parameters, const std::string& cards) {
  const Outcome outcome = run_deck(file_deck(parameters, cards));
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  const Strings lines = lines_of(outcome.punch());
  return {std::find(lines.begin(), lines.end(), "IN F INITIALIZE") + 1, std::find(lines.begin(), lines.end(), "EOJ")};
}

TEST(Language, TablesAreInTheOrderOfTheirEnumerations) {
  for (std::size_t index = 0; index < design::attribute_count; ++index)
    EXPECT_EQ(static_cast<std::size_t>(design::rule_of(static_cast<design::Attribute>(index)).attribute), index);
  for (std::size_t index = 0; index < design::parameter_count; ++index)
    EXPECT_EQ(static_cast<std::size_t>(design::parameter_rules()[index].parameter), index);
  for (std::size_t index = 0; index < design::setting_count; ++index)
    EXPECT_EQ(static_cast<std::size_t>(design::setting_rules()[index].setting), index);
}

TEST(Language, EachFormOfDefine) {
  EXPECT_THAT(
      definitions_of("",
                     "DEFINE A (KEY) B  C (BIN)\nIN FILE F DEFINE FIELD D WITH ORD, NUM RANGE,LRES=5\nDEFINE FIELD E' "
                     "= 'F\nDEFINE FIELD 'YEAR TO DATE' WITH\nDEFINE FIELD 'O''HARA'(occ 1 len 2 pad c' ')"),
      ElementsAre("DEFINE FIELD A (KEY)", "DEFINE FIELD B C (BINARY)",
                  "DEFINE FIELD D (ORDERED NUMERIC RANGE LRESERVE 5)", "DEFINE FIELD 'E = F'",
                  "DEFINE FIELD 'YEAR TO DATE'", "DEFINE FIELD 'O''HARA' (OCCURS 1 LENGTH 2 PAD C' ')"));
}

TEST(Language, TheAttributesOfEnhancedFiles) {
  EXPECT_THAT(
      definitions_of("FILEORG=X'100'",
                     "DEFINE FIELDGROUP G H\nDEFINE FIELD A (ORD NUM) WITH FG G H\nDEFINE FIELD B WITH FIELDGROUP * "
                     "AND ONE DV 'x y' SD NONE\n"
                     "DEFINE FIELD C (CNK 10 FOR A INV ORD NUM)\nDEFINE FIELD D WITH CAT A WITH B AND SEP "
                     "X'00'\nDEFINE FIELD E WITH CTO G H\nDEFINE FIELD T (CRTM DTGE 2020)"),
      ElementsAre("DEFINE FIELDGROUP G H", "DEFINE FIELD A (ORDERED NUMERIC) WITH FIELDGROUP G H",
                  "DEFINE FIELD B (AT-MOST-ONE DEFAULT-VALUE 'x y' STORE-DEFAULT NONE) -", "   WITH FIELDGROUP *",
                  "DEFINE FIELD C (INVISIBLE ORDERED NUMERIC CHUNK 10 FOR A)",
                  "DEFINE FIELD D (SEPARATOR X'00' CONCATENATION-OF A WITH B)",
                  "DEFINE FIELD E (COUNT-OCCURRENCES-OF G H)", "DEFINE FIELD T (CREATE-TIME DATETIME-GE 2020)"));
}

TEST(Language, RedefineRenameAndDelete) {
  EXPECT_THAT(definitions_of("",
                             "DEFINE A (KEY FRV FV) B C (KEY) D (ORD IMMED 5)\nREDEFINE A (NFRV) D (NORD KEY)\nRENAME "
                             "FIELD A, NEW NAME\nDELETE FIELD B C\nDELETE GROUP G"),
              ElementsAre("DEFINE FIELD NEW NAME (KEY NON-FRV)", "DEFINE FIELD D (NON-ORDERED KEY)"));
  const Outcome renamed = run_deck(
      file_deck("", "DEFINE FIELD A\nESTIMATE FILE F (RECORDS=9)\nESTIMATE FIELD A (LENGTH=12)\nRENAME FIELD A, B"));
  EXPECT_EQ(renamed.file().at("record_length"), 20);
}

TEST(Language, KeysFollowInitialize) {
  EXPECT_THAT(
      definitions_of("FILEORG=3 OPENCTL=X'A0'", "RECSCTY OWNER\nSORT PART NO (OCCURS 1 LENGTH 8)\nDEFINE FIELD A"),
      ElementsAre("RECSCTY OWNER", "SORT PART NO (OCCURS 1 LENGTH 8)", "DEFINE FIELD A"));
}

TEST(Language, ResetIncreaseAndDecrease) {
  const Outcome outcome = run_deck(file_deck("BSIZE=100,DSIZE=50,BRESERVE=200",
                                             "RESET BRESERVE 50-\nRESET\nDRESERVE=20, FOPT X'10'\nINCREASE TABLEB 40 "
                                             "DYN\nDECREASE TABLED 10\nINCREASE DATASETS WITH F9"));
  EXPECT_EQ(outcome.code, 0) << outcome.errors;
  EXPECT_EQ(outcome.final("BRESERVE"), 150);
  EXPECT_EQ(outcome.final("DRESERVE"), 20);
  EXPECT_EQ(outcome.file().at("pages"), 8 + 3 + 140 + 1 + 40);
  EXPECT_THAT(outcome.punch(), HasSubstr("CREATE FILE F FROM F, F9\n"));
  EXPECT_THAT(outcome.punch(), HasSubstr("\nRESET FOPT=X'10'\n"));
}

TEST(Language, AnIncreaseThatLeavesNoRoomForTheComputedSizeIsRefused) {
  const auto increased_by = [](int pages) {
    return run_deck(file_deck(
        "BRECPPG=256",
        fmt::format("INCREASE TABLEB {}\nDEFINE FIELD A\nESTIMATE FILE F (RECORDS=9000)\nESTIMATE FIELD A (LENGTH=5)",
                    pages)));
  };
  // 65536 pages of 256 records are all that the limit allows.
  EXPECT_EQ(increased_by(65535).final("BSIZE"), 65536);
  EXPECT_THAT(increased_by(65536).faults(), ElementsAre("MSZ226E@6"));
}

TEST(Language, ACompletedDeckKeepsAnUnevenSpread) {
  const Outcome outcome = run_deck("VOLUME V1 (SIZE=1000)\nVOLUME V2 (SIZE=20)\n" +
                                   file_deck("BSIZE=1000", "PLACE FILE F (VOLUMES=(V1,V2))"));
  EXPECT_THAT(outcome.cards(), HasSubstr("CREATE FILE F FROM F, F2, F3\n"));
  EXPECT_EQ(run_deck(outcome.cards()).punch(), outcome.punch());
}

TEST(Rules, AttributeConflictsAndCompanions) {
  for (const char* attributes :
       {"KEY NON-KEY", "KEY BLOB", "ORD CHAR ORD NUM", "KEY FRV ORD CHAR", "ORD NUM UNIQUE DEFERRABLE", "ORD NUM NR",
        "FLOAT LEN 8 NR", "FLOAT LEN 8 ORD CHAR", "KEY INV UP", "KEY INV ONE", "STRING BINARY",
        "BINARY OCCURS 1 LENGTH 4", "BLOB CLOB", "CODED BLOB"}) {
    expect_cases({{"ESIZE=20", fmt::format("DEFINE FIELD A ({})", attributes), "MSZ240E@6"}});
  }
  for (const char* attributes :
       {"FRV", "UNIQUE", "INVISIBLE", "DEFERRABLE", "FLOAT", "FEW-VALUED", "OCCURS 1", "LENGTH 5", "PAD X'40'"})
    expect_cases({{"", fmt::format("DEFINE FIELD A ({})", attributes), "MSZ241E@6"}});
  expect_cases({{"", "DEFINE FIELD A (BINARY CODED KEY ORDERED)", ""},
                {"", "DEFINE FIELD A (KEY FRV)\nREDEFINE FIELD A WITH ORDERED", "MSZ240E@7"},
                {"", "DEFINE FIELD A (KEY FRV)\nREDEFINE FIELD A WITH NON-KEY", "MSZ241E@7"},
                {"", "DEFINE FIELD A (ORD LRES 100)", "MSZ106E@6"},
                {"FRCVOPT=8", "DEFINE FIELD A (ONE)", "MSZ224E@6"}});
}

TEST(Rules, WithNoFirmSourceOnlyWarn) {
  expect_cases({{"", "DEFINE FIELD A (FLOAT LENGTH 5)", "MSZ225W@6"},
                {"", "DEFINE FIELD A (LEVEL 300)", "MSZ220W@6"},
                {"", "DEFINE FIELD A (NR OCCURS 2 LENGTH 3)", "MSZ225W@6"},
                {"", "DEFINE FIELD A\nREDEFINE A (BINARY)", "MSZ225W@7"},
                {"", "DEFINE FIELD A\nDEFINE FIELD A (KEY)", "MSZ244W@7"},
                {"", "DEFINE FIELD A\nINITIALIZE", "MSZ209W@7"},
                {"", "RESET BRESERV 5", "MSZ223W@6"},
                {"", "OPEN G\nDEFINE FIELD A", "MSZ206W@7"},
                {"FILEORG=X'21'", "SORT A", "MSZ225W@2"},
                {"BRLIMSZ=40", "", "MSZ221W@2"},
                {"FILEMODL=X'20',LANGFILE=FRENCHC", "", ""}});
}

TEST(Rules, Names) {
  for (const char* name : {"%INTEREST", "YEAR TO DATE", "USE COUNT", "NAME??", "3JULY95", "'END'", "A#B"})
    expect_cases({{"", fmt::format("DEFINE FIELD {}", name), "MSZ207E@6"}});
  for (const char* name : {"A534", "YEAR.TO.DATE", "JULY.3.95", "ANDIRON", "ANNUAL.%INTEREST", "'PART KEY'"})
    expect_cases({{"", fmt::format("DEFINE FIELD {}", name), ""}});
  expect_cases({{"", "DEFINE FIELD CUSTID ORDERED CHARACTER", "MSZ242W@6"},
                {"", "DEFINE FIELD A-B", "MSZ243W@6"},
                {"", "DEFINE FIELD " + std::string(256, 'A'), "MSZ207E@6"}});
  for (const char* name : {"NINELONGS", "9LIVES", "SYSFILE", "CCAX", "TAPES", "OUTPUT", "A.B", "'A,UNIT'"}) {
    EXPECT_THAT(run_deck(fmt::format("CREATE FILE {}\nEND\n", name)).faults(), ElementsAre("MSZ207E@1")) << name;
  }
  EXPECT_EQ(run_deck("CREATE FILE CCASYS\nEND\nCREATE $A#@\nEND\n").code, 0);
  EXPECT_THAT(run_deck("CREATE FILE F FROM G, F\nEND\n").faults(), ElementsAre("MSZ208E@1"));
  EXPECT_THAT(run_deck("CREATE FILE F\nEND\nCREATE GROUP $G FROM F\nEND\n").faults(), ElementsAre("MSZ207E@3"));
}

TEST(Rules, Parameters) {
  expect_cases({{"BSIZE=0", "", "MSZ106E@2"},
                {"PDSTRPPG=257", "", "MSZ106E@2"},
                {"ATRPG=11", "", "MSZ226E@2"},
                {"ATRPG=11,FILEORG=X'100'", "", ""},
                {"BSIZE=65537", "", "MSZ226E@2"},
                {"BSIZE=65537,FILEORG=X'200'", "", ""},
                {"BSIZE=65536", "INCREASE TABLEB 1", "MSZ226E@6"},
                {"FILEORG=9", "", "MSZ224E@2"},
                {"FILEORG=2", "", "MSZ224E@2"},
                {"FILEORG=X'201'", "SORT A", "MSZ224E@2"},
                {"FILEORG=8,XSIZE=5", "HASH A", "MSZ224E@2"},
                {"ESIZE=19", "", "MSZ224E@2"},
                {"ESIZE=1,FILEORG=X'100'", "", ""},
                {"", "RESET BRECPPG 5", "MSZ222E@6"},
                {"", "INCREASE TABLEC 5", "MSZ227E@6"},
                {"", "INCREASE TABLEE 5", "MSZ227E@6"},
                {"", "DECREASE TABLEB 5", "MSZ416E@6"},
                {"FILEORG=8", "HASH A\nINCREASE TABLEB 5", "MSZ227E@7"}});
}

TEST(Rules, FieldsAgainstTheirFile) {
  std::string preallocated;
  for (int field = 0; field < 764; ++field)
    preallocated += fmt::format("DEFINE FIELD F{} (OCCURS 1 LENGTH 1)\n", field);
  expect_cases({{"ESIZE=0", "DEFINE FIELD A (BLOB)", "MSZ247E@6"},
                {"", "DEFINE FIELD A (BLOB)", "MSZ247E@6"},
                {"", "DEFINE FIELDGROUP G", "MSZ246E@6"},
                {"", "DEFINE FIELD A (EXACTLY-ONE)", "MSZ246E@6"},
                {"", "DEFINE FIELD A (OCCURS 24 LENGTH 255)\nDEFINE FIELD B (OCCURS 1 LENGTH 15)", ""},
                {"", "DEFINE FIELD A (OCCURS 24 LENGTH 255)\nDEFINE FIELD B (OCCURS 1 LENGTH 16)", "MSZ248E@7"},
                {"ATRPG=4", preallocated, "MSZ249E@769"},
                {"FILEORG=1", "DEFINE FIELD A", "MSZ212E@5"},
                {"", "SORT A", "MSZ211E@6"},
                {"FILEORG=1", "SORT A\nDEFINE FIELD B\nRECSCTY C", "MSZ210E@8"},
                {"FILEORG=8", "HASH A (KEY)", "MSZ240E@6"},
                {"FILEORG=1", "SORT A (OCCURS 1 LENGTH 4)", "MSZ224E@6"},
                {"FILEORG=1", "SORT A\nDELETE FIELD A", "MSZ245E@7"}});
}

TEST(Rules, Estimates) {
  const std::string start = "DEFINE FIELD NAME (KEY)\nESTIMATE FILE F (RECORDS=1000)\n";
  expect_cases({{"", start + "ESTIMATE FIELD NAEM (LENGTH=5 VALUES=5)", "MSZ205E@8"},
                {"", start + "ESTIMATE FIELD NAME (LENGTH=256 VALUES=5)", "MSZ304E@8"},
                {"", start + "ESTIMATE FIELD NAME (LENGTH=5 VALUES=1001)", "MSZ305W@8"},
                {"", start + "ESTIMATE FIELD NAME (LENGTH=5)\nESTIMATE VALUES NAME (COUNT=10 RECORDS=10)", "MSZ303W@9"},
                {"", start + "ESTIMATE FIELD NAME (LENGTH=5)\nESTIMATE VALUES NAME (COUNT=10 RECORDS=90)", ""},
                {"", start + "ESTIMATE FIELD NAME (LENGTH=5 VALUES=5)\nESTIMATE FILE F (GROWTH=5)", "MSZ110E@9"},
                {"", start + "ESTIMATE FIELD NAME (LENGTH=5 VALUES=5)\nESTIMATE RECORD R (RECORDS=9)", "MSZ306E@7"},
                // Once in each occurrence of a group is not once in a record.
                {"FILEORG=X'100'",
                 "DEFINE FIELD A (AT-MOST-ONE FIELDGROUP *)\nESTIMATE FILE F (RECORDS=9)\nESTIMATE FIELD A (LENGTH=5 "
                 "PERRECORD=2)",
                 ""},
                {"", "ESTIMATE FILE F (PAGES=9)", "MSZ307E@6"},
                {"", "ESTIMATE FILE G (RECORDS=9)", "MSZ205E@6"}});
}

TEST(Advice, IsGivenWhereItAppliesAndNotElsewhere) {
  std::string names = records_of_length(100, 50);
  for (int field = 0; field < 230; ++field)
    names += fmt::format(
        "DEFINE FIELD LONGER.FIELD.NAME{0:03} (BINARY)\nESTIMATE FIELD LONGER.FIELD.NAME{0:03} (PERRECORD=0)\n", field);
  const std::string plain = records_of_length(100, 50);
  const std::vector<RuleCase> cases{
      {"FILEORG=X'24'", "DEFINE FIELD A (KEY INV)", "MSZ451I"},
      {"FILEORG=X'24'", records_of_length(100, 50, "UPDATES=DEFERRED"), "MSZ452I"},
      {"FILEORG=X'20'", "", "MSZ453I"},
      {"FILEORG=X'24',BRESERVE=3000,BREUSE=60", "", "MSZ454I"},
      {"FILEORG=X'100'", "", "MSZ455I"},
      {"FILEORG=1", "SORT A", "MSZ456I"},
      {"", plain + "DEFINE FIELD A (ORD NUM BIN)\nESTIMATE FIELD A (VALUES=UNIQUE ASCENDING)", "MSZ457I"},
      {"BRECPPG=256", records_of_length(10000, 50, "LOADED=40"), "MSZ458I"},
      {"", records_of_length(100, 7000), "MSZ459I"},
      {"", records_of_length(13000000, 48), "MSZ460I"},
      {"", names, "MSZ461I"},
      {"", records_of_length(9000, 50) + "DEFINE FIELD A (CODED FV)\nESTIMATE FIELD A (LENGTH=20 VALUES=2000)",
       "MSZ462I"},
      {"BRECPPG=500", records_of_length(40000, 50), "MSZ463I"},
      {"FILEORG=8", "HASH A", "MSZ465I"},
      {"", plain, "MSZ471I"},
      {"FILEORG=X'100'", plain, "MSZ472I"},
      {"FILEORG=1", "SORT A\nESTIMATE FILE F (RECORDS=100 GROWTH=5 YEARS=1)\nESTIMATE FIELD A (LENGTH=9)", "MSZ473I"},
  };
  EXPECT_THAT(run_deck("OPTION FREE=5\n" + file_deck("FILEORG=X'24',BSIZE=9,DSIZE=9,XSIZE=0", plain)).ids(), IsEmpty());
  EXPECT_THAT(run_deck(file_deck("", plain)).ids(), Contains("MSZ464I"));
  for (const auto& [parameters, cards, id] : cases)
    EXPECT_THAT(run_deck(file_deck(parameters, cards)).ids(), Contains(id));
}

TEST(Advice, TheDescriptionSheetSpellsOutBits) {
  const std::string report =
      run_deck(file_deck("FILEORG=X'104',FOPT=1,FRCVOPT=X'40',OPENCTL=X'40',PRIVDEF=X'0401'", "")).report();
  for (const char* words : {"unordered; reuses record numbers; length byte on every field; enhanced",
                            "only the file manager defines fields", "updates need checkpoints", "semipublic",
                            "ad hoc read; view file parameters", "CSIZE *"}) {
    EXPECT_THAT(report, HasSubstr(words));
  }
}

}  // namespace
}  // namespace m204::test
