#include "utility/sizing/need/leaves.hpp"

#include "cards/design/derived.hpp"
#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

using A = Attribute;

// However a leaf is split, each side keeps an entry or two.
constexpr double least_side = 0.005;

// The leaves that `size` leaves' worth of bytes end in, if every part of the tree grows at the same pace and a full
// leaf splits into `left` of itself and the rest. Each split adds a leaf, so those are what is counted.
double leaves_when_split(double size, double left) {
  double leaves = 1;
  for (int rights = 0; size > 1; ++rights) {
    double paths = 1;  // The orders in which so many lefts and rights can come.
    double part = size;
    for (int lefts = 1; part > 1; ++lefts) {
      leaves += paths;
      paths = paths * (lefts + rights) / lefts;
      part *= left;
    }
    size *= 1 - left;
  }
  return leaves;
}

// Random keys fill all leaves together, so they split in waves. Where in a wave the file will stop is not known; the
// crest is taken, less the third of it that chance evens out.
double random_fill(double size, double left) {
  constexpr int steps = 16;
  double most = 0;
  double sum = 0;
  double near = std::max(size, 2.0) / 1.41;
  for (int step = 0; step < steps; ++step) {
    const double leaves = leaves_when_split(near, left) / near;
    most = std::max(most, leaves);
    sum += leaves;
    near *= 1.0443;  // Sixteen such steps double it.
  }
  return 3 / (2 * most + sum / steps);
}

// The same for a range of keys. The entry at which it first splits is only a sample of it, so the two parts differ from
// their shares by a binomial standard deviation, one way or the other.
double leaves_of_range(double size, double left, double entries) {
  if (size <= 1) return 1;
  const double deviation = std::sqrt(left * (1 - left) / entries);
  double leaves = 0;
  for (const double share : {left - deviation, left + deviation})
    leaves += leaves_when_split(size * share, left) + leaves_when_split(size * (1 - share), left);
  return leaves / 2;
}

double reserved_room(Count percent) {
  return static_cast<double>(std::max<Count>(1, leaf_bytes - design::usable_page_bytes * percent / 100));
}

// The leaves of a load, as keys in no order come and go.
struct Wave {
  double loaded_leaves;
  double loaded_bytes;
  double bytes;
  double room_in_entries;  // Of a leaf.
  double left;             // The share of a leaf that stays on the left when it splits.
  double turnovers;
  double load_left;  // The share of the load's entries that is still there.

  // What the range of one leaf of the load now holds on average, in leaves.
  [[nodiscard]] double size() const { return bytes / leaf_bytes / loaded_leaves; }
  // A tree that is tiny, or has long outgrown its load, has leaves at every stage.
  [[nodiscard]] bool has_passed() const { return loaded_leaves < 4 || size() > 8; }

  // A leaf has at some time been full if its mean m has m + swing x sqrt(m) = 1.
  [[nodiscard]] double splits_at() const {
    const double swing = highest_swing(turnovers) / std::sqrt(room_in_entries);
    return power((std::sqrt(swing * swing + 4) - swing) / 2, 2);
  }

  // Each leaf of the load covers a range of keys, and takes its share of those that come and go. That share varies by
  // chance: the entries that are left of the load are binomial, the new ones are Poisson, and the range itself is known
  // only as well as the leaf's first entries sampled it. The leaves that each range ends in are averaged over that
  // spread.
  [[nodiscard]] double leaves() const {
    constexpr std::array<double, 9> normal_ninths{-1.7, -0.97, -0.59, -0.28, 0, 0.28, 0.59, 0.97, 1.7};  // Their means.
    const double first = loaded_bytes / leaf_bytes / loaded_leaves;
    const double kept = first * load_left;
    const double added = size() - kept;
    const double deviation = std::sqrt((kept * (1 - load_left) + added + added * added / first) / room_in_entries);
    double sum = 0;
    for (const double place : normal_ninths)
      sum += leaves_of_range((size() + place * deviation) / splits_at(), left, room_in_entries);
    return sum / normal_ninths.size() * loaded_leaves;
  }
};

}  // namespace

double loaded_leaf_bytes() { return reserved_room(design::Attributes().number(A::lreserve)); }

double leaves_of_unknown_tree(double loaded_leaves, double loaded_bytes, double bytes, const Age* age) {
  constexpr double entry_bytes = 40;  // A guess. Longer entries would only start the wave a little sooner.
  const Wave wave{loaded_leaves,
                  loaded_bytes,
                  std::max(bytes, loaded_bytes),
                  leaf_bytes / entry_bytes,
                  static_cast<double>(design::Attributes().number(A::splitpct)) / 100,
                  age == nullptr ? 0 : age->turnovers(),
                  age == nullptr ? 1 : age->load_left()};
  if (!wave.has_passed()) return wave.leaves();
  return std::max(loaded_leaves,
                  wave.bytes / leaf_bytes / random_fill(wave.bytes / leaf_bytes, wave.left) / wave.splits_at());
}

Leaves::Leaves(const Inputs& inputs, const Field& field, const FieldStatistics& statistics, bool is_as_measured)
    : field_(field),
      statistics_(statistics),
      is_online_(inputs.file.is_updated_online()),
      is_as_measured_(is_as_measured) {}

double Leaves::left_share() const {
  return std::clamp(static_cast<double>(field_.attributes.number(A::splitpct)) / 100, least_side, 1 - least_side);
}

std::optional<double> Leaves::measured_fill() const {
  const design::FieldFindings& found = field_.estimate.found;
  const bool applies =
      is_online_ && found.leaf_fill && design::value_or(found.leaf_split, 0) == field_.attributes.number(A::splitpct);
  return applies ? std::optional(std::max(least_side, found.leaf_fill->value.real() / 100)) : std::nullopt;
}

