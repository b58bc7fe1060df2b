#include "utility/sizing/need/model_records.hpp"

#include <functional>
#include <random>

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/need/recent_samples.hpp"

namespace m204::sizing {
namespace {

// Fractions are kept in units of 1/65536, rounded up, and are made whole by chance as each record is built.
constexpr Count unit = 65536;

struct ModelField {
  Count occurrences;
  Count bytes;

  [[nodiscard]] bool is_text_in_pieces() const {
    return bytes > longest_field * unit / 2 && bytes < longest_field * unit;
  }
};

struct ModelType {
  Count records = 0;
  std::vector<ModelField> fields;
  Ratio bytes;  // Of those fields, in the average record.
};

// A share of the records, loaded together. Each has its variable part changed by `high`, with the chance that is
// given, or else by `low`; with no chance, by anything between the two.
struct LengthBatch {
  Ratio share;
  Ratio low;
  Ratio high;
  std::optional<Ratio> high_chance;
  bool has_full_pieces = false;  // A long text fills each occurrence before it starts the next.
};

struct Rates {
  Ratio pages;
  Ratio x_pages;
  Ratio extensions;

  void operator+=(const Rates& more) {
    pages += more.pages;
    x_pages += more.x_pages;
    extensions += more.extensions;
  }
};

std::vector<ModelType> model_types(const Inputs& inputs, const RecordShape& shape) {
  const std::vector<Count>& type_records = inputs.statistics.type_records;
  std::vector<ModelType> types(std::max<std::size_t>(1, type_records.size()));
  for (std::size_t type = 0; type < types.size(); ++type)
    types[type].records = type_records.empty() ? inputs.statistics.records : type_records[type];
  inputs.for_each_field([&](const Field& /*field*/, const FieldStatistics& statistics, std::size_t index) {
    const Ratio& each = shape.fields[index].each;
    if (each == 0 || statistics.per_record == 0) return;
    Count holders = statistics.types.empty() ? inputs.statistics.records : 0;
    for (const std::size_t type : statistics.types) holders += type_records[type];
    const Ratio occurrences = statistics.per_record * Ratio(inputs.statistics.records, std::max<Count>(1, holders));
    const ModelField field{(occurrences * unit).ceil(), (each * unit).ceil()};
    for (std::size_t type = 0; type < types.size(); ++type) {
      if (!statistics.types.empty() && !std::binary_search(statistics.types.begin(), statistics.types.end(), type))
        continue;
      types[type].fields.push_back(field);
      types[type].bytes += Ratio(field.occurrences, unit) * Ratio(field.bytes, unit);
    }
  });
  if (shape.listed > 0) {
    constexpr Count usual_field = 32;
    const Count fields = devices::divide_up(shape.listed, usual_field);
    types.front().fields.push_back({fields * unit, devices::divide_up(shape.listed * unit, fields)});
    types.front().bytes += shape.listed;
  }
  types.erase(std::remove_if(types.begin(), types.end(), [](const ModelType& type) { return type.records == 0; }),
              types.end());
  return types;
}

class Simulation {
 public:
  // NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp): the seed is fixed, as the same deck must give the same sizes.
  Simulation(const PageRules& rules, const std::vector<const ModelType*>& types, const LengthBatch& batch,
             const Ratio& loaded)
      : rules_(rules),
        types_(types),
        placer_(rules),
        low_((batch.low * unit).ceil()),
        high_((batch.high * unit).ceil()),
        high_chance_(batch.high_chance ? (*batch.high_chance * unit).ceil() : -1),
        loaded_((loaded * unit).ceil()) {
    for (const ModelType* type : types) {
      records_ += type->records;
      work_ = std::max(work_, static_cast<Count>(type->fields.size()) + (type->bytes / rules.page_bytes).ceil());
      const auto is_whole = [](const ModelField& field) {
        return field.occurrences % unit == 0 && field.bytes % unit == 0;
      };
      has_full_pieces_ =
          has_full_pieces_ || (batch.has_full_pieces && std::any_of(type->fields.begin(), type->fields.end(),
                                                                    std::mem_fn(&ModelField::is_text_in_pieces)));
      all_alike_ = all_alike_ && low_ == 0 && high_ == 0 && types.size() == 1 &&
                   std::all_of(type->fields.begin(), type->fields.end(), is_whole);
    }
    records_ = (batch.share * records_).ceil();
  }

