// Reads a file's data, counts it, and runs the trial load.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "utility/data/field_measure.hpp"
#include "utility/io/environment.hpp"
#include "utility/sizing/inputs.hpp"

namespace m204::load {

using design::Count;

struct Resources {
  std::size_t memory = std::size_t{2} << 30U;
  unsigned threads = 1;
  std::string temporary_folder;
};

using data::FieldMeasure;

struct LengthBand {
  Count from = 0;
  Count to = 0;
  Count records = 0;
};

struct Profile {
  std::string source;
  std::string format;
  std::string encoding;
  std::vector<FieldMeasure> fields;  // In the order of the file's fields.
  std::vector<LengthBand> lengths;
  sizing::Load load;
  Count first_records = 0;  // Before growth: RECORDS, or all the data if that is more.
};

// Adds a field to `file` for each column that has no definition, and marks it faulty if it cannot be loaded.
// Refuses data that cannot be read at all.
Profile profile_file(design::File& file, const design::SizingOptions& options, const std::string& path,
                     const Resources& resources, io::Environment& environment, cards::Messages& messages);

// The file at `records` records; past those that were read, the data is taken as a sample.
design::Statistics statistics_of(const design::File& file, const Profile& profile, Count records);

}  // namespace m204::load
