// The pages of Tables B and X on each day of a file's life.
#pragma once

#include <functional>
#include <map>

#include "utility/sizing/life/scale_model.hpp"
#include "utility/sizing/worksheet/record.hpp"

namespace m204::sizing {

// The orders of deleting that the deck leaves possible.
std::vector<design::Purge> purges_of(const Inputs& inputs, const design::Timeline& timeline);
// Whether a sorted file's later records go to its overflow areas, as they do unless their keys ascend.
Ratio later_overflow_share(const Inputs& inputs);
inline bool later_records_overflow(const Inputs& inputs) { return later_overflow_share(inputs) > 0; }
// The deck does not say how its later keys come, so it needs master pages for them as well as overflow areas.
bool later_keys_may_ascend(const Inputs& inputs);

ModelLengths model_lengths(const Inputs& inputs, const RecordShape& shape);

class RecordLife {
 public:
  // Gives the pages of a fresh load of so many records.
  using Load = std::function<Usage(Count)>;

  RecordLife(const Inputs& inputs, const design::Timeline& timeline, const PageRules& rules,
             const ModelLengths& lengths, Load load, Room room = Room::ample);
  RecordLife(const RecordLife&) = delete;
  RecordLife& operator=(const RecordLife&) = delete;
  ~RecordLife() = default;

  // The most that the tables have taken up to that day.
  Usage usage_on(Count day, design::Purge purge);
  // The same, in whichever order of deleting takes more.
  Usage usage_on(Count day);

 private:
  [[nodiscard]] Count in_one_member(Count records) const;
  Wear wear_on(Count day, design::Purge purge);
  [[nodiscard]] Usage worn_load(Count slot_holders, Count held, const Wear& wear) const;
  Usage keyed_usage(Count day, design::Purge purge);

  const Inputs& inputs_;
  design::Timeline timeline_;
  design::Timeline still_;
  PageRules rules_;
  ModelLengths lengths_;
  Load load_;
  Room room_;
  std::map<std::pair<design::Purge, LengthShape>, ScaleModel> models_;
};

}  // namespace m204::sizing
