// The punched job touches nothing that exists, and does what the deck says in the deck's order.
#include <regex>
#include <set>

#include "tests/support/harness.hpp"
#include "tests/support/jcl_checker.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

using ::testing::AllOf;
using ::testing::IsSubsetOf;

// Every data set of the site is named LIVE.ddname. On z/VSE they fill tracks 1000 to 1999 of volume LIVE01.
std::string site_job(Random& random, bool is_vse, const std::string& commands) {
  Strings names{"CCASTAT"};
  for (const char* name : {"CCAJRNL", "CHKPOINT", "CCATEMP", "CCAAUDIT", "CCARF", "CCAGRP", "CCASYS", "CCASNAP",
                           "CCAPRINT", "CCAJLOG", "CHKPNTS", "SYSMDUMP", "OTHER", "PARTS"}) {
    if (!random.one_in(3)) names.emplace_back(name);
  }
  names.emplace_back(is_vse ? "CCASRVR" : "CCASERVR");
  std::string dds;
  for (std::size_t index = 0; index < names.size(); ++index) {
    dds += is_vse ? fmt::format("// DLBL {0},'LIVE.{0}'\n// EXTENT SYS001,LIVE01,,,{1},50\n", names[index],
                                1000 + 50 * index)
                  : fmt::format("//{0} DD DSN={1}.{0},DISP={2}\n", names[index], random.pick({"LIVE", "&Q."}),
                                random.pick({"SHR", "OLD", "(OLD,DELETE)", "(MOD,KEEP)"}));
  }
  if (is_vse)
    return "// JOB PROD\n// DLBL M204CL,'LIVE.LOAD'\n// EXTENT ,LIB001\n" + dds + "// EXEC ONLINE\n" + commands +
           "/*\n/&\n";
  const std::string library = "DD DSN=LIVE.LOAD,DISP=" + random.pick({"SHR", "OLD"}) + "\n";
  const bool has_joblib = random.one_in(2);
  const std::string step = fmt::format("//ON EXEC PGM=ONLINE,PARM='SYSOPT={},RCVOPT=9,NUSERS=200'\n{}{}",
                                       random.between(0, 255), has_joblib ? "" : "//STEPLIB " + library, dds);
  return "//PROD JOB 1\n" + (has_joblib ? "//JOBLIB " + library : "") + "// SET Q=LIVE\n" +
         (random.one_in(2) ? step : "//P PROC\n" + step + "// PEND\n//GO EXEC P\n") + "//CCAIN DD *\n" + commands +
         "/*\n";
}

std::set<std::string> live_names_in(std::string job) {
  static const std::regex name(R"(LIVE[. ]([A-Z]+)([. ]NEW)?)");
  std::set<std::string> names;
  for (std::smatch match; std::regex_search(job, match, name); job = match.suffix()) {
    if (!match[2].matched) names.insert(match[1]);
  }
  return names;
}

TEST(HarmlessJob, NamesNoExistingDataSetButTheFewThatItReads) {
  const Strings systems{"ZOS", "MVS", "VSE", "VM", "HERCULES"};
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const bool has_group = random.one_in(3);
    const std::string commands =
        fmt::format(
            "CREATE FILE PARTS\nEND\nDEFINE FIELD A\n*+ESTIMATE FILE PARTS (RECORDS=900 MEMBERS={})\n"
            "*+ESTIMATE FIELD A (LENGTH=9)\n",
            has_group ? 2 : 1) +
        random.pick({"", "*+ESTIMATE FILE CCATEMP (PAGES=500)\n"}) +
        random.pick({"", "*+ESTIMATE THREAD T (USERS=3)\n"}) + random.pick({"", "FLOD -1,-1,0\nEND\nRESET BREUSE=9\n"});
    const std::string deck = site_job(random, random.one_in(3), commands);
    const std::string& system = systems[seed % systems.size()];
    const Outcome outcome = run_deck(deck, {"--system", system});
    ASSERT_LE(outcome.code, 4) << deck << outcome.errors;
    const std::string& job = outcome.punch();
    EXPECT_THAT(live_names_in(job), IsSubsetOf({"LOAD", "CCASTAT", has_group ? "CCAGRP" : "LOAD"})) << deck << job;
    EXPECT_THAT(job, AllOf(Not(HasSubstr("LIVE01")), Not(HasSubstr("RCVOPT")), Not(HasSubstr("NUSERS"))));
    if (system != "ZOS" && system != "MVS") continue;
    EXPECT_EQ(jcl_fault(job, system == "MVS" ? Dialect::mvs38 : Dialect::zos), "") << job;
    for (const std::string& card : lines_of(job)) {
      const bool names_old = !live_names_in(card).empty();
      EXPECT_TRUE(!names_old || card.find("DISP=SHR") != std::string::npos) << card;
    }
  }
}

