#include "cards/images/punch.hpp"
#include "codepage/text.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

std::string production_job(const std::string& parameters, const std::string& space) {
  return "//PAYNEW   JOB (77,'D 9'),'J O''NEIL',CLASS=P,USER=PAY,\n"
         "//             PASSWORD=SECRET1,NOTIFY=&SYSUID,RESTART=RUN\n"
         "//         SET HLQ=PROD\n"
         "//ALLOC    EXEC PGM=IEFBR14\n"
         "//DD1      DD DSN=&HLQ..PAY.DATA,DISP=(NEW,CATLG),   THE FILE\n"
         "//             UNIT=3380,SPACE=" +
         space +
         "\n"
         "//RUN      EXEC PGM=BATCH204\n"
         "//STEPLIB  DD DSN=SITE.M204.LOAD,DISP=SHR\n"
         "//F        DD DSN=PROD.PAY.DATA,DISP=SHR\n"
         "//SYSIN    DD *\n"
         " DELETE FIELD OF ANOTHER PROGRAM\n"
         "//CCAIN    DD *\n" +
         codepage::padded("PAGESZ=6184,NFILES=2,", 71) +
         "X\n"
         "SPCORE=20000\n"
         "LOGON ADMIN\nSECRET2\n"
         "CREATE FILE F\nPARAMETER " +
         parameters +
         "\nEND\nOPEN F\nSECRET3\nINITIALIZE\nDEFINE FIELD A\n"
         "PROCEDURE P\nBEGIN\nDEFINE FIELD NOT.READ (\nEND\nOPEN OTHER\nSECRET4\nEND PROCEDURE\n"
         "BEGIN\nPRINT 'IT''S\nEND\nB;PRINT 1;END\nVIEW TABLES\nRESET ERMX=-1\n"
         "*+ESTIMATE FILE F (RECORDS=90000)\n*+ESTIMATE FIELD A (LENGTH=40)\n"
         "EOJ\n/*\n//\n";
}

const char* const procedure_left_out = "MSZ534W@24";

void expect_no_secret(const Outcome& outcome) {
  for (const auto& [name, bytes] : outcome.files)
    EXPECT_TRUE(name == "deck" || bytes.find("SECRET") == std::string::npos) << name << "\n"
                                                                             << outcome.files.at("deck");
  EXPECT_THAT(outcome.errors, Not(HasSubstr("SECRET")));
}

TEST(WholeJob, IsReadUntouched) {
  const Outcome outcome = run_deck(production_job("BSIZE=800,BRECPPG=127,BRESERVE=48", "(CYL,(9,1))"));
  EXPECT_THAT(outcome.faults(), ElementsAre(procedure_left_out));
  EXPECT_EQ(outcome.file().at("record_length"), 48);
  EXPECT_EQ(outcome.file().at("fields").size(), 1U);
  EXPECT_EQ(outcome.file().at("datasets").at(0).at("dsname"), "PROD.PAY.DATA");
  EXPECT_THAT(outcome.punch(),
              ::testing::StartsWith("//PAYNEW   JOB (77,'D 9'),'J O''NEIL',CLASS=P,USER=PAY,NOTIFY=&SYSUID\n"));
  EXPECT_THAT(outcome.punch(), HasSubstr("DSN=SITE.M204.LOAD"));
  EXPECT_THAT(outcome.report(), ::testing::ContainsRegex("VIEW TABLES +passed over"));
  EXPECT_THAT(outcome.ids(), Contains("MSZ415I"));
  expect_no_secret(outcome);
  EXPECT_EQ(run_deck(outcome.cards()).file().at("parameters"), outcome.file().at("parameters"));
}

TEST(WholeJob, WarnsOfDefaultsThatAreTooSmall) {
  const Outcome outcome = run_deck(production_job("BRESERVE=48", "(CYL,50)"));
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ406W@17", procedure_left_out));
  EXPECT_THAT(outcome.text_of("MSZ406W"),
              HasSubstr("default of 5, and the file would need 709. Add PARAMETER BSIZE=780"));
}

TEST(WholeJob, ChecksItsSpace) {
  // 100 tracks of a 3380 hold 700 pages, and secondary space is never used.
  const Outcome outcome = run_deck(production_job("BSIZE=800,BRECPPG=127,BRESERVE=48", "(TRK,(100,100))"));
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ520W@5", procedure_left_out));
  EXPECT_THAT(outcome.text_of("MSZ520W"), HasSubstr("room for 700 pages"));
}

TEST(WholeJob, AMisspeltStatementOfOursIsNotPassedOver) {
  const std::string job = production_job("BSIZE=800,BRECPPG=127,BRESERVE=48", "(CYL,9)");
  EXPECT_THAT(run_deck(replaced(job, "VIEW TABLES", "INCRAESE TABLEB 9")).faults(), ElementsAre("MSZ101E@35"));
  EXPECT_THAT(run_deck(replaced(job, "VIEW TABLES", "MYSUBSYS GO")).faults(),
              ElementsAre(procedure_left_out, "MSZ102W@35"));
  EXPECT_THAT(run_deck(replaced(job, "VIEW TABLES", "INCLUDE P")).faults(),
              ElementsAre(procedure_left_out, "MSZ039W@35"));
}

TEST(Passwords, NeverReachAnOutput) {
  for (const char* cards : {"LOGON U\n\nSECRET",
                            "login u\nSECRET:SECRET2",
                            "LOGON U\n*SECRET",
                            "LOGON U\n* note\nSECRET",
                            "LOGON U\nOPEN SECRET",
                            "LOGON U\n/*SECRET",
                            "LOGON U;SECRET",
                            "LOGON U SECRET\nSECRET",
                            "LOGN U\nSECRET",
                            "OPEN F\nSECRET",
                            "OPENC F\n* note\nSECRET PHRASE",
                            "OPEN F;SECRET",
                            "OPEN F\n*SECRET",
                            "OPEN F\nSECRET'(-",
                            "OPEN F -\n ,TAPE2\nSECRET",
                            "OPEN FILE F PASSWORD 'SECRET X'",
                            "LOGCTL A U\nSECRET\nSECRET2",
                            "DEFINE DATASET D WITH PASSWORD=SECRET DSN=A.B",
                            "DEFINE DATASET D WITH PASSWORD= -\n SECRET",
                            "//J JOB 1,PASSWORD=(SECRET,\n//  SECRET2)",
                            "// ID USER=U,PWD=SECRET",
                            "* PASSWORD=SECRET",
                            "/? x ?/ LOGON U\nSECRET",
                            "*+OPTION FREE=1\nLOGON U\n*+OPTION FREE=1\nSECRET"}) {
    const Outcome outcome = run_deck(file_deck("", cards));
    expect_no_secret(outcome);
    EXPECT_THAT(outcome.report(), HasSubstr("masked")) << cards;
  }
}

TEST(Passwords, MaskingLosesNoStatementInSilence) {
  EXPECT_THAT(run_deck("LOGON U\nCREATE FILE F\n").ids(), Contains("MSZ031W"));
  EXPECT_THAT(run_deck("CREATE FILE F\nEND\nOPEN F\nDEFNE FIELD A\n").faults(), ElementsAre("MSZ032E@4"));
  const Outcome outcome = run_deck(file_deck("", "DEFINE FIELD PASSWORD (KEY)"));
  EXPECT_THAT(outcome.punch(), HasSubstr("DEFINE FIELD PASSWORD (KEY)"));
}

}  // namespace
}  // namespace m204::test
