// Data that is not the whole of the file: a sample, the front, or a file that will grow.
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

Outcome profile_with(const std::string& csv, const std::string& cards, const std::string& operands = "",
                     const std::string& parameters = "") {
  return run_deck(file_deck(parameters, cards + "\nPROFILE FILE F (PATH=data " + operands + ")"), {}, {{"data", csv}});
}

std::string dates_in_runs() {
  std::string csv = "DAY,TEXT\n";
  for (int record = 0; record < 200000; ++record) csv += fmt::format("{},{:60}\n", 20200000 + record / 1000, record);
  return csv;
}

TEST(Growth, AddsToTheBitmapsThatWereMeasured) {
  const std::string csv = dates_in_runs();
  const std::string fields = "DEFINE FIELD DAY (KEY)\nDEFINE FIELD TEXT\n";
  const Outcome now = profile_with(csv, fields);
  EXPECT_GE(now.need("bitmap_pages"), 200);
  const Outcome grown = profile_with(csv, fields + "ESTIMATE FILE F (GROWTH=5 YEARS=1)");
  EXPECT_EQ(grown.code, 0);
  EXPECT_GE(grown.need("bitmap_pages"), 210);
  EXPECT_LE(grown.need("table_d_pages"), now.need("table_d_pages") * 115 / 100);
  const Outcome one_more = profile_with(csv, fields + "ESTIMATE FILE F (RECORDS=200001)");
  EXPECT_EQ(one_more.code, 0);
  EXPECT_GE(one_more.final("DSIZE"), now.final("DSIZE"));
}

TEST(Growth, CarriesOnADriftInLength) {
  std::string csv = "TEXT\n";
  for (std::size_t record = 0; record < 20000; ++record) csv += std::string(50 + record / 400, 'x') + "\n";
  const Outcome outcome = profile_with(csv, "DEFINE FIELD TEXT\nESTIMATE FILE F (GROWTH=100 YEARS=1)");
  // From 50 bytes to 150, with 8 more in each record.
  EXPECT_GE(outcome.need("table_b_pages"), 40000 * (100 + 8) / 6140);
}

TEST(Sample, BoundsTheDistinctValuesFromAbove) {
  // 8,600 values in two records each and 24,800 in one, of which a hundredth is read.
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    Random random(seed);
    std::string csv = "K\n";
    for (int record = 0; record < 42000; ++record) {
      if (random.one_in(100)) csv += fmt::format("{}\n", (record < 17200 ? record / 2 : record) * 7919 % 100003);
    }
    const Outcome outcome = profile_with(csv, "DEFINE FIELD K (KEY)\nESTIMATE FILE F (RECORDS=42000)", "SAMPLE=RANDOM");
    EXPECT_EQ(outcome.code, 0);
    EXPECT_GE(outcome.final("CSIZE") * 877, 33400 * 2) << seed;
    EXPECT_LE(outcome.need("table_c_cells"), 42000 * 2 * 105 / 100) << seed;
  }
}

TEST(Sample, IsScaledAndMarked) {
  Random random(5);
  std::string csv = "ID,EVEN,FEW\n";
  for (int record = 0; record < 30000; ++record)
    csv += fmt::format("{},{},{}\n", 100000 + record, random.between(100000, 149999), random.between(10, 59));
  const Outcome outcome =
      profile_with(csv, "DEFINE ID (KEY) EVEN (KEY) FEW (KEY)\nESTIMATE FILE F (RECORDS=300000)", "SAMPLE=RANDOM");
  EXPECT_EQ(outcome.code, 0);
  const Json& fields = outcome.file().at("fields");
  EXPECT_EQ(fields.at(0).at("distinct_values"), 300000);
  EXPECT_GE(fields.at(1).at("distinct_values"), 50000);
  EXPECT_LE(fields.at(1).at("distinct_values"), 100000);
  EXPECT_EQ(fields.at(2).at("distinct_values"), 50);
  EXPECT_EQ(fields.at(1).at("estimated"), true);
  EXPECT_GE(outcome.file().at("load").at("table_b_pages"), up(300000, 6140 / 28));
}

