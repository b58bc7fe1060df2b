// No input is replaced, and no password or data value reaches an output. Each test tries to get round its guard.
#include "codepage/text.hpp"
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

// All that the run wrote, in capitals.
std::string all_outputs(const Outcome& outcome) {
  std::string text = outcome.errors;
  for (const char* name : {"report", "punch", "json", "cards"})
    text += outcome.files.count(name) != 0 ? outcome.files.at(name) : "";
  return codepage::upper(text);
}

bool keeps_input(Files decks, Strings arguments = {"deck"}) {
  decks["kept"] = "A\n1\n";
  arguments.insert(arguments.end(), {"--report", "kept"});
  return run_program(arguments, decks).files.at("kept") == "A\n1\n";
}

TEST(Inputs, NoTypingErrorOnTheCardExposesItsFile) {
  for (const std::string front :
       {"PROFILE FILE F (FORMAT=CSV PATH=", "*+profile file f (dd=x copybook = ", "STATUS FILE * (PATH "}) {
    for (const char* operand : {"'kept')", "kept)", "'ke-\npt')"}) {
      for (std::size_t index = 0; index + 1 < front.size(); ++index) {
        for (const char* typed : {"", "X", "'", "("}) {
          const std::string card = std::string(front).replace(index, 1, typed) + operand;
          EXPECT_TRUE(keeps_input({{"deck", "CREATE FILE F\nEND\n" + card + "\n"}})) << card;
        }
      }
    }
  }
}

TEST(Inputs, ACardThatIsNeverParsedStillGuardsItsFile) {
  const std::string card = "PROFILE FILE F (PATH='kept')\n";
  for (const std::string& before :
       Strings{"LOGON ME\n", "/? never closed\n", "PROCEDURE P\n", "EOJ\n", "//S EXEC PGM=X\n//IN DD *\n",
               std::string(300000, 'X') + "\n", std::string(300, '\x01') + "\n",
               replaced(std::string(20, '#'), "#", "PATH=x ")})
    EXPECT_TRUE(keeps_input({{"deck", before + card}})) << before.substr(0, 30);
  EXPECT_TRUE(keeps_input({{"deck", encoded(as_cards(card), "037") + "\x40"}}));
  EXPECT_TRUE(keeps_input({{"deck", card}}, {"absent", "deck"}));
  EXPECT_TRUE(keeps_input({{"deck", "BZh91AY&SY and what cannot be seen"}}));
}

TEST(Inputs, AFileThatNoCardReadsIsReplaced) {
  EXPECT_FALSE(keeps_input({{"deck", "CREATE FILE kept\nEND\n"}}));
  EXPECT_FALSE(keeps_input({{"deck", "WRONG\n"}}));
  EXPECT_FALSE(keeps_input({}));
}

TEST(Passwords, AreMaskedWhereverTheyStand) {
  const Strings forms{"LOGON ME\n@\n",
                      "LOGON M-\nE\n@\n",
                      "LOGON ME\n@:@\n@\n",
                      "LOGIN ME;@\n",
                      "* LOGON ME\n* @\n",
                      "OPEN F\n@\n",
                      "//J JOB 1,PASSWORD=(@,\n//* A COMMENT\n//  @)\n",
                      "//J JOB 1,PASSWORD=(@, A NOTE\n//  @)\n",
                      "//S EXEC PGM=BATCH204,PARM='SYSOPT=1,PASSWORD=@'\n//CCAIN DD *\nPAGESZ=6184\n",
                      "//*J JOB 1,PASSWORD=(@,\n//*  @)\n",
                      "* $$ JOB JNM=A,SEC=(ME,@)\n",
                      "* $$ JOB JNM=A,PWD=@\n",
                      "/*SIGNON REMOTE1 @\n",
                      "O F\n@\n",
                      "//F EXEC PGM=FTP\n//INPUT DD *\nHOST\nME\n@\nGET A\nPASS @\n/*\n"};
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    Random random(seed);
    const std::string secret = "Q" + random.text(7, "BCDFGHJKLMNPVWXZ0123456789");
    std::string cards = replaced(forms[seed % forms.size()], "@", secret);
    cards += random.pick({"CREATE FILE F\nEND\n", "WRONG\n", ""});
    if (random.one_in(3)) cards = replaced(cards, "\n", "\r\n");
    const Outcome outcome = run_deck(random.one_in(3) ? encoded(cards, "1047") : cards);
    EXPECT_THAT(all_outputs(outcome), Not(HasSubstr(secret))) << cards;
  }
}

