// The messages about a live file. Whatever must be done draws a warning, so the return code agrees with the report.
#include "cards/base/calendar.hpp"
#include "cards/messages/catalogue/status.hpp"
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

void warn_of_days_since(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds,
                        Count today, cards::Messages& messages) {
  const Snapshot& latest = file.latest();
  const Count listed = latest.day.value_or(today);
  std::optional<Count> days = table.days_left;
  // Since an old listing, a recent pace that looked like noise has had time to prove real.
  if (today - listed > old_days && table.forecast && table.forecast->recent)
    days = earlier(days, table.forecast->recent->day_reaching(table.fullness.usable()));
  if (!days) return;
  const Count fills_on = listed + *days;
  const std::string_view letter = design::letter_of(table.table);
  if (fills_on < today) {
    messages.add(msg::fill_date_passed(latest.card, file.name, letter, design::date_text(fills_on)));
  } else if (!table.fills_soon && fills_on - today <= thresholds.warning_days) {
    messages.add(
        msg::fills_soon_from_today(latest.card, file.name, letter, design::date_text(fills_on), fills_on - today));
  }
}

// They are pressing once there is little room after them.
void warn_of_holes(const LiveFile& file, const design::Thresholds& thresholds, cards::Messages& messages) {
  if (!file.calls_for_compacte()) return;
  const Snapshot& latest = file.latest();
  const Count size = latest[Parameter::esize].value_or(0);
  const Count opened = latest[Counter::ehighpg].value_or(0) + 1;
  const std::string reason = fmt::format("Table E has {} free pages in holes, and {} at its end",
                                         file.health.table_e_holes.value_or(0), std::max<Count>(0, size - opened));
  messages.add((opened * 100 > size * thresholds.full_percent ? msg::upkeep_needed : msg::upkeep_advised)(
      latest.card, file.name, reason, "COMPACTE"));
}

std::string condition_of(const TableStatus& table, Count listed) {
  if (table.grows_as_before) return ", if it grows as before its reorganization";
  if (!table.forecast || !table.forecast->is_accelerating) return "";
  return fmt::format(", if the faster pace since {} goes on", design::date_text(listed - table.forecast->recent_days));
}

void warn_of_table(const LiveFile& file, const TableStatus& table, const design::Thresholds& thresholds, Count today,
                   cards::Messages& messages) {
  const Snapshot& latest = file.latest();
  const std::string_view letter = design::letter_of(table.table);
  const std::string remedy = remedy_for(file, table);
  const Fullness& fullness = table.fullness;
  if (table.is_nearly_full) {
    const Count room = std::max<Count>(1, fullness.size - fullness.reserve);
    const std::string share =
        (fullness.used * 100 / room).decimal(1) + (fullness.reserve > 0 ? "% (short of its reserve)" : "%");
    messages.add(msg::table_nearly_full(latest.card, file.name, letter, share,
                                        (fullness.limit(thresholds.full_percent) * 100 / room).decimal(1), remedy));
  }
  if (!latest.day) return;
  const Count fills_on = *latest.day + table.days_left.value_or(0);
  if (table.fills_soon) {
    messages.add(msg::table_fills_soon(latest.card, file.name, letter, design::date_text(fills_on),
                                       table.days_left.value_or(0), condition_of(table, *latest.day), remedy));
  } else if (table.may_burst() && !table.is_nearly_full) {
    messages.add(msg::table_may_burst(latest.card, file.name, letter, (fullness.usable() - table.burst_from).floor(),
                                      (table.burst.to.pages - table.burst.from.pages).ceil(),
                                      table.burst.to.day - table.burst.from.day,
                                      design::date_text(*latest.day + table.burst.to.day), remedy));
  }
  warn_of_days_since(file, table, thresholds, today, messages);
}

}  // namespace

void give_verdict(const LiveFile& file, const design::Thresholds& thresholds, Count today, cards::Messages& messages) {
  const Snapshot& latest = file.latest();
  warn_of_marks(file, messages);
  if (latest.day && today - *latest.day > old_days)
    messages.add(msg::listing_is_old(latest.card, file.name, today - *latest.day));
  for (const TableStatus& table : file.tables) warn_of_table(file, table, thresholds, today, messages);
  if (file.numbers_allow) {
    const design::Organization organization = ListingMetrics(latest).organization();
    messages.add(msg::numbers_run_out(
        latest.card, file.name, *file.numbers_allow,
        organization.keyed() || organization.large() ? "into a group" : "with FILEORG X'200' or into a group"));
  }
  if (const auto& plan = file.reorganization; plan && !plan->reasons.empty()) {
    const std::string reasons = cards::joined(plan->reasons, "; ") +
                                (plan->obstacle.empty() ? "" : "; but it could not be sized: " + plan->obstacle);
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
