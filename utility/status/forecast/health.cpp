#include "utility/status/forecast/health.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/status/forecast/advice_thresholds.hpp"

namespace m204::status {

Health health_of(const Snapshot& latest, const std::string& file, cards::Messages& messages) {
  ListingMetrics metrics(latest);
  const design::Organization organization = metrics.organization();
  metrics(Parameter::fileorg);
  Health health;
  health.records = metrics.live_records();
  if (health.records) health.deleted = metrics.records_added().value_or(0) - *health.records;
  if (health.records && organization.sorted())
    health.overflow = *health.records - metrics.net(Counter::mstradd, Counter::mstrdel).value_or(0);
  health.extensions = metrics.net(Counter::extnadd, Counter::extndel);
  health.table_a_retries = metrics(Counter::aretries);
  health.table_c_retries = metrics(Counter::cretries);

  const std::optional<Count> per_page = metrics(Parameter::brecppg);
  const std::optional<Count> extent = organization.hashed() ? latest[Parameter::bsize] : latest[Counter::bhighpg];
  const std::optional<Count> taken = metrics.slots_taken();
  if (per_page && extent) {
    const Count opened = (Ratio(*extent + (organization.hashed() ? 0 : 1)) * *per_page).ceil();
    if (!organization.hashed()) health.numbers_left = std::max<Count>(0, organization.record_numbers() - opened);
    if (organization.hashed() && taken) health.numbers_left = std::max<Count>(0, opened - *taken);
    health.numbers_opened = opened;
    if (taken && !organization.hashed()) health.numbers_wasted = std::max<Count>(0, opened - *taken);
  }

  const std::optional<Count> nodes = metrics(Counter::oinodes);
  const std::optional<Count> bytes = metrics(Counter::oinbytes);
  if (nodes && bytes && *nodes > 0) health.index_density = Ratio(*bytes, *nodes) * 100 / design::usable_page_bytes;

  if (latest[Parameter::esize].value_or(0) > 0 && metrics(Counter::ehighpg) && latest[Counter::epgsused]) {
    health.table_e_holes = std::max<Count>(0, *latest[Counter::ehighpg] + 1 - *latest[Counter::epgsused]);
    // An object needs adjacent pages, so holes matter once they are much of the table, or most of what is free.
    const Count free_at_end = *latest[Parameter::esize] - *latest[Counter::ehighpg] - 1;
    const Count holes = *health.table_e_holes;
    health.needs_compaction =
        !organization.enhanced() &&
        (holes * 100 > *latest[Parameter::esize] * advice::holes_percent ||
         (holes > free_at_end && holes * 100 > *latest[Parameter::esize] * advice::least_holes_percent));
  }
  if (!metrics.missing.empty()) {
    messages.add(msg::figures_missing(
        latest.card, file,
        cards::listed(metrics.missing, " and ") +
            (latest[Parameter::fileorg]
                 ? ""
                 : cards::prose(". FILEORG is taken to be {}", cards::hexadecimal(organization.bits)))));
  }
  return health;
}

}  // namespace m204::status
