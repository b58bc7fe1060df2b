// Records give the same counts in every framing, container and code, and damage is never passed over.
#include <set>

#include "tests/support/framings.hpp"
#include "tests/support/random.hpp"

namespace m204::test {
namespace {

struct Person {
  Count id;
  std::string town;
  Count amount;
};

std::vector<Person> people(std::uint64_t seed, Count count) {
  Random random(seed);
  Strings towns{""};
  while (towns.size() < 30) towns.push_back(random.text(random.between(1, 12)) + random.pick({"", "", "\u00E9"}));
  std::vector<Person> all;
  for (Count id = 1; id <= count; ++id)
    all.push_back({id, towns.at(static_cast<std::size_t>(random.between(0, 29))), random.between(-99999, 99999)});
  return all;
}

std::size_t characters_in(const std::string& text) { return encoded(text, "LATIN-1").size(); }

// The records, and for each field its occurrences, characters and distinct values.
Json counted(const std::vector<Person>& all) {
  Json counts{all.size()};
  const std::vector<std::function<std::string(const Person&)>> fields{
      [](const Person& person) { return std::to_string(person.id); },
      [](const Person& person) { return std::to_string(person.amount); },
      [](const Person& person) { return person.town; }};
  for (const auto& text_of : fields) {
    std::multiset<std::string> values;
    std::size_t characters = 0;
    for (const Person& person : all) {
      if (!text_of(person).empty()) characters += characters_in(*values.insert(text_of(person)));
    }
    counts.push_back({values.size(), characters, std::set(values.begin(), values.end()).size()});
  }
  return counts;
}

Json found_in(const Outcome& outcome) {
  if (outcome.code != 0) return outcome.errors;
  Json counts{outcome.file().at("records")};
  for (const Json& field : outcome.file().at("fields")) {
    const double occurrences = field.at("occurrences");
    counts.push_back({field.at("occurrences"), std::lround(field.at("average_length").get<double>() * occurrences),
                      field.at("distinct_values")});
  }
  return counts;
}

std::string packed_of(Count number) {
  const std::string digits = fmt::format("{:05}", std::abs(number)) + static_cast<char>(number < 0 ? 0x0D : 0x0C);
  std::string bytes;
  for (std::size_t index = 0; index < digits.size(); index += 2)
    bytes += static_cast<char>((digits[index] & 15) * 16 + (digits[index + 1] & 15));
  return bytes;
}

Strings laid_out(const std::vector<Person>& all, const std::string& page, bool is_packed, bool is_padded) {
  Strings records;
  for (const Person& person : all) {
    const std::string padding(is_padded ? 13 - characters_in(person.town) : 0, ' ');
    records.push_back(encoded(fmt::format("{:06}", person.id), page) +
                      (is_packed ? packed_of(person.amount) : encoded(fmt::format("{:+06}", person.amount), page)) +
                      encoded(person.town + padding, page));
  }
  return records;
}

Outcome read_as(const std::string& data, const std::string& layout, const std::string& operands = "") {
  return run_deck(
      file_deck("", "DEFINE ID (KEY) AMOUNT (KEY) TOWN (KEY)\nPROFILE FILE F (PATH=data " + operands + ")\n" + layout),
      {"--threads", "2"}, {{"data", data}});
}

std::string layout_with(const char* amount) {
  return fmt::format("LAYOUT FIELD ID (LENGTH=6 TYPE=ZONED)\nLAYOUT FIELD AMOUNT ({})\nLAYOUT FIELD TOWN (LENGTH=13)",
                     amount);
}
std::string packed_layout() { return layout_with("LENGTH=3 TYPE=PACKED"); }
std::string text_layout() { return layout_with("LENGTH=6 TYPE=ZONED SIGN=LEADING SEPARATE"); }

class SeededRecords : public ::testing::TestWithParam<Count> {
 protected:
  const std::vector<Person> all_ = people(static_cast<std::uint64_t>(GetParam()), GetParam());
  const Json expected_ = counted(all_);
};

TEST_P(SeededRecords, CountAlikeInEveryFraming) {
  for (const char* page : {"037", "LATIN-1"}) {
    for (const bool is_packed : {true, false}) {
      const Strings padded = laid_out(all_, page, is_packed, true);
      const Strings cut = laid_out(all_, page, is_packed, false);
      for (const Writer& writer : writers())
        EXPECT_EQ(found_in(read_as(writer.write(writer.needs_one_length || is_packed ? padded : cut),
                                   is_packed ? packed_layout() : text_layout())),
                  expected_)
            << writer.name << page << is_packed;
    }
  }
}

TEST_P(SeededRecords, CountAlikeAsLines) {
  Random random(1);
  for (const char* page : {"UTF-8", "1047", "WINDOWS-1252", "UTF-16LE"}) {
    for (const char* rest : {"", " ", " and what the layout leaves out"}) {
      std::string text = page == std::string("UTF-16LE") ? "\uFEFF" : "";
      for (const std::string& line : laid_out(all_, "UTF-8", false, *rest != 0))
        text += line + rest + random.pick({"\n", "\r\n"});
      EXPECT_EQ(found_in(read_as(encoded(text, page), text_layout())), expected_) << page << rest;
    }
  }
}

TEST_P(SeededRecords, CountAlikeAsCsvInEveryFraming) {
  Strings rows{encoded(as_cards("ID,AMOUNT,TOWN", 40), "1140")};
  for (const Person& person : all_)
    rows.push_back(encoded(as_cards(fmt::format("{},{},{}", person.id, person.amount, person.town), 40), "1140"));
  for (const Writer& writer : writers())
    EXPECT_EQ(found_in(read_as(writer.write(rows), "", writer.needs_one_length ? "LRECL=40" : "")), expected_)
        << writer.name;
}

INSTANTIATE_TEST_SUITE_P(Framing, SeededRecords, ::testing::Values(5, 24, 301, 2000));

TEST(Framing, HoldsAcrossChunks) {
  const std::vector<Person> all = people(1, 70000);
  const Strings records = laid_out(all, "037", true, true);
  const Json expected = found_in(read_as(writers().front().write(records), packed_layout()));
  EXPECT_EQ(expected.at(0), all.size());
  for (const Writer& writer : writers())
    EXPECT_EQ(found_in(read_as(writer.write(records), packed_layout())), expected) << writer.name;
}

TEST(Framing, AFileThatIsCutShortIsNeverTakenAsWhole) {
  const Strings records = laid_out(people(2, 200), "037", true, true);
  for (const Writer& writer : writers()) {
    const std::string bytes = writer.write(records);
    // Within a record in every framing, and not within its blanks.
    const std::size_t place =
        std::min(bytes.find(records[150].substr(0, 3), bytes.size() / 2) + 2, bytes.size() * 9 / 10);
    EXPECT_GE(read_as(bytes.substr(0, place == 1 ? bytes.size() / 2 : place), packed_layout()).code, 8) << writer.name;
  }
}

TEST(Framing, OfDecksAndListingsIsTheSame) {
  const Strings cards = lines_of(people_deck());
  Strings records;
  Strings numbered;
  for (const std::string& card : cards) {
    records.push_back(encoded(as_cards(card), "037"));
    numbered.push_back(encoded(fmt::format("{:06}00{}", numbered.size() + 1, card), "037"));
  }
  for (const Writer& writer : writers()) {
    EXPECT_EQ(run_deck(writer.write(records)).file().at("pages"), 1657) << writer.name;
    if (writer.needs_one_length) continue;
    const Outcome outcome = run_deck(writer.write(numbered));
    EXPECT_EQ(outcome.file().at("pages"), 1657) << writer.name;
    EXPECT_THAT(outcome.ids(), Contains("MSZ041I"));
  }
}

TEST(Framing, RecordsThatArriveDividedAreNotCutAgain) {
  const std::vector<Person> all = people(3, 50);
  const std::string data = transmitted(laid_out(all, "037", true, true));
  for (const char* operands : {"FORMAT=FIXED", "FORMAT=FIXED LRECL=22", "FORMAT=VARIABLE"})
    EXPECT_EQ(found_in(read_as(data, packed_layout(), operands)), counted(all));
  EXPECT_THAT(read_as(data, packed_layout(), "LRECL=20").text_of("MSZ729E"), HasSubstr("over LRECL"));
}

TEST(Framing, SkipAndTrailerPassOverRecords) {
  const std::vector<Person> all = people(4, 50);
  Strings records = laid_out(all, "037", false, true);
  records.insert(records.begin(), encoded(as_cards("HDR 20260101", 25), "037"));
  records.insert(records.end(), 2, encoded(as_cards("TRL 50", 25), "037"));
  for (const Writer& writer : writers())
    EXPECT_EQ(found_in(read_as(writer.write(records), text_layout(), "SKIP=1 TRAILER=2")), counted(all)) << writer.name;
  EXPECT_EQ(found_in(read_as(transmitted(records), text_layout(), "HEADER=1 TRAILER=2")), counted(all));
  EXPECT_THAT(read_as(transmitted(records), "LAYOUT FIELD ID (LENGTH=6)").text_of("MSZ714W"), HasSubstr("SKIP"));
  EXPECT_EQ(read_as("a title\nID,AMOUNT,TOWN\n1,2,A\n3,4,B\n2 rows\n\n", "", "SKIP=1 TRAILER=1").file().at("records"),
            2);
}

TEST(Framing, ALengthThatOnlyDividesTheSizeIsDoubted) {
  const std::vector<Person> all = people(5, 120);
  const std::string layout =
      "LAYOUT FIELD ID (LENGTH=6)\nLAYOUT FIELD AMOUNT (LENGTH=6)\nLAYOUT FIELD TOWN (LENGTH=13)";
  for (const std::string& rest : {std::string(75, ' '), std::string(5, ' '), std::string("A REMARK OF 25 BYTES     "),
                                  std::string("REST 12345")}) {
    std::string data;
    for (const std::string& record : laid_out(all, "037", false, true)) data += record + encoded(rest, "037");
    const Outcome outcome = read_as(data, layout);
    EXPECT_THAT(outcome.text_of("MSZ714W"), HasSubstr("LRECL")) << rest;
    EXPECT_EQ(outcome.file().at("records"), 120) << rest;
    EXPECT_EQ(read_as(data, layout, fmt::format("LRECL={}", 25 + rest.size())).code, 0) << rest;
  }
  std::string halves;
  for (const std::string& record : laid_out(all, "037", false, true)) halves += record;
  EXPECT_THAT(read_as(halves, layout + "\nLAYOUT FILLER (LENGTH=25)").text_of("MSZ714W"), HasSubstr("every 25"));
  // Descriptor words are not data, even where the card says so and the size divides.
  EXPECT_GE(read_as(writers().at(1).write(laid_out(people(5, 250), "037", false, true)), layout, "FORMAT=FIXED").code,
            4);
}

TEST(Framing, TextThatIsNotWhatItsLayoutSaysIsDoubted) {
  const std::string layout =
      "LAYOUT FIELD TOWN (LENGTH=16)\nLAYOUT FIELD ID (LENGTH=9)\nLAYOUT FIELD AMOUNT (LENGTH=9)";
  const auto lines_as = [](const char* form) {
    std::string text;
    for (const Person& person : people(9, 300))
      text += fmt::format(fmt::runtime(form), "T" + person.town, person.id, person.amount);
    return text;
  };
  const std::string sound = lines_as("{:16}N{:<8}A{:<8}\n");
  EXPECT_EQ(read_as(sound, layout).code, 0);
  EXPECT_EQ(read_as(lines_as("{:16}{:>9}{:>9}\n"), layout).code, 0);
  const std::map<std::string, std::string> doubts{{lines_as(" {:16}N{:<8}A{:<8}\n"), "shifted"},
                                                  {lines_as("{:15}N{:<8}A{:<8}\n"), "shifted"},
                                                  {sound + lines_as("{:14}N{:<8}A{:<8}\n"), "shifted"},
                                                  {lines_as("{}\t  N{:<8}A{:<8}\n"), "tabs"},
                                                  {lines_as("{},{},{}\n"), "CSV"},
                                                  {sound + "TRL 300\n\n", "TRAILER=1"}};
  for (const auto& [data, doubt] : doubts) EXPECT_THAT(read_as(data, layout).text_of("MSZ714W"), HasSubstr(doubt));
}

TEST(Containers, OfOtherKindsAreNamed) {
  const std::string dense = gzipped(people_deck()).substr(20);
  const std::map<std::string, std::string> kinds{{"zip archive", "PK\x03\x04"},
                                                 {"workbook", "PK\x03\x04....xl/workbook.xml"},
                                                 {"bzip2", "BZh91AY&SY"},
                                                 {"TERSE", std::string("\x02\0\0\x50\x0C\0\x0C\x30\0\0\0\0", 12)},
                                                 {"partitioned", transmitted({"x"}, "IEBCOPY")}};
  for (const auto& [name, start] : kinds) {
    EXPECT_THAT(read_as(start + dense, "").text_of("MSZ010E"), HasSubstr(name));
    EXPECT_THAT(read_as(gzipped(start + dense), packed_layout()).text_of("MSZ010E"), HasSubstr(name));
  }
}

TEST(Containers, ATapeOfSeveralDataSetsNeedsOneNamed) {
  const std::vector<Person> all = people(6, 30);
  Strings blocks = labelled(laid_out(people(7, 9), "037", true, true), 'F', 22);
  const Strings second = labelled(laid_out(all, "037", true, true), 'F', 22);
  blocks.pop_back();
  blocks.insert(blocks.end(), second.begin() + 1, second.end());
  const std::string tape = tape_image(blocks);
  EXPECT_THAT(read_as(tape, packed_layout()).text_of("MSZ010E"), HasSubstr("TAPEFILE=n"));
  EXPECT_EQ(read_as(tape, packed_layout(), "TAPEFILE=1").file().at("records"), 9);
  EXPECT_EQ(found_in(read_as(tape, packed_layout(), "TAPEFILE=2")), counted(all));
  EXPECT_THAT(read_as(tape, packed_layout(), "TAPEFILE=3").text_of("MSZ010E"), HasSubstr("only 2"));
}

TEST(Operands, AreNeverAcceptedAndIgnored) {
  const std::string fixed = writers().front().write(laid_out(people(8, 9), "037", true, true));
  for (const char* operand : {"DELIMITER=TAB", "QUOTE=NONE", "COLUMNS=(A)", "NOPAD", "TAPEFILE=1"})
    EXPECT_THAT(read_as(fixed, packed_layout(), operand).faults(), ElementsAre("MSZ011W@7")) << operand;
  for (const char* operand : {"DELIMITER=TAB", "HEADER=1", "PAD"})
    EXPECT_THAT(read_as("*\nID = 1\nAMOUNT = 2\nTOWN = A\n", "", operand).faults(), ElementsAre("MSZ011W@7"))
        << operand;
  EXPECT_THAT(read_as(fixed, packed_layout() + "\nLAYOUT FILLER (START=1 LENGTH=1 SCALE=2)").ids(),
              Contains("MSZ011W"));
  EXPECT_EQ(read_as(fixed, packed_layout(), "DIALECT=IBM").code, 8);
  EXPECT_THAT(read_as("ID,AMOUNT,TOWN\n1,2,A\n3,4,a line that is too long\n", "", "LRECL=20").text_of("MSZ729E"),
              HasSubstr("record 3"));
}

}  // namespace
}  // namespace m204::test
