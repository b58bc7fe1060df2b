// The ESTIMATE cards of a file, as typed.
#pragma once

#include <string>
#include <vector>

#include "cards/design/parameters.hpp"
#include "cards/design/totals.hpp"

namespace m204::design {

// `count` values, each in `records` records of the file.
struct ValueClass {
  Count count = 0;
  Ratio records;
  std::vector<Ratio> segments{};  // If not empty, how those records fall in equal parts of the file.
  Count up_to = 0;  // If not 0, `count` is only a bound: fewer values, in up to this many records each, may share them.
  bool is_average = false;  // Some values may be far more common than others.
  bool recurs = false;      // As the file grows, these values come in more records; others give way to new values.
};

// `count` entries, each of one value in `records` records of one segment.
struct EntryClass {
  Count count = 0;
  Ratio records;
};

enum class Spread { even, clustered };

inline const cards::Choices<Spread>& spreads() {
  static const cards::Choices<Spread> table{{"EVEN", Spread::even}, {"CLUSTERED", Spread::clustered}};
  return table;
}

// How the data was drawn, if it is not the whole file.
enum class Sampling { random, front };

inline const cards::Choices<Sampling>& samplings() {
  static const cards::Choices<Sampling> table{{"RANDOM", Sampling::random}, {"FRONT", Sampling::front}};
  return table;
}

// What a trial load found of a field, beyond its lengths and classes.
struct FieldFindings {
  Given<Count> records;       // Those that its classes and entries were counted in,
  Given<Count> numbers;       // and the record numbers that they spanned.
  Given<Ratio> new_values;    // In each hundred further records.
  Given<Count> unseen;        // Values that a sample may have missed altogether.
  Given<Ratio> value_length;  // With each value counted once.
  Given<Ratio> stored_bytes;  // What an occurrence takes in a record,
  Given<Ratio> object_pages;  // and in Table E.
  Given<Count> minlobe;       // Under which those two were found.
  Given<Count> most;          // Occurrences in one record.
  Given<Ratio> rise;          // From the first record to the last, in percent of the average: of its occurrences,
  Given<Ratio> length_rise;   // and of their length.
  Given<Ratio> leaf_fill;     // Percent, of leaves that were split online
  Given<Count> leaf_split;    // at this SPLITPCT.
  std::vector<EntryClass> entries;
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
  bool descending = false;
  bool random = false;   // Its keys arrive in no order.
  Given<Ratio> changes;  // Of a record's value, in the record's life.
  Given<Spread> spread;
  std::vector<Located<ValueClass>> classes;
  FieldFindings found;
  bool is_measured = false;  // In this run, from the data.
};

struct RecordTypeEstimate {
  Located<std::string> name;
  Count records = 0;
  std::vector<Located<std::string>> field_names;
  std::vector<std::size_t> fields{};
};

// The parameters that decide where a record goes.
inline constexpr std::array<Parameter, 6> placement_parameters{Parameter::fileorg, Parameter::recrdopt,
                                                               Parameter::brecppg, Parameter::breserve,
                                                               Parameter::xrecppg, Parameter::xreserve};

// The pages that a trial load found for `records` records of `length` bytes on average.
struct LoadEstimate {
  Place place;
  Parameters parameters;  // Those of placement.
  Count records = 0;
  Count length = 0;
  Ratio deviation;  // The standard deviation of the lengths, in percent of their average.
  Ratio drift;      // What a record gains from the first to the last, in the same percent.
  std::string key;  // The sort or hash key.
  Count b_pages = 0;
  std::optional<Count> x_pages;  // Empty if the file had no Table X.
  Count extensions = 0;
  Count numbers = 0;
  std::optional<Sampling> sampling;  // Empty for the whole file.
};

enum class Updates { deferred, online };

// Which records are deleted.
enum class Purge { random, oldest };

// A completed deck puts a comment that starts so above what was measured.
inline constexpr std::string_view measured_comment = "* MEASURED FROM ";

// The records that come and go in so many days after the load.
struct Traffic {
  Count days = 0;
  Count added = 0;
  Count deleted = 0;
};

struct FileEstimate {
  Place place;
  Given<Count> records;
  Given<Ratio> growth;
  Given<Ratio> turnover;           // Percent of the records that are replaced each year.
  Given<Count> adds;               // Records a day,
  Given<Count> deletes;            // in place of GROWTH and TURNOVER.
  std::optional<Traffic> traffic;  // In place of those and of YEARS.
  Given<Purge> purge;
  Place logical;  // Of LOGICAL, if it is given: deletes free nothing.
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
  std::optional<Ratio> later_overflow;  // The share of later records that goes to overflow areas, if it is known.
  Given<Ratio> loaded;                  // Percent of its final length that a record has when it is stored.
  Given<Count> pages;
  Given<Count> members;  // Of a group that shares the records; 0 for the fewest that hold them.
  // From a completed deck of format 1. For the size of each table: the pages by which its trial load came in under
  // these estimates.
  GivenParameters saved;
  bool was_completed = false;  // A completed deck's comment stands above the card.
  Count records_read = 0;      // In this run, from the data.
  // The first is the file's own. In a profile, others follow for the changes that may be advised.
  std::vector<LoadEstimate> loads;
  std::optional<GivenParameters> listed;  // The parameters of a listing that the file is checked against.
  std::optional<Totals> totals;           // In place of the estimates of fields.
  Ratio least_headroom;                   // In percent, whatever HEADROOM is,
  Ratio least_cell_headroom = 20;         // and the same for Table C, which is hashed.
  bool is_static = false;
  std::vector<RecordTypeEstimate> types;
};

}  // namespace m204::design
