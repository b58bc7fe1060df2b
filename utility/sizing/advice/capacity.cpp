#include "utility/sizing/advice/capacity.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

using P = Parameter;
using design::Table;

constexpr Count assumed_length = 10;

// The most records at which the table holds its indexes, if every value differs or if there are only two.
Count records_held(const Inputs& inputs, const Parameters& values, Table table, bool all_differ) {
  design::File file = inputs.file;
  for (Field& field : file.fields) {
    field.estimate.length = {field.has(Attribute::length) ? field.attributes.number(Attribute::length) : assumed_length,
                             {}};
    field.estimate.digits = {1, {}};
    field.estimate.unique = all_differ;
    field.estimate.spread = {design::Spread::even, {}};
  }
  const auto fits = [&](Count records) {
    file.estimate.records = {records, {}};
    for (Field& field : file.fields) {
      if (!all_differ && !field.has(Attribute::unique))
        field.estimate.classes = {{{2, std::max(Ratio(1), Ratio(records, 2))}, {}}};
    }
    const design::Statistics statistics = design::statistics_at(file, records);
    const Need need = need_of({file, statistics, inputs.options}, values, {0, 0, 0, records});
    return table == Table::c ? need.c_pages <= values[P::csize]
                             : need.d_pages() + values[P::dpgsres] <= values[P::dsize];
  };
  Count low = 0;
  Count high = inputs.organization.record_numbers();
  while (high - low > std::max<Count>(1, low / 200)) {
    const Count middle = low + (high - low) / 2;
    (fits(middle) ? low : high) = middle;
  }
  return two_digits_of(low);
}

}  // namespace

std::vector<Capacity> capacities_of(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages) {
  const design::File& file = inputs.file;
  const Parameters& values = sizes.final;
  const Count slots = (Ratio(values[P::bsize]) * values[P::brecppg]).floor();
  const Count length = inputs.organization.record_page_bytes() / values[P::brecppg];
  std::vector<Capacity> capacities{
      {Table::b, slots, cards::prose("records average {} bytes or less", length), std::nullopt}};
  std::vector<std::string> shortages;
  cards::Words sizes_to_drop;
  for (const Table table : {Table::c, Table::d}) {
    const auto uses_it = [&](const Field& field) {
      return table == Table::c ? field.hashed_indexes() > 0 : field.is_indexed();
    };
    if (std::none_of(file.fields.begin(), file.fields.end(), uses_it)) continue;
    const Count differing = records_held(inputs, values, table, true);
    const Count of_two = records_held(inputs, values, table, false);
    capacities.push_back(
        {table, differing,
         table == Table::c ? "all values differ" : cards::prose("all values differ, and have {} bytes", assumed_length),
         of_two});
    // A size that was chosen may rest on what its owner knows of the values. A default rests on nothing.
    const Parameter size = design::rule_of(table).size;
    const bool is_short =
        std::max(differing, of_two) * 11 < slots * 10 || (!file.given[size] && differing * 10 < slots);
    if (!is_short) continue;
    shortages.push_back(cards::prose("{}={:=} has room for about {} if all values differ", design::name_of(size),
                                     values[size], cards::grouped(differing)));
    if (of_two < slots) shortages.back() += cards::prose(" ({} if each field has only two)", cards::grouped(of_two));
    sizes_to_drop.push_back(design::name_of(size));
  }
  if (!shortages.empty() && file.given[P::bsize])
    messages.add(msg::indexes_cannot_fit(file.place, file.name, cards::grouped(slots),
                                         cards::joined(shortages, ", and "), cards::listed(sizes_to_drop, " and ")));
  return capacities;
}

}  // namespace m204::sizing
