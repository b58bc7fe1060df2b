// Tables C and D from estimates: each value costs the segments that can hold it, in the costliest order.
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

Outcome sized(const std::string& attributes, Count records, const std::string& estimates,
              const std::string& more = "") {
  return run_deck(file_deck(records > 10000000 ? "FILEORG=X'200'" : "",
                            fmt::format("DEFINE FIELD A ({})\nDEFINE FIELD TEXT\nESTIMATE FILE F (RECORDS={})\n"
                                        "ESTIMATE FIELD TEXT (LENGTH=60)\nESTIMATE FIELD A ({})\n{}",
                                        attributes, records, estimates, more)));
}

TEST(IndexNeed, AKeyInTwoRecordsTakesThreeCells) {
  for (const Count records : {200000, 5000000, 40000000}) {
    const Outcome outcome = sized("KEY", records, fmt::format("LENGTH=10 VALUES={}", records / 2));
    EXPECT_EQ(outcome.code, 0);
    EXPECT_EQ(outcome.need("table_c_cells"), records / 2 * 3);
    EXPECT_EQ(outcome.final("CSIZE"), up(records / 2 * 3 * 12, 8770));
    EXPECT_GT(outcome.worksheet("CSIZE"), outcome.final("CSIZE"));
    EXPECT_THAT(outcome.file().at("reasons").at("CSIZE").get<std::string>(), HasSubstr("cells"));
  }
}

TEST(IndexNeed, AnOrderedValueInTwoRecordsCostsTwoSegmentsAtMost) {
  constexpr Count values = 2500000;
  constexpr Count value_bytes = 10 + 1 + 2;
  const Outcome apart =
      sized("ORDERED CHARACTER", 2 * values, "LENGTH=10 SPREAD=EVEN", "ESTIMATE VALUES A (COUNT=2500000 RECORDS=2)");
  EXPECT_NEAR(static_cast<double>(apart.need("tree_bytes")), values * (value_bytes + 2 * 4), values / 10.0);
  // Side by side, the two are past IMMED, so they take a list of 6 bytes and its address.
  const Outcome together = sized("ORDERED CHARACTER", 2 * values, "LENGTH=10 SPREAD=CLUSTERED",
                                 "ESTIMATE VALUES A (COUNT=2500000 RECORDS=2)");
  EXPECT_NEAR(static_cast<double>(together.need("tree_bytes")), values * (value_bytes + 5), values / 100.0);
  EXPECT_GE(together.need("list_pages"), values * 6 / 5222);
  const Outcome open = sized("ORDERED CHARACTER", 2 * values, "LENGTH=10 VALUES=2500000");
  EXPECT_GE(open.need("table_d_pages"), std::max(apart.need("table_d_pages"), together.need("table_d_pages")));
  EXPECT_LT(open.final("DSIZE"), 13500);
}

TEST(IndexNeed, DatesMayEachFillABitmap) {
  const Outcome open = sized("KEY", 200000, "LENGTH=8 VALUES=200");
  EXPECT_GE(open.final("DSIZE") - open.final("DPGSRES"), 209 * 11 / 10);
  EXPECT_LE(open.final("DSIZE"), 209 * 135 / 100);
}

TEST(IndexNeed, TheCardThatIsNamedSavesWhatIsSaid) {
  for (const char* attributes : {"KEY", "ORDERED CHARACTER"}) {
    const Outcome open = sized(attributes, 3000000, "LENGTH=8 VALUES=3000");
    ASSERT_THAT(open.ids(), Contains("MSZ468I"));
    Count tried = 0;
    for (const Json& matter : open.file().at("open")) {
      const std::string card = matter.at("card");
      if (card.find("COUNT=n") != std::string::npos) continue;
      const Outcome settled = sized(attributes, 3000000, "LENGTH=8 VALUES=3000", card);
      const double saved = open.file().at("pages").get<double>() - settled.file().at("pages").get<double>();
      EXPECT_NEAR(saved, matter.at("pages_saved").get<double>(), 5 + saved / 20) << card;
      ++tried;
    }
    EXPECT_GT(tried, 0) << attributes;
  }
}

