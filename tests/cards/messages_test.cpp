// A case for each message that no other test provokes, with the line that it is put on and a telling part of its text.
#include "tests/support/harness.hpp"
#include "tests/support/memory_environment.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

struct Provocation {
  std::string id;
  int line;
  std::string text;
  std::string deck;
  std::string data{};
  Strings options{};
};

void expect_each(const std::vector<Provocation>& cases) {
  for (const Provocation& each : cases) {
    const Outcome outcome = run_deck(each.deck, each.options, {{"data", each.data}});
    ASSERT_THAT(outcome.ids(), Contains(each.id)) << outcome.errors;
    EXPECT_EQ(outcome.message(each.id).at("line"), each.line) << each.id;
    EXPECT_THAT(outcome.text_of(each.id), HasSubstr(each.text)) << each.id;
  }
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int number = 0; number < times; ++number) all += fmt::format(fmt::runtime(text), number);
  return all;
}

const char* const bare_file = "CREATE FILE F\nEND\n";

TEST(Messages, OfTheCommandAndItsFiles) {
  EXPECT_THAT(run_program({"--threads", "x"}, {}).errors, HasSubstr("MSZ001E --threads takes"));
  EXPECT_THAT(run_program({"absent"}, {}).errors, HasSubstr("MSZ002E absent cannot be read"));
  EXPECT_THAT(run_program({"deck", "--json", "locked/x"}, {{"deck", bare_file}}).errors,
              HasSubstr("MSZ003E locked/x cannot be written"));
  expect_each({
      {"MSZ004E", 0, "punch is an input", "STATUS FILE F (PATH=punch)\n"},
      {"MSZ008E",
       0,
       "the completed deck",
       "* " + repeated("\u00E4", 60) + "\n" + bare_file,
       "",
       {"--output-format", "fixed"}},
  });
}

TEST(Messages, AreAboutTheFileInWhoseScopeTheyAreAdded) {
  cards::Messages messages;
  messages.add(msg::empty_deck({}));
  messages.about("OUTER", [&] {
    messages.about("INNER", [&] { messages.add(msg::empty_deck({})); });
    messages.add(msg::empty_deck({}));
  });
  Strings files;
  for (const cards::Message& message : messages.as_added()) files.push_back(message.file);
  EXPECT_THAT(files, ElementsAre("", "INNER", "OUTER"));
}

TEST(Messages, OfARunWithNoMemoryLeft) {
  struct Exhausted final : MemoryEnvironment {
    std::unique_ptr<io::ByteSource> open(const std::string& /*path*/) override { throw std::bad_alloc(); }
  } environment;
  EXPECT_EQ(run({"deck"}, environment), cards::ReturnCode::failed);
  EXPECT_THAT(environment.errors, HasSubstr("MSZ009E The run cannot go on. There is not enough memory"));
}

TEST(Messages, OfCardsAndTheDesign) {
  const std::string huge = "DEFINE FIELD A (KEY INVISIBLE)\nESTIMATE FILE F (RECORDS=999999999999)\n";
  expect_each({
      {"MSZ030I", 2, "masked", "LOGON ME\nSECRET\n"},
      {"MSZ037I", 1, "Remove the mark", std::string("* A NOTE -\n") + bare_file},
      {"MSZ040I", 1, "has 2 of them", "VIEW TABLES\nTIME\n"},
      {"MSZ203E", 3, "on line 1", std::string(bare_file) + bare_file},
      {"MSZ204E", 1, "DEFINE applies to a file", "DEFINE FIELD A\n"},
      {"MSZ213W", 1, "SORT", "CREATE FILE F\nPARAMETER FILEORG=1\nEND\n"},
      {"MSZ214E", 1, "255", "CREATE GROUP G FROM " + repeated("F{}, -\n", 255) + "LAST\nEND\n"},
      {"MSZ215I", 2, "*+", "//CCAIN DD *\nOPTION FREE=5\n/*\n"},
      {"MSZ301I", 1, "F has no estimates", bare_file},
      {"MSZ308I", 6, "Table E",
       file_deck("FILEORG=X'100'", "DEFINE FIELD A (UTF-8)\nESTIMATE FILE F (RECORDS=9)\nESTIMATE FIELD A (LENGTH=9)")},
      {"MSZ309E", 1, "too large", file_deck("", huge + "ESTIMATE VALUES A (COUNT=999999999999 RECORDS=999999999999)")},
  });
}

TEST(Messages, OfSizes) {
  // 127 such records fit a page, so 12,700 need 100 pages.
  const std::string hundred_pages = records_of_length(12700, 48);
  const std::string objects = "DEFINE FIELD A (BLOB)\nESTIMATE FIELD A (LENGTH=6000000 FIXED)\n";
  expect_each({
      {"MSZ401I", 1, "BSIZE is 110", file_deck("", hundred_pages)},
      {"MSZ402I", 1, "keeps BSIZE at 109. Without that option it would be 110",
       file_deck("", hundred_pages + "OPTION METHOD=WORKSHEET")},
      {"MSZ405I", 2, "BSIZE=110", file_deck("BSIZE=100", hundred_pages)},
      // Model 204's BRECPPG of 256 holds fewer than the 682 that fit.
      {"MSZ407W", 2, "BSIZE of 20 would be too small: the file would need 40",
       file_deck("BSIZE=20", records_of_length(10240, 9) + "EOJ")},
      {"MSZ411E", 1, "ESIZE", file_deck("", objects + "ESTIMATE FILE F (RECORDS=2000000)")},
      {"MSZ412W", 1, "4,000",
       file_deck("FILEORG=X'100',ATRPG=20,ASTRPPG=400",
                 hundred_pages + "REDEFINE T0 (KEY)\nESTIMATE FIELD T0 (VALUES=9)")},
      // 255 x (4 + 2 x 255) bytes.
      {"MSZ413W", 6, "22 pages", file_deck("", records_of_length(9, 48, "USERCLASSES=255 PROCCLASSES=255"))},
      {"MSZ414E", 2, "61 bytes in Table B, and its preallocated fields and overhead take 206",
       file_deck("RECRDOPT=1,BRECPPG=100", "DEFINE FIELD A (OCCURS 1 LENGTH 200)\nESTIMATE FILE F (RECORDS=9)")},
      {"MSZ467I", 1, "COMPACTE", file_deck("", objects + "ESTIMATE FILE F (RECORDS=2)")},
  });
}

