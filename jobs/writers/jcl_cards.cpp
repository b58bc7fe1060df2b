#include "jobs/writers/jcl_cards.hpp"

#include <algorithm>

#include "cards/base/words.hpp"
#include "cards/images/card.hpp"
#include "codepage/text.hpp"

namespace m204::jobs {
namespace {

using codepage::width;

constexpr std::size_t usual_indent = 15;
constexpr std::size_t least_indent = 3;

// The places where a card may end: after each comma outside quotes.
std::vector<std::string> pieces_of(std::string_view operand) {
  std::vector<std::string> pieces(1);
  bool in_quotes = false;
  for (const char c : operand) {
    pieces.back() += c;
    if (c == '\'') in_quotes = !in_quotes;
    if (c == ',' && !in_quotes) pieces.emplace_back();
  }
  return pieces;
}

}  // namespace

bool can_punch(std::string_view operand) {
  bool in_quotes = false;
  int depth = 0;
  for (const char c : operand) {
    if (c == '\'') in_quotes = !in_quotes;
    if (in_quotes) continue;
    depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    if (depth < 0 || c == ' ' || (c == ',' && depth == 0)) return false;
  }
  const std::vector<std::string> pieces = pieces_of(operand);
  const auto fits = [](const std::string& piece) { return least_indent + width(piece) + 1 < cards::text_columns; };
  return !in_quotes && depth == 0 && std::all_of(pieces.begin(), pieces.end(), fits);
}

cards::Lines punch_jcl(std::string_view name, std::string_view operation, const std::vector<std::string>& operands) {
  cards::Lines lines{"//" + codepage::padded(name, 8) + " " + std::string(operation) + " "};
  const auto put = [&](const std::string& text) {
    // An apostrophe in column 71 would continue the string.
    const std::size_t margin = cards::text_columns - (codepage::ends_with(text, "'") ? 1 : 0);
    if (width(lines.back()) + width(text) > margin) {
      lines.push_back(codepage::padded("//", usual_indent + width(text) <= margin ? usual_indent : least_indent));
    }
    lines.back() += text;
  };
  for (std::size_t index = 0; index < operands.size(); ++index) {
    const std::string text = operands[index] + (index + 1 < operands.size() ? "," : "");
    const std::size_t start = index == 0 ? width(lines.back()) : usual_indent;
    if (start + width(text) < cards::text_columns) {
      put(text);
    } else {
      for (const std::string& piece : pieces_of(text)) put(piece);
    }
  }
  lines.back().resize(codepage::trim_right(lines.back()).size());
  return lines;
}

std::string jcl_string(std::string_view text) {
  std::string doubled;
  for (const char c : text) doubled.append(c == '&' ? 2 : 1, c);
  return cards::quoted(doubled);
}

}  // namespace m204::jobs
