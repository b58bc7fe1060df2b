// Times whole processes. scripts/bench runs it; docs/performance.md has the figures.
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <regex>
#include <sstream>
#include <vector>

#include "tests/accuracy/process.hpp"
#include "tests/bench/customer_data.hpp"
#include "tests/bench/site_listings.hpp"

namespace {

namespace fs = std::filesystem;
using Command = std::vector<std::string>;
using m204::bench::Form;

struct Cost {
  double seconds = 0;
  double megabytes = 0;
};

std::string content_of(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

class Bench {
 public:
  Bench(std::string program, fs::path source, fs::path folder)
      : program_(std::move(program)), source_(std::move(source)), folder_(std::move(folder)) {}

  void decks() {
    const fs::path people = source_ / "examples/people.deck";
    const fs::path orders = source_ / "examples/orders.deck";
    const fs::path deck = folder_ / "many.deck";
    show("people.deck", measure({program_, people}, 41));
    show("orders.deck", measure({program_, orders}, 21));
    std::ofstream(deck) << content_of(orders) << "ESTIMATE FILE ORDERS (TURNOVER=30)\n";
    show("  with TURNOVER=30", measure({program_, deck}, 21));
    write_files_like(content_of(orders), "ORDERS", 200);
    show("200 different files like it", measure({program_, deck}, 3));
    for (const int files : {200, 2000}) {
      write_files_like(content_of(people), "PEOPLE", files);
      show(fmt::format("{} different files like people.deck", files), measure({program_, deck}, 3));
    }
    for (const int fields : {2500, 25000}) {
      write_fields(fields);
      show(fmt::format("a file of {} fields", fields), measure({program_, deck}, 3));
    }
  }

  // Each listing is of 150 files, which grow at their own rates.
  void site() {
    constexpr int files = 150;
    constexpr int days = 700;
    const fs::path listings = folder_ / "listings";
    fs::create_directories(listings);
    for (int day = 0; day < days; ++day) {
      std::ofstream listing(listings / fmt::format("VIEW.{}.{:03}", 2024 + day / 350, day % 350 + 1));
      for (int file = 0; file < files; ++file) listing << m204::bench::listing_of(file, day);
    }
    const Cost cost = measure({program_, "--status", listings, "--json", folder_ / "result.json"}, 3);
    show(fmt::format("{} files, {} listings of each", files, days), cost);
    require(result()["estate"]["files"] == files, "some files were not read");
    fs::remove_all(listings);
  }

  void profile() {
    constexpr std::int64_t records = 3000000;
    const std::string csv = data(records, Form::csv);
    fmt::print("{} records, {} MB of CSV\n", records, fs::file_size(csv) / 1000000);
    show("wc -l", measure({"wc", "-l", csv}, 5));
    const Cost ours = measure(profile_command(csv, Form::csv), 9);
    show("m204size, CSV", ours);
    const nlohmann::json fields = result()["files"][0]["fields"];
    for (const char* plan : {"table", "scan"}) compare_with_duckdb(csv, plan, ours, fields);
    const std::string no_savings = folder_ / "no-savings.deck";
    std::ofstream(no_savings) << "OPTION SAVINGS=NO\n";
    const auto plain = profile_command(csv, Form::csv);
    fmt::print("  looking for savings takes {:.2f} x the time without\n",
               ratio_of(plain, profile_command(csv, Form::csv, {no_savings})));
    show("m204size, CSV, --threads 1", measure(profile_command(csv, Form::csv, {"--threads", "1"}), 5));
    show("m204size, CSV, --memory 64M", measure(profile_command(csv, Form::csv, {"--memory", "64M"}), 5));
    require(result()["files"][0]["fields"] == fields, "--memory changed the counts");
    for (const auto& [form, name] : {std::pair(Form::pai, "PAI"), std::pair(Form::fixed, "fixed EBCDIC")}) {
      const Cost cost = measure(profile_command(data(records, form), form), 9);
      show(fmt::format("m204size, {}", name), cost,
           fmt::format("{:.2f} x the CSV's time", cost.seconds / ours.seconds));
      require(result()["files"][0]["fields"] == fields, "the formats gave different counts");
    }
    std::ofstream(folder_ / "customer.cpy") << m204::bench::customer_copybook();
    const auto packed = profile_command(data(records, Form::packed), Form::packed,
                                        {"--dd", "COPY=" + (folder_ / "customer.cpy").string()});
    const double ratio = ratio_of(packed, plain);
    show("m204size, copybook with packed items", measure(packed, 9),
         fmt::format("{:.2f} x the CSV's time, in turns", ratio));
    require(result()["files"][0]["fields"][1] == fields[1] &&
                result()["files"][0]["fields"][0]["distinct_values"] == records,
            "the copybook gave other counts");
  }

  void wide() {
    constexpr std::int64_t records = 200000;
    const std::string csv = data(records, Form::wide);
    fmt::print("{} records of 120 quoted columns, {} MB\n", records, fs::file_size(csv) / 1000000);
    const Cost ours = measure(profile_command(csv, Form::wide), 9);
    show("m204size, wide CSV", ours);
    const nlohmann::json fields = result()["files"][0]["fields"];
    for (const char* plan : {"table", "scan"}) compare_with_duckdb(csv, plan, ours, fields);
  }

  void memory() {
    constexpr int fields = 3000;
    std::ofstream deck(folder_ / "keys.deck");
    std::ofstream csv(folder_ / "keys.csv");
    deck << "CREATE FILE KEYS\nEND\n";
    for (int field = 0; field < fields; ++field) deck << fmt::format("DEFINE FIELD K{} (KEY)\n", field);
    deck << "PROFILE FILE KEYS (PATH='keys.csv')\n" << std::flush;
    for (std::int64_t record = -1; record < 5000; ++record) {
      for (int field = 0; field < fields; ++field)
        csv << (record < 0 ? fmt::format("K{}", field) : std::to_string(record * record % 10007 % (field + 2)))
            << (field + 1 < fields ? ',' : '\n');
    }
    csv.flush();
    const Cost cost = measure({program_, folder_ / "keys.deck", "--memory", "32M"}, 3);
    show("3,000 KEY fields, --memory 32M", cost, fmt::format("{:.1f} MiB", cost.megabytes / 1.048576));
  }

  void large() {
    for (const std::int64_t records : {30000000, 45000000}) {
      const std::string csv = data(records, Form::csv);
      show(fmt::format("m204size, CSV, {} records", records), measure(profile_command(csv, Form::csv), 3));
      require(result()["files"][0]["fields"][0]["distinct_values"] == records, "the unique column was miscounted");
      if (records > 30000000)
        show("  the same, --memory 256M", measure(profile_command(csv, Form::csv, {"--memory", "256M"}), 1));
      fs::remove(csv);
    }
  }

 private:
  // The two are run in turns, as the machine's pace changes by more than they differ.
  [[nodiscard]] double ratio_of(const std::vector<std::string>& first, const std::vector<std::string>& second) const {
    std::vector<double> ratios(15);
    for (double& ratio : ratios) ratio = measure(first, 1).seconds / measure(second, 1).seconds;
    std::sort(ratios.begin(), ratios.end());
    return ratios[ratios.size() / 2];
  }

  static void require(bool holds, const std::string& failure) {
    if (!holds) throw std::runtime_error(failure);
  }

  static void show(const std::string& what, const Cost& cost, const std::string& note = "") {
    fmt::print("  {:<36}{:9.3f} s{:8.0f} MB  {}\n", what, cost.seconds, cost.megabytes, note);
  }

  [[nodiscard]] Cost run(Command command) const {
    const auto start = std::chrono::steady_clock::now();
    const rusage usage = m204::test::run_process(std::move(command), folder_ / "output");
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    return {elapsed.count(), static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
  }

  // The median time, and the most memory, of several runs.
  [[nodiscard]] Cost measure(const Command& command, std::size_t runs) const {
    std::vector<double> times;
    Cost cost;
    while (times.size() < runs) {
      const Cost one = run(command);
      times.push_back(one.seconds);
      cost.megabytes = std::max(cost.megabytes, one.megabytes);
    }
    std::sort(times.begin(), times.end());
    cost.seconds = times[runs / 2];
    return cost;
  }

  void write_fields(int fields) const {
    std::ofstream deck(folder_ / "many.deck");
    deck << "CREATE FILE WIDE\nPARAMETER FILEORG=X'124'\nEND\nESTIMATE FILE WIDE (RECORDS=200000 VARIATION=30 "
            "GROWTH=10 YEARS=3)\n";
    for (int field = 0; field < fields; ++field)
      deck << fmt::format("DEFINE FIELD F{0}{1}\nESTIMATE FIELD F{0} (LENGTH={2} PERRECORD=0.004 VALUES={3})\n", field,
                          field % 10 == 0 ? " (ORD CHAR)" : "", 5 + field % 23, 20 + field % 701);
  }

  // Each file has its own name, and one more field of its own length.
  void write_files_like(const std::string& deck, const std::string& name, int files) const {
    std::ofstream many(folder_ / "many.deck");
    for (int file = 0; file < files; ++file) {
      many << std::regex_replace(deck, std::regex(name), fmt::format("F{:05}", file))
           << fmt::format("IN F{:05} DEFINE FIELD OWN\nESTIMATE FIELD OWN (LENGTH={}.{:03})\n", file, 1 + file % 40,
                          file % 997);
    }
  }

  [[nodiscard]] std::string data(std::int64_t records, Form form) const {
    const fs::path path = folder_ / fmt::format("customers-{}-{}", records, static_cast<int>(form));
    if (!fs::exists(path)) {
      m204::bench::write_customers(folder_ / "unfinished", records, form);
      fs::rename(folder_ / "unfinished", path);
      sync();  // Or the writing would go on while the program is timed.
    }
    return path;
  }

  [[nodiscard]] Command profile_command(const std::string& path, Form form, const Command& more = {}) const {
    const fs::path deck = folder_ / fmt::format("customers-{}.deck", static_cast<int>(form));
    std::ofstream(deck) << m204::bench::customer_deck(form);
    Command command{program_, deck, "--dd", "DATA=" + path, "--json", folder_ / "result.json"};
    command.insert(command.end(), more.begin(), more.end());
    return command;
  }

  [[nodiscard]] nlohmann::json result() const { return nlohmann::json::parse(content_of(folder_ / "result.json")); }

  void compare_with_duckdb(const std::string& csv, const char* plan, const Cost& ours,
                           const nlohmann::json& fields) const {
    std::string indexed;
    std::string others;
    for (const nlohmann::json& field : fields)
      (field["distinct_values"].is_null() ? others : indexed) += " " + field["name"].get<std::string>();
    const Cost cost =
        measure({"node", source_ / "tests/bench/duckdb_statistics.mjs", folder_, csv, plan, indexed, others}, 5);
    const nlohmann::json theirs = nlohmann::json::parse(content_of(folder_ / "output"));
    for (const nlohmann::json& field : fields) {
      require(field["distinct_values"] == theirs["distinct"].value(field["name"].get<std::string>(), nlohmann::json()),
              "DuckDB counts other values");
    }
    show(fmt::format("DuckDB {}, {}", theirs["version"].get<std::string>(), plan), cost,
         fmt::format("{:.1f} x our time; the same counts", cost.seconds / ours.seconds));
  }

  std::string program_;
  fs::path source_;
  fs::path folder_;
};

}  // namespace

int main(int argc, char** argv) try {
  const Command arguments(argv + 1, argv + argc);
  if (arguments.size() < 4)
    throw std::runtime_error(
        "usage: benchmark PROGRAM SOURCE_FOLDER WORK_FOLDER decks|site|profile|wide|memory|large...");
  Bench bench(arguments[0], arguments[1], arguments[2]);
  for (auto part = arguments.begin() + 3; part != arguments.end(); ++part) {
    if (*part == "decks") {
      bench.decks();
    } else if (*part == "site") {
      bench.site();
    } else if (*part == "profile") {
      bench.profile();
    } else if (*part == "wide") {
      bench.wide();
    } else if (*part == "memory") {
      bench.memory();
    } else if (*part == "large") {
      bench.large();
    } else {
      throw std::runtime_error(*part + " is not decks, site, profile, wide, memory or large");
    }
  }
  return 0;
} catch (const std::exception& failure) {
  fmt::print(stderr, "benchmark: {}\n", failure.what());
  return 1;
}
