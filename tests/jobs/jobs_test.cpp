#include "tests/support/harness.hpp"
#include "tests/support/jcl_checker.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

std::string plain_data_set(const std::string& name, Count pages) {
  return fmt::format("ESTIMATE FILE {} (PAGES={})\n", name, pages);
}

TEST(JclChecker, RejectsBrokenJobs) {
  const std::string good = run_deck(people_deck()).punch();
  EXPECT_EQ(jcl_fault(good), "");
  const std::vector<std::pair<std::string, std::string>> breakages{{"//M204SIZE JOB", "//JOB IEFBR14"},
                                                                   {"//ALLOC ", "//9ALLOC"},
                                                                   {"//PEOPLE   DD DSN=M", "//PEOPLE999 DD DSN=M"},
                                                                   {"M204.FILE.", "M204..FILE."},
                                                                   {"M204.FILE.", "M204.1FILE."},
                                                                   {"(TRK,237),", "(TRK,237)"},
                                                                   {"(TRK,237)", "(TRK,237"},
                                                                   {"(TRK,237)", "(TRK,65536)"},
                                                                   {"//             UNIT", "//              UNIT"},
                                                                   {"UNIT=3380", "UNIT=3380,UNIT=3390"},
                                                                   {"UNIT=3380", "UNIT=3380, VOL=SER=A"},
                                                                   {"UNIT=3380", "UNIT=" + std::string(60, '3')},
                                                                   {"'MODEL 204 FILES'", "'O'HARA'"},
                                                                   {"'MODEL 204 FILES'", "'A&B'"},
                                                                   {"*.ALLOC.PEOPLE,", "*.ALLOC.OTHER,"},
                                                                   {"//CCASNAP ", "//CCAAUDIT"},
                                                                   {"EOJ", "//EOJ"},
                                                                   {"/*\n//\n", ""}};
  for (const auto& [from, to] : breakages) EXPECT_NE(jcl_fault(replaced(good, from, to)), "") << to;
  EXPECT_NE(jcl_fault(good, Dialect::mvs38), "");
}

TEST(Jobs, FromRandomDecksAreValidAndHoldTheirFiles) {
  for (std::uint64_t seed = 100; seed < 220; ++seed) {
    const std::string deck = random_deck(seed, true);
    const Outcome outcome = run_deck(deck);
    ASSERT_LE(outcome.code, 4) << deck << outcome.errors;
    EXPECT_EQ(jcl_fault(outcome.punch(), deck.find("SYSTEM=MVS") == std::string::npos ? Dialect::zos : Dialect::mvs38),
              "")
        << outcome.punch();
    // Our own job is a deck too, and creates the same files.
    const Outcome read_back = run_deck(outcome.punch());
    ASSERT_LE(read_back.code, 4) << outcome.punch() << read_back.errors;
    EXPECT_THAT(read_back.ids(), Not(Contains("MSZ520W")));
    for (std::size_t index = 0; index < outcome.json.at("files").size(); ++index) {
      Count pages = 0;
      for (const Json& data_set : outcome.file(index).at("datasets")) pages += data_set.at("pages").get<Count>();
      EXPECT_GE(pages, outcome.file(index).at("pages"));
      EXPECT_EQ(read_back.file(index).at("parameters"), outcome.file(index).at("parameters")) << seed;
      EXPECT_EQ(read_back.file(index).at("fields").back().at("name"),
                outcome.file(index).at("fields").back().at("name"));
    }
  }
}

TEST(Jobs, CreateOnlyWhatTheyHaveJustAllocated) {
  const std::string job = run_deck("LOGON ME\nX\n" + people_deck() + "OPEN LIVE\nINITIALIZE\n").punch();
  EXPECT_THAT(job, HasSubstr("PGM=BATCH204,COND=(0,NE)"));
  EXPECT_THAT(job, HasSubstr("//PEOPLE   DD DSN=*.ALLOC.PEOPLE,DISP=OLD,VOL=REF=*.ALLOC.PEOPLE\n"));
  for (const char* absent : {"DELETE", "LIVE", "ESTIMATE", "OPTION", "ALLOCATE", "\nLOGON"})
    EXPECT_THAT(job, Not(HasSubstr(absent)));
}

TEST(Jobs, TakeTheSitesCardAndClasses) {
  const std::string job = run_deck(
                              "OPTION JOBNAME=PAY1 ACCOUNT='12,AB' PROGRAMMER='O''HARA & CO' CLASS=P\nOPTION "
                              "MSGCLASS=X STORCLAS=FAST SPACE=CYL CONTIG\nPLACE FILE W (DSN=MY.OWN)\n" +
                              plain_data_set("W", 121))
                              .punch();
  EXPECT_EQ(
      job,
      "//PAY1     JOB (12,AB),'O''HARA && CO',CLASS=P,MSGCLASS=X\n//ALLOC    EXEC PGM=IEFBR14\n"
      "//W        DD DSN=MY.OWN,DISP=(NEW,CATLG),SPACE=(CYL,2,,CONTIG),\n//             UNIT=3390,STORCLAS=FAST\n//\n");
}

