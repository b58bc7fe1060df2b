// Savings are what a run with their card gives, and a split file's members hold its records.
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

using ::testing::AllOf;

// With the saving's card in place of the one that defines its field, or among the parameters.
std::string with_saving(const std::string& deck, const Json& saving) {
  const std::string card = saving.at("card");
  if (saving.at("field").is_null()) return replaced(deck, "END\n", card + "\nEND\n");
  const std::size_t start = deck.find("DEFINE FIELD " + saving.at("field").get<std::string>());
  return deck.substr(0, start) + card + deck.substr(deck.find('\n', start));
}

std::string cards_of(const Outcome& outcome) {
  std::string cards;
  for (const Json& saving : outcome.file().at("savings")) cards += saving.at("card").get<std::string>() + "\n";
  return cards;
}

TEST(Savings, FromEstimatesAreExactlyWhatTheirCardGives) {
  std::string all;
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    Random random(seed);
    const Count records = random.on_log_scale(50000, 2000000);
    std::string cards = fmt::format("ESTIMATE FILE F (RECORDS={})\n", records);
    for (const char* name : {"A", "B", "C"}) {
      const std::vector<std::string> kinds{"(KEY)", "(ORDERED CHARACTER)", "(ORDERED NUMERIC)",
                                           "(ORDERED CHARACTER IMMED 0)", ""};
      cards += fmt::format("DEFINE FIELD {0} {1}\nESTIMATE FIELD {0} (LENGTH={2} VALUES={3})\n", name,
                           kinds[static_cast<std::size_t>(random.between(0, 4))], random.between(6, 24),
                           random.among({20, 3000, records / 3, records}));
    }
    const std::string deck = file_deck("", cards);
    const Outcome before = run_deck(deck);
    for (const Json& saving : before.file().at("savings")) {
      const Outcome after = run_deck(with_saving(deck, saving));
      EXPECT_THAT(after.faults(), IsEmpty()) << seed << saving;
      EXPECT_EQ(after.file().at("pages"), saving.at("pages")) << seed << saving;
      EXPECT_LE(saving.at("pages").get<Count>() * 100, before.file().at("pages").get<Count>() * 98);
    }
    all += cards_of(before);
  }
  for (const char* kind : {"CODED", "BINARY", "OCCURS 1", "IMMED", "(ORDERED CHARACTER)"})
    EXPECT_THAT(all, HasSubstr(kind));
}

TEST(Savings, OfLongRecordsAreWhatTheirParameterGives) {
  std::string all;
  for (const Count length : {1100, 2400, 3264, 4000}) {
    for (const char* more : {"", "VARIATION=60", "LOADED=50"}) {
      const std::string deck = file_deck("", records_of_length(300000, length, more));
      const Outcome before = run_deck(deck);
      for (const Json& saving : before.file().at("savings")) {
        if (!saving.at("field").is_null()) continue;
        EXPECT_EQ(run_deck(with_saving(deck, saving)).file().at("pages"), saving.at("pages"))
            << length << more << saving;
      }
      all += cards_of(before);
    }
  }
  EXPECT_THAT(all, HasSubstr("PARAMETER BRESERVE=17"));
}

TEST(Savings, TableXIsOfferedWhereItWasRefusedAndPays) {
  const std::string deck = file_deck("XSIZE=0", records_of_length(300000, 2400, "VARIATION=60"));
  const Json savings = run_deck(deck).file().at("savings");
  const auto found = std::find_if(savings.begin(), savings.end(), [](const Json& each) {
    return each.at("card").dump().find("XSIZE") != std::string::npos;
  });
  ASSERT_NE(found, savings.end());
  const Json& saving = *found;
  EXPECT_EQ(run_deck(replaced(deck, "PARAMETER XSIZE=0", saving.at("card"))).file().at("pages"), saving.at("pages"));
}

TEST(Savings, FromDataAreJudgedByTheData) {
  Random random(1);
  std::string csv = "AMOUNT,ZIP,TOWN,NOTE,NOTE\n";
  for (int record = 0; record < 60000; ++record)
    csv += fmt::format("{},{:09},THE TOWN OF {},{},{}\n", random.between(100000000, 999999999),
                       random.between(0, 99999999), random.between(10, 40), record, record == 777 ? "X" : "");
  const std::string deck = file_deck(
      "", "DEFINE FIELD AMOUNT\nDEFINE FIELD ZIP\nDEFINE FIELD TOWN\nDEFINE FIELD NOTE\nPROFILE FILE F (PATH=data)\n");
  const Outcome before = run_deck(deck, {}, {{"data", csv}});
  EXPECT_THAT(cards_of(before), AllOf(HasSubstr("AMOUNT (BINARY)"), HasSubstr("TOWN (CODED"),
                                      Not(HasSubstr("ZIP (BINARY")), Not(HasSubstr("NOTE"))));
  for (const Json& saving : before.file().at("savings")) {
    const Outcome after = run_deck(with_saving(deck, saving), {}, {{"data", csv}});
    EXPECT_THAT(after.faults(), IsEmpty()) << saving;
    const double pages = after.file().at("pages");
    EXPECT_NEAR(saving.at("pages").get<double>(), pages, pages / 100) << saving;
  }
  EXPECT_EQ(run_deck("OPTION SAVINGS=NO\n" + deck, {}, {{"data", csv}}).file().at("savings"), nullptr);
}

