#include "utility/status/remedy/reorganization_planner.hpp"

#include "cards/base/prose.hpp"
#include "cards/design/statistics.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/base/confidence.hpp"
#include "utility/status/forecast/advice_thresholds.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using P = Parameter;
using Kind = Amount::Kind;
using Course = design::Totals::Course;

constexpr Count assumed_variation = 30;

Inventory latest_inventory(const LiveFile& live) {
  cards::Words missing;
  if (inventory_of(live.latest(), missing)) return inventories_of(live.readings).back().held;
  throw cards::Refusal(msg::listing_cannot_size(live.latest().card, live.name, cards::listed(missing, " and ")));
}

std::string way_to_split(const design::File& file) {
  return cards::prose(
      ". A listing cannot size their indexes, so add PROFILE of an unload, and ESTIMATE FILE {} (RECORDS={:=} "
      "MEMBERS=AUTO)",
      file.name, design::final_records(file));
}

class ReorganizationPlanner {
 public:
  ReorganizationPlanner(const LiveFile& live, const design::Thresholds& thresholds, design::File& file)
      : live_(live),
        old_(live.latest()),
        thresholds_(thresholds),
        file_(file),
        now_(latest_inventory(live)),
        past_(inventories_of(live.readings)) {}

  Reorganization describe() {
    copy_parameters();
    choose_organization();
    set_records();
    const Count numbers = file_.organization().reuses_numbers() ? plan_.records : now_.records.value + added_;
    if (numbers * 2 > file_.organization().record_numbers()) add_record_numbers();
    file_.estimate.totals = totals();
    set_headroom();
    size_table_a();
    allow_for_extensions();
    if (!file_.estimate.extensions) give(P::xsize, 0);  // VARIATION alone would bring a Table X.
    note_bounds();
    plan_.is_near_limit = numbers * 100 > file_.organization().record_numbers() * thresholds_.full_percent;
    if (plan_.is_near_limit)
      plan_.changes.push_back(cards::prose(
          "Its records take over {}% of the record numbers that a file can have. Split it into a group of files{}.",
          thresholds_.full_percent, way_to_split(file_)));
    plan_.has_growing_records =
        file_.estimate.extensions.has_value() || length_at_horizon() * 100 > now_.record_length() * 105;
    plan_.unload_bytes = now_.record_bytes.value;
    return std::move(plan_);
  }

 private:
  // By the listings in which it was found in the same way as in the newest. Empty if they show no trend.
  [[nodiscard]] std::optional<Count> gain_in(Amount Inventory::*amount) const {
    std::vector<Observation> observations;
    for (const auto& [day, era, held] : past_) {
      if ((held.*amount).kind == (now_.*amount).kind)
        observations.push_back({day, static_cast<double>((held.*amount).value), era});
    }
    const std::optional<Forecast> forecast = forecast_of(observations);
    if (!forecast) return std::nullopt;
    return std::max<Count>(0, round_up(forecast->expected(live_.horizon_day)) - (now_.*amount).value);
  }

  [[nodiscard]] Count at_horizon(Amount Inventory::*amount) const {
    return (now_.*amount).value + gain_in(amount).value_or(0);
  }

  // For what a load clears away and use brings back: a quarter of it at least, and with no trend all of it.
  [[nodiscard]] Count to_come(Amount Inventory::*amount) const {
    const Count now = (now_.*amount).value;
    return std::max(gain_in(amount).value_or(now), now / 4);
  }

  [[nodiscard]] Count length_at_horizon() const {
    return at_horizon(&Inventory::record_bytes) / std::max<Count>(1, at_horizon(&Inventory::records));
  }

  void give(Parameter parameter, Count value) {
    if (!file_.given[parameter]) file_.given[parameter] = {value, old_.card};
  }

  void copy_parameters() {
    for (const P parameter : {P::fopt, P::frcvopt, P::filemodl, P::openctl, P::privdef, P::prcldef, P::sellvl,
                              P::readlvl, P::updtlvl, P::addlvl, P::breuse, P::recrdopt, P::dreserve, P::pdstrppg,
                              P::pdsize, P::astrppg, P::bpgpmstr, P::bextovfl}) {
      const design::ParameterRule& rule = design::rule_of(parameter);
      const Count value = old_[parameter].value_or(rule.preset);
      const bool is_sized = parameter == P::astrppg || parameter == P::pdstrppg;
      if (old_[parameter] && (value != rule.preset || is_sized) && value >= rule.limits.least &&
          value <= rule.limits.most)
        give(parameter, value);
    }
    for (const P parameter : design::parameters_reset_after_load) {
      const design::Given<Count>& given = file_.given[parameter];
      if (!given || given->place.card != old_.card.card) continue;
      const Count for_load = design::value_for_load(parameter, given->value);
      if (for_load != given->value) file_.resets.push_back({parameter, given->value, old_.card, for_load, true});
    }
  }

