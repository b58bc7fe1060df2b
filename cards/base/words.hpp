// Pieces of message text.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>
#include "codepage/text.hpp"

namespace m204::cards {

using Words = std::vector<std::string_view>;

// A keyword, and what it stands for.
template <typename Value>
struct Choice {
  std::string_view keyword;
  Value value;
};

template <typename Value>
using Choices = std::vector<Choice<Value>>;

template <typename Value>
Words keywords_of(const Choices<Value>& choices) {
  Words keywords;
  for (const Choice<Value>& choice : choices) keywords.push_back(choice.keyword);
  return keywords;
}

// The first keyword for the value, which must have one.
template <typename Value>
std::string_view keyword_for(const Choices<Value>& choices, const Value& value) {
  return std::find_if(choices.begin(), choices.end(),
                      [&](const Choice<Value>& choice) { return choice.value == value; })
      ->keyword;
}

// The candidate that `word` is most likely a slip for, if any is close.
std::optional<std::string_view> nearest(std::string_view word, const Words& candidates);
// " Did you mean X?", or nothing.
std::string suggestion(std::string_view word, const Words& candidates);

// "A, B or C", with `last` in place of " or ".
std::string listed(const Words& words, std::string_view last = " or ");
std::string joined(const std::vector<std::string>& words, std::string_view separator);
// The blank-separated words of `text`.
Words words_of(std::string_view text);
bool contains(const Words& words, std::string_view word);

using codepage::grouped;
std::string hexadecimal(std::int64_t number);  // X'24'
std::string quoted(std::string_view text);     // 'O''HARA'
// A word from the deck as a message repeats it: shortened, with dots, if it is very long.
std::string excerpt(std::string_view text);

}  // namespace m204::cards
