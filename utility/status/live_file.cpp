#include "utility/status/live_file.hpp"

#include "cards/design/calendar.hpp"
#include "cards/design/tables.hpp"
#include "cards/messages/catalogue/status.hpp"

namespace m204::status {
namespace {

std::string names_of(const cards::Words& counters) { return cards::listed(counters, " and "); }

std::optional<Fullness> measure(const std::string& file, const Reading& reading, design::Table table, bool is_latest,
                                cards::Messages& messages) {
  Gauge gauge(reading);
  std::optional<Fullness> fullness = gauge.fullness(table);
  if (!gauge.missing.empty()) {
    const std::string outcome =
        fullness    ? fmt::format("Table {} is judged on the cautious side", design::letter_of(table))
        : is_latest ? fmt::format("Table {} is not judged", design::letter_of(table))
                    : fmt::format("it is left out of Table {}'s trend", design::letter_of(table));
    messages.add(msg::counter_missing(reading.card, file, reading.listing, names_of(gauge.missing), outcome));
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

std::optional<TableStatus> status_of(const History& history, design::Table table, cards::Messages& messages) {
  const Reading& latest = history.readings.back();
  const std::optional<Fullness> now = measure(history.file, latest, table, true, messages);
  if (!now) return std::nullopt;
  TableStatus status{table, *now};
  std::vector<Point> points{{0, now->used}};
  for (const Reading& reading : history.readings) {
    if (&reading == &latest) break;
    if (const auto then = measure(history.file, reading, table, false, messages))
      points.push_back({*reading.day - *latest.day, then->used});
  }
  status.trend = fit_trend(points);
  if (status.trend) status.days_left = status.trend->day_reaching(now->usable());
  if (now->used >= now->usable() && (status.trend || table == design::Table::d)) status.days_left = 0;
  return status;
}

Health health_of(const History& history, cards::Messages& messages) {
  const Reading& latest = history.readings.back();
  Gauge gauge(latest);
  const design::Organization organization = gauge.organization();
  gauge(Parameter::fileorg);
  Health health;
  health.records = gauge.net(Counter::mstradd, Counter::mstrdel);
  health.extensions = gauge.net(Counter::extnadd, Counter::extndel);
  health.table_a_retries = gauge(Counter::aretries);
  health.table_c_retries = gauge(Counter::cretries);

  const std::optional<Count> per_page = gauge(Parameter::brecppg);
  const std::optional<Count> extent = organization.hashed() ? latest[Parameter::bsize] : latest[Counter::bhighpg];
  const std::optional<Count> taken = gauge.slots_taken();
  if (per_page && extent) {
    const Count opened = (Ratio(*extent + (organization.hashed() ? 0 : 1)) * *per_page).ceil();
    if (!organization.hashed()) health.numbers_left = std::max<Count>(0, organization.record_numbers() - opened);
    if (organization.hashed() && taken) health.numbers_left = std::max<Count>(0, opened - *taken);
    health.numbers_opened = opened;
    if (taken && !organization.hashed()) health.numbers_wasted = std::max<Count>(0, opened - *taken);
  }

  const std::optional<Count> nodes = gauge(Counter::oinodes);
  const std::optional<Count> bytes = gauge(Counter::oinbytes);
  if (nodes && bytes && *nodes > 0) health.index_density = Ratio(*bytes, *nodes) * 100 / design::usable_page_bytes;

  if (latest[Parameter::esize].value_or(0) > 0 && gauge(Counter::ehighpg) && latest[Counter::epgsused]) {
    health.table_e_holes = std::max<Count>(0, *latest[Counter::ehighpg] + 1 - *latest[Counter::epgsused]);
    // An object needs adjacent pages, so holes matter once they are much of the table, or most of what is free.
    const Count free_at_end = *latest[Parameter::esize] - *latest[Counter::ehighpg] - 1;
    const Count holes = *health.table_e_holes;
    health.needs_compaction =
        !organization.enhanced() &&
        (holes * 5 > *latest[Parameter::esize] || (holes > free_at_end && holes * 20 > *latest[Parameter::esize]));
  }
  if (!gauge.missing.empty()) {
    messages.add(msg::figures_missing(
        latest.card, history.file,
        names_of(gauge.missing) + (latest[Parameter::fileorg] ? ""
                                                              : fmt::format("; FILEORG is taken as {}",
                                                                            cards::hexadecimal(organization.bits)))));
  }
  return health;
}

std::string increase_command(const TableStatus& table) {
  return fmt::format("INCREASE TABLE{} {}", design::letter_of(table.table), table.increase);
}

void warn_of_marks(const LiveFile& file, cards::Messages& messages) {
  const Count marks = file.latest[Counter::fistat].value_or(0);
  for (const auto& [bit, meaning] :
       {std::pair(0x02, "physically broken"), std::pair(0x08, "full"), std::pair(0x40, "possibly inconsistent")}) {
    if ((marks & bit) != 0) messages.add(msg::file_marked(file.latest.card, file.name, meaning));
  }
}

}  // namespace

std::optional<Count> LiveFile::days_left() const {
  std::optional<Count> fewest;
  for (const TableStatus& table : tables) {
    if (table.days_left && (!fewest || *table.days_left < *fewest)) fewest = table.days_left;
  }
  return fewest;
}

std::vector<std::string> LiveFile::commands() const {
  std::vector<std::string> lines;
  if (!new_ddnames.empty()) lines.push_back("INCREASE DATASETS WITH " + cards::joined(new_ddnames, ", "));
  for (const TableStatus& table : tables) {
    if (table.increase > 0) lines.push_back(increase_command(table));
  }
  if (health.needs_compaction) lines.emplace_back("COMPACTE");
  return lines;
}

std::string LiveFile::auto_increase_command() const {
  std::vector<std::string> settings;
  for (const TableStatus& table : tables) {
    if (table.auto_increase > 0)
      settings.push_back(
          fmt::format("{}={}", design::name_of(*design::rule_of(table.table).auto_increase), table.auto_increase));
  }
  return settings.empty() ? "" : "RESET " + cards::joined(settings, ",");
}

LiveFile assess(const History& history, const design::Thresholds& thresholds, cards::Messages& messages) {
  LiveFile file{history.file, history.readings.back(), history.readings.size()};
  for (const design::TableRule& rule : design::table_rules) {
    if (const auto status = status_of(history, rule.table, messages)) file.tables.push_back(*status);
  }
  file.health = health_of(history, messages);
  warn_of_marks(file, messages);
  const auto share_of = [](const TableStatus& table) { return table.fullness.used * 100 / table.fullness.usable(); };
  const auto fills_soon = [&](const TableStatus& table) {
    return table.days_left && file.latest.day && *table.days_left <= thresholds.warning_days;
  };
  for (TableStatus& table : file.tables)
    table.is_urgent = share_of(table) > thresholds.full_percent || fills_soon(table);
  prescribe(file, thresholds, messages);

  for (const TableStatus& table : file.tables) {
    const std::string remedy = table.increase > 0 ? increase_command(table) : "only a reorganization helps";
    if (share_of(table) > thresholds.full_percent) {
      const std::string share =
          share_of(table).decimal(1) + (table.fullness.reserve > 0 ? "% (short of its reserve)" : "%");
      messages.add(msg::table_nearly_full(file.latest.card, file.name, design::letter_of(table.table), share,
                                          thresholds.full_percent, remedy));
    }
    if (fills_soon(table)) {
      messages.add(msg::table_fills_soon(file.latest.card, file.name, design::letter_of(table.table),
                                         design::date_text(*file.latest.day + *table.days_left), *table.days_left,
                                         remedy));
    }
  }
  return file;
}

}  // namespace m204::status
