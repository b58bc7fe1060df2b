// Sizes seeded files for their whole lives, and has the oracle live each under the sizes that come out.
// scripts/accuracy runs it; docs/accuracy.md has the figures.
#include "tests/oracle/lives.hpp"

#include <fmt/format.h>

#include <mutex>
#include <nlohmann/json.hpp>

#include "tests/accuracy/tally.hpp"
#include "tests/support/memory_environment.hpp"
#include "tests/support/random.hpp"
#include "utility/base/workers.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

// In percent over the peak need.
struct Target {
  const char* name;
  bool has_data;
  double median;
  double worst;
};

constexpr std::array<Target, 2> targets{
    {{"The data that is loaded", true, 15, 35}, {"True estimates", false, 35, 100}}};
constexpr double near_percent = 15;  // Of the day on which a table fills.

struct Answer {
  cards::ReturnCode code;
  nlohmann::json file;
  std::string errors;
};

Answer answer_to(const std::string& deck, const std::string& data) {
  MemoryEnvironment environment;
  environment.files = {{"deck", "OPTION SAVINGS=NO\n" + deck}, {"data", data}};
  const cards::ReturnCode code = run({"deck", "--json", "json", "--report", "report", "--threads", "1"}, environment);
  const nlohmann::json files = nlohmann::json::parse(environment.files.at("json")).at("files");
  return {code, files.empty() ? nlohmann::json() : files.at(0), environment.errors};
}

std::string details_of(const DayUse& peak, const Settings& sizes) {
  return fmt::format("A {}/{} B {}/{} C {}/{} D {}/{} E {}/{} X {}/{}, leaves {}", peak.value_pages, sizes.at("MVFPG"),
                     peak.b_pages_touched, sizes.at("BSIZE"), peak.cells / 877, sizes.at("CSIZE"), peak.d_pages,
                     sizes.at("DSIZE") - sizes.at("DPGSRES"), peak.e_pages, sizes.at("ESIZE"), peak.x_pages,
                     sizes.at("XSIZE"), fmt::join(peak.leaves, " "));
}

// Cuts the table that gains most pages down to what it holds on a day, if it grows by a tenth or more.
std::optional<Settings> with_one_table_cut(Settings sizes, const OracleLife& life, bool is_keyed, std::size_t day) {
  const auto pages_of = [&](const DayUse& use) {
    return Settings{{"BSIZE", is_keyed ? 0 : use.b_pages},
                    {"CSIZE", use.cells / 877},
                    {"DSIZE", use.d_pages + sizes.at("DPGSRES")},
                    {"ESIZE", use.e_pages},
                    {"XSIZE", use.x_pages}};
  };
  const Settings first = pages_of(life.days.front());
  std::string chosen;
  Count most_gained = 50;
  for (const auto& [name, pages] : pages_of(life.peak())) {
    const Count gained = pages - first.at(name);
    if (gained * 10 < first.at(name) || gained < most_gained) continue;
    chosen = name;
    most_gained = gained;
  }
  if (chosen.empty()) return std::nullopt;
  sizes[chosen] = std::max<Count>(1, pages_of(life.days[day]).at(chosen));
  return sizes;
}

std::string with_sizes(std::string deck, const Settings& sizes) {
  std::string cards;
  for (const char* name : {"BRECPPG", "BRESERVE", "BSIZE", "CSIZE", "DSIZE", "DPGSRES", "ESIZE", "BPGPOVFL"})
    cards += sizes.count(name) != 0 && sizes.at(name) > 0 ? fmt::format("PARAMETER {}={}\n", name, sizes.at(name)) : "";
  for (const char* name : {"XRECPPG", "XRESERVE", "XSIZE"})
    cards += sizes.at("XSIZE") > 0 ? fmt::format("PARAMETER {}={}\n", name, sizes.at(name)) : "";
  return deck.insert(deck.find("END\n"), cards);
}

class Measure {
 public:
  void try_life(std::uint64_t seed, Count most_records) {
    const MadeLife made = make_life(seed, most_records);
    const std::string data = made.file.text_of(made.loaded_rows());
    for (const Target& target : targets) {
      const std::string deck = target.has_data ? made.data_deck() : made.estimates_deck();
      const std::string which = fmt::format("seed {}, {}: {}\n{}", seed, target.name, made.file.description, deck);
      const Answer answer = answer_to(deck, target.has_data ? data : "");
      if (answer.code > cards::ReturnCode::warnings) {
        const std::lock_guard lock(mutex_);
        miss(fmt::format("refused: {}{}", which, answer.errors));
        continue;
      }
      const Settings sizes = answer.file.at("parameters");
      const OracleLife life = oracle_life(made.file.data, made.events, sizes, made.file.manner);
      judge(made, target, answer, life, which);
      if (target.has_data && !made.is_terse) try_given_sizes(made, data, sizes, life, which);
    }
  }

