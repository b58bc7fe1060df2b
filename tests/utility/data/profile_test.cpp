// Reading data in each format, and what is made of it.
#include "tests/support/harness.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

const char* const name_and_town = "DEFINE FIELD NAME (KEY)\nDEFINE FIELD TOWN\n";

Outcome profile_of(const std::string& data, const std::string& cards = name_and_town, const std::string& operands = "",
                   const std::string& parameters = "") {
  return run_deck(file_deck(parameters, cards + "PROFILE FILE F (PATH='data' " + operands + ")"), {}, {{"data", data}});
}

// Each field's occurrences, bytes and distinct values.
Json counts_of(const Outcome& outcome) {
  Json counts = Json::array();
  if (outcome.json.at("files").empty()) return outcome.errors;
  for (const Json& field : outcome.file().at("fields")) {
    counts.push_back({field.at("occurrences"),
                      std::lround(field.at("average_length").get<double>() * field.at("occurrences").get<double>()),
                      field.at("distinct_values")});
  }
  return counts;
}

void expect_three_people(const std::string& data, const std::string& cards = name_and_town,
                         const std::string& operands = "") {
  const Outcome outcome = profile_of(data, cards, operands);
  EXPECT_EQ(outcome.code, 0) << outcome.errors << data;
  EXPECT_EQ(counts_of(outcome), Json({{3, 3 + 4 + 3, 2}, {2, 4 + 4, nullptr}})) << data;
}

TEST(Csv, AsSpreadsheetsAndUnloadsWriteIt) {
  const std::string csv = "Name,town\nAnn,Rome\nJos\u00E9,\nAnn,K\u00F6ln\n";
  for (const char* delimiter : {",", ";", "\t", "|", ", "}) expect_three_people(replaced(csv, ",", delimiter));
  for (const char* page : {"037", "1141", "LATIN-1", "UTF-16LE"}) expect_three_people(encoded(csv, page));
  expect_three_people("\xEF\xBB\xBF" + replaced(csv, "\n", "\r\n") + "\x1A");
  expect_three_people(replaced(csv, "\n", "\r"));
  expect_three_people(csv.substr(0, csv.size() - 1));
  expect_three_people("Members, as of May\n\n,\n" + csv + "\n,\n");
  expect_three_people("sep=;\n" + replaced(csv, ",", ";"));
  expect_three_people(replaced(csv, "\n", ",\n"));
  expect_three_people("\"NAME\",\"TOWN\"\n\"A,n\",\"R\"\"me\"\n\"J\nse\",\"\"\n\"A,n\",K\"ln\n");
  expect_three_people(encoded(as_cards(csv), "037"), name_and_town, "LRECL=80");
  expect_three_people(csv.substr(csv.find('\n') + 1), name_and_town, "COLUMNS=(NAME,TOWN)");
  expect_three_people(replaced(csv, "Ann,", "Ann  ,"), name_and_town, "TRIM");
}

TEST(Csv, AnyOneCharacterMayDelimit) {
  const std::string csv = "Name,town\nAnn,Rome\nJos\u00E9,\nAnn,K\u00F6ln\n";
  for (const char* delimiter : {"~", "^", ":", "\x1F"}) expect_three_people(replaced(csv, ",", delimiter));
  for (const char* page : {"UTF-8", "LATIN-1", "273"})
    expect_three_people(encoded(replaced(csv, ",", "\u00A7"), page), name_and_town,
                        fmt::format("DELIMITER='\u00A7' CODEPAGE={}", page));
  expect_three_people(encoded(replaced(csv, ",", "\t"), "037"), name_and_town, "DELIMITER=X'05'");
  expect_three_people(csv, name_and_town, "COLUMNS=(NAME,TOWN)");
}

