// Seeded properties of the trial load, against the oracle.
#include "tests/oracle/shapes.hpp"
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

Outcome profile_of(const MadeFile& file, const std::string& data, const Strings& arguments = {},
                   const std::string& estimates = "") {
  return run_deck(file.deck(estimates) + "PROFILE FILE F (PATH=data)\n", arguments, {{"data", data}});
}

void expect_as_oracle(const Outcome& outcome, const MadeFile& file) {
  ASSERT_EQ(outcome.code, 0) << outcome.errors;
  const Settings sizes = outcome.file().at("parameters");
  const OracleLoad oracle = oracle_load(file.data, sizes, file.manner);
  EXPECT_EQ(oracle.full_tables(sizes), "");
  for (std::size_t index = 0; index < file.data.columns.size() && !file.data.has_group(); ++index) {
    const Column& column = file.data.columns[index];
    const Json& field = outcome.file().at("fields").at(index);
    EXPECT_EQ(field.at("occurrences"), column.values.size());
    EXPECT_EQ(field.at("distinct_values"), column.is_counted() ? Json(column.distinct()) : Json());
  }
  // Where a hash file puts a record is a matter of chance.
  if (file.is_hashed()) return;
  const Json& load = outcome.file().at("load");
  EXPECT_EQ(load.at("table_x_pages"), oracle.x_pages);
  EXPECT_EQ(load.at("extension_records"), oracle.extensions);
  if (file.is_sorted()) return;
  EXPECT_EQ(load.at("table_b_pages"), oracle.b_pages);
  EXPECT_EQ(load.at("segments"), oracle.segment_count);
  EXPECT_EQ(load.at("table_c_cells"), oracle.cells);
  EXPECT_EQ(load.at("bitmap_pages"), oracle.bitmaps + oracle.segment_count);
  // The program keeps a value's length to a thousandth of a byte.
  EXPECT_NEAR(load.at("tree_bytes").get<double>(), static_cast<double>(oracle.tree_bytes),
              static_cast<double>(oracle.tree_bytes) / 500);
  EXPECT_NEAR(load.at("tree_pages").get<double>(), static_cast<double>(oracle.tree_pages),
              5 + static_cast<double>(oracle.tree_pages) / 20);
}

class SeededLoad : public ::testing::TestWithParam<std::uint64_t> {
 protected:
  const MadeFile file_ = make_file(GetParam(), Random(GetParam()).on_log_scale(2000, 60000));
  const std::string data_ = file_.text_of(Data::first_rows(file_.data.records()));
};

TEST_P(SeededLoad, MatchesTheOracleInEitherFormat) {
  SCOPED_TRACE(file_.description);
  const Outcome outcome = profile_of(file_, data_, {"--threads", "3"});
  expect_as_oracle(outcome, file_);
  EXPECT_EQ(profile_of(file_, file_.data.pai(), {"--threads", "1"}).file(), outcome.file());
}

TEST_P(SeededLoad, CompletesADeckThatReachesTheSameNeed) {
  SCOPED_TRACE(file_.description);
  for (const std::string& estimates :
       Strings{"", "GROWTH=12 YEARS=3", fmt::format("RECORDS={}", 5 * file_.data.records())}) {
    const Outcome measured = profile_of(file_, data_, {}, estimates);
    ASSERT_LE(measured.code, 4) << measured.errors;
    EXPECT_THAT(measured.cards(), Not(HasSubstr("SAVED")));
    const Outcome read_back = run_deck(measured.cards());
    // Only the warnings about a part of the file stay.
    Strings kept;
    for (const char* id : {"MSZ712W", "MSZ713W"}) {
      if (!measured.text_of(id).empty()) kept.emplace_back(id);
    }
    Strings faults = read_back.faults();
    for (std::string& fault : faults) fault = fault.substr(0, fault.find('@'));
    EXPECT_EQ(faults, kept) << read_back.errors;
    EXPECT_EQ(read_back.file().at("parameters"), measured.file().at("parameters")) << estimates;
    EXPECT_EQ(read_back.file().at("need"), measured.file().at("need")) << estimates;
  }
}

TEST_P(SeededLoad, NeverShrinksWithGrowth) {
  SCOPED_TRACE(file_.description);
  const Outcome now = profile_of(file_, data_);
  const Outcome grown = profile_of(file_, data_, {}, "GROWTH=1 YEARS=1");
  ASSERT_EQ(grown.code, 0) << grown.errors;
  const Settings sizes = grown.file().at("parameters");
  EXPECT_EQ(oracle_load(file_.data, sizes, file_.manner).full_tables(sizes), "");
  for (const char* table : {"table_c_cells", "table_d_pages"}) EXPECT_GE(grown.need(table), now.need(table)) << table;
}

INSTANTIATE_TEST_SUITE_P(TrialLoad, SeededLoad, ::testing::Range<std::uint64_t>(9000, 9030));

MadeFile file_of_random_keys(Count records, Count values) {
  Random random(9);
  MadeFile file;
  std::vector<Column>& columns = file.data.columns;
  columns = {{"ID", Role::plain, true}, {"MANY", Role::plain, true, true}, {"RARE", Role::plain, true}};
  columns[0].digits = columns[1].digits = 7;
  for (Count record = 0; record < records; ++record) {
    columns[0].add(record, 7);
    columns[1].add(random.between(1, values), 18);
    if (record % 20000 == 0) columns[2].add(1, 4);
    for (Column& column : columns) column.end_record();
  }
  return file;
}

