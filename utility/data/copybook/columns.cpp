// Which columns of a copybook's lines are code.
#include <algorithm>
#include <tuple>

#include "cards/images/typing.hpp"
#include "codepage/text.hpp"
#include "utility/data/copybook/entries.hpp"
#include "utility/data/copybook/replacing.hpp"

namespace m204::data {
namespace {

constexpr std::size_t sequence_columns = 6;
constexpr std::size_t last_code_column = 72;

enum class Margins { none, left, both };

std::string with_tabs_expanded(std::string_view line) {
  constexpr std::size_t tab_stop = 8;
  std::string text;
  std::size_t columns = 0;
  for (std::size_t tab = line.find('\t'); tab != std::string_view::npos; tab = line.find('\t')) {
    columns += codepage::width(line.substr(0, tab));
    text.append(line.substr(0, tab)).append(tab_stop - columns % tab_stop, ' ');
    columns += tab_stop - columns % tab_stop;
    line.remove_prefix(tab + 1);
  }
  return text.append(line);
}

bool is_comment(std::string_view code) {
  code = codepage::trim(code);
  return code.empty() || code.front() == '*' || code.front() == '/' || code.front() == '$' ||
         codepage::starts_with(code, ">>");
}

// From the indicator column on; empty for a comment.
std::string_view code_of(std::string_view line, Margins margins) {
  if (margins == Margins::none) return is_comment(line) ? "" : line;
  const std::string_view code = codepage::after_columns(
      margins == Margins::both ? codepage::first_columns(line, last_code_column) : line, sequence_columns);
  if (is_comment(code) || code.front() == 'D') return "";
  // An asterisk in the sequence area marks a change if an entry follows, and else was meant for a comment.
  const bool has_entry = code.front() == ' ' && codepage::is_digit(codepage::trim(code).front());
  return codepage::starts_with(codepage::trim(line), "*") && !has_entry ? "" : code;
}

Code code_within(const std::vector<std::string>& lines, Margins margins) {
  Code code;
  for (const std::string& line : lines) {
    std::string_view text = codepage::trim_right(code_of(line, margins));
    const bool continues = text.find_first_not_of(' ') == (margins == Margins::none ? sequence_columns : 0) &&
                           codepage::trim(text).front() == '-';
    if (continues) {
      text = codepage::trim(codepage::trim(text).substr(1));
      // A literal that goes on is opened again.
      if (codepage::starts_with(text, "'") || codepage::starts_with(text, "\"")) text.remove_prefix(1);
    } else if (!text.empty()) {
      code.text += '\n';
    }
    code.line_starts.push_back(code.text.size());
    code.text += text;
  }
  return code;
}

}  // namespace

std::size_t Code::line_at(std::size_t offset) const {
  return static_cast<std::size_t>(std::upper_bound(line_starts.begin(), line_starts.end(), offset) -
                                  line_starts.begin());
}

Statements read_statements(const std::vector<std::string>& lines,
                           const std::vector<Inclusion::Replacement>& replacements) {
  std::vector<std::string> plain;
  plain.reserve(lines.size());
  for (const std::string& line : lines) plain.push_back(codepage::upper(cards::plain_typing(with_tabs_expanded(line))));
  // Margins that leave no code at all have explained nothing.
  const auto merit = [](const Statements& statements) {
    const auto faults = std::count_if(statements.begin(), statements.end(),
                                      [](const auto& each) { return std::holds_alternative<CopybookFault>(each); });
    const auto understood = static_cast<std::ptrdiff_t>(statements.size()) - faults;
    return std::tuple(understood > 0, faults == 0, understood, -faults);
  };
  std::optional<Statements> best;
  for (const Margins margins : {Margins::none, Margins::left, Margins::both}) {
    Statements read = parse_statements(with_replacements(code_within(plain, margins), replacements));
    if (std::get<0>(merit(read)) && std::get<1>(merit(read))) return read;
    if (!best || merit(read) > merit(*best)) best = std::move(read);
  }
  return std::move(*best);
}

}  // namespace m204::data
