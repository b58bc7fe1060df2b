// The third stage of a forecast: from a series, the expected use on a future day, and an upper bound.
//
// The method is a drift forecast, chosen by rolling-origin cross-validation (Hyndman and Athanasopoulos, "Forecasting:
// Principles and Practice", sections 5.2 and 5.10). A trend is the mean growth a day over the last so many days. Each
// of six trends is tried from past listings, to see how well it would have foretold the next quarter. The best gives
//
//     expected(d) = last value + rate x d
//
// The bound takes the fastest of the trends that did nearly as well, and adds the largest surprise: the most by which
// the table has outgrown its forecast within d days, in the last 13 months. So a load that has come once is allowed for
// again. A margin, which is wider the further d reaches beyond the history, covers what has not yet been seen:
//
//     upper(d) = last value + fastest rate x d x (1 + margin) + surprise(d)
//
// A block bootstrap was the other candidate. It cannot tell old growth from new, so it misses growth that has trebled,
// and goes on warning of growth that has stopped. tests/accuracy/forecasts.cpp is the measure that set the constants.
#pragma once

#include <functional>

#include "utility/status/series/series.hpp"

namespace m204::status {

// The value on a day, counted from the file's newest listing. It never falls.
using Curve = std::function<double(Count day)>;

struct Forecast {
  Curve expected;
  Curve upper;
  double long_rate = 0;                 // The growth a day over the whole series,
  std::optional<double> recent_rate{};  // and over its last month, if it has more than that.
};

// Empty if no two observations show its growth.
std::optional<Forecast> forecast_of(const std::vector<Observation>& observations);

// For a table that has two measures, either of which can fill it.
Forecast higher_of(const Forecast& one, const Forecast& other);

// The first day from 0 on which it reaches that value, if that is within a century.
std::optional<Count> day_reaching(const Curve& curve, double value);
// Of two days, either of which may never come.
std::optional<Count> earlier(std::optional<Count> one, std::optional<Count> other);

}  // namespace m204::status
