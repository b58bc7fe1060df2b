// What a file holds, as totals in place of the statistics of its fields. A listing gives no more than these.
#pragma once

#include "cards/design/given.hpp"

namespace m204::design {

struct Totals {
  // Just after the load, and on the last day that the file is sized for. It changes evenly between them.
  struct Course {
    Count at_load = 0;
    Count at_end = 0;

    [[nodiscard]] double at(double progress) const {
      return static_cast<double>(at_load) + progress * static_cast<double>(at_end - at_load);
    }
  };

  Place listing;           // The STATUS card. A parameter that is given there is carried over from the old file.
  Count record_bytes = 0;  // Of the average record's fields.
  Course cells{};
  Course tree_bytes{};
  Course tree_pages{};   // In the old file, whose keys have come in an order that the listings do not name.
  Course other_pages{};  // All else in Table D.
  Course object_pages{};
  Course segments{};  // That those indexes reach over. In more, they would take more.
};

}  // namespace m204::design
