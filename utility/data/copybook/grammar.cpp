// The grammar of data description entries.
#include <fmt/core.h>

#include <boost/spirit/home/x3.hpp>

#include "cards/base/prose.hpp"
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

const x3::symbols<ItemUsage> usages{{"DISPLAY", ItemUsage::display},
                                    {"BINARY", ItemUsage::binary},
                                    {"COMP", ItemUsage::binary},
                                    {"COMPUTATIONAL", ItemUsage::binary},
                                    {"COMP-4", ItemUsage::binary},
                                    {"COMPUTATIONAL-4", ItemUsage::binary},
                                    {"COMP-5", ItemUsage::native_binary},
                                    {"COMPUTATIONAL-5", ItemUsage::native_binary},
                                    {"COMP-1", ItemUsage::short_float},
                                    {"COMPUTATIONAL-1", ItemUsage::short_float},
                                    {"COMP-2", ItemUsage::long_float},
                                    {"COMPUTATIONAL-2", ItemUsage::long_float},
                                    {"COMP-3", ItemUsage::packed},
                                    {"COMPUTATIONAL-3", ItemUsage::packed},
                                    {"PACKED-DECIMAL", ItemUsage::packed},
                                    {"INDEX", ItemUsage::address},
                                    {"POINTER", ItemUsage::address},
                                    {"PROCEDURE-POINTER", ItemUsage::address},
                                    {"FUNCTION-POINTER", ItemUsage::address},
                                    {"COMP-6", ItemUsage::unsigned_packed},
                                    {"COMPUTATIONAL-6", ItemUsage::unsigned_packed},
                                    {"NATIONAL", ItemUsage::national},
                                    {"DISPLAY-1", ItemUsage::national}};
const x3::symbols<design::SignPlace> signs{{"LEADING", design::SignPlace::leading},
                                           {"TRAILING", design::SignPlace::trailing}};
const x3::symbols<> clause_words{"PIC",       "PICTURE",   "USAGE",    "VALUE",  "VALUES",       "OCCURS",
                                 "REDEFINES", "RENAMES",   "SIGN",     "SYNC",   "SYNCHRONIZED", "JUST",
                                 "JUSTIFIED", "BLANK",     "EXTERNAL", "GLOBAL", "ASCENDING",    "DESCENDING",
                                 "INDEXED",   "DEPENDING", "IS",       "COPY",   "GROUP-USAGE"};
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

// What a compiler's listing puts between entries.
const auto aside = x3::rule<class Aside>{"aside"} =
    x3::omit[(keyword("EJECT") | lexeme["SKIP" >> char_("123") >> !word_character] | (keyword("TITLE") >> quoted)) >>
             -period];
const auto rest_of_entry = x3::rule<class Rest>{"rest"} = x3::omit[*(quoted | (char_ - period)) >> -period];

const auto member_name = x3::rule<class Member, std::string>{"member"} =
    lexeme[('\'' >> +~char_("'\n") >> '\'') | ('"' >> +~char_("\"\n") >> '"') | +(~space - (char_(".;") >> stop))];
const auto replacement_text = x3::rule<class Text, std::string>{"text"} =
    lexeme[("==" >> *(char_ - "==") >> "==") | raw[quoted] | +(~space - (char_(".,;") >> stop))];

// With single blanks between its words.
std::string squeezed(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  const cards::Words words = cards::words_of(text);
  return cards::joined({words.begin(), words.end()}, " ");
}

// :PT:-NAME is NAME. A name that is only a tag keeps the tag's letters.
std::string without_tags(std::string text) {
  for (std::size_t open = text.find(':'); open != std::string::npos; open = text.find(':')) {
    const std::size_t close = text.find(':', open + 1);
    if (close == std::string::npos) break;
    if (open == 0 && close + 1 == text.size()) return text.substr(1, close - 1);
    const bool is_inner = open > 0 && text[open - 1] == '-' && (close + 1 == text.size() || text[close + 1] == '-');
    text.erase(is_inner ? open - 1 : open,
               close + 1 - open + (is_inner || (open == 0 && text[close + 1] == '-') ? 1 : 0));
  }
  return text;
}

