// The numbered deck, each message under its card.
#include "utility/output/sections.hpp"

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
  return fmt::format("Deck {}: {}{}, {}, {}", source.name, source.detection.encoding.name(),
                     source.detection.assumed ? " (assumed)" : "", form,
                     source.columns == cards::Columns::cards ? "text in columns 1-71" : "free-form");
}

reports::Remark remark_of(const cards::Message& message) {
  return {message.id, message.text, message.severity() != cards::Severity::info, message.place.column,
          message.place.width};
}

}  // namespace

Section deck_section(const Results& results, const std::vector<cards::Message>& messages) {
  Section section{"CONTROL CARDS"};
  auto next = messages.begin();
  for (; next != messages.end() && !next->place; ++next) section.add(remark_of(*next));
  for (const cards::Card& card : results.deck.cards) {
    if (results.is_abandoned && next == messages.end()) {
      section.paragraph("The rest of the deck is not listed.");
      break;
    }
    if (card.line == 1) section.add(reports::Listing{description(results.deck.sources[card.source])});
    reports::Listing::Line line{card.line, card.image, note_for(card.role)};
    for (; next != messages.end() && next->place.card <= card.number; ++next) line.remarks.push_back(remark_of(*next));
    std::get<reports::Listing>(section.blocks.back()).lines.push_back(std::move(line));
  }
  return section;
}

}  // namespace m204::output
