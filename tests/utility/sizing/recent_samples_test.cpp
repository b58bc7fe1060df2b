// A sample of model records serves again only where placing them anew would give the same.
#include <future>

#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

// Each thread remembers its own samples, so a new thread knows none.
Json files_on_a_new_thread(const Strings& decks) {
  const auto size_in_turn = [&] {
    Json files = Json::array();
    for (const std::string& deck : decks) {
      const Outcome outcome = run_deck("OPTION SAVINGS=NO\n" + deck, {"--threads", "1"});
      EXPECT_LE(outcome.code, 4) << outcome.errors;
      files.push_back(outcome.file());
    }
    return files;
  };
  return std::async(std::launch::async, size_in_turn).get();
}

TEST(RecentSamples, LeaveAFileTheSameWhateverWasSizedBeforeIt) {
  const std::string first = file_deck("BRECPPG=40 BRESERVE=200 XRECPPG=30 XRESERVE=100 XSIZE=90000",
                                      "DEFINE FIELD A\nDEFINE FIELD B\nDEFINE FIELD C (OCCURS 1 LENGTH 5)\n"
                                      "ESTIMATE FILE F (VARIATION=30 LOADED=100)\n"
                                      "ESTIMATE RECORD ONE (RECORDS=60000 FIELDS=(A))\n"
                                      "ESTIMATE RECORD TWO (RECORDS=70000 FIELDS=(B))\n"
                                      "ESTIMATE FIELD A (LENGTH=150 PERRECORD=3)\nESTIMATE FIELD B (LENGTH=90)\n"
                                      "ESTIMATE FIELD C (LENGTH=5)\n");
  const std::vector<std::pair<std::string, std::string>> changes{
      {"RECORDS=60000", "RECORDS=300"},  {"RECORDS=60000", "RECORDS=500"}, {"RECORDS=60000", "RECORDS=600000"},
      {"BRECPPG=40", "BRECPPG=20"},      {"BRESERVE=200", "BRESERVE=900"}, {"XRECPPG=30", "XRECPPG=2"},
      {"XRESERVE=100", "XRESERVE=3000"}, {"XSIZE=90000", "XSIZE=0"},       {"XSIZE=90000", "XSIZE=90000 RECRDOPT=1"},
      {"LENGTH 5", "LENGTH 60"},         {"VARIATION=30", "VARIATION=60"}, {"LOADED=100", "LOADED=60"},
      {"LENGTH=150", "LENGTH=170"},      {"PERRECORD=3", "PERRECORD=2.5"}};
  for (const auto& [from, to] : changes) {
    const std::string second = replaced(first, from, to);
    const Json forward = files_on_a_new_thread({first, second});
    const Json backward = files_on_a_new_thread({second, first});
    EXPECT_NE(forward.at(0), forward.at(1)) << to;
    EXPECT_EQ(forward.at(0), backward.at(1)) << to;
    EXPECT_EQ(forward.at(1), backward.at(0)) << to;
  }
}

}  // namespace
}  // namespace m204::test
