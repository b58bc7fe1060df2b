// Tables B and X in small. How full their pages stay, as records come, go and lengthen, hangs on which pages reach
// the reuse queue and where extension records fall, and no formula gives that. So some thousands of made-up records
// live through the file's timeline under Model 204's rules:
//
// - A record goes to the appends page, else to the head of the reuse queue, else to a new page.
// - In an unordered file, and in Table X, a page joins the queue when a delete leaves it a free slot, and more free
//   bytes than its reserve and BREUSE or XREUSE percent of a page. A slot of Table B is freed only with X'04'.
// - An unordered file that has no new page left tries pages at random. Only the day on which it fills counts on that.
// - Records that lengthen each gain a field in turn, which is the order that extends most of them.
//
// The same records are also loaded whole, with no deletes. Only the comparison of the two is used, so the real file
// keeps all that is known of its own load. The numbers are seeded and whole, so every run gives the same.
#pragma once

#include <array>
#include <random>
#include <utility>
#include <vector>

#include "cards/design/timeline.hpp"
#include "utility/sizing/life/model_file.hpp"

namespace m204::sizing {

// Three ways in which lengths may have the same mean and deviation. The last two have only two lengths.
enum class LengthShape { smooth, few_long, some_empty };

// The records, without their preallocated fields.
struct ModelLengths {
  double mean = 0;
  double deviation = 0;  // The standard deviation, as a share of the mean.
  LengthShape shape = LengthShape::smooth;
  Count field = 1;       // The longest.
  double loaded = 1;     // The share of a whole record that is there when it is stored.
  Count mean_field = 1;  // What a record gains at a time.
};

// What a file takes on some day, beside a fresh load.
struct Wear {
  double pages = 1;       // As a multiple of a load of the records that hold slots.
  double x_pages = 0;     // Beyond those of a load, for each record that is held;
  double extensions = 0;  // and so are these.

  static constexpr std::array<double Wear::*, 3> parts{&Wear::pages, &Wear::x_pages, &Wear::extensions};
};

class ScaleModel {
 public:
  ScaleModel(const PageRules& rules, design::Organization organization, const ModelLengths& lengths,
             const design::Timeline& timeline, design::Purge purge, Room room);

  // Lives on as far as it must.
  Wear wear_on(Count day);

 private:
  void live_until(Count day);
  void erase_one();
  Count next_length();
  [[nodiscard]] Count first_length(Count bytes) const;

  const design::Timeline& timeline_;
  ModelLengths lengths_;
  Count fixed_part_;
  bool has_table_x_;
  bool reuses_numbers_;
  bool purges_oldest_;
  double size_;   // In records.
  double scale_;  // Its records for each real one.
  ModelFile file_;
  ModelFile fresh_;
  std::minstd_rand random_;

  std::vector<std::size_t> records_;  // Those before `freed_` have gone.
  std::size_t freed_ = 0;
  std::size_t most_held_ = 1;
  std::vector<std::pair<Count, Wear>> days_;
};

}  // namespace m204::sizing