TEST(Csv, TwoReadingsThatFitAreSaid) {
  const char* const bars = "A, B|Rome\nC, D|Oslo\n";
  EXPECT_THAT(profile_of(bars, name_and_town, "COLUMNS=(NAME,TOWN)").text_of("MSZ714W"), HasSubstr("DELIMITER"));
  EXPECT_EQ(profile_of(bars, name_and_town, "COLUMNS=(NAME,TOWN) DELIMITER=BAR").code, 0);
  const std::string inches = "NAME\tTOWN\nA\t\"BIG\nB\tRome\nC\tPIPE 5\"\n";
  EXPECT_THAT(profile_of(inches).text_of("MSZ714W"), HasSubstr("QUOTE=NONE"));
  EXPECT_EQ(profile_of(inches, name_and_town, "QUOTE=NONE").file().at("records"), 3);
  EXPECT_EQ(profile_of(inches, name_and_town, "QUOTE=DOUBLE").file().at("records"), 1);
  // Also where the start of the data gave no sign.
  std::string late = "NAME\tTOWN\n";
  while (late.size() < 200000) late += "A\tRome\n";
  EXPECT_THAT(profile_of(late + inches.substr(10)).faults(), ElementsAre("MSZ738W@8"));
}

TEST(Csv, AHeaderThatComesAgainIsSaid) {
  for (const std::string rows : {"Ann,Rome\n", "\"Ann\",Rome\n"}) {
    const std::string part = fmt::format("NAME,TOWN\n{0}{0}", rows);
    EXPECT_THAT(profile_of(part + part).text_of("MSZ740W"), HasSubstr("record 3:"));
  }
  EXPECT_THAT(profile_of("NAME,TOWN\nA,B\n", name_and_town, "DELIMITER=BAR").text_of("MSZ702E"),
              HasSubstr("DELIMITER"));
}

TEST(Csv, OneBadByteDoesNotChangeTheCodePage) {
  const Outcome outcome = profile_of("NAME,TOWN\nJos\u00E9,K\u00F6ln\nB\xE9,x\n");
  EXPECT_EQ(counts_of(outcome), Json({{2, 4 + 2, 2}, {2, 4 + 1, nullptr}}));
  EXPECT_THAT(outcome.text_of("MSZ732W"), HasSubstr("record 2"));
}

// The quick ways through a chunk must find what the careful one does, which TRIM forces.
TEST(Csv, EveryWayThroughAChunkCountsAlike) {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Random random(seed);
    std::string csv = "NAME,TOWN,N\n";
    const char* const line_end = seed % 2 == 0 ? "\n" : "\r\n";
    for (int record = 0; record < 30000; ++record) {
      const std::string name = random.text(random.among({0, 1, 2, 15, 16, 40}), "AB");
      const bool is_odd = seed % 3 == 0 ? random.one_in(4) : seed % 3 == 1 && random.one_in(20000);
      csv += (is_odd ? random.pick({"\"a,b\"", "\"\"", "\"a\"\"\nb\"", "5\"", "\u00E9", "\"x\""}) : name) + "," +
             random.pick({"", "a b", "Rome"}) + "," + random.pick({"", "7", "07", "-12"}) + line_end;
    }
    const std::string fields = std::string(name_and_town) + "DEFINE FIELD N (BINARY KEY)\n";
    const Outcome quick = profile_of(csv, fields);
    ASSERT_EQ(quick.code, 0) << quick.errors;
    EXPECT_EQ(quick.file(), profile_of(csv, fields, "TRIM").file()) << seed;
    EXPECT_EQ(
        quick.file().at("records"), 30000 - [&] {
          Count empty = 0;
          for (const std::string& line : lines_of(csv))
            empty += line.find_first_not_of(",\"\r") == std::string::npos ? 1 : 0;
          return empty;
        }());
  }
}

TEST(Csv, ARepeatedColumnIsARepeatedField) {
  const Outcome outcome = profile_of("NAME,TOWN,NAME\nA,X,A\nA,X,BB\nC,X,\n");
  EXPECT_EQ(counts_of(outcome), Json({{5, 6, 3}, {3, 3, nullptr}}));
  // A is in two records, not three.
  EXPECT_EQ(outcome.file().at("fields").at(0).at("classes"),
            Json::parse(R"([{"count":2,"records":1},{"count":1,"records":2}])"));
}

