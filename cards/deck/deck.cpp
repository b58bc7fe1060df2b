#include "cards/deck/deck.hpp"

#include <algorithm>
#include <iterator>

#include "cards/deck/passwords.hpp"
#include "cards/deck/wrong_file_type.hpp"
#include "cards/images/typing.hpp"
#include "cards/jcl/symbol_secrets.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "cards/syntax/splitter.hpp"
#include "codepage/text.hpp"

namespace m204::cards {
namespace {

template <typename Item>
void move_onto(std::vector<Item>& target, std::vector<Item> items) {
  target.insert(target.end(), std::make_move_iterator(items.begin()), std::make_move_iterator(items.end()));
}

template <typename Predicate>
std::optional<std::pair<Place, char32_t>> find_character(const Card& card, Predicate wanted) {
  for (std::size_t offset = 0, column = 1; offset < card.image.size(); ++column) {
    const char32_t character = codepage::next_character(card.image, offset);
    if (wanted(character)) return std::pair(Place{card.number, column}, character);
  }
  return std::nullopt;
}

void note_assumed_page(const Cards& cards, const codepage::Encoding& encoding, Messages& messages) {
  for (const Card& card : cards) {
    if (const auto found = find_character(card, [&](char32_t c) { return codepage::depends_on_page(c, encoding); })) {
      messages.add(msg::codepage_assumed(found->first, encoding.name(), codepage::to_text(found->second)));
      return;
    }
  }
}

// Replaces each control character with a question mark. Returns the places outside comments, where one may be an error.
std::vector<Place> replace_control_characters(Cards& cards) {
  std::vector<Place> places;
  for (Card& card : cards) {
    std::string shown = codepage::printable(card.image);
    if (shown == card.image) continue;
    const auto found = find_character(
        card, [](char32_t c) { return codepage::is_control(c) || c == codepage::replacement_character; });
    if (found && !card.is_comment()) places.push_back(found->first);
    card.image = std::move(shown);
  }
  return places;
}

void warn_of_lone_notes(const Cards& cards, Messages& messages) {
  for (const Card& card : cards) {
    const std::string_view text = codepage::trim(card.text());
    if (card.role == Role::command && codepage::starts_with(text, "*/") && codepage::ends_with(text, "/*") &&
        text.size() > 4) {
      messages.add(msg::editorial_note({card.number, card.image.find('*') + 1, codepage::width(text)}));
    }
  }
}

// What cannot be read as cards may well be data.
Records read_cards(const std::string& name, std::string_view bytes, const RecordOptions& options) {
  try {
    return read_records(name, bytes, options);
  } catch (const Refusal& refusal) {
    throw Refusal(with_hint_for_data(refusal.message(), name));
  }
}

}  // namespace

void Deck::add_source(const std::string& name, std::string_view bytes, const std::optional<codepage::Framing>& framing,
                      const ReadOptions& options, Messages& messages) {
  RecordOptions record_options{options.encoding, options.form};
  record_options.framing = framing;
  Records records = read_cards(name, bytes, record_options);
  if (cards.size() + records.lines.size() > most_lines)
    throw Refusal(msg::past_limit({}, "The deck", most_lines, "lines"));
  if (const std::optional<Message> mistake = diagnose_wrong_file_type(name, records.lines)) throw Refusal(*mistake);
  Cards added;
  added.reserve(records.lines.size());
  for (const std::string& line : records.lines) {
    if (line.size() > most_statement_bytes) {
      throw Refusal(
          msg::past_limit({}, fmt::format("Line {} of {}", added.size() + 1, name), most_statement_bytes, "bytes"));
    }
    added.push_back({cards.size() + added.size() + 1, sources.size(), added.size() + 1, plain_typing(line)});
  }
  records.lines = {};
  if (records.had_numbers_in_front) messages.add(msg::numbers_in_front({added.front().number}));

  const std::vector<Place> control_characters = replace_control_characters(added);
  const SymbolSecrets symbol_secrets(added);
  std::vector<JobStatement> job_control = read_job_control(added);
  mask_job_control(job_control, added, messages);
  messages.attempt([&] { jobs.append(read_jobs(job_control, added, messages)); });
  sources.push_back({name, records.detection, records.form, set_margins(added, options.columns, messages)});
  mask_passwords(added, prompt, messages);
  if (records.detection.assumed) note_assumed_page(added, records.detection.encoding, messages);
  warn_of_lone_notes(added, messages);
  messages.attempt([&] {
    Split split = split_statements(added, messages);
    move_onto(statements, std::move(split.statements));
    move_onto(parameter_lines, std::move(split.parameter_lines));
    move_onto(updates, std::move(split.updates));
  });
  symbol_secrets.hide(job_control, added, messages);

  move_onto(cards, std::move(added));
  for (const Place place : control_characters) {
    if (card_at(place).role == Role::command) messages.add(msg::control_character(place));
  }
}

bool Deck::ends_job_before(std::size_t card) const {
  const auto end = std::find_if(statements.rbegin(), statements.rend(), [&](const Statement& statement) {
    return statement.verb.kind == VerbKind::end_of_job && statement.last_card() < card;
  });
  return end != statements.rend() && std::none_of(cards.begin() + static_cast<std::ptrdiff_t>(end->last_card()),
                                                  cards.begin() + static_cast<std::ptrdiff_t>(card - 1),
                                                  [](const Card& each) { return each.role == Role::job_control; });
}

}  // namespace m204::cards