  // Scales a sample up to all of the records.
  Rates run() {
    const Sample sample = all_alike_ ? place_sample() : remembered_sample();
    const Usage& usage = sample.usage;
    // A sample that chance had a part in gets a margin for its luck.
    const Ratio factor =
        Ratio(records_, std::max<Count>(1, sample.records)) * (all_alike_ || rules_.fixed_slots ? 1 : Ratio(102, 100));
    const auto rounded = [&](Count value) { return Ratio((factor * value * unit).ceil(), unit); };
    // What the records grow by and their pages cannot hold goes to extensions, on pages of their own.
    const Count slots = rules_.has_table_x ? rules_.xrecppg : rules_.brecppg;
    const Count length = devices::divide_up(sample.grown_bytes, std::max<Count>(1, sample.grown_records));
    const Count reserve = (rules_.has_table_x ? rules_.xreserve : rules_.breserve) + rules_.overhead;
    const Count fitting =
        std::clamp<Count>((rules_.page_bytes - std::max(reserve, length)) / std::max<Count>(1, length) + 1, 1, slots);
    const Ratio more = factor * Ratio(sample.grown_records, fitting) *
                       std::max<Count>(1, devices::divide_up(length, rules_.page_bytes));
    const Ratio more_pages((more * unit).ceil(), unit);
    return {rounded(usage.pages) + (rules_.has_table_x ? 0 : more_pages),
            rounded(usage.x_pages) * extension_margin() + (rules_.has_table_x ? more_pages : 0),
            rounded(usage.extensions + sample.grown_records)};
  }

 private:
  // Places enough records to learn the rates, ending at a page boundary if it can.
  Sample place_sample() {
    constexpr Count work_budget = 200000;
    // Only one record of a page extends, so Table X takes more pages to learn.
    const Count pages_wanted = rules_.has_table_x && low_ != high_ ? 400 : 64;
    constexpr Count records_wanted = 1024;
    const Count affordable = std::max<Count>(8, work_budget / work_);
    Count placed = 0;
    for (Count overtime = 0; placed < records_; ++placed) {
      const Usage& usage = placer_.usage();
      const bool repeats = all_alike_ && placed > 0 && usage.extensions == 0;
      const bool has_enough = placed >= affordable || (placed >= records_wanted && usage.pages >= pages_wanted);
      if ((repeats || has_enough) && placer_.page_is_closed()) break;
      if (has_enough && ++overtime > std::max(placed / 2, std::min(rules_.brecppg, rules_.page_bytes) / work_)) break;
      place_one();
    }
    grow_page();
    return {placed, placed == records_, placer_.usage(), grown_records_, grown_bytes_};
  }

  // Everything that place_sample() depends on, but for the records at which it must stop.
  [[nodiscard]] SampleKey key() const {
    const auto& [page_bytes, overhead, preallocated, key_bytes, brecppg, breserve, has_table_x, xrecppg, xreserve,
                 fixed_slots] = rules_;
    SampleKey key{page_bytes, overhead, preallocated, key_bytes, brecppg, breserve, xrecppg, xreserve};
    key.insert(key.end(), {low_, high_, high_chance_, loaded_, work_});
    for (const bool flag : {has_table_x, fixed_slots, has_full_pieces_}) key.push_back(flag ? 1 : 0);
    for (const ModelType* type : types_) {
      key.insert(key.end(), {types_.size() == 1 ? 1 : type->records, static_cast<Count>(type->fields.size())});
      for (const ModelField& field : type->fields) key.insert(key.end(), {field.occurrences, field.bytes});
    }
    return key;
  }

  // Advice, savings and later years size the same records again and again.
  Sample remembered_sample() {
    thread_local RecentSamples recent;
    SampleKey wanted = key();
    if (const std::optional<Sample> known = recent.find(wanted, records_)) return *known;
    const Sample sample = place_sample();
    recent.keep(std::move(wanted), sample);
    return sample;
  }

  // What is left over at the end of a page depends on the exact lengths, and the more so the longer the records are.
  [[nodiscard]] Ratio extension_margin() const {
    if (low_ == high_) return 1;
    Ratio longest;
    for (const ModelType* type : types_) longest = std::max(longest, type->bytes);
    const Count percent = 150 * longest.ceil() * (unit + high_) / unit / rules_.page_bytes;
    // Records that are longer than a page put far more in Table X than is ever left over.
    if (percent > 150) return {11, 10};
    return {100 + std::clamp<Count>(percent, 10, rules_.fixed_slots ? 10 : 25), 100};
  }

  Count chance(Count range) { return static_cast<Count>(random_() % static_cast<std::uint64_t>(range)); }
  Count whole(Count fraction) { return fraction % unit == 0 ? fraction / unit : (fraction + chance(unit)) / unit; }

