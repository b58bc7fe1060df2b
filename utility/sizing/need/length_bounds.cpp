#include "utility/sizing/need/length_bounds.hpp"

#include <vector>

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

// A field is never split, so the longer the fields are, the more of a page is left empty. Where lengths vary, it may
// be one text that takes up all the difference.
Count field_bytes(Count bytes, const Lengths& lengths) {
  const Count longest = lengths.longest_field + round_up(std::max(0.0, lengths.most - lengths.mean));
  return std::clamp<Count>(std::min(longest, std::max(longest_field, lengths.longest_field)), 1,
                           std::clamp<Count>(bytes, 1, design::usable_page_bytes / 12));
}

// Table X is filled by the ends of records, whose lengths hang on all that came before them. So it is not placed, but
// bounded: each of its pages is left with a reserve or a field unused, or runs out of slots. This is for one record
// that its page of Table B is `over` bytes too small for.
Rates extension_rates(const PageRules& rules, Count bytes, Count over, Count field) {
  if (over <= 0) return {};
  const auto moved = static_cast<double>(std::min(bytes, over + field - 1) + rules.overhead);
  const auto page = static_cast<double>(rules.page_bytes);
  const auto unused = static_cast<double>(std::max(rules.xreserve, field) + rules.overhead);
  const double by_bytes =
      std::min(moved / std::max(1.0, page - unused), std::ceil(moved / (page - static_cast<double>(field))));
  const double pieces = 1 + (moved > unused ? moved / page : 0);
  return {0, std::max(by_bytes, pieces / static_cast<double>(rules.xrecppg)), pieces};
}

Rates with_table_x(const PageRules& rules, Count bytes, Count field, const Lengths& lengths) {
  const Count length = rules.overhead + rules.preallocated + bytes;
  if (rules.fixed_slots)
    return Rates{1 / static_cast<double>(rules.brecppg)} +
           extension_rates(rules, bytes, length - rules.slot_bytes(), field);
  const Count least_free = rules.least_free();
  const Count open = std::max<Count>(0, rules.page_bytes - least_free);
  const Count begun = std::min(rules.brecppg, open / length + 1);
  const Count over = begun * length - rules.page_bytes;
  const Rates page = Rates{1} + extension_rates(rules, bytes, over, field);
  // The field that did not fit leaves anything up to its own length, which may be more than the reserve. Records then
  // begin there with room for no field: on average, so many.
  const auto spare = static_cast<double>(over > 0 ? std::max<Count>(0, field - least_free) : 0);
  const double crowding =
      std::min(static_cast<double>(rules.brecppg - begun),
               spare / static_cast<double>(field) * (1 + spare / 2 / static_cast<double>(length - bytes)));
  const Rates alike =
      worse(page * (1 / static_cast<double>(begun)), (page + extension_rates(rules, bytes, bytes, field) * crowding) *
                                                         (1 / (static_cast<double>(begun) + crowding)));
  // Among records of other lengths, it may begin anywhere on a page.
  const bool begins_anywhere =
      (lengths.most - lengths.least) * static_cast<double>(begun) > static_cast<double>(length);
  if (!begins_anywhere) return alike;
  const Count least_over = std::max<Count>(0, length - rules.page_bytes);
  const Count most_over = length - least_free;
  const double chance = std::min(1.0, static_cast<double>(most_over) / static_cast<double>(open + 1));
  return worse(alike, extension_rates(rules, bytes, (least_over + most_over + 1) / 2, field) * chance);
}

Rates without_table_x(const PageRules& rules, Count bytes, Count field) {
  constexpr Count pages_wanted = 48;
  Placer placer(rules);
  Count placed = 0;
  do {
    placed += placer.fill_page(bytes);
    if (placer.page_is_closed()) return rates_of(placer.usage(), placed);  // From here on it repeats.
    placer.place(bytes, [&](auto add) {
      add(field, bytes / field);
      if (bytes % field > 0) add(bytes % field, 1);
    });
    ++placed;
  } while (placer.usage().pages < pages_wanted && !placer.page_is_closed());
  return rates_of(placer.usage(), placed);
}

// The extremes and the mean; and near each of some lengths between them, the two on either side of a tooth.
std::vector<Count> lengths_to_try(const PageRules& rules, const Lengths& lengths) {
  constexpr int steps = 3;  // On each side of the mean.
  const auto least = static_cast<Count>(lengths.least);
  const Count most = round_up(lengths.most);
  const Count fixed_part = rules.overhead + rules.preallocated;
  const Count open = rules.fixed_slots ? rules.slot_bytes() : rules.page_bytes - rules.least_free();
  std::vector<Count> tried{least, most, round_up(lengths.mean)};
  const auto add_teeth = [&](double near) {
    const Count fitting = std::max<Count>(0, open) / (fixed_part + round_up(near));
    for (const Count records : {std::max<Count>(1, fitting), fitting + 1}) {
      for (const Count bytes : {open / records - fixed_part, open / records - fixed_part + 1})
        if (bytes > least && bytes < most) tried.push_back(bytes);
    }
  };
  for (int step = 0; step <= steps; ++step) {
    add_teeth(lengths.mean + (lengths.most - lengths.mean) * step * step / (steps * steps));
    add_teeth(lengths.mean - (lengths.mean - lengths.least) * step / steps);
  }
  std::sort(tried.begin(), tried.end());
  tried.erase(std::unique(tried.begin(), tried.end()), tried.end());
  return tried;
}

}  // namespace

Rates rates_of(const Usage& usage, Count records) {
  const auto each = [&](Count total) {
    return static_cast<double>(total) / static_cast<double>(std::max<Count>(1, records));
  };
  return {each(usage.pages), each(usage.x_pages), each(usage.extensions)};
}

Usage usage_of(const Rates& rates, Count records) {
  const Rates all = rates * static_cast<double>(records);
  return {round_up(all.pages), round_up(all.x_pages), round_up(all.extensions)};
}

Rates uniform_rates(const PageRules& rules, Count bytes, const Lengths& lengths) {
  const Count field = field_bytes(bytes, lengths);
  return rules.has_table_x ? with_table_x(rules, bytes, field, lengths) : without_table_x(rules, bytes, field);
}

Rates costliest_rates(const PageRules& rules, const Lengths& lengths) {
  std::vector<std::pair<double, Rates>> points;
  for (const Count bytes : lengths_to_try(rules, lengths))
    points.emplace_back(static_cast<double>(bytes), uniform_rates(rules, bytes, lengths));
  Rates most;
  for (const auto& [shorter, low] : points) {
    if (shorter > lengths.mean) break;
    for (const auto& [longer, high] : points) {
      if (longer < lengths.mean) continue;
      const double share = longer > shorter ? (lengths.mean - shorter) / (longer - shorter) : 1;
      most = worse(most, low * (1 - share) + high * share);
    }
  }
  // An estimate cannot promise that the reserve holds the longest record, so Table X has room for one from each page of
  // Table B, up to a share that costs little.
  constexpr double least_x_share = 0.03;
  if (rules.has_table_x && lengths.most > lengths.least)
    most.x_pages = std::max(most.x_pages,
                            most.pages * std::min(least_x_share, lengths.most / static_cast<double>(rules.page_bytes)));
  if (lengths.tail <= lengths.most) return most;
  const double usual = lengths.mean - (lengths.mean - lengths.least) / 3;
  const double share = (lengths.mean - usual) / (lengths.tail - usual);
  return worse(most, uniform_rates(rules, round_up(usual), lengths) * (1 - share) +
                         uniform_rates(rules, round_up(lengths.tail), lengths) * share);
}

}  // namespace m204::sizing