double Leaves::online_fill(double bytes) const {
  const std::optional<double> measured = measured_fill();
  if (measured && is_as_measured_) return *measured;
  const design::FieldEstimate& estimate = field_.estimate;
  const double left = left_share();
  const double in_order = estimate.descending ? 1 - left : left;
  // An entry that grows after the keys have passed it splits its leaf as a random key would.
  const auto is_lone = [](const design::ValueClass& values) { return values.records <= 1 && values.up_to == 0; };
  const bool entries_stay = (estimate.spread && estimate.spread->value == design::Spread::clustered) ||
                            std::all_of(statistics_.classes.begin(), statistics_.classes.end(), is_lone);
  const bool is_in_order = design::arrives_ascending(field_) || estimate.descending;
  if (is_in_order && entries_stay) return in_order;
  // Only keys that ascend, in one series or in several, fill the leaves so well.
  if (measured && entries_stay && left > 0.6 && *measured > 0.9 * left) return *measured;
  // Entries that grow in the order of their keys, as in sorted batches, split the same leaf again and again.
  const auto is_repeated = [&](const design::ValueClass& values) {
    return values.records >= 2 && values.count * 10 > statistics_.distinct_values();
  };
  const bool entries_grow =
      !entries_stay && (statistics_.classes.size() > 2 ||
                        std::any_of(statistics_.classes.begin(), statistics_.classes.end(), is_repeated));
  const double random =
      random_fill(bytes / leaf_bytes, left) * (entries_grow && !measured ? 1 - std::max(0.0, left - 0.7) : 1);
  return std::min(random, measured && !is_in_order ? *measured : estimate.random ? random : in_order);
}

double Leaves::room(double bytes) const {
  return is_online_ ? leaf_bytes * online_fill(bytes) : reserved_room(field_.attributes.number(A::lreserve));
}

// A value's entries are never divided between leaves. The common values have most of them.
double Leaves::leaves_of_whole_entries(double bytes, double value_bytes, Count segments, double leaf) const {
  const auto reach = [&](const design::ValueClass& values) {
    return std::min(values.records.real(), static_cast<double>(segments));
  };
  double fixed = 0;
  double reached = 0;
  for (const design::ValueClass& values : statistics_.classes) {
    fixed += static_cast<double>(values.count) * value_bytes;
    reached += static_cast<double>(values.count) * reach(values);
  }
  if (reached == 0) return bytes / leaf;
  const double each = std::max(0.0, bytes - fixed) / reached;
  double leaves = 0;
  for (const design::ValueClass& values : statistics_.classes) {
    const double entry = value_bytes + each * reach(values);
    const double fitting = std::floor(leaf / entry);
    leaves += static_cast<double>(values.count) * (fitting >= 1 ? 1 / fitting : std::ceil(entry / leaf_bytes));
  }
  return leaves * bytes / (fixed + each * reached);
}

Count Leaves::loaded(double bytes, double value_bytes, Count segments) const {
  const bool is_counted = measured_fill() && is_as_measured_;
  // The fill was found from the exact bytes, and these have been rounded a little.
  return std::max<Count>(1, is_counted ? std::llround(bytes / room(bytes))
                                       : round_up(leaves_of_whole_entries(bytes, value_bytes, segments, room(bytes))));
}

Count Leaves::after_random_keys(const FieldUse& load, const TreeNow& tree, const Age& age) const {
  const double bytes = std::max(tree.bytes, static_cast<double>(load.tree_bytes));
  const Wave wave{static_cast<double>(load.leaves),
                  static_cast<double>(load.tree_bytes),
                  bytes,
                  std::max(1.0, leaf_bytes * tree.values / std::max(1.0, tree.bytes)),
                  left_share(),
                  tree.turnovers,
                  age.load_left()};
  const double least = leaves_of_whole_entries(bytes, tree.value_bytes, tree.segments, leaf_bytes);
  if (is_online_ || wave.has_passed()) {
    const double fill = is_online_ ? online_fill(bytes) : random_fill(bytes / leaf_bytes, wave.left);
    return std::max(load.leaves, round_up(least / fill / wave.splits_at()));
  }
  const double even =
      tree.grows_evenly ? wave.loaded_leaves * leaves_when_split(wave.size() / wave.splits_at(), wave.left) : 0;
  return round_up(std::max({least, even, wave.leaves()}));
}

// Such a leaf is never added to again, and is freed only when the last of its records has gone.
Count Leaves::after_keys_in_order(const FieldUse& load, double later_bytes, double records_a_byte,
                                  const Age& age) const {
  const double room = leaf_bytes * (field_.estimate.descending ? 1 - left_share() : left_share());
  const double first = static_cast<double>(load.tree_bytes) / static_cast<double>(load.leaves);
  return round_up(static_cast<double>(load.leaves) * age.any_left_of_load(first * records_a_byte) +
                  later_bytes / room * age.any_left_of_later(room * records_a_byte)) +
         1;
}

Count Leaves::with_nodes(Count leaves, double bytes, double value_bytes) const {
  if (leaves <= 1) return 1;  // Even an empty tree has its root.
  // The vendor allows 1% for the nodes above. Long keys, each with a page number, take more.
  constexpr double page_number_bytes = 4;
  const double node =
      is_online_ ? std::min(room(bytes), leaf_bytes / 2.0) : reserved_room(field_.attributes.number(A::nreserve));
  const double fan_out = std::clamp(node / (value_bytes + page_number_bytes) - 1, 1.0, 100.0);
  return leaves + round_up(static_cast<double>(leaves) / fan_out);
}

}  // namespace m204::sizing
