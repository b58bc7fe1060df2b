#include "reports/svg.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "codepage/text.hpp"
#include "reports/cell_text.hpp"
#include "reports/markup.hpp"

namespace m204::reports {
namespace {

using Points = std::vector<LineChart::Point>;

// The frame of the plot, in a picture of 480 by 210.
constexpr double plot_left = 66;
constexpr double plot_right = 440;
constexpr double plot_top = 14;
constexpr double plot_bottom = 184;

// 1, 2 or 5 times a power of ten, so that about four steps reach `most`.
double grid_step(double most) {
  double step = 1;
  for (int index = 0; step * 5 < most; ++index) step *= index % 3 == 1 ? 2.5 : 2;
  return step;
}

class Plot {
 public:
  explicit Plot(const LineChart& chart)
      : first_(chart.history.front().x),
        last_(std::max(first_ + 1, (chart.forecast.empty() ? chart.history : chart.forecast).back().x)),
        top_(chart.limit) {
    for (const Points* points : {&chart.history, &chart.forecast, &chart.bound}) {
      for (const LineChart::Point& point : *points) top_ = std::max(top_, point.y);
    }
    top_ = std::max(1.0, top_ * 1.1);
  }

  [[nodiscard]] double x(double value) const {
    return plot_left + (value - first_) / (last_ - first_) * (plot_right - plot_left);
  }
  [[nodiscard]] double y(double value) const {
    return plot_bottom - std::max(0.0, value) / top_ * (plot_bottom - plot_top);
  }

  [[nodiscard]] std::string level(double value, std::string_view kind) const {
    return fmt::format(R"(<path class="{}" d="M{} {:.1f}H{}"/>)", kind, plot_left, y(value), plot_right);
  }

  [[nodiscard]] std::string grid() const {
    std::string svg;
    const double step = grid_step(top_);
    for (int line = 0; line * step <= top_; ++line)
      svg += level(line * step, "grid") + fmt::format(R"(<text x="{}" y="{:.1f}" text-anchor="end">{}</text>)",
                                                      plot_left - 6, y(line * step) + 4,
                                                      codepage::grouped(std::llround(line * step)));
    return svg;
  }

  [[nodiscard]] std::string line(const Points& points, std::string_view kind) const {
    return fmt::format(R"(<polyline class="{}" points="{}"/>)", kind, places_of(points));
  }

  [[nodiscard]] std::string band(const Points& lower, const Points& upper) const {
    return upper.empty() ? ""
                         : fmt::format(R"(<polygon class="band" points="{}{}"/>)", places_of(lower),
                                       places_of({upper.rbegin(), upper.rend()}));
  }

  // From the right, leaving out any that would run into the one before.
  [[nodiscard]] std::string labels(Points points) const {
    constexpr double label_width = 92;
    std::string svg;
    std::reverse(points.begin(), points.end());
    double taken = plot_right + label_width;
    for (const LineChart::Point& point : points) {
      if (point.label.empty() || x(point.x) > taken - label_width) continue;
      taken = x(point.x);
      svg += fmt::format(
          R"(<path class="grid" d="M{0:.1f} {1}v5"/><text x="{0:.1f}" y="{2}" text-anchor="middle">{3}</text>)", taken,
          plot_bottom, plot_bottom + 18, escaped(point.label));
    }
    return svg;
  }

 private:
  [[nodiscard]] std::string places_of(const Points& points) const {
    std::string places;
    for (const LineChart::Point& point : points) places += fmt::format("{:.1f},{:.1f} ", x(point.x), y(point.y));
    return places;
  }

  double first_;
  double last_;
  double top_;
};

}  // namespace

std::string svg_of(const Bar& bar) {
  const double share =
      bar.whole <= 0 ? 0 : std::clamp(static_cast<double>(bar.part) / static_cast<double>(bar.whole), 0.0, 1.0);
  return fmt::format(
      R"(<svg class="bar{}" role="img" aria-label="{}" viewBox="0 0 100 4" preserveAspectRatio="none"><rect class="track" width="100" height="4"/><rect width="{:.1f}" height="4"/></svg>)",
      bar.is_alarming ? " risk" : "", text_of(Share{bar.part, bar.whole}),
      bar.part > 0 ? std::max(0.5, 100 * share) : 0);
}

std::string svg_of(const LineChart& chart) {
  if (chart.history.empty()) return "";
  const Plot plot(chart);
  std::string svg =
      fmt::format(R"(<svg class="chart" role="img" aria-label="{}" viewBox="0 0 480 210">)", escaped(chart.title));
  svg += plot.grid() + plot.level(chart.limit, "limit");
  svg += fmt::format(R"(<text class="alarm" x="{}" y="{:.1f}">{}</text>)", plot_left + 4, plot.y(chart.limit) - 5,
                     escaped(chart.limit_label));
  svg += plot.band(chart.forecast, chart.bound) + plot.line(chart.forecast, "forecast") +
         plot.line(chart.history, "history");
  constexpr std::size_t most_dots = 40;
  for (const LineChart::Point& point : chart.history) {
    if (chart.history.size() <= most_dots)
      svg += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.5"/>)", plot.x(point.x), plot.y(point.y));
  }
  Points all = chart.history;
  all.insert(all.end(), chart.forecast.begin(), chart.forecast.end());
  return svg + plot.labels(std::move(all)) + "</svg>";
}

}  // namespace m204::reports
