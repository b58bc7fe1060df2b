// The sizes of the records that were read, without their values.
#pragma once

#include <algorithm>
#include <vector>

#include "utility/data/batch/batch.hpp"
#include "utility/profile/storage/block_store.hpp"
#include "utility/sizing/need/placer.hpp"

namespace m204::profile {

using design::Count;

// The sizes of one record's fields.
struct RecordSizes {
  Count bytes;
  Span<std::uint8_t> past_prefix;
};

// A field that the data lacks and the estimates describe. Its occurrences are dealt out evenly over the records.
struct EstimatedField {
  Count bytes;
  Count per_million_records;

  [[nodiscard]] Count occurrences_in(Count record) const {
    return (record + 1) * per_million_records / 1000000 - record * per_million_records / 1000000;
  }
};

// The sizes of every record read, in order, for placing as often as need be.
class RecordStore {
 public:
  RecordStore(BlockStore& store, Count prefix) : store_(store), prefix_(prefix) {}

  void add(const data::Batch& batch) {
    if (batch.records().count == 0) return;
    parts_.push_back({size_, store_.put(batch.records()), store_.put(batch.sizes())});
    size_ += static_cast<Count>(batch.records().count);
  }
  void add_estimated(const EstimatedField& field) { estimated_.push_back(field); }
  [[nodiscard]] Count size() const { return size_; }

  // Calls `visit(index, sizes)` for the records from `first` up to `last`.
  template <typename Visit>
  void for_each(Count first, Count last, Visit visit) const {
    std::vector<data::RecordEntry> entry_buffer;
    std::vector<std::uint8_t> size_buffer;
    for (const Part& part : parts_) {
      const Count end = std::min(last, part.first + static_cast<Count>(part.entries.count));
      if (end <= std::max(first, part.first)) continue;
      const data::RecordEntry* entries = store_.get(part.entries, entry_buffer).first;
      const std::uint8_t* sizes = store_.get(part.sizes, size_buffer).first;
      Count index = std::max(first, part.first);
      for (std::uint32_t start = index == part.first ? 0 : entries[index - part.first - 1].sizes_end; index < end;
           ++index) {
        const data::RecordEntry& entry = entries[index - part.first];
        visit(index, RecordSizes{entry.bytes, {sizes + start, entry.sizes_end - start}});
        start = entry.sizes_end;
      }
    }
  }

  // With the estimated fields.
  [[nodiscard]] Count bytes_of(Count index, const RecordSizes& record) const {
    Count bytes = record.bytes;
    for (const EstimatedField& field : estimated_) bytes += field.bytes * field.occurrences_in(index);
    return bytes;
  }

  // Calls `add(size, count)` for each run of like fields, in order.
  template <typename Add>
  void for_each_field(Count index, const RecordSizes& record, Add add) const {
    for (const std::uint8_t size : record.past_prefix) add(prefix_ + size, 1);
    for (const EstimatedField& field : estimated_) add(field.bytes, field.occurrences_in(index));
  }

 private:
  struct Part {
    Count first;
    StoredArray<data::RecordEntry> entries;
    StoredArray<std::uint8_t> sizes;
  };

  BlockStore& store_;
  Count prefix_;
  std::vector<Part> parts_;
  std::vector<EstimatedField> estimated_;
  Count size_ = 0;
};

}  // namespace m204::profile
