// Where the values of PASSWORD and its like stand in a text.
#pragma once

#include <string_view>
#include <vector>

namespace m204::cards {

struct Secret {
  std::size_t start;
  std::size_t end;
  bool is_open;  // The text ended within it, or before it began.
};

// A field may be called PASSWORD, so the word counts without an equals sign only if `takes_bare_word`.
std::vector<Secret> secrets_in(std::string_view text, bool takes_bare_word);

}  // namespace m204::cards
