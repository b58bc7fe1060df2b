#include "utility/status/forecast/tree_forecast.hpp"

#include "utility/sizing/need/leaves.hpp"

namespace m204::status {
namespace {

struct TreeSize {
  double nodes;
  double bytes;
};

// From the last time that it was built: by a reorganization, or by REORGANIZE OI. The newest is first.
std::vector<TreeSize> sizes_since_built(const Readings& readings) {
  std::vector<TreeSize> sizes;
  for (auto each = readings.rbegin(); each != readings.rend() && each->era == readings.back().era; ++each) {
    const TreeSize size{static_cast<double>((*each)[Counter::oinodes].value_or(0)),
                        static_cast<double>((*each)[Counter::oinbytes].value_or(0))};
    if (size.nodes == 0 || size.bytes == 0) continue;
    if (!sizes.empty() && is_purge(size.nodes, sizes.back().nodes)) break;
    sizes.push_back(size);
  }
  return sizes;
}

struct TreeModel {
  TreeSize first;
  double in_order_share = 0;

  [[nodiscard]] double by_new_leaves(double bytes) const { return first.nodes * (bytes / first.bytes - 1); }
  [[nodiscard]] double by_splits(double bytes) const { return wave(bytes) - wave(first.bytes); }
  // Since the first listing.
  [[nodiscard]] double nodes_added(double bytes) const {
    return in_order_share * by_new_leaves(bytes) + (1 - in_order_share) * by_splits(bytes);
  }
  // Leaves that are fuller than a load leaves them have been filling since one.
  [[nodiscard]] double wave(double bytes) const {
    return sizing::leaves_of_unknown_tree(first.nodes, std::min(first.bytes, first.nodes * sizing::loaded_leaf_bytes()),
                                          bytes);
  }
};

TreeModel fitted_to(const std::vector<TreeSize>& sizes) {
  constexpr std::size_t most_used = 24;
  TreeModel model{sizes.back()};
  double products = 0;
  double squares = 0;
  for (std::size_t index = 0; index < sizes.size(); index += sizes.size() / most_used + 1) {
    const double splits = model.by_splits(sizes[index].bytes);
    const double apart = model.by_new_leaves(sizes[index].bytes) - splits;
    products += apart * (sizes[index].nodes - model.first.nodes - splits);
    squares += apart * apart;
  }
  // A tree that has not grown by a page, as one that has just been built, shows nothing. A wave is the worse case.
  model.in_order_share = squares < 1 ? 0 : std::clamp(products / squares, 0.0, 1.0);
  return model;
}

}  // namespace

std::optional<Forecast> tree_forecast(const Readings& readings) {
  const Snapshot& latest = readings.back();
  if (latest[Counter::oinodes].value_or(0) == 0 || latest[Counter::oinbytes].value_or(0) == 0) return std::nullopt;
  const std::optional<Forecast> bytes =
      forecast_of(observe(readings, [](ListingMetrics& metrics) { return metrics(Counter::oinbytes); }));
  std::optional<Forecast> forecast = forecast_of(
      observe(readings, [](ListingMetrics& metrics) { return metrics.net(Counter::dpgsused, Counter::oinodes); }));
  const std::vector<TreeSize> sizes = sizes_since_built(readings);
  const TreeModel model = fitted_to(sizes);
  if (!bytes || !forecast || model.in_order_share > 0.9) return std::nullopt;
  const TreeSize now = sizes.front();
  const auto with_tree = [&](const Curve& other_pages, const Curve& tree_bytes) -> Curve {
    return [=, added = model.nodes_added(now.bytes)](Count day) {
      return other_pages(day) + now.nodes + std::max(0.0, model.nodes_added(tree_bytes(day)) - added);
    };
  };
  forecast->expected = with_tree(forecast->expected, bytes->expected);
  forecast->upper = with_tree(forecast->upper, bytes->upper);
  return forecast;
}

}  // namespace m204::status