TEST(TrialLoad, SpillsPastTheMemoryLimitWithTheSameResult) {
  for (const bool online : {false, true}) {
    MadeFile file = file_of_random_keys(250000, online ? 5000000 : 60000);
    file.manner.online = online;
    const std::string csv = file.data.csv();
    const Outcome spilled = profile_of(file, csv, {"--memory", "32M"});
    EXPECT_GT(spilled.spilled_bytes, 0U);
    expect_as_oracle(spilled, file);
    const Outcome in_memory = profile_of(file, csv);
    EXPECT_EQ(in_memory.spilled_bytes, 0U);
    EXPECT_EQ(in_memory.file(), spilled.file());
  }
}

TEST(TrialLoad, CountsManyFieldsInWavesWithTheSameResult) {
  Random random(4);
  MadeFile file;
  for (Count field = 0; field < 120; ++field) {
    Column& column = file.data.columns.emplace_back(Column{fmt::format("K{}", field), Role::plain, true});
    column.digits = 6;
    for (Count record = 0; record < 6000; ++record) {
      for (Count left = field % 10 == 1 ? random.between(0, 3) : 1; left > 0; --left)
        column.add(field % 10 == 2 ? record : random.between(1, 2 + field * field), 6);
      column.end_record();
    }
  }
  const Outcome in_waves = profile_of(file, file.data.csv(), {"--memory", "32M"});
  expect_as_oracle(in_waves, file);
  EXPECT_EQ(in_waves.file(), profile_of(file, file.data.csv()).file());
}

TEST(TrialLoad, SplitsLeavesAsOnlineUpdatesWould) {
  MadeFile file = file_of_random_keys(40000, 9999999);
  file.data.columns[1].splitpct = 90;
  const Count deferred = oracle_load(file.data, profile_of(file, file.data.csv()).file().at("parameters")).tree_pages;
  file.manner.online = true;
  for (const Outcome& outcome : {profile_of(file, file.data.csv()), run_deck(file.estimates_deck())}) {
    const Count online = oracle_load(file.data, outcome.file().at("parameters"), file.manner).tree_pages;
    EXPECT_GT(online, 2 * deferred);
    EXPECT_GE(outcome.need("tree_pages"), online * 97 / 100);
    EXPECT_LE(outcome.need("tree_pages"), online * 125 / 100);
  }
}

TEST(TrialLoad, AllowsForSortedBatchesThatComeRoundAgain) {
  for (const Count splitpct : {80, 90, 95}) {
    MadeFile file;
    file.manner.online = true;
    Column& column = file.data.columns.emplace_back(Column{"K", Role::plain, false, true, 1, splitpct});
    column.digits = 6;
    for (Count record = 0; record < 600000; ++record) {
      column.add(record % 50000, 10);
      column.end_record();
    }
    const Settings sizes = run_deck(file.estimates_deck()).file().at("parameters");
    EXPECT_EQ(oracle_load(file.data, sizes, file.manner).full_tables(sizes), "") << splitpct;
  }
}

TEST(TrialLoad, HoldsASortedFileThatIsLoadedPartlyOutOfOrder) {
  for (const Count presorted : {50, 80, 95}) {
    MadeFile file = file_of_random_keys(30000, 500);
    file.fileorg = 0x01;
    file.data.columns[0].role = Role::sort_key;
    file.data.columns[0].key = false;
    file.manner.presorted = presorted;
    const Outcome outcome = profile_of(file, file.data.csv(), {}, fmt::format("PRESORTED={}", presorted));
    ASSERT_EQ(outcome.code, 0) << outcome.errors;
    const Settings sizes = outcome.file().at("parameters");
    EXPECT_EQ(oracle_load(file.data, sizes, file.manner).full_tables(sizes), "") << presorted;
  }
}

// Five to a key, at a size at which the same records with unique keys are safe, fail most of their loads.
TEST(TrialLoad, LeavesAHashFileRoomForKeysThatRepeat) {
  const auto file_with = [](Count each) {
    MadeFile file;
    file.fileorg = 0x08;
    file.data.columns = {{"ID", Role::hash_key}, {"TEXT"}};
    file.data.columns[0].digits = 8;
    for (Count record = 0; record < 50000; ++record) {
      file.data.columns[0].add(record / each, 8);
      for (const Count length : {240, 240}) file.data.columns[1].add(0, length);
      for (Column& column : file.data.columns) column.end_record();
    }
    return file;
  };
  const MadeFile file = file_with(5);
  const auto failures_under = [&](const Outcome& outcome) {
    Count failures = 0;
    for (std::uint64_t seed = 1; seed <= 10; ++seed)
      failures += place_records(file.data, outcome.file().at("parameters"), {false, 100, seed}).lost > 0 ? 1 : 0;
    return failures;
  };
  EXPECT_EQ(failures_under(profile_of(file, file.data.csv())), 0);
  EXPECT_EQ(failures_under(run_deck(file.estimates_deck())), 0);
  EXPECT_GT(failures_under(run_deck(file_with(1).estimates_deck())), 0);
}

}  // namespace
}  // namespace m204::test
