#include "utility/status/forecast/live_file.hpp"

#include "cards/base/calendar.hpp"
#include "cards/design/tables.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/sizing/need/hash_file.hpp"
#include "utility/status/forecast/scan_history.hpp"

namespace m204::status {
namespace {

std::string names_of(const cards::Words& counters) { return cards::listed(counters, " and "); }

std::optional<Fullness> measure(const std::string& file, const Snapshot& reading, design::Table table, bool is_latest,
                                bool reads_scans, cards::Messages& messages) {
  ListingMetrics metrics(reading);
  metrics.reads_scans = reads_scans;
  std::optional<Fullness> fullness = metrics.fullness(table);
  if (!metrics.missing.empty()) {
    const std::string outcome =
        fullness    ? fmt::format("Table {} is judged on the cautious side", design::letter_of(table))
        : is_latest ? fmt::format("Table {} is not judged", design::letter_of(table))
                    : fmt::format("it is left out of Table {}'s trend", design::letter_of(table));
    messages.add(msg::counter_missing(reading.card, file, reading.listing, names_of(metrics.missing), outcome));
  }
  if (fullness && (fullness->size == 0 || fullness->used > fullness->size)) {
    messages.add(msg::impossible_counters(
        reading.card, file,
        fmt::format("the {} pages used of Table {}", fullness->used.ceil(), design::letter_of(table)),
        fmt::format("its size of {}", fullness->size)));
    return std::nullopt;
  }
  return fullness;
}

// All by one measure, which ends at the pages now in use.
std::vector<UsagePoint> history_of(const History& history, design::Table table, const Ratio& now,
                                   cards::Messages& messages) {
  const Snapshot& latest = history.readings.back();
  const bool all_are_scanned = std::all_of(
      history.readings.begin(), history.readings.end(),
      [&](const Snapshot& reading) { return ListingMetrics(reading).averages(table).free_space.has_value(); });
  std::vector<UsagePoint> points;
  for (const Snapshot& reading : history.readings) {
    cards::Messages told;
    if (const auto then =
            measure(history.file, reading, table, false, all_are_scanned, &reading == &latest ? told : messages))
      points.push_back({reading.day.value_or(0) - latest.day.value_or(0), then->used});
  }
  const Ratio shift = points.empty() ? 0 : now - points.back().pages;
  for (UsagePoint& point : points) point.pages += shift;
  return points;
}

// BRECPPG, or fewer if a scan shows that their bytes fill the page first.
Count records_to_a_full_page(const Snapshot& reading, const Ratio& pages_used) {
  const Count slots = reading[Parameter::brecppg].value_or(1);
  const Count taken = ListingMetrics(reading).slots_taken().value_or(0);
  return std::max<Count>(1, taken > 0 && pages_used > 0 ? std::min(slots, (taken / pages_used).floor()) : slots);
}

// Completes a status that has its table's fullness and history.
TableStatus judged(TableStatus status, const Snapshot& latest, const LiveFile& file, const design::Options& options) {
  const Count warning_days = file.warning_days;
  const design::Table table = status.table;
  const Ratio used = status.fullness.used;
  if (table == design::Table::b && ListingMetrics(latest).organization().hashed())
    status.fullness.crowded_at =
        sizing::safe_load(status.fullness.size, records_to_a_full_page(latest, used), options.sizing.hash_spill);
  const Count usable = status.fullness.usable();
  const bool is_cleared = table == design::Table::c || table == design::Table::d;
  const std::vector<UsagePoint> growth = is_cleared ? without_cycle(status.history) : status.history;
  status.burst_from = growth.empty() ? used : growth.back().pages;
  status.forecast = forecast_from(growth);
  if (status.forecast) {
    constexpr Count month = 31;
    const Ratio growth_rate = status.forecast->long_run.per_day;
    const auto outruns_trend = [&](const Rise& rise, Count span) { return rise.pages * 10 > growth_rate * span * 13; };
    const Rise greatest = greatest_rise(growth, warning_days);
    const Rise newest = latest_rise(growth, warning_days);
    status.is_uneven = outruns_trend(greatest, warning_days) || outruns_trend(greatest_rise(growth, month), month);
    status.burst = newest.pages > greatest.pages ? newest : greatest;
  }
  if (file.earlier_growth) {
    const Ratio growth_rate = file.earlier_growth->pages.at(table);
    status.grows_as_before = !status.forecast || growth_rate > status.forecast->per_day();
    if (status.grows_as_before) status.forecast = {Trend{growth_rate, used}};
  }
  if (status.forecast) status.days_left = status.forecast->day_reaching(usable);
  if (used >= usable && (status.forecast || table == design::Table::d)) status.days_left = 0;
  status.is_nearly_full = used > status.fullness.limit(options.thresholds.full_percent);
  status.fills_soon = status.days_left && latest.day && *status.days_left <= warning_days;
  return status;
}

// By its counters, or by its scans if they are more pressing.
std::optional<TableStatus> status_of(const History& history, design::Table table, const LiveFile& file,
                                     const design::Options& options, cards::Messages& messages) {
  const Snapshot& latest = history.readings.back();
  const std::optional<Fullness> listed = measure(history.file, latest, table, true, true, messages);
  const std::optional<ScanHistory> scans = scan_history(history, table);
  const std::optional<Fullness> now = scans && scans->now.is_extrapolated ? scans->now : listed;
  if (!now) return std::nullopt;
  const bool rests_on_scans =
      now->is_extrapolated || (table == design::Table::b && ListingMetrics(latest).organization().hashed());
  if (scans && scans->old_scan_day && rests_on_scans)
    messages.add(msg::scan_carried(latest.card, history.file, design::letter_of(table),
                                   design::date_text(*scans->old_scan_day)));
  const auto judged_by = [&](std::vector<UsagePoint> points) {
    TableStatus status = judged({table, *now, std::move(points)}, latest, file, options);
    if (scans && scans->old_scan_day) status.by_old_scans = scans->points;
    return status;
  };
  // No counter measures Table C.
  if (scans && table == design::Table::c) return judged_by(scans->points);
  const TableStatus by_counters = judged_by(history_of(history, table, now->used, messages));
  if (!scans) return by_counters;
  const TableStatus by_scans = judged_by(scans->points);
  const auto pressure = [&](const TableStatus& status) {
    return std::pair(status.is_urgent(), status.forecast ? status.forecast->at(options.thresholds.horizon_days) : 0);
  };
  TableStatus status = pressure(by_counters) < pressure(by_scans) ? by_scans : by_counters;
  status.days_left = earlier(by_counters.days_left, by_scans.days_left);
  status.fills_soon = by_counters.fills_soon || by_scans.fills_soon;
  return status;
}

Health health_of(const History& history, cards::Messages& messages) {
  const Snapshot& latest = history.readings.back();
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
        (holes * 5 > *latest[Parameter::esize] || (holes > free_at_end && holes * 20 > *latest[Parameter::esize]));
  }
  if (!metrics.missing.empty()) {
    messages.add(msg::figures_missing(
        latest.card, history.file,
        names_of(metrics.missing) + (latest[Parameter::fileorg] ? ""
                                                                : fmt::format("; FILEORG is taken as {}",
                                                                              cards::hexadecimal(organization.bits)))));
  }
  return health;
}

void tell_of_partial_scans(const History& history, cards::Messages& messages) {
  const Snapshot& latest = history.readings.back();
  for (const design::Table table : {design::Table::b, design::Table::x}) {
    ListingMetrics metrics(latest);
    const auto scan =
        std::find_if(latest.scans.begin(), latest.scans.end(), [&](const Scan& each) { return each.table == table; });
    if (scan != latest.scans.end() && !metrics.averages(table).pages)
      messages.add(msg::partial_scan(latest.card, history.file, design::letter_of(table),
                                     metrics.pages_opened(table).value_or(0)));
  }
}

}  // namespace

