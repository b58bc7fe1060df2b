// Seeded lives of files, each with the decks that describe it truly.
#pragma once

#include "tests/oracle/life.hpp"
#include "tests/oracle/shapes.hpp"

namespace m204::test {

struct MadeLife {
  MadeFile file;  // With every record that is ever stored.
  Events events;
  std::string file_cards;   // What happens to the records, which no data can show.
  std::string value_cards;  // How many new values come, and in which order.
  bool is_terse = false;    // The decks leave open all that they may.

  [[nodiscard]] Rows loaded_rows() const {
    return Data::first_rows(static_cast<std::size_t>(events.days.front().stored));
  }
  [[nodiscard]] Count mean_object() const;
  [[nodiscard]] std::string data_deck() const;
  [[nodiscard]] std::string estimates_deck() const;
};

// The days of `years`, with growth and turnover in percent a year.
std::vector<Events::Day> days_of(Count loaded, Count years, Count growth, Count turnover);
// No more than `most_records` are ever stored.
MadeLife make_life(std::uint64_t seed, Count most_records);

}  // namespace m204::test
