#include "utility/sizing/need/model_records.hpp"

#include <random>

#include "devices/quantity.hpp"
#include "utility/base/confidence.hpp"
#include "utility/sizing/need/objects.hpp"

namespace m204::sizing {
namespace {

using ModelField = ModelRecords::ModelField;
using Type = ModelRecords::Type;

constexpr Count unit = 65536;

double real(Count units) { return static_cast<double>(units) / unit; }

std::vector<Type> types_of(const Inputs& inputs, const RecordShape& shape) {
  const std::vector<Count>& type_records = inputs.statistics.type_records;
  const Count records = std::max<Count>(1, inputs.statistics.records);
  std::vector<Type> types(std::max<std::size_t>(1, type_records.size()));
  for (std::size_t type = 0; type < types.size(); ++type)
    types[type].share = type_records.empty() ? 1 : Ratio(type_records[type], records).real();
  inputs.for_each_field([&](const Field& field, const FieldStatistics& statistics, std::size_t index) {
    const Ratio& each = shape.fields[index].each;
    if (each == 0 || statistics.per_record == 0) return;
    Count holders = statistics.types.empty() ? records : 0;
    for (const std::size_t type : statistics.types) holders += type_records[type];
    const Ratio occurrences = statistics.per_record * Ratio(records, std::max<Count>(1, holders));
    const ModelField model{
        (occurrences * unit).ceil(),
        std::max((each * unit).ceil(), round_up(object_record_bytes(inputs, field, statistics) * unit))};
    for (std::size_t type = 0; type < types.size(); ++type) {
      if (statistics.types.empty() || std::binary_search(statistics.types.begin(), statistics.types.end(), type))
        types[type].fields.push_back(model);
    }
  });
  if (shape.listed > 0) {
    constexpr Count usual_field = 32;
    const Count fields = devices::divide_up(shape.listed, usual_field);
    types.front().fields.push_back({fields * unit, devices::divide_up(shape.listed * unit, fields)});
  }
  types.erase(std::remove_if(types.begin(), types.end(), [](const Type& type) { return type.share == 0; }),
              types.end());
  return types;
}

// VARIATION is a share of the whole record, but only the fields that are not preallocated can vary.
Lengths lengths_of(const Type& type, double fixed_part, double variation) {
  Lengths lengths;
  for (const ModelField& field : type.fields) {
    lengths.mean += real(field.occurrences) * real(field.bytes);
    lengths.longest_field = std::max(lengths.longest_field, devices::divide_up(field.bytes, unit));
  }
  const double swing = lengths.mean > 0 ? variation * (fixed_part + lengths.mean) : 0;
  lengths.least = std::max(0.0, lengths.mean - swing);
  lengths.most = lengths.mean + swing;
  // VARIATION may have been meant as a standard deviation, with some records three times as far out.
  if (swing > 0) lengths.tail = lengths.mean + std::min(3 * variation, 3.0) * (fixed_part + lengths.mean);
  return lengths;
}

// Records whose optional fields and fractions of a byte fall by chance.
class Sample {
 public:
  // NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp): the seed is fixed, as the same deck must give the same sizes.
  Sample(const PageRules& rules, std::vector<const Type*> types)
      : rules_(rules), types_(std::move(types)), placer_(rules) {
    const auto is_whole = [](const ModelField& field) {
      return field.occurrences % unit == 0 && field.bytes % unit == 0;
    };
    for (const Type* type : types_) {
      share_ += type->share;
      work_ = std::max(work_,
                       static_cast<Count>(type->fields.size()) + round_up(type->lengths.mean) / rules.page_bytes + 1);
      all_alike_ = all_alike_ && types_.size() == 1 && std::all_of(type->fields.begin(), type->fields.end(), is_whole);
    }
  }

