// MAP cards, and what is said when the data and the deck name things differently.
#include "tests/utility/data/profiling.hpp"

namespace m204::test {
namespace {

const char* const customers_csv =
    "Cust_No,Family Name,Remark\n"
    "101,Adler,x\n"
    "102,Brandt,yy\n";
const char* const customers_pai =
    "*\nCUST_NO = 101\nFAMILY NAME = Adler\nREMARK = x\n"
    "*\nCUST_NO = 102\nFAMILY NAME = Brandt\nREMARK = yy\n";
const char* const customers_copybook = "01 R. 05 CUST-NO PIC 999. 05 FAMILY-NAME PIC X(6). 05 REMARK PIC XX.";

// The cards start on line 9.
Outcome mapped(const std::string& data, const std::string& cards, const std::string& operands = "") {
  return run_deck(file_deck("", "DEFINE FIELD CUSTOMER.NUMBER (KEY)\nDEFINE FIELD NAME\nPROFILE FILE F (PATH=data " +
                                    operands + ")\n" + cards),
                  {}, {{"data", data}, {"copy", customers_copybook}});
}

TEST(Map, FeedsFieldsFromEachKindOfData) {
  const std::string cards =
      "MAP FIELD CUSTOMER.NUMBER FROM=CUST_NO\nMAP FIELD NAME FROM='Family Name'\nMAP IGNORE (REMARK)\n";
  for (const Outcome& outcome :
       {mapped(customers_csv, cards), mapped(customers_pai, cards),
        mapped("101Adler x \n102Brandtyy\n", replaced(cards, "Family Name", "FAMILY-NAME"), "COPYBOOK=copy")}) {
    EXPECT_EQ(fields_of(outcome), "2 CUSTOMER.NUMBER=2/6 NAME=2/11");
    EXPECT_EQ(outcome.code, 0) << outcome.errors;
    EXPECT_THAT(outcome.punch(), Not(HasSubstr("REMARK")));
    EXPECT_EQ(run_deck(outcome.cards()).punch(), outcome.punch());
  }
}

TEST(Map, OneSourceFeedsSeveralFieldsByPosition) {
  const Outcome outcome =
      mapped("101,Adler,x\n102,Brandt,yy\n",
             "MAP FIELD CUSTOMER.NUMBER COLUMN=2\nMAP FIELD NAME COLUMN=2\nMAP IGNORE (*)\n", "HEADER=0");
  EXPECT_EQ(fields_of(outcome), "2 CUSTOMER.NUMBER=2/11 NAME=2/11");
}

TEST(Map, AGroupFeedsItsItemsJoined) {
  const Outcome outcome =
      by_copybook("01 R. 05 DAY. 10 YY PIC 9(4). 10 MM PIC 99. 05 K PIC X.", ebcdic("202601A202612B"),
                  "DEFINE FIELD MONTH\nMAP FIELD MONTH FROM=DAY\nMAP IGNORE (K)\n");
  EXPECT_EQ(fields_of(outcome), "2 MONTH=2/12");
}

TEST(Map, DataThatFeedsNoFieldIsAnError) {
  const Outcome outcome = mapped(customers_csv, "");
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ744E@8"));
  EXPECT_THAT(outcome.text_of("MSZ744E"), HasSubstr("MAP FIELD CUSTOMER.NUMBER FROM=CUST_NO"));
  EXPECT_EQ(outcome.files.count("punch"), 0U);
  EXPECT_THAT(mapped(customers_csv, "MAP IGNORE (*)\n", "HEADER=1").faults(), ElementsAre("MSZ744E@8"));
}

TEST(Map, OneMessageListsBothSidesAndTheCardsAreDrafted) {
  const Outcome outcome = mapped(customers_csv, "MAP FIELD NAME FROM='Family Name'\n");
  EXPECT_THAT(outcome.faults(), ElementsAre("MSZ743W@8"));
  EXPECT_THAT(outcome.text_of("MSZ743W"),
              ::testing::AllOf(HasSubstr("absent: CUSTOMER.NUMBER."), HasSubstr("CUST_NO, REMARK")));
  EXPECT_THAT(lines_of(outcome.cards()), Contains("* MAP FIELD CUSTOMER.NUMBER FROM=CUST_NO"));
}

TEST(Map, ACardThatNamesNothingIsPointedOut) {
  const std::string sound = "MAP FIELD CUSTOMER.NUMBER COLUMN=1\nMAP FIELD NAME COLUMN=2\nMAP IGNORE (*)\n";
  EXPECT_THAT(mapped(customers_csv, sound + "MAP FIELD NAEM COLUMN=3\n").faults(), ElementsAre("MSZ745E@12"));
  EXPECT_THAT(mapped(customers_csv, sound + "MAP FIELD NAME FROM=REMRAK\n").faults(), ElementsAre("MSZ746E@12"));
  EXPECT_THAT(mapped(customers_csv, sound + "MAP FIELD NAME COLUMN=4\n").faults(), ElementsAre("MSZ746E@12"));
  EXPECT_THAT(mapped(customers_csv, sound + "MAP IGNORE (PHONE)\n").faults(), ElementsAre("MSZ747W@12"));
  EXPECT_EQ(mapped(customers_csv, "MAP FIELD NAME FROM=REMARK\nMAP IGNORE (REMARK)\n").code, 8);
  EXPECT_EQ(run_deck(file_deck("", records_of_length(10, 50) + "MAP IGNORE (A)\n")).code, 8);
}

}  // namespace
}  // namespace m204::test
