#include "utility/sizing/advice/outlook.hpp"

#include "cards/design/tables.hpp"
#include "cards/messages/catalogue/sizing.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/life/life.hpp"
#include "utility/sizing/need/hash_file.hpp"

namespace m204::sizing {
namespace {

using design::days_in_year;
using P = Parameter;

constexpr Count last_year = 100;

// The first day from `low` to `high` on which it is full, to within a part in `parts` of the time since `low`. The
// steps double, so that no day far past that one is asked for.
template <typename IsFull>
std::optional<Count> first_day(Count low, Count high, Count parts, IsFull is_full) {
  const Count start = low;
  Count full = low;
  for (Count step = 32; !is_full(full); step *= 2) {
    if (full == high) return std::nullopt;
    low = full + 1;
    full = std::min(high, full + std::min(step, 4 * days_in_year));
  }
  while (full - low > (low - start) / parts) {
    const Count middle = low + (full - low) / 2;
    if (is_full(middle)) {
      full = middle;
    } else {
      low = middle + 1;
    }
  }
  return full;
}

class Forecaster {
 public:
  Forecaster(const Inputs& inputs, const Sizes& sizes, const design::Timeline& timeline)
      : inputs_(inputs), sizes_(sizes), values_(sizes.final), life_(inputs, sizes.record, sizes.final, timeline) {}

  DayNeed need_on(Count day) {
    const Need need = life_.need_on(day);
    const Dictionary dictionary = dictionary_on(inputs_, life_.timeline(), day);
    DayNeed result{day, Ratio(life_.timeline().held(day), inputs_.file.members()).ceil(), {}, need.cells};
    result.need[P::fvfpg] = dictionary.few_valued.pages(values_[P::astrppg], 1);
    result.need[P::mvfpg] = dictionary.many_valued.pages(values_[P::astrppg], 1);
    result.need[P::bsize] = table_b_need(need.usage);
    result.need[P::csize] = need.c_pages;
    result.need[P::dsize] = need.d_pages() + values_[P::dpgsres];
    result.need[P::esize] = need.e_pages;
    result.need[P::xsize] = need.usage.x_pages;
    for (const design::TableRule& rule : design::table_rules) result.need[rule.size] -= sizes_.saved[rule.size];
    return result;
  }

  // Tables B and X are quick to ask about, and the day on which they fill bounds the search for the others.
  std::optional<Filling> filling(Count first, Count last, Count parts) {
    const std::optional<Count> of_records = first_day(first, last, parts, [&](Count day) {
      return table_b_is_full(day) || life_.usage_on(day).x_pages - sizes_.saved[P::xsize] > values_[P::xsize];
    });
    const auto others_are_full = [&](Count day) { return !full_tables(need_on(day), false).empty(); };
    const Count bound = of_records.value_or(last);
    const bool is_sooner = others_are_full(bound) || life_.timeline().held(bound) < life_.timeline().loaded();
    const std::optional<Count> of_others = is_sooner ? first_day(first, bound, parts, others_are_full) : std::nullopt;
    const std::optional<Count> day = of_others ? of_others : of_records;
    return day ? std::optional(Filling{*day, full_tables(need_on(*day), true)}) : std::nullopt;
  }

  std::optional<Count> limit_year(Count first) {
    for (Count year = first; year <= last_year; ++year) {
      const Count pages = table_b_pages(inputs_, values_, life_.usage_on(year * days_in_year));
      if (Ratio(pages) * values_[P::brecppg] > inputs_.organization.record_numbers()) return year;
    }
    return std::nullopt;
  }

 private:
  // A hash file is full long before its pages are. One key may even come to have more records than can be stored.
  [[nodiscard]] Count table_b_need(const Usage& usage) const {
    if (!inputs_.organization.hashed()) return table_b_pages(inputs_, values_, usage);
    Count pages = std::max(usage.pages, values_[P::bsize] + 1);
    cards::Messages().attempt([&] { pages = uncrowded_pages(inputs_, usage.pages, tolerable_chance); });
    return pages;
  }

