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
  EXPECT_LE(grown.final("DSIZE"), now.final("DSIZE") * 115 / 100);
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

TEST(HashKey, WithMoreRecordsThanItsPagesHoldIsAnError) {
  const auto outcome_with = [](int on_one_key, const std::string& cards = "*", const char* operands = "") {
    std::string csv = "K,A,A\n";
    for (int record = 0; record < 5000; ++record)
      csv += fmt::format("{:08},{:x<240},{:x<240}\n", record < on_one_key ? 0 : record, "", "");
    return profile_with(csv, "HASH K\nDEFINE FIELD A\n" + cards, operands, "FILEORG=8");
  };
  EXPECT_THAT(outcome_with(500).text_of("MSZ417E"), HasSubstr("500 records, and the 17 pages"));
  EXPECT_EQ(outcome_with(60).code, 0);
  EXPECT_THAT(outcome_with(60, "OPTION HASHSPIL=3").text_of("MSZ417E"), HasSubstr("the 4 pages"));
  EXPECT_EQ(outcome_with(500, "OPTION HASHSPIL=200").code, 0);
  EXPECT_THAT(outcome_with(1, "ESTIMATE FILE F (RECORDS=90000)", "SAMPLE=RANDOM").ids(), Contains("MSZ713W"));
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