TEST(IndexNeed, ABinaryFieldHoldsNineDigits) {
  EXPECT_EQ(sized("BINARY", 1000, "LENGTH=9").file().at("record_length"), 5 + 63 + 6);
  EXPECT_EQ(sized("BINARY", 1000, "LENGTH=10").file().at("record_length"), 5 + 63 + 3 + 10);
  const char* const coded = "BINARY CODED FEW-VALUED KEY";
  EXPECT_EQ(sized(coded, 90000, "LENGTH=9 VALUES=UNIQUE").final("FVFPG"), 1);
  const Outcome tenth = sized(coded, 90000, "LENGTH=9 VALUES=UNIQUE NONNUMERIC=10");
  EXPECT_EQ(tenth.final("FVFPG"),
            sized(coded, 90000, "LENGTH=9 VALUES=UNIQUE NONNUMERIC=10 CODES=9000").final("FVFPG"));
  EXPECT_GE(tenth.final("FVFPG") * tenth.final("ASTRPPG"), 9000);
}

// What is worked out is what a person would have typed.
TEST(DerivedFields, NeedNoEstimates) {
  const std::string fields =
      "DEFINE FIELD DAY (ORD NUM)\nDEFINE FIELD TOWN (AT-MOST-ONE)\nDEFINE FIELD KIND (AT-MOST-ONE)\nDEFINE FIELD "
      "LINE\n"
      "DEFINE FIELD MONTH (ORD NUM INVISIBLE CHUNK 100 FOR DAY)\n"
      "DEFINE FIELD BOTH (ORD CHAR CONCATENATION-OF TOWN WITH KIND)\n"
      "DEFINE FIELD LINES (COUNT-OCCURRENCES-OF LINE)\nDEFINE FIELD MADE (ORD CHAR CREATE-TIME)\n"
      "DEFINE FIELD MAKER (CREATE-USER)\nESTIMATE FILE F (RECORDS=100000)\n"
      "ESTIMATE FIELD DAY (LENGTH=4 DIGITS=4 VALUES=3000)\nESTIMATE FIELD TOWN (LENGTH=12 VALUES=50)\n"
      "ESTIMATE FIELD KIND (LENGTH=2 VALUES=4)\nESTIMATE FIELD LINE (LENGTH=20 PERRECORD=3)\n";
  const Outcome outcome = run_deck(file_deck("FILEORG=X'100'", fields));
  ASSERT_EQ(outcome.code, 0) << outcome.errors;
  const auto field = [&](std::size_t index, const char* key) { return outcome.file().at("fields").at(index).at(key); };
  EXPECT_EQ(field(4, "distinct_values"), 2 * 10000 / 100 + 1);
  EXPECT_EQ(field(5, "average_length"), 12 + 1 + 2);
  EXPECT_EQ(field(5, "distinct_values"), 50 * 4);
  EXPECT_EQ(field(6, "average_length"), 2);
  EXPECT_EQ(field(7, "average_length"), 20);
  EXPECT_EQ(field(7, "distinct_values"), 100000);
  EXPECT_EQ(field(8, "average_length"), 10);
  const Outcome typed = run_deck(file_deck("FILEORG=X'100'", fields + "ESTIMATE FIELD BOTH (LENGTH=9 VALUES=70)"));
  EXPECT_EQ(typed.file().at("fields").at(5).at("distinct_values"), 70);
}

TEST(Capacity, SaysFirstThatTheIndexesCannotFit) {
  const std::string fields = "DEFINE FIELD NO (KEY)\nDEFINE FIELD NAME (ORDERED CHARACTER)\n";
  const Outcome outcome = run_deck(file_deck("BSIZE=5000,BRECPPG=60", fields));
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ419W@1"));
  EXPECT_THAT(outcome.text_of("MSZ419W"), HasSubstr("300,000"));
  const Json& capacity = outcome.file().at("capacity");
  EXPECT_EQ(capacity.at("B").at("records"), 300000);
  // One page has 877 cells, and a unique value takes two.
  EXPECT_EQ(capacity.at("C").at("records"), 430);
  const Outcome ample = run_deck(file_deck("BSIZE=5000,BRECPPG=60,CSIZE=700,DSIZE=1100", fields));
  EXPECT_THAT(ample.faults(), IsEmpty());
  EXPECT_NEAR(ample.file().at("capacity").at("C").at("records").get<double>(), 700 * 877 / 2.0, 10000);
}

}  // namespace
}  // namespace m204::test