TEST(Jobs, TextFromADeckAddsNoOperand) {
  for (const char* card : {"OPTION PREFIX='A,DISP=OLD'", "OPTION UNIT='3390,X'", "OPTION CLASS='A B'",
                           "OPTION STORCLAS='A)'", "OPTION JOBNAME='A JOB'", "OPTION LOADLIB='A''B'", "VOLUME 'A,B'",
                           "PLACE FILE W (DSN='A B')", "VOLUME V (MODE='M''')", "VOLUME V (ADDRESS='1;2')"}) {
    EXPECT_THAT(run_deck(card + ("\n" + plain_data_set("W", 9))).faults(), ElementsAre("MSZ207E@1")) << card;
  }
  EXPECT_THAT(run_deck(file_deck("", "DEFINE FIELD 'A" + std::string(200, '/') + "'")).faults(),
              ElementsAre("MSZ515E@1"));
}

TEST(Jobs, NationalCharactersAreThoseOfTheOutputPage) {
  EXPECT_THAT(run_deck(plain_data_set("A@", 9), {"--output-codepage", "273"}).faults(), ElementsAre("MSZ207E@1"));
  EXPECT_THAT(run_deck(plain_data_set("A\u00A7", 9), {"--output-codepage", "273"}).punch(),
              HasSubstr("\x61\x61\xC1\x7C\x40"));
}

TEST(Jobs, ManyFilesMakeSeveralJobs) {
  std::string deck;
  for (int file = 0; file < 600; ++file) deck += fmt::format("CREATE FILE F{}\nEND\n", file);
  const Strings cards = lines_of(run_deck(deck).punch());
  EXPECT_EQ(std::count(cards.begin(), cards.end(), "EOJ"), up(600, 255));
}

TEST(Placement, AFilePastTheBasicFormatIsSplit) {
  EXPECT_EQ(run_deck(plain_data_set("W", 524280)).file().at("datasets").size(), 1U);
  const Outcome outcome = run_deck("CREATE FILE BIGFILE1\nPARAMETER DSIZE=1100000\nEND\nCREATE FILE BIGFILE2\nEND\n");
  EXPECT_THAT(outcome.punch(), HasSubstr("CREATE FILE BIGFILE1 FROM BIGFILE1, BIGFILE3, BIGFILE4\n"));
  EXPECT_THAT(outcome.cards(), HasSubstr("CREATE FILE BIGFILE1 FROM BIGFILE1, BIGFILE3, BIGFILE4\n"));
  EXPECT_EQ(jcl_fault(outcome.punch()), "");
  // A 3350 has 555 cylinders of 90 pages, and one is left for its table of contents.
  EXPECT_EQ(run_deck(plain_data_set("W", 554 * 90 + 1), {"--system", "MVS"}).file().at("datasets").size(), 2U);
  const Outcome large = run_deck("OPTION DSNTYPE=LARGE\n" + plain_data_set("W", 1000000));
  EXPECT_THAT(large.punch(), HasSubstr("SPACE=(TRK,125000)"));
  EXPECT_THAT(large.punch(), HasSubstr("NO SOURCE CONFIRMS"));
  EXPECT_THAT(run_deck(plain_data_set("W", 524280 * 255 + 1)).faults(), ElementsAre("MSZ507E@1"));
}

TEST(Placement, VolumesAreFilledInOrderAcrossFiles) {
  const std::string volumes = "VOLUME V1 (START=100 SIZE=30)\nVOLUME V2 (DEVICE=3380 SIZE=20)\n";
  const Outcome outcome = run_deck(volumes + plain_data_set("A", 80) + plain_data_set("B", 230));
  const auto extent = [&](std::size_t file, std::size_t index) {
    const Json& data_set = outcome.file(file).at("datasets").at(index);
    return Json{data_set.at("volume"), data_set.at("start"), data_set.at("tracks")};
  };
  EXPECT_EQ(extent(0, 0), Json({"V1", 100, 10}));
  EXPECT_EQ(extent(1, 0), Json({"V1", 110, 20}));
  EXPECT_EQ(extent(1, 1), Json({"V2", 15, 10}));
  EXPECT_THAT(outcome.report(), ::testing::ContainsRegex("V2 +3380-K .* 50.0%  <\\*{25}\\.{25}>"));
  EXPECT_THAT(run_deck(volumes + plain_data_set("A", 240 + 140 + 15)).text_of("MSZ506E"),
              HasSubstr("no room for the last 15 pages of A, which take 3 tracks"));
  const Outcome spread = run_deck(volumes + plain_data_set("A", 160) + "PLACE FILE A (VOLUMES=(V2,V1))\n");
  EXPECT_EQ(spread.file().at("datasets").at(0).at("pages"), 84);
  EXPECT_EQ(spread.file().at("datasets").at(1).at("volume"), "V1");
}

