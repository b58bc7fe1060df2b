// What a profile may use, and what it finds.
#pragma once

#include <string>
#include <vector>

#include "cards/design/parameters.hpp"
#include "utility/data/batch/field_measure.hpp"
#include "utility/data/source/layout_row.hpp"

namespace m204::profile {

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
enum class Coverage { whole, front, random_sample };

// A MAP FIELD card that the names suggest.
struct LikelyMap {
  std::string field;
  std::string source;
  std::string drafted_as{};  // The field that stands for the source in the meantime.
};

struct Profile {
  std::string source;
  std::string format;
  std::string encoding;
  Coverage coverage = Coverage::whole;
  std::vector<FieldMeasure> fields{};  // In the order of the file's fields.
  std::vector<LengthBand> lengths{};
  std::vector<data::LayoutRow> layout{};
  std::optional<data::ByteAccount> bytes{};  // Of laid-out records.
  std::vector<LikelyMap> likely_maps{};
  bool names_differ = false;  // Some fields have no source, and some sources no field.
  // The record at which a size that the deck gives runs out.
  design::ByParameter<std::optional<Count>> full_at{};
};

}  // namespace m204::profile
