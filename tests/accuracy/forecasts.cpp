// Gives programs the listings of sites whose tables grow in seeded ways, and compares their warnings and dates with the
// days on which the tables then fill. scripts/accuracy runs it; docs/accuracy.md has the figures.
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>

#include "cards/base/calendar.hpp"
#include "tests/accuracy/process.hpp"
#include "tests/support/histories.hpp"

namespace m204::test {
namespace {

namespace fs = std::filesystem;
using design::Count;

constexpr Count soon = 60;
constexpr Count year = 365;
constexpr Count never = 100000;
constexpr Count half_a_year = 182;  // Shorter histories may not have shown one whole cycle of loads or purges.
constexpr std::size_t tables_of_each_growth = 5;

struct Table {
  Growth growth;
  TableHistory history;
  Count size = 0;
  Count fills_in = never;
};

struct Answer {
  bool is_warned = false;
  Count days = never;
  std::optional<Count> earliest{};
};

// A third fill soon, a third within the year, and a third later. One that has stopped growing gets the room that it
// would have needed for so long.
Table table_of(Growth growth, Count last, Random& random) {
  Table table{growth, history_of(growth, last, random)};
  const std::vector<Count>& pages = table.history.pages;
  const auto since = pages.begin() + std::max<Count>(0, table.history.reorganized_on);
  const std::array<Count, 3> days{random.between(5, soon), random.between(soon, year), random.between(year, 3 * year)};
  const Count day = days.at(static_cast<std::size_t>(random.between(0, 2)));
  const Count most_so_far = *std::max_element(since, pages.begin() + last + 1);
  table.size = std::max(*std::max_element(since, pages.begin() + last + day + 1), most_so_far + 1);
  if (pages.back() < table.size || table.size == most_so_far + 1) table.size = most_so_far + day * pages.front() / 600;
  const auto full = std::find_if(pages.begin() + last, pages.end(), [&](Count used) { return used >= table.size; });
  if (full != pages.end()) table.fills_in = full - pages.begin() - last;
  return table;
}

// The table is Table D. Before a reorganization it had room enough.
std::string listing_of(const Table& table, std::size_t number, Count day) {
  const bool is_old = day < table.history.reorganized_on;
  const Count used = table.history.pages[static_cast<std::size_t>(day)];
  return fmt::format(
      "CURFILE F{}\nFILEORG 0\nBSIZE 99\nBRECPPG {}\nBHIGHPG 9\nDSIZE {}\nDPGSRES 0\nDPGSUSED {}\nFREESIZE 9999999\n",
      number, is_old ? 2 : 1, is_old ? 2 * used : table.size, used);
}

// With FULL=100 only the forecast can warn.
void write_site(const fs::path& folder, const std::vector<Table>& tables, const std::vector<Count>& days) {
  const Count first = design::day_of("2024-01-01").value_or(0);
  std::ofstream deck(folder / "deck");
  deck << "OPTION FULL=100 TODAY=" << design::date_text(first + days.back()) << '\n';
  for (const Count day : days) {
    std::ofstream listing(folder / std::to_string(day));
    for (std::size_t number = 0; number < tables.size(); ++number) listing << listing_of(tables[number], number, day);
    deck << fmt::format("STATUS FILE * (PATH='{}' DATE={})\n", day, design::date_text(first + day));
  }
}

std::vector<Answer> answers_of(const std::string& program, const fs::path& folder) {
  run_process({program, folder / "deck", "--json", folder / "json", "--brief", "--report", folder / "report"},
              folder / "errors");
  const nlohmann::json json = nlohmann::json::parse(std::ifstream(folder / "json"));
  std::vector<Answer> answers;
  for (const nlohmann::json& file : json.at("files")) {
    const nlohmann::json& table = file.at("status").at("D");
    Answer& answer = answers.emplace_back();
    if (!table.at("days_left").is_null()) answer.days = table.at("days_left");
    const auto day_of = [](const nlohmann::json& date) { return design::day_of(date.get<std::string>()).value_or(0); };
    if (table.contains("earliest_full_on"))
      answer.earliest = table.at("earliest_full_on").is_null()
                            ? never
                            : day_of(table.at("earliest_full_on")) - day_of(file.at("status").at("date"));
  }
  // Each warning starts with the name of its file.
  for (const nlohmann::json& message : json.at("messages")) {
    if (message.at("severity") != "info")
      answers.at(std::stoul(message.at("text").get<std::string>().substr(1))).is_warned = true;
  }
  return answers;
}

// A least-squares line through the listings since the last reorganization. It warns of a date within 90 days.
Answer by_regression(const Table& table, const std::vector<Count>& days) {
  double count = 0;
  double x = 0;
  double y = 0;
  double xx = 0;
  double xy = 0;
  for (const Count day : days) {
    if (day < table.history.reorganized_on) continue;
    const auto across = static_cast<double>(day - days.back());
    const auto up = static_cast<double>(table.history.pages[static_cast<std::size_t>(day)]);
    count += 1;
    x += across;
    y += up;
    xx += across * across;
    xy += across * up;
  }
  const double slope = count < 2 ? 0 : (count * xy - x * y) / (count * xx - x * x);
  if (slope < 1e-6) return {};
  const double left = std::clamp((static_cast<double>(table.size) - (y - slope * x) / count) / slope, 0.0, 1.0 * never);
  return {left <= 90, std::llround(left)};
}

struct Score {
  Count fill_soon = 0;
  Count unwarned = 0;
  Count last_long = 0;
  Count false_alarms = 0;
  Count with_earliest = 0;
  Count before_earliest = 0;
  std::vector<double> errors;  // Of the date, in percent, for the tables that fill.

