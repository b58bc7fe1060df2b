#include "utility/data/source/name_evidence.hpp"

#include <fmt/core.h>

#include <set>

#include "cards/base/words.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

using Texts = std::vector<std::string_view>;

constexpr std::size_t longest_heading = 255;

const cards::Words& column_words() {
  static const cards::Words words = cards::words_of(
      "ACCOUNT ACCT ACTIVE ADDR ADDRESS ADMITTED AGE AGENT ALIAS AMOUNT AMT AREA AUTHOR BALANCE BATCH BIRTH "
      "BIRTHDAY BORN BRANCH BRAND BUILDING CARRIER CATEGORY CD CITY CLAIM CLASS CLIENT CODE COL COLOR COLOUR "
      "COLUMN COMMENT COMMENTS COMPANY CONDITION CONTACT COST COUNT COUNTRY COUNTY COURSE CREATED CURRENCY CUST "
      "CUSTOMER DATE DAY DEPARTMENT DEPT DESC DESCRIPTION DIAGNOSIS DISTRICT DIVISION DOB DOCTOR DOSE DRUG DT "
      "DUE DURATION EMAIL EMP EMPLOYEE END EVENT FAMILY FAX FEE FIELD FIRST FLAG FORENAME FULL GENDER GIVEN "
      "GRADE GROUP HEIGHT HOME ID INDEX INGREDIENT INITIALS INVOICE ISBN ITEM JOB JOINED KEY KIND LABEL "
      "LANGUAGE LAST LATITUDE LENGTH LEVEL LINE LOCATION LONGITUDE LOT MAIL MAKE MAKER MANAGER MANUFACTURER "
      "MATERIAL MEMBER MEMO MESSAGE METHOD MIDDLE MOBILE MODEL MONTH NAME NATIONALITY NBR NICKNAME NO NOTE "
      "NOTES NR NUM NUMBER OCCUPATION OF OFFICE ORDER OWNER PART PATIENT PAYMENT PERIOD PERSON PHONE PLACE PLAN "
      "POLICY POSITION POST POSTAL POSTCODE PREMIUM PRICE PRIORITY PRODUCT PROJECT PROVINCE PUBLISHER QTY "
      "QUANTITY RANK RATE REASON RECORD REF REFERENCE REGION REMARK REMARKS RESULT ROLE ROOM SALARY SCHOOL "
      "SCORE SECTION SEQ SERIAL SEX SITE SIZE SKU SOURCE SPECIES SSN START STATE STATUS STORE STREET STUDENT "
      "SUBJECT SUMMARY SUPPLIER SURNAME TAG TAX TEAM TEL TELEPHONE TEXT TIME TIMESTAMP TITLE TOTAL TOWN "
      "TREATMENT TYPE UNIT UPDATED URL USER VALUE VENDOR VERSION WARD WAREHOUSE WEIGHT YEAR ZIP ZONE ");
  return words;
}

bool is_column_word(std::string_view word) {
  const auto is_known = [](std::string_view part) {
    return std::binary_search(column_words().begin(), column_words().end(), part);
  };
  // Two may be run together, as in CUSTNO.
  for (std::size_t cut = 2; cut + 2 <= word.size(); ++cut) {
    if (is_known(word.substr(0, cut)) && is_known(word.substr(cut))) return true;
  }
  return is_known(word);
}

bool is_made_of_column_words(std::string_view text) {
  constexpr std::size_t longest = 40;
  // These words are common as values too, and so is a word with a number after it, such as "Type 2".
  if (text.size() > longest ||
      cards::contains({"NO", "ACTIVE", "FULL", "HOME", "FIRST", "LAST"}, codepage::upper(text)))
    return false;
  std::string name = codepage::upper(text.substr(0, text.find_last_not_of("0123456789") + 1));
  if (codepage::ends_with(name, " ")) return false;
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '_' || c == '-' || c == '.'; }, ' ');
  const cards::Words words = cards::words_of(name);
  return !words.empty() && std::all_of(words.begin(), words.end(), is_column_word);
}

bool is_number(std::string_view text) {
  return text.find_first_not_of("0123456789 .,:/+-$%") == std::string_view::npos;
}

bool stands_for_no_value(std::string_view text) {
  return cards::contains({"N/A",     "NA",      "N.A.",     "#N/A",    "NULL",      "\\N",      "NONE", "NIL",
                          "NAN",     "?",       "*",        "UNKNOWN", "UNK",       "MISSING",  "TBD",  "TBA",
                          "PENDING", "REFUSED", "WITHHELD", "BLANK",   "NOT KNOWN", "NOT GIVEN"},
                         codepage::upper(text));
}

bool is_a_value(const HeaderCell& heading) {
  return is_number(heading.text) || stands_for_no_value(heading.text) || heading.text.size() > longest_heading ||
         std::count(heading.values.begin(), heading.values.end(), heading.text) > 0;
}

bool is_named_as_a_column(const HeaderCell& heading) {
  const Texts& values = heading.values;
  const auto alike = static_cast<std::size_t>(std::count_if(values.begin(), values.end(), is_made_of_column_words));
  return heading.is_defined || (is_made_of_column_words(heading.text) && alike * 4 <= values.size());
}

bool is_word_above_figures(const HeaderCell& heading) {
  const auto is_figure = [](std::string_view value) { return is_number(value) || stands_for_no_value(value); };
  return !heading.values.empty() && std::all_of(heading.values.begin(), heading.values.end(), is_figure);
}

}  // namespace

bool is_certain_header(const std::vector<HeaderCell>& headings) {
  std::set<std::string_view> defined;
  std::size_t filled = 0;
  std::size_t named = 0;
  std::size_t above_figures = 0;
  bool has_value = false;
  bool is_all_defined = true;
  for (const HeaderCell& heading : headings) {
    if (heading.text.empty()) continue;
    ++filled;
    is_all_defined &= heading.is_defined;
    if (is_a_value(heading)) {
      has_value = true;
      continue;
    }
    if (heading.is_defined) defined.insert(heading.text);
    named += is_named_as_a_column(heading) ? 1U : 0U;
    above_figures += !is_named_as_a_column(heading) && is_word_above_figures(heading) ? 1U : 0U;
  }
  if (is_all_defined || defined.size() > 1) return true;
  return named == filled ||
         ((!has_value || named > 1) && named + above_figures > 1 && (named + above_figures) * 3 >= filled);
}

bool is_certain_label(std::string_view label, design::Count occurrences, design::Count records) {
  constexpr design::Count many = 10;
  return is_made_of_column_words(label) || (occurrences > 1 && occurrences * 2 > records) ||
         (occurrences >= many && occurrences * 10 >= records);
}

std::string numbered_column(std::size_t position) { return fmt::format("{}{}", numbered_column_prefix, position + 1); }

}  // namespace m204::data
