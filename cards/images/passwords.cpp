#include "cards/images/passwords.hpp"

#include <algorithm>

#include "cards/jcl/job_control.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/verbs.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

enum class Prompt {
  none,
  possible,  // After OPEN: the next line, unless it is a statement.
  certain,   // After LOGON.
  several,   // After LOGCTL or LOGKEY: each line up to the next statement.
};

Prompt prompt_after(const Opening& opening) {
  if (opening.verb.kind == VerbKind::logon) return Prompt::certain;
  if (opening.word == "LOGCTL" || opening.word == "LOGKEY") return Prompt::several;
  const bool misspelt = !opening.verb.is_known() && nearest(opening.word, {"LOGON", "LOGIN", "OPEN", "OPENC"});
  return opening.verb.kind == VerbKind::open || misspelt ? Prompt::possible : Prompt::none;
}

// A lone word counts only if a deck needs it: any other could be a password, and is no loss.
bool is_known_statement(std::string_view text) {
  const Opening opening = opening_of(text);
  if (!opening.verb.is_known()) return false;
  return opening.has_in_prefix || !opening.rest.empty() ||
         contains({"INITIALIZE", "BEGIN", "B", "END", "EOJ", "RESET"}, opening.word);
}

bool looks_misspelt(std::string_view text) {
  const Opening opening = opening_of(text);
  if (opening.has_in_prefix) return true;
  return opening.rest.empty() ? nearest(opening.word, {"INITIALIZE"}).has_value()
                              : nearest(opening.word, read_verbs()).has_value();
}

class Masker {
 public:
  explicit Masker(Messages& messages) : messages_(messages) {}

  void visit(Card& card) {
    const bool continues_prompter = continuing_;
    continuing_ = false;
    if (card.is_blank()) return;
    if (!continues_prompter && prompt_ != Prompt::none && answers_prompt(card)) {
      card.image = password_mask;
      card.continued = false;
      card.role = Role::password;
      return;
    }
    const bool in_operands = mask_operands(card);
    const bool in_commands =
        card.role != Role::job_control && !card.is_comment() && follow_commands(card, continues_prompter);
    if (in_operands || in_commands) messages_.add(msg::password_masked({card.number}));
  }

 private:
  bool answers_prompt(const Card& card) {
    const std::string_view text = codepage::trim(card.text());
    const bool is_one_word = text.find(' ') == std::string_view::npos;
    if (card.role == Role::job_control && (!is_one_word || text.size() <= 2)) {
      prompt_ = Prompt::none;
      return false;
    }
    const bool is_ours = card.has_own_prefix() && (!is_one_word || is_known_statement(text.substr(own_prefix.size())));
    const bool is_rule = text.find_first_not_of("*+-=") == std::string_view::npos;
    if (is_ours || (prompt_ != Prompt::certain && card.is_comment() && (is_rule || !is_one_word))) return false;
    const bool is_statement = is_known_statement(text);
    if (prompt_ != Prompt::certain && is_statement) {
      prompt_ = Prompt::none;
      return false;
    }
    const Place place{card.number, 1, password_mask.size()};
    if (is_statement && !is_one_word && opening_of(text).verb.is_read()) {
      messages_.add(msg::statement_masked(place));
    } else if (prompt_ == Prompt::possible && card.role == Role::command && looks_misspelt(text)) {
      messages_.add(msg::misspelt_after_open(place));
    } else {
      messages_.add(msg::password_masked(place));
    }
    // If that was a comment after all, the password is still to come.
    if (prompt_ != Prompt::several) prompt_ = card.is_comment() ? Prompt::possible : Prompt::none;
    return true;
  }

  // Keeps the card's columns where they are.
  static void overwrite(Card& card, std::size_t start, std::size_t end, char filler) {
    card.image.replace(start, end - start, codepage::width(std::string_view(card.image).substr(start, end - start)),
                       filler);
  }

