// A least-squares line through points that come a stretch at a time.
#pragma once

#include <algorithm>
#include <cmath>

namespace m204::data {

class Trend {
 public:
  void add(double place, double height) {
    ++points_;
    places_ += place;
    place_squares_ += place * place;
    heights_ += height;
    height_squares_ += height * height;
    products_ += place * height;
  }

  // The places of `later` count from `start`.
  void append(const Trend& later, double start) {
    points_ += later.points_;
    places_ += later.places_ + later.points_ * start;
    place_squares_ += later.place_squares_ + start * (2 * later.places_ + later.points_ * start);
    heights_ += later.heights_;
    height_squares_ += later.height_squares_;
    products_ += later.products_ + start * later.heights_;
  }

  // What the height gains over `span`, as a share of its mean.
  [[nodiscard]] double rise(double span) const {
    return (products_ - places_ * heights_ / points_) / (place_squares_ - places_ * places_ / points_) * span *
           points_ / heights_;
  }

  // The slope in standard errors, squared. 0 for too few points to tell.
  [[nodiscard]] double strength() const {
    constexpr double least_points = 25;
    if (points_ < least_points) return 0;
    const double product = products_ - places_ * heights_ / points_;
    const double explained = product * product / (place_squares_ - places_ * places_ / points_);
    const double scatter = height_squares_ - heights_ * heights_ / points_ - explained;
    return explained * (points_ - 2) / std::max(1.0, scatter);
  }

 private:
  double points_ = 0;
  double places_ = 0;
  double place_squares_ = 0;
  double heights_ = 0;
  double height_squares_ = 0;
  double products_ = 0;
};

struct FieldTrends {
  Trend occurrences;
  Trend bytes;
};

// The more fields there are, the more chances of a false alarm.
inline double least_strength(std::size_t fields) {
  return 12 + 2 * std::log(static_cast<double>(std::max<std::size_t>(1, fields)));
}

}  // namespace m204::data
