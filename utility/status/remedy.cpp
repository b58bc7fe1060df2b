#include "cards/design/tables.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/status/live_file.hpp"

namespace m204::status {
namespace {

constexpr Count days_per_step = 30;        // What one automatic increase should last.
constexpr Count hashed_load_percent = 70;  // Retries tend to begin above this.

class Prescriber {
 public:
  Prescriber(LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages)
      : file_(file),
        latest_(file.latest),
        organization_(Gauge(file.latest).organization()),
        thresholds_(thresholds),
        messages_(messages) {}

  void tables() {
    Count pages = 0;
    for (TableStatus& table : file_.tables) {
      const bool calls_for_action =
          table.is_urgent || at_horizon(table) * 100 > Ratio(table.fullness.usable()) * thresholds_.full_percent;
      if (table.table == design::Table::c || (table.table == design::Table::b && organization_.hashed())) {
        fixed_table(table, calls_for_action);
      } else if (calls_for_action) {
        increase(table);
        pages += table.increase;
      }
    }
    if (pages == 0) return;
    const std::optional<Count> free_pages = latest_[Counter::freesize];
    if (!free_pages)
      messages_.add(msg::counter_missing(latest_.card, file_.name, latest_.listing, Figure(Counter::freesize).name(),
                                         "it is not known whether the increases need a new data set"));
    file_.new_pages = std::max<Count>(0, pages - free_pages.value_or(pages));
  }

  void hash_retries() {
    const bool has_table_c_figures =
        std::any_of(file_.tables.begin(), file_.tables.end(),
                    [](const TableStatus& table) { return table.table == design::Table::c; });
    if (file_.health.table_c_retries.value_or(0) > 0 && !has_table_c_figures) {
      Reorganization remedy{
          fmt::format("Table C has had {} hash retries, which begin at 70-80% full; TABLEC would tell more",
                      *file_.health.table_c_retries),
          {}};
      if (latest_[Parameter::csize])
        remedy.parameters.emplace_back(Parameter::csize, (Ratio(3, 2) * *latest_[Parameter::csize]).ceil());
      file_.reorganizations.push_back(remedy);
    }
    if (file_.health.table_a_retries.value_or(0) == 0) return;
    // The retries do not say which section is crowded, so each is doubled, within the limit.
    Reorganization remedy{fmt::format("Table A has had {} hash retries, so one of its sections is crowded",
                                      *file_.health.table_a_retries),
                          {}};
    if (latest_[Parameter::atrpg] && latest_[Parameter::astrppg].value_or(0) > 0) {
      const Count atrpg = std::clamp<Count>(organization_.dictionary_slots() / *latest_[Parameter::astrppg], 1,
                                            std::max<Count>(1, 2 * *latest_[Parameter::atrpg]));
      remedy.parameters.emplace_back(Parameter::atrpg, atrpg);
    }
    for (const Parameter section : {Parameter::fvfpg, Parameter::mvfpg}) {
      if (latest_[section])
        remedy.parameters.emplace_back(section, std::min(design::rule_of(section).limits.most, 2 * *latest_[section]));
    }
    file_.reorganizations.push_back(remedy);
  }

  void records_per_page() {
    const Health& health = file_.health;
    const Count brecppg = latest_[Parameter::brecppg].value_or(0);
    if (brecppg == 0 || !health.numbers_wasted || *health.numbers_opened < 10 * brecppg) return;
    const Count pages = *health.numbers_opened / brecppg;
    const Ratio held(*health.numbers_opened - *health.numbers_wasted, pages);
    const Count free_space = latest_[Counter::free_space].value_or(0);
    const Count page_bytes = organization_.record_page_bytes();
    // Free numbers beside free space are only what deletions left.
    const bool pages_are_full =
        latest_[Counter::free_space] ? free_space * 4 < page_bytes : !organization_.reuses_numbers();
    if (held * 4 < brecppg * 3 && held > 0 && pages_are_full) {
      new_brecppg(fmt::format("BRECPPG {} is too high: a page holds {} records, and the other numbers are wasted",
                              brecppg, held.decimal(1)),
                  held, held * pages);
    } else if (latest_[Counter::free_slots] == 0 && free_space * 4 > page_bytes && free_space < page_bytes &&
               free_space > 2 * latest_[Parameter::breserve].value_or(0) && health.records > Count{0} &&
               *health.records * 10 > (held * pages * 9).floor()) {
      new_brecppg(
          fmt::format("BRECPPG {} is too low: pages run out of numbers with {} bytes free", brecppg, free_space),
          held * page_bytes / (page_bytes - free_space), held * pages);
    }
  }

