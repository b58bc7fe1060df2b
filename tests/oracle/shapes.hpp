// Seeded files of every shape that the accuracy is measured on, each with its true estimates.
#pragma once

#include <optional>

#include "tests/oracle/oracle.hpp"

namespace m204::test {

struct MadeFile {
  Data data;
  Count fileorg = 0;
  bool has_table_x = false;
  bool fixed_slots = false;
  Count variation = 0;
  Manner manner;
  std::string description;

  [[nodiscard]] bool is_sorted() const { return (fileorg & 0x01) != 0; }
  [[nodiscard]] bool is_hashed() const { return (fileorg & 0x08) != 0; }
  // File F and its definitions, with these operands on its ESTIMATE FILE card.
  [[nodiscard]] std::string deck(const std::string& file_operands) const;
  // With true averages, counts and VARIATION.
  [[nodiscard]] std::string estimates_deck() const;
  [[nodiscard]] std::string text_of(const Rows& rows) const {
    return data.has_group() ? data.pai(rows) : data.csv(rows);
  }
};

// Of a file whose later records are added after its load. Their lengths do not drift.
struct Lifetime {
  Count loaded;
  Count fileorg;
};

MadeFile make_file(std::uint64_t seed, Count records, const std::optional<Lifetime>& life = std::nullopt);
// The furthest that any record's length is from the average, in percent.
Count variation_of(const MadeFile& file);

}  // namespace m204::test