  void choose_organization() {
    is_organization_given_ = file_.given[P::fileorg].has_value();
    design::Organization organization = ListingMetrics(old_).organization();
    const Count deleted = now_.added.value - now_.records.value;
    if (!is_organization_given_ && !organization.reuses_numbers() &&
        deleted * 100 > now_.added.value * advice::deleted_percent) {
      organization.bits |=
          design::Organization::reuse_bit | (organization.keyed() ? 0 : design::Organization::unordered_bit);
      plan_.changes.push_back(
          cards::prose("{}% of its records have been deleted, so the new file reuses their numbers and space. Keep the "
                       "old FILEORG if an "
                       "application relies on the order of entry, or deletes records that have INVISIBLE fields.",
                       deleted * 100 / now_.added.value));
    }
    give(P::fileorg, organization.bits);
  }

  void add_record_numbers() {
    const design::Organization organization = file_.organization();
    if (is_organization_given_ || organization.keyed() || organization.large()) return;
    file_.given[P::fileorg] = {organization.bits | design::Organization::large_bit, old_.card};
    plan_.changes.emplace_back(
        "FILEORG X'200' triples its record numbers. The records that a load writes for its index sorts are then a byte "
        "longer, so check your sort steps.");
  }

  // The load has the live records. Then they come and go as the listings show. If a purge is all that those show of
  // the live records, none is taken to go.
  void set_records() {
    const std::optional<Count> added = gain_in(&Inventory::added);
    const Count gained = gain_in(&Inventory::records).value_or(added.value_or(0));
    added_ = std::max(gained, added.value_or(0));
    const Count deleted = added_ - gained;
    if (file_.organization().sorted()) allow_for_overflow(added.has_value());
    file_.estimate.records = {std::max<Count>(1, now_.records.value), old_.card};
    if (added || added_ > 0) file_.estimate.traffic = {live_.horizon_day, added_, deleted};
    plan_.records = design::final_records(file_);
  }

  // The load fills every master page. So later records overflow, though they may not have before, unless their keys
  // open new pages. With no trend, as many overflow as have done so far.
  void allow_for_overflow(bool has_trend) {
    if (!has_trend) added_ = now_.overflow.value;
    const Ratio new_pages(gain_in(&Inventory::opened).value_or(0), std::max<Count>(1, now_.opened.value));
    const Count in_order = (new_pages * std::max<Count>(0, now_.added.value - now_.overflow.value)).floor();
    const Count overflowing = std::min(added_, std::max(added_ - in_order, to_come(&Inventory::overflow)));
    file_.estimate.later_overflow = Ratio(overflowing, std::max<Count>(1, added_)).in_thousandths();
  }

  [[nodiscard]] Ratio growth() const { return {plan_.records, std::max<Count>(1, now_.records.value)}; }

  // By its own trend, or in step with the records if that is more.
  [[nodiscard]] Course course_of(Amount Inventory::*amount) const {
    const Count now = (now_.*amount).value;
    return {now, std::max(at_horizon(amount), now_.records.value == 0 ? 0 : (growth() * now).ceil())};
  }

  // The same by the scan of an earlier listing, at so much to a page.
  [[nodiscard]] std::optional<Course> by_old_scan(design::Table which, Count to_a_page) const {
    const TableStatus* table = live_.table(which);
    if (table == nullptr || !table->old_scan) return std::nullopt;
    const auto at = [&](Count day) { return round_up((*table->old_scan)(day) * static_cast<double>(to_a_page)); };
    return Course{at(0), std::max(at(live_.horizon_day), (growth() * at(0)).ceil())};
  }

  // All of a hash file's pages are in use, so they bound its records far less closely than an earlier TABLEB.
  [[nodiscard]] bool rests_on_old_scan() const {
    return ListingMetrics(old_).organization().hashed() && by_old_scan(design::Table::b, 1);
  }

  // At the horizon, as they may lengthen. An empty file has only its BRECPPG to go by.
  [[nodiscard]] Count record_length() const {
    const Count page = ListingMetrics(old_).organization().record_page_bytes();
    if (now_.records.value == 0) return page / std::max<Count>(1, old_[P::brecppg].value_or(1));
    const Count scanned = by_old_scan(design::Table::b, page).value_or(Course()).at_end;
    return Ratio(rests_on_old_scan() ? scanned : std::max(scanned, course_of(&Inventory::record_bytes).at_end),
                 plan_.records)
        .ceil();
  }

  [[nodiscard]] Course cells() const {
    const Course counted = course_of(&Inventory::cells);
    const std::optional<Course> scanned = by_old_scan(design::Table::c, design::cells_per_page);
    // Retries may mean that it has filled faster since its scan.
    return scanned && (old_[Counter::cretries] == 0 || scanned->at_end > counted.at_end) ? *scanned : counted;
  }