  // An unordered file that has opened its last page goes on for as long as it finds room on the others.
  bool table_b_is_full(Count day) {
    const auto is_short = [&](Life& life) {
      return table_b_need(life.usage_on(day)) - sizes_.saved[P::bsize] > values_[P::bsize];
    };
    if (!is_short(life_)) return false;
    if (!inputs_.organization.unordered() || !life_.timeline().frees_records()) return true;
    if (!cramped_life_) cramped_life_.emplace(inputs_, sizes_.record, values_, life_.timeline(), Room::least);
    return is_short(*cramped_life_);
  }

  cards::Words full_tables(const DayNeed& day, bool with_records) {
    cards::Words tables;
    if (day.need[P::fvfpg] > values_[P::fvfpg] || day.need[P::mvfpg] > values_[P::mvfpg]) tables.emplace_back("A");
    for (const design::TableRule& rule : design::table_rules) {
      const bool is_judged = with_records || (rule.size != P::bsize && rule.size != P::xsize);
      if (is_judged && (rule.size == P::bsize ? table_b_is_full(day.day) : day.need[rule.size] > values_[rule.size]))
        tables.push_back(design::letter_of(rule.size));
    }
    return tables;
  }

  const Inputs& inputs_;
  const Sizes& sizes_;
  const Parameters& values_;
  Life life_;
  std::optional<Life> cramped_life_;
};

Replacements replacements_of(const Inputs& inputs, const Sizes& sizes, const design::Timeline& timeline) {
  const design::Timeline replacing = timeline.then_replacing();
  const Count first = timeline.last_day();
  const std::optional<Filling> filling =
      Forecaster(inputs, sizes, replacing).filling(first, first + most_replacements_tried * days_in_year, 20);
  if (!filling) return {};
  // The day is known only to a twentieth, and the figure is to be a safe one.
  const Count days = std::max<Count>(0, filling->day - first - 1 - (filling->day - first) / 20);
  return {two_digits_of(replacing.freed(first + days)), filling->tables.front()};
}

}  // namespace

Outlook outlook_of(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages) {
  const design::File& file = inputs.file;
  const design::Timeline timeline = design::timeline_of(file);
  const Count years = timeline.last_day() / days_in_year;
  Forecaster forecaster(inputs, sizes, timeline);
  Outlook outlook;
  const Count first = sizes.shortfalls.empty() ? timeline.last_day() : 0;
  outlook.filling = forecaster.filling(
      first, timeline.is_still() && !file.estimate.traffic ? timeline.last_day() : last_year * days_in_year, 1000);
  if (!file.estimate.turnover && !file.estimate.deletes && !inputs.statistics.totals && sizes.shortfalls.empty())
    outlook.replacements = replacements_of(inputs, sizes, timeline);
  if (!file.estimate.years && !file.estimate.growth) return outlook;

  const std::optional<Count> full_year = outlook.full_year();
  for (Count year = 0; year <= years; ++year) outlook.years.push_back(forecaster.need_on(year * days_in_year));
  if (full_year > years) outlook.years.push_back(forecaster.need_on(*full_year * days_in_year));
  if (!timeline.is_still()) outlook.limit_year = forecaster.limit_year(years + 1);
  constexpr Count steps = 12;
  const Count drawn =
      std::max(timeline.last_day(), std::min(outlook.lasts_days().value_or(0), 2 * timeline.last_day()));
  for (Count step = 0; step <= steps && drawn > 0; ++step)
    outlook.points.push_back(forecaster.need_on(drawn * step / steps));

  const std::optional<Filling>& filling = outlook.filling;
  if (filling && filling->day > 0 && filling->day <= timeline.last_day() && !inputs.keeps_worksheet())
    messages.add(msg::fills_within_years(file.estimate.years->place, file.name, filling->tables.front(), filling->day,
                                         timeline.last_day(), fmt::format("{}SIZE", filling->tables.front())));
  return outlook;
}

}  // namespace m204::sizing
