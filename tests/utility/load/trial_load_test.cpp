// Seeded properties of the trial load, against the oracle.
#include "tests/support/oracle.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

struct Shape {
  Count length = 0;
  Count values = 0;    // 0 if every value differs.
  Count quarters = 4;  // Occurrences in four records.
};

// Estimates, and data that matches them.
struct Scenario {
  Data data;
  std::string parameters;
  std::string estimates;
};

// The same text for the same number, and different ones for different numbers.
std::string value_numbered(Count number, Count length) {
  const std::string digits = std::to_string(number);
  return digits +
         std::string(static_cast<std::size_t>(std::max<Count>(0, length - static_cast<Count>(digits.size()))), 'x');
}

class ScenarioMaker {
 public:
  explicit ScenarioMaker(std::uint64_t seed) : random_(seed) {}

  Scenario make() {
    const bool is_long = random_.one_in(3);
    records_ = is_long ? random_.between(300, 3000) : random_.between(2000, 70000);
    variation_ = random_.one_in(2) ? random_.between(5, 60) : 0;
    const bool fixed_slots = variation_ > 0 && random_.one_in(5);
    scenario_.parameters = "FILEORG=" + random_.pick({"0", "X'24'", "X'100'", "X'200'"}) +
                           (fixed_slots                           ? ",RECRDOPT=1"
                            : variation_ > 0 && random_.one_in(3) ? ",XSIZE=0"
                                                                  : "");
    scenario_.estimates = fmt::format("ESTIMATE FILE F (RECORDS={} VARIATION={})\n", records_, variation_);
    add_field({"TEXT"}, {is_long ? random_.between(60, 150) : random_.between(8, 60), 0,
                         is_long ? 4 * random_.between(2, 60) : 4});
    for (Count field = random_.between(1, 4); field > 0; --field) add_indexed_field(field);
    const Count pattern = random_.between(0, 2);
    for (Count record = 0; record < records_; ++record) add_record(record, pattern);
    return std::move(scenario_);
  }

 private:
  void add_field(const OracleField& field, const Shape& shape) {
    scenario_.data.fields.push_back(field);
    shapes_.push_back(shape);
    scenario_.estimates += fmt::format("ESTIMATE FIELD {} (LENGTH={} PERRECORD={} VALUES={})\n", field.name,
                                       shape.length, static_cast<double>(shape.quarters) / 4,
                                       shape.values == 0 ? "UNIQUE" : std::to_string(shape.values));
  }

  void add_indexed_field(Count number) {
    OracleField field{fmt::format("K{}", number), !random_.one_in(3)};
    field.ordered = !field.key || random_.one_in(4);
    field.immed = random_.between(0, 4);
    const Count most_values =
        std::vector<Count>{60, 60, 2000, records_ / 8}.at(static_cast<std::size_t>(random_.between(0, 3)));
    Shape shape{random_.between(6, 20), random_.one_in(5) ? 0 : random_.between(2, std::min(most_values, records_ / 8)),
                random_.one_in(3) ? random_.between(1, 9) : 4};
    const Count kind = random_.between(0, 6);
    field.invisible = kind == 0;
    field.coded = kind == 1 && shape.values > 0;
    field.preallocated = kind == 2 && shape.quarters <= 4 ? shape.length : 0;
    add_field(field, shape);
  }

  // Lengths vary evenly, at their extremes, or with all the long ones last.
  void add_record(Count number, Count pattern) {
    const Count swing = shapes_[0].length * variation_ / 100;
    const Count shift = pattern == 0                                                  ? random_.between(-swing, swing)
                        : (pattern == 1 ? random_.one_in(2) : number * 2 >= records_) ? swing
                                                                                      : -swing;
    Record& record = scenario_.data.records.emplace_back();
    for (const Shape& shape : shapes_) {
      Strings& values = record.emplace_back();
      for (Count left = (shape.quarters + random_.between(0, 3)) / 4; left > 0; --left) {
        values.push_back(record.size() == 1
                             ? value_numbered(0, shape.length + shift)
                             : value_numbered(shape.values == 0 ? number * 3 + left : random_.between(1, shape.values),
                                              shape.length));
      }
    }
  }

  Random random_;
  Scenario scenario_;
  std::vector<Shape> shapes_;
  Count records_ = 0;
  Count variation_ = 0;
};

Outcome load_of(const Scenario& scenario, const std::string& data, const std::string& parameters,
                const Strings& arguments = {}) {
  const std::string variation = lines_of(scenario.estimates).front();
  return run_deck(file_deck(scenario.parameters + parameters,
                            scenario.data.definitions() + variation + "\nPROFILE FILE F (PATH=data)"),
                  arguments, {{"data", data}});
}