TEST(HarmlessJob, KeepsTheSettingsOfASingleUserAndSaysWhatItLeavesOut) {
  const std::string step =
      "//ON EXEC PGM=ONLINE,PARM='SYSOPT=191,RCVOPT=9,LIBUFF=900'\n//CCAJRNL DD DSN=J,DISP=SHR\n"
      "//CCAGRP DD DSN=G,DISP=SHR\n//F DD DSN=OLD.F,DISP=SHR\n//CCAIN DD *\nCREATE FILE F\nEND\n";
  const Outcome outcome = run_deck(step);
  // 191 is X'BF'. Its low four bits open CCASYS and CCAGRP, forbid CREATE, and concern terminals.
  EXPECT_THAT(outcome.punch(), HasSubstr("PARM='SYSOPT=176,LIBUFF=900'"));
  EXPECT_THAT(outcome.text_of("MSZ532I"), ::testing::EndsWith("CCAJRNL, CCAGRP, part of SYSOPT and RCVOPT."));
  EXPECT_THAT(outcome.text_of("MSZ533I"), HasSubstr("OLD.F.NEW"));
  EXPECT_THAT(run_deck(step + "*+ESTIMATE FILE F (RECORDS=0 MEMBERS=2)\n").punch(),
              AllOf(HasSubstr("SYSOPT=178"), HasSubstr("//CCAGRP   DD DSN=G,DISP=SHR")));
  EXPECT_THAT(run_deck(file_deck("", "DEFINE FIELD " + std::string(250, 'A'))).punch(), HasSubstr("PARM='LIBUFF=2"));
}

TEST(HarmlessJob, ANewExtentOverAnyOfTheJobsIsRefused) {
  const std::string deck =
      "// JOB PROD\n// DLBL CCAJRNL,'J'\n// EXTENT SYS001,V1,,,1000,50\n// EXEC ONLINE\n/*\n/&\n"
      "CREATE FILE F\nEND\nVOLUME V1 (START=1049)\n";
  EXPECT_THAT(run_deck(deck).faults(), ElementsAre("MSZ531E@3"));
  EXPECT_THAT(run_deck(replaced(deck, "1049", "1050")).faults(), IsEmpty());
}

// The commands of the job that are not PARAMETER cards, with a mark where the load goes.
Strings commands_of(const Outcome& outcome) {
  Strings commands;
  for (const std::string& card : lines_of(outcome.punch())) {
    if (card.find("YOUR OWN LOAD STEP") != std::string::npos) commands.emplace_back("load");
    for (const char* verb : {"OPEN", "IN ", "DEFINE", "RESET"}) {
      if (card.rfind(verb, 0) == 0) commands.push_back(card);
    }
  }
  return commands;
}

const std::string load = "FLOD -1,-1,0\nG\n T0=1,100,X'8000'\nEND\n";

