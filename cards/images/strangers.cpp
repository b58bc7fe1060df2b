#include "cards/images/strangers.hpp"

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
  if (rest.empty() || !codepage::is_letter(rest.front().front())) return false;
  return contains({"CREATE", "DEFINE", "ESTIMATE", "PROFILE", "STATUS", "PLACE", "ALLOCATE", "LAYOUT"}, opening.word)
             ? contains({"FILE", "FIEL", "THRE", "CALL", "VALU", "CASE", "GROU", "DATA"},
                        codepage::upper(rest.front().substr(0, 4)))
             : contains({"PARAMETER", "OPTION", "UTABLE", "VOLUME"}, opening.word) &&
                   opening.rest.find('=') != std::string_view::npos;
}

struct Signs {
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
    signs.commands += (opening_of(line).verb.is_known() && words.front().size() > 2) || is_displayed_field(line) ||
                              starts_description(line)
                          ? 1U
                          : 0U;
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

}  // namespace

std::optional<Message> mistaken_for_a_deck(const std::string& name, const std::vector<std::string>& lines) {
  constexpr std::size_t many = 10;
  if (std::any_of(lines.begin(), lines.end(),
                  [](const std::string& line) { return is_surely_a_card(plain_typing(line.substr(0, 200))); }))
    return std::nullopt;
  const Signs signs = signs_in(lines);
  if (signs.counters > 1)
    return msg::not_a_deck({}, name, "a listing of a live file",
                           "put STATUS FILE * (PATH=" + quoted(name) + ") in a deck, and give that");
  if (signs.commands * 4 >= signs.lines) return std::nullopt;
  if (signs.pictures > 0 && signs.pictures * many >= signs.lines)
    return msg::not_a_deck({}, name, "a copybook", "type m204size --profile DATA --copybook " + name);
  if (signs.lines > 1 && std::max(signs.rows, signs.labels) * 3 >= signs.lines * 2)
    return msg::not_a_deck({}, name, "data", "type m204size --profile " + name);
  if (signs.lines < many) return std::nullopt;
  return msg::not_a_deck({}, name, "data",
                         "type m204size --profile " + name + ", with --copybook FILE if it has a layout");
}

Message with_hint_for_data(Message refusal, const std::string& name) {
  refusal.text += ". If it is data, type m204size --profile " + name;
  return refusal;
}

}  // namespace m204::cards