TEST(Csv, QuotedLineEndsSurviveChunking) {
  std::string csv = "NAME,TOWN\n";
  for (int record = 0; record < 60000; ++record) csv += record % 2 == 0 ? "\"a\n\"\"b\"\",\n\",5\" x\n" : "c,\"\n\"\n";
  EXPECT_EQ(counts_of(profile_of(csv)), Json({{60000, 30000 * (7 + 1), 2}, {60000, 30000 * (4 + 1), nullptr}}));
}

TEST(Pai, WithEachKindOfSeparator) {
  const std::string dump = "*\nNAME = Ann\nTOWN = Rome\n*\nNAME = Jos\u00E9\n*\nname = Ann\nTOWN = a =b\n";
  for (const char* separator : {"*", "", "1234", "\n7"}) expect_three_people(replaced(dump, "*", separator));
  expect_three_people(encoded(dump, "1047"));
  std::string records;
  for (const std::string& line : lines_of(dump)) records += with_descriptor(encoded(line, "037"));
  expect_three_people(records);
}

TEST(Pai, WrappedValuesAreJoined) {
  const std::string first = "TOWN = " + std::string(72, 'x') + "-\n";
  EXPECT_EQ(counts_of(profile_of("*\n" + first + "a = b\nNAME = A-\n*\n" + first + "123\n*\n" + first + "NAME = B\n")),
            Json({{2, 3, 2}, {3, 77 + 75 + 73, nullptr}}));
}

TEST(Profile, BlanksRoundAValueAreCountedAndSaid) {
  for (const char* data : {"NAME,TOWN\nAnn  ,Rome\n", "*\nNAME = Ann  \nTOWN = Rome\n"}) {
    const Outcome outcome = profile_of(data);
    EXPECT_EQ(counts_of(outcome), Json({{1, 5, 1}, {1, 4, nullptr}}));
    EXPECT_THAT(outcome.text_of("MSZ733I"), HasSubstr("in 1 value"));
  }
}

TEST(Pai, FieldGroups) {
  const std::string cards = "DEFINE FIELDGROUP G\nDEFINE FIELD A WITH FIELDGROUP G\n";
  const Outcome outcome =
      profile_of("*\n\\G = 1\n  A = xx\n/G = 1\n\\G = 2\n  A = yy\n/G = 2\n", cards, "", "FILEORG=X'100'");
  EXPECT_EQ(outcome.file().at("record_length"), 9 + 2 * (8 + 4 + 2));
  EXPECT_EQ(profile_of("A,A\nxx,yy\n", cards, "", "FILEORG=X'100'").file().at("record_length"), 9 + 2 * (8 + 4 + 2));
}

TEST(Records, FixedAndVariable) {
  const std::string cards = std::string(name_and_town) +
                            "LAYOUT FIELD NAME (LENGTH=5)\nLAYOUT FILLER (LENGTH=1)\nLAYOUT FIELD TOWN (LENGTH=6)\n";
  const std::string text = "Ann  -Rome\nJos\u00E9 -\nAnn  -Bonn\n";
  expect_three_people(encoded(as_cards(text, 12), "037"), cards);
  expect_three_people(encoded(as_cards(text, 20), "LATIN-1"), cards, "LRECL=20");
  expect_three_people("Ann  -Rome  \r\nJose -      \r\nAnn  -Bonn  \r\n", cards);
  std::string records;
  for (const std::string& line : lines_of(text)) records += with_descriptor(encoded(line, "037"));
  expect_three_people(records, cards);
  expect_three_people(with_descriptor(records), cards, "FORMAT=VARIABLE");
}

TEST(Records, NumbersAreMeasuredAsTheirDigits) {
  const auto length_of = [](const std::string& bytes, const char* layout) {
    return counts_of(profile_of(bytes,
                                fmt::format("DEFINE FIELD N\nLAYOUT FIELD N (LENGTH={} {})\n", bytes.size(), layout),
                                "FORMAT=FIXED CODEPAGE=037"))
        .at(0)
        .at(1);
  };
  EXPECT_EQ(length_of("\xF0\xF1\xF2\xD3", "TYPE=ZONED"), std::string("-123").size());
  EXPECT_EQ(length_of(std::string("\x00\x12\x34\x5C", 4), "TYPE=PACKED SCALE=2"), std::string("123.45").size());
  EXPECT_EQ(length_of("\x5D", "TYPE=PACKED SCALE=3"), std::string("-0.005").size());
  EXPECT_EQ(length_of("\x0D", "TYPE=PACKED"), std::string("0").size());
  EXPECT_EQ(length_of("\xFF\xFE", "TYPE=BINARY"), std::string("-2").size());
  EXPECT_EQ(length_of("\xFF\xFE", "TYPE=UNSIGNED"), std::string("65534").size());
}

