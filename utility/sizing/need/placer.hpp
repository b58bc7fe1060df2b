// The rules by which records go onto pages.
#pragma once

#include <algorithm>

#include "cards/base/ratio.hpp"

namespace m204::sizing {

using design::Count;

// All that decides where a record goes.
struct PageRules {
  Count page_bytes = 0;
  Count overhead = 0;      // Of each base or extension record.
  Count preallocated = 0;  // The block in every base record.
  Count key_bytes = 0;     // A sort or hash key, which must fit outside the reserve.
  Count brecppg = 0;
  Count breserve = 0;
  bool has_table_x = false;
  Count xrecppg = 0;
  Count xreserve = 0;
  bool fixed_slots = false;  // RECRDOPT X'01'
  Count breuse = 0;
  Count xreuse = 0;

  // The free bytes that a page must have for a record to begin on it.
  [[nodiscard]] Count least_free() const {
    return fixed_slots ? 0 : overhead + std::max(breserve + key_bytes, preallocated);
  }
  // With fixed slots: BRLIMSZ, and the record's pointer.
  [[nodiscard]] Count slot_bytes() const { return page_bytes / brecppg; }
};

struct Usage {
  Count pages = 0;
  Count x_pages = 0;
  Count extensions = 0;
  Count record_numbers = 0;  // Those spanned, if a trial load counted them.
  Count overflow_pages = 0;  // In a sorted file: those of `pages` that hold records whose keys came too late.
};

inline Usage worse(const Usage& a, const Usage& b) {
  return {std::max(a.pages, b.pages), std::max(a.x_pages, b.x_pages), std::max(a.extensions, b.extensions), 0,
          std::max(a.overflow_pages, b.overflow_pages)};
}

// Places records in Tables B and X as Model 204's documentation says. Both the fit check and the trial load use it.
class Placer {
 public:
  explicit Placer(const PageRules& rules)
      : rules_(rules),
        fixed_part_(rules.overhead + rules.preallocated),
        least_free_(rules.least_free()),
        base_limit_(rules.fixed_slots ? rules.slot_bytes() : rules.page_bytes) {}

  // Whether the next record would start a page.
  [[nodiscard]] bool page_is_closed() const { return base_.slots == 0 || base_.free < least_free_; }

  // Places a record whose other fields take `bytes`, and returns its number. Only if they do not all fit is
  // `list_fields(add)` called; it must call `add(size, count)` for each run of like fields, in order.
  template <typename ListFields>
  Count place(Count bytes, ListFields&& list_fields) {
    if (page_is_closed()) start_page();
    const Count number = usage_.pages * rules_.brecppg - base_.slots--;
    room_ = std::min(base_.free, base_limit_) - fixed_part_;
    base_.free -= fixed_part_;
    if (bytes <= room_) {
      base_.free -= bytes;
    } else {
      in_table_x_ = false;
      list_fields([this](Count size, Count count) { add_fields(size, count); });
    }
    return number;
  }

  // Places as many records of these `bytes` as the open page takes whole, and returns how many. It may be none.
  Count fill_page(Count bytes) {
    if (page_is_closed()) start_page();
    const Count length = fixed_part_ + bytes;
    if (length > base_limit_) return 0;
    const Count count =
        std::min({base_.slots, base_.free / length, std::max<Count>(0, base_.free - least_free_) / length + 1});
    base_.slots -= count;
    base_.free -= count * length;
    return count;
  }

  // The share of Table X's last page that could still be used.
  [[nodiscard]] double x_page_left() const {
    if (usage_.x_pages == 0) return 0;
    return std::min(static_cast<double>(std::max<Count>(0, extension_.free - rules_.xreserve)) /
                        static_cast<double>(rules_.page_bytes),
                    static_cast<double>(extension_.slots) / static_cast<double>(rules_.xrecppg));
  }

  [[nodiscard]] const Usage& usage() const { return usage_; }

 private:
  struct Page {
    Count free = 0;
    Count slots = 0;
  };

  void start_page() {
    ++usage_.pages;
    base_ = {rules_.page_bytes, rules_.brecppg};
  }
  void add_fields(Count size, Count count);
  void start_extension(Count first_field);

  PageRules rules_;
  Count fixed_part_;
  Count least_free_;
  Count base_limit_;
  Usage usage_;
  Page base_;
  Page extension_;
  Count room_ = 0;  // Left for the record, or the extension, that is being filled.
  bool in_table_x_ = false;
};

}  // namespace m204::sizing
