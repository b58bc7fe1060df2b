#include "utility/status/remedy/reorganization.hpp"

#include "cards/base/prose.hpp"
#include "cards/statements/commands.hpp"
#include "utility/status/forecast/advice_thresholds.hpp"
#include "utility/status/remedy/remedy.hpp"
#include "utility/status/remedy/reorganization_planner.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using P = Parameter;
using design::Table;

bool saves_much(Count pages, Count in_place_of) {
  return pages * 100 <= in_place_of * (100 - advice::dead_space_percent);
}

class Reasons {
 public:
  Reasons(const LiveFile& live, const design::Thresholds& thresholds)
      : live_(live),
        latest_(live.latest()),
        health_(live.health),
        organization_(ListingMetrics(live.latest()).organization()),
        thresholds_(thresholds) {
    cards::Words missing;
    if (inventory_of(latest_, missing)) held_ = inventories_of(live.readings).back().held;
    fixed_tables();
    retries();
    extensions();
    overflow();
    overflow_areas();
    records_per_page();
  }

  void add(bool is_pressing, std::string reason) {
    is_needed |= is_pressing;
    texts.push_back(std::move(reason));
  }

  // Like for like: what the pages in use today would come to.
  [[nodiscard]] bool has_much_dead_space() const {
    if (!held_ || held_->records.value == 0) return false;
    ListingMetrics metrics(latest_);
    const Count nodes = latest_[Counter::oinodes].value_or(0);
    const Count others =
        held_->list_pages.value + held_->object_pages.value + held_->cells.value / design::cells_per_page;
    const Count for_records = metrics.pages_opened(Table::b).value_or(0) +
                              (metrics.has_table_x() ? metrics.pages_opened(Table::x).value_or(0) : 0);
    const Count packed = (held_->record_bytes.value + held_->tree_bytes.value * 100 / 85) / design::usable_page_bytes;
    return saves_much(packed + others, for_records + nodes + others);
  }

  std::vector<std::string> texts;
  bool is_needed = false;

 private:
  void fixed_tables() {
    for (const TableStatus& table : live_.tables) {
      if (!calls_for_room(live_, table, thresholds_)) continue;
      if (table.table == Table::c) add(table.is_urgent(), "Table C is filling, and cannot be increased");
      if (table.table == Table::b && organization_.hashed())
        add(table.is_urgent(), "Table B is filling, and a hash file's cannot be increased");
      if (table.table == Table::b && !organization_.hashed() &&
          wanted_increase(live_, table, thresholds_) > most_increase(live_, table))
        add(true, "Table B cannot grow enough within the limit on record numbers");
    }
  }

  void retries() {
    const TableStatus* table_c = live_.table(Table::c);
    const Count in_c = health_.table_c_retries.value_or(0);
    const bool is_crowded =
        table_c != nullptr && table_c->fullness.used * 100 > table_c->fullness.size * uncrowded_percent;
    if (in_c > 0 && !is_crowded && (table_c == nullptr || table_c->fullness.is_extrapolated))
      add(in_c >= advice::many_retries,
          cards::prose(
              "Table C has had {} hash retries, which begin when it is 70 to 80% full, so run TABLEC to see if it is",
              in_c));
    if (in_c > 0 && is_crowded)
      add(in_c >= advice::many_retries,
          cards::prose("Table C is over {}% full, and has had {} hash retries", uncrowded_percent, in_c));
    if (const Count in_a = health_.table_a_retries.value_or(0); in_a > 0)
      add(in_a >= advice::many_retries,
          cards::prose("Table A has had {} hash retries, so one of its sections is crowded", in_a));
  }

  void extensions() {
    const Count records = health_.records.value_or(0);
    if (!held_ || ListingMetrics(latest_).has_table_x() || records == 0 ||
        avoidable_extensions(*held_) * 100 <= records * advice::extensions_percent)
      return;
    add(true, cards::prose("its extension records are {}% of its records, and each costs a read and a record number",
                           held_->extensions.value * 100 / records));
  }

  void overflow() {
    const Count records = health_.records.value_or(0);
    if (!health_.overflow || records == 0) return;
    const Count spills =
        std::max<Count>(0, latest_[Counter::spilladd].value_or(0) - latest_[Counter::spilldel].value_or(0));
    if (*health_.overflow * 100 > records * advice::overflow_percent || spills * 100 > records * advice::spills_percent)
      add(true, cards::prose("{}% of its records are in overflow areas{}", *health_.overflow * 100 / records,
                             spills > 0 ? cards::prose(", and they have had to spill past {} full ones", spills) : ""));
  }

  void overflow_areas() {
    for (const auto& [name, percent_full, days, earliest] : live_.overflow_areas) {
      const bool is_pressing =
          percent_full > static_cast<double>(thresholds_.full_percent) || (earliest && *earliest <= live_.warning_day);
      if (!is_pressing && (!days || *days > live_.horizon_day)) continue;
      const std::optional<std::string> date = live_.date_of(days);
      add(is_pressing,
          cards::prose("its {} are {}% full{}", name, std::min<Count>(100, static_cast<Count>(percent_full + 1e-9)),
                       date ? ", and fill on " + *date : ""));
    }
  }

