// A table of fields, as a spreadsheet saves it.
#pragma once

#include <functional>

#include "cards/design/data_source.hpp"

namespace m204::design {

struct Sheet {
  std::string name;
  std::vector<std::vector<std::string>> rows;  // In UTF-8.
  char delimiter = ',';
};

// Refuses a file that cannot be read.
using SheetReader = std::function<Sheet(const FileReference&)>;

// What a row of a sheet says, as the text of cards. Either may be empty.
struct SheetRow {
  std::string field;
  std::string definition;  // What follows DEFINE FIELD,
  std::string estimate;    // and ESTIMATE FIELD.
};

struct SheetCard {
  Place place;
  std::vector<SheetRow> rows;
};

}  // namespace m204::design