TEST(Messages, OfVolumesAndJobs) {
  const std::string large = "CREATE FILE F\nPARAMETER BSIZE=600000,BRECPPG=10\nEND\n";
  expect_each({
      {"MSZ502I", 1, "3380", std::string("OPTION SYSTEM=MVS DEVICE=3380\n") + bare_file},
      {"MSZ509I", 1, "FROM F, F2", large},
      {"MSZ511I", 1, "DSNTYPE=LARGE", "OPTION DSNTYPE=LARGE\n" + large},
      {"MSZ512W", 1, "2 volumes", "OPTION SYSTEM=HERCULES DEVICE=3390-3\n" + large},
      {"MSZ513I", 3, "65,535", std::string("OPTION SYSTEM=VSE\nVOLUME V (START=70000)\n") + bare_file},
      {"MSZ514I", 1, "F is sized but not allocated", std::string(bare_file) + "CREATE FILE G\nEND\nALLOCATE FILE(G)\n"},
      {"MSZ522W", 1, "M204.FILE.F is used", std::string("//F DD DSN=&&TEMP\n") + bare_file},
      {"MSZ523E", 1, "THIRD", std::string("//J JOB 1,ME,THIRD\n") + bare_file},
      {"MSZ524I", 1, "RESTART", std::string("//J JOB 1,ME,RESTART=LATER\n") + bare_file},
      {"MSZ526E", 2, "a start or a size", std::string("// DLBL F,'A.F'\n// EXTENT SYS001,V,,,10\n") + bare_file},
  });
}

TEST(Messages, OfWorkAreas) {
  expect_each({
      // 5,000 names are within the limit of 5,460, and a fifth more is not.
      {"MSZ603I", 1, "LNTBL is held to 5,460", "ESTIMATE THREAD T (LISTS=5000)\n"},
      {"MSZ606W", 2, "IFOCUR", "ESTIMATE THREAD T (CURSOR=SINGLE)\nESTIMATE CALL IFOCUR\n"},
      {"MSZ607I", 1, "NGROUP=6", "ESTIMATE THREAD T (GROUPS=6 FILES=2)\n"},
  });
}

TEST(Messages, OfData) {
  const auto deck = [](const std::string& more, const std::string& parameters = "") {
    return file_deck(parameters, "DEFINE FIELD A\nPROFILE FILE F (PATH=data)\n" + more);
  };
  expect_each({
      {"MSZ701E", 6, "--dd IN=PATH", file_deck("", "PROFILE FILE F (DD=IN)")},
      {"MSZ703E", 7, "more than 1 MiB", deck(""), "A\nx\n\"" + std::string(3000000, 'x'), {"--memory", "32M"}},
      {"MSZ706I", 8, "B is not in the data", deck("DEFINE FIELD B\nESTIMATE FIELD B (LENGTH=4)"), "A\nx\n"},
      {"MSZ707I", 7, "of 50", deck("ESTIMATE FILE F (RECORDS=50)"), "A\nx\n"},
      {"MSZ708W", 8, "the data has 2", deck("ESTIMATE FILE F (RECORDS=1)"), "A\nx\ny\n"},
      {"MSZ710I", 7, "semicolons", deck(""), "A;A\nx;y\n"},
      {"MSZ711I", 8, "A is measured", deck("ESTIMATE FIELD A (LENGTH=4)"), "A\nx\n"},
      {"MSZ731E", 8, "record 2", file_deck("FILEORG=X'0A'", "HASH K\nDEFINE FIELD A\nPROFILE FILE F (PATH=data)"),
       "K,A\n1,x\n,y\n"},
      {"MSZ732W", 7, "record 1", deck(""), "A\n\u4E2D\n"},
      {"MSZ734I", 7, "has 1 of them", deck(""), "A,A\nx,y\n,\nx,y\n"},
  });
}

TEST(Messages, OfLiveFiles) {
  const std::string deck = "STATUS FILE F (PATH=data)\n";
  const std::string table_b = "BSIZE 100\nBHIGHPG 9\n";
  expect_each({
      {"MSZ806I", 1, "MSTRADD", deck, table_b},
      {"MSZ808W", 1, "BSIZE for one day. The later is used, from line 3", deck, table_b + "BSIZE 200\n"},
      {"MSZ823W", 1, "physically broken", deck, table_b + "FISTAT X'02'\n"},
      {"MSZ824I", 1, "Table A has had 7", deck, table_b + "ARETRIES 7\n"},
  });
}

}  // namespace
}  // namespace m204::test
