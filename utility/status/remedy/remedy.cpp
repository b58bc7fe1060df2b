#include "utility/status/remedy/remedy.hpp"

#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/status/forecast/advice_thresholds.hpp"

namespace m204::status {
namespace {

using design::Table;

Ratio pages_of(double pages) { return {round_up(pages * 1000), 1000}; }

Ratio at_horizon(const LiveFile& file, const TableStatus& table) {
  return std::max(table.fullness.used, table.forecast ? pages_of(table.forecast->expected(file.horizon_day)) : 0);
}

Count least_increase(const TableStatus& table) {
  return Ratio(table.fullness.size * advice::least_increase_percent, 100).ceil();
}

bool can_grow(const LiveFile& file, const TableStatus& table) {
  return table.table != Table::c && !(table.table == Table::b && ListingMetrics(file.latest()).organization().hashed());
}

// More disk is no answer for a table that a reorganization would halve, unless it cannot wait for one.
bool awaits_reorganization(const LiveFile& file, const TableStatus& table) {
  if (file.is_reorganized_by_the_deck) return true;
  const bool cannot_wait =
      table.fills_soon || file.is_marked(marks::full) || table.fullness.used >= table.fullness.usable();
  if (!file.reorganization || cannot_wait) return false;
  const auto& planned = file.reorganization->parameters;
  return std::any_of(planned.begin(), planned.end(), [&](const auto& each) {
    return each.first == design::rule_of(table.table).size && each.second * 2 <= table.fullness.size;
  });
}

void set_increase(LiveFile& file, TableStatus& table, const design::Thresholds& thresholds) {
  const Snapshot& latest = file.latest();
  Count wanted = wanted_increase(file, table, thresholds);
  const Count group = latest[Parameter::bpgpmstr].value_or(0) + latest[Parameter::bpgpovfl].value_or(0);
  if (table.table == Table::b && ListingMetrics(latest).organization().sorted() && group > 0)
    wanted = devices::divide_up(wanted, group) * group;
  table.increase = std::min(wanted, most_increase(file, table));
  if (table.increase == wanted) return;
  if (table.table == Table::b) file.numbers_allow = table.increase;
  Fullness larger = table.fullness;
  larger.size += table.increase;
  const Ratio limit = larger.limit(thresholds.full_percent);
  const std::optional<Count> passed = larger.used > limit ? 0
                                      : table.forecast    ? day_reaching(table.forecast->expected, limit.real())
                                                          : std::nullopt;
  if (passed && *passed <= file.horizon_day && table.increase > 0)
    file.remedy_days = earlier(file.remedy_days, std::max<Count>(0, *passed - 1));
}

// Table B grows by itself only while its number of segments stays the same.
Count left_in_segment(const LiveFile& file, Count pages) {
  const Count per_page = std::max<Count>(1, file.latest()[Parameter::brecppg].value_or(1));
  return (Ratio(pages) * per_page / design::segment_records).ceil() * design::segment_records / per_page - pages;
}

// Each takes its pages from `spare`. Returns those that are taken.
Count set_auto_increases(LiveFile& file, Count spare) {
  Count taken = 0;
  for (TableStatus& table : file.tables) {
    const std::optional<Parameter> parameter = design::rule_of(table.table).auto_increase;
    if (!parameter || table.increase == 0) continue;
    const Count step =
        table.pages_per_day > 0 ? round_up(table.pages_per_day * advice::days_per_step - 1e-6) : least_increase(table);
    table.auto_increase = std::min({step, table.increase, most_increase(file, table) - table.increase});
    if (table.table == Table::b)
      table.auto_increase = std::min(table.auto_increase, left_in_segment(file, table.fullness.size + table.increase));
    const bool is_set_already = file.latest()[*parameter] >= table.auto_increase;
    if (is_set_already || table.auto_increase > spare - taken) table.auto_increase = 0;
    taken += table.auto_increase;
  }
  return taken;
}

std::string increase_command(const TableStatus& table) {
  return fmt::format("INCREASE TABLE{} {}", design::letter_of(table.table), table.increase);
}
std::string data_set_command(const LiveFile& file) {
  return "INCREASE DATASETS WITH " + cards::joined(file.new_ddnames, ", ");
}

}  // namespace

bool calls_for_room(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds) {
  return table.is_urgent() ||
         (!table.is_as_planned && at_horizon(file, table) > table.fullness.limit(thresholds.full_percent));
}

// At the horizon a table should still be short of FULL; with no trend to go by, well short. Nor should its upper bound
// go on drawing a warning.
Count wanted_increase(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds) {
  const Count held = 100 + (table.forecast ? 0 : advice::unknown_growth_percent);
  const Ratio pages = std::max(at_horizon(file, table) * held / thresholds.full_percent,
                               table.forecast ? pages_of(table.forecast->upper(file.warning_day)) + 1 : 0);
  return std::max(least_increase(table), pages.ceil() + table.fullness.reserve - table.fullness.size);
}

Count most_increase(const LiveFile& file, const TableStatus& table) {
  const Snapshot& latest = file.latest();
  Count most = design::rule_of(design::rule_of(table.table).size).limits.most;
  if (table.table == Table::b)
    most = std::min(most, ListingMetrics(latest).organization().record_numbers() /
                              std::max<Count>(1, latest[Parameter::brecppg].value_or(1)));
  if (table.table == Table::x) most /= std::max<Count>(1, latest[Parameter::xrecppg].value_or(1));
  return std::max<Count>(0, most - table.fullness.size);
}

void prescribe(LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages) {
  file.maintenance = maintenance_for(file, thresholds);
  Count pages = 0;
  for (TableStatus& table : file.tables) {
    if (!can_grow(file, table) || !calls_for_room(file, table, thresholds)) continue;
    if (!awaits_reorganization(file, table)) set_increase(file, table, thresholds);
    if (table.increase == 0 && table.is_urgent() && file.reorganization) file.reorganization->is_needed = true;
    pages += table.increase;
  }
  if (pages == 0) return;
  const Snapshot& latest = file.latest();
  const std::optional<Count> free_pages = latest[Counter::freesize];
  if (!free_pages) {
    messages.add(msg::counter_missing(latest.card, file.name, latest.listing, Figure(Counter::freesize).name(),
                                      "it is not known whether the increases need a new data set"));
    return;
  }
  file.new_pages = file.pages_lacking = std::max<Count>(0, pages - *free_pages);
  // A data set that is needed anyway also takes a step for each table that is known to grow.
  const Count steps = set_auto_increases(file, file.new_pages > 0 && file.has_trend() ? pages : *free_pages - pages);
  if (file.new_pages == 0) return;
  const Count least =
      std::max(advice::least_data_set_pages, all_pages_of(latest) * advice::least_data_set_percent / 100);
  file.new_pages =
      devices::divide_up(std::max(least, file.new_pages + steps), advice::cylinder_pages) * advice::cylinder_pages;
}

std::string reset_of_full_mark(const LiveFile& file) {
  if (!file.is_marked(marks::full) || file.is_marked(marks::damaged)) return "";
  return "RESET FISTAT=" + cards::hexadecimal(file.latest()[Counter::fistat].value_or(0) & ~marks::full);
}

std::vector<std::string> commands_for(const LiveFile& file) {
  std::vector<std::string> lines;
  if (!file.new_ddnames.empty()) lines.push_back(data_set_command(file));
  bool mends_all = true;
  for (const TableStatus& table : file.tables) {
    if (table.increase > 0) lines.push_back(increase_command(table));
    mends_all &= table.increase > 0 || !table.is_nearly_full;
  }
  if (file.calls_for_compacte()) lines.emplace_back("COMPACTE");
  if (const std::string reset = reset_of_full_mark(file); !lines.empty() && mends_all && !reset.empty())
    lines.push_back(reset);
  return lines;
}

std::string note_on_dynamic(const LiveFile& file) {
  const TableStatus* table = file.table(Table::b);
  if (table == nullptr || table->increase == 0) return "";
  const auto segments = [&](Count pages) {
    return (Ratio(pages) * file.latest()[Parameter::brecppg].value_or(0) / design::segment_records).ceil();
  };
  const bool crosses = segments(table->fullness.size + table->increase) > segments(table->fullness.size);
  return cards::prose("If others have the file open, add DYNAMIC to INCREASE TABLEB.{}",
                      crosses ? " The system parameter MAXINCBP must then be large enough for the increase." : "");
}

std::string remedy_for(const LiveFile& file, const TableStatus& table) {
  if (table.increase == 0)
    return file.is_reorganized_by_the_deck ? "Run this deck's reorganization."
                                           : "Reorganize the file, as the report shows.";
  std::string text = file.new_ddnames.empty()
                         ? cards::prose("Type {}.", increase_command(table))
                         : cards::prose("Allocate the data set with the punched job, then type {} and {}.",
                                        data_set_command(file), increase_command(table));
  if (table.table == Table::b) text += " " + note_on_dynamic(file);
  if (!file.remedy_days) return text;
  if (*file.remedy_days > file.age)
    return text + cards::prose(" That lasts only {:day}, so reorganize by then.", *file.remedy_days - file.age);
  const std::optional<std::string> date =
      table.forecast ? file.date_of(day_reaching(table.forecast->expected,
                                                 static_cast<double>(table.fullness.usable() + table.increase)))
                     : std::nullopt;
  return text + cards::prose(" That is all the room that there is, so reorganize {}.",
                             date ? "before it fills on " + *date : "soon");
}

std::string first_remedy_for(const LiveFile& file) {
  if (file.is_marked(marks::damaged)) return "Recover the file";
  if (file.is_stale || file.from_today(file.days_left()).value_or(0) < 0) return "Take a new listing";
  const std::vector<std::string> commands = commands_for(file);
  const bool mends_urgent = std::any_of(file.tables.begin(), file.tables.end(), [](const TableStatus& table) {
    return table.is_urgent() && table.increase > 0;
  });
  const bool must_reorganize = file.reorganization && file.reorganization->is_needed;
  std::string typed = (file.new_ddnames.empty() ? "" : "Run the punched job; ") + cards::joined(commands, "; ");
  if (must_reorganize) return mends_urgent ? typed + "; then reorganize" : "Reorganize";
  if (mends_urgent) return typed;
  if (file.is_marked(marks::deferred)) return "Run the Z step";
  for (const MaintenanceAction& action : file.maintenance) {
    if (action.is_needed) return cards::prose("Take the steps of {}", action.command);
  }
  return commands.empty() ? "" : typed;
}

Count pages_at_horizon(const LiveFile& file) {
  const std::optional<Reorganization>& plan = file.reorganization;
  if (plan && !plan->parameters.empty() && (plan->is_needed || file.is_reorganized_by_the_deck)) return plan->pages;
  return all_pages_of(file.latest()) + file.new_pages;
}

Count data_sets_added(const LiveFile& file) {
  Count added = 0;
  std::optional<Count> pages_before;
  for (const Snapshot& reading : file.readings) {
    if (!reading[Counter::freesize]) continue;
    const Count pages = all_pages_of(reading);
    added += pages > pages_before.value_or(pages) ? 1 : 0;
    pages_before = pages;
  }
  return added;
}

std::string auto_increase_command(const LiveFile& file) {
  std::vector<std::string> settings;
  for (const TableStatus& table : file.tables) {
    const std::optional<Parameter> parameter = design::rule_of(table.table).auto_increase;
    if (parameter && table.auto_increase > 0)
      settings.push_back(fmt::format("{}={}", design::name_of(*parameter), table.auto_increase));
  }
  return settings.empty() ? "" : "RESET " + cards::joined(settings, ",");
}

}  // namespace m204::status
