#include "utility/sizing/advice/advice.hpp"

#include <map>

#include "cards/base/prose.hpp"
#include "cards/design/derived.hpp"
#include "cards/messages/catalogue/design.hpp"
#include "cards/messages/catalogue/profile.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "cards/statements/field_names.hpp"
#include "devices/quantity.hpp"
#include "utility/sizing/life/record_life.hpp"
#include "utility/sizing/need/record_pages.hpp"

namespace m204::sizing {
namespace {

using A = Attribute;
using P = Parameter;

constexpr int most_splits_tried = 20;  // Each is a sizing of the whole file.

class Adviser {
 public:
  Adviser(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages)
      : inputs_(inputs), file_(inputs.file), values_(sizes.final), sizes_(sizes), messages_(messages) {}

  void organization() {
    const design::Organization organization = inputs_.organization;
    const cards::Place place = place_of(P::fileorg);
    const auto& updates = file_.estimate.updates;
    if (organization.reuses_numbers() && updates && updates->value == design::Updates::deferred)
      messages_.add(msg::deferred_with_reuse(updates->place));
    if (organization.unordered() && !organization.reuses_numbers()) messages_.add(msg::unordered_without_reuse(place));
    const Count reachable_percent =
        std::max<Count>(0, organization.record_page_bytes() - values_[P::breserve]) * 100 / design::usable_page_bytes;
    if (organization.unordered() && values_[P::breuse] > reachable_percent) {
      messages_.add(
          msg::reuse_never_met(place_of(P::breuse), values_[P::breserve], values_[P::breuse], reachable_percent + 1));
    }
    if (organization.enhanced()) messages_.add(msg::enhanced_and_file_load(place));
    if (organization.sorted())
      messages_.add(msg::load_in_order(place, design::value_or(file_.estimate.presorted, 100).decimal()));
    const Field* sort_key = file_.field_with(design::KeyRole::sort);
    const design::Timeline timeline = design::timeline_of(file_);
    if (sort_key != nullptr && later_keys_may_ascend(inputs_) &&
        timeline.stored(timeline.last_day()) > timeline.loaded())
      messages_.add(msg::later_keys_overflow(place, file_.name, sort_key->name));
    if (organization.enhanced() && !file_.uses_table_e() && !file_.given[P::esize])
      messages_.add(msg::table_e_advised(place));
    if (!organization.hashed()) return;
    const Field* key = file_.field_with(design::KeyRole::hash);
    const auto is_open = [](const design::ValueClass& values) { return values.is_average && values.records > 1; };
    if (key != nullptr && !key->estimate.cards.empty() && !inputs_.keeps_worksheet() &&
        std::any_of(statistics_of(*key).classes.begin(), statistics_of(*key).classes.end(), is_open))
      messages_.add(msg::hash_skew_is_open(key->estimate.cards.back(), key->name, design::field_name_text(key->name)));
    const bool is_assumed = key != nullptr && file_.has_estimates() && statistics_of(*key).classes.empty();
    messages_.add(msg::hash_cannot_grow(
        place, file_.name,
        is_assumed ? cards::prose(" It is sized for keys that never repeat. If {} does, give its VALUES.", key->name)
                   : ""));
  }

  // A completed deck is no surer than the part of the file that it was measured from.
  void sampled_load() {
    if (file_.profile || file_.estimate.loads.empty()) return;
    const design::LoadEstimate& load = file_.estimate.loads.front();
    if (load.sampling == design::Sampling::front)
      messages_.add(msg::front_of_file(load.place,
                                       "these figures were measured from what seems to be the start of the file", ""));
    const Field* key = file_.field_with(design::KeyRole::hash);
    if (load.sampling == design::Sampling::random && key != nullptr && key->estimate.found.records)
      messages_.add(msg::sampled_hash_key(load.place, key->name));
  }

  void invisible_fields() {
    for (const Field& field : file_.fields) {
      if (inputs_.organization.reuses_numbers() && field.has(A::invisible))
        messages_.add(msg::invisible_with_reuse(field.place, field.name));
    }
  }

