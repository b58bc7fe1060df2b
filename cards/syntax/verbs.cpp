#include "cards/syntax/verbs.hpp"

#include <algorithm>
#include <unordered_map>

#include "cards/design/attributes.hpp"
#include "cards/syntax/verb_table.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

Verb verb_of(std::string_view word) {
  static const auto index = [] {
    std::unordered_map<std::string_view, Verb> verbs;
    for (const Verb& verb : verb_table()) {
      for (const std::string_view spelling : words_of(verb.spellings)) verbs.emplace(spelling, verb);
    }
    return verbs;
  }();
  const auto found = index.find(word);
  return found == index.end() ? unknown_verb : found->second;
}

std::string take_word(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(" (,=;"));
  text.remove_prefix(word.size());
  return codepage::upper(word);
}

}  // namespace

Opening opening_of(std::string_view text) {
  Opening opening;
  opening.word = take_word(text);
  if (opening.word == "IN") {
    opening.has_in_prefix = true;
    while (contains({"FILE", "PERM", "TEMP", "GROUP"}, opening.file = take_word(text))) continue;
    opening.word = take_word(text);
    if (opening.word == "AT") {
      take_word(text);
      opening.word = take_word(text);
    }
  }
  opening.rest = codepage::trim(text);
  if (!codepage::starts_with(opening.rest, "=")) opening.verb = verb_of(opening.word);
  return opening;
}

bool starts_description(std::string_view text) {
  text = codepage::trim(text);
  if (!codepage::starts_with(text, "(")) return false;
  text.remove_prefix(1);
  const std::string word = take_word(text);
  return contains(design::attribute_words(), std::string_view(word).substr(0, word.find(')')));
}

bool is_displayed_field(std::string_view text) {
  const std::size_t open = text.rfind('(');
  if (open == std::string_view::npos || !starts_description(text.substr(open))) return false;
  const std::string_view name = codepage::trim(text.substr(0, open));
  const Opening opening = opening_of(name);
  // Few statements end in attributes, so OPEN DATE (KEY) is a field.
  const std::string second = codepage::upper(opening.rest.substr(0, opening.rest.find(' ')));
  const bool is_statement =
      !opening.rest.empty() && (contains({"SORT", "HASH", "RECSCTY", "DEF", "REDEF"}, opening.word) ||
                                ((opening.verb.is_read() || contains({"DISPLAY", "D"}, opening.word)) &&
                                 contains({"FILE", "FIELD", "FIELDGROUP", "THREAD", "CALL", "IGNORE"}, second)));
  return !name.empty() && !is_statement && (!opening.has_in_prefix || opening.word.empty()) &&
         name.find_first_of("=(") == std::string_view::npos &&
         !nearest(opening.word, opening.rest.empty() ? Words() : Words{"DEFINE", "REDEFINE", "ESTIMATE", "LAYOUT"});
}

const Words& read_verbs() {
  static const Words verbs = [] {
    Words words;
    for (const Verb& verb : verb_table()) {
      const Words some = verb.is_read() ? words_of(verb.spellings) : Words();
      words.insert(words.end(), some.begin(), some.end());
    }
    return words;
  }();
  return verbs;
}

}  // namespace m204::cards
