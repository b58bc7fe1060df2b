// A plain, slow counter and loader, written from docs/method.md. It shares no code with the program.
#pragma once

#include <string>
#include <vector>

#include "tests/support/harness.hpp"

namespace m204::test {

struct OracleField {
  std::string name;
  bool key = false;
  bool ordered = false;
  Count immed = 1;
  bool invisible = false;
  bool coded = false;
  Count preallocated = 0;  // OCCURS 1 LENGTH n
};

// For each field, its values.
using Record = std::vector<Strings>;

struct Data {
  std::vector<OracleField> fields;
  std::vector<Record> records;

  [[nodiscard]] std::string definitions() const;
  [[nodiscard]] std::string csv() const;
  [[nodiscard]] std::string pai() const;
};

struct OracleLoad {
  Count b_pages = 0;
  Count x_pages = 0;
  Count extensions = 0;
  Count cells = 0;
  Count list_pages = 0;  // By bytes alone.
  Count bitmaps = 0;
  Count segments = 0;
  std::vector<Count> occurrences;
  std::vector<Count> distinct;
};

// `parameters` is that object of the JSON.
OracleLoad oracle_load(const Data& data, const Json& parameters);

}  // namespace m204::test
