// The grammar of data description entries.
#include <fmt/core.h>

#include <boost/spirit/home/x3.hpp>

#include "cards/base/words.hpp"
#include "codepage/text.hpp"
#include "utility/data/copybook/entries.hpp"

namespace m204::data {
namespace cobol {

namespace x3 = boost::spirit::x3;
// The classifying parsers of the standard set abort on UTF-8, so only literals and ranges are used.
using x3::char_;
using x3::lexeme;
using x3::lit;
using x3::raw;

const auto space = char_(" \n");
const auto stop = &(space | x3::eoi);
const auto comment = "*>" >> *~char_('\n');
const auto skipper = x3::omit[space | (char_(",;") >> stop) | comment];
const auto period = lexeme['.' >> &(space | x3::eoi | "*>")];
const auto word_character = ~char_(" \n.,;'\"*");

auto keyword(const char* text) { return lexeme[lit(text) >> !word_character]; }

template <typename Value>
auto one_of(const x3::symbols<Value>& table) {
  return lexeme[table >> !word_character];
}

const x3::symbols<ItemUsage> usages{
    {"DISPLAY", ItemUsage::display},       {"BINARY", ItemUsage::binary},
    {"COMP", ItemUsage::binary},           {"COMPUTATIONAL", ItemUsage::binary},
    {"COMP-4", ItemUsage::binary},         {"COMPUTATIONAL-4", ItemUsage::binary},
    {"COMP-5", ItemUsage::native_binary},  {"COMPUTATIONAL-5", ItemUsage::native_binary},
    {"COMP-1", ItemUsage::short_float},    {"COMPUTATIONAL-1", ItemUsage::short_float},
    {"COMP-2", ItemUsage::long_float},     {"COMPUTATIONAL-2", ItemUsage::long_float},
    {"COMP-3", ItemUsage::packed},         {"COMPUTATIONAL-3", ItemUsage::packed},
    {"PACKED-DECIMAL", ItemUsage::packed}, {"INDEX", ItemUsage::address},
    {"POINTER", ItemUsage::address}};
const x3::symbols<design::SignPlace> signs{{"LEADING", design::SignPlace::leading},
                                           {"TRAILING", design::SignPlace::trailing}};
const x3::symbols<> clause_words{"PIC",       "PICTURE",   "USAGE",    "VALUE",  "VALUES",       "OCCURS",
                                 "REDEFINES", "RENAMES",   "SIGN",     "SYNC",   "SYNCHRONIZED", "JUST",
                                 "JUSTIFIED", "BLANK",     "EXTERNAL", "GLOBAL", "ASCENDING",    "DESCENDING",
                                 "INDEXED",   "DEPENDING", "IS"};
const x3::symbols<> figuratives{"ZERO",      "ZEROS",      "ZEROES", "SPACE",  "SPACES", "HIGH-VALUE", "HIGH-VALUES",
                                "LOW-VALUE", "LOW-VALUES", "QUOTE",  "QUOTES", "NULL",   "NULLS"};

const auto digit = char_('0', '9');
const auto is = -(keyword("IS") | keyword("ARE"));
const auto integer = lexeme[x3::uint_parser<unsigned, 10, 1, 9>() >> !word_character];
const auto reserved = x3::omit[one_of(usages) | one_of(signs)] | lexeme[clause_words >> !word_character] |
                      lexeme["COMP-" >> char_ >> !word_character];
const auto name = x3::rule<class NameRule, std::string>{"name"} = !reserved >> !integer >> lexeme[+word_character];
const auto picture = x3::rule<class PictureText, std::string>{"picture"} = lexeme[+(~space - (char_(".,;") >> stop))];
const auto quoted = lexeme[-char_("XNGZ") >> +(('\'' >> *~char_("'\n") >> '\'') | ('"' >> *~char_("\"\n") >> '"'))];
const auto number =
    lexeme[-char_("+-") >> +(digit | (char_(".,") >> digit)) >> -('E' >> -char_("+-") >> +digit) >> !word_character];
const auto literal = x3::rule<class LiteralRule>{"literal"} =
    x3::omit[-keyword("ALL") >> (quoted | number | lexeme[figuratives >> !word_character])];

// What a compiler's listing or Db2's DCLGEN puts between entries.
const auto aside = x3::rule<class Aside>{"aside"} =
    x3::omit[(keyword("EJECT") | lexeme["SKIP" >> char_("123") >> !word_character] | (keyword("TITLE") >> quoted) |
              (keyword("EXEC") >> lexeme[*(char_ - "END-EXEC") >> "END-EXEC"])) >>
             -period];
const auto rest_of_entry = x3::rule<class Rest>{"rest"} = x3::omit[*(quoted | (char_ - period)) >> -period];

class EntryParser {
 public:
  explicit EntryParser(const Code& code) : code_(code), cursor_(code.text.data()), end_(cursor_ + code.text.size()) {}

  Entries parse() {
    constexpr std::size_t most_faults = 20;
    while (accept(*(aside | period)) && cursor_ != end_ && result_.faults.size() < most_faults) {
      entry_ = {line()};
      const std::size_t faults = result_.faults.size();
      read_entry();
      if (result_.faults.size() > faults) accept(rest_of_entry);
    }
    return std::move(result_);
  }

 private:
  template <typename Parser>
  bool accept(const Parser& parser) {
    return x3::phrase_parse(cursor_, end_, parser, skipper);
  }
  template <typename Value>
  static auto set(Value& slot) {
    return [&slot](auto& context) { slot = x3::_attr(context); };
  }
  static auto raise(bool& flag) {
    return [&flag](auto& /*context*/) { flag = true; };
  }

