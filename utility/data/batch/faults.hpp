// What is wrong in the data, by record number and never by value.
#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include "cards/base/ratio.hpp"
#include "cards/messages/message.hpp"

namespace m204::data {

using design::Count;

enum class FaultKind {
  ragged_row,
  open_quote,
  bad_packed,
  bad_zoned,
  too_long,
  over_length,
  too_many,
  duplicate,
  unreadable_line,
  cut_record,
  cut_item,
  bad_count,
  quote_spans_rows,
  repeated_header,
  not_a_number,
  key_absent,
  no_ebcdic_form,
};

enum class Absence { low_values, high_values, blank_number, null };

inline constexpr std::size_t no_column = ~std::size_t{0};

struct DataFault {
  Count record = 0;  // From 0.
  std::size_t column = 0;
  Count found = 0;
  Count allowed = 0;
};

// Bad data: the earliest few of each kind, and how many there are.
class Faults {
 public:
  void add(FaultKind kind, const DataFault& fault);
  // `other` numbers its records from `first_record`.
  void merge(const Faults& other, Count first_record);
  void report(std::string_view source, const std::vector<std::string>& column_names, cards::Place card,
              cards::Messages& messages) const;

  Count padded_values = 0;
  Count empty_rows = 0;
  std::array<Count, 4> absent{};  // By Absence.

 private:
  struct Tally {
    std::vector<DataFault> earliest;
    Count total = 0;
  };
  std::map<FaultKind, Tally> tallies_;
};

}  // namespace m204::data
