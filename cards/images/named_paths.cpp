#include "cards/images/named_paths.hpp"

#include <algorithm>

namespace m204::cards {
namespace {

// An open quote runs to the end of the line.
std::string value_at(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" =(")));
  if (text.empty() || (text.front() != '\'' && text.front() != '"'))
    return std::string(text.substr(0, text.find_first_of(" ,)'")));
  const char quote = text.front();
  std::string value;
  for (std::size_t index = 1; index < text.size(); ++index) {
    if (text[index] == quote && (++index == text.size() || text[index] != quote)) break;
    value += text[index];
  }
  return value;
}

void add_paths(const std::string& line, std::vector<std::string>& paths) {
  constexpr std::size_t longest_path = 4096;
  constexpr std::size_t most_on_a_line = 8;
  std::string capitals = line;
  for (char& c : capitals) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  for (const std::string_view keyword : {"PATH", "COPYBOOK"}) {
    std::size_t at = capitals.find(keyword);
    for (std::size_t found = 0; at != std::string::npos && found < most_on_a_line; ++found) {
      at += keyword.size();
      std::string value = value_at(std::string_view(line).substr(at, longest_path));
      if (!value.empty()) paths.push_back(std::move(value));
      at = capitals.find(keyword, at);
    }
  }
}

}  // namespace

std::vector<std::string> paths_named_on(const Cards& cards) {
  std::vector<std::string> paths;
  for (const std::size_t columns : {std::string::npos, text_columns}) {
    std::string line;
    for (const Card& card : cards) {
      if (line.empty() && card.is_comment()) continue;
      const std::string_view text = codepage::first_columns(card.image, columns);
      const bool is_marked = text.size() < card.image.size() && card.image[text.size()] != ' ';
      const bool has_hyphen = codepage::ends_with(codepage::trim(text), "-");
      line += has_hyphen && !is_marked ? text.substr(0, text.rfind('-')) : text;
      if (is_marked || has_hyphen) continue;
      add_paths(line, paths);
      line.clear();
    }
    add_paths(line, paths);
  }
  std::sort(paths.begin(), paths.end());
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
  return paths;
}

}  // namespace m204::cards
