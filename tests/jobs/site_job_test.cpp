// Only what the Model 204 step sees decides the punched job.
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

const std::string job_card = "//MYJOB JOB (A1),'ME'\n";
const std::string step =
    "//RUN EXEC PGM=BATCH204\n//STEPLIB DD DSN=SITE.M204.LOAD,DISP=SHR\n//CCASTAT DD DSN=SITE.CCASTAT,DISP=SHR\n"
    "//PARTS DD DSN=A.PARTS,DISP=(NEW,CATLG),UNIT=3390,SPACE=(TRK,140)\n";
// 1,121 pages, at 8 to a track, need 141 tracks.
const std::string commands = "PAGESZ=6184\nCREATE FILE PARTS\nPARAMETER BSIZE=1000,CSIZE=10,DSIZE=100\nEND\n/*\n";
const std::string input = "//CCAIN DD *\n" + commands;

std::string other_steps(Random& random) {
  std::string steps;
  for (Count left = random.between(0, 3); left > 0; --left) {
    steps += fmt::format("//S{} EXEC PGM={}\n", random.between(1, 99999), random.pick({"SORT", "REPORT", "IDCAMS"}));
    steps += random.pick({"", "//STEPLIB DD DSN=APP.COBOL.LOAD,DISP=SHR\n"});
    steps += random.pick({"", "//PARTS DD DSN=A.EXTRACT,DISP=(NEW,CATLG),SPACE=(CYL,900)\n"});
    steps += random.pick({"", "//SYSIN DD *\n DELETE A.EXTRACT\n/*\n", " SORT FIELDS=COPY\n/*\n"});
  }
  return steps;
}

TEST(SiteJob, OtherStepsAndProceduresChangeNothing) {
  const Outcome alone = run_deck(job_card + step + input);
  EXPECT_THAT(alone.faults(), ElementsAre("MSZ520W@5"));
  for (const char* kept : {"DSN=A.PARTS", "DSN=SITE.M204.LOAD", "DSN=SITE.CCASTAT", "(TRK,141"})
    EXPECT_THAT(alone.punch(), HasSubstr(kept));
  const std::string procedure = "//P PROC HLQ=TEST\n" + replaced(step, "A.PARTS", "&HLQ..PARTS") +
                                "// PEND\n//CALL EXEC P,HLQ=A\n//RUN.CCAIN DD *\n" + commands;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Random random(seed);
    std::string deck = job_card + other_steps(random);
    deck += seed % 2 == 0 ? step + input : procedure;
    deck += other_steps(random);
    const Outcome outcome = run_deck(deck);
    EXPECT_EQ(outcome.punch(), alone.punch()) << deck;
    EXPECT_THAT(outcome.faults(), ElementsAre(HasSubstr("MSZ520W"))) << deck;
  }
}

TEST(SiteJob, SaysWhatItCannotKnow) {
  EXPECT_THAT(run_deck(job_card + step + input + "// DD DSN=M204.DEFS(PARTS),DISP=SHR\n").text_of("MSZ528W"),
              HasSubstr("M204.DEFS"));
  EXPECT_THAT(run_deck(job_card + step + "// INCLUDE MEMBER=FILES\n" + input).text_of("MSZ527I"), HasSubstr("INCLUDE"));
}

TEST(SiteJob, ALoadStepIsCheckedAgainstItsFile) {
  const std::string deck =
      "CREATE FILE F\nPARAMETER FILEORG=X'124',BSIZE=500\nEND\nOPEN F\nINITIALIZE\nDEFINE FIELD A\n"
      "FILELOAD -1,-1,0\nG\n A=1,10,X'8000'\nEND\n";
  EXPECT_THAT(run_deck(deck).text_of("MSZ312W"), HasSubstr("LAI"));
  EXPECT_THAT(run_deck(replaced(deck, "X'124'", "X'24'")).errors, Not(HasSubstr("MSZ312W")));
}

