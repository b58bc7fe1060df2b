// The oracle beside DPT, an independent work-alike of Model 204. The expected figures are from a build of DPT 3.06
// with Model 204's constants; docs/accuracy.md says what was compared.
#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "tests/oracle/life.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

testing::AssertionResult is_near_engine(Count ours, Count engine) {
  return std::abs(ours - engine) * 20 <= engine ? testing::AssertionSuccess()
                                                : testing::AssertionFailure() << ours << " against " << engine;
}

Settings placed_by(Count fileorg, Count brecppg, Count breserve) {
  return {{"FILEORG", fileorg}, {"BRECPPG", brecppg}, {"BRESERVE", breserve}, {"XSIZE", 0},
          {"XRECPPG", 0},       {"XRESERVE", 0},      {"ASTRPPG", 400}};
}

template <typename NumberOf>
Column column_of(Count records, Count length, bool is_ordered, NumberOf number_of) {
  Column column{"F"};
  column.ordered = is_ordered;
  for (Count record = 0; record < records; ++record) {
    column.add(number_of(record), length);
    column.end_record();
  }
  return column;
}

TEST(OracleAndEngine, AgreeOnRecordsThatLengthen) {
  Column notes{"NOTE"};
  for (int record = 0; record < 20000; ++record) {
    for (int note = 0; note < 10; ++note) notes.add(0, 17);
    notes.end_record();
  }
  const Data data{{column_of(20000, 7, false, [](Count record) { return record; }), notes}};
  Manner manner;
  manner.early_percent = 23;  // The ID and two notes.
  using Order = Events::Lengthening;
  for (const auto& [order, brecppg, pages, extensions] : {std::tuple(Order::at_once, 32, 723, 3125),
                                                          {Order::in_rounds, 32, 1250, 20000},
                                                          {Order::at_random, 32, 1075, 14390},
                                                          {Order::in_rounds, 28, 715, 0},
                                                          {Order::at_random, 28, 715, 0}}) {
    Events events{{{20000, 0}}};
    events.lengthening = order;
    const DayUse use = oracle_life(data, events, placed_by(0, brecppg, 215), manner).peak();
    EXPECT_TRUE(is_near_engine(use.b_pages, pages));
    EXPECT_TRUE(is_near_engine(use.extensions, extensions));
  }
}

TEST(OracleAndEngine, AgreeOnHowLeavesSplit) {
  Random random(1);
  const auto leaves = [&](Count splitpct, int direction) {
    Data data{{column_of(100000, 12, true, [&](Count record) {
      return direction == 0 ? random.between(0, 2000000000) : 100000 + direction * record;
    })}};
    data.columns.front().splitpct = splitpct;
    return oracle_load(data, placed_by(0, 256, 17), {true}).tree_pages;
  };
  for (const auto& [splitpct, direction, pages] : {std::tuple(50, 1, 595), {50, -1, 591}, {90, 1, 331}, {90, -1, 2975}})
    EXPECT_TRUE(is_near_engine(leaves(splitpct, direction), pages)) << splitpct << " " << direction;
  // These keys end in the middle of a wave of splits, where one draw may be 6% from another.
  for (const auto& [splitpct, pages] : {std::pair(50, 442), {90, 899}}) {
    Count total = 0;
    for (int draw = 0; draw < 8; ++draw) total += leaves(splitpct, 0);
    EXPECT_TRUE(is_near_engine(total / 8, pages)) << splitpct;
  }
}

Data monthly_records(Count records) {
  Random random(2);
  Data data{{column_of(records, 8, true, [](Count record) { return record; }),
             column_of(records, 10, true, [&](Count /*record*/) { return random.between(0, 2000000000); }),
             column_of(records, 8, true, [](Count record) { return record / 1000; }),
             column_of(records, 4, true, [&](Count /*record*/) { return random.between(1, 200); }),
             column_of(records, 1, true, [](Count /*record*/) { return 0; }), Column{"TEXT"}}};
  for (Count record = 0; record < records; ++record) {
    data.columns.back().add(0, std::clamp<Count>(std::llround(103 * std::exp(0.45 * random.normal())), 1, 255));
    data.columns.back().end_record();
  }
  return data;
}

TEST(OracleAndEngine, AgreeOnTurnover) {
  struct Row {
    Count fileorg;
    bool purges_oldest;
    Count months, b_pages, bitmaps, id_leaves, name_leaves;
  };
  const Data data = monthly_records(40000 + 24 * 4000);
  for (const Row& row : {Row{0, false, 12, 2400, 89, 305, 143}, Row{0, true, 12, 2402, 41, 140, 144},
                         Row{0x24, false, 12, 1234, 89, 305, 143}, Row{0x24, false, 24, 1234, 137, 470, 149},
                         Row{0x24, true, 24, 1097, 41, 140, 148}}) {
    Events events{{{40000, 0}}, row.purges_oldest};
    // Each month's deletes come before its adds.
    for (Count month = 1; month <= row.months; ++month)
      events.days.insert(events.days.end(),
                         {{36000 + 4000 * month, 4000 * month}, {40000 + 4000 * month, 4000 * month}});
    const OracleLife life = oracle_life(data, events, placed_by(row.fileorg, 39, 244), {true});
    const DayUse& first = life.days.front();
    const DayUse& last = life.days.back();
    SCOPED_TRACE(testing::Message() << row.fileorg << " " << row.purges_oldest << " " << row.months);
    EXPECT_TRUE(is_near_engine(first.b_pages, 1093));
    EXPECT_TRUE(is_near_engine(last.b_pages, row.b_pages));
    EXPECT_TRUE(is_near_engine(last.bitmaps, row.bitmaps));
    // The entries differ, so it is the growth of the leaves that is compared.
    EXPECT_TRUE(is_near_engine(last.leaves[0] * 139 / first.leaves[0], row.id_leaves));
    EXPECT_TRUE(is_near_engine(last.leaves[1] * 133 / first.leaves[1], row.name_leaves));
  }
}

}  // namespace
}  // namespace m204::test
