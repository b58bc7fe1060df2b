// Ordinary least squares for one straight line. Only the sums are kept, so that threads can fit stretches of the points
// by themselves and join the results.
#pragma once

#include <algorithm>
#include <cmath>

namespace m204 {

class LinearRegression {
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
  void append(const LinearRegression& later, double start) {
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

  // The square of the slope's t statistic, which is the slope over its standard error. It is 0 for too few points.
  [[nodiscard]] double t_squared() const {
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

// The value of t squared above which a slope is significant, when one is tested for each of so many fields. 12 is
// t = 3.5, which chance passes once in 2,000. The tail of t squared falls as exp(-x / 2), so adding 2 ln(n) keeps that
// chance for n tests together: Bonferroni's correction.
inline double critical_t_squared(std::size_t fields) {
  return 12 + 2 * std::log(static_cast<double>(std::max<std::size_t>(1, fields)));
}

}  // namespace m204