  std::size_t pick_type() {
    Count pick = types_.size() == 1 ? 0 : chance(total_of_types());
    std::size_t type = 0;
    while (pick >= types_[type]->records) pick -= types_[type++]->records;
    return type;
  }

  [[nodiscard]] Count total_of_types() const {
    Count total = 0;
    for (const ModelType* type : types_) total += type->records;
    return total;
  }

  void place_one() {
    const std::size_t type = pick_type();
    const Count shift = high_chance_ < 0                               ? low_ + chance(high_ - low_ + 1)
                        : low_ != high_ && chance(unit) < high_chance_ ? high_
                                                                       : low_;
    const Count scale = std::max<Count>(0, unit + shift);
    runs_.clear();
    Count bytes = 0;
    for (const ModelField& field : types_[type]->fields) {
      const Count count = whole(field.occurrences);
      const Count size = std::max<Count>(1, whole(field.bytes * scale / unit));
      if (has_full_pieces_ && field.is_text_in_pieces()) {
        runs_.push_back({count * size / longest_field, longest_field});
        if (count * size % longest_field > 0) runs_.push_back({1, count * size % longest_field});
        bytes += count * size;
        continue;
      }
      // No field is this long, so a stretched one counts as several.
      const Count parts =
          devices::divide_up(size, std::clamp<Count>(field.bytes / unit + 1, longest_field, group_block_bytes));
      runs_.push_back({count * parts, devices::divide_up(size, parts)});
      bytes += runs_.back().occurrences * runs_.back().bytes;
    }
    if (loaded_ < unit) {
      place_part(bytes);
      return;
    }
    placer_.place(bytes, [&](auto add) {
      for (const ModelField& run : runs_) add(run.bytes, run.occurrences);
    });
  }

  // LOADED: a record is placed at a part of its length, and grows once its page is closed.
  void place_part(Count bytes) {
    const Count fixed_part = rules_.overhead + rules_.preallocated;
    const Count stored =
        std::clamp<Count>(devices::divide_up((fixed_part + bytes) * loaded_, unit) - fixed_part, 0, bytes);
    if (placer_.page_is_closed() || placer_.usage().pages != open_page_) grow_page();
    placer_.place(stored, [&](auto add) {
      const Count parts = devices::divide_up(stored, design::longest_value);
      if (parts > 0) add(devices::divide_up(stored, parts), parts);
    });
    if (growths_.empty()) open_page_ = placer_.usage().pages;
    page_bytes_ += fixed_part + stored;
    growths_.push_back(bytes - stored);
  }

  void grow_page() {
    Count room = rules_.page_bytes - page_bytes_;
    for (const Count growth : growths_) {
      if (growth <= room &&
          (!rules_.fixed_slots || page_bytes_ + growth * static_cast<Count>(growths_.size()) <= rules_.page_bytes)) {
        room -= growth;
      } else if (growth > 0) {
        ++grown_records_;
        grown_bytes_ += rules_.overhead + growth;
      }
    }
    growths_.clear();
    page_bytes_ = 0;
  }

  const PageRules& rules_;
  const std::vector<const ModelType*>& types_;
  Placer placer_;
  Count low_;
  Count high_;
  Count high_chance_;  // Below 0 for any length between.
  Count loaded_;
  bool has_full_pieces_ = false;
  std::minstd_rand random_;

