// The pages of the scale model. scale_model.hpp gives the rules.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <random>
#include <vector>

#include "utility/sizing/need/length_bounds.hpp"

namespace m204::sizing {

// Whether Table B has all the pages that it would open, or as few as it can survive with.
enum class Room { ample, least };

class ModelTable {
 public:
  struct Rules {
    Count page_bytes;
    Count slots;
    Count least_free;                 // For a record to begin on a page.
    std::optional<Count> queue_from;  // Free bytes; empty if there is no reuse queue.
    bool reuses_slots;
    int random_tries = 0;  // Before it opens a page.
  };

  // NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp): the seed is fixed, as the same deck must give the same sizes.
  explicit ModelTable(const Rules& rules) : rules_(rules) {}

  // Takes a slot on a page that has at least `bytes` free, and returns the page.
  std::size_t take_slot(Count bytes);
  void release(std::size_t number, Count bytes);
  [[nodiscard]] Count& free_bytes(std::size_t page) { return pages_[page].free; }
  // The last counts by how full it is.
  [[nodiscard]] double pages() const { return most_pages_; }
  void note_pages();

 private:
  struct Page {
    Count free;
    Count slots;
    bool is_queued;
  };

  [[nodiscard]] bool serves(std::size_t page, Count bytes) const;
  std::size_t page_for(Count bytes);

  Rules rules_;
  std::minstd_rand random_;
  std::vector<Page> pages_;
  std::deque<std::size_t> queue_;
  double most_pages_ = 0;
};

class ModelFile {
 public:
  ModelFile(const PageRules& rules, design::Organization organization, Count field, Room room);

  // Returns the record's last piece, by which it is known.
  std::size_t store(Count bytes);
  std::size_t lengthen(std::size_t record, Count bytes);
  void erase(std::size_t record);
  // The pages and extensions of the whole model.
  [[nodiscard]] Rates totals();

 private:
  // A base or an extension record.
  struct Piece {
    std::uint32_t page;
    std::uint32_t earlier;  // The piece before it; 0 for a base record.
    std::int32_t bytes;
    bool is_in_x;
  };

  void add_piece(std::size_t page, std::size_t earlier, Count bytes, bool is_in_x);

  PageRules rules_;
  Count field_;
  ModelTable b_;
  ModelTable x_;
  std::vector<Piece> pieces_{{}};
  Count extensions_ = 0;
};

}  // namespace m204::sizing
