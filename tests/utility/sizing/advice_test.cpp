// Advice is tried before it is given: following it gives the pages that it names, and they pay or buy something.
#include <regex>

#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

// A deck in the parts that advice may change.
struct Design {
  std::map<std::string, std::string> parameters;
  std::string file_estimates;
  std::string attributes;  // Of field A.
  std::string field_estimates;
  std::string other_cards;

  [[nodiscard]] Outcome run() const {
    std::string cards = "CREATE FILE F\n";
    for (const auto& [name, value] : parameters) cards += fmt::format("PARAMETER {}={}\n", name, value);
    return run_deck(fmt::format("{}END\nDEFINE FIELD A ({})\nESTIMATE FIELD A ({})\n{}ESTIMATE FILE F ({})\n", cards,
                                attributes, field_estimates, other_cards, file_estimates));
  }
};

Design random_design(std::uint64_t seed) {
  Random random(seed);
  const Count records = random.on_log_scale(1000, 2000000);
  Design design;
  design.file_estimates = random.pick({"", "", "LOADED=50", "LOADED=80", "UPDATES=ONLINE", "UPDATES=ONLINE"});
  design.attributes = random.pick({"ORD CHAR", "KEY", "KEY CODED FEW-VALUED"});
  design.field_estimates = design.attributes == "ORD CHAR"
                               ? "LENGTH=9 VALUES=UNIQUE"
                               : fmt::format("LENGTH=9 VALUES={}", random.on_log_scale(2, 990));
  const Count length = random.on_log_scale(20, records > 100000 ? 900 : 5000);
  design.other_cards = records_of_length(records, length);
  for (Count field = random.one_in(3) ? random.between(280, 380) : 0; field > 0; --field)
    design.other_cards +=
        fmt::format("DEFINE FIELD RARE.FIELD.{0:03} (BINARY)\nESTIMATE FIELD RARE.FIELD.{0:03} (PERRECORD=0)\n", field);
  if (random.one_in(3)) design.parameters["BRECPPG"] = std::to_string(random.between(2, 3) * 6140 / length);
  if (random.one_in(5)) design.parameters["BRESERVE"] = "17";
  design.file_estimates += " PROCEDURES=0";
  return design;
}

std::string matched(const std::string& text, const char* pattern) {
  std::smatch match;
  return std::regex_search(text, match, std::regex(pattern)) ? match.str(1) : "";
}

// Returns false if the message advises no value.
bool follow(const std::string& id, const std::string& text, Design& design) {
  if (id == "MSZ457I") {
    design.attributes += " SPLITPCT " + matched(text, "with SPLITPCT (\\d+)");
    design.field_estimates += " ASCENDING";
  } else if (id == "MSZ458I" && !matched(text, "BRESERVE=(\\d+)").empty()) {
    design.parameters["BRESERVE"] = matched(text, "BRESERVE=(\\d+)");
  } else if (id == "MSZ459I") {
    design.file_estimates += " VARIATION=1";
  } else if (id == "MSZ461I") {
    design.parameters["ATRPG"] = "1";
  } else if (id == "MSZ462I") {
    design.attributes = replaced(design.attributes, "FEW", "MANY");
  } else if (id == "MSZ463I") {
    design.parameters["BRECPPG"] = matched(text, "BRECPPG=(\\d+)");
  } else if (id == "MSZ466I") {
    design.parameters["BRESERVE"] = "17";
  } else {
    return false;
  }
  return true;
}

// What a larger file buys.
void expect_gain(const std::string& id, const Outcome& before, const Outcome& after) {
  if (id == "MSZ458I" || id == "MSZ459I") {
    const auto in_table_b = [](const Outcome& outcome) {
      return outcome.final("XSIZE") > 0 ? 0 : outcome.need("extension_records");
    };
    EXPECT_LT(in_table_b(after), in_table_b(before));
  } else if (id == "MSZ462I") {
    EXPECT_LT(after.final("FVFPG"), before.final("FVFPG"));
  } else {
    EXPECT_LE(after.file().at("pages"), before.file().at("pages"));
  }
}