  void records_per_page() {
    const Count brecppg = latest_[P::brecppg].value_or(0);
    if (brecppg == 0 || !health_.numbers_wasted || !health_.numbers_opened || *health_.numbers_opened < 10 * brecppg)
      return;
    const Ratio held(*health_.numbers_opened - *health_.numbers_wasted, *health_.numbers_opened / brecppg);
    const Averages scan = ListingMetrics(latest_).averages(Table::b);
    const bool has_room =
        scan.free_space.value_or(0) * 100 >= organization_.record_page_bytes() * advice::waste_percent;
    // Free numbers beside free space are only what deletions left.
    if (held * 100 < brecppg * (100 - advice::waste_percent) && held > 0 &&
        (scan.free_space ? !has_room : !organization_.reuses_numbers()))
      add(false, cards::prose("BRECPPG {} is too high: a page holds {} records, and the other numbers are wasted",
                              brecppg, held.decimal(1)));
    if (scan.free_slots == 0 && has_room && scan.free_space > 2 * latest_[P::breserve].value_or(0) &&
        health_.deleted.value_or(0) * 9 < health_.records)
      add(false, cards::prose("BRECPPG {} is too low: pages run out of numbers with {} bytes free", brecppg,
                              scan.free_space.value_or(0)));
  }

  const LiveFile& live_;
  const Snapshot& latest_;
  const Health& health_;
  design::Organization organization_;
  const design::Thresholds& thresholds_;
  std::optional<Inventory> held_;
};

}  // namespace

void take_sizes(const LiveFile& live, const design::File& file, const sizing::Sizes& sizes, Reorganization& plan) {
  const std::vector<P> sized = design::sized_parameters(file);
  for (const design::ParameterRule& rule : design::parameter_rules()) {
    // A default is no plan for what the listing does not show.
    const bool is_kept = cards::contains({"ASTRPPG", "ATRPG", "FVFPG", "MVFPG", "PDSTRPPG", "PDSIZE"}, rule.name);
    const bool is_assumed =
        is_kept ? !file.given[rule.parameter]
                : rule.parameter == P::fileorg && file.is_from_listing(P::fileorg) && !live.latest()[P::fileorg];
    if (is_assumed) continue;
    if (file.given[rule.parameter] || std::count(sized.begin(), sized.end(), rule.parameter) > 0)
      plan.parameters.emplace_back(rule.parameter, sizes.final[rule.parameter]);
  }
  plan.pages = sizing::total_pages(sizes.final);
  plan.pages_now = table_pages_of(live.latest());
}

std::vector<std::string> steps_of(const LiveFile& live, const Reorganization& plan) {
  const bool is_sorted = ListingMetrics(live.latest()).organization().sorted();
  std::vector<std::string> steps{
      cards::prose(
          "Stop all updates to {}, and back it up with DUMP. Keep the backup until the new file has proved itself.",
          live.name),
      "Save its field definitions, which DISPLAY FIELD ALL prints, and any procedures that are stored in it.",
      cards::prose(
          "YOUR OWN JOB: unload its records{}. They take about {} MB in the file, and more with their field names.",
          is_sorted ? " in the order of the sort key" : "", cards::grouped(Ratio(plan.unload_bytes, 1000000).ceil())),
      live.is_reorganized_by_the_deck
          ? "Run the punched job. It allocates and creates the new file, under a new data set name."
          : "Allocate and create the new file, under a new data set name. The option --cards drafts a deck that "
            "punches that job.",
      "YOUR OWN JOB: load the records into the new file, apply any deferred updates, and put back the procedures."};
  const auto is_reset = [](const auto& each) { return design::value_for_load(each.first, each.second) != each.second; };
  if (std::any_of(plan.parameters.begin(), plan.parameters.end(), is_reset))
    steps.emplace_back("Give the new file its protection with the RESET commands above.");
  steps.emplace_back(
      "Run VIEW TABLES on the new file. Check that it has as many records as the unload had, and keep that listing "
      "with the others.");
  steps.emplace_back(
      "Cut over: point every job that uses the file at the new data set, and allow updates again. Delete the old file "
      "only later.");
  return steps;
}

Reorganization plan_for(const LiveFile& live, const design::Options& options) {
  design::File file;
  file.name = live.name;
  file.place = live.latest().card;
  Reorganization plan;
  try {
    ReorganizedFile planned = plan_reorganization(live, options.thresholds, file);
    file = std::move(planned.file);
    plan = std::move(planned.plan);
    const design::Statistics statistics = design::final_statistics(file);
    cards::Messages heard;
    take_sizes(live, file, sizing::size_file({file, statistics, options.sizing}, heard), plan);
    for (const cards::Message& message : heard.as_added()) {
      if (message.severity() != cards::Severity::info)
        plan.changes.push_back(cards::prose("Beware: {}.", message.text));
    }
  } catch (const cards::Refusal& refusal) {
    plan.obstacle = with_way_to_split(refusal.message(), file).text;
  }
  return plan;
}

void consider_reorganizing(LiveFile& live, const design::Options& options) {
  Reasons reasons(live, options.thresholds);
  const bool has_dead_space = reasons.has_much_dead_space();
  if (reasons.texts.empty() && !has_dead_space && !live.reorganization) return;
  Reorganization plan = live.reorganization ? *live.reorganization : plan_for(live, options);
  // The plan is for the horizon, by when the old file would have been increased.
  Count increases = 0;
  for (const TableStatus& table : live.tables)
    increases += calls_for_room(live, table, options.thresholds) ? wanted_increase(live, table, options.thresholds) : 0;
  const Count otherwise = plan.pages_now + increases;
  if (has_dead_space && !plan.parameters.empty() && saves_much(plan.pages, otherwise))
    reasons.add(
        false,
        saves_much(plan.pages, plan.pages_now)
            ? cards::prose("it would give back {} of its {:page}", plan.pages_now - plan.pages, plan.pages_now)
            : cards::prose("it would take {:page}, where increases would bring the file to {}", plan.pages, otherwise));
  if (reasons.texts.empty() && !live.reorganization) return;
  plan.reasons = std::move(reasons.texts);
  plan.is_needed = reasons.is_needed;
  live.reorganization = std::move(plan);
}

}  // namespace m204::status
