#include "utility/profile/counting/online_tree.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "utility/sizing/need/index_cost.hpp"

namespace m204::profile {
namespace {

using data::OrderKey;

struct TreeValue {
  OrderKey key;
  std::uint32_t bytes;
  std::uint32_t record;      // The last that has it.
  std::uint16_t in_segment;  // Its records in that one's segment.
  std::uint16_t is_lone;
};

struct Leaf {
  std::vector<TreeValue> values;
  Count bytes = 0;
};

// By the lowest key that each may hold.
using Leaves = std::map<OrderKey, Leaf>;

// Leaves that there was no room for, put aside with the place in the data that they had reached.
struct Parked {
  std::vector<std::pair<OrderKey, StoredArray<TreeValue>>> leaves;
  std::optional<OrderKey> end;
  std::size_t next_block = 0;
};

// A leaf depends only on the keys that fall in it, so stretches of the tree can be built one after another.
class TreeBuilder {
 public:
  TreeBuilder(const design::Field& field, const OrderedValues& values, const SegmentStarts& starts, BlockStore& store,
              data::FieldMeasure& measure)
      : values_(values),
        starts_(starts),
        store_(store),
        measure_(measure),
        is_numeric_(field.is_ordered_numeric()),
        immed_(field.attributes.number(design::Attribute::immed)),
        split_percent_(field.attributes.number(design::Attribute::splitpct)) {}

  void build(std::size_t most_values) {
    parked_.push_back({{{OrderKey(), {}}}, std::nullopt, 0});
    std::vector<data::OrderedRecord> buffer;
    while (!parked_.empty()) {
      for (std::size_t block = resume(); block < values_.size(); ++block) {
        while (held_ > most_values && leaves_.size() > 1) park_upper_half(block);
        for (const data::OrderedRecord& value : store_.get(values_[block].values, buffer)) {
          const bool is_here = !(value.key < leaves_.begin()->first) && (!end_ || value.key < *end_);
          if (is_here) insert(value.key, values_[block].first_record + value.record);
        }
      }
      measure_.leaves += static_cast<Count>(leaves_.size());
      for (const auto& [lowest, leaf] : leaves_) measure_.tree_bytes += leaf.bytes;
    }
  }

 private:
  // Returns the block to go on from.
  std::size_t resume() {
    const Parked stretch = std::move(parked_.back());
    parked_.pop_back();
    leaves_.clear();
    held_ = 0;
    end_ = stretch.end;
    std::vector<TreeValue> buffer;
    for (const auto& [lowest, block] : stretch.leaves) {
      const Span<TreeValue> values = store_.get(block, buffer);
      Leaf& leaf = leaves_[lowest];
      leaf.values.assign(values.begin(), values.end());
      for (const TreeValue& value : values) leaf.bytes += value.bytes;
      held_ += values.count;
    }
    return stretch.next_block;
  }

  void park_upper_half(std::size_t next_block) {
    const auto middle = std::next(leaves_.begin(), static_cast<std::ptrdiff_t>(leaves_.size() / 2));
    Parked stretch{{}, std::exchange(end_, middle->first), next_block};
    for (auto leaf = middle; leaf != leaves_.end(); ++leaf) {
      const std::vector<TreeValue>& values = leaf->second.values;
      stretch.leaves.emplace_back(leaf->first, store_.put<TreeValue>({values.data(), values.size()}));
      held_ -= values.size();
    }
    leaves_.erase(middle, leaves_.end());
    parked_.push_back(std::move(stretch));
  }

  void insert(const OrderKey& key, std::uint32_t record) {
    const auto place = std::prev(leaves_.upper_bound(key));
    std::vector<TreeValue>& values = place->second.values;
    const auto found =
        std::partition_point(values.begin(), values.end(), [&](const TreeValue& value) { return value.key < key; });
    if (found != values.end() && found->key == key) {
      place->second.bytes += add_record(*found, record);
    } else {
      measure_.new_highs += found == values.end() && !end_ && std::next(place) == leaves_.end() ? 1 : 0;
      measure_.new_lows += found == values.begin() && place->first == OrderKey() ? 1 : 0;
      const Count length = is_numeric_ ? sizing::numeric_value_bytes : static_cast<Count>(key.length());
      const Count bytes = sizing::tree_value_bytes(length) + sizing::lone_entry_bytes(immed_);
      values.insert(found, {key, static_cast<std::uint32_t>(bytes), record, 1, 1});
      place->second.bytes += bytes;
      ++held_;
    }
    split_if_full(place->second);
  }

  // Returns the bytes that the value gains.
  Count add_record(TreeValue& value, std::uint32_t record) const {
    if (value.record == record) return 0;
    Count gain = std::exchange(value.is_lone, 0) != 0
                     ? sizing::tree_entry_bytes(1, immed_) - sizing::lone_entry_bytes(immed_)
                     : 0;
    if (record < *std::upper_bound(starts_.begin(), starts_.end(), value.record)) {
      gain -= sizing::tree_entry_bytes(value.in_segment++, immed_);
    } else {
      value.in_segment = 1;
    }
    gain += sizing::tree_entry_bytes(value.in_segment, immed_);
    value.record = record;
    value.bytes = static_cast<std::uint32_t>(value.bytes + gain);
    return gain;
  }

  void split_if_full(Leaf& leaf) {
    if (leaf.bytes <= sizing::leaf_bytes || leaf.values.size() < 2) return;
    auto first_right = leaf.values.begin() + 1;
    Count left_bytes = leaf.values.front().bytes;
    for (;
         first_right + 1 != leaf.values.end() && (left_bytes + first_right->bytes) * 100 <= leaf.bytes * split_percent_;
         ++first_right)
      left_bytes += first_right->bytes;
    Leaf& right = leaves_[first_right->key];
    right = {{first_right, leaf.values.end()}, leaf.bytes - left_bytes};
    leaf = {{leaf.values.begin(), first_right}, left_bytes};
    split_if_full(leaf);
    split_if_full(right);
  }

  const OrderedValues& values_;
  const SegmentStarts& starts_;
  BlockStore& store_;
  data::FieldMeasure& measure_;
  bool is_numeric_;
  Count immed_;
  Count split_percent_;
  std::vector<Parked> parked_;
  Leaves leaves_;
  std::optional<OrderKey> end_;  // Of the stretch that is being built.
  std::size_t held_ = 0;
};

}  // namespace

bool is_in_order(const OrderedValues& values, const BlockStore& store) {
  OrderKey last;
  std::vector<data::OrderedRecord> buffer;
  for (const OrderedBlock& block : values) {
    for (const data::OrderedRecord& value : store.get(block.values, buffer)) {
      if (value.key.surely_precedes(last)) return false;
      last = value.key;
    }
  }
  return true;
}

void build_online_tree(const design::Field& field, const OrderedValues& values, const SegmentStarts& starts,
                       BlockStore& store, std::size_t memory, data::FieldMeasure& measure) {
  // A vector may be half empty.
  TreeBuilder(field, values, starts, store, measure).build(memory / (2 * sizeof(TreeValue)));
}

}  // namespace m204::profile