// Runs the cards before a file's CREATE, with QXZ81 for each @.
Outcome run_with_secret(const std::string& cards) {
  return run_deck(replaced(cards, "@", "QXZ81") + "//M EXEC PGM=BATCH204\n//CCAIN DD *\nCREATE FILE F\nEND\n",
                  {"--html", "html"});
}

TEST(Passwords, InASymbolAreMaskedWhereItIsSet) {
  const std::string logon = "//L EXEC PGM=BATCH204\n//CCAIN DD *,SYMBOLS=JCLONLY\nLOGON ME\n&W\n/*\n";
  for (const std::string& cards :
       Strings{"// EXPORT SYMLIST=*\n// SET W=@\n" + logon, "// EXPORT SYMLIST=W\n// SET A='@'\n// SET W=&A\n" + logon,
               "// SET H=X,\n//   W=@\n//S EXEC PGM=BATCH204,PARM='PSWD=&W'\n",
               "//P PROC W=@\n//S EXEC PGM=X,PARM='PASSWORD=&W'\n// PEND\n//C EXEC P,W=@\n",
               "// SET W=@\n//F EXEC PGM=FTP\n//INPUT DD *,SYMBOLS=JCLONLY\n; A NOTE\nHOST\nME\n&W\n/*\n"}) {
    const Outcome outcome = run_with_secret(cards);
    EXPECT_EQ(outcome.code, 0) << outcome.errors;
    EXPECT_THAT(all_outputs(outcome) + outcome.files.at("html"), Not(HasSubstr("QXZ81"))) << cards;
  }
  EXPECT_THAT(run_with_secret("// SET HLQ=@\n//S EXEC PGM=X\n//D DD DSN=&HLQ..A\n").report(), HasSubstr("HLQ=QXZ81"));
}

TEST(Passwords, OfUnknownFormStayInTheCompletedDeckAlone) {
  const std::string ours = "//L EXEC PGM=BATCH204\n//CCAIN DD *\n";
  for (const std::string& cards :
       Strings{"//S EXEC PGM=IKJEFT01\n//SYSTSIN DD *\nCONNECT ME USING @\n/*\n", "//S EXEC PGM=X\n@\n/*\n",
               "//S EXEC PGM=X\n//IN DD DATA,DLM=$$\n//J JOB @\n$$\n", "//S EXEC PGM=X,PARM='ME/@'\n",
               "//S EXEC PGM=BATCH204,PARM='SYSOPT=1,KEY=@'\n", "//S EXEC PGM=BATCH204,PARM=(@,\n//  @)\n",
               "//S EXEC CATPROC,PHRASE=@\n", "//*SET A=@\n", "//*S EXEC PGM=X,PARM='ME @'\n",
               "// OPTION SYSPARM='ME/@'\n", "// SET W=@\n//S EXEC PGM=X\n//IN DD *,SYMBOLS=JCLONLY\n&W\n/*\n",
               ours + "BEGIN\n%P = '@'\n* IT IS @\nEND\n/*\n", ours + "PROCEDURE P\n@\nEND PROCEDURE\n/*\n",
               ours + "OPEN G;B;PRINT '@';END\n/*\n"}) {
    Outcome outcome = run_with_secret(cards);
    EXPECT_EQ(outcome.code, 0) << outcome.errors;
    EXPECT_THAT(outcome.cards(), HasSubstr("QXZ81"));
    outcome.files.erase("cards");
    EXPECT_THAT(all_outputs(outcome) + outcome.files.at("html"), Not(HasSubstr("QXZ81"))) << cards;
  }
  Outcome answer = run_with_secret(ours + "JANUS START WEB\n@\n/*\n");
  answer.files.erase("cards");
  EXPECT_THAT(answer.faults(), ElementsAre("MSZ102W@4"));
  EXPECT_THAT(all_outputs(answer), Not(HasSubstr("QXZ81")));
  EXPECT_THAT(run_with_secret(ours + "BEGIN\nPRINT 1\n* @\nEND\n/*\n").report(),
              ::testing::AllOf(HasSubstr("3  BEGIN"), HasSubstr("4  (3 cards are passed over")));
}