TEST(SiteJob, AnExtentWithoutASerialIsOnItsUnitsVolume) {
  const std::string assignment = "// ASSGN SYS021,DISK,VOL=DB0001,SHR\n";
  const std::string deck = "// JOB CRE\n// DLBL M204CL,'M204.LIB'\n// EXTENT ,LIB001\n" + assignment +
                           "// DLBL PARTS,'A.PARTS',99/365\n// EXTENT SYS021,,,,1500,200\n// EXEC ALLOCATE,SIZE=AUTO\n"
                           "ALLOCATE FILE(PARTS)\n/*\n/&\nCREATE FILE PARTS\nPARAMETER BSIZE=1000\nEND\n";
  EXPECT_THAT(run_deck(deck).punch(), HasSubstr(",DB0001,,,1500,200"));
  EXPECT_THAT(run_deck(replaced(deck, assignment, "")).errors, HasSubstr("MSZ526E"));
}

struct JobCase {
  const char* name;
  Strings warnings;
  Strings punched;
};

// PARTS takes 1,121 pages: 141 tracks of a 3390, or 161 of a 3380. The rules are those of IBM's JCL references.
TEST(SiteJob, EachKindOfJobIsReadAsTheSystemReadsIt) {
  const Strings short_space{"MSZ520W"};
  const std::vector<JobCase> cases{
      {"proc-symbols", short_space, {"DSN=PROD.PARTS"}},
      {"proc-dd-override", short_space, {"DSN=A.PARTS"}},
      {"other-step", short_space, {"DSN=A.PARTS", "DSN=M204.V78.LOAD"}},
      {"joblib", {}, {"DSN=M204.V78.LOAD"}},
      {"backref", short_space, {"DSN=A.PARTS"}},
      {"delete-step", {}, {"(TRK,141)"}},
      {"block-space", short_space, {"(TRK,141)"}},
      {"ddname", short_space, {"DSN=A.PARTS"}},
      {"instream-no-dd", {}, {"(TRK,141)"}},
      {"else-comment", short_space, {"DSN=A.PARTS"}},
      {"symbols-instream", short_space, {"CREATE FILE PARTS", "BSIZE=1000"}},
      {"concat-tail", {"MSZ520W", "MSZ528W"}, {"DSN=A.PARTS"}},
      {"steplib-symbol", {}, {"DSN=&SYSUID..LOAD", "DSN=M204.V78.LOAD"}},
      {"placement-dropped", {}, {"(TRK,161)", "UNIT=3380", "VOL=SER=", "STORCLAS="}},
      {"ccastat", {"MSZ229W"}, {"DSN=X.CCASTAT", "PARM='SYSOPT=144,LIBUFF=1000'"}},
      {"3330-11", {}, {"UNIT=3330-1"}},
      {"mvs-3390", {}, {"//PARTS2 "}},
      {"ccaservr-names", {}, {"//CCASERV0 ", "//CCASERV1 "}},
      {"fileloadx", {}, {"CREATE FILE F"}},
      {"fileload-x100", {"MSZ419W", "MSZ312W", "MSZ312W"}, {}},
      {"vse-library", {}, {"DLBL M204LIB,'M204.PROD.LIBRARY'", "SYS009,LIB001", "SEARCH=M204LIB.V780"}},
      {"vse-no-serial", {}, {"DB0001,,,1500,200"}},
      {"vse-two-extents", {}, {"1500,100", "1600,100"}},
      {"vse-earlier-step", {}, {"'A.PARTS'"}},
      {"vse-file-id", {}, {"'MODEL 204 PARTS FILE'"}},
      {"vse-work-extents", {}, {"'A.PARTS'"}}};
  for (const auto& [name, warnings, punched] : cases) {
    const Outcome outcome = run_deck(source_file(fmt::format("tests/jobs/cases/{}.deck", name)));
    Strings ids = outcome.faults();
    for (std::string& id : ids) id.erase(id.find('@'));
    EXPECT_EQ(ids, warnings) << name;
    for (const std::string& text : punched) EXPECT_THAT(outcome.punch(), HasSubstr(text)) << name;
  }
}

