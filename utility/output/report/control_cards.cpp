// The numbered deck, each message under its card.
#include <memory>

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/reading.hpp"
#include "utility/output/error_stream.hpp"
#include "utility/output/report/sections.hpp"

namespace m204::output {
namespace {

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
  return cards::prose("Deck {}: {}{}, {}, {}", source.name, source.detection.encoding.name(),
                      source.detection.assumed ? " (assumed)" : "", form,
                      source.columns == cards::Columns::cards ? "text in columns 1-71" : "free-form");
}

reports::Remark remark_of(const cards::Message& message) {
  return {message.id, message.text, severity_of(message), message.place.column, message.place.width};
}

// One card that is listed, or a run of cards that are not.
struct ListingRow {
  std::size_t first;
  std::size_t end;
  std::string summary;
};

std::vector<ListingRow> rows_of(const cards::Cards& cards, std::size_t first, std::size_t end) {
  std::vector<ListingRow> rows;
  for (std::size_t index = first; index < end; index = rows.back().end) {
    ListingRow& row = rows.emplace_back(ListingRow{index, index + 1, ""});
    if (cards[index].is_listed) continue;
    while (row.end < end && !cards[row.end].is_listed) ++row.end;
    const std::size_t count = row.end - row.first;
    row.summary = count == 1 ? "(1 card is passed over, and not listed.)"
                             : cards::prose("({} cards are passed over, and not listed.)", count);
  }
  return rows;
}

reports::Listing::Line line_of(const cards::Cards& cards, const ListingRow& row,
                               const std::vector<cards::Message>& messages) {
  const cards::Card& card = cards[row.first];
  reports::Listing::Line line{card.line, row.summary, ""};
  if (card.is_listed)
    line = {card.line, card.listed_image.empty() ? card.image : card.listed_image, note_for(card.role)};
  const auto is_earlier = [&](const cards::Message& message) { return message.place.card < card.number; };
  auto next = std::partition_point(messages.begin(), messages.end(), is_earlier);
  for (; next != messages.end() && next->place.card <= cards[row.end - 1].number; ++next) {
    if (card.is_listed || next->id != msg::password_masked.id()) line.remarks.push_back(remark_of(*next));
  }
  return line;
}

}  // namespace

Section deck_section(const Results& results, const std::vector<cards::Message>& messages) {
  Section section{"CONTROL CARDS"};
  for (auto next = messages.begin(); next != messages.end() && !next->place; ++next) section.add(remark_of(*next));
  const cards::Cards& cards = results.deck.cards;
  const std::size_t last_remarked = messages.empty() ? 0 : messages.back().place.card;
  const std::size_t listed = results.is_abandoned ? std::min(last_remarked, cards.size()) : cards.size();
  for (std::size_t first = 0, end = 0; first < listed; first = end) {
    while (end < listed && cards[end].source == cards[first].source) ++end;
    const auto rows = std::make_shared<const std::vector<ListingRow>>(rows_of(cards, first, end));
    const auto line_at = [&cards, &messages, rows](std::size_t index) {
      return line_of(cards, (*rows)[index], messages);
    };
    section.add(reports::Listing{description(results.deck.sources[cards[first].source]), rows->size(), line_at});
  }
  if (listed < cards.size()) section.paragraph("The rest of the deck is not listed.");
  return section;
}

}  // namespace m204::output
