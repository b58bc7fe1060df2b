// How lists of record numbers fill pages of Table D. The estimates and the trial load share these rules.
#pragma once

#include <algorithm>
#include <array>

#include "cards/design/organization.hpp"
#include "devices/quantity.hpp"

namespace m204::sizing {

using design::Count;

// Past 30% of a page, a list of record numbers becomes a bitmap.
inline constexpr Count longest_list = (design::usable_page_bytes * 30 / 100 - 2) / 2;

constexpr Count list_bytes(Count records) { return 2 + 2 * records; }
// What DRESERVE leaves of a list page.
constexpr Count list_page_bytes(Count dreserve) {
  return std::max<Count>(1, design::usable_page_bytes * (100 - dreserve) / 100);
}

// The list pages of one segment.
class ListSpace {
 public:
  explicit ListSpace(Count dreserve) : page_bytes_(list_page_bytes(dreserve)) {}

  // `lists` of up to `longest` bytes each, `bytes` in all.
  void add(Count lists, Count longest, Count bytes) {
    bytes_ += std::min(bytes, lists * page_bytes_);
    if (longest * static_cast<Count>(long_lists_.size()) <= page_bytes_) return;
    long_lists_[static_cast<std::size_t>(std::max<Count>(1, page_bytes_ / longest))] += lists;
  }

  void add(const ListSpace& other) {
    bytes_ += other.bytes_;
    for (std::size_t fitting = 1; fitting < long_lists_.size(); ++fitting)
      long_lists_[fitting] += other.long_lists_[fitting];
  }

  // A list is never split, so long ones can take more pages than their bytes fill.
  [[nodiscard]] Count pages() const {
    Count pages = devices::divide_up(bytes_, page_bytes_);
    Count lists = 0;
    for (std::size_t fitting = 1; fitting < long_lists_.size(); ++fitting) {
      lists += long_lists_[fitting];
      pages = std::max(pages, devices::divide_up(lists, static_cast<Count>(fitting)));
    }
    return pages;
  }

 private:
  Count page_bytes_;
  Count bytes_ = 0;
  std::array<Count, 9> long_lists_{};  // By how many such fit a page.
};

}  // namespace m204::sizing
