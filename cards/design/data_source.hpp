// The cards that name a file of data or a listing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cards/design/estimates.hpp"
#include "cards/design/layout.hpp"
#include "codepage/encoding.hpp"

namespace m204::design {

struct FileReference {
  Given<std::string> ddname;
  Given<std::string> path;
  std::optional<codepage::Encoding> encoding;

  [[nodiscard]] Place place() const { return ddname ? ddname->place : path->place; }
};

enum class DataFormat { csv, pai, fixed, variable, lines };

// The compiler whose alignment and sizes a copybook follows.
enum class Dialect { ibm, gnucobol };

struct ProfileCard {
  Place place;
  FileReference source;
  std::optional<DataFormat> format;
  Given<Sampling> sampling;
  Given<Count> record_length;
  Given<Count> header_row;
  std::vector<std::string> columns;
  std::optional<Literal> delimiter;
  std::optional<bool> has_quotes;
  std::optional<FileReference> copybook;
  Given<Dialect> dialect;
  Given<bool> pads;  // Whether tables and VARCHARs keep their full length.
  Given<Count> skip;
  Given<Count> trailer;
  Given<Count> tape_file;
  cards::Words operands;  // All that it has.

  bool trim = false;
  bool stands_alone = false;  // It was made for --profile, so no field can have been defined.
};

// When a live file calls for action.
struct Thresholds {
  Count full_percent = 90;
  Count warning_days = 90;
  Count horizon_days = 365;
  std::optional<Count> today;  // In place of the clock's.
};

struct StatusCard {
  Located<std::string> file;  // Empty for every file in the listing.
  FileReference source;
  Given<Count> day;  // As cards/design/calendar.hpp counts them.
};

}  // namespace m204::design