  void add(const Table& table, const Answer& answer) {
    const auto count = [](Count& tally, bool counts) { tally += counts ? 1 : 0; };
    count(fill_soon, table.fills_in <= soon);
    count(unwarned, table.fills_in <= soon && !answer.is_warned);
    count(last_long, table.fills_in > year);
    count(false_alarms, table.fills_in > year && answer.is_warned);
    if (table.fills_in == never) return;
    count(with_earliest, answer.earliest.has_value());
    count(before_earliest, table.fills_in < answer.earliest);
    errors.push_back(100 * std::abs(static_cast<double>(answer.days) / static_cast<double>(table.fills_in) - 1));
  }

  [[nodiscard]] double median_error() const {
    std::vector<double> sorted = errors;
    std::sort(sorted.begin(), sorted.end());
    return sorted.empty() ? 0 : sorted[sorted.size() / 2];
  }

  [[nodiscard]] std::string row() const {
    const auto share = [](Count part, Count whole) {
      return whole == 0 ? ""
                        : fmt::format("{} of {} ({:.1f}%)", part, whole,
                                      100.0 * static_cast<double>(part) / static_cast<double>(whole));
    };
    return fmt::format("{} | {} | {:.1f}% | {} |", share(unwarned, fill_soon), share(false_alarms, last_long),
                       median_error(), share(before_earliest, with_earliest));
  }
};

class Measure {
 public:
  Measure(std::string program, std::string released) : program_(std::move(program)), release_(std::move(released)) {}

