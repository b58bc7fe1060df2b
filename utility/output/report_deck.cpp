#include "reports/listing.hpp"

#include <algorithm>

#include "cards/images/punch.hpp"
#include "codepage/text.hpp"

namespace m204::reports {
namespace {

using cards::Message;
using MessageIterator = std::vector<Message>::const_iterator;

constexpr std::size_t card_margin = 9;
constexpr std::size_t image_columns = 108;

std::string_view note_for(cards::Role role) {
  switch (role) {
    case cards::Role::job_control:
      return "job control";
    case cards::Role::password:
      return "masked";
    case cards::Role::other_data:
    case cards::Role::program:
    case cards::Role::passed_over:
      return "passed over";
    default:
      return "";
  }
}

std::string description(const cards::Source& source) {
  std::string_view form = "lines";
  if (source.form == cards::RecordForm::fixed) form = "unbroken 80-column cards";
  if (source.form == cards::RecordForm::variable) form = "variable records";
  return fmt::format("Deck {}: {}{}, {}, {}", source.name, source.detection.encoding.name(),
                     source.detection.assumed ? " (assumed)" : "", form,
                     source.columns == cards::Columns::cards ? "text in columns 1-71" : "free-form");
}

void print_message(Printer& printer, const Message& message) {
  const std::string_view flag = message.severity() == cards::Severity::info ? "" : "*****";
  const std::string lead = fmt::format("{:>7}  {} ", flag, message.id);
  printer.print(lead + message.text, lead.size());
}

// A long line is listed in pieces; a caret stands under the piece that it points into.
void print_card(Printer& printer, const cards::Card& card, MessageIterator first, MessageIterator last) {
  std::string_view rest = card.image;
  for (std::size_t start = 0; start == 0 || !rest.empty(); start += image_columns) {
    const std::string_view piece = codepage::first_columns(rest, image_columns);
    rest.remove_prefix(piece.size());
    if (first != last) printer.reserve(4);
    const std::string_view note = start == 0 ? note_for(card.role) : "";
    printer.print(fmt::format("{:>7}  {}  {}", start == 0 ? std::to_string(card.line) : "",
                              note.empty() ? std::string(piece) : cards::padded(piece, cards::card_columns), note));
    for (auto message = first; message != last; ++message) {
      const std::size_t column = message->place.column - 1;
      if (column < start || (column >= start + image_columns && !rest.empty())) continue;
      const std::size_t offset = std::min(column - start, image_columns);
      const std::size_t underline = std::min(message->place.width - 1, image_columns - offset);
      if (message->severity() != cards::Severity::info) {
        printer.print(std::string(card_margin + offset, ' ') + '^' + std::string(underline, '~'));
      }
      print_message(printer, *message);
    }
  }
}

}  // namespace

void print_listing(Printer& printer, const cards::Deck& deck, const std::vector<Message>& messages, bool abandoned) {
  printer.start_page("CONTROL CARDS");
  auto next = messages.begin();
  for (; next != messages.end() && !next->place; ++next) print_message(printer, *next);
  for (const cards::Card& card : deck.cards) {
    if (abandoned && next == messages.end()) {
      printer.print("The rest of the deck is not listed.");
      break;
    }
    if (card.line == 1) {
      printer.skip();
      printer.print(description(deck.sources[card.source]));
      printer.skip();
      printer.print("   LINE  ....+....1....+....2....+....3....+....4....+....5....+....6....+....7....+....8");
    }
    const auto last =
        std::find_if(next, messages.end(), [&](const Message& message) { return message.place.card > card.number; });
    print_card(printer, card, next, last);
    next = last;
  }
}

}  // namespace m204::reports
