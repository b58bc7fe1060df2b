#include "cards/images/punch.hpp"

#include <algorithm>

#include "cards/images/card.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

using codepage::width;

constexpr std::string_view hyphen = " -";
constexpr std::size_t indent = 3;

// A word that starts with an asterisk stays with the one before, lest a card look like a comment.
std::vector<std::string> unbreakable_words(std::string_view text) {
  std::vector<std::string> words;
  bool in_quotes = false;
  bool between_words = true;
  for (const char c : text) {
    if (c == ' ' && !in_quotes) {
      between_words = true;
      continue;
    }
    if (between_words && c == '*' && !words.empty()) {
      words.back() += ' ';
    } else if (between_words) {
      words.emplace_back();
    }
    between_words = false;
    if (c == '\'') in_quotes = !in_quotes;
    words.back() += c;
  }
  return words;
}

Lines split_at_margin(std::string_view text, std::string_view prefix) {
  Lines cards;
  const std::size_t room = text_columns - width(prefix);
  for (; width(codepage::first_columns(text, room + 1)) > room; text = codepage::after_columns(text, room)) {
    cards.push_back(std::string(prefix) + std::string(codepage::first_columns(text, room)) + "X");
  }
  cards.push_back(std::string(prefix) + std::string(text));
  return cards;
}

// Moves the word along until none of its later cards starts with a slash or an asterisk.
Lines split_long_word(const std::string& word, std::string_view prefix) {
  const auto is_misleading = [&](const std::string& card) {
    return prefix.empty() && (starts_like_job_control(card) || codepage::starts_with(codepage::trim(card), "*"));
  };
  Lines cards;
  for (std::size_t blanks = indent; blanks < text_columns - indent; ++blanks) {
    cards = split_at_margin(std::string(blanks, ' ') + word, prefix);
    if (std::none_of(cards.begin(), cards.end(), is_misleading)) break;
  }
  return cards;
}

}  // namespace

void append(Lines& target, const Lines& more) { target.insert(target.end(), more.begin(), more.end()); }

Lines punch_statement(std::string_view text, std::string_view prefix) {
  const std::vector<std::string> words = unbreakable_words(text);
  Lines cards;
  std::string card(prefix);
  bool has_text = false;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string_view ending = index + 1 == words.size() ? "" : hyphen;
    const auto fits = [&] {
      return width(card) + (has_text ? 1 : 0) + width(words[index]) + ending.size() <= text_columns;
    };
    if (has_text && !fits()) {
      cards.push_back(card + std::string(hyphen));
      card = std::string(prefix) + std::string(indent, ' ');
      has_text = false;
    }
    if (fits()) {
      card += (has_text ? " " : "") + words[index];
      has_text = true;
    } else {
      append(cards, split_long_word(words[index] + std::string(ending), prefix));
      card = std::string(prefix) + std::string(indent, ' ');
    }
  }
  if (has_text) cards.push_back(card);
  return cards;
}

Lines punch_verbatim(std::string_view text) { return split_at_margin(text, ""); }

Lines punch_list(std::string_view lead, const std::vector<std::string>& items) {
  Lines cards;
  for (const std::string& item : items) {
    if (!cards.empty() && width(cards.back()) + 1 + width(item) <= text_columns) {
      cards.back() += "," + item;
    } else {
      cards.push_back(std::string(lead) + item);
    }
  }
  return cards;
}

Lines punch_comment(std::string_view text, std::string_view prefix) {
  Lines cards = codepage::wrap(text, text_columns - width(prefix));
  for (std::string& card : cards) card.insert(0, prefix);
  return cards;
}

}  // namespace m204::cards
