#include "utility/sizing/life/life.hpp"

#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

// Calls `use` with the inputs of the same file once so many records have been stored.
template <typename Use>
auto with_records(const Inputs& inputs, const design::Timeline& timeline, Count records, Use use) {
  if (records == timeline.most_held(timeline.last_day())) return use(inputs);
  const design::Statistics statistics = design::member_statistics_at(inputs.file, records);
  return use(Inputs{inputs.file, statistics, inputs.options});
}

// Each table is taken from whichever has it larger.
Need worse(Need a, Need b) {
  if (b.d_pages() > a.d_pages()) std::swap(a, b);
  if (b.b_pages > a.b_pages) a.usage.pages = b.usage.pages;
  a.usage.x_pages = std::max(a.usage.x_pages, b.usage.x_pages);
  a.usage.overflow_pages = std::max(a.usage.overflow_pages, b.usage.overflow_pages);
  for (Count Need::*part :
       {&Need::b_pages, &Need::record_numbers, &Need::segments, &Need::cells, &Need::c_pages, &Need::e_pages})
    a.*part = std::max(a.*part, b.*part);
  return a;
}

// Whether new records are stored among the old ones. In an unordered file that does not reuse numbers, some are.
std::vector<bool> placings_of(const Inputs& inputs, const Age& age) {
  const design::Organization organization = inputs.organization;
  const bool refills_pages = organization.unordered() && age.has_deletes();
  if (refills_pages && !organization.reuses_numbers()) return {false, true};
  return {refills_pages || organization.hashed() || (later_records_overflow(inputs) && age.stored() > age.loaded())};
}

bool changes(const Field& field) { return design::value_or(field.estimate.changes, 0) > 0; }

}  // namespace

Dictionary dictionary_on(const Inputs& inputs, const design::Timeline& timeline, Count day) {
  const std::vector<Field>& fields = inputs.file.fields;
  if (std::none_of(fields.begin(), fields.end(), std::mem_fn(&Field::has_values_in_table_a)))
    return dictionary_need(inputs);
  return with_records(inputs, timeline, timeline.stored(day), dictionary_need);
}

Life::Life(const Inputs& inputs, const RecordShape& shape, const Parameters& values, const design::Timeline& timeline,
           Room room)
    : inputs_(inputs),
      values_(values),
      timeline_(timeline),
      fresh_(inputs, shape, values),
      records_(
          inputs, timeline, fresh_.rules(), model_lengths(inputs, shape),
          [this](Count records) { return fresh_.usage(records); }, room),
      has_changes_(inputs.file.estimate.traffic ||
                   std::any_of(inputs.file.fields.begin(), inputs.file.fields.end(), changes)) {}

const Need& Life::load() {
  if (!load_)
    load_ = with_records(inputs_, timeline_, timeline_.loaded(), [&](const Inputs& loaded) {
      return need_of(loaded, values_, records_.usage_on(0, design::Purge::random));
    });
  return *load_;
}

Need Life::need_on(Count day) {
  const Count stored = timeline_.stored(day);
  const Need& first = load();
  if (stored == timeline_.loaded() && timeline_.freed(day) == 0 && !has_changes_) return first;
  return with_records(inputs_, timeline_, stored, [&](const Inputs& all) {
    std::optional<Need> most;
    for (const design::Purge purge : purges_of(inputs_, timeline_)) {
      const Age age(timeline_, day, purge);
      for (const bool is_among_old_records : placings_of(inputs_, age)) {
        const AfterLoad later{age, first.fields, is_among_old_records};
        Need need = need_of(all, values_, records_.usage_on(day, purge), &later);
        most = most ? worse(std::move(*most), std::move(need)) : std::move(need);
      }
    }
    return std::move(most).value();
  });
}

// Every table only fills as time goes on, unless the records dwindle.
Need Life::peak() {
  const Count last = timeline_.last_day();
  Need most = worse(need_on(last), load());
  // Keys that fit in the leaves' reserve take no new pages, but would if the file were loaded again.
  if (!timeline_.frees_records() && timeline_.held(last) > timeline_.loaded() && !inputs_.statistics.totals)
    most = worse(std::move(most), need_of(inputs_, values_, usage_on(last)));
  if (timeline_.held(last) >= timeline_.loaded()) return most;
  for (const Count eighths : {1, 2, 4, 6}) most = worse(std::move(most), need_on(last * eighths / 8));
  return most;
}

}  // namespace m204::sizing