TEST(SiteJob, TheSpaceIsThatOfTheStepThatMadeTheDataSet) {
  const std::string made =
      job_card + "//A EXEC PGM=IEFBR14\n//D DD DSN=A.PARTS,DISP=(NEW,CATLG),SPACE=(TRK,140),VOL=SER=V1\n";
  const std::string again = "//B EXEC PGM=IEFBR14\n//D DD DSN=A.PARTS,DISP=(MOD,CATLG),SPACE=(TRK,999)\n";
  const std::string run = "//RUN EXEC PGM=BATCH204\n";
  const Strings rests{again + run + "//PARTS DD DSN=A.PARTS,DISP=OLD\n" + input,
                      run + replaced(input, "CREATE", "ALLOCATE PARTS WITH DSN=A.PARTS OLD\nCREATE")};
  for (const std::string& rest : rests) {
    const Outcome outcome = run_deck(made + rest);
    EXPECT_THAT(outcome.faults(), ElementsAre("MSZ520W@3")) << rest;
    EXPECT_THAT(outcome.punch(), HasSubstr("VOL=SER=V1"));
  }
}

TEST(SiteJob, KeepsWhatTheStepHadByAnyRoute) {
  const auto punched = [](const std::string& exec, const std::string& dds, const std::string& cards = input) {
    return run_deck(job_card + "//RUN EXEC PGM=BATCH204" + exec + "\n" + dds + cards).punch();
  };
  EXPECT_THAT(punched(",PARMDD=P", "//P DD *\nSYSOPT=144\n/*\n"), HasSubstr("PARM='SYSOPT=144'"));
  EXPECT_THAT(punched("", "//CCASTAT DD DSN=S,DISP=(OLD,DELETE)\n"), Not(HasSubstr("DELETE")));
  EXPECT_THAT(punched("", "//M DD DSN=B,DISP=SHR,VOL=SER=V9\n//PARTS DD DSN=A,SPACE=(TRK,141),VOL=REF=*.M\n"),
              HasSubstr("VOL=SER=V9"));
  // 561 pages on a 3390 and 553 on a 3380, at 8 and 7 to a track.
  const std::string two =
      punched("", "//PARTS DD DSN=A,SPACE=(TRK,99),UNIT=SYSDA\n//P2 DD DSN=B,SPACE=(TRK,99),UNIT=3380\n",
              replaced(input, "FILE PARTS", "FILE PARTS FROM PARTS,P2"));
  EXPECT_THAT(two, ::testing::AllOf(HasSubstr("(TRK,71),UNIT=SYSDA"), HasSubstr("(TRK,79),UNIT=3380")));
  EXPECT_THAT(punched("", "//PARTS DD DSN=A,SPACE=(CYL,6000),DSNTYPE=LARGE\n",
                      replaced(input, "BSIZE=1000", "BRECPPG=9,BSIZE=600000")),
              ::testing::AllOf(HasSubstr("(TRK,75016)"), HasSubstr("DSNTYPE=LARGE")));
  EXPECT_THAT(
      run_deck("// JOB J\n// SETPARM V=DB0001,Q='PROD'\n// DLBL PARTS,'&Q..PARTS'\n// EXTENT SYS001,&V,,,1500,200\n"
               "// EXEC ALLOCATE\nALLOCATE FILE(PARTS)\n/*\n/&\nCREATE FILE PARTS\nEND\n")
          .punch(),
      ::testing::AllOf(HasSubstr("'PROD.PARTS'"), HasSubstr("DB0001")));
}

TEST(SiteJob, DisplayedFieldsAreDefinitions) {
  const std::string estimates =
      "ESTIMATE FILE F (RECORDS=9000)\nESTIMATE FIELD PART NO (LENGTH=9 VALUES=UNIQUE)\nESTIMATE FIELD TOWN (LENGTH=9 "
      "VALUES=40)\n";
  const Outcome defined =
      run_deck(file_deck("", "DEFINE FIELD PART NO (KEY)\nDEFINE FIELD TOWN (CODED ORDERED CHARACTER)\n" + estimates));
  for (const char* shown : {"PART NO (KEY, UPDATE IN PLACE)\nTOWN (CODED, ORDERED CHARACTER)\n",
                            "PART NO\n   (KEY   UP)\nTOWN\n   (COD   ORD CHAR)\n"})
    EXPECT_EQ(run_deck(file_deck("", shown + estimates)).file().at("parameters"), defined.file().at("parameters"))
        << shown;
}

}  // namespace
}  // namespace m204::test
