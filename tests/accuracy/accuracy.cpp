// Sizes seeded files in five ways, and has the oracle load the whole of each under the sizes that come out.
// scripts/accuracy runs it; docs/accuracy.md has the figures.
#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <nlohmann/json.hpp>

#include "tests/accuracy/tally.hpp"
#include "tests/oracle/shapes.hpp"
#include "tests/support/memory_environment.hpp"
#include "tests/support/random.hpp"
#include "utility/base/workers.hpp"
#include "utility/run.hpp"

namespace m204::test {
namespace {

// The second shows that a grown file could be loaded again. It is sized for growth after its load, which takes more
// pages, so it is lives.cpp that judges its excess.
enum class Way { whole, growth, sample, front, estimates };

// In percent over the need; 0 for none.
struct Target {
  Way way;
  const char* name;
  double median;
  double worst;
};

constexpr std::array<Target, 5> targets{{{Way::whole, "The whole data", 0, 15},
                                         {Way::growth, "The data, with GROWTH", 0, 0},
                                         {Way::sample, "A random sample", 30, 0},
                                         {Way::front, "The front of the file", 0, 0},
                                         {Way::estimates, "True estimates", 35, 100}}};
constexpr double worst_where_table_c_is_most = 20;

struct Input {
  std::string deck;
  Rows rows;
  std::string description;
};

Rows random_rows(std::size_t records, std::size_t wanted, Random& random) {
  Rows rows = Data::first_rows(records);
  for (std::size_t index = 0; index < wanted; ++index)
    std::swap(
        rows[index],
        rows[static_cast<std::size_t>(random.between(static_cast<Count>(index), static_cast<Count>(records) - 1))]);
  rows.resize(wanted);
  if (random.one_in(2)) std::sort(rows.begin(), rows.end());
  return rows;
}

Input input_for(const MadeFile& file, Way way, Random& random) {
  const std::size_t records = file.data.records();
  const auto profiled = [&](const std::string& estimates, const char* operand, Rows rows) {
    const std::string description = fmt::format("{} read, {} {}", rows.size(), estimates, operand);
    return Input{fmt::format("{}PROFILE FILE F (PATH=data {})\n", file.deck(estimates), operand), std::move(rows),
                 description};
  };
  const std::string all = fmt::format("RECORDS={}", records);
  if (way == Way::estimates) return {file.estimates_deck(), {}, ""};
  if (way == Way::whole) return profiled("", "", Data::first_rows(records));
  if (way == Way::front)
    return profiled(
        all, "",
        Data::first_rows(std::max<std::size_t>(1000, records / static_cast<std::size_t>(random.on_log_scale(2, 50)))));
  if (way == Way::sample)
    return profiled(
        all, "SAMPLE=RANDOM",
        random_rows(records,
                    std::max<std::size_t>(1000, records / static_cast<std::size_t>(random.on_log_scale(5, 2000))),
                    random));
  const Count growth = random.between(3, 20);
  const Count years = random.between(1, 5);
  const double read = std::ceil(static_cast<double>(records) / std::pow(1 + static_cast<double>(growth) / 100, years));
  Input input =
      profiled(fmt::format("GROWTH={} YEARS={}", growth, years), "", Data::first_rows(static_cast<std::size_t>(read)));
  if (file.is_sorted()) input.deck += "ESTIMATE FIELD ID (ASCENDING)\n";
  return input;
}

struct Verdict {
  std::string full_tables;
  Count pages = 0;
  Count need = 0;
  std::string details;

  [[nodiscard]] double excess() const { return 100 * (static_cast<double>(pages) / static_cast<double>(need) - 1); }
};

// The loads of one file. Several ways come to the same placement.
class Judge {
 public:
  explicit Judge(const MadeFile& file) : file_(file) {}

  Verdict verdict_on(const Settings& sizes) {
    std::vector<Count> placement{std::min<Count>(1, sizes.at("XSIZE")), file_.is_hashed() ? sizes.at("BSIZE") : 0};
    for (const char* name : {"ASTRPPG", "BRECPPG", "BRESERVE", "XRECPPG", "XRESERVE"})
      placement.push_back(sizes.at(name));
    if (loads_.count(placement) == 0) loads_.emplace(placement, oracle_load(file_.data, sizes, file_.manner));
    const OracleLoad& load = loads_.at(placement);
    Count pages = 8;
    for (const char* name : {"ASIZE", "BSIZE", "CSIZE", "DSIZE", "XSIZE"}) pages += sizes.at(name);
    return {load.full_tables(sizes), pages, load.pages(sizes),
            fmt::format("A {}/{} B {}/{} C {}/{} D {}/{} X {}/{}", load.value_pages, sizes.at("MVFPG"), load.b_pages,
                        sizes.at("BSIZE"), load.cells / 877, sizes.at("CSIZE"), load.d_pages,
                        sizes.at("DSIZE") - sizes.at("DPGSRES"), load.x_pages, sizes.at("XSIZE"))};
  }

