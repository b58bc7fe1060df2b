// Gives the program a year of monthly listings of a table that grows in a seeded way, and compares its forecast with
// the day on which the table then fills. scripts/accuracy runs it; docs/accuracy.md has the figures.
#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cards/base/calendar.hpp"
#include "tests/support/memory_environment.hpp"
#include "tests/support/random.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

using design::Count;

enum class Growth { steady, accelerating, seasonal, stepped };

constexpr Count month = 30;
constexpr Count last_listing = 12 * month;
constexpr Count soon = 60;
constexpr double noise = 0.15;  // The most by which a month's growth is off its pattern.
constexpr double most_steady_error = 10;

// The pages in use on each day, to well past the last listing.
std::vector<double> pages_by_day(Growth growth, Random& random) {
  const auto growth_rate = static_cast<double>(random.on_log_scale(5, 200));
  const Count change = last_listing - random.between(2, 5) * month;
  const bool is_sudden = random.one_in(2);
  const double monthly_rise = 1.05 + 0.2 * random.real();
  const double swing = 0.3 + 0.7 * random.real();
  const Count phase = random.between(0, 364);
  const Count period = random.among({91, 182});
  std::vector<double> pages{growth_rate * static_cast<double>(random.between(100, 1000))};
  double luck = 1;
  for (Count day = 1; day <= last_listing + 1500; ++day) {
    if (day % month == 1) luck = 1 + noise * (2 * random.real() - 1);
    double factor = 1;
    if (growth == Growth::accelerating)
      factor = is_sudden ? (day > change ? 3 : 1)
                         : std::pow(monthly_rise, static_cast<double>(std::min(day, last_listing + 360)) / month);
    if (growth == Growth::seasonal) factor = 1 + swing * std::sin(2 * M_PI * static_cast<double>(day + phase) / 365);
    if (growth == Growth::stepped) factor = 0.2 + ((day + phase) % period == 0 ? 0.8 * static_cast<double>(period) : 0);
    pages.push_back(pages.back() + growth_rate * factor * luck);
  }
  return pages;
}

struct Trial {
  Count fills_in = 0;
  Count forecast = 0;
  Count by_long_trend = 0;
  bool is_warned = false;
};

Trial try_table(Growth growth, std::uint64_t seed) {
  Random random(seed);
  const std::vector<double> pages = pages_by_day(growth, random);
  const Count day = last_listing + (random.one_in(2) ? random.between(5, soon) : random.between(soon, 500));
  const auto size = static_cast<Count>(pages[static_cast<std::size_t>(day)]);
  MemoryEnvironment environment;
  // With FULL=100 only the forecast can warn.
  std::string deck = "OPTION FULL=100\n";
  const Count first_day = design::day_of(environment.today()).value_or(0) - last_listing;
  for (Count listed = 0; listed <= last_listing; listed += month) {
    const auto used = static_cast<Count>(pages[static_cast<std::size_t>(listed)]);
    environment.files[std::to_string(listed)] = fmt::format(
        "FILEORG 0\nBSIZE {}\nBRECPPG 1\nBHIGHPG {}\nDSIZE 99\nDPGSRES 2\nDPGSUSED 9\nFREESIZE 0\n", size, used - 1);
    deck += fmt::format("STATUS FILE F (PATH='{}' DATE={})\n", listed, design::date_text(first_day + listed));
  }
  environment.files["deck"] = deck;
  const cards::ReturnCode code = run({"deck", "--json", "-", "--threads", "1"}, environment);
  if (code > cards::ReturnCode::warnings) throw std::runtime_error(environment.errors);
  const nlohmann::json table = nlohmann::json::parse(environment.files.at("-")).at("files").at(0).at("status").at("B");
  const auto full = std::find_if(pages.begin() + last_listing, pages.end(),
                                 [&](double used) { return used >= static_cast<double>(size); });
  return {full - pages.begin() - last_listing, table.at("days_left"), table.at("long_trend").at("days_left"),
          code == cards::ReturnCode::warnings};
}

// Returns whether the targets are met.
bool measure(Growth growth, const char* name, std::uint64_t tables, std::uint64_t first_seed) {
  Count filling = 0;
  Count unwarned = 0;
  Count unwarned_by_line = 0;
  std::vector<double> errors;
  for (std::uint64_t seed = first_seed; seed < first_seed + tables; ++seed) {
    const Trial trial = try_table(growth, seed);
    filling += trial.fills_in <= soon ? 1 : 0;
    unwarned += trial.fills_in <= soon && !trial.is_warned ? 1 : 0;
    unwarned_by_line += trial.fills_in <= soon && trial.by_long_trend > 90 ? 1 : 0;
    // Over fewer days, the noise still to come is most of the error.
    if (trial.fills_in >= 6 * month)
      errors.push_back(100 * std::abs(static_cast<double>(trial.forecast) / static_cast<double>(trial.fills_in) - 1));
  }
  std::sort(errors.begin(), errors.end());
  const auto at = [&](std::size_t percent) { return errors.empty() ? 0 : errors[(errors.size() - 1) * percent / 100]; };
  fmt::print("| {} | {} | {} | {} | {:.1f}% | {:.1f}% | {:.1f}% |\n", name, filling, unwarned, unwarned_by_line, at(50),
             at(95), at(100));
  return unwarned == 0 && (growth != Growth::steady || at(95) <= most_steady_error);
}

}  // namespace
}  // namespace m204::test

int main(int argc, char** argv) try {
  using m204::test::Growth;
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 2) throw std::runtime_error("usage: forecasts TABLES FIRST_SEED");
  fmt::print(
      "| Growth | Fill within 60 days | Unwarned | By the long trend alone | Median error | 19 in 20 | Worst "
      "|\n|---|---:|---:|---:|---:|---:|---:|\n");
  bool is_met = true;
  for (const auto& [growth, name] :
       {std::pair(Growth::steady, "Steady"), std::pair(Growth::accelerating, "Accelerating"),
        std::pair(Growth::seasonal, "Seasonal"), std::pair(Growth::stepped, "Stepped")})
    is_met &= m204::test::measure(growth, name, std::stoull(arguments[0]), std::stoull(arguments[1]));
  return is_met ? 0 : 1;
} catch (const std::exception& failure) {
  fmt::print(stderr, "forecasts: {}\n", failure.what());
  return 2;
}
