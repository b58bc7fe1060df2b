#include "utility/status/listing/listing.hpp"

#include <algorithm>
#include <utility>

#include "cards/base/number.hpp"
#include "cards/base/prose.hpp"
#include "cards/design/organization.hpp"
#include "cards/design/parameters.hpp"
#include "cards/images/typing.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "cards/syntax/verbs.hpp"
#include "codepage/text.hpp"

namespace m204::status {
namespace {

using cards::contains;
using cards::Words;

constexpr Count largest_counter = 999'999'999'999;
constexpr std::size_t most_headers = 3;

bool is_other_parameter(std::string_view word) {
  return contains({"CURLOC", "FICREATE", "FIFLAGS", "FIFORMAT", "FITRANS", "SECTY", "HASHKEY", "SORTKEY", "RECSCTY",
                   "LANGFILE", "BAUTOTYP"},
                  word);
}

bool is_control(char c) { return std::string_view(" 01+-").find(c) != std::string_view::npos; }

// Column 1 is carriage control if no line has anything else there, and some line has a control before a letter or a
// blank.
bool has_carriage_control(const std::vector<std::string>& lines) {
  const auto starts_well = [](const std::string& line) {
    return line.empty() || is_control(line[0]) || line[0] == '\f';
  };
  const auto shows_it = [](const std::string& line) {
    return line.size() > 1 && (line[0] == ' ' || codepage::is_letter(line[1]));
  };
  return std::all_of(lines.begin(), lines.end(), starts_well) && std::any_of(lines.begin(), lines.end(), shows_it);
}

// A page number is -1 in an empty table. An average is rounded down.
std::optional<Count> value_of(std::string_view word, bool may_be_fraction = false) {
  if (word == "-1" || word == "X'FFFFFFFF'") return -1;
  std::string digits;
  for (std::size_t index = 0; index < word.size(); ++index) {
    const bool groups = word[index] == ',' && index > 0 && codepage::all_digits(word.substr(index + 1, 3)) &&
                        (word.size() - index) % 4 == 0;
    if (!groups) digits += word[index];
  }
  const auto number = cards::parse_number(digits);
  if (!number || number->too_long || (!number->suffix.empty() && (!may_be_fraction || number->suffix != "%")) ||
      (number->decimals > 0 && !may_be_fraction))
    return std::nullopt;
  const Count value = design::Ratio(*number).floor();
  return value <= largest_counter ? std::optional(value) : std::nullopt;
}

class ListingReader {
 public:
  ListingReader(std::string_view name, cards::Place card, cards::Messages& messages)
      : name_(name), card_(card), messages_(messages) {}

  Listing read(const std::vector<std::string>& lines) {
    const bool has_control = has_carriage_control(lines);
    for (const std::string& line : lines) {
      ++line_;
      std::string text =
          codepage::upper(cards::plain_typing(std::string_view(line).substr(has_control && !line.empty() ? 1 : 0)));
      std::replace(text.begin(), text.end(), '=', ' ');
      Words words = cards::words_of(text);
      if (!words.empty()) drop_stray_control(words);
      const bool starts_page = codepage::starts_with(line, "\f") || (has_control && codepage::starts_with(line, "1"));
      if (!words.empty() && !is_name(words[0]) && (starts_page || is_page_header(words)) &&
          headers_.size() < most_headers)
        headers_.push_back(text);
      if (!words.empty() && !read_line(words)) passed_over_.push_back(std::to_string(line_));
    }
    if (!passed_over_.empty()) {
      constexpr std::size_t most_named = 30;
      const std::size_t more = passed_over_.size() - std::min(passed_over_.size(), most_named);
      passed_over_.resize(passed_over_.size() - more);
      messages_.add(msg::lines_passed_over(card_, name_,
                                           (passed_over_.size() > 1 ? "lines " : "line ") +
                                               cards::joined(passed_over_, ", ") +
                                               (more > 0 ? cards::prose(" and {} more", more) : "")));
    }
    blocks_.erase(
        std::remove_if(blocks_.begin(), blocks_.end(),
                       [](const ListingBlock& block) { return block.counters.all().empty() && block.scans.empty(); }),
        blocks_.end());
    return {std::move(blocks_), std::move(headers_)};
  }

 private:
  static bool is_name(std::string_view word) { return word == "CURFILE" || Figure::named(word).has_value(); }

