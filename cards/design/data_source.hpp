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

// A MAP FIELD card: a source of the data, by its name or its position, feeds a field.
struct FieldMap {
  Located<std::string> field;
  Given<std::string> from;
  Given<Count> column;  // From 1.
};

struct SourceMap {
  std::vector<FieldMap> fields;
  std::vector<Located<std::string>> ignored;
  Place ignores_rest;  // Of MAP IGNORE (*), if it is given.

  [[nodiscard]] std::vector<Place> cards() const {
    std::vector<Place> places;
    for (const FieldMap& map : fields) places.push_back(map.field.place);
    for (const Located<std::string>& source : ignored) places.push_back(source.place);
    if (ignores_rest) places.push_back(ignores_rest);
    return places;
  }
};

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
  Given<std::string> copylib;
  Given<std::string> record;  // The FD or the 01 level to take from the copybook.
  Given<Dialect> dialect;
  Given<bool> pads;  // Whether tables and VARCHARs keep their full length.
  Given<Count> skip;
  Given<Count> skip_bytes;
  Given<Count> trailer;
  Given<Count> tape_file;
  cards::Words operands;  // All that it has.

  bool trim = false;
  bool has_short_rows = false;  // Empty cells at the end of a row may be left off.
  bool stands_alone = false;    // It was made for --profile, so no field can have been defined.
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