  [[nodiscard]] std::size_t line() const {
    return code_.line_at(static_cast<std::size_t>(cursor_ - code_.text.data()));
  }

  void fault_at_word(std::string_view remedy) {
    const std::string_view rest(cursor_, static_cast<std::size_t>(end_ - cursor_));
    const std::string word = cards::excerpt(codepage::printable(rest.substr(0, rest.find_first_of(" \n"))));
    result_.faults.push_back({line(), fmt::format("{} is not understood; {}", word, remedy)});
  }

  void read_entry() {
    const char* const start = cursor_;
    const bool has_level = accept(lexeme[x3::uint_parser<unsigned, 10, 1, 2>()[set(entry_.level)] >> stop]);
    if (has_level && (entry_.level == 66 || entry_.level == 88)) {
      pass_over_entry();
      return;
    }
    if (!has_level || entry_.level == 0 || (entry_.level > 49 && entry_.level != 77)) {
      cursor_ = start;
      fault_at_word(accept(&keyword("COPY")) ? "put the text of that copybook in its place"
                                             : "an entry starts with a level number from 01 to 49");
      return;
    }
    accept(keyword("FILLER") | x3::omit[name[set(entry_.name)]]);
    const std::size_t faults = result_.faults.size();
    while (result_.faults.size() == faults && (read_picture() || read_form() || read_occurs() || read_other()))
      continue;
    if (result_.faults.size() == faults && end_entry()) result_.entries.push_back(std::move(entry_));
  }

  bool end_entry() {
    if (accept(period | x3::eoi)) return true;
    fault_at_word(accept(&integer) ? "end the entry before it with a period" : "correct the clause, or take it out");
    return false;
  }

  // This stops at a level number, so that a missing period does not swallow the next entry.
  void pass_over_entry() {
    const auto names = name >> *((keyword("OF") | keyword("IN") | keyword("THRU") | keyword("THROUGH")) >> name);
    const auto values =
        (keyword("VALUE") | keyword("VALUES")) >> is >> +(literal | keyword("THRU") | keyword("THROUGH") | ',');
    accept(x3::omit[-name >> ((keyword("RENAMES") >> names) | values)]);
    accept(-keyword("WHEN") >> -keyword("SET") >> -keyword("TO") >> keyword("FALSE") >> is >> literal);
    end_entry();
  }

  bool read_picture() {
    if (!accept((keyword("PIC") | keyword("PICTURE")) >> is)) return false;
    const char* const start = cursor_;
    std::string text;
    accept(picture[set(text)]);
    entry_.picture = parse_picture(text);
    if (entry_.picture) return true;
    cursor_ = start;
    fault_at_word("a PICTURE has X, A, 9, S, V, P and editing symbols, and up to 38 digits");
    return true;
  }

  bool read_form() {
    const auto usage = -(keyword("USAGE") >> is) >> one_of(usages)[set(entry_.usage)];
    const auto sign = -(keyword("SIGN") >> is) >> one_of(signs)[set(entry_.sign)] >>
                      -(keyword("SEPARATE")[raise(entry_.is_sign_separate)] >> -keyword("CHARACTER"));
    const auto synchronized = (keyword("SYNC") | keyword("SYNCHRONIZED"))[raise(entry_.is_synchronized)] >>
                              -(keyword("LEFT") | keyword("RIGHT"));
    const auto justified = (keyword("JUST") | keyword("JUSTIFIED"))[raise(entry_.is_justified)] >> -keyword("RIGHT");
    return accept(x3::omit[usage | sign | synchronized | justified]);
  }

  bool read_occurs() {
    const auto add_name = [&](auto& context) { entry_.depending_on.push_back(x3::_attr(context)); };
    const auto times = keyword("OCCURS") >> integer[set(entry_.occurs)] >>
                       -(keyword("TO") >> integer[set(entry_.occurs)]) >> -keyword("TIMES");
    const auto depending = keyword("DEPENDING") >> -keyword("ON") >> name[add_name] % (keyword("OF") | keyword("IN"));
    const auto key = (keyword("ASCENDING") | keyword("DESCENDING")) >> -keyword("KEY") >> is >> +name;
    const auto index = keyword("INDEXED") >> -keyword("BY") >> +name;
    return accept(x3::omit[times | depending | key | index]);
  }

  bool read_other() {
    const auto redefines = keyword("REDEFINES") >> name[set(entry_.redefines)];
    const auto value = (keyword("VALUE") | keyword("VALUES")) >> is >> literal;
    const auto blank = keyword("BLANK") >> -keyword("WHEN") >> lexeme[figuratives];
    return accept(x3::omit[redefines | value | blank | (is >> (keyword("EXTERNAL") | keyword("GLOBAL")))]);
  }

  const Code& code_;
  const char* cursor_;
  const char* end_;
  CopybookEntry entry_;
  Entries result_;
};

}  // namespace cobol

Entries parse_entries(const Code& code) {
  Entries entries = cobol::EntryParser(code).parse();
  const auto is_described = [](const CopybookEntry& entry) { return entry.picture || entry.usage; };
  const std::string text = codepage::upper(code.text);
  const bool has_cobol = std::any_of(entries.entries.begin(), entries.entries.end(), is_described) ||
                         text.find(" PIC ") != std::string::npos || text.find(" PICTURE ") != std::string::npos;
  // Messages quote the text, so a file that may be data in place of a copybook is refused first.
  if (!has_cobol && !entries.faults.empty())
    entries.faults = {
        {1, "it has no PICTURE clause, so it is no copybook; check that it was not swapped with the data"}};
  return entries;
}

}  // namespace m204::data
