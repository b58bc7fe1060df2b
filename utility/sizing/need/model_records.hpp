// Records made up from the statistics, and placed to learn how many pages the real ones will fill.
#pragma once

#include "utility/sizing/need/length_bounds.hpp"
#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {

class ModelRecords {
 public:
  ModelRecords(const Inputs& inputs, const RecordShape& shape);

  // In whichever order the record types come, and however the lengths vary within VARIATION.
  [[nodiscard]] Rates costliest(const PageRules& given) const;
  // The same without the sample, which is far quicker and serves to compare rules. Its extensions are those of records
  // of the average length; and none with a Table X, which is there to take them.
  [[nodiscard]] Rates roughly(const PageRules& given) const;
  // Of all record types together.
  [[nodiscard]] Lengths lengths() const;
  // The occurrences in an average record, without those that are preallocated.
  [[nodiscard]] double occurrences() const;

  // Fractions are kept in units of 1/65536, rounded up, and are made whole by chance as each record is built.
  struct ModelField {
    Count occurrences;
    Count bytes;
  };
  struct Type {
    double share = 0;  // Of the records.
    std::vector<ModelField> fields{};
    Lengths lengths{};
  };

 private:
  [[nodiscard]] PageRules with_overflow_bytes(PageRules rules) const;

  std::vector<Type> types_;
  Count overflow_bytes_;  // What the average record of a sorted file takes for being in an overflow area.
};

}  // namespace m204::sizing