void expect_as_oracle(const Outcome& outcome, const Data& data) {
  ASSERT_LE(outcome.code, 4) << outcome.errors;
  const OracleLoad oracle = oracle_load(data, outcome.file().at("parameters"));
  const Json& load = outcome.file().at("load");
  EXPECT_EQ(load.at("table_b_pages"), oracle.b_pages);
  EXPECT_EQ(load.at("table_x_pages"), oracle.x_pages);
  EXPECT_EQ(load.at("extension_records"), oracle.extensions);
  EXPECT_EQ(load.at("segments"), oracle.segments);
  EXPECT_EQ(load.at("table_c_cells"), oracle.cells);
  EXPECT_EQ(load.at("bitmap_pages"), oracle.bitmaps + oracle.segments);
  // Lists that cannot be split take up to half as many pages again as their bytes do.
  EXPECT_GE(load.at("list_pages"), oracle.list_pages);
  EXPECT_LE(load.at("list_pages"), oracle.list_pages * 3 / 2 + oracle.segments);
  for (std::size_t index = 0; index < data.fields.size(); ++index) {
    const Json& field = outcome.file().at("fields").at(index);
    EXPECT_EQ(field.at("occurrences"), oracle.occurrences[index]);
    EXPECT_EQ(field.at("distinct_values"), index == 0 ? Json() : Json(oracle.distinct[index]));
  }
}

class SeededLoad : public ::testing::TestWithParam<int> {};

TEST_P(SeededLoad, MatchesTheOracleInEitherFormat) {
  const Scenario scenario = ScenarioMaker(static_cast<std::uint64_t>(GetParam())).make();
  const Outcome csv = load_of(scenario, scenario.data.csv(), "", {"--threads", "3"});
  expect_as_oracle(csv, scenario.data);
  EXPECT_EQ(load_of(scenario, scenario.data.pai(), "", {"--threads", "1"}).file(), csv.file());
  const Outcome read_back = run_deck(csv.cards());
  EXPECT_EQ(read_back.file().at("parameters"), csv.file().at("parameters"));
  EXPECT_THAT(read_back.faults(), IsEmpty()) << read_back.errors;
}

TEST_P(SeededLoad, FitsTheSizesFromItsEstimatesAlone) {
  const Scenario scenario = ScenarioMaker(static_cast<std::uint64_t>(GetParam()) + 1000).make();
  const Outcome estimated = run_deck(file_deck(scenario.parameters, scenario.data.definitions() + scenario.estimates));
  ASSERT_EQ(estimated.code, 0) << estimated.errors;
  std::string placement;
  for (const char* name : {"BRECPPG", "BRESERVE", "XRECPPG", "XRESERVE"})
    placement += fmt::format(",{}={}", name, estimated.final(name));
  const Outcome loaded = load_of(scenario, scenario.data.csv(), placement);
  expect_as_oracle(loaded, scenario.data);
  const Json& load = loaded.file().at("load");
  EXPECT_LE(load.at("table_b_pages"), estimated.final("BSIZE")) << estimated.files.at("deck");
  EXPECT_LE(load.at("table_x_pages"), estimated.final("XSIZE")) << estimated.files.at("deck");
  EXPECT_LE(load.at("table_c_cells"), estimated.final("CSIZE") * 877) << estimated.files.at("deck");
  EXPECT_LE(load.at("table_d_pages"), estimated.final("DSIZE") - estimated.final("DPGSRES"))
      << estimated.files.at("deck");
}

INSTANTIATE_TEST_SUITE_P(TrialLoad, SeededLoad, ::testing::Range(0, 25));

TEST(TrialLoad, SpillsPastTheMemoryLimitWithTheSameResult) {
  Random random(9);
  Scenario scenario{{{{"TEXT"}, {"ID", true}, {"MANY", true, true}, {"RARE", true}}, {}}, "FILEORG=0", "*"};
  for (Count record = 0; record < 250000; ++record) {
    scenario.data.records.push_back({{"x"},
                                     {value_numbered(record, 7)},
                                     {value_numbered(random.between(1, 60000), 18)},
                                     record % 20000 == 0 ? Strings{"rare"} : Strings{}});
  }
  const std::string csv = scenario.data.csv();
  const Outcome spilled = load_of(scenario, csv, "", {"--memory", "32M"});
  EXPECT_GT(spilled.spilled_bytes, 0U);
  expect_as_oracle(spilled, scenario.data);
  const Outcome in_memory = load_of(scenario, csv, "");
  EXPECT_EQ(in_memory.spilled_bytes, 0U);
  EXPECT_EQ(in_memory.file(), spilled.file());
}

}  // namespace
}  // namespace m204::test