 private:
  [[nodiscard]] Ratio at_horizon(const TableStatus& table) const {
    return table.trend ? std::max(table.fullness.used,
                                  table.trend->at(std::max(thresholds_.horizon_days,
                                                           table.is_urgent ? thresholds_.warning_days + 1 : 0)))
                       : table.fullness.used;
  }
  // At the horizon a table should still be below the warning; with no trend to go by, well below.
  [[nodiscard]] Count size_for(const TableStatus& table, Count percent) const {
    const bool is_growing = table.trend && table.trend->per_day > 0;
    return (at_horizon(table) * 100 / percent * (is_growing ? 1 : Ratio(6, 5))).ceil() + table.fullness.reserve;
  }

  void increase(TableStatus& table) {
    table.increase = std::max<Count>(1, size_for(table, thresholds_.full_percent) - table.fullness.size);
    const Count brecppg = latest_[Parameter::brecppg].value_or(0);
    if (table.table == design::Table::b && brecppg > 0) {
      const Count room = std::max<Count>(0, organization_.record_numbers() / brecppg - table.fullness.size);
      if (table.increase > room) {
        messages_.add(msg::numbers_run_out(latest_.card, file_.name, room));
        Reorganization remedy{"Table B cannot grow enough within the limit on record numbers", {}};
        if (!organization_.large() && !organization_.keyed())
          remedy.parameters = {{Parameter::fileorg, organization_.bits | design::Organization::large_bit},
                               {Parameter::bsize,
                                std::min(table.fullness.size + table.increase, design::most_record_numbers / brecppg)}};
        file_.reorganizations.push_back(remedy);
        table.increase = room;
      }
    }
    if (!design::rule_of(table.table).auto_increase || table.increase == 0) return;
    const bool is_growing = table.trend && table.trend->per_day > 0;
    table.auto_increase = std::min(
        table.increase, (is_growing ? table.trend->per_day * days_per_step : Ratio(table.fullness.size, 20)).ceil());
  }

  void fixed_table(const TableStatus& table, bool calls_for_action) {
    const bool has_retries = table.table == design::Table::c && file_.health.table_c_retries.value_or(0) > 0 &&
                             table.fullness.used * 100 > table.fullness.size * hashed_load_percent;
    if (!calls_for_action && !has_retries) return;
    const std::string reason =
        table.table == design::Table::c ? "Table C cannot be increased" : "a hash file's Table B cannot be increased";
    file_.reorganizations.push_back({reason,
                                     {{design::rule_of(table.table).size,
                                       size_for(table, std::min(hashed_load_percent, thresholds_.full_percent))}}});
  }

  void new_brecppg(std::string reason, const Ratio& fitting, const Ratio& records) {
    const auto table = std::find_if(file_.tables.begin(), file_.tables.end(),
                                    [](const TableStatus& status) { return status.table == design::Table::b; });
    const Ratio growth = table == file_.tables.end() || table->fullness.used == 0
                             ? 1
                             : Ratio((at_horizon(*table) / table->fullness.used * 1000).ceil(), 1000);
    file_.reorganizations.push_back({std::move(reason),
                                     {{Parameter::brecppg, (Ratio(11, 10) * fitting).ceil()},
                                      {Parameter::bsize, (Ratio(12, 10) * growth * records / fitting).ceil()}}});
  }

  LiveFile& file_;
  const Reading& latest_;
  design::Organization organization_;
  const design::Thresholds& thresholds_;
  cards::Messages& messages_;
};

}  // namespace

void prescribe(LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages) {
  Prescriber prescriber(file, thresholds, messages);
  prescriber.tables();
  prescriber.hash_retries();
  prescriber.records_per_page();
  for (const Reorganization& remedy : file.reorganizations)
    messages.add(msg::reorganization_advised(file.latest.card, file.name, remedy.reason));
}

}  // namespace m204::status
