// Copybooks as sites keep them, and the records that they describe.
#include "tests/utility/data/profiling.hpp"

namespace m204::test {
namespace {

// Each elementary item as name@offset+length.
std::string layout_of(const std::string& copybook) {
  const Outcome outcome = by_copybook(copybook, transmitted({ebcdic("1")}), "", "DIALECT=IBM");
  if (outcome.json.at("files").empty()) return outcome.errors;
  std::string text;
  for (const Json& row : outcome.file().at("layout")) {
    if (row.at("type") != "GROUP")
      text +=
          fmt::format("{}@{}+{} ", row.at("item").get<std::string>(), row.at("offset").dump(), row.at("length").dump());
  }
  return text;
}

TEST(Copybook, InAnyColumnsAndEncoding) {
  const Strings code{" 01  REC.",
                     "*    05  OLD  PIC X(9).",
                     "     05  NAME  PIC X(10)  VALUE 'A. B *> C",
                     "-    'D'.",
                     "         88  KNOWN VALUES 'A' THRU 'C', 'E'.",
                     "/",
                     "     05  AMO",
                     "-    UNT  PICTURE IS S9(5)V99,  USAGE IS",
                     "         COMP-3 VALUE -1.5.  *> cents",
                     "     EJECT",
                     "     05  PIC XX.",
                     "     05  LAST PIC X.",
                     " 66  OTHER RENAMES NAME THRU LAST."};
  std::string plain;
  std::string numbered;
  std::string long_lines;
  for (std::size_t index = 0; index < code.size(); ++index) {
    plain += "      " + code[index] + "\n";
    numbered += fmt::format("{:06}{:66}CUST{:04}\n", index * 100, code[index], index);
    long_lines += fmt::format("CHG{:03}{}\r\n", index,
                              code[index].find("  PIC") == std::string::npos
                                  ? code[index]
                                  : replaced(code[index], "  PIC", std::string(70, ' ') + "PIC"));
  }
  std::string lower = plain;
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  const std::string free =
      "05 NAME PIC X(10).\n* a note\n\t05\tAMOUNT PIC S9(5)V99 COMP-3. 05 FILLER PIC XX.\n05 LAST PIC X";
  for (const std::string& copybook : {plain, numbered, long_lines, lower, free, ebcdic(as_cards(numbered)),
                                      encoded(plain, "1047"), "\xFF\xFE" + encoded(free, "UTF-16LE"), gzipped(plain)})
    EXPECT_EQ(layout_of(copybook), "NAME@0+10 AMOUNT@10+4 @14+2 LAST@16+1 ") << copybook;
}

// The examples of slack bytes in IBM's Language Reference, and its sizes of binary items.
TEST(Copybook, AlignsAsIbmDoes) {
  EXPECT_EQ(layout_of("01 R. 05 B PIC X(5). 05 C. 10 D PIC XX. 10 E COMP PIC S9(6) SYNC."), "B@0+5 D@5+2 E@8+4 ");
  EXPECT_EQ(layout_of("01 R. 05 A PIC X. 05 T OCCURS 10. 10 K PIC X. 10 P PIC S9(4)V99 COMP SYNC. 10 H PIC S9(3) COMP "
                      "SYNC. 10 N PIC X(5). 05 Z PIC X."),
            "A@0+1 K@1+1 P@4+4 H@8+2 N@10+5 Z@161+1 ");
  EXPECT_EQ(layout_of("01 R. 05 A PIC X. 05 B PIC S9(18) COMP SYNC. 05 C PIC 9 COMP-5. 05 D COMP-2 SYNC."),
            "A@0+1 B@4+8 C@12+2 D@16+8 ");
}

TEST(Copybook, WhatIsNotUnderstoodIsAnErrorOnItsLine) {
  for (const char* entry : {"05 B PIC X(0).", "05 B PIC Q.", "05 B PIC 9(39).", "05 B PIC X COMP-3.",
                            "05 B PIC 9(19) COMP.", "05 B PIC 9 COMP-X.", "05 B.", "COPY OTHER.", "55 B PIC X.",
                            "05 B REDEFINES Q PIC X.", "05 B PIC X OCCURS 5 DEPENDING ON Q.",
                            "05 B PIC X(9999) OCCURS 9999.", "05 B PIC X WIDE.", "88 B VALUE 'X' 05 C PIC X."}) {
    const Outcome outcome = by_copybook(
        fmt::format("       01 R.\n      * note\n        05 A PIC X.\n        {}\n        05 Z PIC X.\n", entry), "AB");
    EXPECT_THAT(outcome.text_of("MSZ715E"), HasSubstr("copy line 4: ")) << entry;
  }
}

// An IS card tells the exact text that a number came to.
TEST(Copybook, NumbersComeToTheirDigits) {
  const std::vector<std::array<std::string, 3>> cases{
      {"PIC S9(3)V99 COMP-3", from_hex("00105D"), "-1.05"},
      {"PIC SVP(3)9 COMP-3", from_hex("7C"), "0.0007"},
      {"PIC 9(3)PPP", ebcdic("012"), "12000"},
      {"PIC S9(38) COMP-3", from_hex("0" + std::string(38, '9') + "C"), std::string(38, '9')},
      {"PIC S9(15) COMP-3", from_hex("123456789012345D"), "-123456789012345"},
      {"PIC S999 SIGN LEADING", from_hex("D0F1F2"), "-12"},
      {"PIC S999 SIGN IS TRAILING SEPARATE CHARACTER", ebcdic("012-"), "-12"},
      {"PIC S9(4) BINARY", from_hex("FFFF"), "-1"},
      {"PIC 9(4)V9 COMP-5", from_hex("FFFFFFFE"), "429496729.4"},
      {"PIC S9(18) COMP", from_hex("8000000000000000"), "-9223372036854775808"},
      {"COMP-1", from_hex("C276A000"), "-118.625"},
      {"COMP-1", from_hex("4019999A"), "0.1"},
      {"COMP-2", from_hex("4712D68700000000"), "19753072"},
      {"PIC $$,$$9.99CR", ebcdic("$1,234.56CR"), "-1234.56"},
      {"PIC ZZ.ZZ9,99-", ebcdic(" 1.234,56 "), "1234.56"},
      {"PIC **9V9", ebcdic("**15"), "1.5"},
  };
  for (const auto& [description, bytes, text] : cases) {
    const Outcome outcome = by_copybook("05 K PIC X. 05 N " + description + ".", ebcdic("K") + bytes,
                                        "LAYOUT CASE K WHEN=N IS=" + text, "CODEPAGE=037");
    EXPECT_EQ(fields_of(outcome), fmt::format("1 K=1/1 N=1/{}", text.size())) << description;
  }
  EXPECT_EQ(
      layout_of(
          "01 R. 05 G COMP-3. 10 A PIC 9(5). 10 H. 15 B PIC 99. 05 S SIGN LEADING SEPARATE. 10 C PIC S9. 10 D PIC 9."),
      "A@0+3 B@3+2 C@5+2 D@7+1 ");
}

TEST(Copybook, TablesShrinkOrKeepTheirLength) {
  const char* const copybook =
      "01 R. 05 N PIC 9. 05 T OCCURS 0 TO 3 DEPENDING ON N. 10 TOWN PIC X(4). 10 CODE PIC S9 COMP-3 OCCURS 2. 05 ID "
      "PIC 9(3).";
  Strings shrunk;
  Strings full;
  Strings padded_at_end;
  for (std::size_t record = 0; record < 40; ++record) {
    std::string start = ebcdic(std::to_string(record % 4));
    for (std::size_t count = 0; count < record % 4; ++count) start += ebcdic("ASH ") + from_hex("1C2D");
    const std::string id = ebcdic(std::to_string(100 + record));
    shrunk.push_back(start + id);
    padded_at_end.push_back(start + id + std::string(19 - start.size(), '\x40'));
    while (start.size() < 19) start += ebcdic("OLD ") + from_hex("0C0C");
    full.push_back(start + id);
  }
  const Writer& unframed = writers().at(0);
  const Writer& with_rdw = writers().at(1);
  for (const std::string& data : {with_rdw.write(shrunk), with_rdw.write(full), unframed.write(full),
                                  unframed.write(padded_at_end), unframed.write(shrunk)}) {
    const Outcome outcome = by_copybook(copybook, data);
    EXPECT_EQ(fields_of(outcome), "40 N=40/40 TOWN=60/180 CODE=120/180 ID=40/120");
    EXPECT_THAT(doubts_of(outcome), IsEmpty()) << outcome.errors;
  }
  shrunk[5][0] = '\xF4';
  EXPECT_THAT(by_copybook(copybook, with_rdw.write(shrunk)).text_of("MSZ737E"),
              HasSubstr("record 6: The count or length in N"));
  // With stale text in the slots that are not used, nothing tells.
  const char* const all_text = "05 N PIC 9. 05 T PIC XX OCCURS 2 DEPENDING N. 05 Z PIC XX.";
  EXPECT_THAT(by_copybook(all_text, "1AABBCC1DDEEFF", "", "FORMAT=FIXED").text_of("MSZ714W"), HasSubstr("Give PAD if"));
  EXPECT_THAT(doubts_of(by_copybook(all_text, "1AABBCC1DDEEFF", "", "FORMAT=FIXED PAD")), IsEmpty());
}

TEST(Copybook, CasesChooseAmongDescriptions) {
  const std::string data = "AROME \nB12345\nAOSLO \nC  7  \n";
  const char* const redefined =
      "01 R. 05 KIND PIC X. 05 PLACE. 10 TOWN PIC X(5). 05 CALL REDEFINES PLACE. 10 PHONE PIC 9(5). 05 OTHER REDEFINES "
      "PLACE PIC X(5).";
  const Outcome open = by_copybook(redefined, data);
  EXPECT_EQ(fields_of(open), "4 KIND=4/4 TOWN=4/16");
  EXPECT_THAT(open.text_of("MSZ716W"), HasSubstr("LAYOUT CASE CALL WHEN=item IS="));
  EXPECT_THAT(doubts_of(by_copybook(redefined, data, "LAYOUT CASE PLACE")), IsEmpty());
  for (const char* name : {"CALL", "PHONE", "PHONE OF CALL"}) {
    const Outcome chosen =
        by_copybook(redefined, data,
                    fmt::format("LAYOUT CASE {} WHEN=KIND IS='B'\nLAYOUT CASE OTHER (WHEN=KIND IS=('C','D'))", name));
    EXPECT_EQ(fields_of(chosen), "4 KIND=4/4 TOWN=2/8 PHONE=1/5 OTHER=1/3") << name;
    EXPECT_THAT(doubts_of(chosen), IsEmpty());
    EXPECT_EQ(fields_of(run_deck(chosen.cards(), {}, chosen.files)), fields_of(chosen));
  }
  EXPECT_THAT(by_copybook(redefined, data, "LAYOUT CASE CALL WHEN=KIND IS='b'").ids(), Contains("MSZ719W"));
  EXPECT_THAT(by_copybook(redefined, data, "LAYOUT CASE CAL WHEN=KIND IS='B'").text_of("MSZ717E"),
              HasSubstr("Did you mean CALL"));

  const char* const levels = "01 PLACE. 05 KIND PIC X. 05 TOWN PIC X(5). 01 CALL. 05 KIND PIC X. 05 PHONE PIC 9(5).";
  const Outcome two = by_copybook(
      levels, data, "DEFINE FIELD KIND\nLAYOUT CASE PLACE WHEN=KIND IS=A\nLAYOUT CASE CALL WHEN=KIND IS=X'42'");
  EXPECT_EQ(fields_of(two), "3 KIND=3/3 TOWN=2/8 PHONE=1/5");
  EXPECT_THAT(two.text_of("MSZ718W"), HasSubstr("matches 1 record"));
}

TEST(Layout, CardsThatShareBytesNeedCases) {
  const auto read = [](const std::string& more) {
    return run_deck(file_deck("",
                              "DEFINE KIND (KEY) TOWN (KEY) PHONE (KEY)\nPROFILE FILE F (PATH=data)\nLAYOUT FIELD KIND "
                              "(LENGTH=1)\nLAYOUT FIELD TOWN (LENGTH=5)\n" +
                                  more),
                    {}, {{"data", "1ROME \n212345\n1OSLO \n"}});
  };
  EXPECT_THAT(read("LAYOUT FIELD PHONE (START=2 LENGTH=5)").faults(), ElementsAre("MSZ716W@10"));
  EXPECT_THAT(read("LAYOUT FIELD PHONE (START=2 LENGTH=3)").faults(), IsEmpty());
  EXPECT_EQ(fields_of(read("LAYOUT FIELD PHONE (START=2 LENGTH=5)\nLAYOUT CASE PHONE WHEN=KIND IS=(2,3)")),
            "3 KIND=3/3 TOWN=2/8 PHONE=1/5");
}

TEST(Copybook, Db2Unloads) {
  const char* const copybook =
      "01 T. 10 TOWN. 49 TOWN-LEN PIC S9(4) COMP. 49 TOWN-TEXT PIC X(8). 10 TOWN-NULL PIC X. 10 N PIC S9(9) COMP. 10 "
      "FILLER PIC X. 10 ID PIC X(3).";
  for (const bool is_padded : {true, false}) {
    Strings records;
    for (std::size_t record = 0; record < 30; ++record) {
      const std::string town = record % 3 == 0 ? "" : record % 3 == 1 ? "ASH" : "BIRCH";
      records.push_back(big_endian(town.size(), 2) + ebcdic(town) + std::string(is_padded ? 8 - town.size() : 0, '\0') +
                        from_hex(town.empty() ? "6F" : "00") + from_hex(record % 2 == 0 ? "0000000000" : "000000006F") +
                        ebcdic(std::to_string(100 + record)));
    }
    const Outcome outcome = by_copybook(copybook, writers().at(is_padded ? 0 : 1).write(records));
    EXPECT_EQ(fields_of(outcome), "30 TOWN=20/80 N=15/15 ID=30/90");
    EXPECT_THAT(outcome.text_of("MSZ736I"), HasSubstr("25 values marked null"));
  }
  // A flag that only has such a name is data.
  EXPECT_EQ(fields_of(by_copybook("05 PAID PIC 99. 05 PAID-IND PIC X.", "12Y\n00?\n")), "2 PAID=2/3 PAID.IND=2/2");
}

TEST(Copybook, LowAndHighValuesAreAbsentAndCounted) {
  const std::string data =
      ebcdic("1") + std::string(8, '\0') + ebcdic("2") + std::string(8, '\xFF') + ebcdic("3        ");
  const Outcome outcome = by_copybook("05 K PIC X. 05 T PIC XX. 05 P PIC 999 COMP-3. 05 B PIC 9(9) COMP.", data);
  EXPECT_EQ(fields_of(outcome), "3 K=3/3 T=0/0 P=0/0 B=1/1");
  EXPECT_THAT(outcome.text_of("MSZ736I"),
              HasSubstr("2 values of LOW-VALUES, 3 values of HIGH-VALUES, 1 value of blanks in a binary item"));
}

TEST(Copybook, NamesAreQualifiedMatchedAndDrafted) {
  const Outcome outcome =
      by_copybook("01 R. 05 CUST-NO PIC XX. 05 HOME. 10 CITY PIC X. 05 WORK. 10 PLACE. 15 CITY PIC X.", "12AB\n",
                  "DEFINE FIELD CUST_NO (KEY)");
  EXPECT_EQ(fields_of(outcome), "1 CUST_NO=1/2 HOME.CITY=1/1 PLACE.CITY=1/1");
  EXPECT_THAT(outcome.cards(), ::testing::ContainsRegex("DEFINE FIELD HOME.CITY\n.*DEFINE FIELD PLACE.CITY\n"));
  EXPECT_THAT(outcome.report(), ::testing::ContainsRegex(R"(\. \. \. PLACE.CITY +3 +1 +CHARACTER)"));
  EXPECT_THAT(
      run_program({"deck", "--report", "copy"}, {{"deck", file_deck("", "PROFILE FILE F (PATH=data COPYBOOK='copy')")}})
          .errors,
      HasSubstr("MSZ004E"));
}

const char* const two_texts = "       01 R.\n         05 ID PIC X(6).\n         05 TOWN PIC X(8).\n";

Strings two_text_records(std::size_t count, const char* page = "037") {
  Strings records;
  for (std::size_t id = 0; id < count; ++id)
    records.push_back(encoded(fmt::format("{:06}{:8}", id, id % 3 == 0 ? "YORK" : "ELY"), page));
  return records;
}

std::string end_to_end(const Strings& records) {
  std::string bytes;
  for (const std::string& record : records) bytes += record;
  return bytes;
}

std::string with_word(const std::string& record) {
  return big_endian(record.size() + 4, 2) + big_endian(0, 2) + record;
}

TEST(Copybook, RecordsThatMayHoldSeveralAreDoubted) {
  const Strings records = two_text_records(600);
  EXPECT_THAT(by_copybook(two_texts, end_to_end(records), "", "LRECL=14").errors, Not(HasSubstr("MSZ714W")));
  for (const char* length : {"LRECL=28", "LRECL=42"})
    EXPECT_THAT(by_copybook(two_texts, end_to_end(records), "", length).errors, HasSubstr("multiple of its copybook"));
  std::string swallowing;
  for (const std::string& record : records) swallowing += with_word(record);
  swallowing.replace(0, 2, big_endian(180, 2));
  EXPECT_THAT(by_copybook(two_texts, swallowing).errors, HasSubstr("may be damaged"));
}

TEST(Copybook, TextInAnotherCodeIsDoubted) {
  const std::string data = end_to_end(two_text_records(2000));
  EXPECT_THAT(by_copybook(two_texts, data, "", "CODEPAGE=LATIN-1").errors, HasSubstr("looks like EBCDIC"));
  EXPECT_THAT(by_copybook(two_texts, data + end_to_end(two_text_records(300, "LATIN-1"))).errors,
              HasSubstr("300 of its later records"));
}

TEST(Copybook, ACountPastTheEndOfItsRecordIsAnError) {
  const char* table = "       01 R.\n         05 N PIC 9.\n         05 T PIC XX OCCURS 0 TO 5 DEPENDING ON N.\n";
  const auto code_of = [&](const char* last) {
    return by_copybook(table, with_word(ebcdic("1AA")) + with_word(ebcdic("2AABB")) + with_word(ebcdic(last)), "",
                       "FORMAT=VARIABLE")
        .code;
  };
  EXPECT_LE(code_of("3AABBCC"), 4);
  EXPECT_EQ(code_of("4AABBCC"), 8);
}

TEST(Copybook, ALevel77ItemIsNoPartOfTheRecord) {
  EXPECT_EQ(layout_of(std::string("       77 CTR PIC 9(4).\n") + two_texts), "ID@0+6 TOWN@6+8 ");
}

TEST(Copybook, ATapeThatLostBlocksIsRefused) {
  const Strings records = two_text_records(30);
  const auto tape_counting = [&](int blocks) {
    Strings all = labelled(records, 'F', 14);
    all.at(all.size() - 4).replace(54, 6, ebcdic(fmt::format("{:06}", blocks)));
    return by_copybook(two_texts, tape_image(all));
  };
  EXPECT_EQ(tape_counting(30).file().at("records"), 30);
  EXPECT_THAT(tape_counting(31).errors, HasSubstr("counts 31 blocks"));
}

}  // namespace
}  // namespace m204::test