TEST(JobOrder, AResetKeepsItsPlaceUnlessItLocksTheFile) {
  const std::string resets = "RESET BREUSE=30\nRESET PRIVDEF=X'0761'\nDEFINE FIELD A\nRESET FRCVOPT=X'C0'\n";
  const Outcome outcome = run_deck(file_deck("", resets));
  EXPECT_THAT(outcome.faults(), IsEmpty());
  EXPECT_THAT(commands_of(outcome), ElementsAre("OPEN F", "IN F INITIALIZE", "RESET BREUSE=30", "DEFINE FIELD A",
                                                "RESET PRIVDEF=X'0761'", "RESET FRCVOPT=X'C0'"));
  EXPECT_THAT(outcome.punch(), Not(::testing::ContainsRegex("PARAMETER [^\n]*(PRIVDEF|FRCVOPT|BREUSE)")));
  const Outcome loaded = run_deck(file_deck("", resets + load + "RESET BREUSE=40\n"));
  EXPECT_THAT(commands_of(loaded),
              ElementsAre("OPEN F", "IN F INITIALIZE", "RESET BREUSE=30", "DEFINE FIELD A", "load", "OPEN F",
                          "RESET BREUSE=40", "RESET PRIVDEF=X'0761'", "RESET FRCVOPT=X'C0'"));
  EXPECT_EQ(jcl_fault(loaded.punch()), "");
}

TEST(JobOrder, TheFileIsSizedWithTheReserveOfItsLoad) {
  // With 3,000 bytes held back, a page takes (6140 - 3005) / 108 + 1 = 30 records. With 108 it takes 56.
  const auto need = [](const std::string& parameters, const std::string& cards, const std::string& more = "") {
    return run_deck(file_deck("BRECPPG=60" + parameters, records_of_length(100000, 108, more) + cards))
        .need("table_b_pages");
  };
  const std::string lower = "RESET BRESERVE=108\n";
  const std::string raise = "RESET BRESERVE=3000\n";
  for (const std::string& loading : Strings{load, "BEGIN\nSTORE RECORD\nEND STORE\nEND\n", "INCLUDE LOADER\n",
                                            "/*\n//L EXEC PGM=MINE\n//R EXEC PGM=BATCH204\n//CCAIN DD *\nOPEN F\n"})
    EXPECT_EQ(need(",BRESERVE=3000", loading + lower), up(100000, 30)) << loading;
  EXPECT_EQ(need(",BRESERVE=3000", lower + load), up(100000, 56));
  EXPECT_EQ(need(",BRESERVE=3000", lower), up(100000, 56));
  EXPECT_EQ(need("", raise + load + lower), up(100000, 30));
  EXPECT_EQ(need(",BRESERVE=108", load + raise), up(100000, 56));
  EXPECT_EQ(need(",BRESERVE=108", load + raise + load + lower), up(100000, 30));
  EXPECT_GE(need(",BRESERVE=108", load + raise, "GROWTH=100 YEARS=1"), up(100000, 56) + up(100000, 30));
}

TEST(JobOrder, AnIncreaseAfterTheLoadComesTooLate) {
  const std::string records = records_of_length(12700, 48);
  EXPECT_THAT(run_deck(file_deck("BSIZE=99", records + load + "INCREASE TABLEB 50")).text_of("MSZ421W"),
              HasSubstr("BSIZE would be only 99 during the load, which needs 100"));
  EXPECT_THAT(run_deck(file_deck("BSIZE=99", records + "INCREASE TABLEB 50\n" + load)).faults(), IsEmpty());
}

TEST(JobOrder, AFieldThatChangesAfterTheLoadIsWarnedOf) {
  const std::string fields = "DEFINE FIELD T0 (KEY)\nDEFINE FIELD B\n";
  for (const std::string change : {"DELETE FIELD B\n", "RENAME FIELD B, C\n", "REDEFINE T0 (NON-KEY)\n"}) {
    EXPECT_THAT(run_deck(file_deck("", fmt::format("{}{}{}", fields, load, change))).faults(),
                ElementsAre("MSZ230W@12"));
    EXPECT_THAT(run_deck(file_deck("", fmt::format("{}{}{}", fields, change, load))).faults(), IsEmpty());
  }
  EXPECT_THAT(run_deck(file_deck("", fields + load + "REDEFINE B (ORDERED CHARACTER LRESERVE 5)")).faults(), IsEmpty());
}

