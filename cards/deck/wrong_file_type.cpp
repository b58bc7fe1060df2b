#include "cards/deck/wrong_file_type.hpp"

#include <map>

#include "cards/images/typing.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/verbs.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

// No data, copybook or listing has such a line.
bool is_surely_a_card(const std::string& line) {
  if (codepage::starts_with(line, "//") || codepage::starts_with(line, "*+")) return true;
  const Opening opening = opening_of(line);
  const Words rest = words_of(opening.rest.substr(0, 40));
  if (rest.empty() && contains({"INITIALIZE", "BEGIN", "EOJ"}, opening.word)) return true;
  if (rest.size() == 1 &&
      (opening.word == "PROCEDURE" || (opening.word == "END" && codepage::upper(rest.front()) == "PROCEDURE")))
    return true;
  if (rest.empty() || !codepage::is_letter(rest.front().front())) return false;
  return contains({"CREATE", "DEFINE", "REDEFINE", "INCREASE", "ESTIMATE", "PROFILE", "STATUS", "PLACE", "ALLOCATE",
                   "LAYOUT"},
                  opening.word)
             ? contains({"FILE", "FIEL", "THRE", "CALL", "VALU", "CASE", "GROU", "DATA", "TABL"},
                        codepage::upper(rest.front().substr(0, 4)))
             : contains({"PARAMETER", "RESET", "OPTION", "UTABLE", "VOLUME"}, opening.word) &&
                   opening.rest.find('=') != std::string_view::npos;
}

bool looks_like_command(const std::string& line, bool has_tab) {
  const Opening opening = opening_of(line);
  const std::size_t word_end = line.find_first_not_of(' ') + opening.word.size();
  const bool is_cell = line.find_first_of(",;|") == word_end || has_tab;
  const bool has_its_form =
      words_of(opening.rest).size() < 2 || opening.has_in_prefix || contains({"DEFINE", "REDEFINE"}, opening.word);
  const bool is_parameter_line = line.find('=') == word_end && contains({"IODEV", "PAGESZ"}, opening.word);
  return (opening.verb.is_known() && opening.word.size() > 2 && has_its_form && !is_cell) || is_parameter_line ||
         is_surely_a_card(line) || is_displayed_field(line) || starts_description(line);
}

std::string for_a_shell(const std::string& path) {
  if (path.find_first_of(" '\"$&;|<>()*?[]#~!`\\") == std::string::npos) return path;
  std::string text = "'";
  for (const char each : path) text += each == '\'' ? "'\\''" : std::string(1, each);
  return text + "'";
}

struct Signs {
  bool starts_with_card = false;
  std::size_t lines = 0;
  std::size_t commands = 0;
  std::size_t pictures = 0;
  std::size_t counters = 0;
  std::size_t labels = 0;
  std::size_t rows = 0;  // The most that have the same number of one delimiter.
};

Signs signs_in(const std::vector<std::string>& lines) {
  constexpr std::size_t most_examined = 300;
  Signs signs;
  std::map<std::pair<char, std::ptrdiff_t>, std::size_t> rows;
  for (auto next = lines.begin(); next != lines.end() && signs.lines < most_examined; ++next) {
    const std::string line = codepage::upper(plain_typing(next->substr(0, 2000)));
    const Words words = words_of(line);
    if (words.empty() || words.front().front() == '*') continue;
    ++signs.lines;
    if (signs.lines == 1) signs.starts_with_card = is_surely_a_card(line);
    signs.commands += looks_like_command(line, codepage::trim(*next).find('\t') != std::string_view::npos) ? 1U : 0U;
    signs.pictures += contains(words, "PIC") || contains(words, "PICTURE") ? 1U : 0U;
    const std::string_view first = words.front().substr(codepage::is_digit(words.front().front()) ? 1 : 0);
    signs.counters += contains({"CURFILE", "BHIGHPG", "DPGSUSED", "MSTRADD"}, first) ? 1U : 0U;
    signs.labels += line.find(" = ") != std::string::npos ? 1U : 0U;
    for (const char delimiter : {',', ';', '|', '\t'}) {
      const std::ptrdiff_t count = std::count(next->begin(), next->end(), delimiter);
      if (count > 0) signs.rows = std::max(signs.rows, ++rows[{delimiter, count}]);
    }
  }
  return signs;
}

bool has_sure_card(const std::vector<std::string>& lines) {
  return std::any_of(lines.begin(), lines.end(),
                     [](const std::string& line) { return is_surely_a_card(plain_typing(line.substr(0, 200))); });
}

}  // namespace

bool looks_like_a_deck(const std::vector<std::string>& lines) {
  const Signs signs = signs_in(lines);
  return has_sure_card(lines) || signs.commands * 2 > signs.lines;
}

std::optional<Message> diagnose_wrong_file_type(const std::string& name, const std::vector<std::string>& lines) {
  constexpr std::size_t many = 10;
  const Signs signs = signs_in(lines);
  const std::string path = for_a_shell(name);
  // A few cells of a table may well read like cards.
  if (!signs.starts_with_card && signs.lines >= many && signs.rows * 20 >= signs.lines * 19 &&
      signs.commands * 2 < signs.lines)
    return msg::not_a_deck({}, name, "data", "To size it, type: m204size --profile " + path);
  if (has_sure_card(lines)) return std::nullopt;
  if (signs.counters > 1)
    return msg::not_a_deck({}, name, "a listing of a live file", "To check it, type: m204size --status " + path);
  if (signs.commands * 4 >= signs.lines) return std::nullopt;
  if (signs.pictures > 0 && signs.pictures * many >= signs.lines)
    return msg::not_a_deck({}, name, "a copybook",
                           "Give it along with its data: m204size --profile DATA --copybook " + path);
  if (signs.lines > 1 && std::max(signs.rows, signs.labels) * 3 >= signs.lines * 2)
    return msg::not_a_deck({}, name, "data", "To size it, type: m204size --profile " + path);
  if (signs.lines < many) return std::nullopt;
  return msg::not_a_deck(
      {}, name, "data",
      "To size it, type: m204size --profile " + path + " (and add --copybook FILE if it is mainframe records)");
}

Message with_hint_for_data(Message refusal, const std::string& name) {
  refusal.text += " If it is data, type: m204size --profile " + for_a_shell(name);
  return refusal;
}

}  // namespace m204::cards