TEST(Sample, ThatIsInOrderOrDriftsIsTakenAsTheFront) {
  const auto faults_with = [](auto row, const char* operands = "") {
    Random random(3);
    std::string csv = "A,B\n";
    for (Count record = 0; record < 5000; ++record)
      csv += row(record, random) + "," + random.text(random.between(1, 250)) + "\n";
    return profile_with(csv, "DEFINE FIELD A\nDEFINE FIELD B\nESTIMATE FILE F (RECORDS=25000)", operands).faults();
  };
  const auto counting = [](Count record, Random&) { return std::to_string(record); };
  const auto counting_down = [](Count record, Random&) { return fmt::format("C{}", 9000 - record); };
  const auto drifting = [](Count record, Random& random) { return random.text(20 + record / 500); };
  const auto shuffled = [](Count, Random& random) { return random.text(random.between(5, 30)); };
  EXPECT_THAT(faults_with(counting), ElementsAre("MSZ712W@9"));
  EXPECT_THAT(faults_with(counting_down), ElementsAre("MSZ712W@9"));
  EXPECT_THAT(faults_with(drifting), ElementsAre("MSZ712W@9"));
  // One byte in all, beside a field whose length varies by hundreds.
  const auto hidden = [](Count record, Random& random) { return random.text(20 + record / 2500); };
  EXPECT_THAT(faults_with(hidden), ElementsAre("MSZ712W@9"));
  EXPECT_THAT(faults_with(counting, "SAMPLE=RANDOM"), IsEmpty());
  EXPECT_THAT(faults_with(shuffled), IsEmpty());
  EXPECT_THAT(faults_with(shuffled, "SAMPLE=FRONT"), ElementsAre("MSZ712W@9"));
}

TEST(Sample, ThatIsOnlyTakenAsRandomSaysWhatIsAtRisk) {
  Random random(3);
  std::string csv = "A\n";
  for (Count record = 0; record < 1000; ++record) csv += random.text(20) + "\n";
  const std::string cards = "DEFINE FIELD A\nESTIMATE FILE F (RECORDS=25000)";
  EXPECT_THAT(profile_with(csv, cards).text_of("MSZ707I"), HasSubstr("may be too small"));
  EXPECT_THAT(profile_with(csv, cards, "SAMPLE=RANDOM").text_of("MSZ707I"), testing::EndsWith("are estimates."));
}

TEST(Sample, WhoseLengthsHintAtARiseIsWarnedOfWhereThatWouldMatter) {
  // 1,000 lengths of 180 to 220 bytes: the slope's standard error is 11.8 * sqrt(12 / 1000) = 1.3 bytes.
  const auto warned_of_100 = [](Count rise, Count records, const char* operands = "") {
    int warned = 0;
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
      Random random(seed);
      std::string csv = "A\n";
      for (Count record = 0; record < 1000; ++record)
        csv += random.text(random.between(180, 220) + (rise * record + random.between(0, 999)) / 1000) + "\n";
      const std::string cards = fmt::format("DEFINE FIELD A\nESTIMATE FILE F (RECORDS={})", records);
      warned += profile_with(csv, cards, operands).code == 4 ? 1 : 0;
    }
    return warned;
  };
  // 4 bytes are 3.1 errors: 86 in 100 pass two errors, and about 40 the three and a half that make a drift.
  EXPECT_GE(warned_of_100(4, 40000), 75);
  // Over twice the records, that rise adds only 1%.
  EXPECT_LE(warned_of_100(4, 2000), 60);
  EXPECT_LE(warned_of_100(0, 40000), 8);
  EXPECT_EQ(warned_of_100(4, 40000, "SAMPLE=RANDOM"), 0);
}

TEST(HashKey, WithMoreRecordsThanItsPagesHoldIsAnError) {
  const auto outcome_with = [](int on_one_key, const std::string& cards = "*", const char* operands = "") {
    std::string csv = "K,A,A\n";
    for (int record = 0; record < 5000; ++record)
      csv += fmt::format("{:08},{:x<240},{:x<240}\n", record < on_one_key ? 0 : record, "", "");
    return profile_with(csv, "HASH K\nDEFINE FIELD A\n" + cards, operands, "FILEORG=8");
  };
  EXPECT_THAT(outcome_with(500).text_of("MSZ417E"),
              HasSubstr("500 records have the same hash key. They must all fit on 17 pages"));
  EXPECT_EQ(outcome_with(60).code, 0);
  EXPECT_THAT(outcome_with(60, "OPTION HASHSPIL=3").text_of("MSZ417E"), HasSubstr("fit on 4 pages"));
  EXPECT_EQ(outcome_with(500, "OPTION HASHSPIL=200").code, 0);
  EXPECT_THAT(outcome_with(1, "ESTIMATE FILE F (RECORDS=90000)", "SAMPLE=RANDOM").ids(), Contains("MSZ713W"));
}

