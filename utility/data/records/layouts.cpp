#include "utility/data/records/layouts.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "utility/data/copybook/copybook.hpp"
#include "utility/data/copybook/record_entries.hpp"

namespace m204::data {
namespace {

Layouts layouts_of(const Entries& entries, const OpenRequest& opening) {
  Copybook ibm = lay_out(entries, design::Dialect::ibm);
  const cards::Place card = opening.card.copybook->place();
  if (ibm.items.size() > static_cast<std::size_t>(design::most_fields))
    ibm.faults.push_back({ibm.items.back().line, "it has too many items. Split it"});
  for (const CopybookFault& fault : ibm.faults) {
    const cards::Message message = msg::bad_copybook(card, opening.copybook->name, fault.line, fault.text);
    if (&fault == &ibm.faults.back()) throw cards::Refusal(message);
    opening.messages.add(message);
  }
  Copybook gnucobol = lay_out(entries, design::Dialect::gnucobol);
  const auto is_alike = [](const design::LayoutItem& a, const design::LayoutItem& b) {
    return a.start == b.start && a.length == b.length;
  };
  const bool differs = gnucobol.faults.empty() && !std::equal(ibm.items.begin(), ibm.items.end(),
                                                              gnucobol.items.begin(), gnucobol.items.end(), is_alike);
  return {std::move(ibm.items), differs ? std::optional(std::move(gnucobol.items)) : std::nullopt,
          entries.fixed_length};
}

double cost_of(const Layouts& layouts, const io::PeekedSource& source, const OpenRequest& opening) {
  cards::Messages discarded;
  double cost = 2;
  discarded.attempt([&] {
    cost =
        choose_reading(source, layouts,
                       {opening.name, std::nullopt, opening.card, opening.columns, discarded, opening.longest_record})
            .trial.cost();
  });
  return cost;
}

// DSNTIAUL puts a byte after each column that may be null, and UNLOAD puts one before it. A program puts none.
Layouts with_likeliest_indicators(Layouts plain, const Entries& record, const io::PeekedSource& source,
                                  const OpenRequest& opening) {
  std::optional<double> least;
  for (const bool come_first : {false, true}) {
    const std::optional<Entries> unloaded = with_null_indicators(record, come_first);
    if (!unloaded) break;
    if (!least) least = cost_of(plain, source, opening);
    Layouts layouts = layouts_of(*unloaded, opening);
    layouts.note =
        cards::prose(", with a null indicator {} each column that may be null", come_first ? "before" : "after");
    if (const double cost = cost_of(layouts, source, opening); cost < *least)
      std::tie(least, plain) = std::pair(cost, std::move(layouts));
  }
  return plain;
}

// The copybooks of IMS and SMF start with the descriptor word, which is taken off before a record is read. The signs
// are four bytes of items that start with a length, and records that have no such length left in them.
bool describes_descriptor_word(const design::LayoutItems& items, const io::PeekedSource& source) {
  constexpr auto word = static_cast<design::Count>(codepage::word_bytes);
  const auto first =
      std::find_if(items.begin(), items.end(), [](const design::LayoutItem& item) { return !item.is_group(); });
  const auto is_in_the_way = [&](const design::LayoutItem& item) {
    return (!item.is_group() && item.start < word && item.end() > word) ||
           (item.depending_on && items[*item.depending_on].start < word);
  };
  if (first == items.end() || first->length % 2 != 0 || !names_a_length(first->name.value) ||
      std::any_of(items.begin(), items.end(), is_in_the_way))
    return false;
  const std::vector<codepage::Framing> framings =
      source.framing() ? std::vector{*source.framing()} : codepage::framings_of(source.head(), source.head_is_all());
  if (framings.empty() || framings.front().kind == codepage::Framing::Kind::fixed) return false;
  std::string divided;
  codepage::Unframer(framings.front()).take(source.head(), source.head_is_all(), divided);
  const std::vector<std::string_view> records = codepage::records_in(divided);
  const auto starts_with_a_length = [](std::string_view record) {
    return record.size() >= 2 && static_cast<unsigned char>(record[0]) * 256U + static_cast<unsigned char>(record[1]) <=
                                     record.size() + codepage::word_bytes;
  };
  const bool is_binary = first->form.is_binary() || design::alike(first->name.value).find("RDW") != std::string::npos;
  return is_binary &&
         static_cast<std::size_t>(std::count_if(records.begin(), records.end(), starts_with_a_length)) * 2 <
             records.size();
}

void leave_out_descriptor_word(design::LayoutItems& items) {
  constexpr auto word = static_cast<design::Count>(codepage::word_bytes);
  for (design::LayoutItem& item : items) {
    if (item.start >= word) {
      item.start -= word;
      continue;
    }
    item.length = std::max<design::Count>(0, item.start + item.length - word);
    item.start = 0;
    if (!item.is_group()) item = {{}, 0, 0, 1, {}, item.line, item.parent, item.redefines};
  }
}

}  // namespace

Layouts layouts_for(const io::PeekedSource& source, const OpenRequest& opening) {
  if (!opening.copybook) return {opening.columns.file().layout, std::nullopt};
  const Entries record = entries_of_record(*opening.copybook, design::value_or(opening.card.record, std::string()));
  Layouts layouts = with_likeliest_indicators(layouts_of(record, opening), record, source, opening);
  if (!describes_descriptor_word(layouts.ibm, source)) return layouts;
  leave_out_descriptor_word(layouts.ibm);
  if (layouts.gnucobol) leave_out_descriptor_word(*layouts.gnucobol);
  layouts.note += ", whose descriptor word is the first four bytes of the copybook";
  return layouts;
}

}  // namespace m204::data
