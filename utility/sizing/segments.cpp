#include "utility/sizing/segments.hpp"

namespace m204::sizing {

using design::segment_records;

Segments::Segments(const Inputs& inputs, Count whole, const Ratio& share) {
  bool all_even = true;
  for (const FieldStatistics& field : inputs.statistics.fields) {
    for (const design::ValueClass& values : field.classes) all_even = all_even && values.segments.empty();
  }
  const Count step = all_even ? whole : 1;
  for (Count first = 0; first < whole; first += step) runs_.push_back({first, step, share * first, share});
  if (share * whole < 1 && share > 0) runs_.push_back({whole, 1, share * whole, 1 - share * whole});
}

Segments Segments::even(const Inputs& inputs) {
  const Count segments = Ratio(inputs.statistics.records, segment_records).ceil();
  return {inputs, segments, segments == 0 ? 0 : Ratio(1, segments)};
}

Segments Segments::filled(const Inputs& inputs, Count record_numbers) {
  Segments segments(inputs, record_numbers / segment_records,
                    record_numbers == 0 ? 0 : Ratio(segment_records, record_numbers));
  segments.record_numbers_ = record_numbers;
  return segments;
}

std::vector<Ratio> Segments::records_with(const design::ValueClass& values) const {
  std::vector<Ratio> records;
  const auto parts = static_cast<Count>(values.segments.size());

  for (const Run& run : runs_) {
    Ratio& held = records.emplace_back(parts == 0 ? values.records * run.share : 0);
    // A SEGMENTS list is stretched over the segments that there are.
    const Ratio from = run.from * parts;
    const Ratio to = (run.from + run.share) * parts;
    for (Count part = from.floor(); part < to.ceil(); ++part) {
      held += values.segments[static_cast<std::size_t>(part)] *
              (std::min(to, Ratio(part + 1)) - std::max(from, Ratio(part)));
    }
  }
  return records;
}

}  // namespace m204::sizing
