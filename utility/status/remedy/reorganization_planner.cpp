#include "utility/status/remedy/reorganization_planner.hpp"

#include "cards/design/statistics.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "cards/messages/catalogue/status.hpp"
#include "utility/sizing/need/index_cost.hpp"
#include "utility/status/usage/inventory.hpp"

namespace m204::status {
namespace {

using P = Parameter;
using Kind = Amount::Kind;

constexpr Count assumed_variation = 30;

Inventory latest_inventory(const LiveFile& live) {
  cards::Words missing;
  if (inventory_of(live.latest(), missing)) return inventories_of(live.readings).back().held;
  throw cards::Refusal(msg::listing_cannot_size(live.latest().card, live.name, cards::listed(missing, " and ")));
}

std::string way_to_split(const design::File& file) {
  return fmt::format(
      "whose indexes a listing cannot size, so add PROFILE of an unload and ESTIMATE FILE {} (RECORDS={} MEMBERS=AUTO)",
      file.name, design::final_records(file));
}

// What the amount comes to in so many days, by the listings in which it was found in the same way as in the last.
Count in_days(const std::vector<DatedInventory>& past, Amount Inventory::*amount, Count days) {
  std::vector<UsagePoint> points;
  for (const auto& [day, held] : past) {
    if ((held.*amount).kind == (past.back().held.*amount).kind) points.push_back({day, (held.*amount).value});
  }
  return most_by(points, days).ceil();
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
    plan_.records = records_at_horizon();
    if (plan_.records * 2 > file_.organization().record_numbers()) add_record_numbers();
    design::ProjectedTotals& held = file_.estimate.projected.emplace(projected());
    size_table_a();
    if (file_.organization().sorted()) allow_for_overflow(held);
    allow_for_extensions();
    note_bounds();
    plan_.is_near_limit = plan_.records * 100 > file_.organization().record_numbers() * thresholds_.full_percent;
    if (plan_.is_near_limit)
      plan_.changes.push_back(fmt::format(
          "Its records take over {}% of the record numbers that a file can have. Split it into a group, {}.",
          thresholds_.full_percent, way_to_split(file_)));
    plan_.has_growing_records =
        file_.estimate.extensions.has_value() || length_at_horizon() * 100 > now_.record_length() * 105;
    return std::move(plan_);
  }

 private:
  // The file before its last reorganization, while that stands in for a trend.
  [[nodiscard]] const Inventory* before() const {
    const std::optional<EarlierGrowth>& growth = live_.earlier_growth;
    return growth && !growth->inventories.empty() ? &growth->inventories.back().held : nullptr;
  }

  [[nodiscard]] Count at_horizon(Amount Inventory::*amount) const {
    const Count own = in_days(past_, amount, thresholds_.horizon_days);
    const Inventory* old = before();
    if (old == nullptr || !live_.earlier_growth) return own;
    Ratio gain = in_days(live_.earlier_growth->inventories, amount, thresholds_.horizon_days) - (old->*amount).value;
    // The old pages may have bounded the records' length less closely.
    if (amount == &Inventory::record_bytes && now_.records.value > 0 && now_.record_length() < old->record_length())
      gain = gain * now_.record_length() / old->record_length();
    return std::max(own, (now_.*amount).value + gain.ceil());
  }

  // Of what a load clears away and use brings back.
  [[nodiscard]] Count to_come(Amount Inventory::*amount) const {
    const Count now = (now_.*amount).value;
    return std::max(at_horizon(amount) - now, past_.size() > 1 ? now / 4 : now);
  }

  [[nodiscard]] Count length_at_horizon() const {
    return at_horizon(&Inventory::record_bytes) / std::max<Count>(1, at_horizon(&Inventory::records));
  }

  void give(Parameter parameter, Count value) {
    if (!file_.given[parameter]) file_.given[parameter] = {value, old_.card};
  }

