#include "reports/table.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

TEST(Printer, NumbersPagesOfSixtyLinesAndRepeatsTitles) {
  reports::Printer printer("P");
  printer.start_page("T");
  reports::Table table({{"Name"}, {"Figure", reports::Align::right}});
  for (int row = 0; row < 100; ++row) table.add({"row", std::to_string(row)});
  table.print(printer);
  const Strings lines = lines_of(printer.take_text());
  // The heading, a blank line that is only carriage control, the titles, and 57 rows.
  ASSERT_EQ(lines.size(), 104U);
  EXPECT_THAT(lines[0], ::testing::MatchesRegex("1P +T +PAGE 1"));
  EXPECT_EQ(lines[0].size(), 133U);
  EXPECT_THAT(lines[59], ::testing::EndsWith("PAGE 2"));
  EXPECT_EQ(lines[60], "0  Name  Figure");
}

TEST(Table, FoldsALongNameAndNeverAFigure) {
  reports::Printer printer("P");
  reports::Table table({{"Name"}, {"Figure", reports::Align::right}});
  table.add({std::string(255, 'N'), "1234567890"});
  table.add({"short", "1"});
  table.print(printer);
  const std::string text = printer.take_text();
  EXPECT_EQ(std::count(text.begin(), text.end(), 'N'), 256);
  const Strings lines = lines_of(text);
  EXPECT_THAT(lines[2], ::testing::EndsWith("  1234567890"));
  EXPECT_EQ(lines[2].size(), 133U);
  EXPECT_EQ(lines.back().size(), 133U);
}

TEST(Bar, ShowsTheLeastPartAndIsFullOnlyAtTheWhole) {
  EXPECT_EQ(reports::bar(1, 1000, 4), "<*...>");
  EXPECT_EQ(reports::bar(999, 1000, 4), "<***.>");
  EXPECT_EQ(reports::bar(1000, 1000, 4), "<****>");
  EXPECT_EQ(reports::percent(926, 1000), "92.6%");
}

TEST(Printer, ShowsCarriageControlAsSpacing) {
  EXPECT_EQ(reports::with_spacing("1A\n0B\n C\n1D\n"), "A\n\nB\nC\n\n\nD\n");
}

}  // namespace
}  // namespace m204::test