TEST(HarmlessJob, ADataSetThatAnEarlierStepReadsIsInUse) {
  const std::string create = "//C EXEC PGM=BATCH204\n//F DD DSN=A.F,DISP=OLD\n//CCAIN DD *\nCREATE FILE F\nEND\n";
  EXPECT_THAT(run_deck(create).punch(), HasSubstr("DSN=A.F,"));
  EXPECT_THAT(run_deck("//U EXEC PGM=FUNLOAD\n//IN DD DSN=A.F,DISP=SHR\n" + create).punch(), HasSubstr("DSN=A.F.NEW,"));
}

TEST(JobOrder, AReorganizationIsLockedOnlyAfterItsLoad) {
  const Files listing{{"list", source_file("tests/released/format-2/listings/protected.txt")}};
  const std::string status = "STATUS FILE PAY (PATH=list)\n";
  const std::string created = "CREATE FILE PAY\nEND\n" + status;
  for (const std::string& deck :
       {created, run_deck(created, {}, listing).cards(), run_deck(status, {}, listing).cards()}) {
    const Outcome outcome = run_deck(deck, {}, listing);
    EXPECT_THAT(commands_of(outcome),
                ElementsAre("OPEN PAY", "IN PAY INITIALIZE", "load", "OPEN PAY", "RESET OPENCTL=X'40'",
                            "RESET PRIVDEF=X'0761'", "RESET FRCVOPT=X'C0'"))
        << deck;
    EXPECT_THAT(outcome.punch(), HasSubstr("FRCVOPT=X'00',OPENCTL=X'80',PRIVDEF=X'BFFF'"));
    EXPECT_THAT(outcome.ids(), Not(Contains("MSZ229W")));
  }
}

TEST(JobOrder, AValueAtCreateThatLocksTheJobOutIsWarnedOf) {
  for (const char* locked : {"PRIVDEF=X'0761'", "OPENCTL=X'00'", "FRCVOPT=X'80'", "FRCVOPT=X'40'"})
    EXPECT_THAT(run_deck(file_deck(locked, "")).text_of("MSZ229W"), HasSubstr(locked));
  for (const char* open : {"PRIVDEF=X'8761'", "OPENCTL=X'40'", "FRCVOPT=X'08'"})
    EXPECT_THAT(run_deck(file_deck(open, "")).faults(), IsEmpty()) << open;
}

TEST(JobOrder, ACommandThatIsLeftOutIsNamed) {
  for (const char* command : {"SECURE", "SIRFIELD A FORMAT YYMMDD", "BROADCAST FILE HELLO", "DELETE PROCEDURE P",
                              "RESET FISTAT 0", "RESTORE FROM DUMPF", "CREATE PERM GROUP G FROM X, F\nEND"}) {
    const std::string verb = std::string(command).substr(0, 6);
    EXPECT_THAT(run_deck(file_deck("", command)).text_of("MSZ534W"), HasSubstr(verb));
  }
  EXPECT_THAT(run_deck(file_deck("", "OPEN LIVE\nIN F SECURE")).ids(), Contains("MSZ534W"));
  for (const char* harmless :
       {"VIEW TABLES", "OPEN LIVE\nIN LIVE SECURE", "BEGIN\nPRINT 1\nEND", "CREATE GROUP G FROM F\nEND"})
    EXPECT_THAT(run_deck(file_deck("", harmless)).faults(), IsEmpty()) << harmless;
}

