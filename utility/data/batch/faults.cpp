#include "utility/data/batch/faults.hpp"

#include <algorithm>

#include "cards/base/prose.hpp"
#include "cards/base/words.hpp"
#include "cards/messages/catalogue/profile.hpp"

namespace m204::data {
namespace {

constexpr std::size_t most_named = 5;

cards::Message message_for(FaultKind kind, const DataFault& fault, std::string_view source, std::string_view field,
                           cards::Place card) {
  const std::string record = cards::grouped(fault.record + 1);
  // clang-format off
  switch (kind) {
    case FaultKind::ragged_row:      return msg::ragged_row(card, source, record, fault.found, fault.allowed);
    case FaultKind::open_quote:      return msg::open_quote(card, source, record);
    case FaultKind::bad_packed:      return msg::bad_digits(card, source, record, field, "packed");
    case FaultKind::bad_zoned:       return msg::bad_digits(card, source, record, field, "zoned");
    case FaultKind::too_long:        return msg::value_too_long(card, source, record, field, fault.found, fault.allowed);
    case FaultKind::over_length:     return msg::value_over_length(card, source, record, field, fault.found, fault.allowed);
    case FaultKind::too_many:        return msg::too_many_occurrences(card, source, record, field, fault.allowed);
    case FaultKind::duplicate:       return msg::duplicate_value(card, source, record, field);
    case FaultKind::unreadable_line: return msg::unreadable_line(card, source, record);
    case FaultKind::cut_record:      return msg::short_record(card, source, record, cards::prose("the file ends {} bytes into it", fault.found));
    case FaultKind::cut_item:        return msg::short_record(card, source, record, cards::prose("it ends inside {}", field));
    case FaultKind::bad_count:       return msg::bad_count(card, source, record, field);
    case FaultKind::quote_spans_rows: return msg::quote_spans_rows(card, source, record);
    case FaultKind::repeated_header: return msg::repeated_header(card, source, record);
    case FaultKind::not_a_number:    return msg::not_a_number(card, source, record, field);
    case FaultKind::key_absent:      return msg::key_absent(card, source, record, field);
    default:                         return msg::no_ebcdic_form(card, source, record, field);
  }
  // clang-format on
}

}  // namespace

void Faults::add(FaultKind kind, const DataFault& fault) {
  Tally& tally = tallies_[kind];
  ++tally.total;
  const auto is_earlier = [](const DataFault& a, const DataFault& b) {
    return std::pair(a.record, a.column) < std::pair(b.record, b.column);
  };
  if (tally.earliest.size() == most_named) {
    if (!is_earlier(fault, tally.earliest.back())) return;
    tally.earliest.pop_back();
  }
  tally.earliest.insert(std::upper_bound(tally.earliest.begin(), tally.earliest.end(), fault, is_earlier), fault);
}

void Faults::merge(const Faults& other, Count first_record) {
  padded_values += other.padded_values;
  empty_rows += other.empty_rows;
  for (std::size_t index = 0; index < absent.size(); ++index) absent.at(index) += other.absent.at(index);
  for (const auto& [kind, tally] : other.tallies_) {
    for (DataFault fault : tally.earliest) {
      fault.record += first_record;
      add(kind, fault);
    }
    tallies_[kind].total += tally.total - static_cast<Count>(tally.earliest.size());
  }
}

void Faults::report(std::string_view source, const std::vector<std::string>& column_names, cards::Place card,
                    cards::Messages& messages) const {
  for (const auto& [kind, tally] : tallies_) {
    std::string_view id;
    for (const DataFault& fault : tally.earliest) {
      const std::string field = fault.column < column_names.size() ? column_names[fault.column] : "an item";
      const cards::Message message = message_for(kind, fault, source, field, card);
      id = message.id;
      messages.add(message);
    }
    const Count more = tally.total - static_cast<Count>(tally.earliest.size());
    if (more > 0) messages.add(msg::more_faults(card, source, more, id, tally.total));
  }
  std::vector<std::string> absences;
  for (const auto& [why, words] :
       {std::pair(Absence::low_values, "of LOW-VALUES"), std::pair(Absence::high_values, "of HIGH-VALUES"),
        std::pair(Absence::blank_number, "of blanks in a binary item"), std::pair(Absence::null, "marked null")}) {
    const Count values = absent.at(static_cast<std::size_t>(why));
    if (values > 0) absences.push_back(cards::prose("{} value{} {}", values, values == 1 ? "" : "s", words));
  }
  if (!absences.empty()) messages.add(msg::absent_values(card, source, cards::joined(absences, ", ")));
  if (padded_values > 0) messages.add(msg::padded_value(card, source, padded_values));
  if (empty_rows > 0) messages.add(msg::empty_rows(card, source, empty_rows));
}

}  // namespace m204::data
