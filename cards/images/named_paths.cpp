#include "cards/images/named_paths.hpp"

#include <boost/spirit/home/x3.hpp>
#include <utility>

#include "cards/images/card.hpp"
#include "cards/images/typing.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

// The margins are not known yet, so the cards are joined both whole and as far as column 71.
template <typename Visit>
void for_each_joined_line(const std::vector<std::string>& lines, Visit visit) {
  for (const std::size_t columns : {std::string::npos, text_columns}) {
    std::string joined;
    for (const std::string& line : lines) {
      const Card card{0, 0, 0, plain_typing(line)};
      // One slip turns a card of ours into a comment.
      if (card.is_comment() && !joined.empty()) {
        visit(card.image);
        continue;
      }
      std::string_view text = codepage::first_columns(card.image, columns);
      const bool is_marked = text.size() < card.image.size() && card.image[text.size()] != ' ';
      if (card.has_own_prefix()) text.remove_prefix(own_prefix.size());
      const bool has_hyphen = codepage::ends_with(codepage::trim(text), "-");
      joined += has_hyphen && !is_marked ? text.substr(0, text.rfind('-')) : text;
      if (is_marked || has_hyphen) continue;
      visit(joined);
      joined.clear();
    }
    visit(joined);
  }
}

}  // namespace

void add_named_paths(const std::vector<std::string>& lines, std::set<std::string>& paths) {
  namespace x3 = boost::spirit::x3;
  using x3::char_;
  using x3::lit;
  std::string path;
  const auto keep = [&](auto& context) { path += x3::_attr(context); };
  const auto finish = [&](auto& /*context*/) { paths.insert(std::exchange(path, "")); };
  const auto letter = [](char capital) { return lit(capital) | lit(static_cast<char>(capital - 'A' + 'a')); };
  const auto keyword = (letter('P') >> letter('A') >> letter('T') >> letter('H')) |
                       (letter('B') >> letter('O') >> letter('O') >> letter('K'));
  // An open quote runs to the end of the line.
  const auto in_quotes = [&](char quote) { return quote >> *((quote >> char_(quote)[keep]) | (~char_(quote))[keep]); };
  const auto value = in_quotes('\'') | in_quotes('"') | +(~char_(" ,;()'"))[keep];
  const auto line = x3::omit[*((keyword >> *char_(" =(") >> -(value >> x3::eps[finish])) | char_)];
  for_each_joined_line(lines, [&](const std::string& text) { x3::parse(text.begin(), text.end(), line); });
}

void add_words_ending_in(const std::vector<std::string>& lines, const std::string& file_name,
                         std::set<std::string>& paths) {
  for_each_joined_line(lines, [&](std::string_view text) {
    for (const std::string_view separators : {"'\"", "'\" ,;=()"}) {
      for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find_first_of(separators, start), text.size());
        const std::string_view word = codepage::trim(text.substr(start, end - start));
        if (codepage::ends_with(word, file_name)) paths.emplace(word);
      }
    }
  });
}

}  // namespace m204::cards
