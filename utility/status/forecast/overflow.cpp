#include "utility/status/forecast/overflow.hpp"

#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using P = Parameter;

// What a page of a sorted file holds: by the records' length if that was measured, and else as the master pages do.
Ratio records_to_a_page(const Snapshot& reading) {
  const Ratio slots = reading[P::brecppg].value_or(0);
  cards::Words missing;
  const std::optional<Inventory> held = inventory_of(reading, missing);
  if (held && held->record_bytes.kind == Amount::Kind::counted && held->record_length() > 0) {
    const Ratio fitting(ListingMetrics(reading).organization().record_page_bytes(), held->record_length());
    return std::min(slots, std::max(Ratio(1), fitting));
  }
  const Count master = reading[P::bpgpmstr].value_or(0);
  const Ratio pages((reading[Counter::bhighpg].value_or(-1) + 1) * master,
                    std::max<Count>(1, master + reading[P::bpgpovfl].value_or(0)));
  const Count stored = reading[Counter::mstradd].value_or(0);
  return pages > 0 && stored > 0 ? std::min(slots, Ratio((stored / pages).ceil())) : slots;
}

// The measure is the percentage of their slots that is taken.
std::optional<OverflowAreas> areas_of(const Readings& readings, bool are_extra) {
  const double to_a_page = records_to_a_page(readings.back()).real();
  std::vector<Observation> shares;
  for (const Snapshot& reading : readings) {
    const Count pages = reading[P::bpgpovfl].value_or(0);
    const Count group = std::max<Count>(1, pages + reading[P::bpgpmstr].value_or(0));
    const Count areas =
        are_extra ? reading[P::bextovfl].value_or(0) : Ratio(reading[Counter::bhighpg].value_or(-1) + 1, group).ceil();
    const double slots = to_a_page * static_cast<double>(pages) * static_cast<double>(areas);
    if (slots > 0 && reading[are_extra ? Counter::eovfladd : Counter::ovfladd])
      shares.push_back({reading.day.value_or(0) - readings.back().day.value_or(0),
                        100 * static_cast<double>(ListingMetrics(reading).overflow_taken(are_extra)) / slots,
                        reading.era, 100 / slots});
  }
  if (shares.empty() || shares.back().day != 0) return std::nullopt;
  OverflowAreas areas{are_extra ? "extra overflow areas" : "overflow areas", shares.back().value};
  if (const std::optional<Forecast> forecast = forecast_of(shares)) {
    areas.days_left = day_reaching(forecast->expected, 100);
    areas.earliest_days = day_reaching(forecast->upper, 100);
  }
  return areas;
}

}  // namespace

std::vector<OverflowAreas> overflow_areas_of(const Readings& readings) {
  std::vector<OverflowAreas> all;
  if (!ListingMetrics(readings.back()).organization().sorted()) return all;
  for (const bool are_extra : {false, true}) {
    if (const std::optional<OverflowAreas> areas = areas_of(readings, are_extra)) all.push_back(*areas);
  }
  return all;
}

}  // namespace m204::status
