// What a live file holds on one day, as far as its counters tell.
#pragma once

#include "utility/status/usage/fullness.hpp"

namespace m204::status {

struct Amount {
  enum class Kind {
    counted,
    bound,  // It is no more than this.
    guess   // The deleted records are taken to have been as long as the rest.
  };

  Count value = 0;
  Kind kind = Kind::counted;
};

struct Inventory {
  Amount records;
  Amount added;  // With those that were deleted since.
  Amount extensions;
  Amount opened;           // Table B pages.
  Amount overflow;         // Records that take a place in a sorted file's overflow areas.
  Amount record_bytes;     // Of all the live records, in Tables B and X.
  Amount extension_bytes;  // Those in Table X.
  Amount cells;
  Amount tree_bytes;
  Amount tree_pages;
  Amount list_pages;  // All else in Table D.
  Amount object_pages;
  Amount segments;

  [[nodiscard]] Count record_length() const {
    return Ratio(record_bytes.value, std::max<Count>(1, records.value)).ceil();
  }
};

// Those past the ones that records longer than a page must have.
inline Count avoidable_extensions(const Inventory& held) {
  const Count pages_each = held.record_length() / design::usable_page_bytes;
  return held.extensions.value - held.records.value * (pages_each > 0 ? pages_each + 1 : 0);
}

inline constexpr Count uncrowded_percent = 70;  // Retries tend to begin above this.

// Empty if the listing lacks one of the counters, which are then in `missing`.
std::optional<Inventory> inventory_of(const Snapshot& reading, cards::Words& missing);

struct DatedInventory {
  Count day = 0;  // The last listing is on day 0.
  std::size_t era = 0;
  Inventory held;
};

// Of those that have the counters.
std::vector<DatedInventory> inventories_of(const std::vector<Snapshot>& readings);

}  // namespace m204::status
