// Every use of threads, with enough work for several. CI runs these under ThreadSanitizer too.
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

void expect_as_with_one_thread(const std::string& deck, const Files& files, Strings options, int code) {
  options.insert(options.end(), {"--threads", "1"});
  const Outcome alone = run_deck(deck, options, files);
  options.back() = "4";
  const Outcome together = run_deck(deck, options, files);
  EXPECT_EQ(alone.code, code) << alone.errors;
  EXPECT_EQ(together.errors, alone.errors);
  EXPECT_TRUE(together.files == alone.files);
}

// Several chunks of it, with a unique field, a common one, and a column that turns up late.
std::string many_records(bool as_pai) {
  Random random(3);
  std::string text = as_pai ? "" : "ID,TOWN,\n";
  for (int record = 0; record < 60000; ++record) {
    const std::string town = random.text(2);
    const bool is_late = record > 40000;
    text += as_pai ? fmt::format("*\nID = {:020}\nTOWN = {}\n{}", record, town, is_late ? "LATE = x\n" : "")
                   : fmt::format("{:020},{},{}\n", record, town, is_late ? "x" : "");
  }
  return text;
}

std::string profile_deck() { return file_deck("", "DEFINE ID (ORDERED) TOWN (KEY)\nPROFILE FILE F (PATH=data)"); }

TEST(Threads, SizeAndPrintManyFilesAlike) {
  std::string deck;
  for (int file = 0; file < 24; ++file) deck += replaced(people_deck(), "PEOPLE", fmt::format("P{}", file));
  expect_as_with_one_thread(deck + "ESTIMATE THREAD T (USERS=3)\n", {}, {}, 0);
}

TEST(Threads, ProfileAlike) {
  for (const bool as_pai : {false, true})
    expect_as_with_one_thread(profile_deck(), {{"data", many_records(as_pai)}}, {}, 4);
}

TEST(Threads, SpillAlike) {
  std::string data = "ID,TOWN\n";
  for (int record = 0; record < 250000; ++record) data += fmt::format("{0},{0}\n", record);
  EXPECT_GT(run_deck(profile_deck(), {"--memory", "32M"}, {{"data", data}}).spilled_bytes, 0U);
  expect_as_with_one_thread(profile_deck(), {{"data", data}}, {"--memory", "32M"}, 0);
}

TEST(Threads, StopTogetherWhenOneIsRefused) {
  std::string dump;
  for (int record = 0; record < 70000; ++record) dump += fmt::format("*\nID = {0}\nNAME{0} = x\n", record);
  expect_as_with_one_thread(profile_deck(), {{"data", dump}}, {}, 12);
}

}  // namespace
}  // namespace m204::test
