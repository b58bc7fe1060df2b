// Records made up from the statistics, and placed to learn how many pages the real ones will fill.
#include <random>

#include "devices/quantity.hpp"
#include "utility/sizing/table_b.hpp"

namespace m204::sizing {
namespace {

// Fractions are kept in units of 1/65536, rounded up, and are made whole by chance as each record is built.
constexpr Count unit = 65536;

struct ModelField {
  Count occurrences;
  Count bytes;
};

struct ModelType {
  Count records = 0;
  std::vector<ModelField> fields;
  Ratio bytes;  // Of those fields, in the average record.
};

enum class Spread { none, even, extremes };

// Records whose lengths are `shift` times VARIATION above the average, or spread about it.
struct Batch {
  Ratio share;
  Ratio shift;
  Spread spread = Spread::none;
};

struct Rates {
  Ratio pages;
  Ratio x_pages;
  Ratio extensions;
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
  types.erase(std::remove_if(types.begin(), types.end(), [](const ModelType& type) { return type.records == 0; }),
              types.end());
  return types;
}

class Simulation {
 public:
  // NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp): the seed is fixed, as the same deck must give the same sizes.
  Simulation(const PageRules& rules, const std::vector<const ModelType*>& types, const Batch& batch,
             const Ratio& variation)
      : rules_(rules), types_(types), batch_(batch), placer_(rules) {
    for (const ModelType* type : types) {
      records_ += type->records;
      work_ = std::max(work_, static_cast<Count>(type->fields.size()) + (type->bytes / rules.page_bytes).ceil());
      // VARIATION is a share of the whole record, but only its variable part can vary.
      const Ratio swing =
          type->bytes == 0 ? 0 : variation * (type->bytes + rules.overhead + rules.preallocated) / type->bytes;
      swings_.push_back((std::min(swing, Ratio(64)) * unit).ceil());
      const auto is_whole = [](const ModelField& field) {
        return field.occurrences % unit == 0 && field.bytes % unit == 0;
      };
      all_alike_ = all_alike_ && variation == 0 && types.size() == 1 &&
                   std::all_of(type->fields.begin(), type->fields.end(), is_whole);
    }
    records_ = (batch.share * records_).ceil();
    shift_ = (batch.shift * unit).floor();
  }

  // Places enough records to learn the rates, ending at a page boundary if it can, and scales up.
  Rates run() {
    constexpr Count work_budget = 200000;
    constexpr Count pages_wanted = 64;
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
    const Usage& usage = placer_.usage();
    // A sample that chance had a part in gets a margin for its luck.
    const Ratio factor =
        Ratio(records_, std::max<Count>(1, placed)) * (all_alike_ || rules_.fixed_slots ? 1 : Ratio(102, 100));
    const auto rounded = [&](Count value) { return Ratio((factor * value * unit).ceil(), unit); };
    return {rounded(usage.pages), rounded(usage.x_pages), rounded(usage.extensions)};
  }

 private:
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
    Count shift = shift_;
    if (batch_.spread == Spread::even) shift = chance(2 * unit + 1) - unit;
    if (batch_.spread == Spread::extremes) shift = chance(2) == 0 ? -unit : unit;
    const Count scale = std::max<Count>(0, unit + shift * swings_[type] / unit);
    runs_.clear();
    Count bytes = 0;
    for (const ModelField& field : types_[type]->fields) {
      const Count count = whole(field.occurrences);
      const Count size = std::max<Count>(1, whole(field.bytes * scale / unit));
      // No field is this long, so a stretched one counts as several.
      const Count parts = devices::divide_up(size, group_block_bytes);
      runs_.push_back({count * parts, devices::divide_up(size, parts)});
      bytes += runs_.back().occurrences * runs_.back().bytes;
    }
    placer_.place(bytes, [&](auto add) {
      for (const ModelField& run : runs_) add(run.bytes, run.occurrences);
    });
  }

  const PageRules& rules_;
  const std::vector<const ModelType*>& types_;
  const Batch& batch_;
  Placer placer_;
  std::minstd_rand random_;
  std::vector<Count> swings_;
  std::vector<ModelField> runs_;  // In whole numbers.
  Count records_ = 0;
  Count work_ = 1;
  Count shift_ = 0;
  bool all_alike_ = true;
};

// Ways in which lengths may vary about their average: mixed, or with the long ones loaded together.
std::vector<std::vector<Batch>> patterns_for(const Ratio& variation) {
  if (variation == 0) return {{{1, 0}}};
  return {{{1, 0}},
          {{1, 0, Spread::even}},
          {{1, 0, Spread::extremes}},
          {{Ratio(1, 2), 1}, {Ratio(1, 2), -1}},
          {{Ratio(4, 5), Ratio(1, 4)}, {Ratio(1, 5), -1}},
          {{Ratio(1, 5), 1}, {Ratio(4, 5), Ratio(-1, 4)}}};
}

}  // namespace

Usage model_usage(const Inputs& inputs, const RecordShape& shape, const PageRules& rules) {
  const std::vector<ModelType> types = model_types(inputs, shape);
  // Record types may be loaded one after another, or mixed.
  using Order = std::vector<std::vector<const ModelType*>>;
  std::vector<Order> orders{{}, {{}}};
  for (const ModelType& type : types) {
    orders.front().push_back({&type});
    orders.back().front().push_back(&type);
  }
  if (types.size() < 2) orders.pop_back();

  PageRules placing = rules;
  placing.preallocated += (overflow_share(inputs) * overflow_record_extra).ceil();
  const Ratio variation = design::value_or(inputs.file.estimate.variation, 0) / 100;
  Usage most;
  for (const Order& order : orders) {
    for (const std::vector<Batch>& pattern : patterns_for(variation)) {
      Rates total;
      for (const auto& mix : order) {
        for (const Batch& batch : pattern) {
          const Rates rates = Simulation(placing, mix, batch, variation).run();
          total = {total.pages + rates.pages, total.x_pages + rates.x_pages, total.extensions + rates.extensions};
        }
      }
      most = {std::max(most.pages, total.pages.ceil()), std::max(most.x_pages, total.x_pages.ceil()),
              std::max(most.extensions, total.extensions.ceil())};
    }
  }
  if (rules.fixed_slots) most.pages = devices::divide_up(inputs.statistics.records, rules.brecppg);
  return most;
}

}  // namespace m204::sizing