// The text between EXEC SQL and END-EXEC.
std::optional<DeclaredTable> table_declared_in(const std::string& sql) {
  const std::size_t open = sql.find('(');
  if (!codepage::starts_with(sql, "DECLARE ") || sql.substr(0, open).find(" TABLE") == std::string::npos ||
      open == std::string::npos)
    return std::nullopt;
  DeclaredTable table;
  std::size_t start = open + 1;
  for (std::size_t index = start, depth = 1; index < sql.size() && depth > 0; ++index) {
    depth += sql[index] == '(' ? 1U : 0U;
    depth -= sql[index] == ')' ? 1U : 0U;
    if (depth > (sql[index] == ',' ? 1U : 0U)) continue;
    table.may_be_null.push_back(sql.substr(start, index - start).find("NOT NULL") == std::string::npos);
    start = index + 1;
  }
  return table;
}

// The offset of a heading such as DATA DIVISION; or the end of the text.
std::size_t division_at(std::string_view text, const char* division) {
  const auto heading = keyword(division) >> keyword("DIVISION");
  for (std::size_t at = text.find(division); at != std::string_view::npos; at = text.find(division, at + 1)) {
    const char* cursor = text.data() + at;
    const std::string_view before = text.substr(0, at).substr(text.substr(0, at).rfind('\n') + 1);
    if (before.find_first_of("'\"*") == std::string_view::npos &&
        x3::phrase_parse(cursor, text.data() + text.size(), heading, skipper))
      return at;
  }
  return text.size();
}

// The n of an FD's RECORD CONTAINS n; 0 if it has none, or gives a range.
std::size_t fixed_length_in(std::string clauses) {
  std::replace_if(
      clauses.begin(), clauses.end(), [](char c) { return c == '\n' || c == '.' || c == ',' || c == ';'; }, ' ');
  cards::Words words = cards::words_of(clauses);
  words.erase(std::remove(words.begin(), words.end(), "CONTAINS"), words.end());
  words.emplace_back();
  for (std::size_t index = 0; index + 2 < words.size(); ++index) {
    const std::string_view length = words[index + 1];
    if (words[index] == "RECORD" && codepage::all_digits(length) && length.size() < 7 && words[index + 2] != "TO")
      return std::stoul(std::string(length));
  }
  return 0;
}

class EntryParser {
 public:
  explicit EntryParser(const Code& code)
      : code_(code), cursor_(code.text.data()), end_(cursor_ + division_at(code.text, "PROCEDURE")) {
    const char* const data_division = cursor_ + division_at(code.text, "DATA");
    if (data_division < end_) cursor_ = data_division;
  }

