// A file through time: what each of its tables takes on any day after the load.
//
// The load is sorted and packed, and what follows arrives one record at a time, among deletes and updates. So a later
// day's need is not that of a larger load. It is built from three parts:
//
// - Tables B and X are a fresh load, times the wear that a scale model shows (scale_model.hpp).
// - The indexes are those of all the records that were ever stored, less what deletes have emptied (age.hpp). Their
//   trees start from the leaves of the load, and split as keys are added (leaves.hpp).
// - Table A keeps every value that was ever stored, and Table E holds the objects that are left and the holes between.
#pragma once

#include "utility/sizing/life/record_life.hpp"
#include "utility/sizing/need/dictionary.hpp"
#include "utility/sizing/need/need.hpp"
#include "utility/sizing/need/record_pages.hpp"

namespace m204::sizing {

// Table A on a day.
Dictionary dictionary_on(const Inputs& inputs, const design::Timeline& timeline, Count day);

class Life {
 public:
  // The parameters that place records must not change while it lives; the sizes may.
  Life(const Inputs& inputs, const RecordShape& shape, const Parameters& values, const design::Timeline& timeline,
       Room room = Room::ample);

  [[nodiscard]] const design::Timeline& timeline() const { return timeline_; }
  // Of Tables B and X alone, which is far quicker than the whole need.
  Usage usage_on(Count day) { return records_.usage_on(day); }
  Need need_on(Count day);
  // For each table, the most that it takes on any day within YEARS.
  Need peak();

 private:
  const Need& load();

  const Inputs& inputs_;
  const Parameters& values_;
  design::Timeline timeline_;
  FreshLoad fresh_;
  RecordLife records_;
  bool has_changes_;
  std::optional<Need> load_;
};

}  // namespace m204::sizing