// Without the sizes that it was completed with.
std::string unsized(const std::string& cards) {
  std::string deck;
  for (const std::string& line : lines_of(cards)) {
    if (line.rfind("PARAMETER", 0) != 0 || line.rfind("PARAMETER FILEORG", 0) == 0) deck += line + "\n";
  }
  return deck;
}

template <typename Row>
std::string csv_of(const char* header, Count records, Row row) {
  Random random(1);
  std::string csv = header;
  for (Count record = 0; record < records; ++record) csv += "\n" + row(record, random);
  return csv + "\n";
}

TEST(Growth, CarriesOnADriftInAnIndexedField) {
  // A unique value that gets longer, and a unique key that comes ever more often.
  const auto row = [](Count record, Random& random) {
    return fmt::format("{:06}{},{}", record, random.text(4 + record / 600),
                       random.between(0, 59999) < record ? std::to_string(record) : "");
  };
  const std::string fields = "DEFINE FIELD A (ORD CHAR)\nDEFINE FIELD B (KEY)\n";
  const Outcome whole = profile_with(csv_of("A,B", 60000, row), fields);
  const std::string growth = "ESTIMATE FILE F (GROWTH=100 YEARS=1)\n";
  const std::string half = csv_of("A,B", 30000, row);
  for (const Outcome& grown :
       {profile_with(half, fields + growth), run_deck(unsized(profile_with(half, fields).cards()) + growth)}) {
    for (const char* table : {"table_b_pages", "table_c_cells", "table_d_pages"}) {
      EXPECT_GE(grown.need(table), whole.need(table) * 95 / 100) << table;
      // Later keys are added online, and leave their leaves half full.
      EXPECT_LE(grown.need(table), whole.need(table) * (table == std::string("table_d_pages") ? 200 : 125) / 100)
          << table;
    }
  }
}

TEST(Sample, WhoseValuesClimbUnevenlyIsTakenAsTheFront) {
  const std::string csv = csv_of("A", 10000, [](Count record, Random& random) {
    return std::to_string(100000 + record / 40 + random.between(0, 299));
  });
  EXPECT_THAT(profile_with(csv, "DEFINE FIELD A (KEY)\nESTIMATE FILE F (RECORDS=300000)").text_of("MSZ712W"),
              HasSubstr("shift"));
}

TEST(HashKey, ThatRepeatsNeedsMoreThanAnAverage) {
  const auto faults_with = [](const char* estimates) {
    return run_deck(file_deck("FILEORG=8",
                              fmt::format("HASH K\nESTIMATE FILE F (RECORDS=60000)\nESTIMATE FIELD K (LENGTH=10 {}",
                                          estimates)))
        .faults();
  };
  EXPECT_THAT(faults_with("VALUES=54100)"), ElementsAre("MSZ420W@8"));
  EXPECT_THAT(faults_with("VALUES=UNIQUE)"), IsEmpty());
  EXPECT_THAT(faults_with(")\nESTIMATE VALUES K (COUNT=12000 RECORDS=5)"), IsEmpty());
}

TEST(DerivedFields, FollowWhatWasMeasured) {
  const std::string csv = csv_of("A,B,N,L,L", 20000, [](Count, Random& random) {
    return fmt::format("{},{},{},x,{}", random.between(1, 30), random.between(1, 40), random.between(0, 999999),
                       random.pick({"", "y"}));
  });
  const Outcome outcome = profile_with(
      csv,
      "DEFINE FIELD A (AT-MOST-ONE)\nDEFINE FIELD B (AT-MOST-ONE)\nDEFINE FIELD N (ORD NUM)\nDEFINE FIELD L\n"
      "DEFINE FIELD BOTH (KEY CONCATENATION-OF A WITH B)\nDEFINE FIELD PART (ORD NUM INVISIBLE CHUNK 1000 FOR "
      "N)\nDEFINE FIELD LINES (KEY COUNT-OCCURRENCES-OF L)",
      "", "FILEORG=X'100'");
  ASSERT_EQ(outcome.code, 0) << outcome.errors;
  const Json& fields = outcome.file().at("fields");
  EXPECT_EQ(fields.at(4).at("distinct_values"), 30 * 40);
  EXPECT_EQ(fields.at(5).at("distinct_values"), 2 * 1000 + 1);
  EXPECT_EQ(fields.at(6).at("distinct_values"), 3);
  EXPECT_EQ(run_deck(outcome.cards()).file().at("need"), outcome.file().at("need"));
}

