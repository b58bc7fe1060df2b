// ESTIMATE SHEET, with tables as spreadsheets save them.
#include "tests/support/harness.hpp"

namespace m204::test {
namespace {

Outcome with_sheet(const std::string& sheet, const std::string& cards = "") {
  return run_deck(file_deck("", "ESTIMATE FILE F (RECORDS=90000)\n" + cards + "ESTIMATE SHEET (PATH=sheet)\n"), {},
                  {{"sheet", sheet}});
}

TEST(Sheet, GivesTheSameJobAsTheCardsThatItStandsFor) {
  const Outcome by_cards = run_deck(
      file_deck("",
                "ESTIMATE FILE F (RECORDS=90000)\nDEFINE FIELD BIN (KEY)\nDEFINE FIELD PART NAME\n"
                "ESTIMATE FIELD BIN (LENGTH=5 PERRECORD=1.5 VALUES=18000)\nESTIMATE FIELD PART NAME (LENGTH=30)\n"));
  ASSERT_EQ(by_cards.code, 0);
  for (const char* sheet :
       {"FIELD,ATTRIBUTES,LENGTH,PERRECORD,VALUES\nBIN,KEY,5,1.5,18000\nPART NAME,,30,,\n",
        "\xEF\xBB\xBFParts,,,,\r\n\r\nValues,Per record,Field name,Length,Attributes\r\n\"18,000\",1.50,bin,5,key\r\n"
        "-,,Part name,30,\r\n,,,,\r\n",
        "Field;Attributes;Length;Per_Record;Values\nBIN;KEY;5;1,5;18.000\nPART NAME;;30\n",
        "FIELD\tATTRIBUTES\tLENGTH\tPERRECORD\tVALUES\nBIN\t(KEY)\t5\t15.0E-01\t1.80E+04\nPART NAME\t\t30\t\t\n"}) {
    const Outcome outcome = with_sheet(sheet);
    ASSERT_EQ(outcome.code, 0) << sheet << outcome.errors;
    EXPECT_EQ(outcome.punch(), by_cards.punch()) << sheet;
    EXPECT_EQ(run_deck(outcome.cards()).punch(), by_cards.punch()) << "the completed deck needs no sheet";
  }
}

TEST(Sheet, ARowWithoutAttributesKeepsTheDecksDefinition) {
  const Outcome outcome = with_sheet("FIELD,LENGTH,VALUES\nBIN,5,900\n", "DEFINE FIELD BIN (KEY)\n");
  EXPECT_EQ(outcome.code, 0);
  EXPECT_GT(outcome.need("table_c_cells"), 900);
}

TEST(Sheet, AnErrorNamesItsRowAndColumn) {
  const std::string top = "FIELD,ATTRIBUTES,LENGTH,ASCENDING\nA,,5,\n";
  EXPECT_THAT(with_sheet(top + "B,,5 or 6,\n").text_of("MSZ751E"), HasSubstr("sheet row 3, column C (LENGTH)"));
  EXPECT_THAT(with_sheet(top + "B,,5,perhaps\n").text_of("MSZ751E"), HasSubstr("row 3, column D"));
  EXPECT_THAT(with_sheet(top + ",,5,\n").text_of("MSZ751E"), HasSubstr("row 3, column A"));
  EXPECT_THAT(with_sheet(top + "Total,,5,\n").text_of("MSZ751E"), HasSubstr("row of totals"));
  EXPECT_THAT(with_sheet(top + "B,,6,\nC,,7,\nSumme,,18,\n").text_of("MSZ751E"), HasSubstr("row of totals"));
  EXPECT_THAT(with_sheet("FIELD,LENGTH,PERRECORD\nA,8,\nB,10,2.5\nRecord length,33,\n").text_of("MSZ751E"),
              HasSubstr("row of totals"));
  EXPECT_EQ(with_sheet("FIELD,LENGTH\nA,4\nB,4\nC,8\n").code, 0);
  EXPECT_THAT(with_sheet(top + "G,FIELDGROUP,,\n").text_of("MSZ751E"), HasSubstr("DEFINE FIELDGROUP"));
  EXPECT_THAT(with_sheet(top + "A,,6,\n").text_of("MSZ751E"), HasSubstr("row 2 too"));
  EXPECT_THAT(with_sheet(top + "B,KEY,CODED,5,,\nC,,1,,9\n").errors, HasSubstr("row 4, column E"));
  EXPECT_THAT(with_sheet(top + "B,KYE,5,\n").errors, HasSubstr("row 3, column B (ATTRIBUTES)"));
  EXPECT_THAT(with_sheet("FIELD;LENGTH\nA;1.250\n").text_of("MSZ751E"), HasSubstr("thousands or decimals"));
}

TEST(Sheet, NoColumnIsPassedOverInSilence) {
  const Outcome outcome = with_sheet("FIELD,LENGTH,PERRECROD,Owner\nA,5,9,Sales\n");
  EXPECT_THAT(outcome.text_of("MSZ752W"), HasSubstr("PERRECORD"));
  EXPECT_THAT(outcome.text_of("MSZ753I"), HasSubstr("Owner"));
  EXPECT_THAT(with_sheet("FIELD,LENGTH,Occurs\nA,5,9\nB,5,2\n").text_of("MSZ752W"), HasSubstr("PERRECORD"));
  EXPECT_THAT(with_sheet("FIELD,LENGTH,VALUES,Index\nA,5,9,key\nB,5,,\n").text_of("MSZ752W"), HasSubstr("ATTRIBUTES"));
  EXPECT_EQ(with_sheet("No,FIELD,LENGTH,Note: cost\n1,A,8.33333333333333,9\n2,B,5,2\n").code, 0);
  EXPECT_THAT(with_sheet("FIELD,LENGTH,Key\nA,5,Y\nB,5,N\n").text_of("MSZ752W"), HasSubstr("ATTRIBUTES"));
  EXPECT_THAT(with_sheet("A,5\nB,6\n").faults(), Contains("MSZ750E@7"));
}

TEST(Sheet, IsAnInputThatNoOutputReplaces) {
  const Files files{{"deck", file_deck("", "ESTIMATE FILE F (RECORDS=9)\nESTIMATE SHEET (PATH=sheet)\n")},
                    {"sheet", "FIELD,LENGTH\nA,5\n"}};
  const Outcome outcome = run_program({"deck", "--csv", "sheet"}, files);
  EXPECT_GE(outcome.code, 8);
  EXPECT_EQ(outcome.files.at("sheet"), files.at("sheet"));
}

TEST(Sheet, CannotStandInsideCreateFile) {
  EXPECT_THAT(run_deck("CREATE FILE F\nESTIMATE SHEET (PATH=sheet)\nEND\n").faults(), Contains("MSZ754E@2"));
}

}  // namespace
}  // namespace m204::test
