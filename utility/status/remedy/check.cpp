#include "utility/status/remedy/check.hpp"

#include "utility/sizing/fit/sizes.hpp"

namespace m204::status {
namespace {

using P = Parameter;

std::optional<Count> cells_in(const Snapshot& reading) {
  const std::optional<Fullness> table = ListingMetrics(reading).fullness(design::Table::c);
  return reading[Counter::slots_used] || !table ? reading[Counter::slots_used]
                                                : (table->used * design::cells_per_page).ceil();
}

}  // namespace

const Snapshot& reading_after_load(const LiveFile& live, Count records) {
  const auto distance = [&](const Snapshot& reading) {
    return records == 0 ? 0 : std::abs(ListingMetrics(reading).live_records().value_or(0) - records);
  };
  const auto loaded = std::find_if(live.readings.begin(), live.readings.end(),
                                   [&](const Snapshot& each) { return each.era == live.latest().era; });
  return *std::min_element(loaded, live.readings.end(),
                           [&](const Snapshot& a, const Snapshot& b) { return distance(a) < distance(b); });
}

Count percent_deleted(const Snapshot& reading) {
  const Count added = ListingMetrics(reading).records_added().value_or(0);
  return added <= 0 ? 0 : (added - ListingMetrics(reading).live_records().value_or(added)) * 100 / added;
}

design::GivenParameters loaded_under(const Snapshot& reading) {
  design::GivenParameters given;
  const bool has_table_x = ListingMetrics(reading).has_table_x();
  for (const P parameter :
       {P::fileorg, P::recrdopt, P::brecppg, P::breserve, P::bsize, P::xsize, P::xrecppg, P::xreserve, P::dreserve,
        P::bpgpmstr, P::bpgpovfl, P::astrppg, P::fvfpg, P::mvfpg, P::pdstrppg, P::pdsize}) {
    const std::optional<Count> value = reading[parameter];
    const cards::Limits limits = design::rule_of(parameter).limits;
    const bool applies = has_table_x || (parameter != P::xrecppg && parameter != P::xreserve);
    if (applies && value && *value >= limits.least && *value <= limits.most) given[parameter] = {*value, reading.card};
  }
  if (!has_table_x) given[P::xsize] = {0, reading.card};
  return given;
}

std::vector<Comparison> check_prediction(const Snapshot& reading, design::File file, design::SizingOptions options) {
  ListingMetrics metrics(reading);
  const Count records = metrics.live_records().value_or(design::estimated_records(file));
  if (records == 0) return {};
  design::give_all(file.given, loaded_under(reading));
  file.resized = {};
  design::forget_later_life(file);
  options.method = design::Method::fit;
  const design::Statistics statistics = design::statistics_at(file, records);
  sizing::Need need;
  cards::Messages discarded;
  if (!discarded.attempt([&] { need = sizing::size_file({file, statistics, options}, discarded).need; })) return {};

  std::vector<Comparison> check;
  const auto add = [&](std::string_view key, std::string_view title, Count predicted, std::optional<Count> actual) {
    // One page more or less is rounding.
    const Count apart = std::abs(actual.value_or(0) - predicted);
    if (actual)
      check.push_back({key, title, predicted, *actual, apart > 1 && apart * 100 > options.headroom * predicted});
  };
  add("records", "records", design::estimated_records(file), metrics.live_records());
  if (!metrics.organization().hashed())
    add("table_b_pages", "Table B pages", need.b_pages, metrics.pages_opened(design::Table::b));
  if (metrics.has_table_x())
    add("table_x_pages", "Table X pages", need.usage.x_pages, metrics.pages_opened(design::Table::x));
  add("extension_records", "extension records", need.usage.extensions, metrics.net(Counter::extnadd, Counter::extndel));
  // Beside the records, a few extensions either way are nothing.
  if (!check.empty() && check.back().key == "extension_records" &&
      std::abs(check.back().actual - check.back().predicted) * 1000 < records)
    check.back().differs = false;
  // Until deferred updates are applied, the indexes lack them.
  if (!reading.is_marked(marks::deferred)) {
    add("table_c_cells", "Table C cells", need.cells, cells_in(reading));
    add("table_d_pages", "Table D pages", need.d_pages(), reading[Counter::dpgsused]);
    add("tree_bytes", "tree bytes", need.tree_bytes, reading[Counter::oinbytes]);
  }
  if (file.uses_table_e() || reading[Counter::epgsused] > 0)
    add("table_e_pages", "Table E pages", need.e_pages, reading[Counter::epgsused]);
  return check;
}

void allow_for_planned_fullness(LiveFile& live, const design::SizingOptions& options) {
  const auto differs = [](const Comparison& each) { return each.differs; };
  const bool is_first_listing =
      live.readings.size() == 1 || live.readings[live.readings.size() - 2].era != live.latest().era;
  if (!is_first_listing || live.check.empty() || std::any_of(live.check.begin(), live.check.end(), differs)) return;
  // A load may come out a little over the prediction, so a fifth of the headroom may be gone.
  const Ratio kept = 1 + options.headroom * Ratio(4, 500);
  for (TableStatus& table : live.tables) {
    table.is_as_planned = table.fullness.used * kept <= table.fullness.usable();
    table.is_nearly_full = table.is_nearly_full && !table.is_as_planned;
  }
}

}  // namespace m204::status
