// The shape that all statements share. The grammar's own types stay in tokens.cpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "cards/base/number.hpp"
#include "cards/syntax/statement.hpp"

namespace m204::cards {

enum class TokenKind { word, equals, comma, group };

struct Token {
  TokenKind kind = TokenKind::word;
  std::string_view text;     // As written, within the statement; a word keeps its quotes.
  std::vector<Token> items;  // What stands between a group's parentheses.
};

// Refuses an unclosed quote or parenthesis, and nesting past the limit.
std::vector<Token> parse_tokens(const Statement& statement);

}  // namespace m204::cards
