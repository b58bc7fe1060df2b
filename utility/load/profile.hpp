// Reads a file's data, counts it, and runs the trial load.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "cards/design/design.hpp"
#include "utility/data/field_measure.hpp"
#include "utility/data/layout_row.hpp"
#include "utility/data/opening.hpp"
#include "utility/io/environment.hpp"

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

// What the records read are of the file before it grows.
enum class Extent { whole, front, random_sample };

struct DataFiles {
  std::string path;
  std::optional<data::CopybookText> copybook;
};

struct Profile {
  std::string source;
  std::string format;
  std::string encoding;
  Extent extent = Extent::whole;
  std::vector<FieldMeasure> fields{};  // In the order of the file's fields.
  std::vector<LengthBand> lengths{};
  std::vector<data::LayoutRow> layout{};
  // The record at which a size that the deck gives runs out.
  design::ByParameter<std::optional<Count>> full_at{};
};

// Puts what it measures among the estimates of `file`, so that it is sized as any other. Adds a field for each column
// that has no definition, and marks the file faulty if it cannot be loaded.
// Refuses data that cannot be read at all.
Profile profile_file(design::File& file, const design::SizingOptions& options, DataFiles files,
                     const Resources& resources, io::Environment& environment, cards::Messages& messages);

}  // namespace m204::load
