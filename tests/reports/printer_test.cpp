#include "reports/printer.hpp"
#include "reports/cell_text.hpp"
#include "reports/print_document.hpp"
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

void backwards(std::size_t count, const std::function<void(std::size_t)>& job) {
  while (count > 0) job(--count);
}

std::string printed(const reports::Block& block) {
  return reports::print_document({"P", "", {[&] { return reports::Sections{{"T", {block}}}; }}}, backwards);
}

TEST(Printer, NumbersPagesOfSixtyLinesAndRepeatsTitles) {
  reports::Table table({{"Name"}, reports::figures("Figure")});
  for (Count row = 0; row < 100; ++row) table.add({"row", row});
  const Strings lines = lines_of(printed(table));
  // The heading, a blank line that is only carriage control, the titles, and 57 rows.
  ASSERT_EQ(lines.size(), 104U);
  EXPECT_THAT(lines[0], ::testing::MatchesRegex("1P +T +PAGE 1"));
  EXPECT_EQ(lines[0].size(), 133U);
  EXPECT_THAT(lines[59], ::testing::EndsWith("PAGE 2"));
  EXPECT_EQ(lines[60], "0  Name  Figure");
}

TEST(Printer, KeepsChaptersInOrderWhicheverIsMadeFirst) {
  reports::Document document{"P", "", {}, {reports::Paragraph{"the end"}}};
  for (const char* title : {"ONE", "TWO"})
    document.chapters.emplace_back([title] { return reports::Sections{{title, {reports::Paragraph{"text"}}}}; });
  EXPECT_THAT(lines_of(reports::print_document(document, backwards)),
              ElementsAre(::testing::MatchesRegex("1P +ONE +PAGE 1"), "0text",
                          ::testing::MatchesRegex("1P +TWO +PAGE 2"), "0text", " the end"));
}

TEST(Printer, PointsAtTheStretchThatARemarkIsAbout) {
  const auto line_at = [](std::size_t /*index*/) {
    return reports::Listing::Line{7, "AB CDE", "", {{"ID", "wrong", reports::Severity::error, 4, 3}}};
  };
  const Strings lines = lines_of(printed(reports::Listing{"A deck", 1, line_at}));
  EXPECT_THAT(Strings(lines.begin() + 3, lines.end()),
              ElementsAre("       7  AB CDE", "             ^~~", "   *****  ID wrong"));
}

TEST(Table, FoldsALongNameAndNeverAFigure) {
  reports::Table table({{"Name"}, reports::figures("Figure")});
  table.add({std::string(255, 'N'), Count{1234567890}});
  table.add({"short", Count{1}});
  const std::string text = printed(table);
  EXPECT_EQ(std::count(text.begin(), text.end(), 'N'), 256);
  const Strings lines = lines_of(text);
  EXPECT_THAT(lines[2], ::testing::EndsWith("  1,234,567,890"));
  EXPECT_EQ(lines[2].size(), 133U);
  EXPECT_EQ(lines.back().size(), 133U);
}

TEST(Bar, ShowsTheLeastPartAndIsFullOnlyAtTheWhole) {
  EXPECT_EQ(text_of(reports::Bar{1, 1000, 4}), "<*...>");
  EXPECT_EQ(text_of(reports::Bar{999, 1000, 4}), "<***.>");
  EXPECT_EQ(text_of(reports::Bar{1000, 1000, 4}), "<****>");
  EXPECT_EQ(text_of(reports::Share{926, 1000}), "92.6%");
}

}  // namespace
}  // namespace m204::test
