// Copybooks that include others, and records that stand in a program or a DCLGEN member.
#include "tests/utility/data/profiling.hpp"

namespace m204::test {
namespace {

const char* const two_parts = "2 PART=2/6 MAKER=2/7";

Outcome with_members(Files files, Strings arguments = {}) {
  files.try_emplace("data", ebcdic("P01ACMEP02ZED "));
  arguments.insert(arguments.end(),
                   {"--profile", "data", "--copybook", "src/main.cpy", "--json", "json", "--report", "report"});
  return run_program(arguments, std::move(files));
}

TEST(Includes, NestWithReplacingFromTheFolderAndThenTheLibrary) {
  const Files files{{"src/main.cpy", "01 R. COPY OUTER REPLACING ==:W:== BY ==4==."},
                    {"src/outer.cpy", "05 PART PIC XXX. EXEC SQL INCLUDE INNER END-EXEC."},
                    {"lib/OUTER", "05 WRONG PIC X."},
                    {"lib/INNER", "05 MAKER PIC X(:W:)."}};
  EXPECT_EQ(fields_of(with_members(files, {"--copylib", "lib"})), two_parts);
  EXPECT_THAT(with_members(files).text_of("MSZ715E"), HasSubstr("In src/outer.cpy line 1, the member INNER"));
}

TEST(Includes, ReplacePartsOfWordsOnlyWhenAskedTo) {
  const auto names = [](const std::string& replacing) {
    return fields_of(with_members({{"src/main.cpy", "01 R. COPY M REPLACING " + replacing + "."},
                                   {"src/M.cpy", "05 PART PIC XXX. 05 PART-MAKER PIC X(4)."}}));
  };
  EXPECT_EQ(names("PART BY ID"), "2 ID=2/6 PART.MAKER=2/7");
  EXPECT_EQ(names("LEADING ==PART-== BY ===="), two_parts);
}

TEST(Includes, ThatLoopOrMultiplyAreRefused) {
  EXPECT_THAT(with_members({{"src/main.cpy", "01 R. COPY A."}, {"src/A", "COPY B."}, {"src/B", "COPY MAIN."}})
                  .text_of("MSZ715E"),
              HasSubstr("includes itself"));
  Files doubling{{"src/main.cpy", "01 R. COPY M0."}, {"src/M18", "05 A PIC X."}};
  for (int depth = 0; depth < 18; ++depth)
    doubling[fmt::format("src/M{}", depth)] = fmt::format("COPY M{0}. COPY M{0}.", depth + 1);
  EXPECT_THAT(with_members(doubling).text_of("MSZ715E"), HasSubstr("too many"));
}

TEST(Includes, StayInTheirFoldersAndAreNeverReplaced) {
  const std::string items = "05 PART PIC XXX. 05 MAKER PIC X(4).";
  EXPECT_EQ(with_members({{"src/main.cpy", "01 R. COPY '../secret'."}, {"secret", items}}).code, 8);
  for (const char* output : {"--cards", "--punch", "--csv", "--html"}) {
    const Outcome outcome = with_members({{"src/main.cpy", "01 R. COPY M."}, {"src/M", items}}, {output, "src/M"});
    EXPECT_GE(outcome.code, 8) << output;
    EXPECT_EQ(outcome.files.at("src/M"), items) << output;
  }
}

TEST(Programs, GiveTheRecordOfTheirFileOrAskWhich) {
  const auto program = [](const std::string& files) {
    return Files{{"src/main.cpy",
                  "IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\nDATA DIVISION.\nFILE SECTION.\n"
                  "FD PARTS RECORDING MODE F.\n01 R.\n05 :X:-PART PIC XXX.\n05 :X:-MAKER PIC X(4).\n" +
                      files + "WORKING-STORAGE SECTION.\n01 W.\n05 N PIC 9.\nPROCEDURE DIVISION.\nSTOP RUN.\n"}};
  };
  EXPECT_EQ(fields_of(with_members(program(""))), two_parts);
  const Files two = program("FD LOG.\n01 L.\n05 TEXT PIC X(7).\n");
  EXPECT_THAT(with_members(two).text_of("MSZ715E"), HasSubstr("PARTS, LOG"));
  EXPECT_EQ(fields_of(with_members(two, {"--record", "parts"})), two_parts);
  EXPECT_EQ(fields_of(with_members(two, {"--record", "L"})), "2 TEXT=2/13");
}

TEST(Programs, WhoseFileHidesItsItemsAreAskedAbout) {
  for (const char* record : {"01 IN-REC PIC X(7).", "01 IN-REC. 05 K PIC XX. 05 FILLER PIC X(5)."}) {
    const Files files{
        {"src/main.cpy", fmt::format("DATA DIVISION.\nFILE SECTION.\nFD IN-FILE.\n{}\nWORKING-STORAGE SECTION.\n"
                                     "01 W.\n05 PART PIC XXX.\n05 MAKER PIC X(4).\n",
                                     record)}};
    EXPECT_THAT(with_members(files).text_of("MSZ715E"), HasSubstr("IN-FILE, W"));
    EXPECT_EQ(fields_of(with_members(files, {"--record", "W"})), two_parts);
  }
}

TEST(Programs, GiveTheLengthOfFixedRecords) {
  const Outcome outcome = with_members(
      {{"src/main.cpy", "FD F RECORD CONTAINS 14 CHARACTERS.\n01 R. 05 PART PIC XXX. 05 MAKER PIC X(4)."}});
  EXPECT_EQ(fields_of(outcome), "1 PART=1/3 MAKER=1/4");
  EXPECT_EQ(outcome.code, 4);
  EXPECT_EQ(outcome.file().at("load").at("bytes").at("unread"), 7);
  EXPECT_EQ(fields_of(with_members(
                {{"src/main.cpy", "FD F RECORD CONTAINS 14 TO 20.\n01 R. 05 PART PIC XXX. 05 MAKER PIC X(4)."}})),
            two_parts);
}

TEST(Programs, KeepTheMembersOfTheirOtherDivisions) {
  const Outcome outcome =
      with_members({{"src/main.cpy",
                     "DATA DIVISION.\nFILE SECTION.\nFD F.\n01 R.\n05 A PIC X(7).\nPROCEDURE DIVISION.\nCOPY STOPS.\n"},
                    {"src/stops.cpy", "MOVE 1 TO N."}},
                   {"--html", "src/stops.cpy"});
  EXPECT_EQ(outcome.files.at("src/stops.cpy"), "MOVE 1 TO N.");
  EXPECT_THAT(outcome.ids(), Contains("MSZ004E"));
}

TEST(Programs, DeclareTableShowsWhereNullIndicatorsAre) {
  const std::string member =
      "EXEC SQL DECLARE T TABLE (MAKER CHAR(4), PART CHAR(3) NOT NULL) END-EXEC.\n"
      "01 DCLT. 10 MAKER PIC X(4). 10 PART PIC XXX.";
  const std::string present(1, '\0');
  const std::string nothing(4, '\0');
  const auto fields = [&](const std::string& first, const std::string& second) {
    return fields_of(
        by_copybook(member, with_descriptor(first + ebcdic("P01")) + with_descriptor(second + ebcdic("P02"))));
  };
  EXPECT_EQ(fields(ebcdic("ACME") + present, nothing + ebcdic("?")), "2 MAKER=1/4 PART=2/6");
  EXPECT_EQ(fields(present + ebcdic("ACME"), "\xFF" + nothing), "2 MAKER=1/4 PART=2/6");
  EXPECT_EQ(fields(ebcdic("ACME"), ebcdic("    ")), "2 MAKER=1/4 PART=2/6");
}

}  // namespace
}  // namespace m204::test
