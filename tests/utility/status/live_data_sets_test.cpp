// No job or draft takes the name or the place of a live data set.
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

// Its Table B is 95% full, and it has no free pages.
Files full_file(const std::string& name = "F") {
  return {{"a", view(values_of({{"BHIGHPG", 949}, {"MSTRADD", 95000}, {"MSTRDEL", 0}, {"FREESIZE", 0}}), name)}};
}

TEST(LiveDataSets, ANewExtentKeepsOffThoseOfTheJob) {
  const std::string job =
      "// JOB X\n// DLBL F,'PROD.F',99/365\n// EXTENT SYS001,PRD001,,,15,300\n// EXEC BATCH204\nPAGESZ=6184\n";
  for (const char* commands : {"OPEN F\n", "CREATE FILE F\nEND\n"}) {
    const auto on = [&](const char* volume) {
      return run_deck(job + commands + "/*\n/&\nSTATUS FILE F (PATH=a)\nVOLUME " + volume + "\n", {}, full_file());
    };
    EXPECT_THAT(on("PRD001 (DEVICE=3390-9)").text_of("MSZ531E"), HasSubstr("START=315")) << commands;
    EXPECT_EQ(on("PRD001 (DEVICE=3390-9 START=314)").code, 8) << commands;
    EXPECT_EQ(on("PRD001 (DEVICE=3390-9 START=315)").code, 4) << commands;
    EXPECT_EQ(on("PRD002 (DEVICE=3390-9)").code, 4) << commands;
  }
}

TEST(LiveDataSets, TheLabelsOfAnyProgramAreKeptClear) {
  for (const char* step : {"MYIFAM", "IDCAMS", "PROC=M204"}) {
    const std::string job =
        fmt::format("// JOB X\n// DLBL G,'PROD.G'\n// EXTENT SYS001,V1,,,15,300\n// EXEC {}\n/&\n", step);
    const Outcome outcome = run_deck(
        job + "CREATE FILE F\nEND\nSTATUS FILE F (PATH=a)\nVOLUME V1 (DEVICE=3390-9)\nPLACE FILE F (DSN=PROD.G)\n", {},
        full_file());
    EXPECT_THAT(outcome.ids(), ::testing::AllOf(Contains("MSZ530W"), Contains("MSZ531E"))) << step;
  }
}

TEST(LiveDataSets, AnIncreaseTakesNoDdNameThatTheFileHas) {
  const auto named = [](const char* ddname, const char* disposition) {
    return run_deck(
        fmt::format("//J JOB 1\n//S EXEC PGM=BATCH204\n//FX1 DD DSN=PROD.FX1,{}\n//CCAIN DD *\nPAGESZ=6184\n"
                    "*+STATUS FILE F (PATH=a)\n*+PLACE FILE F (DDNAMES=({}))\n",
                    disposition, ddname),
        {}, full_file());
  };
  EXPECT_EQ(named("F", "DISP=SHR").code, 8);
  EXPECT_THAT(named("FX1", "DISP=SHR").ids(), Contains("MSZ530W"));
  EXPECT_THAT(named("FX1", "DISP=(NEW,CATLG),SPACE=(CYL,9)").ids(), Not(Contains("MSZ530W")));
}

TEST(LiveDataSets, AJobOfTheDecksOwnIsSaidToEraseTheFile) {
  const std::string job = "//J JOB 1\n//S EXEC PGM=BATCH204\n//F DD DSN=PROD.F,DISP=OLD\n//CCAIN DD *\nPAGESZ=6184\n";
  const std::string cards = "CREATE FILE F\nEND\n*+STATUS FILE F (PATH=a)\n";
  EXPECT_THAT(run_deck(job + cards, {}, full_file()).ids(),
              ::testing::AllOf(Contains("MSZ835W"), Not(Contains("MSZ406W"))));
  EXPECT_THAT(run_deck(job + "EOJ\n" + cards, {}, full_file()).ids(), Not(Contains("MSZ835W")));
  EXPECT_THAT(run_deck(cards, {}, full_file()).ids(), Not(Contains("MSZ835W")));
}