TEST(Savings, OneValueThatIsNoIntegerRulesOutBinary) {
  std::string csv = "AMOUNT\n";
  for (int record = 0; record < 20000; ++record) csv += fmt::format("{}\n", 900000000 + record);
  const auto cards_with = [&](const std::string& last) {
    return cards_of(run_deck(file_deck("", "DEFINE FIELD AMOUNT\nPROFILE FILE F (PATH=data)\n"), {},
                             {{"data", csv + last + "\n"}}));
  };
  for (const char* number : {"0", "-12345678", "7"}) EXPECT_THAT(cards_with(number), HasSubstr("BINARY")) << number;
  for (const char* text : {"12345678X", "1.5", "007", "1234567890", "1:", "1/", "-", "1é"})
    EXPECT_THAT(cards_with(text), Not(HasSubstr("BINARY"))) << text;
}

std::string file_of(Count records, const std::string& more = "") {
  return file_deck(
      "FILEORG=X'200'",
      fmt::format("DEFINE FIELD ID (ORDERED CHARACTER)\nDEFINE FIELD TOWN (KEY)\nESTIMATE FILE F (RECORDS={} {})\n"
                  "ESTIMATE FIELD ID (LENGTH=10 UNIQUE)\nESTIMATE FIELD TOWN (LENGTH=30 VALUES=500)\n",
                  records, more));
}

TEST(Members, AreEachSizedAsAFileOfTheirShare) {
  const Outcome split = run_deck(file_of(3000000, "MEMBERS=3"));
  ASSERT_EQ(split.json.at("files").size(), 3U);
  for (std::size_t index = 0; index < 3; ++index) {
    EXPECT_EQ(split.file(index).at("name"), fmt::format("F{}", index + 1));
    // A member allows for one more arrangement: that it has all the records of a third of the values.
    const Count alone = run_deck(file_of(1000000)).file().at("pages");
    EXPECT_THAT(split.file(index).at("pages").get<Count>(),
                AllOf(::testing::Ge(alone), ::testing::Le(alone * 101 / 100)));
    EXPECT_THAT(split.punch(), HasSubstr(fmt::format("CREATE FILE F{}\n", index + 1)));
  }
  EXPECT_THAT(split.punch(), AllOf(HasSubstr("GROUP F FROM F1, F2, F3\nEND"), Not(HasSubstr("CREATE FILE F\n"))));
  EXPECT_EQ(run_deck(split.cards()).punch(), split.punch());
}

TEST(Members, TheErrorGivesTheCountThatAutoTakes) {
  // 120,000,000 record numbers and their headroom are under three times the limit of 50,331,648.
  EXPECT_THAT(run_deck(file_of(120000000)).text_of("MSZ409E"), HasSubstr("ESTIMATE FILE F (MEMBERS=3)"));
  EXPECT_THAT(run_deck(file_of(120000000, "MEMBERS=2")).text_of("MSZ409E"), HasSubstr("(MEMBERS=3)"));
  const Outcome automatic = run_deck(file_of(120000000, "MEMBERS=AUTO"));
  EXPECT_THAT(automatic.faults(), IsEmpty());
  EXPECT_EQ(automatic.json.at("files").size(), 3U);
  EXPECT_EQ(run_deck(file_of(1000, "MEMBERS=AUTO")).file().at("name"), "F");
}

TEST(Members, OfAProfiledFileHoldTheirShareOfItsLoad) {
  std::string csv = "ID\n";
  for (int record = 0; record < 20000; ++record) csv += fmt::format("{:052}\n", record);
  const Outcome split =
      run_deck(file_deck("", "DEFINE FIELD ID (KEY)\nPROFILE FILE F (PATH=data)\nESTIMATE FILE F (MEMBERS=2)\n"), {},
               {{"data", csv}});
  EXPECT_EQ(split.file(1).at("records"), 10000);
  // 102 records of 60 bytes to a page, and two cells for each value.
  EXPECT_NEAR(static_cast<double>(split.need("table_b_pages")), 10000.0 / 102, 2);
  EXPECT_EQ(split.need("table_c_cells"), 20000);
}

TEST(Members, TakeNoOtherFilesName) {
  const Outcome outcome = run_deck(file_of(1000, "MEMBERS=2") + "CREATE FILE F2\nEND\n");
  EXPECT_THAT(outcome.faults(), IsEmpty());
  EXPECT_THAT(outcome.punch(), HasSubstr("GROUP F FROM FA1, FA2"));
}

TEST(Members, AreTheGroupThatAThreadOpens) {
  const std::string thread = "ESTIMATE THREAD T (FIELDS=40)\nESTIMATE CALL IFFIND (COUNT=9)\n";
  EXPECT_EQ(run_deck(file_of(1000, "MEMBERS=3") + thread).json.at("threads"),
            run_deck("CREATE GROUP F FROM F1, F2, F3\nEND\n" + thread).json.at("threads"));
}

TEST(Members, SayWhatTheSplitChanges) {
  const std::string deck = file_of(1000, "MEMBERS=2");
  EXPECT_THAT(run_deck(replaced(deck, "CHARACTER", "CHARACTER UNIQUE")).text_of("MSZ470I"),
              HasSubstr("ID is UNIQUE only"));
  EXPECT_THAT(run_deck(replaced(deck, "X'200'", "X'200',BSIZE=99")).text_of("MSZ470I"), HasSubstr("BSIZE"));
  EXPECT_THAT(run_deck(deck + "CREATE GROUP ALL FROM F, G\nEND\n").text_of("MSZ470I"), HasSubstr("F1 to F2"));
  const Outcome placed = run_deck(deck + "VOLUME V1\nVOLUME V2\nPLACE FILE F (VOLUMES=(V2))\n");
  EXPECT_THAT(placed.faults(), IsEmpty());
  EXPECT_EQ(placed.file(1).at("datasets").at(0).at("volume"), "V2");
}

}  // namespace
}  // namespace m204::test