  static bool is_page_header(const Words& words) {
    return std::adjacent_find(words.begin(), words.end(), [](std::string_view word, std::string_view next) {
             return word == "PAGE" && codepage::all_digits(next);
           }) != words.end();
  }

  // TABLEB and TABLEX print a value first, then the name of its parameter, and then "TABLE" or "- TABLE".
  static bool has_value_first(const Words& words) {
    return words.size() > 2 && contains({"BRECPPG", "BRESERVE", "XRECPPG", "XRESERVE"}, words[1]) &&
           (words[2] == "TABLE" || words[2] == "-");
  }

  static void drop_stray_control(Words& words) {
    if (is_control(words[0][0]) && is_name(words[0].substr(1))) words[0].remove_prefix(1);
    if (words.size() > 2 && words[0].size() == 1 && is_control(words[0][0]) && is_name(words[1]) &&
        !has_value_first(words))
      words.erase(words.begin());
  }

  // Returns false for a line that is nothing known.
  bool read_line(const Words& words) {
    const auto mentions = [&](std::string_view word) { return contains(words, word); };
    if (words[0] == "CURFILE") {
      name_file(words);
    } else if (is_name(words[0])) {
      scanned_ = design::Table::b;
      is_of_a_range_ = is_in_scan_ = false;
      put(*Figure::named(words[0]), words.size() > 1 ? value_of(words[1]) : std::nullopt);
    } else if (!read_table_figure(words) && !read_echo(words)) {
      const bool is_message = std::any_of(words.begin(), words.end(),
                                          [](std::string_view word) { return codepage::starts_with(word, "M204."); }) ||
                              codepage::starts_with(words[0], "*");
      const bool is_page_row = std::all_of(
          words.begin(), words.begin() + std::min<std::ptrdiff_t>(3, static_cast<std::ptrdiff_t>(words.size())),
          codepage::all_digits);
      if (is_message || is_page_row || mentions("PAGE") || is_other_parameter(words[0])) return true;
      const std::string hint = words.size() > 1 && value_of(words[1]) && cards::nearest(words[0], Figure::names())
                                   ? cards::suggestion(words[0], Figure::names())
                                   : "";
      if (hint.empty()) return false;
      messages_.add(msg::misspelt_counter(card_, name_, line_, words[0], hint));
    }
    return true;
  }

  bool read_table_figure(const Words& words) {
    const auto mentions = [&](std::string_view word) { return contains(words, word); };
    const bool is_average = words.size() > 1 && codepage::starts_with(words[1], "AV");
    if (is_average && (mentions("SPACE") || mentions("SLOTS") || mentions("LENGTH"))) {
      put_average(mentions("SPACE")   ? &Averages::free_space
                  : mentions("SLOTS") ? &Averages::free_slots
                                      : &Averages::record_length,
                  words[0]);
    } else if (mentions("PAGES") && mentions("PROCESSED")) {
      put_average(&Averages::pages, words[0]);
    } else if (has_value_first(words)) {
      // Where commands are not echoed, only these lines say which one it was.
      const design::Table table = words[1].front() == 'X' ? design::Table::x : design::Table::b;
      if (is_in_scan_ && table == design::Table::x) blocks_.back().scans.back().table = table;
      is_in_scan_ &= codepage::ends_with(words[1], "RECPPG") || is_sorted_;
      put(*Figure::named(words[1]), value_of(words[0]), true);
    } else if ((mentions("NUMBER") && mentions("SLOTS")) || (mentions("PERCENTAGE") && mentions("USED"))) {
      const Counter counter = mentions("PERCENTAGE") ? Counter::percent_used
                              : mentions("USED")     ? Counter::slots_used
                                                     : Counter::slots;
      const std::optional<Count> last = value_of(words.back(), true);
      put(counter, last ? last : value_of(words[0], true));
    } else {
      return false;
    }
    return true;
  }

  void put_average(std::optional<Count> Averages::*figure, std::string_view word) {
    const std::optional<Count> value = value_of(word, true);
    if (value.value_or(-1) < 0) messages_.add(msg::unreadable_counter(card_, name_, line_, "this figure"));
    if (value.value_or(-1) < 0 || !scanned_) return;
    std::vector<Scan>& scans = blocks_.back().scans;
    if (!std::exchange(is_in_scan_, true) || scans.empty()) scans.push_back({*scanned_, is_of_a_range_});
    if (scans.back().parts.back().*figure) scans.back().parts.emplace_back();
    scans.back().parts.back().*figure = value;
  }