const TableStatus* LiveFile::table(design::Table which) const {
  const auto found =
      std::find_if(tables.begin(), tables.end(), [&](const TableStatus& each) { return each.table == which; });
  return found == tables.end() ? nullptr : &*found;
}

std::optional<Count> LiveFile::days_left() const {
  std::optional<Count> fewest;
  for (const TableStatus& each : tables) fewest = earlier(fewest, each.days_left);
  for (const OverflowAreas& each : overflow_areas) fewest = earlier(fewest, each.days_left);
  return fewest;
}

LiveFile assess(History history, const design::Options& options, Count today, cards::Messages& messages) {
  LiveFile file{history.file, {}};
  // The days of warning count from today. An old listing has a warning of its own, which asks for a new one.
  file.age = std::max<Count>(0, today - history.readings.back().day.value_or(today));
  file.warning_days = options.thresholds.warning_days + (file.age <= old_days ? file.age : 0);
  file.earlier_growth = earlier_growth_of(history);
  for (const design::TableRule& rule : design::table_rules) {
    if (const auto status = status_of(history, rule.table, file, options, messages)) file.tables.push_back(*status);
  }
  file.overflow_areas = overflow_areas_of(history.readings, file.earlier_growth);
  file.health = health_of(history, messages);
  tell_of_partial_scans(history, messages);
  const TableStatus* table_b = file.table(design::Table::b);
  const bool is_extrapolated = table_b != nullptr && !table_b->by_old_scans.empty();
  if (ListingMetrics metrics(history.readings.back());
      metrics.organization().hashed() && !metrics.averages(design::Table::b).free_space && !is_extrapolated)
    messages.add(msg::hash_file_unscanned(history.readings.back().card, history.file));
  file.readings = std::move(history.readings);
  return file;
}

}  // namespace m204::status