TEST(Limits, OfPdsizeLfscbOpenctlAndCcatemp) {
  // 1.4 x 20,000 names, at 6144 / 64 to a page, would take 292 pages.
  EXPECT_EQ(run_deck(file_deck("", "ESTIMATE FILE F (RECORDS=0 PROCEDURES=20000 PROCNAME=30)")).final("PDSIZE"), 255);
  const std::map<std::string, Strings> faults{
      {file_deck("PDSIZE=255", ""), {}},
      {file_deck("PDSIZE=256", ""), {"MSZ228W@2"}},
      {file_deck("OPENCTL=X'C0'", ""), {"MSZ224E@2"}},
      {file_deck("", "RESET OPENCTL=X'C0'"), {"MSZ224E@6"}},
      {"ESTIMATE THREAD T\nUTABLE LFSCB=65528\n", {}},
      {"ESTIMATE THREAD T\nUTABLE LFSCB=66K\n", {"MSZ106E@2"}},
      {"ESTIMATE THREAD T\nESTIMATE SERVER (LFSCB=65529)\n", {"MSZ106E@2"}},
      {"ESTIMATE FILE CCATEMP (PAGES=524280)\n", {}},
      {"ESTIMATE FILE CCATEMP (PAGES=524281)\n", {"MSZ538W@1"}},
      {"ESTIMATE FILE CCATEMP (PAGES=5767081)\n", {"MSZ537E@1"}},
      {"ESTIMATE FILE CCATEMP (PAGES=16777216)\nOPTION DSNTYPE=LARGE\n", {"MSZ537E@1"}}};
  for (const auto& [deck, expected] : faults) EXPECT_EQ(run_deck(deck).faults(), expected) << deck;
}

TEST(InMemoryFile, TakesNoDiskAndItsPagesAreChecked) {
  // The defaults are 8 control pages, 3 in Table A, 5 in B, 1 in C and 15 in D.
  const std::string deck = "ALLOCATE F WITH MEMORY PAGES=32\nCREATE FILE F\nEND\n";
  const Outcome outcome = run_deck(deck);
  EXPECT_THAT(outcome.faults(), IsEmpty());
  EXPECT_THAT(outcome.ids(), Contains("MSZ535I"));
  EXPECT_EQ(outcome.punch(), "");
  EXPECT_THAT(outcome.file().at("datasets"), IsEmpty());
  EXPECT_THAT(run_deck(replaced(deck, "32", "31")).faults(), ElementsAre("MSZ536W@1"));
  EXPECT_THAT(run_deck(deck, {"--system", "VSE"}).faults(), ElementsAre("MSZ503E@1"));
}

std::string repeated(const std::string& pattern, int times) {
  std::string all;
  for (int number = 0; number < times; ++number) all += fmt::format(fmt::runtime(pattern), number);
  return all;
}

TEST(LargeJob, StepsShareTheirLibrariesAndLabels) {
  const std::string file = "CREATE FILE F\nEND\n";
  EXPECT_THAT(run_deck("//J JOB 1\n//JOBLIB DD DSN=L,DISP=SHR\n" + repeated("// DD DSN=L{},DISP=SHR\n", 2550) +
                       repeated("//S{} EXEC PGM=BATCH204\n", 2550) + file)
                  .punch(),
              HasSubstr("DSN=L2549"));
  EXPECT_EQ(run_deck("// JOB J\n" + repeated("// DLBL D{0},'D{0}'\n", 2550) + repeated("// EXEC BATCH204\n", 2550) +
                     "/*\n/&\nVOLUME V\n" + file)
                .code,
            0);
}

TEST(LargeJob, IsRefusedPastTheLimitOnWhatItExpandsTo) {
  const std::string symbol = "// SET A='" + std::string(250, ',') + "'\n";
  for (const std::string& job :
       {"//J JOB 1\n" + symbol + "//P PROC\n//S EXEC PGM=X\n" + repeated("//D{} DD " + repeated("&A", 30) + "\n", 99) +
            "// PEND\n" + repeated("//C{} EXEC P\n", 90),
        "// JOB J\n" + repeated("// DLBL D{0},'D{0}'\n", 2550) +
            repeated("// LIBDEF *,SEARCH=L{}\n// EXEC BATCH204\n", 999)})
    EXPECT_THAT(run_deck(job).text_of("MSZ005E"), HasSubstr("32 MiB"));
}

}  // namespace
}  // namespace m204::test
