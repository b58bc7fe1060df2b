#include "utility/data/copybook/replacing.hpp"

#include <algorithm>

#include "codepage/text.hpp"

namespace m204::data {
namespace {

using Replacement = Inclusion::Replacement;

bool is_blank(char c) { return c == ' ' || c == '\n'; }
bool is_in_word(char c) { return codepage::is_letter(c) || codepage::is_digit(c) || c == '-' || c == '_'; }

// Where the match that starts here ends; 0 if there is none.
std::size_t match_end(std::string_view text, std::size_t start, const Replacement& replacement) {
  const std::string_view from = replacement.from;
  std::size_t at = start;
  for (const char c : from) {
    if (at == text.size() || (c == ' ' ? !is_blank(text[at]) : text[at] != c)) return 0;
    at = c == ' ' ? std::min(text.size(), text.find_first_not_of(" \n", at)) : at + 1;
  }
  const bool starts_word = start == 0 || !is_in_word(text[start - 1]) || !is_in_word(from.front());
  const bool ends_word = at == text.size() || !is_in_word(text[at]) || !is_in_word(from.back());
  const bool matches = (starts_word || replacement.part == Replacement::Part::trailing) &&
                       (ends_word || replacement.part == Replacement::Part::leading);
  return matches ? at : 0;
}

}  // namespace

Code with_replacements(const Code& code, const std::vector<Replacement>& replacements) {
  constexpr std::size_t most_bytes = std::size_t{16} << 20U;
  if (replacements.empty()) return code;
  Code result;
  auto line = code.line_starts.begin();
  for (std::size_t at = 0; at < code.text.size();) {
    for (; line != code.line_starts.end() && *line <= at; ++line) result.line_starts.push_back(result.text.size());
    // The parser then finds this, and reports it.
    if (result.text.size() > most_bytes) return {"REPLACING-MAKES-TOO-MUCH-TEXT", {0}};
    std::size_t end = 0;
    const auto found = std::find_if(replacements.begin(), replacements.end(), [&](const Replacement& each) {
      return !each.from.empty() && (end = match_end(code.text, at, each)) > 0;
    });
    if (found == replacements.end()) {
      result.text += code.text[at++];
    } else {
      result.text += found->to;
      at = end;
    }
  }
  return result;
}

}  // namespace m204::data
