// The messages about a live file. Whatever must be done draws a warning, so the return code agrees with the report.
#include "cards/base/calendar.hpp"
#include "cards/base/prose.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/base/confidence.hpp"
#include "utility/status/forecast/advice_thresholds.hpp"
#include "utility/status/remedy/remedy.hpp"

namespace m204::status {
namespace {

void warn_of_marks(const LiveFile& file, cards::Messages& messages) {
  const cards::Place card = file.latest().card;
  for (const auto& [bit, meaning] :
       {std::pair(marks::uninitialized, "not initialized"), std::pair(marks::broken, "physically broken"),
        std::pair(marks::full, "full"), std::pair(marks::inconsistent, "possibly inconsistent")}) {
    if (file.is_marked(bit)) messages.add(msg::file_marked(card, file.name, meaning));
  }
  if (file.is_marked(marks::deferred)) messages.add(msg::updates_deferred(card, file.name));
}

// They are pressing once there is little room after them.
void warn_of_holes(const LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages) {
  if (!file.calls_for_compacte()) return;
  const Snapshot& latest = file.latest();
  const Count size = latest[Parameter::esize].value_or(0);
  const Count opened = latest[Counter::ehighpg].value_or(0) + 1;
  const std::string reason = cards::prose("Table E has {} free pages in holes, and {} at its end",
                                          file.health.table_e_holes.value_or(0), std::max<Count>(0, size - opened));
  messages.add((opened * 100 > size * thresholds.full_percent ? msg::upkeep_needed : msg::upkeep_advised)(
      latest.card, file.name, reason, "COMPACTE"));
}

std::string days_from_today_text(Count days) {
  if (days == 0) return "today";
  return cards::prose("{} day{} {}", cards::grouped(std::abs(days)), std::abs(days) == 1 ? "" : "s",
                      days > 0 ? "from today" : "ago");
}

void warn_of_age(const LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages) {
  const Snapshot& latest = file.latest();
  if (file.is_stale) {
    messages.add(msg::listing_is_stale(latest.card, file.name, file.age, thresholds.warning_days));
  } else if (file.age > advice::old_days) {
    messages.add(msg::listing_is_old(latest.card, file.name, file.age));
  } else if (latest.day > file.today) {
    messages.add(
        msg::listing_after_today(latest.card, file.name, file.date_of(0).value_or(""), design::date_text(file.today)));
  }
}

void warn_of_table(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds,
                   cards::Messages& messages) {
  const cards::Place card = file.latest().card;
  const std::string_view letter = design::letter_of(table.table);
  const std::string remedy = remedy_for(file, table);
  const Fullness& fullness = table.fullness;
  if (table.is_nearly_full)
    messages.add(msg::table_nearly_full(card, file.name, letter, fullness.percent().decimal(1),
                                        cards::grouped(fullness.used.ceil()),
                                        cards::grouped(fullness.limit(thresholds.full_percent).floor()), remedy));
  const std::string full_on = file.date_of(table.days_left).value_or("");
  const std::string earliest = file.date_of(table.earliest_days).value_or("");
  const Count days = file.from_today(table.days_left).value_or(0);
  if (table.fills_soon && file.age <= advice::old_days)
    messages.add(msg::table_fills_soon(card, file.name, letter, full_on, days_from_today_text(days), earliest, remedy));
  if (table.fills_soon && days < 0) {
    messages.add(msg::fill_date_passed(card, file.name, letter, full_on));
  } else if (table.fills_soon && file.age > advice::old_days) {
    messages.add(
        msg::fills_soon_from_today(card, file.name, letter, full_on, days_from_today_text(days), file.age, remedy));
  } else if (table.may_fill_soon && !table.fills_soon && !table.is_nearly_full) {
    messages.add(msg::table_may_fill(
        card, file.name, letter, earliest,
        cards::grouped(round_up(table.forecast.value().upper(file.warning_day) - fullness.used.real())),
        file.date_of(file.warning_day).value_or(""), cards::grouped((fullness.usable() - fullness.used).floor()),
        remedy));
  }
}

}  // namespace

void give_verdict(const LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages) {
  const Snapshot& latest = file.latest();
  warn_of_marks(file, messages);
  warn_of_age(file, thresholds, messages);
  for (const TableStatus& table : file.tables) warn_of_table(file, table, thresholds, messages);
  if (file.numbers_allow) {
    const design::Organization organization = ListingMetrics(latest).organization();
    messages.add(msg::numbers_run_out(
        latest.card, file.name, *file.numbers_allow,
        organization.keyed() || organization.large() ? "into a group" : "with FILEORG X'200' or into a group"));
  }
  if (const auto& plan = file.reorganization; plan && !plan->reasons.empty()) {
    std::string reasons;
    for (const std::string& reason : plan->reasons)
      reasons += cards::prose("{}{:^}.", reasons.empty() ? "" : " ", reason);
    if (!plan->obstacle.empty()) reasons += " The new file could not be sized. " + plan->obstacle;
    messages.add(plan->is_needed ? msg::reorganization_needed(latest.card, file.name, reasons)
                                 : msg::reorganization_advised(latest.card, file.name, reasons));
  }
  for (const MaintenanceAction& maintenance : file.maintenance)
    messages.add((maintenance.is_needed ? msg::upkeep_needed : msg::upkeep_advised)(
        latest.card, file.name, maintenance.reason, maintenance.command));
  warn_of_holes(file, thresholds, messages);
  for (const Comparison& each : file.check) {
    if (each.differs)
      messages.add(msg::prediction_differs(latest.card, file.name, each.title, each.predicted, each.actual));
  }
}

}  // namespace m204::status
