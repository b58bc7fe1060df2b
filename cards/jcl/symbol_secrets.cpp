#include "cards/jcl/symbol_secrets.hpp"

#include <map>
#include <utility>

#include "cards/base/words.hpp"
#include "cards/messages/catalogue/reading.hpp"

namespace m204::cards {
namespace {

using Names = std::set<std::string>;

Names symbols_in(std::string_view text) {
  Names names;
  for (std::size_t mark = text.find('&'); mark != std::string_view::npos; mark = text.find('&', mark + 1)) {
    std::size_t end = mark + 1;
    while (end < text.size() && is_in_symbol_name(text[end])) ++end;
    if (end > mark + 1) names.insert(codepage::upper(text.substr(mark + 1, end - mark - 1)));
  }
  return names;
}

// The value of a KEY=value operand, as a stretch of its statement's operand field.
struct Value {
  const JobStatement* statement;
  std::size_t start;
  std::size_t end;

  [[nodiscard]] std::string_view text() const { return std::string_view(statement->field).substr(start, end - start); }

  // Overwrites it in the text that `image_of` gives for each of its cards. Punctuation stays, as the job needs it.
  template <typename ImageOf>
  void overwrite(Cards& cards, ImageOf image_of) const {
    std::size_t piece_start = 0;
    for (const JobStatement::Piece& piece : statement->pieces) {
      for (std::size_t at = std::max(start, piece_start); at < std::min(end, piece_start + piece.size); ++at) {
        if (std::string_view("'(),").find(statement->field[at]) == std::string_view::npos)
          image_of(cards[piece.card]).at(piece.offset + at - piece_start) = '*';
      }
      piece_start += piece.size;
    }
  }

  void withhold(Cards& cards) const {
    overwrite(cards, [](Card& card) -> std::string& {
      return card.listed_image.empty() ? card.listed_image = card.image : card.listed_image;
    });
  }
};

bool is_numeric_setting(std::string_view item) {
  const std::string key(keyword_in(item));
  const std::string_view value = item.substr(key.empty() ? item.size() : key.size() + 1);
  return codepage::all_digits(value) || (codepage::starts_with(value, "X'") &&
                                         value.find_first_not_of("0123456789ABCDEF'", 1) == std::string_view::npos);
}

void withhold_parm(const Value& parm, bool is_model204, Cards& cards) {
  const std::string_view text = parm.text();
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find(',', start), text.size());
    const std::size_t first = std::min(text.find_first_not_of("('", start), end);
    const std::string_view item = text.substr(first, end - first);
    if (!is_model204 || !is_numeric_setting(item.substr(0, item.find_last_not_of("')") + 1)))
      Value{parm.statement, parm.start + start, parm.start + end}.withhold(cards);
  }
}

bool is_keyword_of_exec(std::string_view key) {
  return contains({"ACCT", "ADDRSPC", "COND", "DPRTY", "DSPACE", "DYNAMNBR", "MEMLIMIT", "PARM", "PARMDD", "PERFORM",
                   "PGM", "PROC", "RD", "REGION", "SIZE", "TIME"},
                  key.substr(0, key.find('.')));
}

using Assignments = std::map<std::string, std::vector<Value>>;

// Withholds each PARM as it goes.
Assignments assignments_in(const std::vector<JobStatement>& statements, Cards& cards) {
  Assignments assignments;
  for (const JobStatement& statement : statements) {
    const bool is_exec = statement.operation == "EXEC";
    const bool is_option = statement.operation == "OPTION";
    if (!is_exec && !is_option && !contains({"SET", "SETPARM", "PROC"}, statement.operation)) continue;
    const Operands operands{split_operands(statement.field)};
    const std::string_view program = operands.keyword("PGM").value_or(operands.positional(0));
    const bool is_model204 = contains({"BATCH204", "ONLINE"}, program);
    std::size_t start = 0;
    for (const std::string& item : operands.items) {
      const std::string key(keyword_in(item));
      const Value value{&statement, start + key.size() + 1, start + item.size()};
      start += item.size() + 1;
      if (is_exec && key.substr(0, key.find('.')) == "PARM") withhold_parm(value, is_model204, cards);
      if (is_option && key == "SYSPARM") withhold_parm(value, false, cards);
      if (!key.empty() && !is_option && !(is_exec && is_keyword_of_exec(key))) assignments[key].push_back(value);
    }
  }
  return assignments;
}

// Job control that is commented out may be any statement, or the rest of one.
void withhold_operands_of_comments(Cards& cards) {
  for (Card& card : cards) {
    const std::size_t equals = card.image.find('=');
    const bool is_operand = equals != std::string::npos && equals > 0 && is_in_symbol_name(card.image[equals - 1]);
    if (is_operand && codepage::starts_with(card.image, "//*"))
      card.listed_image = card.image.substr(0, equals) + "=...";
  }
}

// Those symbols, and all from which their values are made.
Names with_their_parts(Names names, const Assignments& assignments) {
  for (std::vector<std::string> waiting(names.begin(), names.end()); !waiting.empty();) {
    const auto found = assignments.find(waiting.back());
    waiting.pop_back();
    for (std::size_t index = 0; found != assignments.end() && index < found->second.size(); ++index) {
      for (const std::string& part : symbols_in(found->second[index].text())) {
        if (names.insert(part).second) waiting.push_back(part);
      }
    }
  }
  return names;
}

}  // namespace

SymbolSecrets::SymbolSecrets(const Cards& cards) {
  for (std::size_t index = 0; index < cards.size(); ++index) {
    Names symbols = symbols_in(cards[index].image);
    if (!symbols.empty()) uses_.push_back({index, std::move(symbols)});
  }
}

void SymbolSecrets::hide(const std::vector<JobStatement>& statements, Cards& cards, Messages& messages) const {
  const Assignments assignments = assignments_in(statements, cards);
  const auto shows_value = [&](const Card& card, const std::string& symbol) {
    const auto found = assignments.find(symbol);
    const std::string value = found == assignments.end() ? "" : unquoted(found->second.back().text());
    return !value.empty() && card.image.find(value) != std::string::npos;
  };
  Names masked;
  Names withheld;
  Names used;
  for (const auto& [index, symbols] : uses_) {
    const Card& card = cards[index];
    const Names in_image = symbols_in(card.image);
    const Names in_listing = symbols_in(card.listed_image);
    for (const std::string& symbol : symbols) {
      if (card.is_masked && in_image.count(symbol) == 0 && !shows_value(card, symbol)) masked.insert(symbol);
      if (!card.is_listed || (!card.listed_image.empty() && in_listing.count(symbol) == 0)) withheld.insert(symbol);
      if (!card.is_comment() && !codepage::starts_with(card.image, "//*")) used.insert(symbol);
    }
  }
  masked = with_their_parts(std::move(masked), assignments);
  for (const auto& [symbol, values] : assignments) {
    if (masked.count(symbol) != 0 || used.count(symbol) == 0) withheld.insert(symbol);
  }
  withheld = with_their_parts(std::move(withheld), assignments);

  for (const auto& [symbol, values] : assignments) {
    for (const Value& value : values) {
      if (withheld.count(symbol) != 0) value.withhold(cards);
      if (masked.count(symbol) == 0) continue;
      value.overwrite(cards, [&](Card& card) -> std::string& {
        if (!std::exchange(card.is_masked, true)) messages.add(msg::password_masked({card.number}));
        return card.image;
      });
    }
  }
  withhold_operands_of_comments(cards);
}

}  // namespace m204::cards
