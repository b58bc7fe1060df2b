// The report and the messages on a terminal, and the figures and remedies that every form shares.
#include <regex>

#include "cards/base/prose.hpp"
#include "codepage/text.hpp"
#include "tests/support/harness.hpp"
#include "tests/support/memory_environment.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

// Three warnings with one remedy: the size is too small, the load stops, and that is within YEARS.
std::string deck_with_a_small_table() {
  return file_deck("BSIZE=900", records_of_length(50000, 100, "GROWTH=20 YEARS=3"));
}

struct Screen {
  std::string output;
  std::string errors;
};

Screen shown(const std::map<io::Stream, io::Window>& windows, const Strings& arguments, Files files) {
  MemoryEnvironment environment;
  environment.files = std::move(files);
  environment.windows = windows;
  run(arguments, environment);
  return {environment.files["-"], environment.errors};
}

Screen on_terminal(io::Window window, const Strings& arguments, Files files) {
  return shown({{io::Stream::output, window}, {io::Stream::errors, window}}, arguments, std::move(files));
}

TEST(Terminal, FitsTheWindowAndBreaksNoWord) {
  Files files;
  for (const char* name :
       {"orders.deck", "live.deck", "threads.deck", "listings/2026-09-01.txt", "listings/2026-11-01.txt"})
    files[name] = source_file(std::string("examples/") + name);
  for (const char* deck : {"orders.deck", "live.deck", "threads.deck"}) {
    const std::string printed = shown({}, {deck}, files).output;
    for (const std::size_t columns : {60U, 80U, 120U}) {
      const std::string screen = on_terminal({columns, false}, {deck, "--full"}, files).output;
      for (const std::string& line : lines_of(screen)) ASSERT_LE(codepage::width(line), columns) << line;
      EXPECT_THAT(screen, ::testing::StartsWith("OVERVIEW\n"));
      const std::string overview = printed.substr(printed.find('\n'), printed.find("\n1") - printed.find('\n'));
      const std::regex word("[A-Z][A-Za-z]+|\\d+-\\d+-\\d+");
      for (auto found = std::sregex_iterator(overview.begin(), overview.end(), word); found != std::sregex_iterator();
           ++found)
        EXPECT_THAT(screen, HasSubstr(found->str())) << columns;
    }
  }
}

TEST(Terminal, ShowsEachMessageOnce) {
  const Files files{{"deck", deck_with_a_small_table()}};
  for (const char* detail : {"--brief", "--full"}) {
    const Screen screen = on_terminal({80, false}, {"deck", detail}, files);
    EXPECT_EQ(times_in(screen.output + screen.errors, "MSZ404W"), 1U) << detail;
  }
  EXPECT_THAT(shown({{io::Stream::output, {}}}, {"deck"}, files).errors, HasSubstr("MSZ404W"))
      << "errors are redirected";
  const Screen beside_a_file = on_terminal({60, false}, {"deck", "--report", "report"}, files);
  EXPECT_THAT(beside_a_file.errors, HasSubstr("MSZ404W"));
  for (const std::string& line : lines_of(beside_a_file.errors)) EXPECT_LE(line.size(), 60U);
  const Screen live = on_terminal({80, false}, {"--status", "in", "--full"},
                                  {{"in/2026-11-01.txt", source_file("examples/listings/2026-11-01.txt")}});
  EXPECT_EQ(times_in(live.output + live.errors, "MSZ820W"), 1U);
  const Screen failed = on_terminal({80, false}, {"deck", "--json", "full/json"}, files);
  EXPECT_EQ(times_in(failed.output + failed.errors, "MSZ003E"), 1U);
}

TEST(Terminal, HasColourOnlyWhereItIsAllowed) {
  const Files files{{"deck", deck_with_a_small_table() + "* \x1B[31m\n"}};
  EXPECT_THAT(on_terminal({80, true}, {"deck"}, files).output, HasSubstr("\x1B[33mMSZ404W\x1B[0m"));
  EXPECT_THAT(on_terminal({80, true}, {"deck"}, {{"deck", "CRATE FILE F\n"}}).output, HasSubstr("\x1B[31mMSZ101E"));
  EXPECT_THAT(on_terminal({80, false}, {"deck", "--full"}, files).output, Not(HasSubstr("\x1B")));
  const Screen piped = shown({{io::Stream::errors, {80, true}}}, {"deck"}, files);
  EXPECT_THAT(piped.output, ::testing::AllOf(::testing::StartsWith("1M204SIZE"), Not(HasSubstr("\x1B"))));
}

TEST(Overview, TwoWarningsWithOneRemedyAreOneItem) {
  const Outcome outcome = run_deck(deck_with_a_small_table(), {"--brief"});
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ404W@2", "MSZ422W@6"));
  const std::string report = std::regex_replace(outcome.report(), std::regex("\\s+"), " ");
  EXPECT_EQ(times_in(report, "Raise BSIZE"), 1U);
  EXPECT_EQ(times_in(report, "*****"), 1U);
  EXPECT_THAT(report, HasSubstr("with headroom. Also MSZ422W: Table B fills on day"));
}

TEST(Prose, WritesFiguresOneWayExceptOnCards) {
  EXPECT_EQ(cards::prose("{} {:=} {:page} {:page} {:^} {}", 1234567, 1234567, 1, 2000, "it is", 'B'),
            "1,234,567 1234567 1 page 2,000 pages It is B");
  EXPECT_EQ(cards::grouped_decimal("-123456.7891"), "-123,456.7891");
  EXPECT_EQ(cards::grouped_decimal("999"), "999");
}

TEST(OneDeck, ServesEachSystemWithoutTheOptionsThatItLacks) {
  const std::string file = file_deck("", records_of_length(30000000 / 2, 400));
  for (const char* system : {"MVS", "VSE", "VM", "HERCULES"}) {
    const Outcome plain = run_deck(file, {"--system", system});
    const Outcome outcome = run_deck(file + "OPTION DSNTYPE=LARGE STORCLAS=FAST\n", {"--system", system});
    EXPECT_EQ(outcome.code, plain.code) << system;
    EXPECT_EQ(outcome.punch(), plain.punch()) << system;
    EXPECT_THAT(outcome.text_of("MSZ539I"), HasSubstr("only to z/OS"));
  }
}

}  // namespace
}  // namespace m204::test
