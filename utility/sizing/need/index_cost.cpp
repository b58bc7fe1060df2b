#include "utility/sizing/need/index_cost.hpp"

#include "utility/base/confidence.hpp"

namespace m204::sizing {
namespace {

double shared_list_pages(const IndexCost& cost, Count page_bytes) {
  return std::max(cost.list_bytes / static_cast<double>(page_bytes), cost.long_list_pages);
}

}  // namespace

IndexCost& IndexCost::operator+=(const IndexCost& other) {
  cells += other.cells;
  tree_bytes += other.tree_bytes;
  lists += other.lists;
  list_bytes += other.list_bytes;
  long_list_pages += other.long_list_pages;
  bitmaps += other.bitmaps;
  return *this;
}

IndexCost operator*(IndexCost cost, double factor) {
  for (double* part :
       {&cost.cells, &cost.tree_bytes, &cost.lists, &cost.list_bytes, &cost.long_list_pages, &cost.bitmaps})
    *part *= factor;
  return cost;
}

IndexRules::IndexRules(const Field& field, const FieldStatistics& statistics, Count dreserve, double leaf_room)
    : hashed_(static_cast<double>(field.hashed_indexes())),
      ordered_(field.is_ordered() ? 1 : 0),
      immed_(field.attributes.number(Attribute::immed)),
      value_bytes_(
          tree_value_bytes(field.is_ordered_numeric() ? numeric_value_bytes : statistics.distinct_length.real())),
      page_bytes_(list_page_bytes(dreserve)),
      leaf_room_(leaf_room) {}

IndexRules IndexRules::after_deletes(const Age& age) const {
  IndexRules rules = *this;
  if (age.has_deletes()) rules.age_ = &age;
  return rules;
}

IndexRules IndexRules::for_runs() const {
  IndexRules rules = *this;
  rules.is_for_runs_ = true;
  return rules;
}

IndexRules IndexRules::after_turnovers(double turnovers) const {
  IndexRules rules = *this;
  rules.longest_list_ = longest_list - static_cast<Count>(highest_swing(turnovers) * std::sqrt(longest_list));
  return rules;
}

IndexCost IndexRules::bare_values(double count) const { return {hashed_ * count, ordered_ * count * value_bytes_}; }

IndexCost IndexRules::values(double count, double records) const {
  if (age_ == nullptr) return bare_values(count);
  return bare_values(count * (is_for_runs_ ? age_->any_left_of_run(records) : age_->any_left_of_scattered(records)));
}

IndexCost IndexRules::lone_values(double count) const {
  if (age_ != nullptr) count *= age_->share_left();
  IndexCost cost = bare_entries(count, 1);
  cost.tree_bytes = ordered_ * count * static_cast<double>(lone_entry_bytes(immed_));
  return cost + bare_values(count);
}

IndexCost IndexRules::lists(double count, Count records) const {
  IndexCost cost;
  if (records > longest_list_) {
    cost.bitmaps = count;
    return cost;
  }
  constexpr Count most_long_lists = 8;  // On a page. Shorter ones waste too little to count.
  const Count bytes = std::min(2 + 2 * records, page_bytes_);
  const Count fitting = page_bytes_ / bytes;
  cost.lists = count;
  cost.list_bytes = count * static_cast<double>(bytes);
  cost.long_list_pages = fitting <= most_long_lists ? count / static_cast<double>(fitting) : 0;
  return cost;
}

IndexCost IndexRules::bare_entries(double count, Count records) const {
  if (records == 0) return {};
  IndexCost cost = lists(count * ((records > 1 ? hashed_ : 0) + (records > immed_ ? ordered_ : 0)), records);
  cost.cells = hashed_ * count;
  cost.tree_bytes = ordered_ * count * static_cast<double>(tree_entry_bytes(records, immed_));
  return cost;
}

// A list gets shorter as its records go, but a bitmap stays until the last has gone.
IndexCost IndexRules::whole_entries(double count, Count records) const {
  if (age_ == nullptr || records == 0) return bare_entries(count, records);
  const auto made = static_cast<double>(records);
  const double chance = is_for_runs_ ? age_->any_left_of_run(made) : age_->any_left(made);
  if (records > longest_list_ || chance <= 0) return bare_entries(count * chance, records);
  const double left = std::max(1.0, made * age_->share_left() / chance);
  const auto fewer = static_cast<Count>(left);
  const double more = count * chance * (left - static_cast<double>(fewer));
  return bare_entries(count * chance - more, fewer) + bare_entries(more, fewer + 1);
}

IndexCost IndexRules::entries(double count, double records) const {
  records = std::min(records, static_cast<double>(design::segment_records));
  const auto fewer = static_cast<Count>(records);
  const double more = count * (records - static_cast<double>(fewer));
  return whole_entries(count - more, fewer) + whole_entries(more, fewer + 1);
}

// Poisson's distribution, worked outwards from its peak until what is left cannot matter.
IndexCost IndexRules::poisson_entries(double count, double mean) const {
  const double reach = 5 * std::sqrt(mean);
  const bool is_near_a_limit =
      std::abs(mean - static_cast<double>(longest_list_)) < reach || mean - reach < static_cast<double>(immed_ + 1);
  // Elsewhere the cost is a straight line but for the packing of long lists, for which a longer one stands in.
  if (!is_near_a_limit) {
    IndexCost cost = entries(count, mean);
    cost.long_list_pages = entries(count, mean + reach / 5).long_list_pages;
    return cost;
  }
  constexpr double negligible = 1e-7;
  const auto peak = static_cast<Count>(mean);
  IndexCost cost;
  double total = 0;
  double weight = 1;
  for (Count records = peak; weight > negligible; ++records) {
    cost += whole_entries(weight, records);
    total += weight;
    weight *= mean / static_cast<double>(records + 1);
  }
  weight = 1;
  for (Count records = peak; records > 0 && weight > negligible;) {
    weight *= static_cast<double>(records--) / mean;
    cost += whole_entries(weight, records);
    total += weight;
  }
  return cost * (count / total);
}

double IndexRules::table_d_pages(const IndexCost& cost) const {
  return cost.tree_bytes / leaf_room_ + shared_list_pages(cost, page_bytes_) + cost.bitmaps;
}

IndexCost IndexRules::worse(const IndexCost& a, const IndexCost& b) const {
  IndexCost cost = table_d_pages(b) > table_d_pages(a) ? b : a;
  cost.cells = std::max(a.cells, b.cells);
  cost.lists = std::max(a.lists, b.lists);  // Even one short list takes a page in its segment.
  return cost;
}

Count list_pages_for(const IndexCost& all, Count dreserve, Count segments) {
  const Count lists = round_up(all.lists);
  if (lists == 0) return 0;
  // Each further segment may leave the better part of a page empty.
  return std::min(lists,
                  round_up(shared_list_pages(all, list_page_bytes(dreserve))) + std::max<Count>(segments, 1) - 1);
}

}  // namespace m204::sizing