  [[nodiscard]] design::Totals totals() const {
    ListingMetrics metrics(old_);
    const Count segments = now_.segments.value;
    const Ratio more_numbers(at_horizon(&Inventory::opened), std::max<Count>(1, now_.opened.value));
    return {old_.card,
            std::max<Count>(1, record_length() - metrics.organization().record_overhead(metrics.has_table_x())),
            cells(),
            course_of(&Inventory::tree_bytes),
            {now_.tree_pages.value, at_horizon(&Inventory::tree_pages)},
            course_of(&Inventory::list_pages),
            course_of(&Inventory::object_pages),
            {segments, (std::max(growth(), more_numbers) * segments).ceil()}};
  }

  // At the horizon it should still be short of a warning; with no trend to go by, well short.
  void set_headroom() {
    const Count cells_percent = std::min(uncrowded_percent, thresholds_.full_percent);
    const Count percent = file_.organization().hashed() ? cells_percent : thresholds_.full_percent;
    const Count held = 100 + (live_.has_trend() ? 0 : advice::unknown_growth_percent);
    file_.estimate.least_headroom = (Ratio(held, percent) * 100).ceil() - 100;
    file_.estimate.least_cell_headroom = Ratio(100 * (100 - cells_percent), cells_percent);
    file_.estimate.variation = {assumed_variation, old_.card};
  }

  // Retries do not say which section is crowded, so each is doubled, within its limit.
  void size_table_a() {
    const Count factor = old_[Counter::aretries].value_or(0) > 0 ? 2 : 1;
    const Count most_names = file_.organization().dictionary_slots() / design::with_defaults(file_.given)[P::astrppg];
    // More slots than these would rule out its KEY fields.
    const Count most_with_keys = design::most_plain_fields / design::with_defaults(file_.given)[P::astrppg];
    if (const Count pages = old_[P::atrpg].value_or(0); pages > 0)
      give(P::atrpg, std::clamp<Count>(pages <= most_with_keys ? most_with_keys : most_names, 1, factor * pages));
    for (const P section : {P::fvfpg, P::mvfpg}) {
      if (old_[section].value_or(0) > 0)
        give(section, std::min(design::rule_of(section).limits.most, factor * old_[section].value_or(0)));
    }
  }

  // Just after a load, the file that it was shows better what its extensions are like.
  [[nodiscard]] const Inventory& most_extended() const {
    const auto old =
        std::find_if(past_.rbegin(), past_.rend(), [&](const DatedInventory& each) { return each.era != old_.era; });
    const bool is_recent = old != past_.rend() && -old->day < thresholds_.horizon_days;
    return is_recent && old->held.extensions.value > now_.extensions.value ? old->held : now_;
  }

  // The load stores each record whole. Table X is for what they go on to grow by, as they did before.
  void allow_for_extensions() {
    const bool had_table_x = ListingMetrics(old_).has_table_x();
    const bool is_refused = file_.organization().keyed() || design::value_or(file_.given[P::xsize], 1) == 0;
    const Inventory& shape = most_extended();
    if (is_refused || (!had_table_x && shape.extensions.value * 100 <= shape.records.value * advice::table_x_percent))
      return;
    const Count extensions = std::max<Count>(1, shape.extensions.value);
    const Count length =
        std::clamp<Count>(shape.extension_bytes.value > 0 ? Ratio(shape.extension_bytes.value, extensions).ceil()
                                                          : shape.record_length() / 2,
                          20, design::usable_page_bytes / 2);
    // Those of records longer than a page are placed by the load itself.
    const Ratio avoidable(std::max<Count>(0, avoidable_extensions(shape)), extensions);
    const Ratio bytes = std::max(avoidable * to_come(&Inventory::extension_bytes),
                                 Ratio(length_at_horizon() - now_.record_length()) * now_.records.value);
    const Count at_end =
        std::max({Count{1}, (avoidable * to_come(&Inventory::extensions)).ceil(), (bytes / length).ceil()});
    // EXTENSIONS are those of the records that are loaded, and grow with the file.
    file_.estimate.extensions = {(at_end / growth()).ceil(), old_.card};
    file_.estimate.extension_length = {length, old_.card};
    if (!had_table_x)
      plan_.changes.emplace_back(
          "Table X takes the extensions of records that grow, so that they use up no record numbers.");
  }