TEST(Advice, GivesThePagesThatItNamesAndPays) {
  std::map<std::string, Count> followed;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Design design = random_design(seed);
    const Outcome before = design.run();
    ASSERT_LE(before.code, 4) << before.errors;
    for (const std::string& id : before.ids()) {
      Design changed = design;
      const std::string text = before.text_of(id);
      if (!follow(id, text, changed)) continue;
      SCOPED_TRACE(fmt::format("seed {}: {} {}", seed, id, text));
      const Outcome after = changed.run();
      ASSERT_LE(after.code, before.code) << after.errors;
      const Count now = before.file().at("pages");
      const Count then = after.file().at("pages");
      EXPECT_THAT(without_commas(text),
                  HasSubstr(now == then ? "would not change" : fmt::format("{} pages in place of {}.", then, now)));
      expect_gain(id, before, after);
      ++followed[id];
    }
  }
  EXPECT_EQ(followed.size(), 7U) << ::testing::PrintToString(followed);
}

const char* const customers =
    "DEFINE FIELD CUSTNO (ORD CHAR)\nDEFINE FIELD TOWN (ORD CHAR CODED)\nDEFINE FIELD TEXT\n"
    "ESTIMATE FIELD CUSTNO (LENGTH=10 VALUES=UNIQUE)\nESTIMATE FIELD TOWN (LENGTH=14 VALUES=2000)\n"
    "ESTIMATE FIELD TEXT (LENGTH=150)\nESTIMATE FILE F (RECORDS=1000000)\n";

TEST(Advice, OnGrowingRecordsIsNotUndoneByFollowingIt) {
  const std::string cards = std::string(customers) + "ESTIMATE FILE F (LOADED=50)";
  const Outcome growing = run_deck(file_deck("BRECPPG=256", cards));
  const std::string advice = growing.text_of("MSZ458I");
  const std::size_t start = advice.find("BRESERVE=");
  ASSERT_NE(start, std::string::npos);
  const Outcome followed =
      run_deck(file_deck("BRECPPG=256," + advice.substr(start, advice.find(' ', start) - start), cards));
  EXPECT_LT(followed.final("BSIZE"), growing.final("BSIZE"));
  EXPECT_EQ(followed.need("extension_records"), 0);
  EXPECT_GT(growing.need("extension_records"), 0);
  EXPECT_THAT(followed.ids(), Not(Contains("MSZ458I")));
}

TEST(Advice, SaysWhatDescendingKeysWouldTake) {
  const std::string deck = file_deck("",
                                     "DEFINE FIELD A (ORD CHAR SPLITPCT 90)\nESTIMATE FILE F (RECORDS=300000 "
                                     "UPDATES=ONLINE)\nESTIMATE FIELD A (LENGTH=12 VALUES=UNIQUE)\n");
  const Outcome descending = run_deck(deck + "ESTIMATE FIELD A (DESCENDING)");
  // Each leaf keeps a tenth of its 6120 bytes.
  EXPECT_GE(descending.need("tree_pages"), 300000 * (12 + 3 + 3) / 612);
  EXPECT_THAT(without_commas(run_deck(deck).text_of("MSZ469I")),
              HasSubstr("take " + descending.file().at("pages").dump()));
  EXPECT_THAT(descending.ids(), Not(Contains("MSZ469I")));
}

TEST(Variation, ThatASizeIsSaidToBearFitsIt) {
  Count borne_in_all = 0;
  for (Count length = 20; length < 3000; length += length / 3) {
    const Outcome plain = run_deck(file_deck("", records_of_length(50000, length)));
    const Count borne = plain.file().at("variation_borne");
    borne_in_all += borne;
    const Outcome varied =
        run_deck(file_deck(fmt::format("XSIZE=0,BSIZE={},BRECPPG={},BRESERVE={}", plain.final("BSIZE"),
                                       plain.final("BRECPPG"), plain.final("BRESERVE")),
                           records_of_length(50000, length, fmt::format("VARIATION={}", borne))));
    EXPECT_LE(varied.need("table_b_pages"), plain.final("BSIZE")) << length << " " << borne;
  }
  EXPECT_GT(borne_in_all, 0);
}

}  // namespace
}  // namespace m204::test
