#include "cards/syntax/logical_lines.hpp"

#include "cards/messages/catalogue/reading.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

std::size_t prefix_bytes(const Card& card) {
  return codepage::starts_with(card.image, own_prefix) ? own_prefix.size() : 0;
}

bool ends_in_relative_value(std::string_view text, const Verb& verb) {
  if (!verb.has(Verb::relative_values)) return false;
  const std::string_view value = text.substr(text.find_last_of(" =,") + 1);
  return value.size() > 1 && (codepage::is_digit(value.front()) || value[value.size() - 2] == '\'');
}

}  // namespace

void LogicalLines::check_size(const Statement& line) {
  if (line.text().size() > most_statement_bytes) {
    throw Refusal(msg::past_limit({line.first_card()}, "This statement", most_statement_bytes, "bytes"));
  }
}

bool LogicalLines::skip_to_text() {
  for (; next_ < cards_.size(); ++next_) {
    const Card& card = cards_[next_];
    if (card.role != Role::command || (card.is_blank() && !card.continued)) continue;
    if (open_comment_ || !card.is_comment()) return true;
    const std::string_view text = codepage::trim_right(card.text());
    if ((card.continued || codepage::ends_with(text, "-")) && next_ + 1 < cards_.size()) {
      const Card& after = cards_[next_ + 1];
      if (after.role == Role::command && opening_of(after.text()).verb.is_read()) {
        messages_.add(
            msg::comment_continued({card.number, card.continued ? continuation_column : codepage::width(text)}));
      }
    }
  }
  return false;
}

std::optional<Statement> LogicalLines::next_raw() {
  if (!skip_to_text()) return std::nullopt;
  Statement line;
  line.has_own_prefix = cards_[next_].has_own_prefix();
  line.in_job = cards_[next_].in_job;
  for (bool continued = true; continued;) {
    const Card& card = cards_[next_++];
    const std::size_t skipped = line.has_own_prefix ? prefix_bytes(card) : 0;
    continued = card.continued;
    line.append(continued ? card.text().substr(skipped) : codepage::trim_right(card.text().substr(skipped)),
                card.number, skipped + 1);
    check_size(line);
    if (continued && (next_ == cards_.size() || cards_[next_].role != Role::command)) {
      messages_.add(msg::dangling_continuation({card.number, continuation_column}));
      break;
    }
  }
  return line;
}

std::size_t LogicalLines::end_block_comment(Statement& line, std::size_t start, std::size_t search_from) {
  const std::size_t close = line.text().find("?/", search_from);
  if (close != std::string::npos) open_comment_ = {};
  const std::size_t end = close == std::string::npos ? line.text().size() : close + 2;
  const std::size_t columns = codepage::width(std::string_view(line.text()).substr(start, end - start));
  line.blank_out(start, end);
  return start + columns;
}

void LogicalLines::remove_comments(Statement& line) {
  const bool began_in_comment = static_cast<bool>(open_comment_);
  bool had_comment = began_in_comment;
  const std::string& text = line.text();
  for (std::size_t index = began_in_comment ? end_block_comment(line, 0, 0) : 0; index < text.size(); ++index) {
    const char c = text[index];
    if (c == '\'') in_quotes_ = !in_quotes_;
    if (in_quotes_) continue;
    if (c == '(' || c == ')') {
      open_parentheses_ += c == '(' ? 1 : -1;
    } else if (c == '/' && text[index + 1] == '?') {
      had_comment = true;
      open_comment_ = line.place_of(index, 2);
      index = end_block_comment(line, index, index + 2) - 1;
    } else if (c == '*' && text[index + 1] == '/' && text.find("/*", index + 2) != std::string::npos) {
      const std::size_t end = text.find("/*", index + 2) + 2;
      messages_.add(msg::editorial_note(line.place_of(index, end - index)));
      line.blank_out(index, end);
    }
  }
  line.truncate(codepage::trim_right(text).size());
  if (had_comment && text.empty()) {
    const std::size_t first_number = cards_.front().number;
    for (std::size_t card = line.first_card(); card <= line.last_card(); ++card)
      cards_[card - first_number].role = Role::block_comment;
  }
}

bool LogicalLines::next_starts_statement() const {
  const Card& card = cards_[next_];
  const Opening opening = opening_of(card.text().substr(prefix_bytes(card)));
  return opening.verb.is_known() && opening.word.size() > 1;
}

void LogicalLines::complete(Statement& line) {
  in_quotes_ = false;
  open_parentheses_ = 0;
  remove_comments(line);
  const Opening opening = opening_of(line.text());
  const Verb verb = opening.verb;
  const bool is_described_below = next_ < cards_.size() && cards_[next_].role == Role::command &&
                                  starts_description(cards_[next_].text()) &&
                                  is_displayed_field(line.text() + " (KEY)");
  const bool is_definition = is_described_below || is_displayed_field(line.text());
  for (bool goes_on = is_described_below || (verb.kind == VerbKind::reset && opening.rest.empty());; goes_on = false) {
    const bool hyphen = codepage::ends_with(line.text(), "-") && !ends_in_relative_value(line.text(), verb);
    const bool unclosed = open_parentheses_ > 0 && !in_quotes_ && (verb.is_read() || is_definition);
    if (!hyphen && !unclosed && !goes_on) return;
    const Place mark = line.place_of(line.text().size() - 1, 1);
    if (hyphen) line.truncate(line.text().size() - 1);
    if (!skip_to_text()) {
      if (hyphen) messages_.add(msg::dangling_continuation(mark));
      return;
    }
    if (!hyphen && next_starts_statement()) return;
    if (cards_[next_].has_own_prefix() != line.has_own_prefix) {
      messages_.add(msg::mixed_prefix({cards_[next_].number, 1, own_prefix.size()}));
    }
    // A hyphen joins the cards as they are, so that it can split a word. z/VSE's list of names is the exception.
    if (!hyphen || verb.kind == VerbKind::allocate) line.append(" ", mark.card, mark.column);
    std::optional<Statement> more = next_raw();
    remove_comments(*more);
    line.append(*more);
    if (more->text().empty()) line.append(" -", mark.card, mark.column);
    check_size(line);
  }
}

void LogicalLines::finish() {
  if (open_comment_) messages_.add(msg::unclosed_block(open_comment_, "this comment", "?/"));
}

}  // namespace m204::cards