  // Places enough records to learn the rates, ending at a page boundary if it can.
  Rates rates() {
    constexpr Count work_budget = 200000;
    // Only one record of a page extends, so Table X takes more pages to learn.
    const Count pages_wanted = rules_.has_table_x ? 96 : 32;
    constexpr Count records_wanted = 1024;
    constexpr double bad_luck = 1.02;  // Three standard errors, if the pages hold within a quarter of the same.
    const Count affordable = std::max<Count>(8, work_budget / work_);
    const Usage& usage = placer_.usage();
    Count placed = 0;
    for (Count overtime = 0;; ++placed) {
      const bool repeats = all_alike_ && placed > 0 && usage.extensions == 0;
      const bool has_enough = placed >= affordable || (placed >= records_wanted && usage.pages >= pages_wanted);
      if ((repeats || has_enough) && placer_.page_is_closed()) break;
      if (has_enough && ++overtime > std::max(placed / 2, std::min(rules_.brecppg, rules_.page_bytes) / work_)) break;
      place_one();
    }
    Rates rates = rates_of(usage, placed);
    rates.x_pages -= placer_.x_page_left() / static_cast<double>(placed);
    return rates * (share_ * (all_alike_ || rules_.fixed_slots ? 1 : bad_luck));
  }

 private:
  Count chance() { return static_cast<Count>(random_() % unit); }
  Count whole(Count fraction) { return fraction % unit == 0 ? fraction / unit : (fraction + chance()) / unit; }

  const Type& pick_type() {
    double pick = types_.size() == 1 ? 0 : real(chance()) * share_;
    std::size_t type = 0;
    for (; type + 1 < types_.size() && pick >= types_[type]->share; ++type) pick -= types_[type]->share;
    return *types_[type];
  }

  void place_one() {
    runs_.clear();
    Count bytes = 0;
    for (const ModelField& field : pick_type().fields) {
      const Count count = whole(field.occurrences);
      const Count size = std::max<Count>(1, whole(field.bytes));
      // No field is longer than a block of a group, so such a one counts as several.
      const Count parts = size <= group_block_bytes ? 1 : devices::divide_up(size, group_block_bytes);
      runs_.push_back({count * parts, parts == 1 ? size : devices::divide_up(size, parts)});
      bytes += runs_.back().occurrences * runs_.back().bytes;
    }
    placer_.place(bytes, [&](auto add) {
      for (const ModelField& run : runs_) add(run.bytes, run.occurrences);
    });
  }

  const PageRules& rules_;
  std::vector<const Type*> types_;
  Placer placer_;
  std::minstd_rand random_;
  std::vector<ModelField> runs_;  // In whole numbers.
  double share_ = 0;
  Count work_ = 1;
  bool all_alike_ = true;
};

}  // namespace

ModelRecords::ModelRecords(const Inputs& inputs, const RecordShape& shape)
    : types_(types_of(inputs, shape)), overflow_bytes_((overflow_share(inputs) * overflow_record_extra).ceil()) {
  for (Type& type : types_)
    type.lengths =
        lengths_of(type, static_cast<double>(inputs.overhead + shape.preallocated), inputs.variation().real());
}

PageRules ModelRecords::with_overflow_bytes(PageRules rules) const {
  rules.preallocated += overflow_bytes_;
  return rules;
}

Rates ModelRecords::costliest(const PageRules& given) const {
  const PageRules rules = with_overflow_bytes(given);
  Rates apart;
  std::vector<const Type*> all;
  for (const Type& type : types_) {
    const bool varies = type.lengths.most > type.lengths.least;
    apart = apart +
            worse(Sample(rules, {&type}).rates(), varies ? costliest_rates(rules, type.lengths) * type.share : Rates());
    all.push_back(&type);
  }
  return all.size() < 2 ? apart : worse(apart, Sample(rules, all).rates());
}

Rates ModelRecords::roughly(const PageRules& given) const {
  const PageRules rules = with_overflow_bytes(given);
  Rates all;
  for (const Type& type : types_) {
    Rates rates = costliest_rates(rules, type.lengths);
    rates.extensions =
        rules.has_table_x ? 0 : uniform_rates(rules, round_up(type.lengths.mean), type.lengths).extensions;
    all = all + rates * type.share;
  }
  return all;
}

double ModelRecords::occurrences() const {
  double all = 0;
  for (const Type& type : types_) {
    for (const ModelField& field : type.fields) all += type.share * real(field.occurrences);
  }
  return all;
}

Lengths ModelRecords::lengths() const {
  Lengths all{0, types_.empty() ? 0 : types_.front().lengths.least, 0, 1};
  for (const auto& [share, fields, lengths] : types_) {
    all = {all.mean + share * lengths.mean, std::min(all.least, lengths.least), std::max(all.most, lengths.most),
           std::max(all.longest_field, lengths.longest_field)};
  }
  return all;
}

}  // namespace m204::sizing
