// How long a file lasts under its final sizes, and how it fills its tables on the way.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "utility/sizing/fit/sizes.hpp"

namespace m204::sizing {

inline constexpr Count years_foreseen = 30;
inline constexpr Count most_replacements_tried = 10;  // Times the file's records.

struct DayNeed {
  Count day = 0;
  Count records = 0;
  Parameters need;  // For the sizes of the tables; Table D's counts its reserve.
  Count cells = 0;
};

struct Filling {
  Count day = 0;
  std::vector<std::string_view> tables;  // Their letters.
};

struct Replacements {
  std::optional<Count> records;  // Empty if no table fills.
  std::string_view table;
};

struct Outlook {
  std::vector<DayNeed> years;       // Up to YEARS, and the first in which a table is full. None if nothing changes.
  std::vector<DayNeed> points;      // Through the same time, close enough to be drawn.
  std::optional<Filling> filling;   // Within a century.
  std::optional<Count> limit_year;  // When record numbers run out, however Table B is increased.
  // If the deck says nothing of deletes: how many records can be replaced once the file has all of its own.
  std::optional<Replacements> replacements;

  [[nodiscard]] std::optional<Count> lasts_days() const {
    return filling && filling->day <= years_foreseen * design::days_in_year ? std::optional(filling->day)
                                                                            : std::nullopt;
  }
  [[nodiscard]] std::optional<Count> full_year() const {
    return filling ? std::optional(Ratio(filling->day, design::days_in_year).ceil()) : std::nullopt;
  }
};

// Warns if a size that the deck gives fills within YEARS.
Outlook outlook_of(const Inputs& inputs, const Sizes& sizes, cards::Messages& messages);

}  // namespace m204::sizing