  std::vector<ModelField> runs_;  // In whole numbers.
  Count records_ = 0;
  Count work_ = 1;
  Count open_page_ = 0;
  Count page_bytes_ = 0;        // Stored on the open page,
  std::vector<Count> growths_;  // and what its records will grow by.
  Count grown_records_ = 0;
  Count grown_bytes_ = 0;
  bool all_alike_ = true;
};

// Ways in which lengths may vary about their average: mixed, or with the long ones loaded together.
// Each keeps the average. The lengths of `mix` may rise by `variation` of the whole record, and fall by as much of
// that as is not fixed.
std::vector<std::vector<LengthBatch>> patterns_for(const Ratio& variation, const std::vector<const ModelType*>& mix,
                                                   const PageRules& rules) {
  std::vector<std::vector<LengthBatch>> patterns{{{1, 0, 0, 0}}};
  double bytes = 0;
  double records = 0;
  for (const ModelType* type : mix) {
    bytes += type->bytes.real() * static_cast<double>(type->records);
    records += static_cast<double>(type->records);
  }
  const std::size_t pattern_count = rules.has_table_x ? 18 : 10;
  if (variation == 0) return patterns;
  if (bytes == 0) return {pattern_count, patterns.front()};
  const double whole_record = 1 + static_cast<double>(rules.overhead + rules.preallocated) * records / bytes;
  const auto swing = [&](const Ratio& share) {
    return Ratio(round_up(std::min(share.real() * whole_record, 64.0) * 1000), 1000);
  };
  const Ratio up = swing(variation);
  const Ratio down = std::min(up, Ratio(1));
  const auto mixed = [](const Ratio& fall, const Ratio& rise) {
    return LengthBatch{1, 0 - fall, rise, fall / (fall + rise)};
  };
  const auto apart = [](const Ratio& fall, const Ratio& rise) {
    return std::vector<LengthBatch>{{fall / (fall + rise), rise, rise, 0},
                                    {rise / (fall + rise), 0 - fall, 0 - fall, 0}};
  };
  // VARIATION may have been meant as a standard deviation, with a tail of records that are three times as far out.
  const Ratio tail = swing(std::max(variation, std::min(3 * variation, Ratio(3))));
  patterns.insert(patterns.end(), {{{1, 0 - down, down, std::nullopt}},
                                   {mixed(down, up)},
                                   {mixed(down, up * 2 / 3)},
                                   {mixed(down, up / 3)},
                                   {mixed(down / 3, tail)},
                                   apart(down, up),
                                   apart(down, up / 4),
                                   apart(down / 4, up),
                                   apart(down, std::min(up, down) / 2)});
  if (!rules.has_table_x) return patterns;
  for (const std::size_t index : {0U, 1U, 2U, 3U, 6U}) {
    for (LengthBatch& batch : patterns.emplace_back(std::vector<LengthBatch>(patterns[index])))
      batch.has_full_pieces = true;
  }
  patterns.insert(patterns.end(), {{mixed(down * 2 / 3, up)}, {mixed(down / 3, up)}});
  // A page's last record leaves most to Table X when those before it leave just the reserve.
  const auto fixed_part = static_cast<double>(rules.overhead + rules.preallocated);
  const auto room = 0.99 * static_cast<double>(rules.page_bytes - rules.breserve - rules.overhead);
  const double before_last = std::ceil(room / (fixed_part + bytes / records * (1 + up.real())));
  const double rise = room <= 0 ? 0 : (room / before_last - fixed_part) * records / bytes - 1;
  patterns.push_back(rise > 0.001 && !rules.fixed_slots ? apart(down, Ratio(round_up(rise * 1000), 1000))
                                                        : patterns.front());
  return patterns;
}

// Some length between those tried may extend the last record of every page. In pages of Table X.
Ratio spill_of_a_page(const Inputs& inputs, const RecordShape& shape, const PageRules& rules) {
  const Ratio longest = (1 + inputs.variation()) * shape.length;
  const Ratio spilled = longest - std::max<Count>(0, rules.breserve - longest_field);
  return std::max(Ratio(1, rules.xrecppg), std::min(spilled / rules.page_bytes, Ratio(1, 10)));
}

}  // namespace

Usage model_usage(const Inputs& inputs, const RecordShape& shape, const PageRules& rules) {
  const std::vector<ModelType> types = model_types(inputs, shape);
  // Record types may be loaded one after another, or mixed.
  using Mixes = std::vector<std::vector<const ModelType*>>;
  std::vector<Mixes> orders{{}, {{}}};
  for (const ModelType& type : types) {
    orders.front().push_back({&type});
    orders.back().front().push_back(&type);
  }
  if (types.size() < 2) orders.pop_back();

  PageRules placing = rules;
  placing.preallocated += (overflow_share(inputs) * overflow_record_extra).ceil();
  const Ratio loaded = design::value_or(inputs.file.estimate.loaded, 100) / 100;
  Usage most;
  for (const Mixes& order : orders) {
    std::vector<Rates> totals;  // One for each pattern.
    for (const auto& mix : order) {
      const std::vector<std::vector<LengthBatch>> patterns = patterns_for(inputs.variation(), mix, placing);
      totals.resize(patterns.size());
      for (std::size_t index = 0; index < patterns.size(); ++index) {
        for (const LengthBatch& batch : patterns[index]) totals[index] += Simulation(placing, mix, batch, loaded).run();
      }
    }
    for (const Rates& total : totals)
      most = worse(most, {total.pages.ceil(), total.x_pages.ceil(), total.extensions.ceil()});
    if (rules.has_table_x && inputs.variation() > 0 && most.extensions > 0)
      most.x_pages = std::max(most.x_pages, (totals.front().pages * spill_of_a_page(inputs, shape, rules)).ceil());
  }
  if (rules.fixed_slots) most.pages = devices::divide_up(inputs.statistics.records, rules.brecppg);
  return most;
}

}  // namespace m204::sizing