TEST(Placement, WhatCannotBeIsRefused) {
  const std::map<std::string, std::string> cases{{"OPTION DEVICE=3370", "MSZ501E"},
                                                 {"OPTION SYSTEM=MVS DEVICE=9345", "MSZ501E"},
                                                 {"OPTION SYSTEM=HERCULES DEVICE=6421", "MSZ501E"},

                                                 {"VOLUME V (DEVICE=3390-1 START=16695)", "MSZ504E"},
                                                 {"VOLUME V (SIZE=50); VOLUME V (START=60 SIZE=9)", "MSZ505E"},
                                                 {"CREATE FILE F FROM F, W; END", "MSZ508E"},
                                                 {"ALLOCATE FILE(W NONE)", "MSZ205E"}};
  for (const auto& [card, id] : cases)
    EXPECT_THAT(run_deck(plain_data_set("W", 9) + card + "\n").faults(), ElementsAre(id + "@2")) << card;
  const Outcome chosen = run_deck(plain_data_set("A", 9) + plain_data_set("B", 9) + "ALLOCATE FILE(B)\n");
  EXPECT_THAT(chosen.file(0).at("datasets"), IsEmpty());
  EXPECT_THAT(chosen.punch(), HasSubstr("//B "));
}

TEST(Vse, GivesTheVendorsSample) {
  const std::string deck =
      "OPTION SYSTEM=VSE DEVICE=3380\nVOLUME SYSWK1 (START=1000)\n" + plain_data_set("PEOPLE", 1275);
  EXPECT_THAT(run_deck(deck).punch(),
              ::testing::EndsWith("// DLBL PEOPLE,'M204.FILE.PEOPLE',99/365\n// EXTENT SYS001,SYSWK1,,,1000,183\n// "
                                  "EXEC ALLOCATE,SIZE=AUTO\nALLOCATE FILE(PEOPLE)\n/*\n/&\n"));
  EXPECT_THAT(run_deck(deck, {"--device", "3370"}).punch(), HasSubstr(fmt::format(",,,1000,{}\n", 1275 * 13)));
  EXPECT_THAT(run_deck(replaced(deck, "PEOPLE", "PERSONEL")).faults(), ElementsAre("MSZ207E@3"));
  EXPECT_THAT(run_deck(people_deck(), {"--system", "VSE"}).faults(), ElementsAre("MSZ510W@0"));
}

TEST(Vse, AnAllocateJobIsChecked) {
  const std::string job =
      "// JOB ALLOC1\n// DLBL M204CL,'M204.LIB'\n// EXTENT,LIBVOL\n// DLBL PEOPLE,'OWN.PEOPLE',99/365\n// EXTENT "
      "SYS001,SYSWK1,,,1000,183\n"
      "// DLBL NEWFILE,'OWN.NEW',99/365\n// EXTENT ,,,,2000,10\n// EXEC ALLOCATE,SIZE=AUTO\nALLOCATE "
      "FILE(PEOPLE-\nNEWFILE)\n/*\n/&\nOPTION DEVICE=3380\n";
  const Outcome enough = run_deck(job + plain_data_set("PEOPLE", 1281));
  EXPECT_THAT(enough.faults(), IsEmpty());
  EXPECT_THAT(enough.punch(), HasSubstr("// DLBL PEOPLE,'OWN.PEOPLE',99/365\n// EXTENT SYS001,SYSWK1,,,1000,183\n"));
  const Outcome small = run_deck(job + plain_data_set("PEOPLE", 1282));
  EXPECT_THAT(small.faults(), ElementsAre("MSZ520W@5"));
  EXPECT_THAT(small.punch(), HasSubstr(",,,1000,184\n"));
  EXPECT_THAT(run_deck(replaced(job, "2000,10", "1182,10")).faults(), ElementsAre("MSZ505E@7"));
  EXPECT_THAT(run_deck(replaced(job, "NEWFILE)", "OTHER)")).faults(), ElementsAre("MSZ525E@10"));
  const std::string without_card = replaced(job, "ALLOCATE FILE(PEOPLE-\nNEWFILE)\n", "");
  EXPECT_THAT(run_deck(without_card).text_of("MSZ521I"), HasSubstr("NEWFILE"));
  EXPECT_THAT(run_deck(replaced(without_card, "DLBL NEWFILE", "DLBL OLDFILE")).faults(), ElementsAre("MSZ525E@8"));
}

TEST(Vm, GivesTheVendorsSample) {
  const std::string exec =
      run_deck("OPTION SYSTEM=VM DEVICE=3380\nVOLUME MDISK1\n" + plain_data_set("PEOPLE", 1275)).punch();
  EXPECT_THAT(exec, ::testing::StartsWith("/* REXX"));
  EXPECT_THAT(exec,
              HasSubstr("'ACCESS 201 M'\nIF RC <> 0 THEN EXIT RC\n'M204UTIL ALLOC M204 FILE PEOPLE M (P 183 TRK'\n"));
}

}  // namespace
}  // namespace m204::test