  void copy_parameters() {
    for (const P parameter :
         {P::fopt, P::frcvopt, P::filemodl, P::openctl, P::privdef, P::prcldef, P::sellvl, P::readlvl, P::updtlvl,
          P::addlvl, P::breuse, P::recrdopt, P::dreserve, P::pdstrppg, P::pdsize, P::astrppg, P::bpgpmstr}) {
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
    if (!is_organization_given_ && !organization.reuses_numbers() && deleted * 5 > now_.added.value) {
      organization.bits |=
          design::Organization::reuse_bit | (organization.keyed() ? 0 : design::Organization::unordered_bit);
      plan_.changes.push_back(
          fmt::format("{}% of its records have been deleted, so the new file reuses their numbers and space. Keep the "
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
        "FILEORG X'200' trebles its record numbers. Its deferred records are a byte longer, so check the load's "
        "sorts.");
  }

  // By the horizon, at the pace before the file's last reorganization.
  [[nodiscard]] Count as_before(Ratio EarlierGrowth::*growth_rate) const {
    return live_.earlier_growth ? ((*live_.earlier_growth).*growth_rate * thresholds_.horizon_days).ceil() : 0;
  }

  // If a purge is all that the listings show, the records that were added are the only growth to go by.
  [[nodiscard]] Count live_at_horizon() const {
    const bool is_only_a_purge = past_.size() == 2 && is_purge(past_.front().held.records.value, now_.records.value);
    return std::max(now_.records.value + as_before(&EarlierGrowth::records),
                    is_only_a_purge ? now_.records.value + at_horizon(&Inventory::added) - now_.added.value
                                    : at_horizon(&Inventory::records));
  }

  // Without reuse, a record keeps its place even when it has been deleted.
  [[nodiscard]] Count records_at_horizon() const {
    const Count added = std::max(at_horizon(&Inventory::added) - now_.added.value, as_before(&EarlierGrowth::added));
    return std::max(
        {Count{1}, live_at_horizon(), file_.organization().reuses_numbers() ? 0 : now_.records.value + added});
  }

  // What a table comes to by the scan of an earlier listing, at so much a page; or 0 if it does not rest on one.
  [[nodiscard]] Count extrapolated_scan(design::Table which, const Ratio& growth, Count to_a_page) const {
    const TableStatus* table = live_.table(which);
    if (table == nullptr || table->by_old_scans.empty()) return 0;
    return std::max((most_by(table->by_old_scans, thresholds_.horizon_days) * to_a_page).ceil(),
                    (growth * (table->by_old_scans.back().pages * to_a_page).ceil()).ceil());
  }

  // All of a hash file's pages are in use, so they bound its records far less closely than an earlier TABLEB.
  [[nodiscard]] bool rests_on_old_scan() const {
    const TableStatus* table = live_.table(design::Table::b);
    return ListingMetrics(old_).organization().hashed() && table != nullptr && !table->by_old_scans.empty();
  }

  [[nodiscard]] design::ProjectedTotals projected() const {
    const Count live_then = std::max<Count>(1, live_at_horizon());
    const Ratio growth(live_then, std::max<Count>(1, now_.records.value));
    const auto grown = [&](Amount Inventory::*amount) {
      return std::max(at_horizon(amount), now_.records.value == 0 ? 0 : (growth * (now_.*amount).value).ceil());
    };
    const design::Organization old = ListingMetrics(old_).organization();
    const Count by_scan = extrapolated_scan(design::Table::b, growth, old.record_page_bytes());
    const Count bytes = rests_on_old_scan() ? by_scan : std::max(grown(&Inventory::record_bytes), by_scan);
    // An empty file has only its BRECPPG to go by.
    const Count length = now_.records.value == 0
                             ? old.record_page_bytes() / std::max<Count>(1, old_[P::brecppg].value_or(1))
                             : Ratio(bytes, live_then).ceil();
    design::ProjectedTotals projected{old_.card, plan_.records};
    projected.record_bytes = std::max<Count>(1, length - old.record_overhead(ListingMetrics(old_).has_table_x()));
    projected.cells = extrapolated_scan(design::Table::c, growth, design::cells_per_page);
    // Retries may mean that it has filled faster since its scan.
    if (projected.cells == 0 || old_[Counter::cretries] != 0)
      projected.cells = std::max(projected.cells, grown(&Inventory::cells));
    projected.tree_bytes = grown(&Inventory::tree_bytes);
    // The load leaves LRESERVE free on each leaf, and those that split later may end half full.
    const Ratio leaves = Ratio(now_.tree_bytes.value * 100, 85) + 2 * (projected.tree_bytes - now_.tree_bytes.value);
    projected.tree_pages = (leaves / sizing::leaf_bytes * Ratio(102, 100)).ceil();
    projected.list_pages = grown(&Inventory::list_pages);
    projected.object_pages = grown(&Inventory::object_pages);
    projected.segments = (growth * now_.segments).ceil();
    projected.variation = assumed_variation;
    projected.most_cells_percent = std::min(uncrowded_percent, thresholds_.full_percent);
    // At the horizon it should still be short of a warning; with no trend to go by, well short.
    const Count percent = file_.organization().hashed() ? projected.most_cells_percent : thresholds_.full_percent;
    projected.headroom = (Ratio(past_.size() > 1 || live_.earlier_growth ? 100 : 120, percent) * 100).ceil() - 100;
    return projected;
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

  // The load puts every record on a master page, and fills it. So those that come later overflow, though they may not
  // have before, unless their keys open new pages. The overflow areas fill unevenly, and get a quarter more room.
  void allow_for_overflow(design::ProjectedTotals& held) {
    const Ratio margin(5, 4);
    const Count later = plan_.records - now_.records.value;
    const Count overflowing = std::min(later, at_horizon(&Inventory::overflow) - now_.overflow.value);
    const Count on_master_pages = std::max<Count>(1, plan_.records - overflowing);
    file_.estimate.presorted = {Ratio(on_master_pages * 100, plan_.records).ceil(), old_.card};
    const Ratio new_pages(at_horizon(&Inventory::opened) - now_.opened.value, std::max<Count>(1, now_.opened.value));
    const Count in_order = (new_pages * std::max<Count>(0, now_.records.value - now_.overflow.value)).floor();
    held.overflow_room = margin * std::max(later - in_order, to_come(&Inventory::overflow)) / plan_.records;
    const Ratio extra_pages =
        margin * to_come(&Inventory::extra_overflow) / std::max(Ratio(1), records_to_a_page(old_));
    held.extra_overflow_pages =
        std::max(extra_pages.ceil(), old_[P::bextovfl].value_or(0) * std::max<Count>(1, old_[P::bpgpovfl].value_or(0)));
  }

  // The load stores each record whole. Table X is for what they go on to grow by, as they did before.
  void allow_for_extensions() {
    const bool had_table_x = ListingMetrics(old_).has_table_x();
    const bool is_refused = file_.organization().keyed() || design::value_or(file_.given[P::xsize], 1) == 0;
    // Just after a load, the file that it was shows better what its extensions are like.
    const Inventory* old = before();
    const Inventory& shape = old != nullptr && old->extensions.value > now_.extensions.value ? *old : now_;
    if (is_refused || (!had_table_x && shape.extensions.value * 20 <= shape.records.value)) return;
    const Count extensions = std::max<Count>(1, shape.extensions.value);
    const bool is_measured = &shape == &now_ ? had_table_x : shape.extension_bytes.value > 0;
    const Count length = std::clamp<Count>(
        is_measured ? Ratio(shape.extension_bytes.value, extensions).ceil() : shape.record_length() / 2, 20,
        design::usable_page_bytes / 2);
    // Those of records longer than a page are placed by the load itself.
    const Ratio avoidable(std::max<Count>(0, avoidable_extensions(shape)), extensions);
    const Ratio bytes = std::max(avoidable * to_come(&Inventory::extension_bytes),
                                 Ratio(length_at_horizon() - now_.record_length()) * now_.records.value);
    file_.estimate.extensions = {
        std::max({Count{1}, (avoidable * to_come(&Inventory::extensions)).ceil(), (bytes / length).ceil()}), old_.card};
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
          fmt::format("A record has {} bytes at most, by the pages in use. The output of TABLEB would measure it.",
                      now_.record_length()));
    if (now_.record_bytes.kind == Kind::guess)
      bounds.push_back(
          fmt::format("A record has {} bytes at most, if the deleted ones were as long as the rest. The output of "
                      "TABLEB would measure it.",
                      now_.record_length()));
    bounds.push_back(fmt::format("Lengths are taken to vary by {}%.", assumed_variation));
    if (now_.cells.kind == Kind::counted) {
      bounds.emplace_back("Table C's cells may be those of values that have gone.");
    } else if (live_.table(design::Table::c) != nullptr) {
      bounds.emplace_back("Table C's cells are carried forward from an earlier TABLEC. A new one would count them.");
    } else {
      bounds.push_back(fmt::format(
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
                                           "split it into a group, " + way_to_split(file)));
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
        "; but first leave out BPGPMSTR and BPGPOVFL, whose overflow areas take that many pages to hold its growth";
    return refusal;
  }
  const Count least = Ratio(design::final_records(file), file.organization().record_numbers()).ceil();
  refusal.text += fmt::format(": that takes {} files at least, {}", std::max<Count>(2, least), way_to_split(file));
  return refusal;
}

}  // namespace m204::status