  void note_bounds() {
    std::vector<std::string>& bounds = plan_.bounds;
    if (rests_on_old_scan())
      bounds.emplace_back("The records' length is carried forward from an earlier TABLEB. A new one would measure it.");
    if (now_.record_bytes.kind == Kind::bound && !rests_on_old_scan())
      bounds.push_back(
          cards::prose("A record has {} bytes at most, by the pages in use. The output of TABLEB would measure it.",
                       now_.record_length()));
    if (now_.record_bytes.kind == Kind::guess)
      bounds.push_back(
          cards::prose("A record has {} bytes at most, if the deleted ones were as long as the rest. The output of "
                       "TABLEB would measure it.",
                       now_.record_length()));
    bounds.push_back(cards::prose("Record lengths are assumed to vary by {}%.", assumed_variation));
    if (now_.cells.kind == Kind::counted) {
      bounds.emplace_back("Table C's count of cells may include values that no record has any more.");
    } else if (live_.table(design::Table::c) != nullptr) {
      bounds.emplace_back("Table C's cells are carried forward from an earlier TABLEC. A new one would count them.");
    } else {
      bounds.push_back(cards::prose(
          "Table C is taken to have {} cells in use, by its size and retries. The output of TABLEC would count them.",
          now_.cells.value));
    }
    bounds.emplace_back(
        "Table D's lists, bitmaps and procedures are taken as they are, though a load may pack them closer.");
    bounds.emplace_back(old_[P::atrpg] && old_[P::fvfpg] && old_[P::mvfpg]
                            ? "Nothing shows how full Table A is, so it stays as it is unless it has had retries."
                            : "The listing lacks the sizes of Table A. Give the new file those of the old.");
  }

  const LiveFile& live_;
  const Snapshot& old_;
  const design::Thresholds& thresholds_;
  design::File& file_;
  Inventory now_;
  std::vector<DatedInventory> past_;  // With the latest.
  Reorganization plan_;
  Count added_ = 0;  // Records, by the horizon.
  bool is_organization_given_ = false;
};

}  // namespace

ReorganizedFile plan_reorganization(const LiveFile& live, const design::Thresholds& thresholds, design::File file) {
  Reorganization plan = ReorganizationPlanner(live, thresholds, file).describe();
  return {std::move(file), std::move(plan)};
}

void warn_of_gaps(const LiveFile& live, const design::File& file, cards::Messages& messages) {
  messages.add(msg::sized_from_listing(file.place, file.name, live.latest().listing));
  cards::Words absent;
  for (const P parameter : {P::fileorg, P::atrpg, P::fvfpg, P::mvfpg}) {
    if (!live.latest()[parameter] && (!file.given[parameter] || file.is_from_listing(parameter)))
      absent.push_back(design::name_of(parameter));
  }
  if (!absent.empty())
    messages.add(msg::listing_leaves_doubt(file.place, file.name, "the listing lacks " + cards::listed(absent, " and "),
                                           "add VIEW FPARMS and VIEW TABLES to it, or give them on PARAMETER"));
  if (live.reorganization && live.reorganization->is_near_limit)
    messages.add(msg::listing_leaves_doubt(file.place, file.name,
                                           "its records take nearly all the record numbers that a file can have",
                                           "split it into a group of files" + way_to_split(file)));
  if (latest_inventory(live).record_bytes.kind == Kind::guess)
    messages.add(msg::listing_leaves_doubt(file.place, file.name,
                                           "its deleted records are taken to have been as long as the rest",
                                           "add the output of TABLEB to the listing"));
}

void tell_of_lost_parameters(const LiveFile& live, const design::File& file, cards::Messages& messages) {
  std::vector<std::string> lost;
  const auto add = [&](std::initializer_list<P> parameters) {
    for (const P parameter : parameters) {
      const std::optional<Count> value = live.latest()[parameter];
      if (value && *value != design::rule_of(parameter).preset && !file.given[parameter])
        lost.push_back(fmt::format("{}={}", design::name_of(parameter), design::value_text(parameter, *value)));
    }
  };
  add({P::openctl, P::privdef, P::prcldef, P::sellvl, P::readlvl, P::updtlvl, P::addlvl});
  const bool loses_security = !lost.empty();
  add({P::fileorg, P::fopt, P::frcvopt, P::filemodl, P::recrdopt});
  if (!file.has_table_x()) add({P::xsize});
  if (!lost.empty())
    messages.add(
        (loses_security ? msg::security_lost : msg::parameters_lost)(file.place, file.name, cards::joined(lost, ",")));
}

cards::Message with_way_to_split(cards::Message refusal, const design::File& file) {
  if (refusal.id != msg::past_record_limit.id()) return refusal;
  if (file.given[P::bpgpovfl] && design::final_records(file) * 2 <= file.organization().record_numbers()) {
    refusal.text +=
        " But first leave out BPGPMSTR and BPGPOVFL. It is their overflow areas that take so many pages to hold its "
        "growth.";
    return refusal;
  }
  const Count least = Ratio(design::final_records(file), file.organization().record_numbers()).ceil();
  refusal.text += cards::prose(" That takes at least {} files{}.", std::max<Count>(2, least), way_to_split(file));
  return refusal;
}

}  // namespace m204::status
