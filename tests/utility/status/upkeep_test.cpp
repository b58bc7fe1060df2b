// Free space that can or cannot be reached, and the work that reaches it.
#include "tests/utility/status/listings.hpp"

namespace m204::test {
namespace {

// An unordered file of 2,000,000 pages, with none on its reuse queue.
std::string unordered(Count pages, Count to_a_page, Count length, Count reserve, Counts more = {}) {
  more.insert({{"FILEORG", 0x24},
               {"BSIZE", 2000000},
               {"BRECPPG", 8},
               {"BRESERVE", reserve},
               {"BHIGHPG", pages - 1},
               {"MSTRADD", pages * to_a_page},
               {"MSTRDEL", 0},
               {"EXTNADD", 0}});
  return view(values_of(more)) + fmt::format("TABLEB\n{} AVG. FREE SPACE PER PAGE\n", 6136 - to_a_page * length);
}

TEST(MaintenanceAction, FreeSpaceThatHoldsNoRecordIsNotRoom) {
  // 240,000 pages are left, and 8,000 are opened each day.
  for (const auto& [to_a_page, length, reserve] :
       {std::array<Count, 3>{1, 4100, 4100}, {4, 1300, 1300}, {1, 4100, 17}, {4, 800, 3000}}) {
    const Outcome outcome = listed_on(
        {{0, unordered(1520000, to_a_page, length, reserve)}, {30, unordered(1760000, to_a_page, length, reserve)}});
    EXPECT_EQ(status(outcome).at("B").at("percent_used"), 88) << length;
    EXPECT_EQ(status(outcome).at("B").at("days_left"), 30) << length;
    EXPECT_THAT(outcome.ids(), Not(Contains("MSZ829W"))) << length;
  }
}

TEST(MaintenanceAction, FreeSpaceWithNoFreeSlotIsNotRoom) {
  const std::string listing = unordered(1900000, 4, 900, 17, {{"FILEORG", 0x20}});
  EXPECT_EQ(status(status_of(listing + "0 AVG. FREE SLOTS PER PAGE\n")).at("B").at("percent_used"), 95);
  EXPECT_LT(status(status_of(listing + "4 AVG. FREE SLOTS PER PAGE\n")).at("B").at("percent_used"), 60);
}

TEST(MaintenanceAction, AHashFilesReserveIsNotRoom) {
  // 3,000 bytes of records on each page, where the last starts before byte 3,140.
  const Outcome outcome = status_of(
      view(values_of({{"FILEORG", 8}, {"BRESERVE", 3000}, {"MSTRADD", 30000}, {"MSTRDEL", 0}, {"EXTNADD", 0}})) +
      "TABLEB\n3140 AVG. FREE SPACE PER PAGE\n");
  EXPECT_NEAR(status(outcome).at("B").at("percent_used").get<double>(), 100.0 * 3000 / 3190, 0.2);
}

TEST(MaintenanceAction, RequeuingIsOfferedWhereARecordFits) {
  const Outcome long_records = status_of(unordered(1990000, 1, 4100, 4100));
  EXPECT_THAT(long_records.text_of("MSZ820W"), HasSubstr("INCREASE TABLEB"));
  EXPECT_THAT(long_records.report(), Not(HasSubstr("BLDREUSE")));
  const Outcome large_reserve = status_of(unordered(1990000, 4, 800, 3000));
  EXPECT_THAT(large_reserve.text_of("MSZ820W"), HasSubstr("INCREASE TABLEB"));
  EXPECT_THAT(large_reserve.text_of("MSZ830I"), HasSubstr("BLDREUSE"));
}

TEST(MaintenanceAction, RequeuingIsNeededBeforeTheLastPageIsOpened) {
  // The pages are a third full, yet new ones are opened, and the last in 60 days.
  const auto listed = [](Count first) {
    return listed_on({{0, unordered(first, 2, 1000, 17)}, {30, unordered(1600000, 2, 1000, 17)}});
  };
  EXPECT_THAT(listed(1400000).text_of("MSZ829W"), HasSubstr("BLDREUSE"));
  EXPECT_EQ(listed(1590000).code, 0);
}

Outcome with_holes(Count highest, Count fistat) {
  return status_of(view(values_of({{"ESIZE", 1000}, {"EHIGHPG", highest}, {"EPGSUSED", 400}, {"FISTAT", fistat}})));
}

TEST(MaintenanceAction, HolesInTableEDrawAWarningOnceLittleIsLeftAfterThem) {
  EXPECT_THAT(with_holes(979, 0).text_of("MSZ829W"), HasSubstr("580 free pages in holes, and 20 at its end"));
  EXPECT_THAT(with_holes(699, 0).text_of("MSZ830I"), HasSubstr("COMPACTE"));
  EXPECT_EQ(with_holes(699, 0).code, 0);
}

TEST(MaintenanceAction, HeedsTheFilesMarks) {
  EXPECT_THAT(status(with_holes(979, 0x08)).at("commands"), ElementsAre("COMPACTE", "RESET FISTAT=X'00'"));
  EXPECT_THAT(status_of(unordered(1990000, 2, 1000, 17, {{"FISTAT", 0x08}})).report(), HasSubstr("RESET FISTAT=X'00'"));
  const Outcome broken = with_holes(979, 0x02);
  EXPECT_THAT(status(broken).at("commands"), IsEmpty());
  EXPECT_THAT(broken.report(), HasSubstr("Recover it"));
  EXPECT_THAT(status_of(view({{"FISTAT", "1"}})).text_of("MSZ823W"), HasSubstr("not initialized"));
  EXPECT_THAT(status_of(view({{"FISTAT", "8"}})).report(), HasSubstr("FISTAT=X'00'"));
  for (const Count fistat : {0, 0x20}) {
    const Outcome sparse =
        status_of(view(values_of({{"DSIZE", 9000}, {"DPGSUSED", 1100}, {"OINODES", 1000}, {"FISTAT", fistat}})));
    EXPECT_EQ(sparse.report().find("REORGANIZE OI") == std::string::npos, fistat != 0);
  }
}

}  // namespace
}  // namespace m204::test
