// Data that is easily misread. Each is read rightly, or draws a warning.
#include "tests/utility/data/profiling.hpp"

namespace m204::test {
namespace {

const char* const part_items = "05 PART PIC XXX. 05 MAKER PIC X(6).";
const char* const twelve_parts = "12 PART=12/36 MAKER=12/54";

// Twelve records of nine bytes, each as `write` gives it.
std::string parts(const std::function<std::string(const std::string&)>& write) {
  std::string data;
  for (int number = 10; number < 22; ++number)
    data += write(fmt::format("P{}{}", number, number % 2 == 0 ? "ZED   " : "NORTON"));
  return data;
}

std::string without_padding(const std::string& record) { return record.substr(0, record.find(' ')); }

Outcome by_header(const std::string& data, const std::string& operands = "") {
  return run_deck(file_deck("", "PROFILE FILE F (PATH=data " + operands + ")"), {}, {{"data", data}});
}

TEST(EveryByte, IsAccountedForAndThoseNotReadAreWarnedOf) {
  const std::string data = parts([](const std::string& record) { return with_descriptor(ebcdic(record + "..TAIL")); });
  const Outcome outcome = by_copybook(fmt::format("01 R. {} 05 FILLER PIC XX.", part_items), data);
  EXPECT_THAT(doubts_of(outcome), ElementsAre("MSZ748W@6"));
  const Json& bytes = outcome.file().at("load").at("bytes");
  EXPECT_EQ(bytes.at("fields"), 12 * 9);
  EXPECT_EQ(bytes.at("filler"), 12 * 2);
  EXPECT_EQ(bytes.at("unread"), 12 * 4);
  EXPECT_THAT(doubts_of(by_copybook(fmt::format("01 R. {} 05 FILLER PIC X(6).", part_items), data)), IsEmpty());
}

TEST(EveryByte, ATailInOneLateRecordIsFound) {
  std::string data;
  for (int copy = 0; copy < 12000; ++copy)
    data += parts([](const std::string& record) { return with_descriptor(ebcdic(record)); });
  data += with_descriptor(ebcdic("P99NORTONNEW"));
  EXPECT_THAT(by_copybook(fmt::format("01 R. {}", part_items), data).text_of("MSZ748W"), HasSubstr("Those 3 bytes"));
}

TEST(Misreading, LengthsInEachPlace) {
  const auto read = [](const std::string& first_items, const std::function<std::string(const std::string&)>& write) {
    return fields_of(by_copybook(fmt::format("01 R. {} {}", first_items, part_items), parts(write),
                                 first_items.empty() ? "" : "MAP IGNORE (*)\nDEFINE FIELD PART\nDEFINE FIELD MAKER\n"));
  };
  EXPECT_EQ(read("05 REC-LL PIC S9(4) COMP. 05 REC-ZZ PIC XX.",
                 [](const std::string& record) { return with_descriptor(ebcdic(record)); }),
            twelve_parts);
  EXPECT_EQ(read("05 REC-LEN PIC 9(4) COMP.",
                 [](const std::string& record) {
                   return big_endian(without_padding(record).size() + 2, 2) + ebcdic(without_padding(record));
                 }),
            twelve_parts);
  EXPECT_EQ(read("", [](const std::string& record) { return with_descriptor(without_padding(record)) + "\r\n"; }),
            twelve_parts);
  EXPECT_EQ(read("", [](const std::string& record) { return big_endian(9, 2) + big_endian(0, 2) + ebcdic(record); }),
            twelve_parts);
}

TEST(Misreading, ALineFeedInsideAFullRecordIsPartOfItsValue) {
  const std::string data =
      replaced(parts([](const std::string& record) { return record + "\r\n"; }), "P13NORTON", "P13NO\nTON");
  EXPECT_EQ(fields_of(by_copybook(fmt::format("01 R. {}", part_items), data)), twelve_parts);
}

TEST(Misreading, AHeaderOfAnotherLengthIsCountedInBytes) {
  const std::string data = ebcdic("HDR26" + parts([](const std::string& record) { return record; }) + "END");
  const std::string copybook = fmt::format("01 R. {}", part_items);
  EXPECT_THAT(by_copybook(copybook, data, "", "SKIP=1 TRAILER=1").text_of("MSZ729E"), HasSubstr("SKIPBYTES"));
  EXPECT_EQ(fields_of(by_copybook(copybook, data, "", "SKIPBYTES=5 TRAILER=1")), twelve_parts);
}

TEST(Misreading, ItemsOfOtherCompilers) {
  EXPECT_EQ(fields_of(by_copybook("01 R. 05 Q PIC 9(4) COMP-6. 05 K PIC X.", from_hex("1234C10012C2"))),
            "2 Q=2/6 K=2/2");
  EXPECT_EQ(fields_of(by_copybook("01 R. 05 Q PIC 9(4). 05 K PIC X.", "12  A\n1234B\n")), "2 Q=2/6 K=2/2");
  EXPECT_EQ(fields_of(by_copybook("01 R. 05 Q PIC S99.9. 05 K PIC X.", "12.5A\n34.5B\n")), "2 Q=2/8 K=2/2");
  EXPECT_EQ(fields_of(by_copybook("01 R. 05 N PIC N(3). 05 K PIC X.", from_hex("004100420020C1004100420043C2"))),
            "2 N=2/10 K=2/2");
}

TEST(Misreading, ATransmitOfWholeBlocksIsCutIntoRecords) {
  const std::string block = ebcdic(parts([](const std::string& record) { return record; }));
  const std::string copybook = fmt::format("01 R. {}", part_items);
  EXPECT_EQ(
      fields_of(by_copybook(copybook, transmitted({block.substr(0, 72), block.substr(72)}, "INMCOPY", 0x9000, 9))),
      twelve_parts);
  Strings records;
  for (std::size_t start = 0; start < block.size(); start += 9) records.push_back(block.substr(start, 9));
  EXPECT_EQ(fields_of(by_copybook(copybook, transmitted(variable_blocks(records, 60, false), "INMCOPY", 0x5000, 13))),
            twelve_parts);
}

TEST(Misreading, ATapeMayStartWithATapeMark) {
  const std::string block = ebcdic(parts([](const std::string& record) { return record; }));
  EXPECT_EQ(fields_of(by_copybook(fmt::format("01 R. {}", part_items), tape_image({"", block, "", ""}))), twelve_parts);
}

TEST(Misreading, QueryOutputIsCutAtItsRule) {
  const std::string rows =
      parts([](const std::string& record) { return record.substr(0, 3) + "  " + record.substr(3) + "\n"; });
  EXPECT_EQ(fields_of(by_header("PART MAKER\n---- ------\n" + rows + "\n  12 record(s) selected.\n")), twelve_parts);
}

TEST(Misreading, QueryOutputOfOneColumnOrWithWrappedRows) {
  const std::string names = parts([](const std::string& record) { return record.substr(3) + "\n"; });
  EXPECT_EQ(fields_of(by_header("MAKER\n------\n" + names + "SQL> exit\n")), "12 MAKER=12/54");
  const std::string wrapped =
      parts([](const std::string& record) { return record.substr(0, 3) + "  ACME\n     MORE\n\n"; });
  EXPECT_THAT(by_header("PART MAKER\n---- ------\n" + wrapped).text_of("MSZ714W"), HasSubstr("second line"));
}

TEST(Misreading, TwoTransmissionsInOneFileAreRefused) {
  const std::string one = transmitted({ebcdic("P01NORTON")});
  EXPECT_THAT(by_copybook(fmt::format("01 R. {}", part_items), one + one).text_of("MSZ010E"), HasSubstr("More data"));
}

TEST(Misreading, RowsMayLeaveOffTheirEmptyCells) {
  const std::string data =
      "PART,MAKER,NOTE\n" + parts([](const std::string& record) {
        return record.substr(0, 3) + "," + without_padding(record.substr(3)) + (record[2] == '1' ? ",x\n" : "\n");
      });
  EXPECT_THAT(by_header(data).text_of("MSZ714W"), HasSubstr("SHORTROWS"));
  const Outcome outcome = by_header(data, "SHORTROWS");
  EXPECT_EQ(fields_of(outcome), twelve_parts + std::string(" NOTE=2/2"));
  EXPECT_THAT(doubts_of(outcome), IsEmpty());
}

TEST(Misreading, APreambleIsNoHeaderAndADecimalCommaNoDelimiter) {
  const std::string rows = parts([](const std::string& record) {
    return record.substr(0, 3) + ";" + without_padding(record.substr(3)) + ";1,5\n";
  });
  for (const char* preamble : {"", "Inhaber:;Hilde Geheim;\nIBAN:;DE02;\n\n"}) {
    const Outcome outcome = by_header(preamble + ("Part;Maker;Preis\n" + rows));
    EXPECT_EQ(fields_of(outcome), twelve_parts + std::string(" PREIS=12/36"));
    EXPECT_THAT(doubts_of(outcome), IsEmpty());
  }
}

TEST(Misreading, ALongValueOfAnUndefinedColumnIsAClob) {
  const std::string data = "ID,NOTE\n1,short\n2," + std::string(7000, 'x') + "\n";
  const Outcome outcome = by_header(data);
  EXPECT_THAT(outcome.text_of("MSZ749W"), HasSubstr("7,000 bytes"));
  EXPECT_THAT(outcome.punch(), HasSubstr("CLOB"));
  const Outcome defined =
      run_deck(file_deck("", "DEFINE FIELD NOTE (CLOB)\nPROFILE FILE F (PATH=data)"), {}, {{"data", data}});
  EXPECT_EQ(outcome.file().at("load"), defined.file().at("load"));
}

TEST(Misreading, ADumpMayOpenWithComments) {
  EXPECT_EQ(fields_of(by_header("* Unloaded on Monday\n* by the night job\n*\nNAME = Ann\n*\nNAME = Bo\n")),
            "2 NAME=2/5");
}

}  // namespace
}  // namespace m204::test