TEST(BadData, IsNamedByRecordAndNeverShown) {
  struct Case {
    std::string data;
    std::string cards;
    std::string id;
  };
  const std::string town = "DEFINE FIELD TOWN\n";
  const std::vector<Case> cases{
      {"NAME,TOWN\nA,B\nHIDDEN\n", name_and_town, "MSZ721E"},
      {"NAME,TOWN\nA,B\nA,B,HIDDEN\n", name_and_town, "MSZ721E"},
      {"NAME,TOWN\nA,B\nA,\"HIDDEN\nA,B\n", name_and_town, "MSZ722E"},
      {"\x1C\xAC", town + "LAYOUT FIELD TOWN (LENGTH=1 TYPE=PACKED)\n", "MSZ723E"},
      {"TOWN\nA\nHIDDEN" + std::string(250, 'x') + "\n", town, "MSZ724E"},
      {"TOWN\nA\nHIDDEN\n", "DEFINE FIELD TOWN (OCCURS 1 LENGTH 5)\n", "MSZ725E"},
      {"TOWN,TOWN\nA,\nA,HIDDEN\n", "DEFINE FIELD TOWN (AT-MOST-ONE)\n", "MSZ726E"},
      {"TOWN\nHIDDEN\nHIDDEN\n", "DEFINE FIELD TOWN (ORDERED UNIQUE)\n", "MSZ727E"},
      {"TOWN = A\n*\nTOWN = A\nHIDDEN\n", town, "MSZ728E"},
      {"ABCDEFGHIHIDDEN", town + "LAYOUT FIELD TOWN (LENGTH=9)\n", "MSZ729E"},
      {"TOWN\n12\nHIDDEN\n", "DEFINE FIELD TOWN (OCCURS 1 BINARY)\n", "MSZ730E"},
  };
  for (const auto& [data, cards, id] : cases) {
    const Outcome outcome = profile_of(data, cards);
    EXPECT_EQ(outcome.code, 8) << id;
    EXPECT_THAT(outcome.text_of(id), HasSubstr("record 2:")) << id << outcome.errors;
    EXPECT_THAT(outcome.report() + outcome.files.at("json"), Not(HasSubstr("HIDDEN")));
  }
}

TEST(BadData, TheFirstFewAreNamedAndTheRestCounted) {
  std::string csv = "NAME,TOWN\n";
  for (int record = 1; record <= 200000; ++record) csv += record % 1500 == 0 ? "A\n" : "A,B\n";
  const Outcome outcome = profile_of(csv);
  EXPECT_EQ(outcome.faults().size(), 5U);
  EXPECT_THAT(outcome.text_of("MSZ721E"), HasSubstr("record 1,500:"));
  EXPECT_THAT(outcome.text_of("MSZ735I"), HasSubstr("making 133 in all"));
}

TEST(BadData, AFirstRowOfValuesIsNotPrintedAsNames) {
  const Outcome outcome = profile_of("HIDDEN,123\nSMITH,456\n");
  EXPECT_THAT(outcome.text_of("MSZ702E"), HasSubstr("HEADER=n"));
  EXPECT_THAT(outcome.report(), Not(HasSubstr("HIDDEN")));
  EXPECT_THAT(profile_of("NAME,TOWN\n").text_of("MSZ702E"), HasSubstr("no records"));
  EXPECT_EQ(run_deck(file_deck("", "PROFILE FILE F (DD=DATA)")).code, 12);
}

