// Lives a file day by day: every add, delete, added field and changed value.
#pragma once

#include <optional>

#include "tests/oracle/oracle.hpp"

namespace m204::test {

// What happens after the load. The data holds every record that is ever stored, in order.
struct Events {
  struct Day {
    Count stored;  // So far, with the load.
    Count deleted;
  };

  std::vector<Day> days;  // The first is the load.
  bool purges_oldest = false;
  bool is_logical = false;
  // How a batch of records gains its late fields.
  enum class Lengthening { at_once, in_rounds, at_random } lengthening = Lengthening::at_random;
  // The records pass through the states of this column in order, with `in_each_state` of them in each.
  std::optional<std::size_t> state_column{};
  Count states = 0;
  Count in_each_state = 0;

  // The state of a record, once the first `reached` have left state 0. One in 200 stays in the one that it is in.
  [[nodiscard]] Count state_of(Count record, Count reached) const;
  [[nodiscard]] Count reached_on(std::size_t day) const;
};

// The tables at the end of a day.
struct DayUse : TableUse {
  Count extensions = 0;
  Count bitmaps = 0;
  std::vector<Count> leaves;  // By column.
};

struct OracleLife {
  std::vector<DayUse> days;

  [[nodiscard]] std::optional<std::size_t> first_full_day(const Settings& sizes) const;
  // The most that each table holds on any day.
  [[nodiscard]] DayUse peak() const;
  [[nodiscard]] Count pages(const Settings& sizes) const { return peak().pages(sizes); }
};

OracleLife oracle_life(const Data& data, const Events& events, const Settings& settings, const Manner& manner = {});

}  // namespace m204::test
