// Live sorted files: when their overflow areas fill, and what a reorganization gives each kind of page.
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

TEST(Overflow, FullAreasNeedAReorganization) {
  // 25 groups with a page each, and ten extra pages. The 475 master pages took 100 records each.
  const auto with = [](Count overflow, Count extra) {
    return status_of(view(values_of({{"FILEORG", 1},
                                     {"BPGPMSTR", 19},
                                     {"BPGPOVFL", 1},
                                     {"BEXTOVFL", 10},
                                     {"BRECPPG", 256},
                                     {"MSTRADD", 47500},
                                     {"OVFLADD", overflow},
                                     {"EOVFLADD", extra}})));
  };
  EXPECT_THAT(with(2400, 0).text_of("MSZ825W"), HasSubstr("Its overflow areas are 96% full"));
  EXPECT_THAT(with(1000, 950).text_of("MSZ825W"), HasSubstr("extra overflow areas are 95% full"));
  EXPECT_THAT(with(1000, 100).faults(), IsEmpty());
}

TEST(Overflow, AreasCountTheirDaysOfWarningFromToday) {
  // 10 areas of 100 slots. At 5 records a day, the 500 that are left last 100 days from 2027-01-11.
  const auto listing = [](const char* overflow) {
    return Values{{"FILEORG", "1"}, {"BPGPMSTR", "49"}, {"BPGPOVFL", "1"}, {"MSTRADD", "49000"}, {"OVFLADD", overflow}};
  };
  const auto on = [&](const std::string& day) {
    return trend_of({listing("450"), listing("500")}, "OPTION TODAY=" + day);
  };
  EXPECT_THAT(trend_of({listing("490"), listing("500")}, "OPTION TODAY=2027-01-11").ids(), Not(Contains("MSZ825W")));
  EXPECT_THAT(on("2027-01-21").text_of("MSZ825W"), HasSubstr("are 50% full, and fill on 2027-04-21"));
  for (const char* later : {"2027-02-15", "2027-02-16", "2027-04-21", "2029-01-01"})
    EXPECT_THAT(on(later).ids(), Contains("MSZ825W")) << later;
  EXPECT_EQ(status(on("2027-01-11")).at("days_left"), 100);
}

// With 100 records to a master page, and 19 of those to a group.
Values sorted_file(Count on_master_pages, Count overflow, Count extra = 0) {
  return values_of({{"FILEORG", 1},
                    {"BPGPMSTR", 19},
                    {"BPGPOVFL", 8},
                    {"BEXTOVFL", extra > 0 ? 20 : 0},
                    {"BSIZE", 90000},
                    {"BHIGHPG", up(on_master_pages, 1900) * 27 - 1},
                    {"MSTRADD", on_master_pages},
                    {"MSTRDEL", 0},
                    {"EXTNADD", 0},
                    {"OVFLADD", overflow},
                    {"EOVFLADD", extra}});
}

// The records that each kind of page has room for.
struct Room {
  Count master;
  Count overflow;
  Count extra;
};

// The records are of 60 bytes, which TABLEB shows.
Room room_after(const Values& before, const Values& now, const std::string& parameters = "") {
  const std::string scan = "TABLEB RECLEN\n54 AVG. RECORD LENGTH\n";
  const Outcome outcome =
      run_deck("CREATE FILE F\n" + parameters +
                   "END\nSTATUS FILE F (PATH=a DATE=2027-01-01)\nSTATUS FILE F (PATH=b DATE=2027-01-11)\n",
               {}, {{"a", view(before) + scan}, {"b", view(now) + scan}});
  const Json& plan = plan_of(outcome).at("parameters");
  const Count master = plan.at("BPGPMSTR");
  const Count overflow = plan.at("BPGPOVFL");
  const Count extra = plan.value("BEXTOVFL", 0) * overflow;
  const Count groups = (plan.at("BSIZE").get<Count>() - extra) / (master + overflow);
  const Count each = std::min<Count>(100, plan.at("BRECPPG"));
  return {groups * master * each, groups * overflow * each, extra * each};
}

TEST(Overflow, ThePlansMasterPagesHoldTheLoad) {
  for (const Count overflow : {20000, 60000, 76000}) {
    for (const Count a_day : {0, 50, 2000}) {
      for (const char* parameters : {"", "PARAMETER BPGPOVFL=2\n", "PARAMETER BPGPMSTR=5\n"}) {
        const Room room =
            room_after(sorted_file(190000, overflow - 10 * a_day), sorted_file(190000, overflow), parameters);
        EXPECT_GE(room.master, 190000 + overflow) << overflow << " " << a_day << parameters;
        EXPECT_GE(room.overflow, 365 * a_day) << overflow << " " << a_day << parameters;
      }
      const Room room = room_after(sorted_file(190000, overflow - 10 * a_day), sorted_file(190000, overflow));
      EXPECT_LE(room.master + room.overflow, (190000 + overflow + 365 * a_day) * 7 / 4) << overflow << " " << a_day;
    }
  }
}

TEST(Overflow, ThePlansMasterPagesHoldKeysThatComeInOrder) {
  const Room room = room_after(sorted_file(186200, 100), sorted_file(190000, 100));
  EXPECT_GE(room.master, 190100 + 365 * 380);
  EXPECT_LE(room.overflow * 10, room.master);
  // These only filled the room on their master pages, which a load does not leave.
  Values before = sorted_file(190000, 100);
  before["MSTRADD"] = "186200";
  EXPECT_GE(room_after(before, sorted_file(190000, 100)).overflow, 365 * 380);
}

TEST(Overflow, ThePlanKeepsTheExtraAreasButDoesNotCountOnThem) {
  const Room room = room_after(sorted_file(190000, 900, 100), sorted_file(190000, 900, 1100));
  EXPECT_GE(room.extra, 20 * 100);
  EXPECT_GE(room.overflow, 365 * 100);
}

}  // namespace
}  // namespace m204::test