 private:
  const MadeFile& file_;
  std::map<std::vector<Count>, OracleLoad> loads_;
};

void add_to(Tally& tally, const Verdict& verdict, bool is_silent, bool is_judged) {
  if (!verdict.full_tables.empty()) {
    tally.add_fill(is_silent);
  } else if (is_judged && verdict.need > least_pages_judged) {
    tally.add_excess(verdict.excess());
  }
}

class Measure {
 public:
  void try_file(std::uint64_t seed, Count records) {
    const MadeFile file = make_file(seed, records);
    Random random(~seed);
    Judge judge(file);
    for (const Target& target : targets) {
      const Input input = input_for(file, target.way, random);
      MemoryEnvironment environment;
      environment.files = {{"deck", input.deck}};
      if (!input.rows.empty()) environment.files["data"] = file.text_of(input.rows);
      const cards::ReturnCode code =
          run({"deck", "--json", "json", "--report", "report", "--threads", "1"}, environment);
      const std::string which =
          fmt::format("seed {}, {} ({}): {}\n{}", seed, target.name, input.description, file.description, input.deck);
      if (code > cards::ReturnCode::warnings) {
        refused(target, which, environment.errors);
        continue;
      }
      const nlohmann::json sized = nlohmann::json::parse(environment.files.at("json")).at("files").at(0);
      const Verdict ours = judge.verdict_on(sized.at("parameters"));
      const Verdict worksheet = judge.verdict_on(sized.at("worksheet"));
      const bool is_mostly_c = sized.at("parameters").at("CSIZE").get<Count>() * 2 > ours.pages;
      const double worst = target.way == Way::whole && is_mostly_c ? worst_where_table_c_is_most : target.worst;
      const std::lock_guard lock(mutex_);
      Row& row = rows_[target.way];
      const bool is_silent = code == cards::ReturnCode::done;
      row.warned += is_silent ? 0 : 1;
      add_to(row.ours, ours, is_silent, !file.is_hashed());
      add_to(row.worksheet, worksheet, true, !file.is_hashed());
      if (is_silent && !ours.full_tables.empty())
        miss(fmt::format("Table {} fills ({}): {}", ours.full_tables, ours.details, which));
      if (worst > 0 && !file.is_hashed() && ours.need > least_pages_judged && ours.excess() > worst)
        miss(fmt::format("{:.1f}% over ({}): {}", ours.excess(), ours.details, which));
    }
  }

  // Returns whether every target is met.
  bool finish() {
    fmt::print(
        "| Sized from | Warned | Filled, code 0 | Filled, warned | Median over | 9 in 10 | Worst | Worksheet: filled | "
        "Median over | Worst |\n|---|---:|---:|---:|---:|---:|---:|---:|---:|---:|\n");
    for (const Target& target : targets) {
      const auto& [ours, worksheet, warned] = rows_[target.way];
      fmt::print("| {} | {} | {} | {} | {:.1f}% | {:.1f}% | {:.1f}% | {} | {:.1f}% | {:.0f}% |\n", target.name, warned,
                 ours.silent_fills, ours.warned_fills, ours.at(50), ours.at(90), ours.at(100), worksheet.silent_fills,
                 worksheet.at(50), worksheet.at(100));
    }
    for (const Target& target : targets) {
      if (target.median > 0 && rows_[target.way].ours.at(50) > target.median)
        miss(fmt::format("{}: the median is over {}%", target.name, target.median));
    }
    fmt::print("{} targets missed\n", misses_);
    return misses_ == 0;
  }

 private:
  struct Row {
    Tally ours;
    Tally worksheet;
    Count warned = 0;
  };

  void miss(const std::string& text) {
    ++misses_;
    fmt::print(stderr, "MISSED: {}\n", text);
  }

  // Every one of these files can be loaded, so a refusal is a miss too.
  void refused(const Target& target, const std::string& which, const std::string& errors) {
    const std::lock_guard lock(mutex_);
    ++rows_[target.way].warned;
    miss(fmt::format("refused: {}\n{}", which, errors));
  }

  std::mutex mutex_;
  std::map<Way, Row> rows_;
  Count misses_ = 0;
};

// One file in a hundred has 5,000,000 records or more, and two have over 1,000,000.
Count records_for(std::uint64_t seed, Count most) {
  Random random(seed * 31);
  const Count records = seed % 100 == 0   ? random.between(5000000, 5500000)
                        : seed % 50 == 25 ? random.between(1000000, 2500000)
                                          : random.on_log_scale(4000, 500000);
  return records <= most ? records : random.on_log_scale(4000, most);
}

}  // namespace
}  // namespace m204::test

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3) throw std::runtime_error("usage: accuracy FILES FIRST_SEED MOST_RECORDS");
  const std::uint64_t first_seed = std::stoull(arguments[1]);
  m204::test::Measure measure;
  m204::for_each_index(
      std::stoull(arguments[0]), std::clamp(std::thread::hardware_concurrency(), 1U, 4U), [&](std::size_t index) {
        measure.try_file(first_seed + index, m204::test::records_for(first_seed + index, std::stoll(arguments[2])));
      });
  return measure.finish() ? 0 : 1;
} catch (const std::exception& failure) {
  fmt::print(stderr, "accuracy: {}\n", failure.what());
  return 2;
}
