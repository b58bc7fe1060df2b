#include "utility/status/forecast/overflow.hpp"

#include <cmath>

#include "utility/status/trend.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using P = Parameter;

// Those records that do not overflow open more areas, which are as many to a record as the load's.
std::optional<Count> days_as_before(const Snapshot& latest, const Ratio& slots, const EarlierGrowth& growth) {
  ListingMetrics metrics(latest);
  const Ratio to_a_record(slots.floor(), std::max<Count>(1, metrics.live_records().value_or(0)));
  const Count opened = std::llround(std::max(Ratio(), growth.added - growth.overflow).real() * to_a_record.real());
  return Trend{growth.overflow - opened, metrics.overflow_taken(false)}.day_reaching(slots.floor());
}

std::optional<OverflowAreas> areas_of(const std::vector<Snapshot>& readings, const std::optional<EarlierGrowth>& before,
                                      bool are_extra) {
  const Snapshot& latest = readings.back();
  const Counter added = are_extra ? Counter::eovfladd : Counter::ovfladd;
  const Count pages = latest[P::bpgpovfl].value_or(0);
  const Count group = pages + std::max<Count>(0, latest[P::bpgpmstr].value_or(0));
  const Ratio slots_each = records_to_a_page(latest) * pages;
  std::vector<UsagePoint> shares;
  Ratio slots;
  for (const Snapshot& reading : readings) {
    const Count areas =
        are_extra ? latest[P::bextovfl].value_or(0) : Ratio(reading[Counter::bhighpg].value_or(-1) + 1, group).ceil();
    const Count taken = ListingMetrics(reading).overflow_taken(are_extra);
    slots = slots_each * areas;
    if (slots > 0 && reading[added])
      shares.push_back({reading.day.value_or(0) - latest.day.value_or(0), Ratio(taken) * 100 / slots});
  }
  if (shares.empty() || shares.back().day != 0) return std::nullopt;
  const std::optional<Forecast> forecast = forecast_from(shares);
  std::optional<Count> days = forecast ? forecast->day_reaching(100) : std::nullopt;
  if (before && !are_extra) days = earlier(days, days_as_before(latest, slots, *before));
  return OverflowAreas{are_extra ? "extra overflow areas" : "overflow areas", shares.back().pages, days};
}

}  // namespace

std::vector<OverflowAreas> overflow_areas_of(const std::vector<Snapshot>& readings,
                                             const std::optional<EarlierGrowth>& before) {
  std::vector<OverflowAreas> all;
  if (!ListingMetrics(readings.back()).organization().sorted() || readings.back()[P::bpgpovfl].value_or(0) <= 0)
    return all;
  for (const bool are_extra : {false, true}) {
    if (const std::optional<OverflowAreas> areas = areas_of(readings, before, are_extra)) all.push_back(*areas);
  }
  return all;
}

// By their length if that was measured, and else as the master pages do.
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

}  // namespace m204::status