  void fields() {
    bool has_large_object = false;
    for (const Field& field : file_.fields) {
      if (field.is_ordered()) splits(field);
      if (field.is_ordered() && file_.is_updated_online()) descending_keys(field);
      if (field.is_unicode() && !field.is_large_object())
        messages_.add(msg::unicode_in_table_e(field.place, field.name));
      has_large_object = has_large_object || field.is_large_object();
    }
    if (has_large_object && !inputs_.organization.enhanced())
      messages_.add(msg::contiguous_objects(file_.place, file_.name));
  }

  void table_a() {
    if (values_[P::atrpg] == 2 && dictionary_need(inputs_).names.pages(values_[P::astrppg], Ratio(4, 5)) == 1) {
      const std::optional<Sizes> then = tried_with(P::atrpg, 1);
      if (then && then->shortfalls.size() <= sizes_.shortfalls.size())
        messages_.add(msg::dictionary_just_over(place_of(P::atrpg), file_.name, pages_then(*then)));
    }
    if (values_[P::fvfpg] > 2) few_valued();
  }

  void records() {
    const Need& need = sizes_.need;
    const Count records = inputs_.statistics.records;
    if (records == 0) return;
    growth_after_loading();
    if (wants_table_x(inputs_, need.usage)) {
      table_x();
    } else if (!inputs_.has_table_x && !inputs_.organization.keyed() && !file_.given[P::xsize] &&
               !file_.estimate.is_static) {
      messages_.add(msg::table_x_advised(file_.place));
    }
    long_records();
    const Count used_percent = need.record_numbers * 100 / inputs_.organization.record_numbers();
    if (used_percent >= 75)
      messages_.add(msg::approaching_limit(
          file_.place, file_.name, used_percent,
          file_.estimate.members ? "raise MEMBERS" : record_limit_remedy(inputs_, need.usage.extensions)));
    const std::optional<Count> slots = fewer_slots(inputs_, need.usage, values_[P::brecppg]);
    // A completed deck has a trial load under its own BRECPPG only.
    const bool can_be_tried = file_.estimate.loads.empty() || inputs_.is_profiled();
    if (!slots || need.segments <= sizes_.segments || !can_be_tried) return;
    const std::optional<Sizes> then = tried_with(P::brecppg, *slots);
    if (!then || then->pages() * 200 > sizes_.pages() * 199 || then->shortfalls.size() > sizes_.shortfalls.size())
      return;
    messages_.add(msg::wasted_numbers(place_of(P::brecppg), file_.name, 100 - records * 100 / need.record_numbers,
                                      need.segments, sizes_.segments, *slots, pages_then(*then)));
  }

  [[nodiscard]] std::vector<OpenMatter> what_is_open() const {
    const bool computes_an_index = !file_.given[P::csize] || !file_.given[P::dsize];
    if (inputs_.keeps_worksheet() || (!computes_an_index && sizes_.shortfalls.empty())) return {};
    std::vector<OpenMatter> matters = open_matters(inputs_, segments_of(inputs_, sizes_.need), values_);
    const auto is_slight = [&](const OpenMatter& matter) { return matter.pages * 200 < sizes_.pages(); };
    matters.erase(std::find_if(matters.begin(), matters.end(), is_slight), matters.end());
    std::map<std::size_t, Count> best;  // The cards for one field are alternatives.
    for (const OpenMatter& matter : matters) best.emplace(matter.field, matter.pages);
    Count pages = 0;
    for (const auto& [field, saved] : best) pages += saved;
    if (pages * 50 > sizes_.pages())
      messages_.add(msg::left_open(file_.place, file_.name, pages, file_.fields[matters.front().field].name));
    return matters;
  }

 private:
  [[nodiscard]] cards::Place place_of(Parameter parameter) const {
    return file_.given[parameter] ? file_.given[parameter]->place : file_.place;
  }

  [[nodiscard]] std::size_t index_of(const Field& field) const {
    return static_cast<std::size_t>(&field - file_.fields.data());
  }
  [[nodiscard]] const FieldStatistics& statistics_of(const Field& field) const {
    return inputs_.statistics.fields[index_of(field)];
  }