  // What is printed next belongs to this command.
  void note_command(std::string_view verb, const Words& words) {
    is_in_scan_ = false;
    is_of_a_range_ = std::any_of(words.begin(), words.end(), [](std::string_view word) {
      return contains({"PAGE", "PAGES", "MASTER", "OVERFLOW"}, word);
    });
    scanned_ = verb == "TABLEX" ? design::Table::x : design::Table::b;
    if (contains({"TABLEE", "TABLEBX", "ANALYZE", "COMPACTB", "COMPACTE", "BLDREUSE"}, verb)) scanned_.reset();
  }

  bool read_echo(Words words) {
    if (words[0].find_first_not_of('>') == std::string_view::npos) words.erase(words.begin());
    if (words.empty()) return true;
    if (words[0].front() == '>') words[0].remove_prefix(1);
    std::string text;
    for (const std::string_view word : words) text.append(word).append(" ");
    const cards::Opening opening = cards::opening_of(text);
    if (!opening.verb.is_known()) return false;
    note_command(opening.word, words);
    const bool names_file = words.size() > 1 && (opening.has_in_prefix || opening.verb.kind == cards::VerbKind::open);
    if (names_file) {
      const bool is_group = contains({"GROUP", "PERM", "TEMP"}, words[1]) && contains(words, "GROUP");
      const std::string_view named = words[words.size() > 2 && words[1] == "FILE" ? 2 : 1];
      // Deferred updates are opened as OPEN F,TAPE2.
      const std::string file(is_group ? "" : named.substr(0, named.find(',')));
      if (opening.verb.kind == cards::VerbKind::open) opened_ = file;
      start_block(file);
    } else {
      // After a command with an IN prefix, the next is about the open file again.
      start_block(was_prefixed_ && !opened_.empty() ? opened_ : blocks_.back().file);
    }
    was_prefixed_ = opening.has_in_prefix;
    return true;
  }

  void start_block(std::string file) {
    blocks_.push_back({std::move(file), {}});
    is_in_scan_ = false;
    has_curfile_ = false;
  }

  void name_file(const Words& words) {
    if (words.size() < 2) {
      messages_.add(msg::unreadable_counter(card_, name_, line_, "CURFILE"));
      return;
    }
    if (first_name_.empty()) first_name_ = "CURFILE";
    // Where CURFILE is not the first line of a VIEW, it also names the lines before it.
    if (has_curfile_ || first_name_ == "CURFILE") start_block("");
    blocks_.back().file = words[1];
    has_curfile_ = true;
  }

  void put(Figure figure, std::optional<Count> value, bool is_from_tableb = false) {
    const std::string_view name = figure.name();
    if (!value || (*value < 0 && !figure.may_be_negative())) {
      messages_.add(msg::unreadable_counter(card_, name_, line_, name));
      return;
    }
    const bool is_known = blocks_.back().counters[figure].has_value();
    // TABLEB repeats two parameters.
    if (is_known && is_from_tableb) return;
    if (figure == design::Parameter::fileorg) is_sorted_ = design::Organization{*value}.sorted();
    if (first_name_.empty() && !is_from_tableb) first_name_ = name;
    if (is_known || (name == first_name_ && has_curfile_ && !is_from_tableb)) start_block(blocks_.back().file);
    blocks_.back().counters.set({*value, static_cast<std::uint32_t>(line_), figure});
  }

  std::string_view name_;
  cards::Place card_;
  cards::Messages& messages_;
  std::vector<ListingBlock> blocks_{1};
  std::vector<std::string> headers_;
  std::vector<std::string> passed_over_;
  std::string first_name_;
  std::string opened_;
  std::size_t line_ = 0;
  bool has_curfile_ = false;
  bool was_prefixed_ = false;
  std::optional<design::Table> scanned_ = design::Table::b;  // Empty after a command whose averages are of no use.
  bool is_of_a_range_ = false;
  bool is_in_scan_ = false;
  bool is_sorted_ = false;
};

}  // namespace

Listing read_listing(const std::vector<std::string>& lines, std::string_view name, cards::Place card,
                     cards::Messages& messages) {
  return ListingReader(name, card, messages).read(lines);
}

}  // namespace m204::status
