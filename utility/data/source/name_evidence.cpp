#include "utility/data/source/name_evidence.hpp"

#include <fmt/core.h>

#include <map>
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

// Each run of digits, capitals or other letters as one mark, and all else as it is: Ab-12 is Aa-9.
std::string shape_of(std::string_view text) {
  std::string shape;
  for (const char c : text) {
    const char mark = codepage::is_digit(c)                                             ? '9'
                      : c >= 'A' && c <= 'Z'                                            ? 'A'
                      : codepage::is_letter(c) || static_cast<unsigned char>(c) >= 0x80 ? 'a'
                                                                                        : c;
    if (shape.empty() || shape.back() != mark) shape += mark;
  }
  return shape;
}

std::string type_of(std::string_view text) {
  if (is_number(text) || stands_for_no_value(text)) return "number";
  return std::any_of(text.begin(), text.end(), codepage::is_digit) ? "code" : "word";
}

// The chance that a value of this column has the same feature as the heading has. If none of the values below has it,
// Good and Turing put that chance at about the share of the values whose feature is theirs alone.
struct Resemblance {
  double chance;
  bool is_novel;
};

template <typename Feature>
Resemblance resemblance(const HeaderCell& heading, Feature feature_of) {
  std::map<std::string, std::size_t> counts;
  for (const std::string_view value : heading.values) ++counts[feature_of(value)];
  const auto same = counts.find(feature_of(heading.text));
  const auto alone = std::count_if(counts.begin(), counts.end(), [](const auto& each) { return each.second == 1; });
  const bool is_novel = same == counts.end();
  const double count = is_novel ? static_cast<double>(alone + 1) : static_cast<double>(same->second);
  return {count / static_cast<double>(heading.values.size() + 1), is_novel};
}

// The likelihood ratio of one cell: how much likelier its text is in a record than in a header. A heading differs from
// the values below it in its type, its shape or its length, or by being none of a few values that repeat. These
// features overlap, so only the most telling one counts. The weights were tuned on tests/accuracy/headers.cpp.
double odds_of_a_value(const HeaderCell& heading) {
  constexpr double most_for_one_cell = 30;  // Some headings are years, or the same as a value below them.
  constexpr double for_a_column_word = 0.02;
  constexpr double for_digits = 4;
  constexpr double for_a_word_above_numbers = 0.05;
  constexpr double headings_of_one_shape = 0.3;
  constexpr double headings_of_one_length = 0.1;
  if (is_a_value(heading)) return most_for_one_cell;
  Resemblance type = resemblance(heading, type_of);
  if (!heading.values.empty() && type_of(heading.values.front()) == "number") type.chance *= for_a_word_above_numbers;
  const Resemblance shape = resemblance(heading, shape_of);
  const Resemblance length = resemblance(heading, [](std::string_view text) { return std::to_string(text.size()); });
  const Resemblance whole = resemblance(heading, [](std::string_view text) { return std::string(text); });
  double novelty = 1;
  for (const Resemblance& feature : {type, shape, length, whole})
    novelty = feature.is_novel ? std::min(novelty, feature.chance) : novelty;
  if (is_named_as_a_column(heading)) return novelty * for_a_column_word;
  const double likeness = shape.is_novel || length.is_novel
                              ? 1
                              : shape.chance / headings_of_one_shape * length.chance / headings_of_one_length;
  return novelty * std::clamp(likeness, 1.0, most_for_one_cell) * (type_of(heading.text) == "code" ? for_digits : 1);
}

}  // namespace

bool is_certain_header(const std::vector<HeaderCell>& headings) {
  constexpr double most_odds = 0.01;
  // A file's own header record has values in it, such as the name of its sender.
  if (!headings.empty() && headings.front().text == "HDR" && !headings.front().is_defined) return false;
  std::set<std::string_view> defined;
  double odds = 1;
  bool is_all_defined = true;
  bool is_all_named = true;
  for (const HeaderCell& heading : headings) {
    if (heading.text.empty()) continue;
    is_all_defined &= heading.is_defined;
    is_all_named &= !is_a_value(heading) && is_named_as_a_column(heading);
    if (heading.is_defined && !is_a_value(heading)) defined.insert(heading.text);
    odds = std::clamp(odds * odds_of_a_value(heading), 1e-200, 1e200);
  }
  return is_all_defined || is_all_named || defined.size() > 1 || odds <= most_odds;
}

bool is_certain_label(std::string_view label, design::Count occurrences, design::Count records) {
  constexpr design::Count many = 10;
  return is_made_of_column_words(label) || (occurrences > 1 && occurrences * 2 > records) ||
         (occurrences >= many && occurrences * 10 >= records);
}

std::string numbered_column(std::size_t position) { return fmt::format("{}{}", numbered_column_prefix, position + 1); }

}  // namespace m204::data