  [[nodiscard]] std::optional<Sizes> sizes_of(const design::File& changed) const {
    return trial_sizes({changed, inputs_.statistics, inputs_.options});
  }

  template <typename Change>
  [[nodiscard]] std::optional<Sizes> tried(Change change) const {
    design::File changed = file_;
    change(changed);
    return sizes_of(changed);
  }

  [[nodiscard]] std::optional<Sizes> tried_with(Parameter parameter, Count value) const {
    return tried([&](design::File& file) { file.given[parameter] = {value, file.place}; });
  }

  [[nodiscard]] std::string pages_then(const Sizes& then) const {
    if (then.pages() == sizes_.pages()) return "The size of the file would not change.";
    return cards::prose("The file would then take {:page}, in place of {}.", then.pages(), sizes_.pages());
  }

  void splits(const Field& field) {
    constexpr Count advised = 90;

    const Count split = field.attributes.number(A::splitpct);
    const bool may_be_serial = !field.estimate.is_measured && !field.estimate.descending &&
                               (field.estimate.unique || field.has(A::unique) || field.has(A::datetime));
    if (split > 50 || !(design::arrives_ascending(field) || (file_.is_updated_online() && may_be_serial)) ||
        ++splits_tried_ > most_splits_tried)
      return;
    const std::optional<Sizes> then = tried([&](design::File& file) {
      file.fields[index_of(field)].attributes.set({A::splitpct, field.place, advised});
      file.fields[index_of(field)].estimate.ascending = true;
    });
    if (then && then->pages() <= sizes_.pages())
      messages_.add(msg::ascending_keys(field.place, field.name, split, advised, pages_then(*then)));
  }

  void descending_keys(const Field& field) {
    const design::FieldEstimate& estimate = field.estimate;
    const Count split = field.attributes.number(A::splitpct);
    if (split <= 60 || estimate.found.leaf_fill || estimate.descending || design::arrives_ascending(field) ||
        ++splits_tried_ > most_splits_tried)
      return;
    const std::optional<Sizes> then =
        tried([&](design::File& file) { file.fields[index_of(field)].estimate.descending = true; });
    if (then && then->pages() > sizes_.pages())
      messages_.add(msg::may_descend(field.place, field.name, split, pages_then(*then)));
  }

  void few_valued() {
    const Field* largest = nullptr;
    for (const Field& field : file_.fields) {
      const Count most = largest == nullptr ? 0 : statistics_of(*largest).most_codes;
      if (field.has(A::few_valued) && statistics_of(field).most_codes > most) largest = &field;
    }
    if (largest == nullptr || statistics_of(*largest).unseen > statistics_of(*largest).codes) return;
    const std::optional<Sizes> then = tried([&](design::File& file) {
      file.fields[index_of(*largest)].attributes.set({A::many_valued, largest->place});
    });
    if (then && then->shortfalls.size() <= sizes_.shortfalls.size())
      messages_.add(
          msg::few_valued_large(place_of(P::fvfpg), file_.name, values_[P::fvfpg], largest->name, pages_then(*then)));
  }

  void table_x() {
    const design::File changed = with_table_x(file_);
    const bool adds_variation =
        design::value_or(changed.estimate.variation, 0) != design::value_or(file_.estimate.variation, 0);
    const char* change = !adds_variation         ? "leaving out XSIZE=0"
                         : file_.given[P::xsize] ? "VARIATION=1 on ESTIMATE FILE, in place of XSIZE=0,"
                                                 : "VARIATION=1 on ESTIMATE FILE";
    const std::optional<Sizes> then = sizes_of(changed);
    if (then)
      messages_.add(
          msg::table_x_would_help(file_.place, file_.name, sizes_.need.usage.extensions, change, pages_then(*then)));
  }