TEST(Passwords, MayStartTheNextDeck) {
  const Outcome outcome = run_program({"a", "b", "--report", "report", "--cards", "cards"},
                                      {{"a", "LOGON ME\n"}, {"b", "QXZ81\nCREATE FILE F\nEND\n"}});
  EXPECT_EQ(outcome.code, 0);
  EXPECT_THAT(all_outputs(outcome), Not(HasSubstr("QXZ81")));
}

Outcome profile_with(const std::string& data, const std::string& fields = "", const std::string& operands = "") {
  return run_deck(file_deck("", fields + "PROFILE FILE F (PATH=data " + operands + ")"), {}, {{"data", data}});
}

TEST(DataValues, AFirstRowWithOneOddCellIsNotTakenForNames) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const auto word = [&] { return random.text(1) + random.text(6, "abcdefghijklmnopqrstuvwxyz"); };
    const std::string person = word();
    const std::string illness = word();
    const std::string odd = random.pick({"N/A", "null", "-", "", "declined", "Town", "No", "42"});
    std::string csv = fmt::format("{} {},{},{}\n", word(), person, odd, illness);
    const Count rows = random.among({1, 3, 30, 600});
    for (Count row = 0; row < rows; ++row)
      csv += fmt::format("{} {},{},{}\n", word(), word(),
                         odd == "Town" ? word() : std::to_string(random.between(1, 90)), word());
    const Outcome outcome =
        profile_with(replaced(csv, ",", random.pick({",", ";", "\t"})), odd == "Town" ? "DEFINE FIELD TOWN\n" : "");
    for (const std::string& value : {person, illness})
      EXPECT_THAT(all_outputs(outcome), Not(HasSubstr(codepage::upper(value)))) << csv.substr(0, 99);
    EXPECT_THAT(outcome.text_of("MSZ739W"), HasSubstr("HEADER=1")) << csv.substr(0, 99);
    EXPECT_EQ(outcome.file().at("records"), rows + 1);
  }
}

TEST(DataValues, AnOrdinaryHeaderNeedsNoCard) {
  const std::string rows = "Ann Lee,34,Asthma\nBo Chen,71,Gout\n";
  for (const char* header :
       {"name,age,diagnosis\n", "Patient Name,Alter,Befund\n", "id,2024,name\n", "CUSTNAME,YRS,XDIAG\n"}) {
    const Outcome outcome = profile_with(header + rows);
    EXPECT_EQ(outcome.file().at("records"), 2) << header;
    EXPECT_THAT(outcome.cards(), Not(HasSubstr("COLUMN.")));
  }
  EXPECT_THAT(profile_with("Wer,Alter,Befund\n" + rows, "", "HEADER=1").cards(), HasSubstr("DEFINE FIELD BEFUND"));
  EXPECT_THAT(profile_with("Wer,Alter,Befund\n" + rows, "DEFINE FIELD WER\n").cards(),
              HasSubstr("DEFINE FIELD BEFUND"));
  const Outcome numbered = profile_with(rows, "DEFINE FIELD COLUMN.1 (KEY)\n", "HEADER=0");
  EXPECT_EQ(numbered.file().at("fields").at(0).at("distinct_values"), 2);
  EXPECT_THAT(numbered.ids(), Not(Contains("MSZ739W")));
}

TEST(DataValues, AStrayLineOfADumpIsNotTakenForAName) {
  for (const char* stray : {"Ann Quixote = asthma", "QUIXOTE=1", "\\QUIXOTE = 2"}) {
    std::string dump;
    for (int record = 1; record <= 30; ++record)
      dump += fmt::format("*\nWER = {}\nBEFUND = x\n{}", record, record == 7 ? stray + std::string("\n") : "");
    const Outcome outcome = profile_with(dump);
    EXPECT_THAT(all_outputs(outcome), Not(HasSubstr("QUIXOTE")));
    EXPECT_THAT(outcome.text_of("MSZ741W"), HasSubstr("record 7:"));
    EXPECT_THAT(outcome.cards(), HasSubstr("DEFINE FIELD BEFUND"));
  }
}

}  // namespace
}  // namespace m204::test
