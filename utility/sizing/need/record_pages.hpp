// The pages of Tables B and X that the records really fill.
#pragma once

#include "utility/sizing/need/model_records.hpp"

namespace m204::sizing {

PageRules page_rules(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

// The trial load of these very records, if there was one whose parameters are those that `given` has.
const design::LoadEstimate* load_under(const Inputs& inputs, const RecordShape& shape,
                                       const design::GivenParameters& given);

// The pages that records fill if they are all loaded whole: by a trial load under these rules if there was one, and
// else by placing model records.
class FreshLoad {
 public:
  FreshLoad(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

  [[nodiscard]] Usage usage(Count records) const;
  [[nodiscard]] const PageRules& rules() const { return rules_; }

 private:
  const Inputs& inputs_;
  Count length_;
  PageRules rules_;
  const design::LoadEstimate* load_;
  Rates rates_;
};

// BSIZE for records that take `usage`: in a sorted file, whole groups of master and overflow pages.
Count table_b_pages(const Inputs& inputs, const Parameters& values, const Usage& usage);
// The largest VARIATION, in steps of 5% up to 100%, at which the records would still fit BSIZE.
Count variation_borne(const Inputs& inputs, const RecordShape& shape, const Parameters& values);

}  // namespace m204::sizing
