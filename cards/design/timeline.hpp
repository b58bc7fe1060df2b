// How many records a file has on each day after its load.
#pragma once

#include "cards/design/file.hpp"

namespace m204::design {

inline constexpr Count days_in_year = 365;

// Day 0 is the load. With MEMBERS, the counts are those of the whole group.
class Timeline {
 public:
  Timeline(const FileEstimate& estimate, Count loaded);

  // The same until the end of YEARS. From then on the file does not grow, and replaces all of its records each year.
  [[nodiscard]] Timeline then_replacing() const;

  [[nodiscard]] Count last_day() const { return last_day_; }
  [[nodiscard]] Count loaded() const { return loaded_; }
  // The records that take up room on that day. One that was deleted only logically still does.
  [[nodiscard]] Count held(Count day) const;
  // The most that are held on any day up to that one.
  [[nodiscard]] Count most_held(Count day) const { return std::max(loaded_, held(day)); }
  // All that have been stored by then, with the load.
  [[nodiscard]] Count stored(Count day) const { return held(day) + freed(day); }
  // Those that have been deleted by then, and have given up their room.
  [[nodiscard]] Count freed(Count day) const;

  [[nodiscard]] bool frees_records() const { return turnover_ > 0 || deletes_ > 0 || replaces_later_; }
  [[nodiscard]] bool is_still() const { return !frees_records() && growth_ == 0 && adds_ == 0 && kept_turnover_ == 0; }

 private:
  [[nodiscard]] Count grown(Count day) const;
  [[nodiscard]] Count turned_over(double share_a_year, Count day) const;

  Count loaded_;
  Count last_day_;
  Ratio growth_;
  double daily_growth_;   // The factor.
  double turnover_;       // The share of the records that is replaced in a year,
  double kept_turnover_;  // and the same for records that are deleted logically.
  Ratio adds_;            // A day.
  Ratio deletes_;
  bool replaces_later_ = false;
};

// The estimates of a file that is loaded, and then left as it is.
void forget_later_life(File& file);

}  // namespace m204::design