TEST(Profile, ColumnsWithNoDefinitionAreDrafted) {
  const Outcome outcome = run_deck("CREATE FILE F\nEND\nPROFILE FILE F (PATH=data HEADER=1)\n", {},
                                   {{"data", "first name,2nd,and,Zip (5),a#b,,part key\nAnn,x,y,12345,z,w,v\n"}});
  EXPECT_EQ(outcome.faults(), Strings(7, "MSZ704W@3"));
  EXPECT_EQ(outcome.file().at("record_length"), 5 + 7 * 3 + 13);
  for (const char* name : {"FIRST NAME", "F.2ND", "F.AND", "'ZIP (5)'", "A_B", "'PART KEY'", "COLUMN.6"})
    EXPECT_THAT(lines_of(outcome.cards()), Contains(std::string("DEFINE FIELD ") + name));
  const Outcome read_back = run_deck(outcome.cards(), {}, outcome.files);
  EXPECT_THAT(read_back.faults(), IsEmpty());
  EXPECT_EQ(read_back.file().at("parameters"), outcome.file().at("parameters"));
}

TEST(Profile, AFieldThatTheDataLacksKeepsItsEstimates) {
  const std::string estimated =
      "DEFINE FIELD NAME\nDEFINE FIELD HIDDEN (KEY INVISIBLE)\nDEFINE FIELD LATER\nESTIMATE FIELD HIDDEN "
      "(VALUES=UNIQUE)\nESTIMATE FIELD LATER (LENGTH=250 PERRECORD=20)\n";
  const Outcome outcome = profile_of("NAME\nA\nB\nC\n", estimated);
  EXPECT_EQ(outcome.file().at("load").at("table_c_cells"), 3 * 2);
  EXPECT_EQ(outcome.file().at("load").at("table_b_pages"), 3);
  EXPECT_THAT(profile_of("NAME\nA\n", "DEFINE FIELD NAME\nDEFINE FIELD HIDDEN (KEY INVISIBLE)\n").faults(),
              ElementsAre("MSZ302E@7"));
  EXPECT_THAT(profile_of("NAME\nA\n").faults(), ElementsAre("MSZ705W@7"));
}

TEST(Profile, StoredFormsOfNumbersAndObjects) {
  // 7 is a number of 6 bytes; 007 stays a string of 3 + 3; a longer one takes 3 + 12.
  EXPECT_EQ(profile_of("N\n7\n007\n123456789012\n", "DEFINE FIELD N (BINARY)\n").file().at("record_length"),
            5 + (6 + 6 + 15) / 3);
  EXPECT_EQ(profile_of("N\n120\n3.25\n", "DEFINE FIELD N (NR)\n").file().at("load").at("table_c_cells"),
            2 * 2 + (10 * 5 + 2) * 2);
  const std::string objects = "B\n" + std::string(6112, 'x') + "\n" + std::string(6113, 'x') + "\nxx\n";
  EXPECT_EQ(profile_of(objects, "DEFINE FIELD B (CLOB)\n").file().at("load").at("table_e_pages"), 1 + 2 + 1 + 21);
  EXPECT_EQ(profile_of(objects, "DEFINE FIELD B (CLOB MINLOBE 9)\n", "", "FILEORG=X'100'")
                .file()
                .at("load")
                .at("table_e_pages"),
            2);
  EXPECT_THAT(profile_of(objects, "DEFINE FIELD B (CLOB)\n", "", "ESIZE=23").text_of("MSZ709W"),
              HasSubstr("at record 2, when Table E is full"));
}

TEST(Profile, SaysWhereTheDecksOwnValuesRunOut) {
  std::string csv = "NAME\n";
  for (int record = 0; record < 2000; ++record) csv += std::string(40, 'x') + "\n";
  const Outcome outcome = profile_of(csv, "DEFINE FIELD NAME\n", "", "BSIZE=10,BRECPPG=141,BRESERVE=48");
  EXPECT_THAT(outcome.report(), HasSubstr("Table B full at record 1,271"));
  const Outcome searched = profile_of(csv, "DEFINE FIELD NAME\n");
  EXPECT_EQ(searched.final("BRECPPG"), 6140 / 48);
  EXPECT_EQ(searched.final("BSIZE"), up(up(2000, 127) * 11, 10));
}

}  // namespace
}  // namespace m204::test
