// The cards that name a file of data or a listing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cards/design/given.hpp"
#include "codepage/encoding.hpp"

namespace m204::design {

struct FileReference {
  Given<std::string> ddname;
  Given<std::string> path;
  std::optional<codepage::Encoding> encoding;

  [[nodiscard]] Place place() const { return ddname ? ddname->place : path->place; }
};

enum class DataFormat { csv, pai, fixed, variable };
enum class ItemType { character, zoned, packed, binary, unsigned_binary };

// How the data was drawn, if it is not the whole file.
enum class Sampling { random, front };

// Where a field lies in a fixed or variable record.
struct LayoutItem {
  Located<std::string> name;
  Count start = 0;  // From 0.
  Count length = 0;
  ItemType type = ItemType::character;
  Count scale = 0;
  Count occurs = 1;

  [[nodiscard]] Count end() const { return start + length * occurs; }
};

struct ProfileCard {
  Place place;
  FileReference source;
  std::optional<DataFormat> format;
  Given<Sampling> sampling;
  Given<Count> record_length;
  Given<Count> header_row;
  std::vector<std::string> columns;
  std::optional<char> delimiter;
  bool trim = false;
};

// When a live file calls for action.
struct Thresholds {
  Count full_percent = 90;
  Count warning_days = 90;
  Count horizon_days = 365;
};

struct StatusCard {
  Located<std::string> file;  // Empty for every file in the listing.
  FileReference source;
  Given<Count> day;  // As cards/design/calendar.hpp counts them.
};

}  // namespace m204::design
