#include "cards/base/words.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>
#include <numeric>

#include "codepage/text.hpp"

namespace m204::cards {
namespace {

// Edits that turn one word into the other; two letters exchanged count as one.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= from.size(); ++i) {
    two_above.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= to.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] == to[j - 1] ? 0U : 1U)});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        row[j] = std::min(row[j], two_above[j - 2] + 1);
      }
    }
  }
  return row.back();
}

// Each letter that the other word lacks costs an edit, so this cheaply rules most candidates out.
std::size_t letters_lacking(std::string_view word, std::string_view other) {
  const auto letters_of = [](std::string_view text) {
    std::bitset<64> letters;
    for (const char letter : text) letters[static_cast<unsigned char>(letter) % letters.size()] = true;
    return letters;
  };
  return (letters_of(word) & ~letters_of(other)).count();
}

}  // namespace

std::optional<std::string_view> nearest(std::string_view word, const Words& candidates) {
  std::optional<std::string_view> best;
  std::size_t to_beat = std::min<std::size_t>(word.size() / 3, 2) + 1;
  for (const std::string_view candidate : candidates) {
    if (std::max(word.size(), candidate.size()) - std::min(word.size(), candidate.size()) >= to_beat) continue;
    if (letters_lacking(word, candidate) >= to_beat) continue;
    const std::size_t distance = edit_distance(word, candidate);
    if (distance < to_beat) {
      best = candidate;
      to_beat = distance;
    }
  }
  return best;
}

std::string suggestion(std::string_view word, const Words& candidates) {
  std::optional<std::string_view> match = nearest(word, candidates);
  for (const std::string_view candidate : candidates) {
    if (!match && word.size() >= 3 && codepage::starts_with(candidate, word)) match = candidate;
  }
  return match ? fmt::format(" Did you mean {}?", *match) : "";
}

std::string listed(const Words& words, std::string_view last) {
  std::string text;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (index > 0) text += index + 1 == words.size() ? last : ", ";
    text += words[index];
  }
  return text;
}

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  std::string text;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (index > 0) text += separator;
    text += words[index];
  }
  return text;
}

Words words_of(std::string_view text) {
  Words words;
  for (std::size_t start = text.find_first_not_of(' '); start != std::string_view::npos;) {
    const std::size_t end = text.find(' ', start);
    words.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(' ', end);
  }
  return words;
}

bool contains(const Words& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string hexadecimal(std::int64_t number) { return fmt::format("X'{:0{}X}'", number, number > 0xFF ? 4 : 2); }

std::string quoted(std::string_view text) {
  std::string result = "'";
  for (const char c : text) result.append(c == '\'' ? 2 : 1, c);
  return result + "'";
}

std::string excerpt(std::string_view text) {
  const std::string_view shown = codepage::first_columns(text, 60);
  return std::string(shown) + (shown.size() < text.size() ? "..." : "");
}

}  // namespace m204::cards