TEST(LiveDataSets, ADraftDoesNotRepeatAnotherFilesIncrease) {
  Files files = full_file();
  files["b"] = view(values_of({{"ARETRIES", 500}}), "G");
  const Outcome first = run_deck("STATUS FILE F (PATH=a)\nSTATUS FILE G (PATH=b)\n", {}, files);
  EXPECT_THAT(first.punch(), HasSubstr("FX1"));
  EXPECT_THAT(run_deck(first.cards(), {}, files).punch(), ::testing::AllOf(HasSubstr(".G.NEW"), Not(HasSubstr("FX1"))));
  EXPECT_THAT(run_deck("STATUS FILE * (PATH=a)\nSTATUS FILE * (PATH=b)\n", {}, files).cards(),
              HasSubstr("ALSO ALLOCATES"));
}

TEST(LiveDataSets, PlaceIsWarnedOffTheLiveName) {
  for (const char* commands : {"", "CREATE FILE F\nEND\n"}) {
    const auto named = [&](const char* dsname) {
      return run_deck(
                 fmt::format("DEFINE DATASET F WITH DSN=PROD.F OLD\n{}STATUS FILE F (PATH=a)\nPLACE FILE F (DSN={})\n",
                             commands, dsname),
                 {}, full_file())
          .ids();
    };
    EXPECT_THAT(named("PROD.F"), Contains("MSZ530W")) << commands;
    EXPECT_THAT(named("PROD.F2"), Not(Contains("MSZ530W"))) << commands;
  }
}

TEST(LiveDataSets, ADraftLeavesAnIncreaseItsNameAndItsExtent) {
  for (const char* volume : {"(DEVICE=3390-9)", "(DEVICE=3390-9 START=15 SIZE=9000)", "DEVICE=3390-9"}) {
    const Outcome increase = run_deck(
        fmt::format("OPTION SYSTEM=VSE\nSTATUS FILE F (PATH=a)\nVOLUME V1 {}\nPLACE FILE F (DSN=PROD.F.X1)\n", volume),
        {}, full_file());
    // 267 pages, at eight to a track.
    EXPECT_THAT(increase.punch(), ::testing::AllOf(HasSubstr("'PROD.F.X1'"), HasSubstr("V1,,,15,75\n"))) << volume;
    const Outcome drafted = run_deck(increase.cards(), {}, full_file());
    EXPECT_THAT(drafted.punch(), ::testing::AllOf(HasSubstr(".F.NEW'"), HasSubstr("V1,,,90,"))) << increase.cards();
  }
}

TEST(LiveDataSets, Model204StopsBeforeADraft) {
  for (const char* start :
       {"DEFINE DATASET F WITH DSN=PROD.F OLD\n",
        "//J JOB 1\n//S EXEC PGM=BATCH204\n//F DD DSN=PROD.F,DISP=OLD\n//CCAIN DD *\nPAGESZ=6184\n"}) {
    const std::string cards = run_deck(std::string(start) + "*+STATUS FILE F (PATH=a)\n", {}, full_file()).cards();
    EXPECT_LT(cards.find("\nEOJ\n"), cards.find("CREATE FILE F")) << cards;
    EXPECT_THAT(run_deck(cards, {}, full_file()).punch(), HasSubstr("DSN=PROD.F.NEW,")) << cards;
  }
}

TEST(LiveDataSets, TheMembersOfALiveGroupGetNewNames) {
  const std::string deck = file_deck("", records_of_length(190000, 50, " MEMBERS=2") + "STATUS FILE * (PATH=a)\n");
  for (const char* listed : {"F", "F1", "F2"}) {
    const Outcome outcome = run_deck(deck, {}, full_file(listed));
    EXPECT_THAT(outcome.punch(), ::testing::AllOf(HasSubstr(".F1.NEW,"), HasSubstr(".F2.NEW,"))) << listed;
    EXPECT_THAT(outcome.text_of("MSZ834I"), HasSubstr(listed));
  }
  EXPECT_THAT(run_deck(deck, {}, full_file("G")).punch(), Not(HasSubstr(".NEW")));
}

}  // namespace
}  // namespace m204::test
