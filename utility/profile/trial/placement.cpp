#include "utility/profile/trial/placement.hpp"

#include <limits>

#include "cards/messages/catalogue/sizing.hpp"
#include "utility/base/confidence.hpp"
#include "utility/profile/inference/projection.hpp"
#include "utility/sizing/fit/sizes.hpp"
#include "utility/sizing/life/search.hpp"
#include "utility/sizing/need/record_pages.hpp"
#include "utility/sizing/worksheet/table_b.hpp"

namespace m204::profile {
namespace {

using P = design::Parameter;

[[noreturn]] void refuse_record_numbers(const sizing::Inputs& inputs, Count needed) {
  const design::File& file = inputs.file;
  throw cards::Refusal(msg::past_record_limit(file.place, file.name, needed, inputs.organization.record_numbers(),
                                              "lower BRECPPG, or split the file into a group"));
}

}  // namespace

void add_estimated_fields(const sizing::Inputs& inputs, RecordStore& records) {
  sizing::Sheet sheet(inputs.file.given);
  sheet.most_with_subjects = 0;
  const sizing::RecordShape shape = sizing::worksheet_record(inputs, sheet);
  sizing::refuse_if_hopeless(inputs, shape);
  inputs.for_each_field([&](const design::Field& field, const design::FieldStatistics& statistics, std::size_t index) {
    const Count bytes = shape.fields[index].each.ceil();
    if (!field.estimate.is_measured && bytes > 0 && statistics.per_record > 0)
      records.add_estimated({bytes, (statistics.per_record * 1000000).ceil()});
  });
}

RecordPlacement::RecordPlacement(const sizing::Inputs& inputs, const RecordStore& records, bool order_is_open)
    : inputs_(inputs),
      records_(records),
      order_is_open_(order_is_open),
      sheet_(inputs.file.given),
      shape_(sizing::worksheet_record(inputs, sheet_)),
      sample_(records, 0, inputs.overhead + shape_.preallocated, order_is_open),
      lengths_(records.size()) {
  choose_rules();
  place_all();
}

void RecordPlacement::choose_rules() {
  sizing::worksheet_table_b(inputs_, shape_, sheet_);
  rules_ = sizing::page_rules(inputs_, shape_, sheet_.values);
  if (!inputs_.file.given[P::breserve])
    rules_.breserve = std::min(rules_.breserve, rules_.page_bytes - rules_.overhead - rules_.key_bytes);
  if (inputs_.keeps_worksheet()) return;
  sizing::ModelLengths lengths = sizing::model_lengths(inputs_, shape_);
  // Two thirds of the records lie within a standard deviation of the mean.
  if (lengths.mean > 0)
    lengths.deviation = static_cast<double>(sample_.bytes_at(840) - sample_.bytes_at(160)) / 2 / lengths.mean;
  rules_ = sizing::search_page_rules(
      {[&](const sizing::PageRules& rules) { return sizing::rates_of(sample_.place(rules), sample_.size()); },
       [&](std::size_t per_mille) { return sample_.bytes_at(per_mille); }, lengths},
      inputs_, rules_);
}

void RecordPlacement::place_all() {
  const design::File& file = inputs_.file;
  const auto size_given = [&](P parameter) {
    // A sorted or hash file does not fill its pages in order, so it has no one record at which it is full.
    constexpr Count no_limit = std::numeric_limits<Count>::max();
    return file.organization().keyed() || file.grows_after_loading() ? no_limit
                                                                     : file.given_size(parameter).value_or(no_limit);
  };
  const Count bsize = size_given(P::bsize);
  const Count xsize = size_given(P::xsize);
  // In a sorted file, each group's overflow pages take their record numbers too.
  const Count group_numbers = std::max<Count>(1, sheet_.values[P::bpgpmstr]) * rules_.brecppg;
  const Count overflow_numbers = inputs_.organization.sorted() ? sheet_.values[P::bpgpovfl] * rules_.brecppg : 0;
  const Count fixed_part = rules_.overhead + rules_.preallocated;
  sizing::Placer placer(rules_);
  Count number = 0;
  Count next_segment = design::segment_records;
  records_.for_each(0, records_.size(), [&](Count index, const RecordSizes& record) {
    const Count bytes = records_.bytes_of(index, record);
    number = placer.place(bytes, [&](auto add) { records_.for_each_field(index, record, add); });
    if (overflow_numbers > 0) number += number / group_numbers * overflow_numbers;
    if (number > std::min<Count>(2 * design::most_record_numbers * inputs_.files, design::largest_fullword))
      refuse_record_numbers(inputs_, (design::Ratio(number, index + 1) * records_.size()).ceil());
    lengths_.add(fixed_part + bytes);
    for (; number >= next_segment; next_segment += design::segment_records)
      starts_.push_back(static_cast<std::uint32_t>(index));
    if (placer.usage().pages > bsize && !full_at_[P::bsize]) full_at_[P::bsize] = index + 1;
    if (placer.usage().x_pages > xsize && !full_at_[P::xsize]) full_at_[P::xsize] = index + 1;
  });
  taken_ = placer.usage();
  taken_.record_numbers = number + 1;
  starts_.push_back(std::numeric_limits<std::uint32_t>::max());
}

design::LoadEstimate RecordPlacement::estimate(Coverage coverage, bool extrapolates_drift) const {
  const Count records = inputs_.statistics.records;
  sizing::Usage usage =
      coverage == Coverage::random_sample
          ? usage_from_sample(sample_, lengths_, rules_, records_.size(), records, !inputs_.file.profile->sampling)
          : usage_after_growth(records_, lengths_, rules_, taken_, records, extrapolates_drift);
  if (order_is_open_ && coverage != Coverage::random_sample)
    usage = worse(usage, usage_from_sample(sample_, lengths_, rules_, records, records, false));
  design::LoadEstimate load;
  load.place = inputs_.file.profile->place;
  load.parameters = sheet_.values;
  load.parameters[P::brecppg] = rules_.brecppg;
  load.parameters[P::breserve] = rules_.breserve;
  load.parameters[P::xrecppg] = rules_.xrecppg;
  load.parameters[P::xreserve] = rules_.xreserve;
  load.records = records;
  load.length = shape_.length;
  load.deviation = std::llround(lengths_.deviation() / lengths_.mean() * 100);
  if (extrapolates_drift && lengths_.drift() > 0) {
    const double span = design::Ratio(records, records_.size()).real();
    load.drift = std::min<Count>(
        1000, round_up(100 * lengths_.drift() * span / (lengths_.mean() + lengths_.drift() * (span - 1) / 2)));
  }
  for (const design::Field& field : inputs_.file.fields) {
    if (field.is_placement_key()) load.key = field.name;
  }
  load.b_pages = usage.pages;
  if (rules_.has_table_x) load.x_pages = usage.x_pages;
  load.extensions = usage.extensions;
  load.numbers = usage.record_numbers > 0
                     ? usage.record_numbers
                     : (design::Ratio(sizing::table_b_pages(inputs_, sheet_.values, usage)) * rules_.brecppg).ceil();
  return load;
}

}  // namespace m204::profile
