// Finds the date in a listing's file name or page header. Some spellings, such as 03/04/26, can be read in several
// ways. Such a date is settled only by evidence: a reading is ruled out if it lies after today, or if it fails for
// another listing that spells its date in the same way.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "cards/base/ratio.hpp"

namespace m204::status {

using design::Count;

// Of the year, the month and the day.
enum class DateOrder { ymd, dmy, mdy };

struct WrittenDate {
  std::string spelling;  // Its text with the digits and the month's name masked, as in 99/99/9999.
  std::map<DateOrder, Count> readings;
};

// `text` is in upper case. Where some have a four-digit year or a month's name, only those are returned, as a time of
// day can look like the others.
std::vector<WrittenDate> dates_in(std::string_view text, Count today);

// What the listings of one STATUS card show of how their site writes dates.
class DateHabits {
 public:
  void learn(const WrittenDate& date);
  // All the days that it may stand for.
  [[nodiscard]] std::set<Count> days_of(const WrittenDate& date) const;

 private:
  std::map<std::string, std::set<DateOrder>> ruled_out_;
};

}  // namespace m204::status
