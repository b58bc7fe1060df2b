// Enough of the records to learn how a page of them fills, held so that they can be placed again and again.
#pragma once

#include "utility/profile/storage/record_store.hpp"

namespace m204::profile {

// Runs of neighbouring records from all through a stretch of the data. Little data is repeated, to fill enough pages.
class RecordSample {
 public:
  // If `order_is_open`, the file may hold the records in another order than the data does.
  RecordSample(const RecordStore& records, Count first, Count fixed_part, bool order_is_open);

  [[nodiscard]] Count size() const { return repeats_ * static_cast<Count>(entries_.size()); }
  // These two are of the fields that are not preallocated.
  [[nodiscard]] Count bytes_at(std::size_t per_mille) const;
  [[nodiscard]] double mean_bytes() const;

  // With each field `stretch` times as long. An open order is taken at its worse: as read, or by length.
  [[nodiscard]] sizing::Usage place(const sizing::PageRules& rules, double stretch = 1) const;

 private:
  struct Entry {
    Count bytes;
    std::size_t first_size;
    std::size_t size_count;
  };

  void place_one(sizing::Placer& placer, const Entry& entry, double stretch) const;

  std::vector<Entry> entries_;
  std::vector<Entry> by_length_;
  std::vector<std::uint16_t> sizes_;
  Count repeats_ = 1;
  bool order_is_open_;
};

}  // namespace m204::profile
