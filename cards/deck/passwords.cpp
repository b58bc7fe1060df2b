#include "cards/deck/passwords.hpp"

#include <algorithm>
#include <utility>

#include "cards/images/secrets.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/verbs.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

Prompt prompt_after(const Opening& opening) {
  if (opening.verb.kind == VerbKind::logon) return Prompt::certain;
  if (contains({"LOGCTL", "LOGKEY", "LOGONCP", "LOGINCP"}, opening.word)) return Prompt::several;
  const bool misspelt =
      opening.word == "O" || (!opening.verb.is_known() && nearest(opening.word, {"LOGON", "LOGIN", "OPEN", "OPENC"}));
  return opening.verb.kind == VerbKind::open || misspelt ? Prompt::possible : Prompt::none;
}

// A lone word is taken for a statement only if a deck needs it. Any other could be a password, and masking it does no
// harm.
bool is_known_statement(std::string_view text) {
  const Opening opening = opening_of(text);
  if (is_displayed_field(text)) return true;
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

// Text that is joined from stretches of several cards, and can be masked in them.
class JoinedText {
 public:
  void add(Card& card, std::size_t offset, std::size_t size) {
    stretches_.push_back({&card, offset, text_.size(), size});
    text_.append(card.image, offset, size);
  }
  [[nodiscard]] const std::string& text() const { return text_; }

  // Overwrites each byte with one asterisk, so that later offsets stay valid. Calls must come in ascending order.
  void mask(std::size_t start, std::size_t end, Messages& messages) {
    while (next_ < stretches_.size() && stretches_[next_].start + stretches_[next_].size <= start) ++next_;
    for (auto stretch = stretches_.begin() + static_cast<std::ptrdiff_t>(next_);
         stretch != stretches_.end() && stretch->start < end; ++stretch) {
      const std::size_t from = std::max(start, stretch->start) - stretch->start;
      std::size_t size = std::min(end - stretch->start, stretch->size) - from;
      // A comma that continues the statement is no part of a password.
      if (size > 0 && from + size == stretch->size && text_[stretch->start + from + size - 1] == ',' &&
          stretch + 1 != stretches_.end())
        --size;
      stretch->card->image.replace(stretch->offset + from, size, size, '*');
      stretch->card->is_masked = true;
      if (std::exchange(last_told_, stretch->card) != stretch->card)
        messages.add(msg::password_masked({stretch->card->number}));
    }
    text_.replace(start, end - start, end - start, '*');
  }

 private:
  struct Stretch {
    Card* card;
    std::size_t offset;
    std::size_t start;
    std::size_t size;
  };

  std::string text_;
  std::vector<Stretch> stretches_;
  std::size_t next_ = 0;
  const Card* last_told_ = nullptr;
};

// What makes a card a comment, in job control or among commands.
std::size_t comment_mark_bytes(const Card& card) {
  const std::string_view text = card.text();
  if (!card.is_comment() && !codepage::starts_with(text, "//*") && !codepage::starts_with(text, "/*")) return 0;
  return std::min(text.find_first_not_of("/* "), text.size());
}

bool takes_bare_password(const Opening& opening) {
  const std::string rest = codepage::upper(opening.rest.substr(0, 7));
  return opening.verb.kind == VerbKind::open ||
         (opening.verb.kind == VerbKind::allocate && !codepage::starts_with(rest, "FILE")) ||
         (opening.verb.kind == VerbKind::define && rest == "DATASET");
}

class Masker {
 public:
  Masker(Cards& cards, Prompt& prompt, Messages& messages) : cards_(cards), prompt_(prompt), messages_(messages) {}

  void run() {
    for (; next_ < cards_.size(); ++next_) {
      Card& card = cards_[next_];
      if (card.is_blank()) continue;
      const std::size_t mark = comment_mark_bytes(card);
      if (prompt_ != Prompt::none && answers_prompt(card)) {
        card.image = password_mask;
        card.is_masked = true;
        card.continued = false;
        card.role = Role::password;
      } else if (mark > 0) {
        mask_comment(card, mark);
      } else if (card.role != Role::job_control) {
        mask_line();
      }
    }
  }

 private:
  bool answers_prompt(const Card& card) {
    const std::string_view text = codepage::trim(card.text());
    const bool is_one_word = text.find(' ') == std::string_view::npos;
    // The next data set of a concatenation may well have the password.
    if (card.role == Role::job_control && (!is_one_word || text.size() <= 2)) {
      if (prompt_ == Prompt::certain) prompt_ = Prompt::possible;
      return false;
    }
    const bool is_ours = card.has_own_prefix() && (!is_one_word || is_known_statement(text.substr(own_prefix.size())));
    const bool is_rule = text.find_first_not_of("*+-=") == std::string_view::npos && text != password_mask;
    if (is_ours || (prompt_ != Prompt::certain && card.is_comment() && (is_rule || !is_one_word))) return false;
    const bool is_statement = is_known_statement(text);
    const bool is_parameter_line = card.in_job && next_ > 0 && cards_[next_ - 1].role == Role::job_control &&
                                   codepage::starts_with(opening_of(text).rest, "=");
    if ((prompt_ != Prompt::certain && (is_statement || is_parameter_line)) ||
        (prompt_ == Prompt::again && (!is_one_word || looks_misspelt(text)))) {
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
    // If that was a comment after all, the password is still to come. If it gave a new one, that comes again.
    const bool has_more = (card.is_comment() && text != password_mask) || text.find(':') != std::string_view::npos;
    if (prompt_ != Prompt::several) prompt_ = has_more ? Prompt::possible : Prompt::again;
    return true;
  }

  // The card at `next_`, with those that continue it. Comments are joined only while a password is open.
  JoinedText joined(bool is_comment) {
    constexpr std::size_t most_comment_cards = 4;
    JoinedText line;
    for (std::size_t count = 1;; ++count, ++next_) {
      Card& card = cards_[next_];
      const std::size_t start = is_comment ? comment_mark_bytes(card) : card.has_own_prefix() ? own_prefix.size() : 0;
      const std::string_view text = (card.continued ? card.text() : codepage::trim_right(card.text()))
                                        .substr(std::min(start, codepage::trim_right(card.text()).size()));
      const bool has_hyphen = codepage::ends_with(text, "-");
      line.add(card, static_cast<std::size_t>(text.data() - card.image.data()), text.size() - (has_hyphen ? 1 : 0));
      const std::vector<Secret> secrets =
          count < most_comment_cards ? secrets_in(line.text(), false) : std::vector<Secret>();
      const bool goes_on =
          (!is_comment && (has_hyphen || card.continued)) ||
          (!secrets.empty() && (secrets.back().is_open || (has_hyphen && secrets.back().end == line.text().size())));
      std::size_t after = next_ + 1;
      while (goes_on && !is_comment && after < cards_.size() &&
             (cards_[after].is_blank() || cards_[after].is_comment()))
        ++after;
      if (!goes_on || after == cards_.size() ||
          (is_comment ? comment_mark_bytes(cards_[after]) == 0 : cards_[after].role == Role::job_control))
        return line;
      for (; next_ + 1 < after; ++next_) mask_operands_of(cards_[next_ + 1]);
    }
  }

  void mask_operands_of(Card& card) {
    JoinedText line;
    line.add(card, 0, card.text().size());
    for (const Secret& secret : secrets_in(line.text(), false)) line.mask(secret.start, secret.end, messages_);
  }

  // Masks what follows a user id or a semicolon, and returns what the line's commands will prompt for.
  Prompt follow_commands(JoinedText line) {
    const std::string text = line.text();
    Prompt prompt = Prompt::none;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
      end = std::min(text.find(';', start), text.size());
      const std::string_view piece = std::string_view(text).substr(start, end - start);
      if (codepage::trim(piece).empty()) continue;
      if (prompt == Prompt::certain || (prompt != Prompt::none && !is_known_statement(piece))) {
        line.mask(start, end, messages_);
        if (prompt != Prompt::several)
          prompt = piece.find(':') == std::string_view::npos ? Prompt::again : Prompt::possible;
        continue;
      }
      if (codepage::ends_with(codepage::trim(piece), ")") && piece.find("/?") == std::string_view::npos &&
          is_displayed_field(piece)) {
        prompt = Prompt::none;
        continue;
      }
      const bool starts_in_comment =
          codepage::starts_with(codepage::trim(piece), "/?") || piece.find("/?") == std::string_view::npos;
      const std::size_t comment_end = starts_in_comment ? piece.find("?/") : std::string_view::npos;
      const Opening opening = opening_of(piece.substr(comment_end == std::string_view::npos ? 0 : comment_end + 2));
      prompt = prompt_after(opening);
      const std::size_t user_end = opening.rest.find_first_of(" ,");
      if (opening.verb.kind != VerbKind::logon || user_end == std::string_view::npos) continue;
      const auto rest = static_cast<std::size_t>(opening.rest.data() - text.data());
      line.mask(rest + user_end + 1, rest + opening.rest.size(), messages_);
    }
    return prompt;
  }

  void mask_operands(JoinedText line) {
    for (const Secret& secret : secrets_in(line.text(), takes_bare_password(opening_of(line.text()))))
      line.mask(secret.start, secret.end, messages_);
  }

  void mask_line() {
    const bool is_ours = cards_[next_].has_own_prefix();
    const JoinedText line = joined(false);
    mask_operands(line);
    if (!is_ours) prompt_ = follow_commands(line);
  }

  // A LOGON that is commented out, with its password, still has one. A sentence that starts with the word does not.
  void mask_comment(Card& card, std::size_t mark) {
    constexpr std::size_t most_words = 3;
    const std::string_view text = codepage::trim(card.text().substr(mark));
    const std::size_t words = words_of(text).size();
    if (words == 1 && commented_prompt_card_ + 1 == next_ && !is_known_statement(text) &&
        text.find('=') == std::string_view::npos) {
      JoinedText line;
      line.add(card, mark, text.size());
      line.mask(0, text.size(), messages_);
      commented_prompt_card_ = next_;
      return;
    }
    const JoinedText line = joined(true);
    mask_operands(line);
    if (words <= most_words && opening_of(line.text()).verb.is_known() && follow_commands(line) != Prompt::none)
      commented_prompt_card_ = next_;
  }

  Cards& cards_;
  Prompt& prompt_;
  Messages& messages_;
  std::size_t next_ = 0;
  std::size_t commented_prompt_card_ = ~std::size_t{0} - 1;
};

}  // namespace

void mask_job_control(std::vector<JobStatement>& statements, Cards& cards, Messages& messages) {
  for (JobStatement& statement : statements) {
    JoinedText field;
    for (const JobStatement::Piece& piece : statement.pieces) field.add(cards[piece.card], piece.offset, piece.size);
    for (const Secret& secret : secrets_in(field.text(), false)) {
      field.mask(secret.start, secret.end, messages);
      statement.field.replace(secret.start, secret.end - secret.start, secret.end - secret.start, '*');
    }
  }
  // What follows the operands is comment, and a card that is out of place continues nothing.
  for (Card& card : cards) {
    if (card.role != Role::job_control || comment_mark_bytes(card) > 0) continue;
    JoinedText line;
    line.add(card, 0, card.image.size());
    for (const Secret& secret : secrets_in(line.text(), false)) {
      if (line.text().find_first_not_of("*,", secret.start) < secret.end) line.mask(secret.start, secret.end, messages);
    }
  }
}

void mask_passwords(Cards& cards, Prompt& prompt, Messages& messages) { Masker(cards, prompt, messages).run(); }

}  // namespace m204::cards