  // Notes what the card's commands will prompt for; a password may also follow a semicolon, or the user id.
  bool follow_commands(Card& card, bool continues_prompter) {
    if (card.has_own_prefix()) return false;
    bool masked = false;
    for (std::size_t start = 0; start < card.text().size();) {
      const std::size_t end = std::min(card.text().find(';', start), card.text().size());
      const std::string_view piece = card.text().substr(start, end - start);
      const std::size_t after_piece = card.text().size() - end;
      if (start > 0 && prompt_ != Prompt::none && (prompt_ == Prompt::certain || !is_known_statement(piece))) {
        if (!codepage::trim(piece).empty()) {
          overwrite(card, start, end, '*');
          masked = true;
          if (prompt_ != Prompt::several) prompt_ = Prompt::none;
        }
      } else if (start > 0 || !continues_prompter) {
        const std::size_t comment_end =
            codepage::starts_with(codepage::trim(piece), "/?") || piece.find("/?") == std::string_view::npos
                ? piece.find("?/")
                : std::string_view::npos;
        const Opening opening = opening_of(piece.substr(comment_end == std::string_view::npos ? 0 : comment_end + 2));
        prompt_ = prompt_after(opening);
        const std::size_t user_end = opening.rest.find_first_of(" ,");
        if (opening.verb.kind == VerbKind::logon && user_end != std::string_view::npos) {
          const auto rest = static_cast<std::size_t>(opening.rest.data() - card.image.data());
          overwrite(card, rest + user_end + 1, rest + opening.rest.size(), '*');
          masked = true;
        }
      }
      start = card.text().size() - after_piece + 1;
    }
    continuing_ =
        prompt_ != Prompt::none && (card.continued || codepage::ends_with(codepage::trim_right(card.text()), " -"));
    return masked;
  }

  // Masks one value: a word, a quoted string or a list, which may go on to the next card. Returns its end.
  std::size_t mask_value(Card& card, std::size_t start) {
    const std::string_view text = card.text();
    start = std::min(text.find_first_not_of(" =", start), text.size());
    std::size_t end = start;
    for (; end < text.size(); ++end) {
      const char c = text[end];
      if (!in_quotes_ && (c == ' ' || (depth_ == 0 && (c == ',' || c == ')')))) break;
      if (c == '\'') in_quotes_ = !in_quotes_;
      if (!in_quotes_) depth_ += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
    }
    const std::string_view value = text.substr(start, end - start);
    const bool is_postponed = value == "-" || (value.empty() && card.continued);
    value_open_ = is_postponed || in_quotes_ || depth_ > 0 || (card.continued && end == text.size());
    if (is_postponed) return end;
    const std::size_t kept =
        value_open_ && (codepage::ends_with(value, ",") || codepage::ends_with(value, "-")) ? 1 : 0;
    const std::size_t masked_end = start + codepage::width(value);
    overwrite(card, start, end - kept, '*');
    return masked_end;
  }

  bool mask_operands(Card& card) {
    bool masked = value_open_;
    std::size_t from = 0;
    if (value_open_) {
      from = mask_value(card, codepage::starts_with(card.image, "//") ? 2 : 0);
      value_open_ = in_quotes_ = false;
      depth_ = 0;
    }
    for (std::string text = codepage::upper(card.text()); from < text.size(); text = codepage::upper(card.text())) {
      const std::size_t found = std::min(text.find("PASSWORD", from), text.find("PWD", from));
      if (found == std::string::npos) break;
      from = found + (text[found + 1] == 'W' ? 3 : 8);
      if (!introduces_password(text, found, from)) continue;
      from = mask_value(card, from);
      masked = true;
    }
    return masked;
  }

  // A field may be called PASSWORD, so the bare word counts only on a command that takes one.
  static bool introduces_password(std::string_view text, std::size_t start, std::size_t end) {
    if (start > 0 && std::string_view(" ,(").find(text[start - 1]) == std::string_view::npos) return false;
    const std::string_view rest = codepage::trim(text.substr(end));
    if (codepage::starts_with(rest, "=")) return true;
    const Opening opening = opening_of(text);
    const bool takes_one = opening.verb.kind == VerbKind::open ||
                           (opening.verb.kind == VerbKind::allocate && !codepage::starts_with(opening.rest, "FILE")) ||
                           (opening.verb.kind == VerbKind::define && codepage::starts_with(opening.rest, "DATASET"));
    return takes_one && !rest.empty() && text[end] == ' ';
  }

  Messages& messages_;
  Prompt prompt_ = Prompt::none;
  bool continuing_ = false;
  bool value_open_ = false;
  bool in_quotes_ = false;
  int depth_ = 0;
};

}  // namespace

void mask_passwords(Cards& cards, Messages& messages) {
  Masker masker(messages);
  for (Card& card : cards) masker.visit(card);
}

}  // namespace m204::cards