  void try_site(std::uint64_t seed, const fs::path& folder) {
    Random random(seed);
    const std::size_t schedule = seed % schedule_names.size();
    const std::vector<Count> days = listing_days(static_cast<Schedule>(schedule), random);
    std::vector<Table> tables;
    while (tables.size() < tables_of_each_growth * growth_names.size())
      tables.push_back(table_of(static_cast<Growth>(tables.size() % growth_names.size()), days.back(), random));
    write_site(folder, tables, days);
    const std::vector<Answer> ours = answers_of(program_, folder);
    const std::vector<Answer> released = release_.empty() ? std::vector<Answer>() : answers_of(release_, folder);
    for (std::size_t index = 0; index < tables.size(); ++index) {
      const Table& table = tables[index];
      for (const std::string_view part : {all, days.back() >= half_a_year ? longer : shorter}) {
        scores_[{part, model}].add(table, ours.at(index));
        scores_[{part, line}].add(table, by_regression(table, days));
        if (!released.empty()) scores_[{part, release}].add(table, released.at(index));
      }
      if (days.back() < half_a_year) continue;
      for (const std::string_view part :
           {growth_names.at(static_cast<std::size_t>(table.growth)), schedule_names.at(schedule)})
        scores_[{part, model}].add(table, ours[index]);
    }
  }

  // Returns whether the targets are met. With no release to compare with, the straight line stands in for it.
  bool finish() {
    fmt::print(
        "| Listings | Forecast | Fill within {} days, unwarned | Last over a year, warned | Median error of the date "
        "| Fill before the earliest date |\n|---|---|---:|---:|---:|---:|\n",
        soon);
    const auto print = [&](std::string_view part, std::string_view method) {
      if (scores_.count({part, method}) != 0)
        fmt::print("| {} | {} | {}\n", part, method, scores_[{part, method}].row());
    };
    for (const std::string_view part : {all, longer, shorter}) {
      for (const std::string_view method : {model, release, line}) print(part, method);
    }
    for (const std::string_view part : growth_names) print(part, model);
    for (const std::string_view part : schedule_names) print(part, model);

    const Score& ours = scores_[{all, model}];
    const Score& ours_longer = scores_[{longer, model}];
    const Score& theirs = scores_[{all, release_.empty() ? line : release}];
    bool is_met = true;
    const auto require = [&](bool holds, std::string_view miss) {
      if (!holds) fmt::print("MISSED: {}\n", miss);
      is_met &= holds;
    };
    // A short run has too few tables to judge so rare a miss, and is allowed twice as many.
    require(ours_longer.unwarned * (ours_longer.fill_soon < 1000 ? 100 : 200) <= ours_longer.fill_soon,
            "over 1 in 200 fill unwarned, after half a year of listings");
    require(release_.empty() || ours.false_alarms * 2 <= theirs.false_alarms, "over half the release's false alarms");
    require(ours.median_error() <= theirs.median_error(), "the median error of the date is worse");
    require(ours.before_earliest * 10 <= ours.with_earliest, "over 1 in 10 fill before the earliest date");
    return is_met;
  }

 private:
  static constexpr std::string_view all = "All";
  static constexpr std::string_view longer = "Half a year or more";
  static constexpr std::string_view shorter = "Less";
  static constexpr std::string_view model = "Ours";
  static constexpr std::string_view release = "The release";
  static constexpr std::string_view line = "Least squares";

  std::string program_;
  std::string release_;
  std::map<std::pair<std::string_view, std::string_view>, Score> scores_;
};

}  // namespace
}  // namespace m204::test

int main(int argc, char** argv) try {
  namespace fs = std::filesystem;
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() < 3 || arguments.size() > 4)
    throw std::runtime_error("usage: forecasts SITES FIRST_SEED PROGRAM [RELEASED_PROGRAM]");
  m204::test::Measure measure(arguments[2], arguments.size() > 3 ? arguments[3] : "");
  const fs::path folder = fs::temp_directory_path() / fmt::format("m204size-forecasts-{}", getpid());
  for (std::uint64_t site = 0; site < std::stoull(arguments[0]); ++site) {
    fs::create_directory(folder);
    measure.try_site(std::stoull(arguments[1]) + site, folder);
    fs::remove_all(folder);
  }
  return measure.finish() ? 0 : 1;
} catch (const std::exception& failure) {
  fmt::print(stderr, "forecasts: {}\n", failure.what());
  return 2;
}
