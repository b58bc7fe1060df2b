// The ESTIMATE cards of a file, as typed.
#pragma once

#include <string>
#include <vector>

#include "cards/design/parameters.hpp"

namespace m204::design {

// `count` values, each in `records` records of the file.
struct ValueClass {
  Count count = 0;
  Ratio records;
  std::vector<Ratio> segments{};  // If not empty, how those records fall in equal parts of the file.
};

struct FieldEstimate {
  std::vector<Place> cards;  // Where each names the field.
  Given<Ratio> length;
  Given<Ratio> per_record;
  Given<Ratio> nonnumeric;  // Percent of a BINARY field's values.
  Given<Count> values;
  Given<Count> digits;
  Given<Count> codes;
  Given<Count> reserve;
  bool unique = false;
  bool fixed_length = false;
  bool ascending = false;
  std::vector<Located<ValueClass>> classes;
};

struct RecordTypeEstimate {
  Located<std::string> name;
  Count records = 0;
  std::vector<Located<std::string>> field_names;
  std::vector<std::size_t> fields{};
};

enum class Updates { deferred, online };

struct FileEstimate {
  Place place;
  Given<Count> records;
  Given<Ratio> growth;
  Given<Count> years;
  Given<Count> procedures;
  Given<Ratio> procedure_name;
  Given<Count> aliases;
  Given<Ratio> alias_name;
  Given<Count> long_procedures;
  Given<Ratio> long_pages;
  Given<Count> user_classes;
  Given<Ratio> procedure_classes;
  Given<Updates> updates;
  Given<Ratio> variation;
  Given<Count> extensions;
  Given<Ratio> extension_length;
  Given<Ratio> presorted;
  Given<Ratio> loaded;  // Percent of its final length that a record has when it is stored.
  Given<Count> pages;
  GivenParameters saved;  // For the size of each table: the pages by which a trial load came in under these estimates.
  bool is_static = false;
  std::vector<RecordTypeEstimate> types;
};

}  // namespace m204::design
