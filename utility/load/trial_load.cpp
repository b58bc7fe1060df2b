#include "utility/load/trial_load.hpp"

#include "cards/messages/catalogue/sizing.hpp"
#include "utility/io/workers.hpp"
#include "utility/load/search.hpp"
#include "utility/sizing/sizes.hpp"
#include "utility/sizing/table_b.hpp"

namespace m204::load {
namespace {

using P = design::Parameter;
using sizing::PageRules;

PageRules choose_rules(const sizing::Inputs& inputs, RecordStore& records) {
  sizing::Sheet sheet(inputs.file.given);
  const sizing::RecordShape shape = sizing::worksheet_record(inputs, sheet);
  sizing::refuse_if_hopeless(inputs, shape);
  sizing::worksheet_table_b(inputs, shape, sheet);
  inputs.for_each_field(
      [&](const design::Field& /*field*/, const design::FieldStatistics& statistics, std::size_t index) {
        const Count bytes = shape.fields[index].each.ceil();
        if (!statistics.is_measured && bytes > 0 && statistics.per_record > 0)
          records.add_estimated({bytes, (statistics.per_record * 1000000).ceil()});
      });
  PageRules rules = sizing::page_rules(inputs, shape, sheet.values);
  if (!inputs.file.given[P::breserve])
    rules.breserve = std::min(rules.breserve, rules.page_bytes - rules.overhead - rules.key_bytes);
  return inputs.options.method == design::Method::worksheet ? rules : search_page_rules(records, inputs, rules);
}

// Counts each length up to two pages; the longer ones are few, and share a band.
class LengthCounter {
 public:
  void add(Count length) {
    ++counts_[std::min(static_cast<std::size_t>(length), counts_.size() - 1)];
    longest_ = std::max(longest_, length);
  }

  [[nodiscard]] std::vector<LengthBand> bands() const {
    constexpr Count most_bands = 16;
    const auto last = static_cast<Count>(counts_.size()) - 1;
    const Count shortest =
        std::find_if(counts_.begin(), counts_.end(), [](Count count) { return count > 0; }) - counts_.begin();
    const Count top = std::min(longest_, last);
    const Count width = (top - shortest) / most_bands + 1;
    std::vector<LengthBand> bands;
    for (Count length = shortest; length <= top; ++length) {
      if ((length - shortest) % width == 0) bands.push_back({length, 0, 0});
      bands.back().to = length == last ? longest_ : length;
      bands.back().records += counts_[static_cast<std::size_t>(length)];
    }
    return bands;
  }

 private:
  std::vector<Count> counts_ = std::vector<Count>(2 * design::usable_page_bytes);
  Count longest_ = 0;
};

[[noreturn]] void refuse_record_numbers(const sizing::Inputs& inputs, Count needed) {
  const design::File& file = inputs.file;
  throw cards::Refusal(msg::past_record_limit(file.place, file.name, needed, inputs.organization.record_numbers(),
                                              "lower BRECPPG, or split the file into a group"));
}

SegmentStarts place_records(const sizing::Inputs& inputs, const RecordStore& records, Profile& profile) {
  const design::File& file = inputs.file;
  sizing::Load& load = profile.load;
  const auto size_given = [&](P parameter) {
    // A sorted or hash file does not fill its pages in order, so it has no one record at which it is full.
    constexpr Count no_limit = std::numeric_limits<Count>::max();
    return file.organization().keyed() ? no_limit : file.given_size(parameter).value_or(no_limit);
  };
  const Count bsize = size_given(P::bsize);
  const Count xsize = size_given(P::xsize);
  const Count fixed_part = load.rules.overhead + load.rules.preallocated;
  sizing::Placer placer(load.rules);
  LengthCounter lengths;
  SegmentStarts starts{0};
  Count number = 0;
  Count next_segment = design::segment_records;
  records.for_each(0, records.size(), [&](Count index, const RecordSizes& record) {
    number = records.place(placer, index, record);
    if (number > 2 * design::most_record_numbers)
      refuse_record_numbers(inputs, (design::Ratio(number, index + 1) * records.size()).ceil());
    lengths.add(fixed_part + records.bytes_of(index, record));
    for (; number >= next_segment; next_segment += design::segment_records)
      starts.push_back(static_cast<std::uint32_t>(index));
    if (placer.usage().pages > bsize && !load.full_at[P::bsize]) load.full_at[P::bsize] = index + 1;
    if (placer.usage().x_pages > xsize && !load.full_at[P::xsize]) load.full_at[P::xsize] = index + 1;
  });
  load.usage = placer.usage();
  load.record_numbers = number + 1;
  profile.lengths = lengths.bands();
  starts.push_back(std::numeric_limits<std::uint32_t>::max());
  return starts;
}

void tally_indexes(const design::File& file, Collection& collection, const SegmentStarts& starts, const Budget& budget,
                   Profile& profile) {
  std::vector<std::pair<std::size_t, std::function<void(IndexTally&)>>> jobs;
  for (std::size_t index = 0; index < collection.counters.size(); ++index) {
    for (auto& job : collection.counters[index].tally_jobs(budget.tally))
      jobs.emplace_back(collection.counted[index], std::move(job));
  }
  const Count dreserve = design::with_defaults(file.given)[P::dreserve];
  std::vector<sizing::ListSpace> lists(starts.size() - 1, sizing::ListSpace(dreserve));
  std::mutex mutex;
  io::for_each_index(jobs.size(), budget.threads, [&](std::size_t index) {
    const auto& [column, job] = jobs[index];
    IndexTally tally(file.fields[column], column, starts, dreserve);
    job(tally);
    const std::lock_guard lock(mutex);
    tally.add_to(profile.fields[column], profile.load.fields[column], lists, collection.faults);
  });
  for (const sizing::ListSpace& segment : lists) profile.load.list_pages += segment.pages();
}

}  // namespace

void run_trial_load(const design::File& file, const design::SizingOptions& options, Collection& collection,
                    const Budget& budget, Profile& profile) {
  const Count records = design::final_records(file, profile.first_records);
  const design::Statistics statistics = statistics_of(file, profile, records);
  const sizing::Inputs inputs{file, statistics, options};
  profile.load.rules = choose_rules(inputs, collection.records);
  profile.load.fields.resize(file.fields.size());
  profile.load.full_at[P::esize] = collection.table_e_full_at;
  tally_indexes(file, collection, place_records(inputs, collection.records, profile), budget, profile);
}

}  // namespace m204::load
