#include "utility/data/name_evidence.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "cards/messages/wording.hpp"
#include "codepage/text.hpp"

namespace m204::data {
namespace {

using Texts = std::vector<std::string_view>;

constexpr std::size_t longest_heading = 255;

const cards::Words& column_words() {
  static const cards::Words words = cards::words_of(
      "ACCOUNT ACCT ACTIVE ADDR ADDRESS ADMITTED AGE AGENT AMOUNT AMT AREA AUTHOR BALANCE BATCH BIRTH BIRTHDAY "
      "BORN BRANCH BRAND CATEGORY CD CITY CLAIM CLASS CLIENT CODE COL COLOR COLOUR COLUMN COMMENT COMMENTS "
      "COMPANY CONDITION CONTACT COST COUNT COUNTRY COUNTY CREATED CURRENCY CUST CUSTOMER DATE DAY DEPARTMENT "
      "DEPT DESC DESCRIPTION DIAGNOSIS DISTRICT DIVISION DOB DOCTOR DT DUE EMAIL EMP EMPLOYEE END FAMILY FAX "
      "FIELD FIRST FLAG FORENAME FULL GENDER GIVEN GRADE GROUP HEIGHT HOME ID INDEX INVOICE ITEM JOB JOINED KEY "
      "KIND LABEL LANGUAGE LAST LATITUDE LENGTH LEVEL LINE LOCATION LONGITUDE MAIL MAKE MAKER MANAGER MEMBER "
      "MEMO MIDDLE MOBILE MODEL MONTH NAME NBR NO NOTE NOTES NR NUM NUMBER OCCUPATION OF OFFICE ORDER OWNER "
      "PART PATIENT PERSON PHONE PLACE PLAN POLICY POST POSTAL POSTCODE PREMIUM PRICE PRIORITY PRODUCT PROVINCE "
      "QTY QUANTITY RATE REASON RECORD REF REFERENCE REGION REMARK REMARKS ROLE SALARY SCORE SEQ SERIAL SEX "
      "SIZE SKU SOURCE SSN START STATE STATUS STREET SUBJECT SUPPLIER SURNAME TAG TAX TEL TELEPHONE TEXT TIME "
      "TIMESTAMP TITLE TOTAL TOWN TYPE UNIT UPDATED URL USER VALUE VENDOR WARD WEIGHT YEAR ZIP ");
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
  // These are answers too, and a number after a blank is as in "Type 2".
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

bool has_digit(std::string_view text) { return std::any_of(text.begin(), text.end(), codepage::is_digit); }
bool has_underscore(std::string_view text) { return text.find('_') != std::string_view::npos; }
bool is_number(std::string_view text) {
  return text.find_first_not_of("0123456789 .,:/+-$%") == std::string_view::npos;
}

bool stands_for_no_value(std::string_view text) {
  return cards::contains({"N/A",     "NA",      "N.A.",     "#N/A",    "NULL",      "\\N",      "NONE", "NIL",
                          "NAN",     "?",       "*",        "UNKNOWN", "UNK",       "MISSING",  "TBD",  "TBA",
                          "PENDING", "REFUSED", "WITHHELD", "BLANK",   "NOT KNOWN", "NOT GIVEN"},
                         codepage::upper(text));
}

// So few values take turns that a new one is unlikely.
bool is_closed_set(const Texts& values) {
  constexpr std::size_t least_values = 20;
  std::map<std::string_view, std::size_t> counts;
  for (const std::string_view value : values) ++counts[value];
  return values.size() >= least_values &&
         std::all_of(counts.begin(), counts.end(), [](const auto& count) { return count.second > 1; });
}

bool is_a_value(const Heading& heading) {
  return is_number(heading.text) || stands_for_no_value(heading.text) || heading.text.size() > longest_heading ||
         std::count(heading.values.begin(), heading.values.end(), heading.text) > 0;
}

bool is_named_as_a_column(const Heading& heading) {
  const Texts& values = heading.values;
  const auto alike = static_cast<std::size_t>(std::count_if(values.begin(), values.end(), is_made_of_column_words));
  return heading.is_defined || (is_made_of_column_words(heading.text) && alike * 4 <= values.size());
}

bool differs_from_its_column(const Heading& heading) {
  const Texts& values = heading.values;
  if (values.empty() || !codepage::is_letter(heading.text.front())) return false;
  const auto is_figure = [](std::string_view value) { return is_number(value) || stands_for_no_value(value); };
  return std::all_of(values.begin(), values.end(), is_figure) || is_closed_set(values) ||
         (!has_digit(heading.text) && std::all_of(values.begin(), values.end(), has_digit)) ||
         (has_underscore(heading.text) && heading.text.find('@') == std::string_view::npos &&
          std::none_of(values.begin(), values.end(), has_underscore));
}

}  // namespace

bool is_firm_header(const std::vector<Heading>& headings) {
  std::set<std::string_view> defined;
  std::size_t filled = 0;
  std::size_t named = 0;
  std::size_t differing = 0;
  bool has_value = false;
  bool is_all_defined = true;
  for (const Heading& heading : headings) {
    if (heading.text.empty()) continue;
    ++filled;
    is_all_defined &= heading.is_defined;
    if (is_a_value(heading)) {
      has_value = true;
      continue;
    }
    if (heading.is_defined) defined.insert(heading.text);
    named += is_named_as_a_column(heading) ? 1U : 0U;
    differing += !is_named_as_a_column(heading) && differs_from_its_column(heading) ? 1U : 0U;
  }
  if (is_all_defined || defined.size() > 1) return true;
  return !has_value && (named == filled || (named + differing > 1 && (named + differing) * 3 >= filled));
}

bool is_firm_label(std::string_view label, design::Count occurrences, design::Count records) {
  constexpr design::Count many = 10;
  return is_made_of_column_words(label) || (occurrences > 1 && occurrences * 2 > records) ||
         (occurrences >= many && occurrences * 100 >= records);
}

std::string numbered_column(std::size_t position) { return fmt::format("COLUMN.{}", position + 1); }

}  // namespace m204::data
