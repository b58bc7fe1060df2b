#include "utility/profile/storage/record_sample.hpp"

#include <algorithm>
#include <cmath>

#include "devices/quantity.hpp"

namespace m204::profile {

RecordSample::RecordSample(const RecordStore& records, Count first, Count fixed_part, bool order_is_open)
    : order_is_open_(order_is_open) {
  constexpr Count runs = 32;
  constexpr Count longest_run = 768;
  constexpr Count run_bytes = 262144;
  constexpr std::size_t run_fields = 16384;
  constexpr Count least_bytes = 200 * design::usable_page_bytes;
  const auto start_of = [&](Count run) { return first + (records.size() - first) * run / runs; };
  entries_.reserve(static_cast<std::size_t>(std::min(records.size() - first, runs * longest_run)));
  sizes_.reserve(runs * run_fields * 5 / 4);  // What is not used takes no memory, but each regrowth would.
  Count bytes = 0;
  for (Count run = 0; run < runs; ++run) {
    const Count before = bytes;
    const std::size_t sizes_before = sizes_.size();
    records.for_each(start_of(run), std::min(start_of(run) + longest_run, start_of(run + 1)),
                     [&](Count index, const RecordSizes& record) {
                       if (bytes - before > run_bytes || sizes_.size() - sizes_before > run_fields) return;
                       const std::size_t first_size = sizes_.size();
                       records.for_each_field(index, record, [&](Count size, Count count) {
                         sizes_.insert(sizes_.end(), static_cast<std::size_t>(count),
                                       static_cast<std::uint16_t>(std::min<Count>(size, 0xFFFF)));
                       });
                       entries_.push_back({records.bytes_of(index, record), first_size, sizes_.size() - first_size});
                       bytes += fixed_part + entries_.back().bytes;
                     });
  }
  by_length_ = entries_;
  std::stable_sort(by_length_.begin(), by_length_.end(),
                   [](const Entry& a, const Entry& b) { return a.bytes < b.bytes; });
  repeats_ = devices::divide_up(least_bytes, bytes);
}

Count RecordSample::bytes_at(std::size_t per_mille) const {
  return by_length_[(by_length_.size() - 1) * per_mille / 1000].bytes;
}

double RecordSample::mean_bytes() const {
  Count bytes = 0;
  for (const Entry& entry : entries_) bytes += entry.bytes;
  return static_cast<double>(bytes) / static_cast<double>(entries_.size());
}

void RecordSample::place_one(sizing::Placer& placer, const Entry& entry, double stretch) const {
  const auto stretched = [&](Count bytes) {
    return static_cast<Count>(std::ceil(static_cast<double>(bytes) * stretch));
  };
  placer.place(stretch == 1 ? entry.bytes : stretched(entry.bytes), [&](auto add) {
    for (std::size_t index = 0; index < entry.size_count; ++index) add(stretched(sizes_[entry.first_size + index]), 1);
  });
}

sizing::Usage RecordSample::place(const sizing::PageRules& rules, double stretch) const {
  sizing::Placer as_read(rules);
  for (Count repeat = 0; repeat < repeats_; ++repeat) {
    for (const Entry& entry : entries_) place_one(as_read, entry, stretch);
  }
  if (!order_is_open_) return as_read.usage();
  sizing::Placer in_order(rules);
  for (const Entry& entry : by_length_) {
    for (Count repeat = 0; repeat < repeats_; ++repeat) place_one(in_order, entry, stretch);
  }
  return worse(as_read.usage(), in_order.usage());
}

}  // namespace m204::profile
