// A day in a file's life: how many records have come and gone, and the chance that what they left in an index is
// still there.
#pragma once

#include <vector>

#include "cards/design/timeline.hpp"

namespace m204::sizing {

using design::Count;

// The records that were ever stored are taken in cohorts, by when they came, and a share of each cohort is left. An
// entry that k records of one cohort made is still there unless all k have gone: with a chance of 1 - (1 - left)^k.
class Age {
 public:
  Age(const design::Timeline& timeline, Count day, design::Purge purge);

  // The same day, had no record been deleted.
  [[nodiscard]] Age without_deletes() const;

  [[nodiscard]] Count loaded() const { return loaded_; }
  [[nodiscard]] Count held() const { return held_; }
  [[nodiscard]] Count stored() const { return stored_; }
  [[nodiscard]] bool has_deletes() const { return held_ < stored_; }
  // Of all the records that were stored, and of those that were loaded.
  [[nodiscard]] double share_left() const { return share_left_; }
  [[nodiscard]] double load_left() const { return load_left_; }
  // How many times over the records have been replaced.
  [[nodiscard]] double turnovers() const { return turnovers_; }
  // How far through its YEARS the file is, from 0 to 1.
  [[nodiscard]] double progress() const { return progress_; }

  [[nodiscard]] Count day() const { return day_; }

  // The chance that any is left of so many records that were stored in one segment.
  [[nodiscard]] double any_left(double records) const;
  // The same for records that were stored one after another: at any time, in the load, or after it.
  [[nodiscard]] double any_left_of_run(double records) const;
  [[nodiscard]] double any_left_of_load(double records) const;
  [[nodiscard]] double any_left_of_later(double records) const;
  // The same for records that were stored at different times.
  [[nodiscard]] double any_left_of_scattered(double records) const;

 private:
  struct Cohort {
    double records;
    double left;
  };

  void purge_at_random(const design::Timeline& timeline, Count day);
  void purge_oldest();
  void tabulate();

  Count day_;
  Count loaded_;
  Count held_;
  Count stored_;
  double share_left_;
  double load_left_ = 1;
  double turnovers_;
  double progress_;
  bool purges_oldest_;
  std::vector<Cohort> later_;
  std::vector<double> chances_;  // Of any_left(), at the counts that it is interpolated between.
};

// How many standard deviations above its mean a count has been at its highest, once its records have been replaced at
// random so many times over. A leaf that has once been full stays split, and a list that has once been long stays a
// bitmap, so it is the highest count that matters. The curve is fitted to the two known limits of that maximum:
// 1.13 sqrt(t) for few turnovers t, and about sqrt(2 ln t) for many.
double highest_swing(double turnovers);

}  // namespace m204::sizing