TEST(CompletedDeck, KeepsTheWarningsOfAPartOfTheFile) {
  const std::string rising =
      csv_of("K", 2000, [](Count record, Random& random) { return random.text(20 + record / 100); });
  const std::string level = csv_of("K", 2000, [](Count, Random& random) { return random.text(20); });
  const std::string more = "\nESTIMATE FILE F (RECORDS=20000)";
  const auto read_back = [](const Outcome& profiled) { return run_deck(profiled.cards()); };
  const Outcome front = profile_with(rising, "DEFINE FIELD K" + more);
  EXPECT_THAT(front.text_of("MSZ712W"), HasSubstr("SAMPLE=FRONT"));
  EXPECT_THAT(read_back(front).ids(), Contains("MSZ712W"));
  EXPECT_THAT(read_back(read_back(front)).ids(), Contains("MSZ712W"));
  EXPECT_THAT(read_back(profile_with(level, "DEFINE FIELD K" + more, "SAMPLE=FRONT")).ids(), Contains("MSZ712W"));
  EXPECT_THAT(read_back(profile_with(level, "HASH K" + more, "", "FILEORG=8")).ids(), Contains("MSZ713W"));
  EXPECT_EQ(read_back(profile_with(rising, "DEFINE FIELD K" + more, "SAMPLE=RANDOM")).code, 0);
  EXPECT_EQ(read_back(profile_with(rising, "DEFINE FIELD K")).code, 0);
}

TEST(CompletedDeck, DropsWhatAChangeOutdates) {
  const std::string notes =
      csv_of("T", 1000, [](Count, Random& random) { return random.text(random.between(20, 189)); });
  const std::string inside =
      unsized(profile_with(notes, "DEFINE FIELD T (CLOB MINLOBE 200)", "", "FILEORG=X'100'").cards());
  EXPECT_EQ(run_deck(inside).final("ESIZE"), 1);
  const Outcome outside = run_deck(replaced(inside, "MINLOBE 200", "MINLOBE 0"));
  EXPECT_GE(outside.final("ESIZE"), 1000);
  EXPECT_THAT(outside.ids(), Contains("MSZ311W"));

  const std::string batches = csv_of(
      "S,K", 300000, [](Count record, Random& random) { return fmt::format("{},{}", random.text(6), record / 300); });
  const std::string cards =
      unsized(profile_with(batches, "DEFINE FIELD S\nDEFINE FIELD K (KEY)", "", "FILEORG=0").cards());
  const Outcome sorted =
      run_deck(replaced(replaced(cards, "PARAMETER FILEORG=0", "PARAMETER FILEORG=1"), "DEFINE FIELD S\n", "SORT S\n"));
  EXPECT_GE(sorted.need("table_c_cells"), 1000 * (1 + sorted.need("segments") - 1));
  EXPECT_LT(run_deck(replaced(cards, "F (RECORDS=300000)", "F (RECORDS=30000)")).need("table_c_cells"), 1000 * 2 + 10);
}

TEST(CompletedDeck, DoesNotHideALaterNeed) {
  const std::string cards =
      profile_with(dates_in_runs(), "DEFINE FIELD DAY (KEY)\nDEFINE FIELD TEXT (CODED)\n*").cards();
  EXPECT_THAT(cards, HasSubstr("SPREAD=CLUSTERED"));
  EXPECT_THAT(run_deck(cards).faults(), IsEmpty());
  EXPECT_THAT(run_deck(replaced(cards, "TEXT (CODED)", "TEXT (CODED ORD CHAR)")).text_of("MSZ404W"),
              HasSubstr("DSIZE"));
  const Outcome longer = run_deck(replaced(cards, "TEXT (CODED)", "TEXT"));
  EXPECT_THAT(longer.ids(), Contains("MSZ418I"));
  EXPECT_THAT(longer.text_of("MSZ404W"), HasSubstr("BSIZE"));
  EXPECT_THAT(run_deck(replaced(cards, "COUNT=200 RECORDS=1000", "COUNT=100 RECORDS=1000")).ids(), Contains("MSZ310E"));
  EXPECT_THAT(run_deck(replaced(cards, "F (RECORDS=200000)", "F (RECORDS=300000)")).text_of("MSZ404W"), Not(IsEmpty()));
}

}  // namespace
}  // namespace m204::test