  void long_records() {
    const Count preset = design::rule_of(P::breserve).preset;
    const bool was_chosen = !file_.given[P::breserve] && !inputs_.keeps_worksheet() && file_.estimate.loads.empty();
    if (sizes_.record.length <= long_record || inputs_.has_table_x || !was_chosen || values_[P::breserve] == preset)
      return;
    const std::optional<Sizes> then = tried_with(P::breserve, preset);
    if (then && then->pages() * 11 < sizes_.pages() * 10) {
      messages_.add(msg::long_record_trade(file_.place, file_.name, values_[P::breserve], sizes_.need.usage.extensions,
                                           then->need.usage.extensions, pages_then(*then)));
    }
  }

  // Stop filling the page at as many records as will fit at full length.
  void room_to_grow(const cards::Located<Ratio>& loaded) {
    const Count page_bytes = inputs_.organization.record_page_bytes();
    const Count fitting = std::max<Count>(1, page_bytes / sizes_.record.length);
    const Count stored = (loaded.value * sizes_.record.length / 100).ceil();
    const Count reserve = page_bytes - inputs_.overhead - sizes_.record.key_bytes - fitting * stored + 1;
    if (reserve <= values_[P::breserve]) return;
    const std::optional<Sizes> then = tried_with(P::breserve, reserve);
    const Count spared = then ? sizes_.need.usage.extensions - then->need.usage.extensions : 0;
    if (spared <= 0) return;
    messages_.add(
        msg::growing_records(loaded.place, cards::prose("BRESERVE={:=} would keep {} records whole. {} Once records "
                                                        "are stored at their full length, RESET BRESERVE={:=}.",
                                                        reserve, spared, pages_then(*then), values_[P::breserve])));
  }

  void growth_after_loading() {
    const design::FileEstimate& estimate = file_.estimate;
    if (file_.grows_after_loading()) {
      room_to_grow(*estimate.loaded);
    } else if (file_.is_updated_online()) {
      messages_.add(msg::growing_records(
          estimate.updates->place,
          "If yours grow, give LOADED=percent on ESTIMATE FILE, to have BRESERVE computed for that."));
    }
  }

  const Inputs& inputs_;
  const design::File& file_;
  const Parameters& values_;
  const Sizes& sizes_;
  cards::Messages& messages_;
  int splits_tried_ = 0;
};

}  // namespace

std::optional<Count> fewer_slots(const Inputs& inputs, const Usage& usage, Count brecppg) {
  // A search has already weighed the slots against the pages.
  if (!inputs.file.estimate.loads.empty() && !inputs.file.given[P::brecppg] && !inputs.keeps_worksheet())
    return std::nullopt;
  const Count used = inputs.statistics.records + (inputs.has_table_x ? 0 : usage.extensions);
  const Count filled = devices::divide_up(used, std::max<Count>(1, usage.pages));
  return filled < brecppg ? std::optional(filled) : std::nullopt;
}

bool wants_table_x(const Inputs& inputs, const Usage& usage) {
  return !inputs.has_table_x && !inputs.organization.keyed() && usage.extensions * 200 > inputs.statistics.records;
}

design::File with_table_x(design::File file) {
  file.given[P::xsize].reset();
  if (!file.has_table_x()) file.estimate.variation = {1, file.place};
  return file;
}

Advice advise(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages) {
  const design::File& file = inputs.file;
  Advice advice;
  if (!file.has_estimates() && (file.given[P::bsize] || file.given[P::csize] || file.given[P::dsize]))
    advice.capacities = capacities_of(inputs, sizes, messages);
  Adviser adviser(inputs, sizes, messages);
  adviser.invisible_fields();
  // All other advice rests on the statistics of fields.
  if (inputs.statistics.totals) return advice;
  adviser.organization();
  adviser.sampled_load();
  adviser.fields();
  adviser.table_a();
  adviser.records();
  if (inputs.statistics.records == 0) return advice;
  advice.open_matters = adviser.what_is_open();
  const bool is_plain = !inputs.has_table_x && !inputs.organization.hashed() && !file.grows_after_loading() &&
                        file.estimate.types.empty();
  if (is_plain && !file.estimate.variation && file.estimate.loads.empty())
    advice.variation_borne = variation_borne(inputs, sizes.record, sizes.final);
  return advice;
}

}  // namespace m204::sizing