  Statements parse() {
    constexpr std::size_t most_faults = 2000;
    while (accept(*(aside | period)) && cursor_ != end_ && faults_ < most_faults) {
      entry_ = {line()};
      const std::size_t faults = faults_;
      if (!read_heading() && !read_copy(false) && !read_sql()) read_entry();
      if (faults_ > faults) accept(rest_of_entry);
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
    result_.emplace_back(CopybookFault{line(), cards::prose("{} is not understood. {:^}", word, remedy)});
    ++faults_;
  }

  bool read_heading() {
    Heading heading;
    const auto file = (keyword("FD") | keyword("SD")) >> name[set(heading.file)];
    const auto part =
        (keyword("DATA") >> keyword("DIVISION")) | (lexeme[+word_character] >> keyword("SECTION") >> &period);
    const char* const start = cursor_;
    if (!accept(x3::omit[(file | part) >> rest_of_entry])) return false;
    heading.fixed_length = fixed_length_in(std::string(start, cursor_));
    result_.emplace_back(std::move(heading));
    return true;
  }

  bool read_copy(bool names_its_record) {
    Inclusion copy{entry_.line, "", {}, names_its_record};
    if (!accept(keyword("COPY"))) return false;
    accept(member_name[set(copy.member)] >> -x3::omit[(keyword("OF") | keyword("IN")) >> member_name] >>
           -keyword("SUPPRESS"));
    using Part = Inclusion::Replacement::Part;
    for (bool has_more = accept(keyword("REPLACING")); has_more; has_more = !accept(&period) && cursor_ != end_) {
      Inclusion::Replacement& each = copy.replacements.emplace_back();
      each.part = accept(keyword("LEADING"))    ? Part::leading
                  : accept(keyword("TRAILING")) ? Part::trailing
                                                : Part::whole;
      if (!accept(replacement_text[set(each.from)] >> keyword("BY") >> replacement_text[set(each.to)])) break;
      each.from = squeezed(each.from);
    }
    if (copy.member.empty() || !accept(period | x3::eoi)) {
      fault_at_word("write it as COPY name REPLACING ==text== BY ==text==, and end it with a period");
    } else {
      result_.emplace_back(std::move(copy));
    }
    return true;
  }

  bool read_sql() {
    std::string text;
    if (!accept(keyword("EXEC") >> raw[lexeme[*(char_ - "END-EXEC")]][([&](auto& context) {
                  text.assign(x3::_attr(context).begin(), x3::_attr(context).end());
                })] >>
                "END-EXEC"))
      return false;
    const std::string sql = squeezed(text);
    const cards::Words words = cards::words_of(sql);
    // Db2 itself supplies these two, and they are no part of any record.
    if (words.size() > 2 && words[1] == "INCLUDE" && words[2] != "SQLCA" && words[2] != "SQLDA")
      result_.emplace_back(Inclusion{entry_.line, std::string(words[2])});
    if (std::optional<DeclaredTable> table = table_declared_in(sql.substr(std::min<std::size_t>(sql.size(), 4))))
      result_.emplace_back(std::move(*table));
    return true;
  }

  void add_entry() {
    if (entry_.name.find(':') != std::string::npos) entry_.tagged_name = entry_.name;
    for (std::string* text : {&entry_.name, &entry_.redefines}) *text = without_tags(*text);
    for (std::string& text : entry_.depending_on) text = without_tags(text);
    result_.emplace_back(entry_);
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
      const bool is_directive = accept(&(keyword("REPLACE") | x3::lit("++") | x3::lit("-INC")));
      fault_at_word(is_directive ? "write it as COPY name, with REPLACING if it needs that"
                                 : "start each entry with a level number from 01 to 49");
      return;
    }
    accept(keyword("FILLER") | x3::omit[name[set(entry_.name)]]);
    const std::size_t faults = faults_;
    while (faults_ == faults && (read_picture() || read_form() || read_occurs() || read_other())) continue;
    const bool copies_its_items = faults_ == faults && accept(&keyword("COPY"));
    // An 01 level is kept even with a fault, so that the fault is not taken to be in the record before it.
    if (faults_ == faults && (copies_its_items || end_entry())) {
      add_entry();
    } else if (entry_.level == 1 || entry_.level == 77) {
      add_entry();
      std::swap(result_.back(), result_[result_.size() - 2]);
    }
    if (copies_its_items) read_copy(true);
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
    fault_at_word("a PICTURE may have X, A, N, G, 9, S, V, P and editing symbols, and up to 38 digits");
    return true;
  }

  bool read_form() {
    const auto usage = -((keyword("USAGE") | keyword("GROUP-USAGE")) >> is) >> one_of(usages)[set(entry_.usage)];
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
  Statements result_;
  std::size_t faults_ = 0;
};

}  // namespace cobol

Statements parse_statements(const Code& code) {
  Statements statements = cobol::EntryParser(code).parse();
  const auto is_cobol = [](const auto& statement) {
    const auto* entry = std::get_if<CopybookEntry>(&statement);
    return std::holds_alternative<Inclusion>(statement) || (entry != nullptr && (entry->picture || entry->usage));
  };
  const auto is_fault = [](const auto& statement) { return std::holds_alternative<CopybookFault>(statement); };
  const bool has_cobol = std::any_of(statements.begin(), statements.end(), is_cobol) ||
                         code.text.find(" PIC ") != std::string::npos ||
                         code.text.find(" PICTURE ") != std::string::npos;
  // Messages quote the text, so a file that may be data in place of a copybook is refused first.
  if (!has_cobol && std::any_of(statements.begin(), statements.end(), is_fault))
    return {CopybookFault{
        1, "it has no PICTURE clause, so it is not a copybook. Check that it was not swapped with the data"}};
  return statements;
}

}  // namespace m204::data