  // Returns whether every target is met. Shares and medians are judged only of a measure of some hundreds of lives.
  bool finish(bool is_a_measure) {
    fmt::print(
        "| Sized from | Filled, code 0 | Filled, warned | Median over | 9 in 10 | Worst "
        "|\n|---|---:|---:|---:|---:|---:|\n");
    for (const Target& target : targets) {
      const Tally& tally = tallies_[target.has_data];
      fmt::print("| {} | {} | {} | {:.1f}% | {:.1f}% | {:.1f}% |\n", target.name, tally.silent_fills,
                 tally.warned_fills, tally.at(50), tally.at(90), tally.at(100));
      if (is_a_measure && tally.at(50) > target.median)
        miss(fmt::format("{}: the median is over {}%", target.name, target.median));
    }
    const Count days = early_days_ + near_days_ + late_days_;
    fmt::print("Of {} days on which a given size fills, {} are forecast within {}%, {} earlier and {} later.\n", days,
               near_days_, near_percent, early_days_, late_days_);
    if (is_a_measure && near_days_ * 10 < days * 9) miss("fewer than 9 days in 10 are near");
    fmt::print("{} targets missed\n", misses_);
    return misses_ == 0;
  }

 private:
  void judge(const MadeLife& made, const Target& target, const Answer& answer, const OracleLife& life,
             const std::string& which) {
    const Settings sizes = answer.file.at("parameters");
    const std::string details = details_of(life.peak(), sizes);
    const std::lock_guard lock(mutex_);
    Tally& tally = tallies_[target.has_data];
    if (const std::optional<std::size_t> day = life.first_full_day(sizes)) {
      tally.add_fill(answer.code == cards::ReturnCode::done);
      if (answer.code == cards::ReturnCode::done)
        miss(
            fmt::format("Table {} fills on day {} ({}): {}", life.days[*day].full_tables(sizes), *day, details, which));
      return;
    }
    // What a deck leaves open is meant to cost pages, and a hash file needs empty ones. A mean length over MINLOBE
    // leaves open that every object is just over it.
    const bool may_all_be_over =
        !target.has_data && made.file.data.minlobe > 0 && made.mean_object() > made.file.data.minlobe;
    if (made.is_terse || may_all_be_over || made.file.is_hashed() || life.pages(sizes) <= least_pages_judged) return;
    const double excess = 100 * (answer.file.at("pages").get<double>() / static_cast<double>(life.pages(sizes)) - 1);
    tally.add_excess(excess);
    if (excess > target.worst) miss(fmt::format("{:.1f}% over ({}): {}", excess, details, which));
  }

  void try_given_sizes(const MadeLife& made, const std::string& data, const Settings& ample, const OracleLife& life,
                       const std::string& which) {
    Random random(made.file.manner.hash_seed * 7);
    const std::size_t aim = life.days.size() * static_cast<std::size_t>(random.between(25, 90)) / 100;
    const std::optional<Settings> sizes =
        with_one_table_cut(ample, life, made.file.is_hashed() || made.file.is_sorted(), aim);
    if (!sizes) return;
    Manner manner = made.file.manner;
    manner.is_bounded = true;
    const bool may_last_longer = (made.file.fileorg & 0x20) != 0 && sizes->at("BSIZE") < ample.at("BSIZE");
    const std::optional<std::size_t> day =
        (may_last_longer ? oracle_life(made.file.data, made.events, *sizes, manner) : life).first_full_day(*sizes);
    if (!day) return;
    const nlohmann::json said =
        answer_to(with_sizes(made.data_deck(), *sizes), data).file.value("life", nlohmann::json::object());
    const nlohmann::json lasts = said.value("lasts_days", nlohmann::json());
    const double percent = lasts.is_null() ? 100 : 100 * (lasts.get<double>() / static_cast<double>(*day) - 1);
    const std::lock_guard lock(mutex_);
    ++(percent < -near_percent ? early_days_ : percent > near_percent ? late_days_ : near_days_);
    if (std::abs(percent) > near_percent)
      fmt::print(stderr, "NOT NEAR: {} for day {} ({}): {}\n", said.dump(), *day, details_of(life.peak(), *sizes),
                 which);
  }

  void miss(const std::string& text) {
    ++misses_;
    fmt::print(stderr, "MISSED: {}\n", text);
  }

  std::mutex mutex_;
  std::map<bool, Tally> tallies_;  // By whether there is data.
  Count early_days_ = 0;
  Count near_days_ = 0;
  Count late_days_ = 0;
  Count misses_ = 0;
};

}  // namespace
}  // namespace m204::test

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3) throw std::runtime_error("usage: lives FILES FIRST_SEED MOST_RECORDS");
  const std::uint64_t first_seed = std::stoull(arguments[1]);
  m204::test::Measure measure;
  m204::for_each_index(std::stoull(arguments[0]), std::clamp(std::thread::hardware_concurrency(), 1U, 4U),
                       [&](std::size_t index) { measure.try_life(first_seed + index, std::stoll(arguments[2])); });
  return measure.finish(std::stoull(arguments[0]) >= 200) ? 0 : 1;
} catch (const std::exception& failure) {
  fmt::print(stderr, "lives: {}\n", failure.what());
  return 2;
}
