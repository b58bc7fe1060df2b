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

}  // namespace
}  // namespace m204::test
