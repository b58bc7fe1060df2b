#include "utility/sizing/need/hash_file.hpp"

#include "cards/messages/catalogue/sizing.hpp"
#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

// `count` keys, whose records fill `pages` each.
struct Keys {
  double count;
  double pages;
};

const FieldStatistics* key_statistics(const Inputs& inputs) {
  const Field* key = inputs.file.field_with(design::KeyRole::hash);
  return key == nullptr ? nullptr
                        : &inputs.statistics.fields[static_cast<std::size_t>(key - inputs.file.fields.data())];
}

std::vector<Keys> keys_of(const Inputs& inputs, double record_pages) {
  // However long a record is, it takes only one page of those that its key may use.
  const double variance = std::min({std::pow(inputs.variation().real(), 2), 4.0, std::max(0.0, 1 / record_pages - 1)});
  std::vector<Keys> keys;
  // Lengths that vary, and counts that are only averages, make pages uneven just as more records to a key would.
  const auto add = [&](double occurrences, double records, bool is_average) {
    const double lump = records + variance + (is_average && records > 1 ? 1 : 0);
    if (occurrences > 0) keys.push_back({occurrences / lump, lump * record_pages});
  };
  auto left = static_cast<double>(inputs.statistics.records);
  if (const FieldStatistics* statistics = key_statistics(inputs)) {
    for (const design::ValueClass& values : statistics->classes) {
      const double occurrences = (values.records * values.count).real();
      add(occurrences, values.records.real(), values.is_average);
      left -= occurrences;
    }
  }
  add(left, 1, false);
  return keys;
}

// The logarithm of Chernoff's bound on the chance that the keys of one stretch of `reach` pages overfill it.
double log_chance_of_overflow(const std::vector<Keys>& keys, double reach, double pages) {
  const double share = reach / pages;
  const auto bound = [&](double slope) {
    double sum = -slope * reach;
    for (const Keys& each : keys) {
      const double exponent = slope * each.pages;
      sum += each.count * (exponent + std::log1p((1 - share) * std::expm1(-exponent)));
    }
    return sum;
  };
  // The bound has one minimum.
  double low = 0;
  double high = 4096;
  for (int step = 0; step < 48; ++step) {
    const double third = (high - low) / 3;
    if (bound(low + third) < bound(high - third)) {
      high -= third;
    } else {
      low += third;
    }
  }
  return bound(low);
}

void refuse_common_key(const Inputs& inputs, Count filled, Count reach) {
  const FieldStatistics* statistics = key_statistics(inputs);
  if (statistics == nullptr) return;
  // The last page of the file is seldom full, so the count is taken from the others.
  const Ratio per_page(inputs.statistics.records, std::max<Count>(1, filled - 1));
  const Count held = ((per_page < 1 ? per_page : per_page.floor()) * reach).floor();
  for (const design::ValueClass& values : statistics->classes) {
    if (values.count == 0 || values.records <= std::max<Count>(1, held)) continue;
    throw cards::Refusal(msg::key_too_common(
        inputs.file.field_with(design::KeyRole::hash)->place, inputs.file.name, values.records.ceil(), reach, held,
        "hash on a field that repeats less, raise HASHSPIL, or use another FILEORG"));
  }
}

}  // namespace

bool keys_repeat(const Inputs& inputs) {
  const FieldStatistics* statistics = key_statistics(inputs);
  return statistics != nullptr &&
         std::any_of(statistics->classes.begin(), statistics->classes.end(),
                     [](const design::ValueClass& values) { return values.records > 1 || values.up_to > 1; });
}

Count uncrowded_pages(const Inputs& inputs, Count filled, double chance) {
  const Count reach = inputs.options.hash_spill + 1;
  if (filled <= reach / 2) return filled;  // Every record can try every page.
  refuse_common_key(inputs, filled, reach);
  // An extension record finds its own page, so a long record needs only one to start on.
  const double record_pages = Ratio(filled, inputs.statistics.records).real();
  const std::vector<Keys> keys = keys_of(inputs, record_pages);
  const double stretch = static_cast<double>(reach) * std::max(1.0, record_pages);
  const auto is_safe = [&](Count pages) {
    const auto all = static_cast<double>(pages);
    return all > stretch && log_chance_of_overflow(keys, stretch, all) < std::log(chance / all);
  };
  Count low = filled;
  Count high = std::max(filled, design::rule_of(Parameter::bsize).limits.most) + 1;
  for (Count pages = 2 * filled; pages < high; pages *= 2) {
    if (is_safe(pages)) high = pages;
  }
  while (low < high) {
    const Count middle = low + (high - low) / 2;
    if (is_safe(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

Count safe_load(Count pages, Count records_a_page, Count hash_spill) {
  const auto reach = static_cast<double>(hash_spill + 1);
  const auto all = static_cast<double>(pages);
  const auto each = static_cast<double>(records_a_page);
  if (all <= reach) return pages;
  Count low = 1;
  for (Count high = pages; low < high;) {
    const Count middle = high - (high - low) / 2;
    if (log_chance_of_overflow({{static_cast<double>(middle) * each, 1 / each}}, reach, all) <
        std::log(safe_chance / all)) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

}  // namespace m204::sizing
